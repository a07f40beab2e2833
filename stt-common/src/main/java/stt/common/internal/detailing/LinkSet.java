package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.codes.internal.cage.CageRules;
import stt.common.codes.internal.cage.StirrupChords;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.truss.LoadedTruss;

/**
 * A row of closed links before they have their places. Lengths are in mm.
 *
 * @param chords those of the tie of the truss that they are, round which they must reach; null for other links
 * @param closed links that lie behind each other at each place
 * @param lines where each is wanted
 * @param least for each line, the part of it that the link must cover
 */
record LinkSet(
        @Nullable StirrupChords chords,
        double diameter,
        int closed,
        double spacing,
        List<Segment> lines,
        List<Segment> least) {
    /** A stirrup runs on to a face that lies within this share of its height beyond its chord. */
    private static final double NEAR_FACE = 0.35;

    /** Of links that the check has laid out. They may stop inside a main bar that lies at their end. */
    static LinkSet of(Design.Links row) {
        List<Segment> least = row.lines().stream()
                .map(line -> {
                    double share = Math.min(CageRules.LINK_SHORTER / line.length(), 0.25);
                    return new Segment(line.at(share), line.at(1 - share));
                })
                .toList();
        return new LinkSet(null, row.diameter(), (row.legs() + 1) / 2, row.spacing(), row.lines(), least);
    }

    /**
     * Of a tie that is spread evenly over its band. Each stirrup runs from chord to chord, and on to the cover of a face that is
     * near, so that it goes round all that lies there.
     */
    static LinkSet of(MemberBars tie, LoadedTruss forces, Formwork formwork) {
        StirrupChords chords = new StirrupChords(forces, tie.member());
        double spacing = tie.spread() / tie.layers();
        List<Segment> least = new ArrayList<>();
        List<Segment> lines = new ArrayList<>();
        for (int stirrup = 0; stirrup < tie.layers(); stirrup++) {
            Segment line = chords.at(spacing * (stirrup + 0.5) - tie.spread() / 2);
            least.add(line);
            lines.add(new Segment(
                    end(new Segment(line.to(), line.from()), tie.from().extension(), tie.diameter(), formwork),
                    end(line, tie.to().extension(), tie.diameter(), formwork)));
        }
        int legs = (tie.count() + tie.layers() - 1) / tie.layers();
        return new LinkSet(chords, tie.diameter(), (legs + 1) / 2, spacing, lines, least);
    }

    boolean isTie() {
        return chords != null;
    }

    Point direction() {
        return lines.get(0).direction();
    }

    /** In mm³. */
    double volume() {
        return 2
                * closed
                * Bars.areaOf(diameter)
                * lines.stream().mapToDouble(Segment::length).sum();
    }

    /** Where a stirrup ends beyond the end of its line. */
    private static Point end(Segment line, double extension, double diameter, Formwork formwork) {
        Point middle = line.at(0.5);
        double room = formwork.room(middle, line.direction(), diameter) - line.length() / 2;
        return line.to()
                .plus(line.direction()
                        .times(room <= NEAR_FACE * line.length() ? Math.max(room, extension) : extension));
    }
}

package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.codes.internal.cage.CageRules;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * A row of closed links before they have their places. Lengths are in mm.
 *
 * @param isTie whether they are a tie of the truss, and so must reach round its chords
 * @param closed links that lie behind each other at each place
 * @param lines where each is wanted
 * @param least for each line, the part of it that the link must cover
 */
record LinkSet(boolean isTie, double diameter, int closed, double spacing, List<Segment> lines, List<Segment> least) {
    /** A member is the chord at a stirrup's end if it is within 45° of square to the stirrup. */
    private static final double LEAST_SINE = Math.sqrt(0.5);

    /** Of links that the check has laid out. They may stop inside a main bar that lies at their end. */
    static LinkSet of(Design.Links row) {
        List<Segment> least = row.lines().stream()
                .map(line -> {
                    double share = Math.min(CageRules.LINK_SHORTER / line.length(), 0.25);
                    return new Segment(line.at(share), line.at(1 - share));
                })
                .toList();
        return new LinkSet(false, row.diameter(), (row.legs() + 1) / 2, row.spacing(), row.lines(), least);
    }

    /**
     * Of a tie that is spread evenly over its band. Each stirrup runs from chord to chord, so under a sloping chord they
     * differ in length.
     */
    static LinkSet of(MemberBars tie, LoadedTruss forces) {
        Segment axis = forces.truss().axis(tie.member());
        double spacing = tie.spread() / tie.layers();
        List<Segment> least = new ArrayList<>();
        List<Segment> lines = new ArrayList<>();
        for (int stirrup = 0; stirrup < tie.layers(); stirrup++) {
            Segment line = between(forces, tie.member(), spacing * (stirrup + 0.5) - tie.spread() / 2);
            Point along = axis.direction();
            least.add(line);
            lines.add(new Segment(
                    line.from().minus(along.times(tie.from().extension())),
                    line.to().plus(along.times(tie.to().extension()))));
        }
        int legs = (tie.count() + tie.layers() - 1) / tie.layers();
        return new LinkSet(true, tie.diameter(), (legs + 1) / 2, spacing, lines, least);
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

    /** The stirrup at an offset to the left of a tie's axis. */
    private static Segment between(LoadedTruss forces, int member, double offset) {
        Truss.Member ends = forces.truss().members().get(member);
        Segment axis = forces.truss().axis(member);
        Segment line =
                new Segment(onChord(forces, axis, ends.from(), offset), onChord(forces, axis, ends.to(), offset));
        Point shift = axis.direction().left().times(offset);
        boolean chordsCross = line.to().minus(line.from()).dot(axis.direction()) < axis.length() / 2;
        return chordsCross ? new Segment(axis.from().plus(shift), axis.to().plus(shift)) : line;
    }

    /** The chord on that side is the tie at the node, or else the strut, that is nearest to square. */
    private static Point onChord(LoadedTruss forces, Segment axis, int node, double offset) {
        Truss truss = forces.truss();
        Point left = axis.direction().left();
        IntFunction<Point> away = other ->
                truss.axis(other).direction().times(truss.members().get(other).from() == node ? 1 : -1);
        Point chord = IntStream.range(0, truss.members().size())
                .filter(other -> truss.members().get(other).from() == node
                        || truss.members().get(other).to() == node)
                .filter(other -> Math.abs(away.apply(other).dot(left)) > LEAST_SINE)
                .boxed()
                .max(Comparator.comparing((Integer other) -> forces.isTie(other))
                        .thenComparingDouble(other ->
                                Math.rint(100 * Math.abs(away.apply(other).dot(left))))
                        .thenComparingDouble(other -> offset * away.apply(other).dot(left)))
                .map(away::apply)
                .orElse(left);
        return truss.point(node).plus(chord.times(offset / chord.dot(left)));
    }
}

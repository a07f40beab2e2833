package stt.common.bars;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.truss.Truss;

/**
 * Spaces the stirrups of a smeared tie evenly over its band. Each is a closed link from chord to chord, so under a
 * sloping chord they differ in length.
 */
final class Stirrups {
    /** A member is the chord at a stirrup's end if it is within 45° of square to the stirrup. */
    private static final double LEAST_SINE = Math.sqrt(0.5);

    private final Truss truss;
    private final IntPredicate isTie;

    private final MemberBars tie;
    private final EndShapes shapes;
    private final Truss.Member member;
    private final Segment axis;

    Stirrups(Truss truss, IntPredicate isTie, MemberBars tie, EndShapes shapes) {
        this.truss = truss;
        this.isTie = isTie;

        this.tie = tie;
        this.shapes = shapes;
        this.member = truss.members().get(tie.member());
        this.axis = truss.axis(tie.member());
    }

    /** Marks, not yet numbered. */
    List<BarMark> marks() {
        int legs = (tie.count() + tie.layers() - 1) / tie.layers();
        double spacing = tie.spread() / tie.layers();
        List<Segment> lines = IntStream.range(0, tie.layers())
                .mapToObj(stirrup -> placed(spacing * (stirrup + 0.5) - tie.spread() / 2))
                .toList();
        return LinkMarks.of(new Design.Links("", tie.diameter(), legs, spacing, lines), List.of(member.id()), shapes);
    }

    /** The stirrup at an offset to the left of the axis, or as near to it as the concrete allows. */
    private Segment placed(double offset) {
        double cover = Math.min(shapes.cover(axis.from()), shapes.cover(axis.to()));
        double share = EndShapes.longest(1, part -> shapes.isCovered(between(part * offset), cover));
        if (share < 1) {
            shapes.warn("the stirrups of member " + member.id() + " are set closer than their spacing at one side,"
                    + " where the concrete ends");
        }
        Segment line = between(share * offset);
        Point along = axis.direction();
        Point back = along.times(-1);
        return new Segment(
                line.from()
                        .plus(back.times(shapes.reach(
                                line.from(), back, Math.max(0, tie.from().extension())))),
                line.to()
                        .plus(along.times(shapes.reach(
                                line.to(), along, Math.max(0, tie.to().extension())))));
    }

    private Segment between(double offset) {
        Segment line = new Segment(onChord(member.from(), offset), onChord(member.to(), offset));
        Point shift = axis.direction().left().times(offset);
        boolean chordsCross = line.to().minus(line.from()).dot(axis.direction()) < axis.length() / 2;
        return chordsCross ? new Segment(axis.from().plus(shift), axis.to().plus(shift)) : line;
    }

    /** The chord is the tie at the node, or else the strut, that is nearest to square. */
    private Point onChord(int node, double offset) {

        Point left = axis.direction().left();
        Point chord = IntStream.range(0, truss.members().size())
                .filter(other -> truss.members().get(other).from() == node
                        || truss.members().get(other).to() == node)
                .filter(other -> squareness(other) > LEAST_SINE)
                .boxed()
                .max(Comparator.comparing(isTie::test).thenComparingDouble(this::squareness))
                .map(other -> truss.axis(other).direction())
                .orElse(left);
        return truss.point(node).plus(chord.times(offset / chord.dot(left)));
    }

    private double squareness(int other) {
        return Math.abs(truss.axis(other).direction().cross(axis.direction()));
    }
}

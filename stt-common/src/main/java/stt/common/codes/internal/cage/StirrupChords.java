package stt.common.codes.internal.cage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stt.common.codes.internal.layout.Ramp;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.reinforcement.Cage;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The chords between which the stirrups of one tie run. A stirrup hangs its force from a chord only if it goes round every
 * layer of that chord's bars. Lengths are in mm.
 */
public record StirrupChords(LoadedTruss forces, int member) {
    /** A bar is a layer of a chord if it lies within this distance of the chord's axis, or of another layer. */
    private static final double NEXT_LAYER = 100;

    /** The line from chord to chord at an offset to the left of the tie's axis. */
    public Segment at(double offset) {
        Truss.Member ends = forces.truss().members().get(member);
        Segment axis = forces.truss().axis(member);
        Segment line = new Segment(onChord(ends.from(), offset), onChord(ends.to(), offset));
        Point shift = axis.direction().left().times(offset);
        boolean chordsCross = line.to().minus(line.from()).dot(axis.direction()) < axis.length() / 2;
        return chordsCross ? new Segment(axis.from().plus(shift), axis.to().plus(shift)) : line;
    }

    /** Whether a leg of a stirrup reaches past all the layers of each chord that is a tie, among some bars. */
    public boolean areHeldBy(Segment leg, List<BarAxis> bars) {
        Truss.Member ends = forces.truss().members().get(member);
        Point along = forces.truss().axis(member).direction();
        return holds(leg, ends.from(), along.times(-1), bars) && holds(leg, ends.to(), along, bars);
    }

    private boolean holds(Segment leg, int node, Point onward, List<BarAxis> bars) {
        Segment axis = forces.truss().axis(member);
        double offset = leg.from().minus(axis.from()).dot(axis.direction().left());
        Point end = onChord(node, offset);
        double reach =
                Math.max(leg.from().minus(end).dot(onward), leg.to().minus(end).dot(onward));
        double last = 0;
        for (double layer : chord(node, offset)
                .filter(forces::isTie)
                .map(tie -> layers(end, onward, forces.truss().axis(tie).direction(), bars))
                .orElse(new double[0])) {
            if (layer > last + NEXT_LAYER) {
                break;
            }
            if (layer >= -NEXT_LAYER && layer > reach) {
                return false;
            }
            last = Math.max(last, layer);
        }
        return true;
    }

    /** How far along a ray it meets each new main bar that runs the way of a chord, in order. */
    private static double[] layers(Point from, Point onward, Point chord, List<BarAxis> bars) {
        return bars.stream()
                .map(BarAxis::bar)
                .filter(bar -> bar.role() == Cage.Role.MAIN && !bar.existing())
                .flatMap(bar -> IntStream.range(1, bar.path().size())
                        .mapToObj(leg -> new Segment(
                                bar.path().get(leg - 1).at().minus(from),
                                bar.path().get(leg).at().minus(from))))
                .filter(leg -> onward.cross(leg.from()) * onward.cross(leg.to()) < 0
                        && Ramp.parallel(Math.abs(leg.direction().dot(chord))) == 1)
                .mapToDouble(leg -> leg.from().cross(leg.direction()) / onward.cross(leg.direction()))
                .sorted()
                .toArray();
    }

    private Point onChord(int node, double offset) {
        Point left = forces.truss().axis(member).direction().left();
        Point chord = chord(node, offset).map(other -> away(other, node)).orElse(left);
        return forces.truss().point(node).plus(chord.times(offset / chord.dot(left)));
    }

    /** The chord on the side of an offset is the tie at the node, or else the strut, that is nearest to square and within 45°. */
    private Optional<Integer> chord(int node, double offset) {
        Truss truss = forces.truss();
        Point left = truss.axis(member).direction().left();
        IntFunction<Double> sine = other -> away(other, node).dot(left);
        return IntStream.range(0, truss.members().size())
                .filter(other -> truss.members().get(other).from() == node
                        || truss.members().get(other).to() == node)
                .filter(other -> Math.abs(sine.apply(other)) > Ramp.COS_45)
                .boxed()
                .max(Comparator.comparing((Integer other) -> forces.isTie(other))
                        .thenComparingDouble(other -> Math.rint(100 * Math.abs(sine.apply(other))))
                        .thenComparingDouble(other -> offset * sine.apply(other)));
    }

    private Point away(int other, int node) {
        return forces.truss()
                .axis(other)
                .direction()
                .times(forces.truss().members().get(other).from() == node ? 1 : -1);
    }
}

package stt.common.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.internal.cage.Point3;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** The legs and bends of a bar, read from one of its ends. Bend i lies between legs i and i + 1. */
record BentLegs(List<Cage.Corner> path, List<Double> mandrels, double diameter, BarEnd start, BarEnd end) {
    /** In degrees. No bender works more closely. */
    private static final double SAME_ANGLE = 1;

    /** In degrees. A corner that turns by less is a point on a straight leg. */
    private static final double STRAIGHT = 0.01;

    /** In mm. Two bends with no more than this between them are one. */
    private static final double NO_LEG = 2;

    static BentLegs of(Cage.Bar bar) {
        List<Cage.Corner> given = bar.path();
        List<Cage.Corner> path = new ArrayList<>(List.of(given.get(0)));
        List<Double> mandrels = new ArrayList<>();
        for (int corner = 1; corner + 1 < given.size(); corner++) {
            Point3 before = Point3.between(path.get(path.size() - 1), given.get(corner));
            if (before.degreesTo(Point3.between(given.get(corner), given.get(corner + 1))) > STRAIGHT) {
                path.add(given.get(corner));
                mandrels.add(bar.mandrels().isEmpty() ? 0 : bar.mandrels().get(corner - 1));
            }
        }
        path.add(given.get(given.size() - 1));
        return new BentLegs(path, mandrels, bar.diameter(), bar.start(), bar.end());
    }

    BentLegs reversed() {
        List<Cage.Corner> corners = new ArrayList<>(path);
        List<Double> rolls = new ArrayList<>(mandrels);
        Collections.reverse(corners);
        Collections.reverse(rolls);
        return new BentLegs(corners, rolls, diameter, end, start);
    }

    int count() {
        return path.size() - 1;
    }

    Point3 leg(int leg) {
        return Point3.between(path.get(leg), path.get(leg + 1));
    }

    /** In degrees, without a sign. */
    double turn(int bend) {
        return leg(bend).degreesTo(leg(bend + 1));
    }

    /** In degrees, negative for a bend that turns against the first. */
    List<Double> bends() {
        return IntStream.range(0, count() - 1)
                .mapToObj(bend -> twist(0, bend) > 90 + SAME_ANGLE ? -turn(bend) : turn(bend))
                .toList();
    }

    boolean isFlat() {
        return IntStream.range(0, count() - 1)
                .allMatch(bend -> areSame(twist(0, bend), 0) || areSame(twist(0, bend), 180));
    }

    /** Whether the bar is flat and has just these bends. */
    boolean turns(double... degrees) {
        List<Double> bends = bends();
        return isFlat()
                && bends.size() == degrees.length
                && IntStream.range(0, degrees.length).allMatch(bend -> areSame(bends.get(bend), degrees[bend]));
    }

    /** Whether the bends at both ends of a leg make half a circle, and leave nothing of it straight. */
    boolean isSemicircle(int leg) {
        return leg > 0
                && leg + 1 < count()
                && areSame(leg(leg - 1).degreesTo(leg(leg + 1)), 180)
                && leg(leg).length() <= reach(leg - 1) + reach(leg) + NO_LEG;
    }

    /** Whether the bar comes round to its start, as a link does: its last but one corner is on its second. */
    boolean isClosed() {
        return count() > 4 && Point3.between(path.get(1), path.get(count() - 1)).length() <= 2 * diameter;
    }

    /** In mm. */
    double outside(int leg) {
        return leg(leg).length() + beyondCorner(leg - 1) + beyondCorner(leg);
    }

    long[] roundedLengths() {
        return IntStream.range(0, count())
                .mapToLong(leg -> Math.round(outside(leg)))
                .toArray();
    }

    static boolean areSame(double degrees, double other) {
        return Math.abs(degrees - other) <= SAME_ANGLE;
    }

    /** The angle between the planes of two bends: 0 if they turn the same way, and 180 if the opposite way. */
    private double twist(int bend, int other) {
        return leg(bend).cross(leg(bend + 1)).degreesTo(leg(other).cross(leg(other + 1)));
    }

    /** How far from its corner a bend starts. */
    private double reach(int bend) {
        return (mandrels.get(bend) + diameter) / 2 * StrictMath.tan(Math.toRadians(turn(bend)) / 2);
    }

    private double beyondCorner(int bend) {
        if (bend < 0 || bend >= mandrels.size()) {
            return 0;
        }
        double outerRadius = mandrels.get(bend) / 2 + diameter;
        return outerRadius * StrictMath.tan(Math.toRadians(Math.min(90, turn(bend))) / 2) - reach(bend);
    }
}

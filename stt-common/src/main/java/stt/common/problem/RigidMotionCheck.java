package stt.common.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;

/**
 * Checks that supports stop every rigid motion. They do exactly if the reactions' lines of action are neither all
 * parallel nor all through one point. That must be true where the continuum is held, and again where
 * the truss is, whose bearings have moved to the axis distance.
 */
final class RigidMotionCheck {
    /** Lines of action nearer than this, in mm, meet at one node of a truss. */
    private static final double LEAST_LEVER = 0.5;

    /** Lines of action within a twentieth of a degree of each other are parallel. */
    private static final double LEAST_SINE = 1e-3;

    private RigidMotionCheck() {}

    /** No supports at all are legal here: the loads must then balance, which is checked when they are placed. */
    static void check(List<Support> supports, Region region, ProblemFaults faults) {
        if (region.tieZone().isEmpty()) {
            faults.fault(
                    "axisDistance",
                    "no part of the concrete is " + Numbers.brief(region.axisDistance())
                            + " mm from every free face; make it smaller");
            return;
        }
        if (supports.isEmpty()) {
            return;
        }
        freedom(supports, at -> at)
                .or(() -> freedom(supports, at -> region.nearestTiePoint(at).orElse(at))
                        .map(motion -> "once the bearings are moved to the axis distance of "
                                + Numbers.brief(region.axisDistance()) + " mm, " + motion))
                .ifPresent(motion -> faults.fault("supports", "they allow a rigid motion: " + motion));
    }

    private static Optional<String> freedom(List<Support> supports, UnaryOperator<Point> bearingNode) {
        List<Segment> lines = new ArrayList<>();
        for (Support support : supports) {
            List<Point> held = support instanceof Support.Clamp clamp
                    ? List.of(clamp.edge().from(), clamp.edge().to())
                    : List.of(bearingNode.apply(((Support.Bearing) support).at()));
            held.forEach(
                    point -> support.restraint().held().forEach(way -> lines.add(new Segment(point, point.plus(way)))));
        }
        Segment first = lines.get(0);
        Point along = first.direction();
        Segment second =
                Collections.max(lines, Comparator.comparingDouble(line -> Math.abs(along.cross(line.direction()))));
        double sine = along.cross(second.direction());
        if (Math.abs(sine) < LEAST_SINE) {
            String way = along.x() == 0 ? "in x" : along.y() == 0 ? "in y" : "along " + along.left();
            return Optional.of("the region can slide " + way + "; give one support \"fix\": \"xy\"");
        }
        Point pole =
                first.from().plus(along.times(second.from().minus(first.from()).cross(second.direction()) / sine));
        if (lines.stream().allMatch(line -> Math.abs(line.direction().cross(pole.minus(line.from()))) <= LEAST_LEVER)) {
            return Optional.of(
                    "the region can turn about " + pole + "; add a support whose reaction misses that point");
        }
        return Optional.empty();
    }
}

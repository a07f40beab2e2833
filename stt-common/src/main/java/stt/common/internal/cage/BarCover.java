package stt.common.internal.cage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/**
 * The least clear cover of a bar, in mm: to the free faces, to the two sides, and to the steps between thicknesses. It is
 * negative where the bar lies outside the concrete.
 */
public record BarCover(double clear, Point3 at) {
    /** A bar may end this far beyond a clamp or a cut, in mm. */
    private static final double ON_A_FACE = 0.5;

    /** An end that runs on leaves through a pad, and needs no cover within two covers and diameters of there. */
    public static BarCover of(BarAxis axis, Problem problem) {
        Cage.Bar bar = axis.bar();
        List<Point3> points = new ArrayList<>(axis.points());
        double exempt = 2 * (problem.cover() + bar.diameter()) - ON_A_FACE;
        if (bar.end() == BarEnd.CONTINUED) {
            shorten(points, exempt);
        }
        Collections.reverse(points);
        if (bar.start() == BarEnd.CONTINUED) {
            shorten(points, exempt);
        }
        BarCover least = new BarCover(Double.MAX_VALUE, points.get(0));
        for (int i = 1; i < points.size(); i++) {
            double clear = depth(points.get(i - 1), points.get(i), problem) - bar.diameter() / 2;
            least = clear < least.clear() ? new BarCover(clear, points.get(i)) : least;
        }
        return least;
    }

    private static double depth(Point3 from, Point3 to, Problem problem) {
        Region region = problem.region();
        Segment chord = new Segment(from.inPlane(), to.inPlane());
        double z = Math.max(Math.abs(from.z()), Math.abs(to.z()));
        double least = Math.min(region.clearance(chord), problem.thicknesses().least(chord) / 2 - z);
        for (Thickness.Step step : problem.thicknesses().steps()) {
            least = Math.min(least, StrictMath.hypot(step.line().distance(chord), Math.max(0, step.thin() / 2 - z)));
        }
        for (Point end : List.of(chord.from(), chord.to())) {
            if (!region.contains(end) && region.nearestFace(end).distance(end) > ON_A_FACE) {
                least = Math.min(least, -region.nearestFace(end).distance(end));
            }
        }
        return least;
    }

    /** Takes a length off the last end, but no more than its last chord. */
    private static void shorten(List<Point3> points, double length) {
        Point3 tip = points.remove(points.size() - 1);
        Point3 back = points.get(points.size() - 1).minus(tip);
        points.add(tip.plus(back.unit().times(Math.min(length, back.length()))));
    }
}

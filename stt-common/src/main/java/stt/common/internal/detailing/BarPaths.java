package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** Paths of bars in the plane, as corners at which their straight legs would meet. Lengths are in mm. */
final class BarPaths {
    /** No bar is bent by less than this, in radians. */
    static final double LEAST_BEND = Math.toRadians(10);

    /** A straight bar may pass a node at this distance. */
    private static final double PASSING = 8;

    private BarPaths() {}

    /** A corner with the least radius of the axis there; 0 leaves it to the code's least mandrel. */
    record Corner(Point at, double radius) {}

    /** The angle from one leg to the next, in radians, positive to the left. */
    static double turn(Point before, Point at, Point after) {
        Point in = at.minus(before);
        Point out = after.minus(at);
        return StrictMath.atan2(in.cross(out), in.dot(out));
    }

    /** Whether a turn is too slight for a bend, and yet a straight bar would miss its corner. */
    static boolean isKink(Point before, Point at, Point after) {
        return Math.abs(turn(before, at, after)) < LEAST_BEND && new Segment(before, after).distance(at) > PASSING;
    }

    /** Without the corners that a straight bar passes nearly enough, the nearest first. */
    static List<Corner> straightened(List<Corner> given) {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, given.size()).boxed().toList());
        while (true) {
            int best = -1;
            double least = PASSING;
            for (int i = 1; i + 1 < kept.size(); i++) {
                Segment chord = new Segment(
                        given.get(kept.get(i - 1)).at(),
                        given.get(kept.get(i + 1)).at());
                double off = given.subList(kept.get(i - 1), kept.get(i + 1)).stream()
                        .mapToDouble(corner -> chord.distance(corner.at()))
                        .max()
                        .orElse(0);
                if (off <= least) {
                    least = off;
                    best = i;
                }
            }
            if (best < 0) {
                return kept.stream().map(given::get).toList();
            }
            kept.remove(best);
        }
    }

    /** The path whose legs all lie a distance to the left of another's. */
    static List<Corner> offset(List<Corner> path, double distance) {
        List<Corner> moved = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Point before = leg(path, Math.max(1, i)).direction().left();
            Point after =
                    leg(path, Math.min(path.size() - 1, i + 1)).direction().left();
            Point shift = before.plus(after).times(distance / Math.max(0.1, 1 + before.dot(after)));
            moved.add(new Corner(path.get(i).at().plus(shift), path.get(i).radius()));
        }
        return moved;
    }

    /** The leg that ends at a corner. */
    static Segment leg(List<Corner> path, int toCorner) {
        return new Segment(path.get(toCorner - 1).at(), path.get(toCorner).at());
    }

    /** From corner to corner. */
    static double length(List<Corner> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> leg(path, i).length())
                .sum();
    }

    static <T> List<T> reversed(List<T> items) {
        List<T> back = new ArrayList<>(items);
        Collections.reverse(back);
        return back;
    }
}

package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stt.common.codes.internal.provisions.StandardHook;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.detailing.BarPaths.Corner;
import stt.common.internal.detailing.BarSet.Ending;
import stt.common.reinforcement.BarEnd;

/**
 * An end of a bar as it is bent in the plane. Lengths are in mm.
 *
 * @param corners those that replace the last corner of the axis, outward to the tip
 */
record EndShape(BarEnd type, List<Corner> corners) {
    /** The steps, in pitches of the layers, by which a hook or a loop may lie further out to clear those of other layers. */
    private static final double[] STAGGERS = {0, 1, 2, 3, -1};

    /** A bar that leaves by a pad or a clamp is taken to the face if that lies within this many mm of its node. */
    private static final double FURTHEST_EXIT = 600;

    /**
     * The shapes that an end may take, the best first. A hook is a bend of 90° or else of 180°, and turns first to the side
     * that has more concrete.
     *
     * @param leg the last of the axis
     */
    static List<EndShape> all(Segment leg, Ending ending, double diameter, double pitch, Formwork formwork) {
        Point onward = leg.direction();
        Point middle = leg.at(0.5);
        double toFace = formwork.depth(middle, onward) - leg.length() / 2;
        double room = formwork.room(middle, onward, diameter) - leg.length() / 2;
        BarEnd type = ending.type() == BarEnd.STRAIGHT && formwork.barsArePlain() ? BarEnd.HOOKED : ending.type();
        if (type == BarEnd.CONTINUED || (toFace < room && toFace < ending.extension())) {
            return List.of(tip(BarEnd.CONTINUED, leg, toFace <= FURTHEST_EXIT ? toFace - Region.TOLERANCE : 0));
        }
        double reach = Math.min(room, toFace);
        if (type != BarEnd.HOOKED && type != BarEnd.LOOPED) {
            return List.of(tip(type, leg, Math.min(reach, ending.extension())));
        }
        List<EndShape> shapes = new ArrayList<>();
        for (double past : Arrays.stream(STAGGERS)
                .map(step -> Math.min(reach, Math.min(reach, ending.extension() - diameter / 2) + step * pitch))
                .distinct()
                .toArray()) {
            if (type == BarEnd.LOOPED) {
                shapes.add(tip(type, leg, past));
            } else {
                shapes.addAll(hooks(
                        leg.to().plus(onward.times(past)),
                        onward,
                        formwork.code().hook(diameter),
                        formwork));
            }
        }
        return shapes;
    }

    private static EndShape tip(BarEnd type, Segment leg, double past) {
        return new EndShape(
                type,
                List.of(new Corner(leg.to().plus(leg.direction().times(Math.max(past, -0.4 * leg.length()))), 0)));
    }

    private static List<EndShape> hooks(Point at, Point onward, StandardHook hook, Formwork formwork) {
        Corner bend = new Corner(at, hook.radius());
        Point left = onward.left();
        Point right = left.times(-1);
        List<Point> sides =
                formwork.depth(at, left) >= formwork.depth(at, right) ? List.of(left, right) : List.of(right, left);
        List<EndShape> shapes = new ArrayList<>();
        for (Point side : Double.isFinite(hook.rightAngleTail()) ? sides : List.<Point>of()) {
            shapes.add(new EndShape(
                    BarEnd.HOOKED,
                    List.of(bend, new Corner(at.plus(side.times(hook.radius() + hook.rightAngleTail())), 0))));
        }
        for (Point side : sides) {
            Corner back = new Corner(at.plus(side.times(2 * hook.radius())), hook.radius());
            shapes.add(new EndShape(
                    BarEnd.HOOKED,
                    List.of(
                            bend,
                            back,
                            new Corner(back.at().minus(onward.times(hook.radius() + hook.halfTurnTail())), 0))));
        }
        return shapes;
    }
}

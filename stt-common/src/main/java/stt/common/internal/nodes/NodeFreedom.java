package stt.common.internal.nodes;

import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Restraint;

/**
 * How a node may move, and what acts on it.
 *
 * @param moves two for a free node, one on a clamped edge or under a pad, and none where it must stay
 * @param restraint the directions in which it may take a reaction
 * @param loads their sum in each load case, in kN
 */
public record NodeFreedom(List<Move> moves, Restraint restraint, List<Point> loads) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** A unit direction, and how far the node may go against it and along it, in mm. */
    public record Move(Point direction, double back, double forward) {
        /** As far as it likes, either way. */
        public static Move endless(Point direction) {
            return new Move(direction, ENDLESS, ENDLESS);
        }
    }

    public static List<Move> anywhere(Point grid) {
        return List.of(Move.endless(grid), Move.endless(grid.left()));
    }

    public static List<Move> along(Segment line, Point at) {
        if (line.length() < Region.TOLERANCE) {
            return List.of();
        }
        Point on = line.nearest(at);
        return List.of(new Move(line.direction(), on.distance(line.from()), on.distance(line.to())));
    }
}

package stt.common.loading;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;

/**
 * Where the node under a pad may lie. Under a pad on a face it may go deeper than a generator puts it: between the
 * face's normal and the line of action of a load that pushes, and on the normal for a bearing.
 *
 * @param centre that of the pad, where the line of action starts
 * @param start the nearest point that keeps the axis distance
 * @param normal the face's inward unit normal; zero if the pad is not on a face
 * @param limit how much deeper a design may go, in mm along the normal
 * @param room how far aside its node may go before the next part of the same load would take that node, in mm
 */
record NodeZone(Point centre, Point start, Point normal, double limit, double room) {
    /** Directions whose sine is smaller than this are one. */
    private static final double PARALLEL = 1e-9;

    /** Halvings that find where a range leaves the concrete, to a millionth of its length. */
    private static final int HALVINGS = 20;

    /** A design does not follow a line of action that is flatter than the flattest strut that the codes allow. */
    private static final double FLATTEST = 2.5;

    /** The zone under one of the equal parts of a pad of some width. */
    static NodeZone under(Region region, Pad part, double width) {
        Point centre = part.contact().at(0.5);
        Segment face = region.nearestFace(centre);
        double piece = part.contact().length();
        return face.distance(centre) > Placement.REACH
                ? at(part.node())
                : new NodeZone(
                        centre,
                        part.node(),
                        region.inwardNormal(face),
                        width,
                        piece < width - Placement.REACH ? piece : Double.POSITIVE_INFINITY);
    }

    /** A node that cannot go deeper. */
    static NodeZone at(Point start) {
        return new NodeZone(start, start, Point.ZERO, 0, 0);
    }

    /**
     * Where a truss takes a force: at its nearest node in the zone, or null if it has none. Nodes within the
     * limit go before those beyond it.
     *
     * @param force that of a load, or zero for a bearing
     */
    @Nullable
    Point find(Framework truss, Point force, Region region) {
        boolean slides = slides(force);
        double slope = slides ? slope(force) : 0;
        Point found = null;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < truss.nodeCount(); node++) {
            Point point = truss.point(node);
            double x = point.x() - start.x();
            double y = point.y() - start.y();
            if (x * x + y * y <= Placement.REACH * Placement.REACH) {
                return start;
            }
            double depth = normal.x() * x + normal.y() * y;
            double aside = normal.x() * y - normal.y() * x;
            double onLine = slope * (depth + cover());
            if (slides
                    && depth >= -Placement.REACH
                    && aside >= Math.min(0, onLine) - Placement.REACH
                    && aside <= Math.max(0, onLine) + Placement.REACH) {
                double rank = point.distance(start) + (isWithinLimit(point) ? 0 : 2 * region.size());
                if (rank < least && region.admitsStrut(start, point)) {
                    least = rank;
                    found = point;
                }
            }
        }
        return found;
    }

    boolean isWithinLimit(Point node) {
        return node.minus(start).dot(normal) <= limit + Placement.REACH;
    }

    /**
     * The line along which a node that takes several forces, each through its own zone, may go deeper. It leans as the
     * steepest of them does, or follows the normal if they lean to both sides. It has no length if any of them holds the node in place.
     *
     * @param onTrueLine whether it starts on the line of action, as far as the concrete allows, or where a generator puts the node
     */
    static Segment range(List<NodeZone> zones, List<Point> forces, Region region, boolean onTrueLine) {
        NodeZone first = zones.get(0);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double depth = first.limit;
        double room = first.room;
        for (int i = 0; i < zones.size(); i++) {
            NodeZone zone = zones.get(i);
            if (!zone.slides(forces.get(i)) || zone.normal.distance(first.normal) > PARALLEL) {
                return new Segment(first.start, first.start);
            }
            least = Math.min(least, zone.slope(forces.get(i)));
            most = Math.max(most, zone.slope(forces.get(i)));
            depth = Math.min(depth, zone.limit);
            room = Math.min(room, zone.room);
        }
        double slope = Math.max(least, Math.min(most, 0));
        Point start = onTrueLine ? first.towardsLine(slope, room, region) : first.start;
        Point way = first.normal.plus(first.normal.left().times(slope)).times(depth);
        return shortened(new Segment(start, start.plus(way)), region::admitsStrut);
    }

    /** The point at the depth of the start that is nearest to a line of action, and at which a tie may still end. */
    private Point towardsLine(double slope, double room, Region region) {
        double reach = slope * cover();
        double wanted = normal.cross(centre.minus(start)) + reach;
        double aside = Math.max(Math.min(0, reach), Math.min(Math.max(0, reach), wanted));
        return Math.abs(slope) > FLATTEST || Math.abs(aside) > room - 2 * Placement.REACH
                ? start
                : shortened(new Segment(start, start.plus(normal.left().times(aside))), region::admitsTie)
                        .to();
    }

    /** From the face to the start, in mm. */
    private double cover() {
        return start.minus(centre).dot(normal);
    }

    private static Segment shortened(Segment line, BiPredicate<Point, Point> admits) {
        if (line.length() == 0 || admits.test(line.from(), line.to())) {
            return line;
        }
        double inside = 0;
        for (int i = 1; i <= HALVINGS; i++) {
            double tried = inside + Math.scalb(1.0, -i);
            inside = admits.test(line.from(), line.at(tried)) ? tried : inside;
        }
        return new Segment(line.from(), line.at(inside));
    }

    private boolean slides(Point force) {
        return !normal.equals(Point.ZERO)
                && (force.equals(Point.ZERO) || force.dot(normal) > PARALLEL * force.length());
    }

    /** How far the line of action goes to the left of the normal for each mm of depth. */
    private double slope(Point force) {
        return force.equals(Point.ZERO) ? 0 : normal.cross(force) / normal.dot(force);
    }
}

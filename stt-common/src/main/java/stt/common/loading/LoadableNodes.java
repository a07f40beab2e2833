package stt.common.loading;

import java.util.ArrayList;
import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Support;

/** Finds the nodes of a truss that can take a share of a distributed load. */
record LoadableNodes(Framework truss, Region region, List<Support.Bearing> bearings, List<Support.Clamp> clamps) {
    /** The sine of 2 degrees. Members nearer than this to one line can carry no load across it. */
    private static final double IN_LINE = 0.035;

    /** The nodes that can pass on a force in a direction: those that are supported, or whose members are not all across it in one line. */
    List<Point> carrying(Point direction) {
        Point[] first = new Point[truss.nodeCount()];
        boolean[] carries = new boolean[truss.nodeCount()];
        for (int m = 0; m < truss.memberCount(); m++) {
            Point along = axis(m).direction();
            for (int node : new int[] {truss.from(m), truss.to(m)}) {
                first[node] = first[node] == null ? along : first[node];
                carries[node] |=
                        Math.abs(first[node].cross(along)) > IN_LINE || Math.abs(along.cross(direction)) < 1e-9;
            }
        }
        List<Point> nodes = new ArrayList<>();
        for (int node = 0; node < carries.length; node++) {
            Point point = truss.point(node);
            if (carries[node] || (first[node] != null && (isOnBearing(point) || isOnClamp(point)))) {
                nodes.add(point);
            }
        }
        return nodes;
    }

    /**
     * Those of them that face a line: concrete and no member lies between. Bearings are left out, since a load that went
     * straight to one would pass through no member.
     *
     * @param direction in which the line is seen from the nodes, or its opposite
     * @param reach how far from the line a node may be, in mm
     */
    List<Point> facing(Segment line, Point direction, double reach) {
        List<Point> nodes = new ArrayList<>();
        for (Point node : carrying(direction)) {
            Point foot = foot(node, line, direction);
            if (!isOnBearing(node)
                    && Math.abs(line.direction().cross(node.minus(line.from()))) <= reach
                    && isOpen(node, foot)) {
                nodes.add(node);
            }
        }
        return nodes;
    }

    /** The supports that hold a direction: a point for each bearing, and its edge for each clamp. */
    List<Segment> supports(Point direction) {
        List<Segment> holding = new ArrayList<>();
        bearings.stream()
                .filter(bearing -> holds(bearing, direction))
                .forEach(bearing -> holding.add(new Segment(bearing.at(), bearing.at())));
        clamps.stream().filter(clamp -> holds(clamp, direction)).forEach(clamp -> holding.add(clamp.edge()));
        return holding;
    }

    private static boolean holds(Support support, Point direction) {
        return support.restraint().holdsMostOf(direction);
    }

    /** Where the line through a point in a direction meets the endless line of a segment. */
    static Point foot(Point point, Segment line, Point direction) {
        Point along = line.direction();
        return point.plus(direction.times(along.cross(line.from().minus(point)) / along.cross(direction)));
    }

    private boolean isOpen(Point node, Point foot) {
        double length = node.distance(foot);
        if (length <= Placement.REACH) {
            return true;
        }
        Segment way = new Segment(new Segment(node, foot).at(Placement.REACH / length), foot);
        for (int m = 0; m < truss.memberCount(); m++) {
            Segment axis = axis(m);
            boolean own = axis.from().equals(node) || axis.to().equals(node);
            boolean blocks = own
                    ? way.distance(axis.from().equals(node) ? axis.to() : axis.from()) <= Placement.REACH
                    : axis.distance(way) <= Region.TOLERANCE;
            if (blocks) {
                return false;
            }
        }
        return region.admitsStrut(node, foot);
    }

    private Segment axis(int member) {
        return new Segment(truss.point(truss.from(member)), truss.point(truss.to(member)));
    }

    private boolean isOnBearing(Point node) {
        return bearings.stream().anyMatch(bearing -> bearing.at().distance(node) <= Placement.REACH);
    }

    private boolean isOnClamp(Point node) {
        return clamps.stream().anyMatch(clamp -> clamp.edge().distance(node) <= Placement.REACH);
    }
}

package stt.common.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.LineLoad;
import stt.common.problem.SpreadLoad;

/**
 * A line load as point loads.
 *
 * <p>Generators take one at the centre of each of its equal parts. Every load on a line thus has the same nodes. A truss that lacks
 * one of these takes the load by the {@link LeverRule} at the nodes that face the line.
 */
final class PlacedLineLoad {
    /** A load within 20 degrees of its line is shared as if it were square to it. */
    private static final double GLANCING = 0.342;

    /** The flattest strut that the codes allow reaches this many depths. No load that pulls or drags is taken further along its line. */
    private static final double FARTHEST = 2.5;

    /** A load that pulls goes only to nodes within twice the axis distance, or within this share of the depth. */
    private static final double CHORD_DEPTH = 0.125;

    private final SpreadLoad spread;
    private final LineLoad load;
    private final Region region;
    private final Point normal;
    private final double depth;
    private final Optional<SpreadLoad.HiddenBending> hiddenByParts;
    private final NodalShares parts;

    PlacedLineLoad(SpreadLoad spread, Region region) {
        this.spread = spread;
        load = spread.load();
        hiddenByParts = spread.hiddenBy(load.parts());
        this.region = region;
        Segment line = load.line();
        Segment face = region.nearestFace(line.at(0.5));
        boolean onFace = Math.max(face.distance(line.from()), face.distance(line.to())) <= Placement.REACH;
        normal = onFace ? region.inwardNormal(face) : Point.ZERO;
        Point left = line.direction().left();
        depth = region.depth(line.at(0.5), left) + region.depth(line.at(0.5), left.times(-1));
        List<PadLoad> pads = new ArrayList<>();
        int count = load.parts();

        for (int i = 0; i < count; i++) {
            Segment piece = new Segment(line.at((double) i / count), line.at((i + 1.0) / count));
            Point node = Pad.node(region, piece.at(0.5));

            double limit = Math.min(piece.length(), region.depth(node, normal) / 2);
            pads.add(new PadLoad(
                    new Pad(piece, node),
                    new NodeZone(piece.at(0.5), node, normal, limit, piece.length()),
                    load.part(i),
                    load.constant()));
        }
        parts = inParts(pads);
    }

    /** As generators take it. */
    NodalShares parts() {
        return parts;
    }

    /** As a drawn or designed truss takes it. If that has no fit nodes for it, the parts stay where they are. */
    NodalShares on(LoadableNodes nodes) {
        List<PadLoad> moved = new ArrayList<>();
        for (PadLoad part : parts.onPads()) {
            Point node = part.zone().find(nodes.truss(), part.force(), region);
            if (node == null || !part.zone().isWithinLimit(node)) {
                return shared(nodes, "line load").orElse(parts);
            }
            moved.add(part.at(node));
        }
        return moved.equals(parts.onPads()) ? parts : inParts(moved);
    }

    /** At the nodes that face the line; empty if there are none, or if they are too far off for a load that does not push. */
    Optional<NodalShares> shared(LoadableNodes nodes, String name) {
        Segment line = load.line();
        Point force = load.force();
        boolean steep = Math.abs(line.direction().cross(force)) > GLANCING * force.length();
        Point direction = steep ? force.unit() : line.direction().left();
        boolean pushes = !normal.equals(Point.ZERO)
                && Math.min(load.atStart().dot(normal), load.atEnd().dot(normal)) >= 0
                && force.dot(normal) > 0;
        double chord = Math.max(2 * region.axisDistance(), CHORD_DEPTH * depth) + Placement.REACH;
        List<Point> facing = nodes.facing(line, direction, pushes ? Double.POSITIVE_INFINITY : chord);
        double[] feet = facing.stream()
                .mapToDouble(node -> line.fractionOf(LoadableNodes.foot(node, line, direction)))
                .sorted()
                .toArray();
        double farthest = farthest(feet) * line.length();
        if (facing.isEmpty() || (!pushes && farthest > FARTHEST * depth)) {
            return Optional.empty();
        }
        LeverRule rule = new LeverRule(facing, direction, (point, node) -> true);
        rule.add(Traction.of(load));
        List<PadLoad> onPads = new ArrayList<>();
        List<PointLoad> others = new ArrayList<>();
        Map<Point, Point> forces = rule.forces(nodes.carrying(direction));
        SpanMoments bending = SpanMoments.of(List.of(Traction.of(load)), forces, direction, nodes.supports(direction));
        Map<Point, Point> onLine = new LinkedHashMap<>();
        forces.forEach((node, share) -> {
            Point foot = LoadableNodes.foot(node, line, direction);
            onLine.merge(foot, share, Point::plus);
            Segment contact = tributary(line.fractionOf(foot), feet);
            if (facing.contains(node) && contact.length() > Placement.REACH) {
                onPads.add(new PadLoad(new Pad(contact, node), NodeZone.at(start(node, foot)), share, load.constant()));
            } else {
                others.add(new PointLoad(node, share, load.constant()));
            }
        });
        DoubleFunction<String> note = factor ->
                "the " + name + " from " + line + " is taken to " + forces.size() + " of the truss's own nodes, up to "
                        + Numbers.decimals(farthest, 0) + " mm along it" + bending.clause(factor);
        return Optional.of(new NodalShares(onPads, others, List.of(rule.missing()), spread.hiddenBy(onLine, 1), note));
    }

    /** Where the way from the line to a node reaches the axis distance. The rest of the way is a slide. */
    private Point start(Point node, Point foot) {
        double below = node.minus(foot).dot(normal);
        return below > region.axisDistance() + Placement.REACH
                ? new Segment(foot, node).at(region.axisDistance() / below)
                : node;
    }

    /** The stretch of the line that is nearer to one foot than to the others. All are fractions of the way. */
    private Segment tributary(double foot, double[] feet) {
        double from = 0;
        double to = 1;
        double same = Region.TOLERANCE / load.line().length();
        for (double other : feet) {
            from = other < foot - same ? Math.max(from, (foot + other) / 2) : from;
            to = other > foot + same ? Math.min(to, (foot + other) / 2) : to;
        }
        return new Segment(load.line().at(from), load.line().at(Math.max(from, to)));
    }

    /** The greatest distance from a point of the line to the nearest foot, as a fraction; infinite if there is none. */
    private static double farthest(double[] feet) {
        if (feet.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double farthest = Math.max(feet[0], 1 - feet[feet.length - 1]);
        for (int i = 1; i < feet.length; i++) {
            double between = Math.max(0, Math.min(1, (feet[i - 1] + feet[i]) / 2));
            farthest = Math.max(farthest, Math.min(between - feet[i - 1], feet[i] - between));
        }
        return farthest;
    }

    private NodalShares inParts(List<PadLoad> pads) {
        return new NodalShares(
                pads, List.of(), pads.stream().map(PadLoad::neglected).toList(), hiddenByParts, null);
    }
}

package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Support;
import stt.common.truss.Truss;

/** Where the nodes of a design may lie: under a pad on its true line, on a clamp along it, and otherwise anywhere. */
final class NodePlaces {
    private final Placement placement;
    private final Point grid;
    private final List<Point> starts;
    private final List<Segment> ranges;
    private final Set<Segment> partsOfPads = new HashSet<>();
    private final Map<Segment, Segment> rangesOfPads = new HashMap<>();

    /** The true lines are those of the whole, which may have more load cases than the placement. */
    NodePlaces(Placement placement, Placement whole, Point grid) {
        this.placement = placement;
        this.grid = grid;
        starts = whole.fixedPoints();
        ranges = whole.trueLines();
        for (Pad pad : placement.pads()) {
            IntStream.range(0, starts.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> starts.get(i).distance(pad.node())))
                    .ifPresent(i -> rangesOfPads.put(pad.contact(), ranges.get(i)));
            if (!placement.isPartOfLineLoad(pad.node())) {
                partsOfPads.add(pad.contact());
            }
        }
    }

    /** For each load and bearing, where a generator puts its node. Of the nodes under it, the nearest to this takes it. */
    List<Point> starts() {
        return starts;
    }

    /** For each of them, its true line, along which its node may go deeper. */
    List<Segment> ranges() {
        return ranges;
    }

    /** How each node may move; empty if a load has no node, or has one that a design may not give it. */
    Optional<List<NodeFreedom>> freedoms(Truss truss) {
        Placement placed = placement.on(truss);
        if (!actsOnTrueLines(placed)) {
            return Optional.empty();
        }
        Point[][] sums = new Point[truss.nodes().size()][placed.loadCases()];
        Arrays.stream(sums).forEach(ofNode -> Arrays.fill(ofNode, Point.ZERO));
        for (int loadCase = 0; loadCase < placed.loadCases(); loadCase++) {
            for (PointLoad load : placed.loads(loadCase)) {
                OptionalInt node = truss.nodeNear(load.at(), Placement.REACH);
                if (node.isEmpty()) {
                    return Optional.empty();
                }
                sums[node.getAsInt()][loadCase] = sums[node.getAsInt()][loadCase].plus(load.force());
            }
        }
        Map<Integer, Segment> lines = new HashMap<>();
        for (Pad pad : placed.pads()) {
            Segment range = rangeOf(pad);

            truss.nodeNear(pad.node(), Placement.REACH)
                    .ifPresent(node -> lines.merge(node, range, NodePlaces::shorter));
        }
        ranges.forEach(range -> nodeOn(range, truss).ifPresent(node -> lines.merge(node, range, NodePlaces::shorter)));
        List<NodeFreedom> freedoms = new ArrayList<>();
        for (int node = 0; node < sums.length; node++) {
            Point at = truss.point(node);
            Segment line = lines.get(node);
            List<NodeFreedom.Move> moves = line == null ? unloadedMoves(at) : NodeFreedom.along(line, at);
            boolean clampedToo = line != null && clampAt(at).isPresent();
            freedoms.add(new NodeFreedom(clampedToo ? List.of() : moves, placed.restraintAt(at), List.of(sums[node])));
        }
        return Optional.of(freedoms);
    }

    /** Whether each part of a pad has a node of its own, and no load or bearing acts off its true line or too deep. */
    boolean actsOnTrueLines(Placement placed) {
        Set<Segment> lacking = new HashSet<>(partsOfPads);
        for (Pad pad : placed.pads()) {
            if (rangeOf(pad).distance(pad.node()) > Placement.REACH) {
                return false;
            }
            lacking.remove(pad.contact());
        }
        return lacking.isEmpty();
    }

    /**
     * The line along which the node of a pad may move, wherever that node is now. A pad that is a drawn node's share of a
     * line load is not among the problem's own, and its node may move square to it.
     */
    Segment rangeOf(Pad pad) {
        Segment own = rangesOfPads.get(pad.contact());
        if (own != null) {
            return own;
        }
        Point half = pad.contact().to().minus(pad.contact().from()).left().times(0.5);
        return new Segment(pad.node().minus(half), pad.node().plus(half));
    }

    /** The first node along a range. */
    static OptionalInt nodeOn(Segment range, Truss truss) {
        OptionalInt first = OptionalInt.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < truss.nodes().size(); node++) {
            double depth = truss.point(node).distance(range.from());
            if (depth < least && range.distance(truss.point(node)) <= Placement.REACH) {
                least = depth;
                first = OptionalInt.of(node);
            }
        }
        return first;
    }

    private List<NodeFreedom.Move> unloadedMoves(Point at) {
        return clampAt(at).map(edge -> NodeFreedom.along(edge, at)).orElseGet(() -> NodeFreedom.anywhere(grid));
    }

    private Optional<Segment> clampAt(Point at) {
        return placement.clamps().stream()
                .map(Support.Clamp::edge)
                .filter(edge -> edge.distance(at) <= Placement.REACH)
                .findFirst();
    }

    private static Segment shorter(Segment one, Segment other) {
        return other.length() < one.length() ? other : one;
    }
}

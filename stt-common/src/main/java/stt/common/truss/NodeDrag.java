package stt.common.truss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.NearestBalance.Freedom;

/**
 * Moves one node of a truss, and the other nodes as little as keeps the balance. Most good trusses are mechanisms, which
 * balance their loads in some shapes only.
 *
 * <p>The other nodes follow with the least sum of the squares of their moves, so they follow smoothly. Free nodes and
 * those on a clamp are tried first, then those under loads as well, and those on bearings last. A node on a clamp stays
 * on it, and one under a pad stays on the line along which a design may move it. A follower that would leave the
 * concrete, or bring a tie too near a face, slides along that face or stays. The result depends on the truss and the
 * target alone, so a node that is dragged back brings the others back too.
 */
public final class NodeDrag {
    /** A long move that fails at once is made again in this many steps, each starting from the last one's shape. */
    private static final int STEPS = 5;

    /** The matrices are dense, so with more equations than this only the dragged node moves. */
    private static final int MOST_EQUATIONS = 1000;

    private final Region region;
    private final Placement placement;
    private final Truss truss;
    private final int node;
    private final Map<Integer, Segment> ranges;

    private NodeDrag(Problem problem, Truss truss, int node) {
        this.region = problem.region();
        this.placement = Placement.of(problem);
        this.truss = truss;
        this.node = node;
        this.ranges = BalancingMoves.ranges(truss, placement);
    }

    /**
     * Drags the node with this index to a target, or as near to it as its pad or clamp allows.
     *
     * @throws IllegalArgumentException if the truss has no such node, or the target is not finite
     */
    public static Result of(Problem problem, Truss truss, int node, Point target) {
        if (node < 0 || node >= truss.nodeCount() || !Double.isFinite(target.length())) {
            throw new IllegalArgumentException(
                    "cannot drag node " + node + " of " + truss.nodeCount() + " to " + target);
        }
        return new NodeDrag(problem, truss, node).to(target);
    }

    private Result to(Point target) {
        Point place = allowed(target);
        Truss alone = truss.tryNodesAt(Map.of(node, place)).orElse(truss);
        Optional<Statics.Result> first = Statics.tried(alone, placement.on(alone));
        if (first.isEmpty()
                || first.get().balanced()
                || 2L * truss.nodeCount() * placement.loadCases() > MOST_EQUATIONS) {
            return new Result(alone, first.filter(Statics.Result::balanced).isPresent());
        }
        int tried = 0;
        for (Role last : Role.values()) {
            List<Freedom> freedoms = freedoms(last);
            Optional<Truss> found = freedoms.size() > tried ? followed(freedoms, alone.point(node)) : Optional.empty();
            if (found.isPresent()) {
                return new Result(found.get(), true);
            }
            tried = freedoms.size();
        }
        return new Result(alone, false);
    }

    private Point allowed(Point target) {
        Point from = truss.point(node);
        if (!ranges.containsKey(node)) {
            return target;
        }
        return freedomsOf(node).stream()
                .map(way -> from.plus(
                        way.direction().times(way.within(target.minus(from).dot(way.direction())))))
                .findFirst()
                .orElse(from);
    }

    /** Balances the truss, and takes a freedom from each follower that strays until none does. */
    private Optional<Truss> followed(List<Freedom> given, Point place) {
        List<Freedom> freedoms = new ArrayList<>(given);
        while (!freedoms.isEmpty()) {
            Cancellation.check();
            Optional<LoadedTruss> found = balanced(freedoms, place, 1).or(() -> balanced(freedoms, place, STEPS));
            List<Integer> strays = found.map(this::strays).orElse(List.of());
            if (strays.isEmpty()) {
                return found.map(LoadedTruss::truss);
            }
            for (int stray : strays) {
                boolean wasFree =
                        freedoms.stream().filter(way -> way.node() == stray).count() > 1;
                freedoms.removeIf(way -> way.node() == stray);
                if (wasFree) {
                    Segment face =
                            region.nearestFace(found.orElseThrow().truss().point(stray));
                    freedoms.add(Freedom.unbounded(stray, face.direction()));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<LoadedTruss> balanced(List<Freedom> freedoms, Point place, int steps) {
        NearestBalance search = new NearestBalance(placement, freedoms, region.size());
        Segment way = new Segment(truss.point(node), place);
        Optional<LoadedTruss> found = Optional.empty();
        for (int step = 1; step <= steps && (step == 1 || found.isPresent()); step++) {
            found = truss.tryNodesAt(Map.of(node, step == steps ? place : way.at((double) step / steps)))
                    .flatMap(search::near);
        }
        return found;
    }

    /** The followers that left the concrete, or that end a tie and came nearer to a face than they were or may be. */
    private List<Integer> strays(LoadedTruss forces) {
        Truss moved = forces.truss();
        Map<Integer, Double> least = new HashMap<>();
        for (int m = 0; m < moved.memberCount(); m++) {
            for (int end : forces.isTie(m) ? List.of(moved.from(m), moved.to(m)) : List.<Integer>of()) {
                least.put(end, Math.min(region.axisDistance(), region.clearance(truss.point(end))));
            }
        }
        return IntStream.range(0, moved.nodeCount())
                .filter(other -> other != node && !moved.point(other).equals(truss.point(other)))
                .filter(other -> !region.contains(moved.point(other))
                        || region.clearance(moved.point(other)) < least.getOrDefault(other, 0.0) - Region.TOLERANCE)
                .boxed()
                .toList();
    }

    private List<Freedom> freedoms(Role last) {
        Placement placed = placement.on(truss);
        return IntStream.range(0, truss.nodeCount())
                .filter(other -> other != node && role(other, placed).compareTo(last) <= 0)
                .mapToObj(this::freedomsOf)
                .flatMap(List::stream)
                .toList();
    }

    private List<Freedom> freedomsOf(int other) {
        Segment range = ranges.get(other);
        if (range == null) {
            return List.of(Freedom.unbounded(other, new Point(1, 0)), Freedom.unbounded(other, new Point(0, 1)));
        }
        if (range.length() == 0) {
            return List.of();
        }
        double way = Math.max(0, truss.point(other).minus(range.from()).dot(range.direction()));
        return List.of(new Freedom(other, range.direction(), way, Math.max(0, range.length() - way)));
    }

    private Role role(int other, Placement placed) {
        Point at = truss.point(other);
        if (placed.bearings().stream().anyMatch(bearing -> bearing.at().distance(at) <= Placement.REACH)) {
            return Role.ON_BEARING;
        }
        boolean clamped =
                placed.clamps().stream().anyMatch(clamp -> clamp.edge().distance(at) <= Placement.REACH);
        return ranges.containsKey(other) && !clamped ? Role.UNDER_LOAD : Role.FREE;
    }

    /** In the order in which nodes are asked to follow. */
    private enum Role {
        FREE,
        UNDER_LOAD,
        ON_BEARING
    }

    /**
     * What came of a drag.
     *
     * @param truss with the same nodes and members in the same order
     * @param balanced whether it balances. If no moves of the others would, they stay, and {@link Imbalance} says what is
     *     left over and what would mend it.
     */
    public record Result(Truss truss, boolean balanced) {}
}

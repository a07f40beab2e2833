package stt.common.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.lp.LinearProgram;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.problem.Support;

/**
 * Moves the nodes of a mechanism until it balances its loads, by Newton's method.
 *
 * <p>Each step solves B δf + G δx = −r as a linear program, with G the geometric stiffness. It seeks the least sum of the
 * moves, which moves few nodes. A node under a pad moves only along its range, and one on a clamp along that edge.
 */
final class BalancingMoves {
    private static final int MOST_STEPS = 15;

    /** A larger program would keep the user waiting for what is only a hint. */
    private static final int MOST_EQUATIONS = 2000;

    /** The costs, beside a move's 1, of moving a node again, of changing a force, and of leaving a residual. */
    private static final double AGAIN = 0.1;

    private static final double FORCE = 1e-4;
    private static final double RESIDUAL = 1e3;

    /** In the units of a step, in which the residual is 1: a larger move is no cure for it, and a smaller one is noise. */
    private static final double LARGEST = 1e4;

    private static final double NOISE = 1e-6;

    private final Placement placement;
    private final List<Freedom> freedoms = new ArrayList<>();
    private final double[] moved;
    private final Truss drawn;

    /** A direction in which a node may move, and how far back and forth, in mm. */
    private record Freedom(int node, Point direction, double back, double forth) {}

    private BalancingMoves(double limit, Truss drawn, Placement placement, IntPredicate movable) {
        this.drawn = drawn;
        this.placement = placement;
        Map<Integer, Segment> ranges = ranges(drawn, placement);
        for (int node = 0; node < drawn.nodeCount(); node++) {
            Point point = drawn.point(node);
            Segment range = ranges.get(node);
            if (range == null) {
                freedoms.add(new Freedom(node, new Point(1, 0), limit, limit));
                freedoms.add(new Freedom(node, new Point(0, 1), limit, limit));
            } else if (range.length() > 0) {
                double way = Math.max(0, range.fractionOf(point) * range.length());
                freedoms.add(new Freedom(
                        node,
                        range.direction(),
                        Math.min(limit, way),
                        Math.min(limit, Math.max(0, range.length() - way))));
            }
        }
        freedoms.removeIf(freedom -> !movable.test(freedom.node()));
        moved = new double[freedoms.size()];
    }

    /**
     * The truss with its nodes moved so that it balances. Empty if it does so already, if a load has no node, or if no such
     * moves were found.
     *
     * @param limit the most by which a coordinate may change, in mm
     * @param placement the generators' placement
     */
    static Optional<Truss> within(double limit, Truss truss, Placement placement) {
        if (2L * truss.nodeCount() * placement.loadCases() > MOST_EQUATIONS) {
            return Optional.empty();
        }
        return Statics.tried(truss, placement.on(truss))
                .filter(first -> !first.balanced())
                .flatMap(first -> new BalancingMoves(limit, truss, placement, node -> true)
                        .from(first)
                        .map(found -> byOneNode(limit, first, found, placement).orElse(found)));
    }

    /** Steps that overshoot bring in more nodes than are needed, so the one that moved furthest is tried alone. */
    private static Optional<Truss> byOneNode(double limit, Statics.Result first, Truss found, Placement placement) {
        Truss truss = first.forces().truss();
        List<Integer> nodes = IntStream.range(0, truss.nodeCount())
                .filter(node -> !found.point(node).equals(truss.point(node)))
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -found.point(node).distance(truss.point(node))))
                .toList();
        return nodes.size() < 2
                ? Optional.empty()
                : new BalancingMoves(limit, truss, placement, node -> node == nodes.get(0)).from(first);
    }

    /** By node, the line to which it is bound. */
    static Map<Integer, Segment> ranges(Truss truss, Placement placement) {
        Map<Integer, Segment> ranges = new HashMap<>();
        for (int node = 0; node < truss.nodeCount(); node++) {
            for (Support.Clamp clamp : placement.clamps()) {
                if (clamp.edge().distance(truss.point(node)) <= Placement.REACH) {
                    ranges.put(node, clamp.edge());
                }
            }
        }
        Placement placed = placement.on(truss);
        Map<Point, Point> deeper = new HashMap<>();
        IntStream.range(0, placed.loadCases()).forEach(loadCase -> placed.slides(loadCase)
                .forEach(slide -> deeper.put(slide.path().from(), slide.path().to())));
        IntStream.range(0, placed.bearings().size())
                .forEach(i -> deeper.put(
                        placement.bearings().get(i).at(),
                        placed.bearings().get(i).at()));
        for (Segment range : placement.nodeRanges()) {
            truss.nodeNear(deeper.getOrDefault(range.from(), range.from()), Placement.REACH)
                    .ifPresent(node -> ranges.put(node, range));
        }
        return ranges;
    }

    private Optional<Truss> from(Statics.Result first) {
        Optional<Statics.Result> result = Optional.of(first);
        for (int step = 0;
                step < MOST_STEPS && result.isPresent() && !result.get().balanced();
                step++) {
            Cancellation.check();
            result = step(result.get().forces()).flatMap(next -> Statics.tried(next, placement.on(next)));
        }
        return result.filter(Statics.Result::balanced)
                .map(found -> found.forces().truss());
    }

    /** Empty if no move lessens the residual. */
    private Optional<Truss> step(LoadedTruss forces) {
        Truss truss = forces.truss();
        JointEquations joints = new JointEquations(truss, placement.on(truss));
        double[][] residuals = new double[forces.loadCases()][];
        Arrays.setAll(residuals, loadCase -> joints.residual(loadCase, forces));
        double unit = Arrays.stream(residuals)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        double stiffness = IntStream.range(0, truss.memberCount())
                .mapToDouble(m -> forces.magnitude(m) / truss.axis(m).length())
                .max()
                .orElse(0);
        double reach = unit / stiffness;
        if (!(reach > 0 && Double.isFinite(reach))) {
            return Optional.empty();
        }
        LinearProgram.Builder program = LinearProgram.builder();
        for (int i = 0; i < moved.length; i++) {
            double cost = moved[i] == 0 ? 1 : AGAIN;
            program.variable(0, Math.max(0, Math.min(LARGEST, (freedoms.get(i).forth() - moved[i]) / reach)), cost);
            program.variable(0, Math.max(0, Math.min(LARGEST, (freedoms.get(i).back() + moved[i]) / reach)), cost);
        }
        for (int loadCase = 0; loadCase < residuals.length; loadCase++) {
            int[] rows = Arrays.stream(residuals[loadCase])
                    .mapToInt(residual -> program.row(-residual / unit, -residual / unit))
                    .toArray();
            addForces(program, rows, joints, truss.memberCount());
            for (int m = 0; m < truss.memberCount(); m++) {
                double force = forces.force(loadCase, m);
                addMoves(program, rows, joints, truss, m, force / truss.axis(m).length() / stiffness);
            }
        }
        try {
            return moved(LpSolver.AUTO.solve(program.build()), reach);
        } catch (UncertifiedSolutionException unproved) {
            return Optional.empty();
        }
    }

    private static void addForces(LinearProgram.Builder program, int[] rows, JointEquations joints, int members) {
        for (int sign : new int[] {1, -1}) {
            for (int row : rows) {
                program.add(row, program.variable(0, Double.POSITIVE_INFINITY, RESIDUAL), sign);
            }
            for (int m = 0; m < members; m++) {
                int change = program.variable(0, Double.POSITIVE_INFINITY, FORCE);
                for (int i = 0; i < 4; i++) {
                    if (joints.rows(m)[i] >= 0) {
                        program.add(rows[joints.rows(m)[i]], change, sign * joints.column(m)[i]);
                    }
                }
            }
        }
    }

    /** A move across a member turns its force by the move over its length. */
    private void addMoves(
            LinearProgram.Builder program, int[] rows, JointEquations joints, Truss truss, int m, double scale) {
        Point across = truss.axis(m).direction().left();
        int[] equations = joints.rows(m);
        double[] column = joints.pull(m, across);
        for (int i = 0; i < moved.length; i++) {
            int node = freedoms.get(i).node();
            int side = node == truss.to(m) ? 1 : node == truss.from(m) ? -1 : 0;
            for (int k = 0; k < 4 && side != 0; k++) {
                double value = side * scale * across.dot(freedoms.get(i).direction()) * column[k];
                if (equations[k] >= 0) {
                    program.add(rows[equations[k]], 2 * i, value).add(rows[equations[k]], 2 * i + 1, -value);
                }
            }
        }
    }

    private Optional<Truss> moved(LpSolution solution, double reach) {
        boolean any = false;
        Map<Integer, Point> places = new HashMap<>();
        for (int i = 0; i < moved.length && solution.status() == LpSolution.Status.OPTIMAL; i++) {
            double move = solution.value(2 * i) - solution.value(2 * i + 1);
            if (Math.abs(move) > NOISE) {
                moved[i] += reach * move;
                any = true;
            }
            Freedom freedom = freedoms.get(i);
            Point from = places.getOrDefault(freedom.node(), drawn.point(freedom.node()));
            places.put(freedom.node(), from.plus(freedom.direction().times(moved[i])));
        }
        return any ? drawn.tryNodesAt(places) : Optional.empty();
    }
}

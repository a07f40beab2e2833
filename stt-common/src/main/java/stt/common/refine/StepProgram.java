package stt.common.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.lp.LinearProgram;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.problem.Restraint;
import stt.common.refine.MovableTruss.Member;
import stt.common.refine.MovableTruss.Node;

/**
 * One step of the nodes towards balance, as a linear program in the members' forces and the nodes' shifts.
 *
 * <p>A member of length L along t, with normal n, passes the force N t + T n. Equilibrium of the nodes is exact. If its
 * ends shift by d relative to each other, its shear becomes S = T − (N₀ n·d − T₀ t·d)/L to first order, where N₀ and T₀
 * are the last step's forces. The program minimises the weighted load path plus a cost on every couple |S| L and on
 * every breach of a clearance, so it always has a solution.
 *
 * <p>Forces are scaled by their case's load and lengths by the size of the concrete.
 */
final class StepProgram {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** A load that is left on its node, or a clearance that is breached, costs this many times a couple. */
    private static final double BREACH = 10;

    /** The cost of a shift, for the whole load: it keeps still those nodes that have nothing to gain. */
    private static final double FRICTION = 3e-3;

    /** A light load case is weighted as if it had at least this share of the heaviest, so that it too is balanced. */
    private static final double LIGHTEST = 0.1;

    /** Coefficients are of order one. One below this is noise, which would only spoil the solver's scaling. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Well below the friction's share of the objective, or rounding would decide where idle nodes go. */
    private static final double TOLERANCE = 1e-6;

    private final DesignSpace space;
    private final TrialTruss last;
    private final MovableTruss shape;
    private final double coupleCost;
    private final LinearProgram.Builder program = LinearProgram.builder();
    private final List<List<VectorTerm>> shifts = new ArrayList<>();
    private final List<List<VectorTerm>> forces = new ArrayList<>();
    private final List<Integer> stranded = new ArrayList<>();
    private final List<Integer> shears = new ArrayList<>();

    /**
     * Builds the program.
     *
     * @param limits by node and freedom, the largest shift in mm
     * @param coupleCost the cost of a couple, in units of load path
     */
    StepProgram(
            DesignSpace space,
            TrialTruss last,
            double[][] limits,
            List<Clearances.Condition> conditions,
            double coupleCost) {
        this.space = space;
        this.last = last;
        this.shape = last.shape();
        this.coupleCost = coupleCost;
        double[] reluctances = last.members()
                .mapToDouble(new ComplexityPenalty(space, last)::reluctance)
                .toArray();
        Point[] slopes = costSlopes(reluctances);
        for (int node = 0; node < limits.length; node++) {
            shifts.add(shift(shape.nodes().get(node), limits[node], slopes[node]));
        }
        conditions.forEach(this::require);
        int cases = space.placement().loadCases();
        double[] costs = last.members()
                .mapToDouble(member -> reluctances[member] * space.cost(shape.axis(member)) / space.scale())
                .toArray();
        int[] envelopes = cases == 1
                ? new int[0]
                : Arrays.stream(costs).mapToInt(this::amount).toArray();
        for (int loadCase = 0; loadCase < cases; loadCase++) {
            NodeRows[] balance = balanceRows(loadCase);
            for (int index = 0; index < costs.length; index++) {
                Member member = shape.members().get(index);
                List<VectorTerm> force = axialForce(member, cases == 1 ? costs[index] : 0);
                if (cases > 1) {
                    int row = program.row(0, INFINITE);
                    program.add(row, envelopes[index], space.largestLoad() / space.load(loadCase));
                    force.forEach(term -> program.add(row, term.variable(), -1));
                }
                force.addAll(transverseForce(loadCase, index));
                apply(balance[member.from()], force, 1);
                apply(balance[member.to()], force, -1);
                forces.add(force);
            }
        }
    }

    /** Empty if no answer could be proved, as may happen where members are all but collinear. */
    Optional<Step> solve() {
        try {
            return Optional.of(step(LpSolver.INTERIOR_POINT.solve(program.build(), TOLERANCE)));
        } catch (UncertifiedSolutionException unproved) {
            return Optional.empty();
        }
    }

    private Step step(LpSolution solution) {
        Point[][] passed =
                new Point[space.placement().loadCases()][shape.members().size()];
        for (int loadCase = 0; loadCase < passed.length; loadCase++) {
            for (int member = 0; member < passed[loadCase].length; member++) {
                List<VectorTerm> force = forces.get(loadCase * shape.members().size() + member);
                passed[loadCase][member] = value(force, solution).times(space.load(loadCase));
            }
        }
        return new Step(
                new TrialTruss(
                        space,
                        shape,
                        passed,
                        stranded.stream().mapToDouble(solution::value).sum()),
                shifts.stream().map(shift -> value(shift, solution)).toArray(Point[]::new),
                solution.objective(),
                Stream.concat(stranded.stream(), shears.stream())
                        .mapToDouble(solution::value)
                        .sum());
    }

    /** How the cost of the last forces changes as each node moves. */
    private Point[] costSlopes(double[] reluctances) {
        Point[] slopes = new Point[shape.nodes().size()];
        Arrays.fill(slopes, Point.ZERO);
        last.members().forEach(index -> {
            Member member = shape.members().get(index);
            double force = reluctances[index] * last.magnitude(index) / space.largestLoad();
            for (int end : member.ends()) {
                if (force > 0 && !shape.nodes().get(end).fixed()) {
                    Point slope = space.costSlope(shape.at(end), shape.at(member.otherEnd(end)));
                    slopes[end] = slopes[end].plus(slope.times(force));
                }
            }
        });
        return slopes;
    }

    /** Each freedom has a variable from 0 to 1 for going forwards, and another for going back. */
    private List<VectorTerm> shift(Node node, double[] limits, Point slope) {
        List<VectorTerm> shift = new ArrayList<>();
        List<Point> freedoms = node.freedoms();
        for (int k = 0; k < 2 * freedoms.size(); k++) {
            Point direction = freedoms.get(k / 2).times(k % 2 == 0 ? 1 : -1);
            double limit = limits[k / 2];
            Segment clamp = node.clamp();
            if (clamp != null) {
                limit = Math.min(
                        limit,
                        (k == 0 ? clamp.to() : clamp.from()).minus(node.at()).dot(direction));
            }
            if (limit > Region.TOLERANCE) {
                double cost = (slope.dot(direction) + FRICTION) * limit / space.scale();
                shift.add(new VectorTerm(program.variable(0, 1, cost), direction.times(limit)));
            }
        }
        return shift;
    }

    private void require(Clearances.Condition condition) {
        int row = program.row(condition.lack() / space.detail(), INFINITE);
        double cost = Math.min(BREACH * coupleCost, condition.cost() / space.largestLoad());
        program.add(row, amount(cost * space.detail() / space.scale()), 1);
        add(
                row,
                shifts.get(condition.gap().first()),
                condition.gap().firstRate().times(1 / space.detail()));
        add(
                row,
                shifts.get(condition.gap().second()),
                condition.gap().secondRate().times(1 / space.detail()));
    }

    /** The rows of one node's balance, along the axes of its restraint; -1 where a support reacts. */
    private record NodeRows(Restraint restraint, int x, int y) {}

    private NodeRows[] balanceRows(int loadCase) {
        Point[] loads = space.loads(shape, loadCase);
        NodeRows[] rows = new NodeRows[loads.length];
        for (int node = 0; node < loads.length; node++) {
            Restraint held = space.placement().restraintAt(shape.at(node));
            Point load = held.local(loads[node].times(1 / space.load(loadCase)));
            rows[node] = new NodeRows(
                    held, held.holds(0) ? -1 : balanceRow(load.x()), held.holds(1) ? -1 : balanceRow(load.y()));
        }
        return rows;
    }

    private int balanceRow(double load) {
        int row = program.row(-load, -load);
        if (load != 0) {
            int left = amount(BREACH * coupleCost * space.region().size() / space.scale());
            program.add(row, left, -Math.signum(load));
            stranded.add(left);
        }
        return row;
    }

    private List<VectorTerm> axialForce(Member member, double cost) {
        Point along = shape.axis(member).direction();
        List<VectorTerm> force = new ArrayList<>(List.of(new VectorTerm(amount(cost), along.times(-1))));
        if (!member.strutOnly()) {
            force.add(new VectorTerm(amount(cost), along));
        }
        return force;
    }

    /** T = S + (N₀ n − T₀ t)·d/L. */
    private List<VectorTerm> transverseForce(int loadCase, int index) {
        Member member = shape.members().get(index);
        double length = shape.axis(member).length();
        Point along = shape.axis(member).direction();
        Point normal = along.left();
        double weight = Math.max(LIGHTEST, space.load(loadCase) / space.largestLoad());
        double cost = weight * coupleCost * length / space.scale();
        List<VectorTerm> force = new ArrayList<>();
        force.add(new VectorTerm(amount(cost), normal));
        force.add(new VectorTerm(amount(cost), normal.times(-1)));
        force.forEach(shear -> shears.add(shear.variable()));
        if (!last.isIdle(index)) {
            Point rate = normal.times(last.axial(loadCase, index))
                    .minus(along.times(last.shear(loadCase, index)))
                    .times(1 / (length * space.load(loadCase)));
            for (int end : member.ends()) {
                for (VectorTerm shift : shifts.get(end)) {
                    double turn = (end == member.to() ? 1 : -1) * rate.dot(shift.vector());
                    force.add(new VectorTerm(shift.variable(), normal.times(turn)));
                }
            }
        }
        return force;
    }

    private void apply(NodeRows rows, List<VectorTerm> force, double sign) {
        if (rows.x() >= 0) {
            add(rows.x(), force, rows.restraint().axis(0).times(sign));
        }
        if (rows.y() >= 0) {
            add(rows.y(), force, rows.restraint().axis(1).times(sign));
        }
    }

    private void add(int row, List<VectorTerm> terms, Point direction) {
        for (VectorTerm term : terms) {
            double coefficient = term.vector().dot(direction);
            if (Math.abs(coefficient) > NEGLIGIBLE) {
                program.add(row, term.variable(), coefficient);
            }
        }
    }

    private int amount(double cost) {
        return program.variable(0, INFINITE, cost);
    }

    private static Point value(List<VectorTerm> terms, LpSolution solution) {
        Point sum = Point.ZERO;
        for (VectorTerm term : terms) {
            sum = sum.plus(term.vector().times(solution.value(term.variable())));
        }
        return sum;
    }

    /**
     * The program's optimum.
     *
     * @param trial the new forces, still on the old nodes
     * @param shifts of each node, in mm
     * @param merit the objective
     * @param imbalance what {@link TrialTruss#imbalance} would be after the shifts, if the linear terms held
     */
    record Step(TrialTruss trial, Point[] shifts, double merit, double imbalance) {}

    /** A vector times a variable. */
    private record VectorTerm(int variable, Point vector) {}
}

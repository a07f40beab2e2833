package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.lp.LinearProgram;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.truss.Admissibility;
import stt.common.truss.LayoutProgram;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/**
 * The forces of a designed truss in the load cases that it was not designed for. Each case is a linear program of its own,
 * which keeps every member within the range of forces that it has in the designed cases, as far as it can.
 */
final class OtherCaseForces {
    /** What a kN within a member's range costs, against one beyond it. It settles redundant forces at the least load path. */
    private static final double WITHIN_RANGE = 1e-3;

    /** A member's range counts as at least this share of the load, so that a force of a new sign has a finite cost. */
    private static final double LEAST_RANGE = 0.01;

    /** A force below this share of the load is what the solver left behind. */
    private static final double NOISE = 1e-7;

    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final DesignTask task;
    private final LoadedTruss designed;
    private final Truss truss;
    private final List<Integer> unbalanced = new ArrayList<>();
    private final LoadedTruss forces;

    /** The designed truss has forces for those of the task's cases whose indices are given. */
    OtherCaseForces(DesignTask task, LoadedTruss designed, List<Integer> cases) {
        this.task = task;
        this.designed = designed;
        truss = designed.truss();
        double[][] known = MemberChanges.table(designed);
        double[][] all = new double[task.placement().loadCases()][truss.memberCount()];
        Optional<List<NodeFreedom>> nodes = task.places().freedoms(truss);
        List<LayoutProgram.Limit> limits = task.reactionLimits(truss);
        for (int loadCase = 0; loadCase < all.length; loadCase++) {
            Cancellation.check();
            if (cases.contains(loadCase)) {
                all[loadCase] = known[cases.indexOf(loadCase)];
            } else if (nodes.isEmpty() || !solve(loadCase, nodes.get(), limits, all[loadCase])) {
                unbalanced.add(loadCase);
            }
        }
        LoadedTruss rough = new LoadedTruss(truss, all);
        forces = unbalanced.isEmpty()
                ? new Statics(truss, task.placement().on(truss))
                        .rebalance(rough)
                        .forces()
                : rough;
        if (unbalanced.isEmpty()
                && !Admissibility.of(task.problem(), forces).equilibriumFaults().isEmpty()) {
            IntStream.range(0, all.length).forEach(unbalanced::add);
        }
    }

    /** The cases that the truss cannot balance with credible reactions, and with ties only where they may lie. */
    List<Integer> unbalanced() {
        return unbalanced;
    }

    /** In every case of the task. They balance only if no case is {@link #unbalanced}. */
    LoadedTruss forces() {
        return forces;
    }

    private boolean solve(int loadCase, List<NodeFreedom> nodes, List<LayoutProgram.Limit> limits, double[] found) {
        LinearProgram.Builder program = LinearProgram.builder();
        int[] force = new int[truss.memberCount()];
        Arrays.setAll(force, m -> addForce(program, m, task.load(loadCase)));
        for (int node = 0; node < nodes.size(); node++) {
            for (Point free : nodes.get(node).restraint().free()) {
                double load = nodes.get(node).loads().get(loadCase).dot(free);
                int row = program.row(-load, -load);
                for (int m = 0; m < force.length; m++) {
                    if (truss.from(m) == node || truss.to(m) == node) {
                        program.add(
                                row, force[m], truss.axis(m).direction().dot(free) * (truss.from(m) == node ? 1 : -1));
                    }
                }
            }
        }
        limits.stream().filter(limit -> limit.loadCase() == loadCase).forEach(limit -> {
            int row = program.row(limit.least(), limit.most());
            limit.factors().forEach((m, factor) -> program.add(row, force[m], factor));
        });
        try {
            LpSolution solution = LpSolver.INTERIOR_POINT.solve(program.build());
            if (solution.status() != LpSolution.Status.OPTIMAL) {
                return false;
            }
            Arrays.setAll(
                    found,
                    m -> Math.abs(solution.value(force[m])) > NOISE * task.load(loadCase)
                            ? solution.value(force[m])
                            : 0);
            return true;
        } catch (UncertifiedSolutionException unproved) {
            // The case then joins the search, which needs no proof.
            return false;
        }
    }

    /** A member's force, as the sum of a cheap part within its range and a dear part beyond it, for each sign. */
    private int addForce(LinearProgram.Builder program, int member, double load) {
        Segment axis = truss.axis(member);
        boolean mayBeTie = designed.isTie(member)
                || (task.limits().hasCover(axis) && (!task.orthogonal() || task.liesInGrid(axis)));
        int force = program.variable(-ENDLESS, ENDLESS, 0);
        int sum = program.row(0, 0);
        program.add(sum, force, -1);
        for (int sign = -1; sign <= (mayBeTie ? 1 : -1); sign += 2) {
            double range = sign > 0 ? designed.tension(member) : designed.compression(member);
            if (range > 0) {
                program.add(sum, program.variable(0, range, WITHIN_RANGE * axis.length() / task.length()), sign);
            }
            program.add(sum, program.variable(0, ENDLESS, load / (range + LEAST_RANGE * load)), sign);
        }
        return force;
    }
}

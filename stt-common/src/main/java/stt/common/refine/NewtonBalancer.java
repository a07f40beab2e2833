package stt.common.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stt.common.fem.SymmetricSystem;
import stt.common.geometry.Point;
import stt.common.problem.Restraint;
import stt.common.refine.MovableTruss.Member;
import stt.common.truss.LoadedTruss;

/**
 * Takes a nearly balanced trial to a truss that balances to rounding, by Newton's method on the forces and the nodes
 * together. There are more unknowns than equations, so each step is the least that would do: Jᵀ(J Jᵀ)⁻¹ r. A force
 * changes in proportion to its size, and so keeps its sign.
 */
final class NewtonBalancer {
    /** A residual at this share of the load ends the iteration. */
    private static final double CONVERGED = 1e-12;

    /** Rounding of coordinates near 1e9 mm may leave this much: a tenth of what admissibility allows. */
    private static final double BALANCED = 1e-7;

    /** Keeps J Jᵀ definite where equations depend on each other, as in a region without supports. */
    private static final double DAMPING = 1e-13;

    private static final int MOST_STEPS = 12;

    private final DesignSpace space;
    private final double[][] forces;
    private final Restraint[] restraints;
    private MovableTruss shape;

    private NewtonBalancer(DesignSpace space, TrialTruss trial) {
        this.space = space;
        shape = trial.shape();
        forces = trial.axial();
        restraints = new Restraint[shape.nodes().size()];
        Arrays.setAll(
                restraints, node -> space.placement().restraintAt(trial.shape().at(node)));
    }

    /** The balanced truss next to a trial, if there is one and it is admissible. */
    static Optional<TrialTruss> of(DesignSpace space, TrialTruss trial) {
        NewtonBalancer balancer = new NewtonBalancer(space, trial);
        double residual = largest(balancer.residual());
        for (int step = 0; step < MOST_STEPS && residual > CONVERGED && residual < 1; step++) {
            balancer.step();
            residual = largest(balancer.residual());
        }
        return residual <= BALANCED
                ? Optional.of(TrialTruss.along(space, balancer.shape, balancer.forces))
                        .filter(balancer::isAdmissible)
                : Optional.empty();
    }

    private boolean isAdmissible(TrialTruss trial) {
        LoadedTruss loaded = new LoadedTruss(shape.truss(), forces);
        return trial.members()
                .allMatch(member -> space.admitsStrut(shape.axis(member))
                        && (!loaded.isTie(member) || space.hasCover(shape.axis(member))));
    }

    /** By load case, node and direction, the force left over as a share of the load. */
    private double[] residual() {
        double[] residual = new double[2 * forces.length * restraints.length];
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            Map<Integer, Double> net = new TreeMap<>();
            Point[] loads = space.loads(shape, loadCase);
            for (int node = 0; node < loads.length; node++) {
                add(net, loadCase, node, loads[node]);
            }
            for (int member = 0; member < forces[loadCase].length; member++) {
                pull(net, loadCase, member, shape.axis(member).direction().times(forces[loadCase][member]));
            }
            net.forEach((row, value) -> residual[row] = value);
        }
        return residual;
    }

    private void step() {
        List<Map<Integer, Double>> columns = new ArrayList<>();
        int members = shape.members().size();
        for (int k = 0; k < forces.length * members; k++) {
            columns.add(new TreeMap<>());
            pull(
                    columns.get(k),
                    k / members,
                    k % members,
                    shape.axis(k % members).direction().times(forces[k / members][k % members]));
        }
        Point[] shifts = new Point[shape.nodes().size()];
        for (int node = 0; node < shifts.length; node++) {
            for (Point freedom : shape.nodes().get(node).freedoms()) {
                columns.add(turning(node, freedom.times(space.detail())));
            }
        }
        double[] change = leastChange(columns, residual());
        int k = 0;
        for (; k < forces.length * members; k++) {
            forces[k / members][k % members] *= 1 + change[k];
        }
        for (int node = 0; node < shifts.length; node++) {
            shifts[node] = Point.ZERO;
            for (Point freedom : shape.nodes().get(node).freedoms()) {
                shifts[node] = shifts[node].plus(freedom.times(space.detail() * change[k++]));
            }
        }
        shape = shape.moved(shifts);
    }

    /** How the residual changes as a node's shift turns its members. */
    private Map<Integer, Double> turning(int node, Point shift) {
        Map<Integer, Double> column = new TreeMap<>();
        for (int index = 0; index < shape.members().size(); index++) {
            Member member = shape.members().get(index);
            if (member.touches(node)) {
                Point normal = shape.axis(member).direction().left();
                double angle = (node == member.to() ? 1 : -1)
                        * normal.dot(shift)
                        / shape.axis(member).length();
                for (int loadCase = 0; loadCase < forces.length; loadCase++) {
                    pull(column, loadCase, index, normal.times(angle * forces[loadCase][index]));
                }
            }
        }
        return column;
    }

    private static double[] leastChange(List<Map<Integer, Double>> columns, double[] residual) {
        SymmetricSystem.Builder normal = SymmetricSystem.builder(residual.length);
        columns.forEach(column -> normal.add(
                1,
                column.keySet().stream().mapToInt(Integer::intValue).toArray(),
                column.values().stream().mapToDouble(Double::doubleValue).toArray()));
        double[] multipliers = normal.factorise(DAMPING).solve(residual);
        return columns.stream()
                .mapToDouble(column -> column.entrySet().stream()
                        .mapToDouble(entry -> -entry.getValue() * multipliers[entry.getKey()])
                        .sum())
                .toArray();
    }

    private void pull(Map<Integer, Double> vector, int loadCase, int member, Point force) {
        add(vector, loadCase, shape.members().get(member).from(), force);
        add(vector, loadCase, shape.members().get(member).to(), force.times(-1));
    }

    private void add(Map<Integer, Double> vector, int loadCase, int node, Point force) {
        for (int axis = 0; axis < 2; axis++) {
            if (!restraints[node].holds(axis)) {
                double share = force.dot(restraints[node].axis(axis)) / space.load(loadCase);
                vector.merge(2 * (loadCase * restraints.length + node) + axis, share, Double::sum);
            }
        }
    }

    private static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }
}

package stt.common.truss;

import java.util.Arrays;
import stt.common.NoAdmissibleModelException;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Restraint;

/**
 * The equations of equilibrium of a truss, B f + p = 0: one for each direction in which a node is not held. A tie pulls
 * its ends together, so a member's column of B is its direction at its first end and the opposite at its second.
 */
final class JointEquations {
    private final Truss truss;
    private final Restraint[] restraints;
    private final int[] equation;
    private final int[][] rows;
    private final double[][] columns;
    private final double[][] loads;
    private final int count;

    JointEquations(Truss truss, Placement placement) {
        this.truss = truss;
        equation = new int[2 * truss.nodes().size()];
        restraints = new Restraint[truss.nodes().size()];
        int next = 0;
        for (int node = 0; node < truss.nodes().size(); node++) {
            restraints[node] = placement.restraintAt(truss.point(node));
            equation[2 * node] = restraints[node].holds(0) ? -1 : next++;
            equation[2 * node + 1] = restraints[node].holds(1) ? -1 : next++;
        }
        count = next;
        rows = new int[truss.members().size()][];
        columns = new double[rows.length][];
        for (int m = 0; m < rows.length; m++) {
            int from = 2 * truss.members().get(m).from();
            int to = 2 * truss.members().get(m).to();

            rows[m] = new int[] {equation[from], equation[from + 1], equation[to], equation[to + 1]};
            columns[m] = pull(m, truss.axis(m).direction());
        }
        loads = new double[placement.loadCases()][count];
        for (int loadCase = 0; loadCase < loads.length; loadCase++) {
            for (PointLoad load : placement.loads(loadCase)) {
                add(loads[loadCase], nodeUnder(load), load.force());
            }
        }
    }

    int count() {
        return count;
    }

    /** The four equations that a member enters, with -1 for a held direction. */
    int[] rows(int member) {
        return rows[member];
    }

    /** A member's coefficients in those equations. */
    double[] column(int member) {
        return columns[member];
    }

    /** What a force on a member's first end, and its opposite on the second, adds to those equations. */
    double[] pull(int member, Point force) {
        Point first = restraints[truss.members().get(member).from()].local(force);
        Point second = restraints[truss.members().get(member).to()].local(force);
        return new double[] {first.x(), first.y(), -second.x(), -second.y()};
    }

    /** The vector p of a load case. */
    double[] loads(int loadCase) {
        return loads[loadCase].clone();
    }

    /** B f + p. */
    double[] residual(int loadCase, double[] forces) {
        double[] residual = loads(loadCase);
        for (int m = 0; m < rows.length; m++) {
            for (int i = 0; i < 4; i++) {
                if (rows[m][i] >= 0) {
                    residual[rows[m][i]] += columns[m][i] * forces[m];
                }
            }
        }
        return residual;
    }

    /** The same for the forces of a loaded truss. */
    double[] residual(int loadCase, LoadedTruss loaded) {
        double[] forces = new double[rows.length];
        Arrays.setAll(forces, m -> loaded.force(loadCase, m));
        return residual(loadCase, forces);
    }

    /** How much a member lengthens under displacements of the free directions: its entry of −Bᵀu. */
    double elongation(int member, double[] displacements) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            sum -= rows[member][i] < 0 ? 0 : columns[member][i] * displacements[rows[member][i]];
        }
        return sum;
    }

    /** A node's part of a vector over the equations, zero where it is held. */
    Point at(int node, double[] vector) {
        int x = equation[2 * node];
        int y = equation[2 * node + 1];
        return restraints[node].world(new Point(x < 0 ? 0 : vector[x], y < 0 ? 0 : vector[y]));
    }

    private void add(double[] vector, int node, Point load) {
        Point force = restraints[node].local(load);
        if (equation[2 * node] >= 0) {
            vector[equation[2 * node]] += force.x();
        }
        if (equation[2 * node + 1] >= 0) {
            vector[equation[2 * node + 1]] += force.y();
        }
    }

    private int nodeUnder(PointLoad load) {
        return truss.nodeNear(load.at(), Placement.REACH)
                .orElseThrow(() -> new NoAdmissibleModelException("no node under the load at " + load.at()));
    }
}

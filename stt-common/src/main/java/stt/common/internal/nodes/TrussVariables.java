package stt.common.internal.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import stt.common.geometry.Point;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * What may change in a truss that keeps its members: the moves of its nodes, and then its forces. A vector holds the
 * changes from the truss as it stands, each divided by a scale, so that 1 is a large change in any of them.
 *
 * <p>A force keeps its sign, and one that is zero stays zero. So a strut never becomes a tie unnoticed.
 */
public final class TrussVariables {

    private final LoadedTruss start;
    private final List<NodeFreedom> freedoms;
    private final List<Variable> all = new ArrayList<>();
    private final int moves;

    /**
     * One variable, with its bounds in its own scale.
     *
     * @param index of the node or the member
     * @param loadCase of a force, or -1 for a move
     * @param direction of a move
     * @param scale in mm or kN
     */
    public record Variable(int index, int loadCase, Point direction, double scale, double lower, double upper) {}

    /**
     * Lists the variables of a truss.
     *
     * @param nodeScales for each node, a large move in mm
     * @param leastForceScale for a load case, what is added to the size of a force to give its scale, in kN
     */
    public TrussVariables(
            LoadedTruss start, List<NodeFreedom> freedoms, double[] nodeScales, IntToDoubleFunction leastForceScale) {
        this.start = start;
        this.freedoms = freedoms;
        Truss truss = start.truss();
        for (int node = 0; node < nodeScales.length; node++) {
            double scale = nodeScales[node];
            for (NodeFreedom.Move move : freedoms.get(node).moves()) {
                all.add(new Variable(node, -1, move.direction(), scale, -move.back() / scale, move.forward() / scale));
            }
        }
        moves = all.size();
        for (int loadCase = 0; loadCase < start.loadCases(); loadCase++) {
            for (int m = 0; m < truss.members().size(); m++) {
                double force = start.force(loadCase, m);
                double scale = Math.abs(force) + leastForceScale.applyAsDouble(loadCase);
                if (force > 0) {
                    all.add(new Variable(m, loadCase, Point.ZERO, scale, -force / scale, Double.POSITIVE_INFINITY));
                } else if (force < 0) {
                    all.add(new Variable(m, loadCase, Point.ZERO, scale, Double.NEGATIVE_INFINITY, -force / scale));
                }
            }
        }
    }

    LoadedTruss start() {
        return start;
    }

    List<NodeFreedom> freedoms() {
        return freedoms;
    }

    public int count() {
        return all.size();
    }

    /** How many of the first variables are moves. */
    public int moves() {
        return moves;
    }

    public Variable get(int variable) {
        return all.get(variable);
    }

    public Point[] points(double[] change) {
        Point[] points = new Point[start.truss().nodes().size()];
        Arrays.setAll(points, start.truss()::point);
        for (int v = 0; v < moves; v++) {
            Variable move = all.get(v);
            points[move.index()] = points[move.index()].plus(move.direction().times(change[v] * move.scale()));
        }
        return points;
    }

    /** By load case and member. A force at its bound is exactly zero. */
    public double[][] forces(double[] change) {
        double[][] forces =
                new double[start.loadCases()][start.truss().members().size()];
        for (int v = moves; v < all.size(); v++) {
            Variable force = all.get(v);
            if (change[v] > force.lower() && change[v] < force.upper()) {
                forces[force.loadCase()][force.index()] =
                        start.force(force.loadCase(), force.index()) + change[v] * force.scale();
            }
        }
        return forces;
    }

    public LoadedTruss truss(double[] change) {
        Point[] points = points(change);
        List<Truss.Node> nodes = new ArrayList<>(points.length);
        for (int node = 0; node < points.length; node++) {
            nodes.add(new Truss.Node(start.truss().nodes().get(node).id(), points[node]));
        }
        return new LoadedTruss(new Truss(nodes, start.truss().members()), forces(change));
    }
}

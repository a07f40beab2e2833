package stt.common.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.loading.Placement;

/**
 * The shape nearest to a truss, by least squares, in which it balances its loads. {@link BalancingMoves} moves few nodes,
 * which suits a hint; this moves all a little, and so varies smoothly with the truss.
 *
 * <p>Balance means that the loads do no work in any mechanism of the truss. Each step of Gauss and Newton makes those
 * conditions linear in the moves, and takes the shortest moves that meet them. The derivatives are differences, so they
 * include the shares of a line load, which follow the nodes. A search starts from the moves that the last one found.
 */
final class NearestBalance {
    private static final int MOST_STEPS = 25;

    /** The move for a derivative, and the longest step, as shares of the region's size. */
    private static final double PROBE = 1e-8;

    private static final double LONGEST = 0.2;

    /** Moves that change by less than this share of the region's size have settled. */
    private static final double SETTLED = 1e-6;

    /** A member's column that keeps less than this of its length, beside the others, depends on them. */
    private static final double DEPENDENT_MEMBER = 1e-9;

    /** The same for a condition, whose differences are less exact. */
    private static final double DEPENDENT_CONDITION = 1e-5;

    private final Placement placement;
    private final List<Freedom> freedoms;
    private final double size;
    private double[] moves;

    /** A direction in which a node may move, and how far back and forth, in mm. */
    record Freedom(int node, Point direction, double back, double forth) {
        static Freedom unbounded(int node, Point direction) {
            return new Freedom(node, direction, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        double within(double move) {
            return Math.max(-back, Math.min(forth, move));
        }
    }

    /** The placement is the generators', and the size is the region's. */
    NearestBalance(Placement placement, List<Freedom> freedoms, double size) {
        this.placement = placement;
        this.freedoms = List.copyOf(freedoms);
        this.size = size;
        this.moves = new double[freedoms.size()];
    }

    /** The moved truss with its forces, or empty if no shape near it was found to balance. */
    Optional<LoadedTruss> near(Truss start) {
        Optional<LoadedTruss> found = Optional.empty();
        double change = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            Cancellation.check();
            Optional<Statics.Result> result =
                    moved(start, moves).flatMap(shape -> Statics.tried(shape, placement.on(shape)));
            if (result.isEmpty()) {
                break;
            }
            if (result.get().balanced()) {
                found = Optional.of(result.get().forces());
                if (change < SETTLED * size) {
                    break;
                }
            }
            double[] next = shortestMoves(conditions(start, result.get().forces()));
            change = distance(next, moves);
            if (!Double.isFinite(change) || change == 0) {
                break;
            }
            double share = Math.min(1, LONGEST * size / change);
            double[] before = moves;
            moves = new double[before.length];
            Arrays.setAll(moves, i -> before[i] + share * (next[i] - before[i]));
        }
        return found;
    }

    private Optional<Truss> moved(Truss start, double[] by) {
        Map<Integer, Point> places = new HashMap<>();
        for (int i = 0; i < by.length; i++) {
            Freedom freedom = freedoms.get(i);
            if (Math.abs(by[i]) > PROBE * PROBE * size) {
                Point from = places.getOrDefault(freedom.node(), start.point(freedom.node()));
                places.put(freedom.node(), from.plus(freedom.direction().times(by[i])));
            }
        }
        return start.tryNodesAt(places);
    }

    /** A row for each mechanism in each load case: the coefficient of each move, and then the right-hand side. */
    private List<double[]> conditions(Truss start, LoadedTruss forces) {
        JointEquations joints = equations(forces.truss());
        List<JointEquations> probed = new ArrayList<>();
        for (int i = 0; i < moves.length; i++) {
            double[] probe = moves.clone();
            probe[i] += PROBE * size;
            probed.add(moved(start, probe)
                    .filter(shape -> Statics.hasNodesUnderLoads(shape, placement.on(shape)))
                    .map(this::equations)
                    .filter(other -> other.count() == joints.count())
                    .orElse(joints));
        }
        List<double[]> mechanisms = mechanisms(joints, start.memberCount());
        List<double[]> rows = new ArrayList<>();
        for (int loadCase = 0; loadCase < forces.loadCases(); loadCase++) {
            int current = loadCase;
            double[] residual = joints.residual(loadCase, forces);
            List<double[]> residuals = probed.stream()
                    .map(other -> other.residual(current, forces))
                    .toList();
            double scale = size / Math.max(placement.totalLoad(loadCase), Double.MIN_NORMAL * size);
            for (double[] mechanism : mechanisms) {
                double work = dot(mechanism, residual, residual.length);
                double[] row = new double[moves.length + 1];
                for (int i = 0; i < moves.length; i++) {
                    row[i] = (dot(mechanism, residuals.get(i), residual.length) - work) * scale / (PROBE * size);
                }
                row[moves.length] = dot(row, moves, moves.length) - work * scale;
                rows.add(row);
            }
        }
        return rows;
    }

    private JointEquations equations(Truss shape) {
        return new JointEquations(shape, placement.on(shape));
    }

    /** An orthonormal basis of the displacements that stretch no member. */
    private static List<double[]> mechanisms(JointEquations joints, int members) {
        int count = joints.count();
        List<double[]> columns = new ArrayList<>();
        for (int m = 0; m < members; m++) {
            double[] column = new double[count];
            for (int i = 0; i < joints.rows(m).length; i++) {
                if (joints.rows(m)[i] >= 0) {
                    column[joints.rows(m)[i]] += joints.column(m)[i];
                }
            }
            columns.add(column);
        }
        List<double[]> stretching = orthonormal(columns, count, DEPENDENT_MEMBER);
        List<double[]> rest = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            double[] unit = new double[count];
            unit[row] = 1;
            stretching.forEach(axis -> remove(axis, unit, count));
            rest.add(unit);
        }
        return orthonormal(rest, count, DEPENDENT_CONDITION);
    }

    /** The shortest moves that meet the conditions. A move that would pass its bound is held there. */
    private double[] shortestMoves(List<double[]> conditions) {
        int count = moves.length;
        double[] held = new double[count];
        while (true) {
            double[] shortest = held.clone();
            for (double[] row :
                    orthonormal(conditions.stream().map(double[]::clone).toList(), count, DEPENDENT_CONDITION)) {
                Arrays.setAll(shortest, i -> shortest[i] + row[count] * row[i]);
            }
            boolean bounded = true;
            for (int i = 0; i < count; i++) {
                double allowed = freedoms.get(i).within(shortest[i]);
                if (Math.abs(allowed - shortest[i]) > 0) {
                    bounded = false;
                    held[i] = allowed;
                    for (double[] row : conditions) {
                        row[count] -= row[i] * allowed;
                        row[i] = 0;
                    }
                }
            }
            if (bounded) {
                return shortest;
            }
        }
    }

    /**
     * Gram and Schmidt's process, the longest vector first, in place. Only the first entries count toward lengths and
     * angles, and any others are carried along.
     */
    private static List<double[]> orthonormal(List<double[]> vectors, int entries, double dependent) {
        List<double[]> left = new ArrayList<>(vectors);
        List<double[]> basis = new ArrayList<>();
        while (!left.isEmpty()) {
            double[] longest = left.stream()
                    .max(Comparator.comparingDouble(vector -> dot(vector, vector, entries)))
                    .orElseThrow();
            double length = Math.sqrt(dot(longest, longest, entries));
            if (!(length > dependent)) {
                break;
            }
            left.remove(longest);
            Arrays.setAll(longest, i -> longest[i] / length);
            left.forEach(vector -> remove(longest, vector, entries));
            basis.add(longest);
        }
        return basis;
    }

    private static void remove(double[] axis, double[] vector, int entries) {
        double along = dot(axis, vector, entries);
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= along * axis[i];
        }
    }

    private static double dot(double[] a, double[] b, int entries) {
        double sum = 0;
        for (int i = 0; i < entries; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double distance(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return Math.sqrt(dot(difference, difference, a.length));
    }
}

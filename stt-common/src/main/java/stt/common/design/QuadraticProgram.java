package stt.common.design;

import java.util.ArrayList;
import java.util.List;
import stt.common.internal.lp.Vectors;

/**
 * The quadratic program of one step z: make c·z + |z|²/2t + Σ μ max(0, g + a·z) least. Each term of the sum is one
 * requirement, linearised, with a penalty μ for breaking it, so there is always a solution.
 *
 * <p>Its dual has only the bounds 0 ≤ λ ≤ μ, and is solved by Hildreth's method, one multiplier at a time. The answer is
 * approximate, which is harmless because each step is judged by its true result. The multipliers are kept, so solving
 * again after a small change is quick.
 */
final class QuadraticProgram {
    private static final int MOST_SWEEPS = 300;

    /** A sweep that changes no requirement by more than this has converged. The search's margin is 100 times as much. */
    private static final double CONVERGED = 1e-5;

    private final double[] cost;
    private final List<Row> rows = new ArrayList<>();

    /** One linearised requirement. */
    static final class Row {
        private final double[] slope;
        private final double square;
        private final double penalty;
        private double value;
        private double multiplier;

        private Row(double value, double[] slope, double penalty) {
            this.value = value;
            this.slope = slope;
            this.penalty = penalty;
            square = Vectors.dot(slope, slope);
        }

        /** Shifts the row so that it gives the true value at a step: a second-order correction. */
        void correct(double trueValue, double[] step) {
            value = trueValue - Vectors.dot(slope, step);
        }
    }

    QuadraticProgram(double[] cost) {
        this.cost = cost;
    }

    Row require(double value, double[] slope, double penalty) {
        Row row = new Row(value, slope, penalty);
        if (row.square > 0) {
            rows.add(row);
        }
        return row;
    }

    /** The best step for a step size t. */
    double[] solve(double size) {
        double[] step = new double[cost.length];
        Vectors.addMultiple(step, cost, -size);
        rows.forEach(row -> Vectors.addMultiple(step, row.slope, -size * row.multiplier));
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double largest = 0;
            for (Row row : rows) {
                double wanted = row.multiplier + (row.value + Vectors.dot(row.slope, step)) / (size * row.square);
                double change = Math.max(0, Math.min(row.penalty, wanted)) - row.multiplier;
                if (change != 0) {
                    row.multiplier += change;
                    Vectors.addMultiple(step, row.slope, -size * change);
                    largest = Math.max(largest, Math.abs(change) * size * row.square);
                }
            }
            if (largest < CONVERGED) {
                break;
            }
        }
        return step;
    }

    /** How much a step lowers the linearised objective and penalties. */
    double gain(double[] step) {
        double gain = -Vectors.dot(cost, step);
        for (Row row : rows) {
            gain += row.penalty * (Math.max(0, row.value) - Math.max(0, row.value + Vectors.dot(row.slope, step)));
        }
        return gain;
    }
}

package stt.common.internal.sparse;

import static stt.common.internal.sparse.DenseElimination.BLOCK;

import org.jspecify.annotations.Nullable;

/**
 * One dense step of the multifrontal method: it sums entries of the matrix and the updates left by its children,
 * eliminates its pivots, and leaves an update for its parent.
 *
 * <p>Rows are numbered against the order of elimination, so the pivots come last and column j holds the rows 0 to j.
 * A column's length is thus the same in every front: update columns can be shared between fronts of any size, and
 * pivot columns stay where they are as the columns of L D.
 */
final class Front {
    /** Pivots are applied in panels of this many, which stay in the second-level cache while the rest streams by. */
    private static final int PANEL = 16 * BLOCK;

    /** The row of the matrix at each row of this front. */
    final int[] rows;

    /** The rows before this one make up the update; the others are pivots. */
    final int updates;

    private final Front[] children;

    /** For each entry of the matrix summed here: its slot, its column and its row. */
    private final int[] entries;

    /** The row of the parent at each row of the update. */
    final int[] inParent;

    private final double[][] columns;

    /** The reciprocals of the pivots, in order of elimination. */
    private final double[] inverse;

    /** This front's rows of each right-hand side. */
    private double[][] work = {};

    /** Where the update's columns are borrowed; null if the front has storage for them. */
    private @Nullable ColumnPool pool;

    private boolean borrowed;

    Front(int[] rows, int pivots, Front[] children, int[] entries) {
        this.rows = rows;
        this.updates = rows.length - pivots;
        this.children = children;
        this.entries = entries;
        inParent = new int[updates];
        inverse = new double[pivots];
        columns = new double[rows.length][];
        for (int j = rows.length - 1; j >= updates; j--) {
            columns[j] = newColumn(j);
        }
    }

    /** Storage for column j of any front, with the padding that a block needs. */
    static double[] newColumn(int j) {
        return new double[j + BLOCK];
    }

    /** Sets where the update is kept until the parent has read it. */
    void keepUpdateIn(double[][] storage) {
        System.arraycopy(storage, 0, columns, 0, updates);
    }

    /** Has the update kept in borrowed columns instead. */
    void borrowUpdateFrom(ColumnPool lender) {
        pool = lender;
    }

    int childCount() {
        return children.length;
    }

    double cost() {
        return AssemblyTree.cost(inverse.length, updates);
    }

    /** Assembles and eliminates. The children must be done. */
    void factor(double[] values, Pivots pivots) {
        // A factorisation that failed may have left the columns here.
        if (pool != null && !borrowed) {
            pool.lend(columns, updates);
            borrowed = true;
        }
        DenseElimination.clear(columns);
        for (int e = 0; e < entries.length; e += 3) {
            columns[entries[e + 1]][entries[e + 2]] = values[entries[e]];
        }
        for (Front child : children) {
            child.addUpdateTo(columns);
        }
        for (int highest = rows.length - 1; highest >= updates; highest -= PANEL) {
            eliminatePanel(highest, Math.max(updates, highest - PANEL + 1), values, pivots);
        }
    }

    private void addUpdateTo(double[][] parent) {
        for (int j = 0; j < updates; j++) {
            DenseElimination.scatter(columns[j], j + 1, inParent, parent[inParent[j]]);
        }
        if (pool != null) {
            pool.takeBack(columns, updates);
            borrowed = false;
        }
    }

    private void eliminatePanel(int highest, int lowest, double[] values, Pivots pivots) {
        int j = highest;
        for (; DenseElimination.FUSED && j >= BLOCK - 1; j -= BLOCK) {
            DenseElimination.updateBlock(columns, inverse, highest, Math.max(lowest, j + 1), j);
            for (int k = j; j >= lowest && k > j - BLOCK; k--) {
                finishColumn(k, j, lowest, values, pivots);
            }
        }
        for (; j >= 0; j--) {
            finishColumn(j, highest, lowest, values, pivots);
        }
    }

    /** Applies the panel's pivots from {@code highest} down to column j, and takes its pivot if it is in the panel. */
    private void finishColumn(int j, int highest, int lowest, double[] values, Pivots pivots) {
        int last = rows.length - 1;
        for (int p = highest; p > j && p >= lowest; p--) {
            DenseElimination.addMultiple(columns[j], columns[p], -columns[p][j] * inverse[last - p], j + 1);
        }
        if (j >= lowest) {
            inverse[last - j] = pivots.invert(rows[j], columns[j][j], values);
        }
    }

    /** This front's part of solving L y = b for each side. The children must be done. */
    void forward(double[][] sides) {
        if (work.length < sides.length) {
            work = new double[sides.length][rows.length];
        }
        int last = rows.length - 1;
        for (int side = 0; side < sides.length; side++) {
            double[] y = work[side];
            for (int i = 0; i <= last; i++) {
                y[i] = i < updates ? 0 : sides[side][rows[i]];
            }
            for (Front child : children) {
                DenseElimination.scatter(child.work[side], child.updates, child.inParent, y);
            }
            for (int p = last; p >= updates; p--) {
                DenseElimination.addMultiple(y, columns[p], -y[p] * inverse[last - p], p);
            }
        }
    }

    /** This front's part of solving D Lᵀ x = y, which it writes into each side. The parent must be done. */
    void backward(double[][] sides) {
        int last = rows.length - 1;
        for (int side = 0; side < sides.length; side++) {
            double[] x = sides[side];
            double[] y = work[side];
            for (int i = 0; i < updates; i++) {
                y[i] = x[rows[i]];
            }
            for (int p = updates; p <= last; p++) {
                y[p] = (y[p] - DenseElimination.dot(columns[p], y, p)) * inverse[last - p];
                x[rows[p]] = y[p];
            }
        }
    }
}

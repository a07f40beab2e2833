package stt.common.internal.sparse;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The dense arithmetic of a {@link Front}: subtracting the outer products of pivot columns from the columns before
 * them.
 *
 * <p>The shape of these loops is dictated by the compiler of Java 17. It turns a loop into vector instructions only if
 * all arrays have the same index, hence an array for each column, and only if the body is small. Three columns updated
 * by three pivots is the largest body that it accepts; two by four already runs at a third of the speed. Even
 * moving the inner loop, or its multiply-add, into a method of its own loses the vectors, so run the factorisation
 * benchmark after any change. The launcher names this class, to have it compiled early.
 */
final class DenseElimination {
    /** Columns are updated, and pivots applied, this many at a time. */
    static final int BLOCK = 3;

    /** Whether {@link #updateBlock} may be used. Without its instruction, {@link Math#fma} takes microseconds. */
    static final boolean FUSED = hasFusedMultiplyAdd();

    private DenseElimination() {}

    /**
     * Updates the columns j, j − 1 and j − 2 with the pivots from {@code highest} down to {@code lowest}. The shorter
     * two columns are written as far as row j, into their padding.
     *
     * @param inverse the reciprocal of each pivot, counted from the last column of the front
     */
    static void updateBlock(double[][] columns, double[] inverse, int highest, int lowest, int j) {
        int last = columns.length - 1;
        double[] x = columns[j];
        double[] y = columns[j - 1];
        double[] z = columns[j - 2];
        int length = j + 1;
        // The compiler guesses at the range of a loop that counts in threes, and starts afresh when it guessed wrong.
        int blocks = (highest - lowest + BLOCK) / BLOCK;
        for (int block = 0; block < blocks; block++) {
            int p = highest - BLOCK * block;
            int q = p - 1 < lowest ? p : p - 1;
            int r = p - 2 < lowest ? p : p - 2;
            double[] a = columns[p];
            double[] b = columns[q];
            double[] c = columns[r];
            double byA = -inverse[last - p];
            double byB = q == p ? 0 : -inverse[last - q];
            double byC = r == p ? 0 : -inverse[last - r];
            double ax = a[j] * byA;
            double bx = b[j] * byB;
            double cx = c[j] * byC;
            double ay = a[j - 1] * byA;
            double by = b[j - 1] * byB;
            double cy = c[j - 1] * byC;
            double az = a[j - 2] * byA;
            double bz = b[j - 2] * byB;
            double cz = c[j - 2] * byC;
            for (int i = 0; i < length; i++) {
                double ai = a[i];
                double bi = b[i];
                double ci = c[i];
                x[i] = Math.fma(ci, cx, Math.fma(bi, bx, Math.fma(ai, ax, x[i])));
                y[i] = Math.fma(ci, cy, Math.fma(bi, by, Math.fma(ai, ay, y[i])));
                z[i] = Math.fma(ci, cz, Math.fma(bi, bz, Math.fma(ai, az, z[i])));
            }
        }
    }

    static void clear(double[][] columns) {
        for (double[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                column[i] = 0;
            }
        }
    }

    /** Adds the first entries of a child's column to their rows in one of its parent's. */
    static void scatter(double[] from, int length, int[] rows, double[] to) {
        for (int i = 0; i < length; i++) {
            to[rows[i]] += from[i];
        }
    }

    /** Adds a multiple of the first entries of a column to {@code sum}. */
    static void addMultiple(double[] sum, double[] column, double factor, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += column[i] * factor;
        }
    }

    /** The product of the first entries of two vectors, in four sums so that no addition waits for the one before. */
    static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static boolean hasFusedMultiplyAdd() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return machine != null
                    && Boolean.parseBoolean(machine.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}

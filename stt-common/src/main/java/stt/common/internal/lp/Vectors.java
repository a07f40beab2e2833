package stt.common.internal.lp;

/** Arithmetic on dense vectors. The first argument sets the length. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static void addMultiple(double[] sum, double[] values, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** The largest magnitude, or NaN if any value is. */
    static double largest(double[] values) {
        // Magnitudes are ordered as their bits are, and whole numbers compare several times faster than Math.max.
        long largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** How far positive values can move along a step before the first reaches zero. It may be infinite. */
    static double reach(double[] values, double[] step) {
        double reach = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (values[i] + reach * step[i] < 0) {
                reach = -values[i] / step[i];
            }
        }
        return reach;
    }
}

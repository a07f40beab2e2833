package stt.common.trace;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The structural similarity (SSIM) of two images with values from 0 to 1, after Wang, Bovik, Sheikh and Simoncelli (2004),
 * with their constants. It is 1 for equal images. Pixels that do not count, such as those in an opening, are left out of
 * every window and of the mean.
 */
final class StructuralSimilarity {
    /** The window is a Gaussian of this deviation, in pixels, cut to a square of 11 by 11. */
    private static final double DEVIATION = 1.5;

    private static final int REACH = 5;

    /** These keep the ratios of the means and of the variances defined where both images are dark or flat. */
    private static final double OF_MEANS = 0.01 * 0.01;

    private static final double OF_VARIANCES = 0.03 * 0.03;

    private StructuralSimilarity() {}

    static double of(Raster raster, double[] one, double[] other, IntPredicate counts) {
        double[][] means = raster.average(
                new double[][] {one, other, product(one, one), product(other, other), product(one, other)},
                counts,
                REACH,
                distance -> StrictMath.exp(-distance * distance / (2 * DEVIATION * DEVIATION)));
        return IntStream.range(0, raster.size())
                .filter(counts)
                .mapToDouble(pixel -> {
                    double a = means[0][pixel];
                    double b = means[1][pixel];
                    double variances = means[2][pixel] - a * a + means[3][pixel] - b * b;
                    double covariance = means[4][pixel] - a * b;
                    return (2 * a * b + OF_MEANS)
                            * (2 * covariance + OF_VARIANCES)
                            / ((a * a + b * b + OF_MEANS) * (variances + OF_VARIANCES));
                })
                .average()
                .orElse(0);
    }

    private static double[] product(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(pixel -> one[pixel] * other[pixel])
                .toArray();
    }
}

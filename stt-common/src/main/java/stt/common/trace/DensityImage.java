package stt.common.trace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import stt.common.geometry.Point;
import stt.common.geometry.Region;

/**
 * The densities as images: where the material is solid, how deep within it a point lies, and what a member pays for
 * leaving it. All are smoothed by a pixel, so they guide the search but measure nothing.
 */
final class DensityImage {
    /** Densities above this share of the threshold still show a member, one that is thinner than the filter. */
    private static final double FAINT = 0.2;

    /**
     * A patch below this multiple of the threshold, with denser material all round, is a hole smaller than the filter.
     */
    private static final double DIMPLE = 1.8;

    /** The further rise of the surcharge for each detail length from the solid, which draws stray members back. */
    private static final double VOID_SLOPE = 0.1;

    private static final int SAMPLES = 64;

    private final Raster raster;
    private final double threshold;
    private final boolean[] concrete;
    private final double[] density;
    private final BitSet dimples = new BitSet();
    private final double[] depth;
    private final double[] surcharge;

    DensityImage(Region region, ToDoubleFunction<Point> field, double threshold, double detail) {
        this.threshold = threshold;
        raster = new Raster(region.bounds(), detail / 2);
        concrete = new boolean[raster.size()];
        double[] sampled = new double[raster.size()];
        for (int pixel = 0; pixel < raster.size(); pixel++) {
            concrete[pixel] = region.contains(raster.centre(pixel));
            sampled[pixel] = concrete[pixel] ? field.applyAsDouble(raster.centre(pixel)) : 0;
        }
        density = raster.blur(sampled, pixel -> concrete[pixel]);
        findDimples(threshold);
        findDimples(DIMPLE * threshold);
        double[] inside = raster.distanceTo(pixel -> !isSolid(pixel) || isDimple(pixel));
        depth = raster.blur(inside, pixel -> true);
        surcharge = raster.blur(surcharges(detail), pixel -> concrete[pixel]);
    }

    Raster raster() {
        return raster;
    }

    boolean isSolid(int pixel) {
        return concrete[pixel] && density[pixel] >= threshold;
    }

    /** Whether a pixel is solid or grey, rather than void. */
    boolean isVisible(int pixel) {
        return concrete[pixel] && density[pixel] >= FAINT * threshold;
    }

    /** Whether a pixel is the lowest of a hole that does not reach down to void. */
    boolean isDimple(int pixel) {
        return dimples.get(pixel);
    }

    boolean isConcrete(int pixel) {
        return concrete[pixel];
    }

    /** A height that peaks along the middle of a member: the density, plus the depth within the solid in pixels. */
    double height(int pixel) {
        return density[pixel] + depth[pixel] / raster.pixel();
    }

    /** The density at a point as a share of the threshold. */
    double solidity(Point point) {
        return raster.interpolate(density, point.x(), point.y()) / threshold;
    }

    boolean isVisible(Point point) {
        return solidity(point) >= FAINT;
    }

    /** The radius of the largest solid disc about a point. */
    double depth(Point point) {
        return raster.interpolate(depth, point.x(), point.y());
    }

    /** How far the lump of material reaches in which a point lies: points that near stand for the same joint. */
    double lumpRadius(Point point) {
        return Math.max(depth(point), 2 * raster.pixel()) + raster.pixel();
    }

    /** The mean along a line of the surcharge for not lying well within solid material. */
    double surcharge(Point from, Point to) {
        double sum = 0;
        for (int k = 0; k < SAMPLES; k++) {
            double t = (k + 0.5) / SAMPLES;
            sum += raster.interpolate(
                    surcharge, from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y()));
        }
        return sum / SAMPLES;
    }

    /** Marks the lowest pixel of each patch below a level that holds neither void nor a dimple. */
    private void findDimples(double level) {
        BitSet seen = new BitSet();
        for (int start = 0; start < density.length; start++) {
            if (!isVisible(start) || density[start] >= level || seen.get(start)) {
                continue;
            }
            int lowest = start;
            boolean enclosed = true;
            Queue<Integer> patch = new ArrayDeque<>(List.of(start));
            while (!patch.isEmpty()) {
                int pixel = patch.remove();
                lowest = density[pixel] < density[lowest] ? pixel : lowest;
                for (int k = 0; k < 8; k += 2) {
                    int other = raster.neighbour(pixel, k);
                    enclosed &= isVisible(other) && !isDimple(other);
                    if (isVisible(other) && density[other] < level && !seen.get(other)) {
                        seen.set(other);
                        patch.add(other);
                    }
                }
            }
            if (enclosed) {
                dimples.set(lowest);
            }
        }
    }

    /** Rises from 0 a detail length within the solid to 1 as far outside it, and slowly beyond. Grey pays less. */
    private double[] surcharges(double detail) {
        double[] toVoid = raster.distanceTo(pixel -> concrete[pixel] && !isSolid(pixel));
        double[] toSolid = raster.distanceTo(this::isSolid);
        double[] surcharges = new double[raster.size()];
        Arrays.setAll(surcharges, pixel -> {
            double outside = (toSolid[pixel] - toVoid[pixel]) / detail;
            double ramp = Math.max(0, Math.min(1, (outside + 1) / 2));
            return (ramp + VOID_SLOPE * Math.max(0, Math.min(10, outside))) * (1 - density[pixel] / 2);
        });
        return surcharges;
    }
}

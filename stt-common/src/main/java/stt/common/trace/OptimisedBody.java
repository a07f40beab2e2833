package stt.common.trace;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.refine.GeometryOptimiser;
import stt.common.refine.MemberCost;
import stt.common.truss.LoadedTruss;

/** What a truss is to follow: the concrete, its loads and supports, the optimised material and its scales of length. */
final class OptimisedBody {
    private static final int SAMPLES_PER_ELEMENT = 4;

    /** However wide the filter, the image has this many details across the concrete, so that it shows its shape. */
    private static final double FEWEST_DETAILS = 20;

    /** However narrow the filter, it has no more than this many: finer ones have no place in a truss. */
    private static final double MOST_DETAILS = 100;

    /** However fine the mesh, members are no shorter than the default filter's detail, of which it has this many. */
    private static final double USUAL_DETAILS = 53;

    /** The factor on the score of a truss that has too little of its load path in solid material. */
    private static final double UNFAITHFUL = 1.15;

    private final Region region;
    private final Placement placement;
    private final ToDoubleFunction<Point> densities;
    private final double threshold;
    private final double elementSize;
    private final double detail;
    private @Nullable DensityImage image;

    OptimisedBody(Problem problem, ToDoubleFunction<Point> densities, double threshold, double filterRadius) {
        this.densities = densities;
        this.threshold = threshold;
        region = problem.region();
        placement = Placement.of(problem);
        elementSize = problem.meshSize();
        detail = Math.max(
                elementSize, Math.min(scale() / FEWEST_DETAILS, Math.max(scale() / MOST_DETAILS, filterRadius / 1.5)));
    }

    /** A member costs its length, with the part in the void counted again so many times. */
    MemberCost cost(double voidWeight) {
        return new MemberCost() {
            @Override
            public double of(Segment axis) {
                return axis.length() * (1 + voidWeight * image().surcharge(axis.from(), axis.to()));
            }

            @Override
            public double handicap(LoadedTruss truss) {
                return isFollowedBy(truss) ? 1 : UNFAITHFUL;
            }
        };
    }

    GeometryOptimiser optimiser(MemberCost cost) {
        double shortest = Math.max(elementSize, Math.min(detail, scale() / USUAL_DETAILS));
        return new GeometryOptimiser(region, placement, shortest, detail, cost);
    }

    Region region() {
        return region;
    }

    Placement placement() {
        return placement;
    }

    /** Drawn on first use: a body that only takes a finished truss needs no images. */
    DensityImage image() {
        if (image == null) {
            image = new DensityImage(region, densities, threshold, detail);
        }
        return image;
    }

    /** The smallest feature that the densities can show, in mm. A finer mesh under the same filter does not lower it. */
    double detail() {
        return detail;
    }

    /** The side of a square with the concrete's area. */
    double scale() {
        return Math.sqrt(region.area());
    }

    boolean isOnClamp(Point at) {
        return placement.clamps().stream().anyMatch(clamp -> clamp.edge().distance(at) <= Placement.REACH);
    }

    boolean isFollowedBy(LoadedTruss truss) {
        return solidShare(truss) >= TrussExtraction.FAITHFUL;
    }

    /** The share of a load path that lies in elements at or above the threshold, with no smoothing. */
    double solidShare(LoadedTruss loaded) {
        double solid = IntStream.range(0, loaded.truss().members().size())
                .mapToDouble(
                        m -> loaded.magnitude(m) * solidLength(loaded.truss().axis(m)))
                .sum();
        return loaded.loadPath() > 0 ? Math.min(1, solid / 1000 / loaded.loadPath()) : 1;
    }

    private double solidLength(Segment axis) {
        int samples = (int) Math.ceil(SAMPLES_PER_ELEMENT * axis.length() / elementSize);
        int solid = 0;
        for (int k = 0; k < samples; k++) {
            solid += densities.applyAsDouble(axis.at((k + 0.5) / samples)) >= threshold ? 1 : 0;
        }
        return axis.length() * solid / samples;
    }
}

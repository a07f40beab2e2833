package stt.simp;

import java.util.List;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.trace.DensityTracer;
import stt.simp.internal.density.SimpParameters;

/** The generator's options. The defaults of the iteration are Table 1 of Cedrim, Lages and Barboza (2021). */
final class SimpOptions {
    static final Option<Double> MIN_DENSITY =
            Option.number("minDensity", 0, 0.5, "the density of void").byDefault(0.001);

    static final Option<Double> MAX_DENSITY =
            Option.number("maxDensity", 0.1, 1, "the density of solid material").byDefault(1.0);

    static final Option<Double> VOLUME_FRACTION = Option.number(
                    "volumeFraction", 0.01, 1, "the share of the concrete that is kept")
            .byDefault(0.4)
            .above(MIN_DENSITY)
            .atMost(MAX_DENSITY);

    static final Option<String> FILTER = Option.choice(
                    "filter", List.of("density", "sensitivity"), "what is averaged over the filter radius")
            .byDefault("density");

    static final Option<Double> FILTER_RADIUS = Option.positive(
                    "filterRadius", "the filter's radius, about half the width of the thinnest member")
            .in("mm")
            .byDefault(
                    "1.5 elements, or 1/35 of the square root of the area if that is more",
                    DensityTracer::usualFilterRadius);

    static final Option<Double> PENALTY = Option.number(
                    "penalty", 1, 10, "the power of the density that gives the stiffness")
            .byDefault(3.0);

    static final Option<Double> MOVE_LIMIT = Option.number(
                    "moveLimit", 0.001, 1, "the largest change of a density in one iteration")
            .byDefault(0.25);

    static final Option<Double> PASSIVE_DEPTH = Option.number(
                    "passiveDepth",
                    0,
                    Double.POSITIVE_INFINITY,
                    "the depth that stays solid under each load and bearing")
            .in("mm")
            .byDefault(
                    "one element, or the axis distance if that is more",
                    problem -> Math.max(problem.meshSize(), problem.axisDistance()));

    static final Option<Boolean> PROJECTION = Option.flag(
                    "projection", "sharpen the filtered densities by a Heaviside projection, in stages")
            .byDefault(false)
            .requiring(
                    "it sharpens filtered densities, so it needs filter=density",
                    (on, all) -> !on || all.get(FILTER).equals("density"));

    static final Option<Double> SHARPNESS = Option.number(
                    "sharpness", 1, 64, "the projection's last steepness; it starts at 1 and doubles")
            .byDefault(16.0);

    static final Option<Double> OBJECTIVE_TOLERANCE = Option.number(
                    "objectiveTolerance", 0, 1, "first stopping test: the relative change of the compliance")
            .byDefault(0.001);

    static final Option<Double> DENSITY_TOLERANCE = Option.number(
                    "densityTolerance", 0, 1, "second stopping test: the change of the densities")
            .byDefault(0.005);

    static final Option<String> DENSITY_CHANGE = Option.choice(
                    "densityChange", List.of("mean", "largest"), "which change of the densities that test takes")
            .byDefault("mean");

    static final Option<Integer> MAX_ITERATIONS = Option.integer(
                    "maxIterations", 1, 100_000, "stop after this many iterations, with a warning")
            .byDefault(300);

    static final Option<Double> THRESHOLD = Option.number(
                    "threshold", 0.01, 1, "the least density that counts as solid when the truss is traced")
            .byDefault("half of maxDensity", (problem, earlier) -> earlier.get(MAX_DENSITY) / 2)
            .above(MIN_DENSITY)
            .atMost(MAX_DENSITY);

    /** The traced graph does not balance until its nodes move or many members are added, so this is on. */
    static final Option<Boolean> OPTIMISE_GEOMETRY = Options.OPTIMISE_GEOMETRY.byDefault(true);

    static final List<Option<?>> ALL = List.of(
            VOLUME_FRACTION,
            FILTER,
            FILTER_RADIUS,
            PENALTY,
            MOVE_LIMIT,
            MIN_DENSITY,
            MAX_DENSITY,
            PASSIVE_DEPTH,
            PROJECTION,
            SHARPNESS,
            OBJECTIVE_TOLERANCE,
            DENSITY_TOLERANCE,
            DENSITY_CHANGE,
            MAX_ITERATIONS,
            THRESHOLD,
            OPTIMISE_GEOMETRY);

    private SimpOptions() {}

    static SimpParameters settings(Options options) {
        return new SimpParameters(
                options.get(VOLUME_FRACTION),
                options.get(FILTER).equals("density")
                        ? SimpParameters.Filter.DENSITY
                        : SimpParameters.Filter.SENSITIVITY,
                options.get(FILTER_RADIUS),
                options.get(PENALTY),
                options.get(MOVE_LIMIT),
                options.get(MIN_DENSITY),
                options.get(MAX_DENSITY),
                options.get(PASSIVE_DEPTH),
                options.get(PROJECTION) ? options.get(SHARPNESS) : 0,
                new SimpParameters.Stop(
                        options.get(OBJECTIVE_TOLERANCE),
                        options.get(DENSITY_TOLERANCE),
                        options.get(DENSITY_CHANGE).equals("largest"),
                        options.get(MAX_ITERATIONS)));
    }
}

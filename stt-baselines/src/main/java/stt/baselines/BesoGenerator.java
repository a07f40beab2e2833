package stt.baselines;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.generator.Evidence;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.common.trace.DensityTracer;

/** Bi-directional evolutionary structural optimisation, with a truss from the shared tracer. See {@link Evolution}. */
public final class BesoGenerator implements Generator {
    private static final Option<Double> VOLUME_FRACTION = Option.number(
                    "volumeFraction", 0.05, 1, "the share of the concrete that is kept")
            .byDefault(0.4);
    private static final Option<Double> EVOLUTION_RATE = Option.number(
                    "evolutionRate", 0.001, 0.2, "the share of the material that an iteration removes")
            .byDefault(0.02);
    private static final Option<Double> FILTER_RADIUS = Option.positive(
                    "filterRadius", "the filter's radius, about half the width of the thinnest member")
            .in("mm")
            .byDefault(
                    "1.5 elements, or 1/35 of the square root of the area if that is more",
                    DensityTracer::usualFilterRadius);
    private static final Option<Integer> MAX_ITERATIONS = Option.integer(
                    "maxIterations", 1, 100_000, "stop after this many iterations, with a warning")
            .byDefault(200);
    private static final Option<Boolean> OPTIMISE_GEOMETRY = Options.OPTIMISE_GEOMETRY.byDefault(true);

    /** The evolution's rough share of a run's time. */
    private static final double EVOLVING = 0.6;

    @Override
    public String name() {
        return "beso";
    }

    @Override
    public String description() {
        return "Bi-directional evolutionary structural optimisation, with a truss traced from the solid";
    }

    @Override
    public boolean isBaseline() {
        return true;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VOLUME_FRACTION, EVOLUTION_RATE, FILTER_RADIUS, MAX_ITERATIONS, OPTIMISE_GEOMETRY);
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        double target = options.get(VOLUME_FRACTION);
        Evolution evolution = new Evolution(problem, options.get(FILTER_RADIUS), target, options.get(EVOLUTION_RATE));
        for (int step = 0; step < options.get(MAX_ITERATIONS) && !evolution.hasConverged(); step++) {
            progress.report("evolving", EVOLVING * step / (step + 20.0));
            evolution.step();
        }
        progress.report("tracing", EVOLVING);
        List<Double> history = evolution.compliances();
        int iterations = history.size() - 1;
        Solution.Builder solution = new DensityTracer(problem, evolution.densities())
                .filterRadius(options.get(FILTER_RADIUS))
                .stresses(evolution.stresses())
                .optimiseGeometry(options.get(OPTIMISE_GEOMETRY))
                .trace()
                .detail("compliance", history.get(iterations))
                .detail("iterations", iterations)
                .detail("volumeFraction", evolution.volumeFraction())
                .evidence(chart(history));
        if (!evolution.hasConverged()) {
            solution.warning("the evolution stopped at the limit of " + iterations + " iterations, with "
                    + Numbers.decimals(100 * evolution.volumeFraction(), 1)
                    + " % of the material; raise maxIterations");
        }
        return solution.build();
    }

    private static Evidence chart(List<Double> history) {
        List<Point> points = IntStream.range(0, history.size())
                .mapToObj(step -> new Point(step, history.get(step)))
                .toList();
        return new Evidence.Chart(
                "convergence",
                "Evolution",
                "Iteration",
                "Compliance (kN·m)",
                false,
                List.of(new Evidence.Curve("Compliance", points)));
    }
}

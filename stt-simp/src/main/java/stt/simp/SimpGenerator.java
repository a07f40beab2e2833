package stt.simp;

import java.util.List;
import stt.common.Numbers;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.problem.Problem;
import stt.common.trace.DensityTracer;
import stt.simp.internal.density.OptimisedDensities;
import stt.simp.internal.density.SimpParameters;

/**
 * Strut-and-tie models from topology optimisation, after Cedrim, Lages and Barboza (2021): find the stiffest layout of
 * a share of the material by SIMP, then read it as a truss. The paper does the second step by hand. Here the layout is
 * thinned to a graph whose nodes move until it balances, and whatever had to be added is reported.
 */
public final class SimpGenerator implements Generator {
    /** The optimisation's rough share of a run's time. */
    private static final double OPTIMISING = 0.7;

    @Override
    public String name() {
        return "simp";
    }

    @Override
    public String description() {
        return "SIMP topology optimisation, with a truss traced from the densities";
    }

    @Override
    public List<Option<?>> options() {
        return SimpOptions.ALL;
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        SimpParameters settings = SimpOptions.settings(options);
        double threshold = options.get(SimpOptions.THRESHOLD);

        OptimisedDensities optimum =
                OptimisedDensities.of(problem, settings, done -> progress.report("densities", OPTIMISING * done));
        progress.report("tracing", OPTIMISING);
        Solution.Builder solution = new DensityTracer(problem, optimum.densities())
                .threshold(threshold)
                .filterRadius(settings.filterRadius())
                .stresses(optimum.stresses())
                .optimiseGeometry(options.get(SimpOptions.OPTIMISE_GEOMETRY))
                .trace();
        progress.report("trajectories", 1);

        solution.detail("compliance", optimum.compliance())
                .detail("iterations", optimum.history().size())
                .detail("converged", optimum.converged() ? 1 : 0)
                .detail("elements", optimum.densities().mesh().elementCount())
                .detail("volumeFraction", optimum.volumeFraction());
        new SimpEvidence(problem, optimum, threshold).all().forEach(solution::evidence);
        if (!optimum.converged()) {
            solution.warning(unconverged(optimum.history()));
        }
        return solution.build();
    }

    private static String unconverged(List<OptimisedDensities.Iteration> history) {
        OptimisedDensities.Iteration last = history.get(history.size() - 1);
        return "the optimisation stopped at the limit of " + history.size()
                + " iterations: the last changed the compliance by " + Numbers.brief(100 * last.objectiveChange())
                + " % and the densities by " + Numbers.brief(last.densityChange()) + "; raise maxIterations";
    }
}

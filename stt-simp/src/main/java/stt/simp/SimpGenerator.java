package stt.simp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.refine.GeometryStep;
import stt.common.truss.Truss;
import stt.simp.internal.density.OptimisedDensities;
import stt.simp.internal.density.SimpParameters;
import stt.simp.internal.extraction.TrussExtraction;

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
        boolean move = options.get(SimpOptions.OPTIMISE_GEOMETRY);

        OptimisedDensities optimum =
                OptimisedDensities.of(problem, settings, done -> progress.report("densities", OPTIMISING * done));
        progress.report("tracing", OPTIMISING);
        double bodyPath = optimum.loadPath();
        TrussExtraction truss =
                TrussExtraction.of(problem, optimum.densities(), threshold, settings.filterRadius(), bodyPath, move);
        progress.report("trajectories", 1);

        Solution.Builder solution = Solution.of(truss.forces())
                .detail("compliance", optimum.compliance())
                .detail("iterations", optimum.history().size())
                .detail("converged", optimum.converged() ? 1 : 0)
                .detail("elements", optimum.densities().mesh().elementCount())
                .detail("volumeFraction", optimum.volumeFraction())
                .detail("bodyLoadPath", bodyPath)
                .detail("solidShare", truss.solidShare())
                .detail("addedMembers", truss.addedMembers().size())
                .detail("addedNodes", truss.addedNodes(Placement.of(problem)))
                .detail("stsBefore", truss.stsBefore())
                .detail("stsAfter", truss.stsAfter());
        truss.unmoved().filter(before -> move).ifPresent(before -> GeometryStep.recordBefore(solution, before));
        new SimpEvidence(problem, optimum, truss, threshold).all().forEach(solution::evidence);
        warnings(problem, optimum, truss, move).forEach(solution::warning);
        return solution.build();
    }

    private static List<String> warnings(
            Problem problem, OptimisedDensities optimum, TrussExtraction truss, boolean move) {
        List<String> warnings = new ArrayList<>();
        if (!optimum.converged()) {
            OptimisedDensities.Iteration last =
                    optimum.history().get(optimum.history().size() - 1);
            warnings.add("the optimisation stopped at the limit of "
                    + optimum.history().size()
                    + " iterations: the last changed the compliance by " + Numbers.brief(100 * last.objectiveChange())
                    + " % and the densities by " + Numbers.brief(last.densityChange()) + "; raise maxIterations");
        }
        if (!truss.standard()) {
            warnings.add(
                    "the truss was traced in the problem's own position, because rounding changes the problem in the standard one: a mirrored, turned or moved copy may get another truss");
        }
        if (move && !truss.moved()) {
            warnings.add("the geometry optimiser found no truss, so the traced nodes were left where they are");
        }
        if (!truss.addedMembers().isEmpty()) {
            warnings.add((truss.moved()
                            ? "moving the traced nodes gave no truss that follows the densities"
                            : "the traced nodes were not moved")
                    + ", so members were added: " + named(truss, truss.addedMembers()));
        }
        Truss bars = truss.forces().truss();
        List<Integer> stubs = IntStream.range(0, bars.members().size())
                .filter(member -> bars.axis(member).length() < problem.meshSize())
                .boxed()
                .toList();
        if (!stubs.isEmpty()) {
            warnings.add("members shorter than an element were needed: " + named(truss, stubs));
        }
        if (truss.solidShare() < TrussExtraction.FAITHFUL) {
            warnings.add("only " + Numbers.decimals(100 * truss.solidShare(), 1)
                    + " % of the load path lies in solid material; a larger volumeFraction or a finer mesh may help");
        }
        return warnings;
    }

    private static String named(TrussExtraction truss, List<Integer> members) {
        return members.stream()
                .map(member -> truss.forces().truss().members().get(member).id())
                .collect(Collectors.joining(", "));
    }
}

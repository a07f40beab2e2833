package stt.simp.internal.density;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.fem.StressField;
import stt.common.problem.Problem;
import stt.common.trace.DensityField;

/**
 * Where an optimisation ended, and how it got there.
 *
 * @param stresses of the optimised body, by load case
 * @param compliance in kN·m, summed over the load cases
 * @param converged false if the iteration limit ended it
 * @param history one entry for each iteration
 */
public record OptimisedDensities(
        DensityField densities,
        List<StressField> stresses,
        double compliance,
        double volumeFraction,
        boolean converged,
        List<Iteration> history) {

    /** Optimises until the stopping tests hold or the limit is reached. The progress runs from 0 towards 1. */
    public static OptimisedDensities of(Problem problem, SimpParameters settings, DoubleConsumer progress) {
        DensityOptimiser optimiser = new DensityOptimiser(problem, settings);
        List<Iteration> history = new ArrayList<>();
        while (!optimiser.hasConverged() && history.size() < settings.stop().maxIterations()) {
            Cancellation.check();
            optimiser.step();
            history.add(new Iteration(optimiser.compliance(), optimiser.objectiveChange(), optimiser.densityChange()));
            progress.accept(history.size() / (history.size() + 20.0));
        }
        List<StressField> stresses = IntStream.range(0, problem.loadCases().size())
                .mapToObj(optimiser::stresses)
                .toList();
        return new OptimisedDensities(
                optimiser.densities(),
                stresses,
                optimiser.compliance(),
                optimiser.volumeFraction(),
                optimiser.hasConverged(),
                List.copyOf(history));
    }

    /** The compliance after an iteration, and the two changes that the stopping tests judge. */
    public record Iteration(double compliance, double objectiveChange, double densityChange) {}
}

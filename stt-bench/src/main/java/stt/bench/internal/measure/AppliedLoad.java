package stt.bench.internal.measure;

import java.util.stream.IntStream;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;

/**
 * The load that a region is built to carry: the sum of the sizes of its loads, in kN. The forces on a cut face balance
 * those loads, as reactions would, so they count only in a case that has no others, such as the moment in a frame's corner.
 */
final class AppliedLoad {
    private AppliedLoad() {}

    /** That of the heaviest case, not of the one that governs, so that all designs of a problem have the same. */
    static double of(Problem problem) {
        return IntStream.range(0, problem.loadCases().size())
                .mapToDouble(index -> of(problem, index))
                .max()
                .orElse(0);
    }

    private static double of(Problem problem, int index) {
        LoadCase loadCase = problem.loadCases().get(index);
        boolean onlyCuts = loadCase.loads().isEmpty()
                && loadCase.lineLoads().isEmpty()
                && problem.tendons().isEmpty();
        return Placement.of(problem).loads(index).stream()
                .filter(load -> onlyCuts || !isOnCut(load, loadCase))
                .mapToDouble(load -> load.force().length())
                .sum();
    }

    private static boolean isOnCut(PointLoad load, LoadCase loadCase) {
        return loadCase.sections().stream().anyMatch(section -> section.face().distance(load.at()) <= Placement.REACH);
    }
}

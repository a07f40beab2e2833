package stt.common.design;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;

/**
 * What a load factor multiplies: the actions that are not constant, as in the capacity. It multiplies all of them where
 * a case has no others, and in a region without supports, whose loads balance only together.
 */
final class VariableLoads {
    private VariableLoads() {}

    /** The problem under its loads times a factor. Combinations become plain load cases. */
    static Problem times(Problem problem, double factor) {
        return problem.toBuilder()
                .loadCases(problem.loadCases().stream()
                        .map(loadCase ->
                                scalesAll(problem, loadCase) ? loadCase.times(factor) : times(loadCase, factor))
                        .toList())
                .build();
    }

    static boolean scalesAll(Problem problem, LoadCase loadCase) {
        return problem.supports().isEmpty()
                || (loadCase.loads().stream()
                                .allMatch(
                                        load -> load.constant() || load.force().length() == 0)
                        && loadCase.lineLoads().stream().allMatch(LineLoad::constant)
                        && loadCase.sections().stream().allMatch(SectionForce::constant));
    }

    private static LoadCase times(LoadCase given, double factor) {
        LoadCase all = given.times(factor);
        return given.with(
                unless(Load::constant, given.loads(), all.loads()),
                unless(SectionForce::constant, given.sections(), all.sections()),
                unless(LineLoad::constant, given.lineLoads(), all.lineLoads()));
    }

    private static <T> List<T> unless(Predicate<T> constant, List<T> given, List<T> scaled) {
        return IntStream.range(0, given.size())
                .mapToObj(i -> constant.test(given.get(i)) ? given.get(i) : scaled.get(i))
                .toList();
    }
}

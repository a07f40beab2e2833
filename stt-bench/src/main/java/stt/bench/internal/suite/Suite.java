package stt.bench.internal.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stt.bench.internal.run.Variations;
import stt.bench.internal.study.Study;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.problem.Problem;

/**
 * What {@code stt suite} runs: each method on each problem, and a dense ground structure as the yardstick.
 *
 * @param standard the names of its problems if they are of the standard suite, and else none
 * @param move how far the loads are moved, in mm
 */
public record Suite(String title, List<String> standard, double move) {
    /** The study that makes its runs. A problem whose loads cannot move stays as it is. */
    public Study study(
            List<Problem> problems,
            List<Generator> generators,
            Function<Generator, Map<String, String>> options,
            Optional<DesignOptions> design) {
        List<Study.Method> methods = new ArrayList<>();
        generators.forEach(
                generator -> methods.add(new Study.Method(generator, Map.copyOf(options.apply(generator)), true)));
        methods.add(new Study.Method(new Yardstick(), Map.of(), false));
        return Study.of(
                title,
                problems.stream()
                        .map(problem -> move == 0
                                ? problem
                                : Variations.withLoadsMoved(problem, move).orElse(problem))
                        .toList(),
                methods,
                design);
    }
}

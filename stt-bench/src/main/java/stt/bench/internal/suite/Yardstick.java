package stt.bench.internal.suite;

import java.util.List;
import java.util.Map;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.problem.Problem;

/**
 * The least load path that a dense ground structure finds, with no joint cost. It is a net that nobody would build, so it
 * is neither designed nor ranked. It is no lower bound either, since its nodes cannot move.
 */
final class Yardstick implements Generator {
    /** No generator may have a name with a blank in it. */
    static final String NAME = "dense ground structure";

    /** The lattice has this many spaces across the square root of the area, which gives about 400 nodes. */
    private static final double DIVISIONS = 18;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "The least load path on a dense ground structure";
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        Generator method = Generators.named("ground-structure");
        Map<String, Object> dense = Map.of(
                "objective",
                "load-path",
                "jointCost",
                0,
                "spacing",
                Math.sqrt(problem.region().area()) / DIVISIONS);
        return method.generate(problem, Options.of(method, problem, dense), progress);
    }
}

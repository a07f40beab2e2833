package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stt.common.generator.Generator;
import stt.common.problem.Problem;

/** The options with which {@code compare}, {@code suite} and {@code run} find, set and limit their generators, as a picocli mixin. */
final class GeneratorOptions {
    @Option(
            names = "--set",
            paramLabel = "GENERATOR.OPTION=VALUE",
            description = "An option of a generator, whose name may be left out if only one is run. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    Plugins plugins;

    @Mixin
    TimeLimit limit;

    /** The built-in generators and those of the plug-ins. */
    List<Generator> known() {
        return plugins.generators();
    }

    Duration timeLimit() {
        return limit.duration();
    }

    /** The values of {@code --set}, checked for each chosen generator on each problem. */
    OptionAssignments assign(List<Generator> chosen, List<Generator> known, Map<Path, Problem> problems) {
        OptionAssignments assigned = new OptionAssignments(assignments, chosen, known);
        assigned.check(problems, chosen, timeLimit());
        return assigned;
    }
}

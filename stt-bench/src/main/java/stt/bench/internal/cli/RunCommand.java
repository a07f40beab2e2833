package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** {@code stt run}. */
@Command(name = "run", description = "Run one generator on one problem.")
final class RunCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "GENERATOR",
            completionCandidates = Plugins.GeneratorNames.class,
            description = "As stt generators lists them.")
    String name;

    @Parameters(index = "1", paramLabel = "PROBLEM", description = Problems.HELP)
    Path file;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results (default: out/run/PROBLEM/GENERATOR).")
    @Nullable
    Path out;

    @CommandLine.Option(
            names = "--elastic-reactions",
            description = "Give the generator the elastic reactions in place of redundant supports, as compare does.")
    boolean elasticReactions;

    @Mixin
    GeneratorOptions generators;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        List<Generator> known = generators.known();
        Generator generator = Plugins.named(name, known);
        Problem problem = Problems.read(file, console);
        OptionAssignments.checkNames(file, problem, known, console);
        OptionAssignments settings = generators.assign(List.of(generator), known, Map.of(file, problem));
        Path path = out != null ? out : Path.of("out", "run", new FileNames().claim(problem.name()), generator.name());
        try (OutputFolder folder = console.output(path)) {
            folder.protect(file);
            Outcome<Model> outcome;
            try (ProgressLine progress = console.progress(1)) {
                Map<String, String> overrides = settings.of(generator);
                Progress listener = progress.start(generator.name());
                outcome = elasticReactions
                        ? GuardedRun.propose(generator, problem, overrides, generators.timeLimit(), listener)
                        : GuardedRun.generate(generator, problem, overrides, generators.timeLimit(), listener);
            }
            if (outcome.value().isPresent()) {
                SingleModelOutput.publish(outcome.value().get(), folder, console);
            } else {
                console.notice(generator.name() + ": " + outcome.reason());
                if (outcome.status() != Status.INVALID) {
                    SingleModelOutput.publishFailure(outcome.reason(), folder);
                }
            }
            return outcome.status().exit();
        }
    }
}

package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.report.AssessmentFiles;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityOptions;
import stt.common.design.Assessment;
import stt.common.design.Assessor;
import stt.common.generator.Progress;
import stt.common.problem.Problem;

/** {@code stt assess}. */
@Command(
        name = "assess",
        description = "Find the greatest load that a problem's existing steel carries under its code.")
final class AssessCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = Problems.HELP)
    Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results (default: out/assess/PROBLEM).")
    @Nullable
    Path out;

    @Mixin
    CapacityChoices choices;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        CapacityOptions options = choices.options();
        Duration patience = limit.duration();
        Problem problem = Problems.read(file, console);
        try (OutputFolder folder =
                console.output(out != null ? out : Path.of("out", "assess", new FileNames().claim(problem.name())))) {
            folder.protect(file);
            Outcome<Assessment> truss;
            Outcome<Capacity> field;
            try (ProgressLine progress = console.progress(1)) {
                Progress listener = progress.start("assess");
                truss = GuardedRun.call(
                        patience,
                        () -> Assessor.assess(problem, (stage, share) -> listener.report(stage, 0.8 * share)));
                if (truss.status().exit() == ExitStatus.BAD_INPUT) {
                    console.notice(truss.reason());
                    return ExitStatus.BAD_INPUT;
                }
                field = GuardedRun.call(
                        patience,
                        () -> Capacity.of(
                                problem,
                                problem.existing().orElseThrow(),
                                options,
                                (stage, share) -> listener.report(stage, 0.8 + 0.2 * share)));
            }
            AssessmentFiles files = AssessmentFiles.write(folder, problem, truss, field);
            folder.write("index.html", files.page(console.command()));
            folder.commit();
            files.warnings().forEach(warning -> console.notice("warning: " + warning));
            console.print(files.text());
            console.notice("wrote " + folder.resolve("index.html"));
            return field.status() == Status.CRASHED
                    ? ExitStatus.BUG
                    : truss.status().exit();
        }
    }
}

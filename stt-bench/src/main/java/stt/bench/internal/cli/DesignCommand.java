package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.ScheduleTable;
import stt.bench.internal.output.Texts;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.report.CapacityFiles;
import stt.bench.internal.report.DesignFiles;
import stt.bench.internal.report.DesignTables;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.DetailedDesign;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.common.design.DesignOptions;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** {@code stt design}. */
@Command(
        name = "design",
        description = "Turn a truss into a design that passes its code, with its bars and its capacity.")
final class DesignCommand implements Callable<Integer> {
    @Mixin
    TrussInput input;

    @Mixin
    DesignChoices choices;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results (default: out/design/PROBLEM).")
    @Nullable
    Path out;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        DesignOptions options = choices.options();
        Duration patience = limit.duration();
        TrussInput.Read read = input.read(console);
        Problem problem = read.problem();
        try (OutputFolder folder =
                console.output(out != null ? out : Path.of("out", "design", new FileNames().claim(problem.name())))) {
            boolean keepForces = read.hasBalancedForces();
            if (!keepForces && !read.truss().forces().isEmpty()) {
                console.notice("the truss's own forces do not balance this problem's loads, so it is solved again");
            }
            Model proposal = read.model(keepForces, folder, console);
            DesignRun run;
            try (ProgressLine progress = console.progress(1)) {
                run = DesignRun.of(proposal, options, patience, progress.start("design"));
            }
            Outcome<DetailedDesign> outcome = run.design();
            if (outcome.value().isEmpty()) {
                console.notice(outcome.reason());
                SingleModelOutput.publishFailure(outcome.reason(), folder);
                return outcome.status().exit();
            }
            publish(run, outcome.value().get(), folder);
            return run.status() == Status.CRASHED
                    ? ExitStatus.BUG
                    : run.passes() ? ExitStatus.DONE : ExitStatus.DESIGN_FAILS;
        }
    }

    private void publish(DesignRun run, DetailedDesign design, OutputFolder folder) {
        Model model = design.model();
        DesignFiles files = DesignFiles.write(folder, "", design)
                .draw(new TrussFigures(
                        model.problem(), List.of(design.result().proposal().forces(), model.forces())));
        run.capacity().ifPresent(files::add);
        run.shortfall().ifPresent(files.modelFiles()::warn);
        folder.write("index.html", files.page(console.command()));
        folder.commit();
        files.modelFiles().warnings().forEach(warning -> console.notice("warning: " + warning));
        console.print(SingleModelOutput.metrics(model).text() + "\n");
        console.print(DesignTables.worst(model.design()).text() + "\n");
        console.print(ScheduleTable.of(design.schedule())
                        .columns(0, 1, 2, 6, 10, 4, 5, 3)
                        .text() + "\n");
        run.capacity()
                .ifPresent(
                        capacity -> console.print(CapacityFiles.table(capacity).text() + "\n"));
        (design.passes() ? List.of(design.verdict()) : files.failure())
                .forEach(line -> console.print(Texts.oneLine(line) + "\n"));
        console.notice("wrote " + folder.resolve("index.html"));
    }
}

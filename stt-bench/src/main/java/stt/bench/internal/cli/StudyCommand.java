package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.bench.internal.study.RunKeys;
import stt.bench.internal.study.RunStore;
import stt.bench.internal.study.Shard;
import stt.bench.internal.study.Study;
import stt.bench.internal.study.StudyFile;
import stt.bench.internal.study.StudyReport;
import stt.bench.internal.study.StudyResults;
import stt.bench.internal.study.StudyRunner;
import stt.common.InvalidInputException;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.problem.Problem;

/** {@code stt study}. */
@Command(name = "study", description = "Sweep problems, generators and their parameters. Run it again to resume.")
final class StudyCommand implements Callable<Integer> {
    /** A terminal shows no more rows than this. */
    private static final int ROWS_PRINTED = 100;

    @Parameters(index = "0", paramLabel = "STUDY", description = "A study file; see docs/studies.md.")
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/study/NAME).")
    @Nullable
    Path out;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Make only the K-th of N parts, from 1. A run without it then gathers them.")
    @Nullable
    String shard;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: one for each core).")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--retry", description = "Make the failed runs again.")
    boolean retry;

    @Option(names = "--design", description = "Design every model and find its capacity, whatever the file says.")
    boolean design;

    @Mixin
    DesignChoices choices;

    @Mixin
    Plugins plugins;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    private final List<Path> inputs = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        if (jobs < 1) {
            throw new InvalidInputException("--jobs must be at least 1, but is " + jobs);
        }
        Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
        List<Generator> known = plugins.generators();
        inputs.add(file);
        Study given = StudyFile.read(file, known, path -> problem(path, known), console::notice);
        Study study = design || choices.isGiven()
                ? given.designed(choices.over(given.design().orElse(DesignOptions.DEFAULT)))
                : given;
        boolean limitIsGiven = console.spec().commandLine().getParseResult().hasMatchedOption("--time-limit");
        Duration each = study.timeLimit().filter(own -> !limitIsGiven).orElseGet(limit::duration);
        Path path = out != null ? out : Path.of("out", "study", new FileNames().claim(study.name()));
        RunStore store = new RunStore(path, console::notice);
        // Taken before the first run, so that a busy folder is refused at once. Shards share it, and write no report.
        try (OutputFolder folder = shard == null ? console.output(path) : null) {
            StudyRunner runner = new StudyRunner(study, share, new RunKeys(plugins.paths()), store, each, retry);
            console.notice(
                    runner.pending() + " runs to make, " + runner.statuses().size() + " already finished");
            run(runner, path);
            if (folder != null) {
                publish(runner.results(), folder, path);
            } else {
                console.print("Shard " + shard + " is finished. Run the study without --shard to gather "
                        + path.resolve("results.csv") + "\n");
            }
            return status(runner);
        }
    }

    private int status(StudyRunner runner) {
        long failed =
                runner.statuses().stream().filter(status -> status != Status.OK).count();
        if (failed > 0) {
            console.notice(failed + " of " + runner.statuses().size()
                    + " runs failed; their rows give the reasons, and --retry makes them again");
        }
        return ExitStatus.of(runner.statuses());
    }

    private Problem problem(Path path, List<Generator> known) {
        Problem problem = Problems.read(path, console);
        OptionAssignments.checkNames(path, problem, known, console);
        inputs.add(path);
        return problem;
    }

    private void run(StudyRunner runner, Path path) throws InterruptedException {
        Thread farewell = new Thread(() -> console.notice(
                "interrupted: the finished runs are kept in " + path + ", and the same command resumes"));
        Runtime.getRuntime().addShutdownHook(farewell);
        try (ProgressLine progress = console.progress(runner.pending())) {
            runner.run(jobs, progress::start, progress::finish);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(farewell);
            } catch (IllegalStateException shuttingDown) {
                farewell.join();
            }
        }
    }

    private void publish(StudyResults results, OutputFolder folder, Path path) {
        inputs.forEach(folder::protect);
        StudyReport.write(results, folder, console.command());
        folder.commit();
        console.print(results.brief(ROWS_PRINTED).text());
        if (results.size() > ROWS_PRINTED) {
            console.print("and " + (results.size() - ROWS_PRINTED) + " more rows\n");
        }
        console.print("\nTable:  " + path.resolve("results.csv") + "\nReport: " + path.resolve("index.html") + "\n");
    }
}

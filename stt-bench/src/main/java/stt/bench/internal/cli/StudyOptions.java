package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.bench.internal.study.RunKeys;
import stt.bench.internal.study.RunStore;
import stt.bench.internal.study.Shard;
import stt.bench.internal.study.Study;
import stt.bench.internal.study.StudyResults;
import stt.bench.internal.study.StudyRunner;
import stt.common.InvalidInputException;

/** What {@code study} and {@code suite} share, as a picocli mixin: their options, and how they run, resume and shard. */
final class StudyOptions {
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

    @Mixin
    FigureOptions figures;

    /** Throws {@link InvalidInputException} if an option is wrong. */
    Shard share() {
        if (jobs < 1) {
            throw new InvalidInputException("--jobs must be at least 1, but is " + jobs);
        }
        return shard == null ? Shard.WHOLE : Shard.parse(shard);
    }

    /**
     * Makes the runs that the folder lacks, and returns the exit status.
     *
     * @param publish writes the report and commits the folder, unless this is a shard
     */
    int run(
            Study study,
            Path path,
            Duration limit,
            Plugins plugins,
            Console console,
            BiConsumer<StudyResults, OutputFolder> publish)
            throws InterruptedException {
        Shard share = share();
        RunStore store = new RunStore(path, console::notice);
        // Taken before the first run, so that a busy folder is refused at once. Shards share it, and write no report.
        try (OutputFolder folder = shard == null ? console.output(path, figures.choice()) : null) {
            StudyRunner runner = new StudyRunner(study, share, new RunKeys(plugins.paths()), store, limit, retry);
            console.notice(
                    runner.pending() + " runs to make, " + runner.statuses().size() + " already finished");
            run(runner, path, console);
            if (folder != null) {
                publish.accept(runner.results(), folder);
                console.print(
                        "\nTable:  " + path.resolve("results.csv") + "\nReport: " + path.resolve("index.html") + "\n");
            } else {
                console.print("Shard " + shard + " is finished. Run the "
                        + console.spec().name() + " without --shard to gather " + path.resolve("results.csv") + "\n");
            }
            long failed = runner.statuses().stream()
                    .filter(status -> status != Status.OK)
                    .count();
            if (failed > 0) {
                console.notice(failed + " of " + runner.statuses().size()
                        + " runs failed; their rows give the reasons, and --retry makes them again");
            }
            return runner.exitStatus();
        }
    }

    private void run(StudyRunner runner, Path path, Console console) throws InterruptedException {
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
}

package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.reproduce.Paper;
import stt.bench.internal.reproduce.Papers;
import stt.bench.internal.reproduce.Reproduction;
import stt.bench.internal.reproduce.ReproductionReport;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.ProgressLine;
import stt.common.design.DesignOptions;
import stt.common.generator.Progress;
import stt.common.model.Model;

/** {@code stt reproduce}. */
@Command(name = "reproduce", description = "Recompute the tables and figures of the papers.")
final class ReproduceCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "PAPER",
            completionCandidates = PaperNames.class,
            description = "One of ${COMPLETION-CANDIDATES}, or a folder like theirs (default: all of them).")
    @Nullable
    Path paper;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/reproduce).")
    @Nullable
    Path out;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        List<Path> wanted =
                paper == null ? Papers.names().stream().map(Path::of).toList() : List.of(paper);
        List<Paper> papers = wanted.stream()
                .map(word -> Papers.read(word, Problems::bundled))
                .toList();
        try (OutputFolder folder = console.output(out != null ? out : Path.of("out", "reproduce"))) {
            List<Reproduction> all;
            try (ProgressLine progress =
                    console.progress(papers.stream().mapToInt(Paper::steps).sum())) {
                all = papers.stream()
                        .map(each -> Reproduction.of(each, folder, new Guarded(limit.duration(), progress)))
                        .toList();
            }
            ReproductionReport report = new ReproductionReport(all);
            folder.write("reproduction.csv", report.values().csv());
            folder.write("index.html", report.html(console.command()));
            folder.commit();
            console.print(report.text());
            report.failures().forEach(console::notice);
            console.notice("wrote " + folder.resolve("index.html"));
            return report.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.BUG;
        }
    }

    private record Guarded(Duration limit, ProgressLine progress) implements Reproduction.Runner {
        @Override
        public Outcome<Model> run(String name, Function<Progress, Model> work) {
            Progress listener = progress.start(name);
            Outcome<Model> outcome = GuardedRun.call(limit, () -> work.apply(listener));
            progress.finish(name, outcome);
            return outcome;
        }

        @Override
        public DesignRun design(String name, Model proposal) {
            DesignRun design = DesignRun.of(proposal, DesignOptions.DEFAULT, limit, progress.start(name));
            progress.finish(name, design.verdict());
            return design;
        }
    }

    static final class PaperNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Papers.names().iterator();
        }
    }
}

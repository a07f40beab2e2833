package stt.bench.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import stt.bench.internal.external.HandMadeTruss;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.report.DesignFiles;
import stt.bench.internal.report.ModelFiles;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Parallel;
import stt.bench.internal.run.ProgressLine;
import stt.bench.internal.run.Status;
import stt.bench.internal.run.Variations;
import stt.common.InvalidInputException;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** Runs each of some generators on each of some problems, and writes every file of {@code stt compare}. */
public final class Comparison {
    private final OutputFolder folder;
    private final Protocol protocol;
    private final Function<Generator, Map<String, String>> overrides;

    /** Takes the folder to write to, the manner of running, and the options to set for each generator. */
    public Comparison(OutputFolder folder, Protocol protocol, Function<Generator, Map<String, String>> overrides) {
        this.folder = folder;
        this.protocol = protocol;
        this.overrides = overrides;
    }

    /** Runs everything and commits the folder. A run that fails costs only its own row. */
    public Result run(List<Problem> problems, List<Generator> generators, ProgressLine progress, String command) {
        FileNames folders = new FileNames(
                "index.html",
                "summary.csv",
                "summary.md",
                "summary.tex",
                "designs.md",
                "designs.tex",
                "sensitivity.csv",
                "corbel-formulas.csv");
        List<ComparedProblem> subjects = ComparedProblem.of(problems, folders);
        List<Supplier<ComparedRun>> tasks = new ArrayList<>();
        subjects.forEach(
                subject -> generators.forEach(generator -> tasks.add(() -> make(subject, generator, progress))));
        List<ComparedRun> runs = Parallel.map(tasks, protocol.jobs(), Supplier::get).stream()
                .map(run -> retimed(run, progress))
                .toList();
        if (protocol.sensitivity()) {
            runs = Parallel.map(runs, protocol.jobs(), run -> varied(run, progress));
        }
        Summary summary = new Summary(runs, protocol);
        List<ProblemChapter> chapters = ProblemChapter.draw(folder, runs, protocol.jobs());
        List<Runnable> writing = new ArrayList<>();
        writing.add(() -> folder.write("index.html", ComparisonPage.of(summary, chapters, protocol, command)));
        chapters.forEach(chapter -> writing.addAll(chapter.linkedFigures()));
        writing.add(() -> summary.writeTo(folder));
        Parallel.run(writing, protocol.jobs());
        folder.commit();
        return new Result(
                summary.text(),
                runs.stream()
                        .mapToInt(run ->
                                run.warnings().size() + run.designWarnings().size())
                        .sum(),
                ExitStatus.of(runs.stream()
                        .map(run -> run.design()
                                .map(DesignRun::status)
                                .orElse(run.outcome().status()))
                        .toList()));
    }

    private ComparedRun make(ComparedProblem subject, Generator generator, ProgressLine progress) {
        String name = subject.label() + ", " + generator.name();
        Outcome<Model> outcome = generate(subject.problem(), generator, name, progress);
        String prefix = subject.folder() + "/" + generator.name() + "/";
        if (outcome.value().isEmpty()) {
            folder.write(prefix + "failure.txt", outcome.reason() + "\n");
        }
        Optional<ModelFiles> files = outcome.value().map(model -> ModelFiles.write(folder, prefix, model));
        Optional<DesignRun> design = design(outcome, name, progress);
        design.filter(run -> run.design().value().isEmpty())
                .ifPresent(run -> folder.write(prefix + "design/failure.txt", run.reason() + "\n"));
        Optional<DesignFiles> designFiles = design.flatMap(run -> run.design().value())
                .map(found -> DesignFiles.write(folder, prefix + "design/", found));
        design.flatMap(DesignRun::capacity)
                .ifPresent(capacity -> designFiles.orElseThrow().add(capacity));
        return new ComparedRun(subject, generator, outcome, files, design, designFiles, List.of());
    }

    private Outcome<Model> generate(Problem problem, Generator generator, String name, ProgressLine progress) {
        Progress listener = progress.start(name);
        Outcome<Model> outcome = generator instanceof HandMadeTruss drawn
                ? GuardedRun.call(protocol.limit(), () -> drawn.model(problem))
                : GuardedRun.propose(generator, problem, overrides.apply(generator), protocol.limit(), listener);
        progress.finish(name, outcome);
        return outcome;
    }

    private Optional<DesignRun> design(Outcome<Model> proposal, String run, ProgressLine progress) {
        String name = run + ", design";
        return protocol.design().flatMap(options -> {
            Optional<DesignRun> design =
                    proposal.value().map(model -> DesignRun.of(model, options, protocol.limit(), progress.start(name)));
            progress.finish(name, design.map(DesignRun::verdict).orElse(""));
            return design;
        });
    }

    /** With its variants. A change that makes the problem invalid, as when a pad would overhang, is kept as a gap. */
    private ComparedRun varied(ComparedRun run, ProgressLine progress) {
        List<Sensitivity.Variant> variants = new ArrayList<>();
        for (Variations.Change change : Variations.of(run.subject().problem())) {
            String name = run.name() + ", " + change.label();
            Outcome<Model> outcome;
            try {
                outcome = generate(change.problem().get(), run.generator(), name, progress);
            } catch (InvalidInputException impossible) {
                outcome = new Outcome<>(Status.INVALID, Optional.empty(), String.join("; ", impossible.faults()), 0, 0);
                progress.finish(name, outcome);
            }
            variants.add(Sensitivity.Variant.of(change.label(), outcome, design(outcome, name, progress)));
        }
        return run.with(run.outcome(), variants);
    }

    /** With the median times of further runs, made while nothing else runs. */
    private ComparedRun retimed(ComparedRun run, ProgressLine progress) {
        Outcome<Model> first = run.outcome();
        List<Outcome<Model>> again = new ArrayList<>();
        for (int round = 1; round <= protocol.repeats(); round++) {
            if (first.status() == Status.OK) {
                again.add(
                        generate(run.subject().problem(), run.generator(), run.name() + ", timing " + round, progress));
            } else {
                progress.finish(run.name(), "");
            }
        }
        if (again.isEmpty()) {
            return run;
        }
        if (again.stream().anyMatch(outcome -> !outcome.value()
                .map(ModelFile::toJson)
                .equals(first.value().map(ModelFile::toJson)))) {
            run.files()
                    .orElseThrow()
                    .warn("a repeated run did not give the same model, so the times are not those of this one");
        }
        Outcome<Model> timed = new Outcome<>(
                first.status(),
                first.value(),
                "",
                median(again, Outcome::cpuSeconds),
                median(again, Outcome::wallSeconds));
        return run.with(timed, List.of());
    }

    private static double median(List<Outcome<Model>> outcomes, ToDoubleFunction<Outcome<Model>> time) {
        double[] times = outcomes.stream().mapToDouble(time).sorted().toArray();
        return (times[times.length / 2] + times[(times.length - 1) / 2]) / 2;
    }

    /**
     * How the runs are made.
     *
     * @param jobs how many go at once
     * @param repeats how many more times each is made, alone, for its times
     * @param design how each model is designed; empty if it is not
     * @param sensitivity whether each is made again on slightly different inputs
     */
    public record Protocol(Duration limit, int jobs, int repeats, Optional<DesignOptions> design, boolean sensitivity) {
        /** The steps that the progress line counts for one generator on one problem. */
        public int steps() {
            return repeats + (design.isPresent() ? 2 : 1) * (sensitivity ? 1 + Variations.COUNT : 1);
        }
    }

    /** The tables for the terminal, the number of warnings in the report, and the exit status. */
    public record Result(String text, int warnings, int exitStatus) {}
}

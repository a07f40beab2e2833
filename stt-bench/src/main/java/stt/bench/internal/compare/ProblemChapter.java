package stt.bench.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.plot.Charts;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.report.DesignFiles;
import stt.bench.internal.report.ModelFiles;
import stt.bench.internal.report.ModelSections;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Parallel;
import stt.common.problem.Problem;

/** The figures that need all the runs on one problem, since they share their scales, and its chapter of the report. */
final class ProblemChapter {
    /** The side-by-side figure starts a new row rather than grow wider than this. */
    private static final int WIDEST_ROW = 2700;

    private final OutputFolder folder;
    private final ComparedProblem subject;
    private final List<ComparedRun> runs;
    private final List<ModelFiles> models;
    private final List<DesignFiles> designs;
    private final Map<String, PageFigure> charts = new ConcurrentHashMap<>();

    private ProblemChapter(OutputFolder folder, List<ComparedRun> runs) {
        this.folder = folder;
        this.subject = runs.get(0).subject();
        this.runs = runs;
        this.models = runs.stream().flatMap(run -> run.files().stream()).toList();
        this.designs = runs.stream().flatMap(run -> run.designFiles().stream()).toList();
    }

    /** Writes the figures that the page shows, for every problem. There are none without a model or a font. */
    static List<ProblemChapter> draw(OutputFolder folder, List<ComparedRun> runs, int jobs) {
        List<ProblemChapter> chapters = runs.stream()
                .collect(Collectors.groupingBy(run -> run.subject().folder(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofOne -> new ProblemChapter(folder, ofOne))
                .toList();
        Parallel.run(
                chapters.stream()
                        .filter(ProblemChapter::hasFigures)
                        .flatMap(ProblemChapter::shownFigures)
                        .toList(),
                jobs);
        return chapters;
    }

    Problem problem() {
        return subject.problem();
    }

    private boolean hasFigures() {
        return !models.isEmpty() && PageFigure.areDrawn(folder);
    }

    private Stream<Runnable> shownFigures() {
        TrussFigures figures = new TrussFigures(
                problem(),
                Stream.concat(models.stream(), designs.stream().map(DesignFiles::modelFiles))
                        .map(files -> files.model().forces())
                        .toList());
        List<Runnable> tasks = new ArrayList<>();
        designs.forEach(files -> tasks.add(() -> files.draw(figures)));
        models.forEach(files -> tasks.add(() -> files.drawForces(figures)));
        Measures.shown(Measure.Prominence.CHART).forEach(measure -> tasks.add(() -> chart(measure)));
        return tasks.stream();
    }

    /** Tasks that write the figures side by side. The page only links to these, so it need not wait for them. */
    List<Runnable> linkedFigures() {
        List<Runnable> tasks = new ArrayList<>();
        if (hasFigures()) {
            if (!designs.isEmpty()) {
                tasks.add(() -> abreast(this::stages).writeTo(folder, subject.folder() + "/stages"));
            }
            tasks.add(() -> abreast(run -> List.of(proposal(run))).writeTo(folder, subject.folder() + "/comparison"));
        }
        return tasks;
    }

    private static Figure proposal(ComparedRun run) {
        return run.files().orElseThrow().forces().get(0).figure();
    }

    /** Proposal, design and bars. */
    private List<Figure> stages(ComparedRun run) {
        return run.designFiles()
                .map(files -> List.of(
                        proposal(run),
                        files.modelFiles().forces().get(0).figure(),
                        files.bars().get(0).figure()))
                .orElseGet(() -> List.of(
                        proposal(run),
                        Figure.failure("No design: "
                                + run.design().map(DesignRun::reason).orElse("")),
                        Figure.failure("No bars")));
    }

    /** A column of figures for each run that has a model. */
    private Figure abreast(Function<ComparedRun, List<Figure>> column) {
        List<List<Figure>> columns =
                runs.stream().filter(run -> run.files().isPresent()).map(column).toList();
        int abreast = Math.max(1, WIDEST_ROW / columns.get(0).get(0).width());
        List<List<Figure>> rows = new ArrayList<>();
        for (int first = 0; first < columns.size(); first += abreast) {
            List<List<Figure>> some = columns.subList(first, Math.min(columns.size(), first + abreast));
            IntStream.range(0, some.get(0).size())
                    .forEach(row -> rows.add(
                            some.stream().map(figures -> figures.get(row)).toList()));
        }
        return Figure.aligned(subject.label(), rows);
    }

    private void chart(Measure measure) {
        List<Charts.Bar> bars = runs.stream()
                .filter(run -> run.files().isPresent() && run.has(measure))
                .map(run -> new Charts.Bar(
                        run.generator().name(),
                        run.value(measure),
                        run.spread(measure).getMin(),
                        run.spread(measure).getMax(),
                        !run.passes(measure)))
                .toList();
        if (!bars.isEmpty()) {
            String file = subject.folder() + "/chart-" + measure.key().replace('.', '-');
            charts.put(measure.key(), PageFigure.write(folder, file, Charts.bars(measure.shortHeading(), bars), ""));
        }
    }

    void addTo(Page page) {
        page.section(subject.label()).paragraph(ModelSections.describe(problem()));
        page.failures(runs.stream()
                .filter(run -> run.files().isEmpty())
                .map(run -> run.generator().name() + " gave no model: "
                        + run.outcome().reason())
                .toList());
        if (runs.stream().anyMatch(run -> run.design().isPresent())) {
            addDesigns(page.heading("Designs"));
            page.heading("Proposals");
        }
        ModelSections.forces(page, models);
        links(page, "comparison");
        page.warnings(grouped(ComparedRun::warnings)).figures(charts(Measures.ofProposals(Measure.Prominence.CHART)));
        CorbelBaseline.addTo(page, subject, runs);
        if (!models.isEmpty()) {
            page.heading("Check of the proposals");
            ModelSections.design(page, models);
        }
        for (ComparedRun run : runs) {
            run.files().ifPresent(files -> {
                page.heading("How " + run.generator().name() + " got there")
                        .paragraph(run.generator().description());
                ModelSections.details(page, files);
            });
        }
    }

    private void addDesigns(Page page) {
        page.failures(grouped(ProblemChapter::designFailure));
        if (designs.isEmpty()) {
            return;
        }
        page.figures(designs.stream().flatMap(files -> files.changes().stream()).toList());
        page.figures(designs.stream().flatMap(files -> files.bars().stream()).toList());
        links(page, "stages");
        page.warnings(grouped(ComparedRun::designWarnings))
                .figures(charts(Measures.ofDesigns(Measure.Prominence.CHART)));
        List<ModelFiles> designed =
                designs.stream().map(DesignFiles::modelFiles).toList();
        page.folded("Forces and check of the designs", part -> {
            ModelSections.forces(part, designed);
            ModelSections.design(part, designed);
        });
        for (DesignFiles files : designs) {
            page.folded(files.design().model().generator() + ": bar schedule and files", files::addSchedule);
        }
        for (DesignFiles files : designs) {
            files.capacity()
                    .ifPresent(capacity ->
                            page.folded(files.design().model().generator() + ": capacity", capacity::addTo));
        }
    }

    private static List<String> designFailure(ComparedRun run) {
        return run.design().stream()
                .flatMap(design -> run.designFiles()
                        .map(files -> Stream.concat(files.failure().stream(), design.shortfall().stream()))
                        .orElse(Stream.of(design.reason())))
                .toList();
    }

    private void links(Page page, String figure) {
        if (hasFigures()) {
            String file = subject.folder() + "/" + figure;
            page.files(List.of(file + ".png", file + ".svg", file + ".pdf"));
        }
    }

    private List<PageFigure> charts(List<Measure> measures) {
        return measures.stream()
                .flatMap(measure -> Stream.ofNullable(charts.get(measure.key())))
                .toList();
    }

    /** Each line once, after the names of the generators that it concerns. */
    private List<String> grouped(Function<ComparedRun, List<String>> lines) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        runs.forEach(run -> lines.apply(run).forEach(line -> names.computeIfAbsent(line, text -> new ArrayList<>())
                .add(run.generator().name())));
        return names.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
                .toList();
    }
}

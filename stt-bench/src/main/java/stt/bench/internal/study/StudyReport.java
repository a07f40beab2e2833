package stt.bench.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.FigureChoice;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Status;
import stt.bench.internal.study.StudyResults.Row;
import stt.common.Version;

/** Writes a finished study: its tables, a chart of every figure against every axis, and the page that shows them. */
public final class StudyReport {
    /** These bounds keep the page quick to make and to open. The CSV files always hold everything. */
    private static final int MOST_CHARTS_OF_A_METRIC = 48;

    private static final int MOST_CHARTS_OF_A_DETAIL = 12;
    private static final int MOST_ROWS = 2000;
    private static final int MOST_REMARKS = 50;

    private final StudyResults results;
    private final OutputFolder folder;
    private final Page page;
    private final FileNames names = new FileNames();

    private StudyReport(StudyResults results, OutputFolder folder) {
        this.results = results;
        this.folder = folder;
        this.page = new Page(results.study().name());
    }

    /** Stages the files; the caller commits them. The command is the one that repeats the study. */
    public static void write(StudyResults results, OutputFolder folder, String command) {
        folder.write("results.csv", results.full().csv());
        folder.write("timings.csv", results.timings().csv());
        folder.write("results.tex", results.brief(MOST_ROWS).latex());
        if (results.study().isVaried()) {
            folder.write("sensitivity.csv", results.sensitivity().csv());
        }
        StudyReport report = new StudyReport(results, folder);
        report.summary();
        if (folder.figures().extent() != FigureChoice.Extent.NONE) {
            report.charts();
        }
        if (PageFigure.areDrawn(folder)) {
            StudyGallery.addTo(report.page, results.rows(), folder);
        }
        report.runs();
        report.page
                .section("To repeat it")
                .paragraph("With stt " + Version.current() + ":")
                .code(command)
                .code(results.study().text());
        folder.write("index.html", report.page.html());
    }

    private void summary() {
        long models = results.rows().stream().filter(Row::isOk).count();
        page.paragraph(models + " of " + results.size() + " runs gave an admissible model. One judge measured them all."
                + " A model that fails its code is still in equilibrium; the charts mark it in red.");
        page.failures(remarks(results.rows().stream()
                .filter(row -> !row.isOk())
                .map(row -> row.run().label() + ": " + row.result().status().key() + ": "
                        + row.result().reason())));
        if (results.study().design().isPresent()) {
            long passing = results.rows().stream()
                    .filter(row -> row.result().passes(Measures.TOTAL_STEEL))
                    .count();
            page.paragraph(
                    "Each model was designed, and " + passing + " of the " + models + " designs pass their code.");
            page.failures(remarks(results.rows().stream()
                    .filter(row -> !row.design(RunRecord.DesignRecord::reason).isEmpty())
                    .map(row -> row.run().label() + ": " + row.design(RunRecord.DesignRecord::reason))));
        }
        page.files(List.of("results.csv", "timings.csv", "results.tex"));
        if (results.study().isVaried()) {
            page.paragraph(
                            "Each run was made again on a finer and a coarser mesh, and with its loads moved slightly to either side."
                                    + " A black line on a chart shows the spread, and a difference within it means nothing.")
                    .files(List.of("sensitivity.csv"));
        }
    }

    private void charts() {
        page.section("Charts");
        if (!Fonts.available()) {
            page.warnings(List.of(Fonts.ADVICE));
            return;
        }
        List<ChartedRuns> slices = slices();
        List<Measure> figures = Stream.of(
                        Measures.shown(Measure.Prominence.STUDY),
                        List.of(Measures.WALL_TIME),
                        Measures.ofDesigns(Measure.Prominence.PRINT),
                        results.measures())
                .flatMap(List::stream)
                .distinct()
                .filter(measure -> folder.figures().takesAll() || measure.prominence() == Measure.Prominence.CHART)
                .filter(measure -> slices.stream().anyMatch(slice -> slice.shows(measure)))
                .toList();
        if (figures.isEmpty()) {
            page.paragraph("There is no model to chart.");
            return;
        }
        page.choice("Metric", figures.stream().map(Measure::heading).toList(), (content, index) -> {
            Measure measure = figures.get(index);
            int room = measure.stage() == Measure.Stage.DETAIL ? MOST_CHARTS_OF_A_DETAIL : MOST_CHARTS_OF_A_METRIC;

            List<ChartedRuns> showing =
                    slices.stream().filter(slice -> slice.shows(measure)).toList();
            content.paragraph(measure.definition());
            content.figures(showing.stream()
                    .limit(room)
                    .map(slice -> plate(slice, measure))
                    .toList());
            if (showing.size() > room) {
                content.paragraph("These are the first " + room + " of " + showing.size()
                        + " charts; results.csv has the values of all.");
            }
        });
    }

    private PageFigure plate(ChartedRuns slice, Measure measure) {
        String name = measure.stage() == Measure.Stage.DETAIL ? measure.shortHeading() : measure.key();
        return PageFigure.write(
                folder, "charts/" + names.claim(name + "-" + slice.name()), slice.chart(measure), slice.caption());
    }

    private List<ChartedRuns> slices() {
        Map<String, List<Row>> problems = results.rows().stream()
                .collect(
                        Collectors.groupingBy(row -> row.run().problemName(), LinkedHashMap::new, Collectors.toList()));
        List<SweptParameter> axes = results.study().axes();
        List<ChartedRuns> slices = new ArrayList<>();
        for (List<Row> rows : problems.values()) {
            axes.forEach(axis -> slices.add(new ChartedRuns(rows, Optional.of(axis), axes)));
            if (axes.stream().noneMatch(axis -> rows.stream()
                    .allMatch(row -> row.run().point().containsKey(axis)))) {
                slices.add(new ChartedRuns(rows, Optional.empty(), axes));
            }
        }
        return slices;
    }

    private void runs() {
        Table table = results.brief(MOST_ROWS);
        Map<String, Measure> limited = Measures.shown(Measure.Prominence.STUDY).stream()
                .collect(Collectors.toMap(Measure::shortHeading, measure -> measure, (first, same) -> first));
        Map<String, String> good =
                Map.of("status", Status.OK.key(), "Design", DesignRun.PASSES, "Proposal", DesignRun.PASSES);
        page.section("Runs");
        if (results.size() > MOST_ROWS) {
            page.paragraph("The first " + MOST_ROWS + " runs; results.csv has all.");
        }
        page.table(table, (row, column) -> {
            String header = table.headers().get(column);
            Object cell = table.rows().get(row).get(column);
            Measure measure = limited.get(header);
            boolean bad = (measure != null && cell instanceof Number value)
                    ? measure.failure().test(value.doubleValue())
                    : good.containsKey(header) && !cell.equals(good.get(header));
            return bad ? Page.Emphasis.BAD : Page.Emphasis.NONE;
        });
        List<String> warnings = remarks(results.rows().stream().flatMap(row -> row.result().warnings().stream()
                .map(warning -> row.run().label() + ": " + warning)));
        if (!warnings.isEmpty()) {
            page.folded("Warnings", content -> content.warnings(warnings));
        }
    }

    private static List<String> remarks(Stream<String> lines) {
        List<String> shown = lines.limit(MOST_REMARKS + 1).collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() > MOST_REMARKS) {
            shown.set(MOST_REMARKS, "and more, which results.csv lists");
        }
        return shown;
    }
}

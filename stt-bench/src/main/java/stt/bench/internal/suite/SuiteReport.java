package stt.bench.internal.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.output.Texts;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.statistics.Ranking;
import stt.bench.internal.study.StudyGallery;
import stt.bench.internal.study.StudyResults;
import stt.bench.internal.study.StudyResults.Row;
import stt.common.Numbers;
import stt.common.Version;

/** Writes a finished suite: its tables, and a page that opens with which method is best at what, and how sure that is. */
public final class SuiteReport {
    private final Suite suite;
    private final StudyResults results;
    private final Scores scores;
    private final SuiteTables tables;
    private final SuiteFigures figures;

    public SuiteReport(Suite suite, StudyResults results) {
        this.suite = suite;
        this.results = results;
        this.scores = new Scores(results);
        this.tables = new SuiteTables(scores);
        this.figures = new SuiteFigures(scores);
    }

    /** For the terminal. */
    public String text() {
        return Stream.of(
                                Stream.of(suite.title() + ": " + scope(), ""),
                                cautions().stream(),
                                findings().stream(),
                                Stream.of("", "Mean ranks:"))
                        .flatMap(lines -> lines)
                        .map(line -> Texts.oneLine(line) + "\n")
                        .collect(Collectors.joining())
                + tables.meanRanks().text() + "\n" + tables.methods().text();
    }

    /** Stages the files; the caller commits them. The command is the one that repeats the suite. */
    public void writeTo(OutputFolder folder, String command) {
        StudyResults ranked = results.only(scores.rows());
        folder.write("results.csv", ranked.full().csv());
        folder.write("timings.csv", ranked.timings().csv());
        folder.write("ranks.csv", tables.ranks().csv());
        folder.write("ranking.csv", tables.ranking().csv());
        folder.write("pairs.csv", tables.pairs().csv());
        folder.write("yardstick.csv", results.only(yardsticks().toList()).full().csv());
        folder.write("ranking.tex", tables.meanRanks().latex());
        folder.write("methods.tex", tables.methods().latex());

        Page page = new Page(suite.title());
        answer(page, folder);
        scores.rankings().forEach((measure, ranking) -> measure(page, folder, measure, ranking));
        if (PageFigure.areDrawn(folder) && folder.figures().takesAll()) {
            StudyGallery.addTo(page, scores.rows(), folder);
        }
        runs(page);
        method(page, command);
        folder.write("index.html", page.html());
    }

    private String scope() {
        return Findings.counted(scores.methods().size(), "method") + " on "
                + Findings.counted(scores.problems().size(), "problem")
                + (suite.move() == 0 ? "." : ", with the loads moved by " + Numbers.brief(suite.move()) + " mm.");
    }

    private List<String> cautions() {
        return Findings.tooFew(scores.problems().size(), scores.methods().size()).stream()
                .toList();
    }

    private List<String> findings() {
        return scores.rankings().entrySet().stream()
                .map(entry -> Findings.of(entry.getKey(), entry.getValue(), scores.methods()))
                .toList();
    }

    private Stream<Row> yardsticks() {
        return IntStream.range(0, scores.problems().size()).mapToObj(scores::yardstick);
    }

    private void answer(Page page, OutputFolder folder) {
        List<Ranking> rankings = List.copyOf(scores.rankings().values());
        page.section("The answer")
                .paragraph(scope())
                .warnings(cautions())
                .warnings(Fonts.available() ? List.of() : List.of(Fonts.ADVICE))
                .list(findings())
                .heading("Mean ranks")
                .table(
                        tables.meanRanks(),
                        (method, column) ->
                                column == 0 ? Page.Emphasis.NONE : emphasis(rankings.get(column - 1), method))
                .paragraph(
                        "Rank 1 is the best on a problem, and a failure ranks last. Green marks a method that beats another and is"
                                + " beaten by none. Other differences may be chance.")
                .heading("The methods")
                .table(tables.methods())
                .paragraph(
                        "The gap is by how much a proposal's load path exceeds the least that a dense ground structure finds for"
                                + " the same task. It is below zero where moving the nodes has found a shorter one. What the shared geometry"
                                + " optimiser gains is not the method's own: to give it to all, use --optimise-geometry.")
                .files(List.of(
                        "ranking.csv",
                        "ranks.csv",
                        "pairs.csv",
                        "results.csv",
                        "timings.csv",
                        "yardstick.csv",
                        "ranking.tex",
                        "methods.tex"));
        if (PageFigure.areDrawn(folder)) {
            figures.pareto(Measures.CAGE_COST, Measures.TOTAL_STEEL)
                    .ifPresent(
                            figure -> page.figures(
                                    List.of(
                                            PageFigure.write(
                                                    folder,
                                                    "figures/pareto",
                                                    figure,
                                                    "A cheaper cage is easier to build. If several methods are bettered by no other in both, a line joins them. No test stands behind this figure."))));
        }
    }

    private Page.Emphasis emphasis(Ranking ranking, int method) {
        List<Integer> all = ranking.order();
        return all.stream().anyMatch(other -> ranking.beats(method, other))
                        && all.stream().noneMatch(other -> ranking.beats(other, method))
                ? Page.Emphasis.GOOD
                : Page.Emphasis.NONE;
    }

    private void measure(Page page, OutputFolder folder, Measure measure, Ranking ranking) {
        page.section(measure.label())
                .paragraph((measure.isOfDesign() ? "For a design, this is " : "For a proposal, this is ")
                        + measure.meaning() + ".")
                .paragraph(Findings.of(measure, ranking, scores.methods()));
        if (PageFigure.areDrawn(folder)) {
            List<PageFigure> plates = new ArrayList<>();
            plates.add(PageFigure.write(
                    folder,
                    "figures/ranks-" + measure.name(),
                    figures.ranks(measure, ranking),
                    "A bar joins methods of which none beats another."));
            if (!measure.equals(Measures.PASSING)) {
                plates.add(
                        PageFigure.write(
                                folder,
                                "figures/profile-" + measure.name(),
                                figures.profile(measure, ranking),
                                "Higher is better. A curve ends at the share of the problems on which its method did not fail."));
            }
            page.figures(plates);
        }
        Table values = tables.values(measure);
        String file = "tables/" + measure.name() + ".tex";
        folder.write(file, values.latex());
        page.folded("Each pair of methods", part -> part.table(tables.pairs(ranking)))
                .folded("Each problem", part -> part.table(
                                values,
                                (row, column) ->
                                        column > 0 && !(values.rows().get(row).get(column) instanceof Number)
                                                ? Page.Emphasis.BAD
                                                : Page.Emphasis.NONE)
                        .files(List.of(file)));
    }

    private void runs(Page page) {
        List<String> failures = Stream.concat(scores.rows().stream(), yardsticks())
                .flatMap(row ->
                        row.failure().stream().map(reason -> row.problem() + ", " + row.generator() + ": " + reason))
                .toList();
        page.section("The runs").folded("Failures (" + failures.size() + ")", part -> part.failures(failures));
        if (!suite.standard().isEmpty()) {
            page.folded(
                    "The problems, their sources and what was assumed",
                    part -> part.list(suite.standard().stream()
                            .map(name -> name + ": " + StandardSuite.description(name))
                            .toList()));
        }
        page.heading("Where the processor time goes").table(tables.times());
    }

    private static void method(Page page, String command) {
        page.section("Method")
                .paragraph(
                        "Every method gets the same task, and every proposal the same judge, design stage and analysis of its"
                                + " capacity. One method beats another if Friedman's test over all methods, and Wilcoxon's exact signed-rank test"
                                + " of the pair with Holm's correction over all pairs, both give a p below "
                                + Numbers.brief(Ranking.LEVEL)
                                + ", and its median lead is at least " + Numbers.brief(100 * Ranking.LEAST_LEAD)
                                + " %.")
                .paragraph(
                        "Each measure is tested on its own. The tests take the problems as independent samples, which"
                                + " problems of one family are not quite. Times are of single runs on this machine, and the first include Java's warm-up.")
                .paragraph("To repeat it with stt " + Version.current() + ":")
                .code(command);
    }
}

package stt.bench.internal.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.Page.Emphasis;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.reproduce.Paper.Section;

/** The page and the tables of {@code stt reproduce}. It knows no paper: everything on it comes from their files. */
public final class ReproductionReport {
    private static final List<String> COLUMNS =
            List.of("", "Unit", "Published", "Origin", "Computed", "Deviation (%)", "Tolerance (%)", "Status", "Note");

    private static final MathContext DIGITS = new MathContext(4);

    /** Upright figures stand in rows of equal length, and of no more than this. */
    private static final double MOST_ABREAST = 5;

    private final List<Reproduction> papers;
    private final ReproductionSummary summary;

    public ReproductionReport(List<Reproduction> papers) {
        this.papers = papers;
        this.summary = new ReproductionSummary(papers);
    }

    /** What should make the command fail. */
    public List<String> failures() {
        return papers.stream().flatMap(paper -> paper.failures().stream()).toList();
    }

    /** The counts, and what they say of each generator, for the terminal. */
    public String text() {
        return summary.table().text() + "\n" + String.join("\n", summary.generators()) + "\n";
    }

    /** Every value, with all its digits. */
    public Table values() {
        List<List<Object>> lines = new ArrayList<>();
        for (Reproduction paper : papers) {
            for (Section section : paper.paper().sections()) {
                for (ComparedValue row : paper.rows(section)) {
                    Paper.Value value = row.value();
                    lines.add(List.of(
                            paper.paper().key(),
                            section.title() + ": " + value.item(),
                            cell(value.published()),
                            cell(row.computed()),
                            cell(row.deviation()),
                            row.verdict().key(),
                            value.unit(),
                            value.origin(),
                            tolerance(row),
                            row.reason()));
                }
            }
        }
        return new Table(
                List.of(
                        "paper",
                        "item",
                        "published",
                        "computed",
                        "deviation",
                        "status",
                        "unit",
                        "origin",
                        "tolerance",
                        "reason"),
                lines);
    }

    /** The page, which names the command that made it. */
    public String html(String command) {
        Page page = new Page("The papers, recomputed");
        page.section("Summary")
                .paragraph("Every value and figure below is computed by stt's ordinary code. A status follows from the"
                        + " deviation and the tolerance beside it. A printed value stands in the source, a recovered one"
                        + " is derived from printed ones, and a computed one comes from an independent program or from"
                        + " statics. Only a match with a printed value reproduces the paper. A match with a computed one"
                        + " checks stt's arithmetic, on inputs that we chose.")
                .failures(failures())
                .warnings(Fonts.available() ? List.of() : List.of(Fonts.ADVICE))
                .table(summary.table())
                .list(summary.generators())
                .list(Stream.of(Agreement.values())
                        .map(verdict -> verdict.key() + ": " + verdict.meaning() + ".")
                        .toList())
                .code(command)
                .files(List.of("reproduction.csv"));
        for (Reproduction paper : papers) {
            page.section(paper.paper().title()).paragraph(paper.paper().citation());
            page.folded(
                    "What was recovered, and how", part -> paper.paper().notes().forEach(part::paragraph));
            paper.paper().sections().forEach(section -> section(page, paper, section));
            page.heading("The runs").folded("Models and their warnings", part -> part.files(paper.files())
                    .list(paper.warnings()));
        }
        return page.html();
    }

    private static void section(Page page, Reproduction paper, Section section) {
        page.heading(section.title());
        if (!section.text().isEmpty()) {
            page.paragraph(section.text());
        }
        List<PageFigure> plates = section.exhibits().stream()
                .flatMap(exhibit -> paper.shown(exhibit).plate().stream())
                .toList();
        if (!plates.isEmpty()
                && plates.stream()
                        .allMatch(plate ->
                                plate.figure().height() > plate.figure().width())) {
            page.figures(plates, (int) Math.ceil(plates.size() / Math.ceil(plates.size() / MOST_ABREAST)));
        } else {
            page.figures(plates);
        }
        if (!section.designs().isEmpty()) {
            paper.designs(section).addTo(page);
        }
        if (!section.values().isEmpty()) {
            values(page, paper.rows(section));
        }
        section.exhibits().forEach(exhibit -> paper.shown(exhibit)
                .table()
                .ifPresent(table -> page.folded(exhibit.title(), part -> part.table(table))));
    }

    /** Reasons are numbered notes under the table, each once. Columns with nothing in them are left out. */
    private static void values(Page page, List<ComparedValue> rows) {
        List<String> reasons = rows.stream()
                .map(ComparedValue::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
        List<List<Object>> lines = rows.stream().map(row -> line(row, reasons)).toList();
        List<Integer> used = IntStream.range(0, COLUMNS.size())
                .filter(column ->
                        lines.stream().anyMatch(line -> !line.get(column).equals("")))
                .boxed()
                .toList();
        Table table = new Table(
                used.stream().map(COLUMNS::get).toList(),
                lines.stream()
                        .map(line -> used.stream().map(line::get).toList())
                        .toList());
        int status = table.headers().indexOf("Status");
        page.table(table, (row, column) -> column == status ? emphasis(rows.get(row)) : Emphasis.NONE);
        reasons.forEach(reason -> page.paragraph(mark(reason, reasons) + " " + reason));
    }

    /** A published value keeps its own digits, and ours has at least as many. Only a judged row shows a deviation. */
    private static List<Object> line(ComparedValue row, List<String> reasons) {
        Optional<BigDecimal> published = exact(row.value().published());
        int places = published.map(BigDecimal::scale).orElse(0);
        Optional<BigDecimal> computed = exact(row.computed())
                .map(number -> number.setScale(
                        Math.max(
                                places,
                                Math.max(
                                        0,
                                        number.round(DIGITS)
                                                .stripTrailingZeros()
                                                .scale())),
                        RoundingMode.HALF_UP));
        boolean judged = row.verdict() != Agreement.NOT_REPRODUCIBLE;
        return List.of(
                row.value().item(),
                row.value().unit(),
                cell(published),
                row.value().origin(),
                cell(computed),
                cell(exact(row.deviation())
                        .filter(percent -> judged)
                        .map(percent -> percent.setScale(3, RoundingMode.HALF_UP))),
                judged ? cell(exact(OptionalDouble.of(row.value().tolerance()))) : "",
                row.verdict().key(),
                row.reason().isEmpty() ? "" : mark(row.reason(), reasons));
    }

    private static String mark(String reason, List<String> reasons) {
        return "(" + (reasons.indexOf(reason) + 1) + ")";
    }

    private static Optional<BigDecimal> exact(OptionalDouble number) {
        return number.stream()
                .filter(Double::isFinite)
                .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
                .findFirst();
    }

    private static Object cell(Optional<BigDecimal> number) {
        return number.isPresent() ? number.get() : "";
    }

    private static Emphasis emphasis(ComparedValue row) {
        return switch (row.verdict()) {
            case MATCHES, CLOSE -> Emphasis.GOOD;
            case DIFFERS -> Emphasis.BAD;
            case FITTED -> Emphasis.NONE;
            case NOT_REPRODUCIBLE -> Emphasis.QUIET;
        };
    }

    private static Object tolerance(ComparedValue row) {
        return row.verdict() == Agreement.NOT_REPRODUCIBLE ? "" : row.value().tolerance();
    }

    private static Object cell(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : "";
    }
}

package stt.bench.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measure.Stage;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.Table;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Status;

/** A finished study as tidy tables: a row for each run, a column for each variable, and a blank where there is no value. */
public final class StudyResults {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+) \\((.+)\\)");

    private final Study study;
    private final List<Row> rows;

    /** A run, its key, what came of it, and the same for its variations if it has any. */
    public record Row(StudyRun run, String key, RunRecord result, List<Row> variations) {
        public String problem() {
            return run.problemName();
        }

        public String generator() {
            return run.generatorName();
        }

        public Optional<Number> value(Measure measure) {
            return result.value(measure);
        }

        /** Whether the model that a measure belongs to passes: the design, or the proposal. */
        public boolean passes(Measure measure) {
            return result.passes(measure);
        }

        /** Whether the shared geometry optimiser worked on its truss. */
        public boolean hadOptimiser() {
            return value(Measures.LOAD_PATH_BEFORE).isPresent();
        }

        /** Why it has no model, or no design that passes. */
        public Optional<String> failure() {
            return isOk()
                    ? result.design()
                            .filter(kept -> !kept.verdict().equals(DesignRun.PASSES))
                            .map(RunRecord.DesignRecord::reason)
                    : Optional.of(result.status().key() + ": " + result.reason());
        }

        /** The least and the greatest value of a measure, in this run and in those of its variations that gave a model. */
        DoubleSummaryStatistics spread(Measure measure) {
            return withVariations()
                    .filter(Row::isOk)
                    .flatMap(row -> row.value(measure).stream())
                    .mapToDouble(Number::doubleValue)
                    .filter(Double::isFinite)
                    .summaryStatistics();
        }

        private Stream<Row> withVariations() {
            return Stream.concat(Stream.of(this), variations.stream());
        }

        /** Whether it has a model. */
        public boolean isOk() {
            return result.status() == Status.OK;
        }

        /** Whether the proposal passes or fails its code; empty if there is none. */
        String check() {
            return !isOk() ? "" : result.passes(Measures.FAILED_CHECKS) ? DesignRun.PASSES : DesignRun.FAILS;
        }

        String design(Function<RunRecord.DesignRecord, String> text) {
            return result.design().map(text).orElse("");
        }
    }

    private record Column(String header, Function<Row, Object> cell) {}

    StudyResults(Study study, List<Row> rows) {
        this.study = study;
        this.rows = rows;
    }

    public Study study() {
        return study;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The same study with only some of its rows. */
    public StudyResults only(List<Row> some) {
        return new StudyResults(study, some);
    }

    /** The measures of the proposals, and then the generators' details, that any run has. */
    List<Measure> measures() {
        Stream<Measure> judged = Measures.of(Stage.PROPOSAL).stream().filter(measure -> rows.stream()
                .anyMatch(row -> row.value(measure).isPresent()));
        Stream<Measure> details = rows.stream()
                .flatMap(row -> row.result().figures().keySet().stream())
                .filter(name -> name.startsWith(RunRecord.DETAIL))
                .distinct()
                .map(StudyResults::detail);
        return Stream.concat(judged, details).toList();
    }

    /** A detail keeps its prefix, so that it is never taken for a metric of the common judge. */
    private static Measure detail(String figure) {
        Matcher parts = WITH_UNIT.matcher(figure);
        return parts.matches() ? Measure.own(parts.group(1), parts.group(2)) : Measure.own(figure, "");
    }

    /** Every figure of every run, for programs. */
    public Table full() {
        return table(fullColumns(), rows);
    }

    /** The same with the variations of each run after it. */
    Table sensitivity() {
        List<Column> columns = fullColumns();
        columns.add(0, new Column("variant", row -> row.run().variationLabel()));
        return table(columns, rows.stream().flatMap(Row::withVariations).toList());
    }

    private List<Column> fullColumns() {
        List<Column> columns = figureColumns(measures(), Measure::column);
        columns.add(
                new Column("warnings", row -> String.join(" | ", row.result().warnings())));
        columns.add(new Column("reason", row -> row.result().reason()));
        columns.add(new Column("model", row -> row.isOk() ? RunStore.model(row.key()) : ""));
        columns.add(new Column("check", Row::check));
        if (study.design().isPresent()) {
            columns.add(new Column("design", row -> row.design(RunRecord.DesignRecord::verdict)));
            columns.addAll(figureColumns(Measures.of(Stage.DESIGN), Measure::column));
            columns.add(new Column("design.warnings", row -> row.design(kept -> String.join(" | ", kept.warnings()))));
            columns.add(new Column("design.reason", row -> row.design(RunRecord.DesignRecord::reason)));
            columns.add(new Column(
                    "design.folder",
                    row -> row.value(Measures.TOTAL_STEEL).isPresent() ? RunStore.design(row.key()) : ""));
        }
        return columns;
    }

    /** Times differ from one run to the next, so they have a table of their own and the results are always the same. */
    public Table timings() {
        return table(figureColumns(Measures.of(Stage.TIME), Measure::column), rows);
    }

    /** The main metrics of the first so many runs, for reading. */
    public Table brief(int most) {
        List<Column> columns = new ArrayList<>();
        if (study.design().isPresent()) {
            columns.add(new Column("Design", row -> row.design(RunRecord.DesignRecord::verdict)));
            columns.addAll(figureColumns(Measures.ofDesigns(Measure.Prominence.STUDY), Measure::shortHeading));
        }
        columns.add(new Column("Proposal", Row::check));
        columns.addAll(figureColumns(Measures.ofProposals(Measure.Prominence.STUDY), Measure::heading));

        columns.add(new Column(
                "Warnings", row -> row.isOk() ? (Object) row.result().warnings().size() : ""));
        return table(columns, rows.subList(0, Math.min(most, rows.size())));
    }

    public int size() {
        return rows.size();
    }

    private static List<Column> figureColumns(List<Measure> measures, Function<Measure, String> header) {
        List<Column> columns = new ArrayList<>();
        measures.forEach(measure -> columns.add(new Column(
                header.apply(measure),
                row -> row.value(measure).<Object>map(value -> value).orElse(""))));
        return columns;
    }

    /** Led by the columns that say which run a row is, and how it ended. */
    private Table table(List<Column> values, List<Row> shown) {
        List<Column> keys = new ArrayList<>();
        keys.add(new Column("problem", row -> row.run().problemName()));
        keys.add(new Column("generator", row -> row.run().generatorName()));
        study.axes()
                .forEach(axis -> keys.add(new Column(
                        axis.heading(),
                        row -> SweptParameter.cell(row.run().point().getOrDefault(axis, "")))));
        keys.add(new Column("status", row -> row.result().status().key()));
        List<Column> columns = Stream.concat(keys.stream(), values.stream()).toList();
        return new Table(
                columns.stream().map(Column::header).toList(),
                shown.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.cell().apply(row))
                                .toList())
                        .toList());
    }
}

package stt.bench.internal.study;

import java.util.ArrayList;
import java.util.List;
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

    /** A run, its key and what came of it. */
    record Row(StudyRun run, String key, RunRecord result) {
        boolean isOk() {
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

    Study study() {
        return study;
    }

    List<Row> rows() {
        return rows;
    }

    /** The measures of the proposals, and then the generators' details, that any run has. */
    List<Measure> measures() {
        Stream<Measure> judged = Measures.of(Stage.PROPOSAL).stream().filter(measure -> rows.stream()
                .anyMatch(row -> row.result().value(measure).isPresent()));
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

    Table full() {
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
                    row -> row.result().value(Measures.TOTAL_STEEL).isPresent() ? RunStore.design(row.key()) : ""));
        }
        return table(columns, rows);
    }

    /** Times differ from one run to the next, so they have a table of their own and the results are always the same. */
    Table timings() {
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
                row -> row.result().value(measure).<Object>map(value -> value).orElse(""))));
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

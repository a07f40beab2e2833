package stt.bench.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.output.Table;
import stt.bench.internal.report.Page;

/** A table with a row for each run, built column by column, that knows which of its cells fail and which lead. */
final class RunTable {
    private final List<ComparedRun> runs;
    private final List<Column> columns = new ArrayList<>();

    /** Starts with the columns of the problem and the generator. */
    RunTable(List<ComparedRun> runs, String problem, String generator) {
        this.runs = runs;
        add(problem, run -> run.subject().label());
        add(generator, run -> run.generator().name());
    }

    /**
     * The runs on a run's problem that no other beats in a measure by more than its usual noise and the spread of the two. A design that
     * fails is not ranked.
     */
    static List<ComparedRun> leaders(List<ComparedRun> runs, ComparedProblem subject, Measure measure) {
        List<ComparedRun> ranked = runs.stream()
                .filter(run -> run.subject().equals(subject)
                        && run.has(measure)
                        && (run.passes(measure) || !measure.isOfDesign()))
                .toList();
        BiPredicate<ComparedRun, ComparedRun> below =
                (a, b) -> (1 + measure.noise()) * a.value(measure) < b.value(measure)
                        && a.spread(measure).getMax() < b.spread(measure).getMin();
        return ranked.stream()
                .filter(run -> ranked.stream()
                        .noneMatch(other -> measure.better() == Measure.Better.MORE
                                ? below.test(run, other)
                                : below.test(other, run)))
                .toList();
    }

    RunTable add(String header, Function<ComparedRun, Object> cell) {
        columns.add(new Column(header, cell, run -> Page.Emphasis.NONE));
        return this;
    }

    /** A column of words, all of which but one mean failure. */
    RunTable verdict(String header, Function<ComparedRun, String> word, String good) {
        columns.add(new Column(
                header, word::apply, run -> word.apply(run).equals(good) ? Page.Emphasis.NONE : Page.Emphasis.BAD));
        return this;
    }

    RunTable measures(List<Measure> measures, Function<Measure, String> header) {
        for (Measure measure : measures) {
            columns.add(new Column(header.apply(measure), run -> run.cell(measure), run -> emphasis(run, measure)));
        }
        return this;
    }

    Table table() {
        return new Table(
                columns.stream().map(Column::header).toList(),
                runs.stream()
                        .map(run -> columns.stream()
                                .map(column -> column.cell().apply(run))
                                .toList())
                        .toList());
    }

    void addTo(Page page) {
        page.table(table(), (row, column) -> columns.get(column).emphasis().apply(runs.get(row)));
    }

    private Page.Emphasis emphasis(ComparedRun run, Measure measure) {
        if (measure.failure().test(run.value(measure))) {
            return Page.Emphasis.BAD;
        }
        if (!run.passes(measure)) {
            return Page.Emphasis.QUIET;
        }
        List<ComparedRun> leaders = leaders(runs, run.subject(), measure);
        boolean leads = measure.better() != Measure.Better.NEITHER
                && measure.stage() != Measure.Stage.TIME
                && leaders.contains(run)
                && runs.stream()
                        .anyMatch(other -> other.subject().equals(run.subject())
                                && other.has(measure)
                                && !leaders.contains(other));
        return leads ? Page.Emphasis.GOOD : Page.Emphasis.NONE;
    }

    private record Column(
            String header, Function<ComparedRun, Object> cell, Function<ComparedRun, Page.Emphasis> emphasis) {}
}

package stt.bench.internal.suite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.statistics.Ranking;
import stt.bench.internal.study.StudyResults;
import stt.bench.internal.study.StudyResults.Row;

/** The runs of a suite by problem and method, and the ranking by each measure that is declared to be ranked. */
final class Scores {
    /** Values are ranked to this many digits, so that a solver's rounding does not settle a draw. */
    private static final MathContext DIGITS = new MathContext(6);

    private final List<Row> rows;
    private final List<Row> yardsticks;
    private final List<String> problems;
    private final List<String> methods;
    private final Map<Measure, Ranking> rankings = new LinkedHashMap<>();

    /** The study's rows are by problem, and then by method. */
    Scores(StudyResults results) {
        rows = results.rows().stream()
                .filter(row -> !row.generator().equals(Yardstick.NAME))
                .toList();
        yardsticks = results.rows().stream()
                .filter(row -> row.generator().equals(Yardstick.NAME))
                .toList();
        problems = rows.stream().map(Row::problem).distinct().toList();
        methods = rows.stream().map(Row::generator).distinct().toList();
        for (Measure measure : Measures.shown(Measure.Prominence.FILES)) {
            if (measure.isRanked()
                    && (!measure.isOfDesign() || results.study().design().isPresent())) {
                double[][] values = new double[problems.size()][methods.size()];
                for (int problem = 0; problem < values.length; problem++) {
                    int index = problem;
                    Arrays.setAll(values[problem], method -> value(measure, index, method));
                }
                rankings.put(measure, new Ranking(values, measure.better() == Measure.Better.LESS));
            }
        }
    }

    List<String> problems() {
        return problems;
    }

    List<String> methods() {
        return methods;
    }

    /** Without the yardstick's. */
    List<Row> rows() {
        return rows;
    }

    Row row(int problem, int method) {
        return rows.get(problem * methods.size() + method);
    }

    Row yardstick(int problem) {
        return yardsticks.get(problem);
    }

    /** The measures of the design first. */
    Map<Measure, Ranking> rankings() {
        return rankings;
    }

    /** Not a number if the run gave no model or, for a measure of the design, none that passes. */
    double value(Measure measure, int problem, int method) {
        Row row = row(problem, method);
        return row.value(measure)
                .filter(value -> row.isOk() && (!measure.isOfDesign() || row.passes(measure)))
                .map(value ->
                        BigDecimal.valueOf(value.doubleValue()).round(DIGITS).doubleValue())
                .orElse(Double.NaN);
    }

    /** By how many per cent a method's load path exceeds the yardstick's, on each problem where both have one, in rising order. */
    double[] gaps(int method) {
        return IntStream.range(0, problems.size())
                .mapToDouble(problem -> value(Measures.LOAD_PATH, problem, method)
                        / yardstick(problem)
                                .value(Measures.LOAD_PATH)
                                .orElse(Double.NaN)
                                .doubleValue())
                .filter(Double::isFinite)
                .map(ratio -> 100 * (ratio - 1))
                .sorted()
                .toArray();
    }

    /** The number of problems on which a method has a value that counts. */
    long count(Measure measure, int method) {
        return IntStream.range(0, problems.size())
                .filter(problem -> !Double.isNaN(value(measure, problem, method)))
                .count();
    }
}

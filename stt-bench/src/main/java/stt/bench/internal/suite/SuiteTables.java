package stt.bench.internal.suite;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.Table;
import stt.bench.internal.statistics.Ranking;
import stt.bench.internal.study.StudyResults.Row;

/** The tables of a suite, for programs and for readers. */
final class SuiteTables {
    private final Scores scores;
    private final List<String> methods;

    SuiteTables(Scores scores) {
        this.scores = scores;
        this.methods = scores.methods();
    }

    /** Each run's rank by each measure. A failure has no value. */
    Table ranks() {
        List<List<Object>> rows = new ArrayList<>();
        scores.rankings().forEach((measure, ranking) -> {
            for (int problem = 0; problem < scores.problems().size(); problem++) {
                for (int method = 0; method < methods.size(); method++) {
                    rows.add(List.of(
                            measure.name(),
                            scores.problems().get(problem),
                            methods.get(method),
                            scores.value(measure, problem, method),
                            ranking.friedman().ranks()[problem][method]));
                }
            }
        });
        return new Table(List.of("measure", "problem", "generator", "value", "rank"), rows);
    }

    /** The mean ranks, each with the probability of Friedman's test for its measure. */
    Table ranking() {
        List<List<Object>> rows = new ArrayList<>();
        scores.rankings().forEach((measure, ranking) -> ranking.order()
                .forEach(method -> rows.add(List.of(
                        measure.name(),
                        methods.get(method),
                        ranking.friedman().meanRank(method),
                        ranking.friedman().p()))));
        return new Table(List.of("measure", "generator", "meanRank", "p"), rows);
    }

    /** Every two methods by every measure. */
    Table pairs() {
        List<List<Object>> rows = new ArrayList<>();
        scores.rankings().forEach((measure, ranking) -> ranking.pairs()
                .forEach(pair -> rows.add(List.of(
                        measure.name(),
                        methods.get(pair.better()),
                        methods.get(pair.worse()),
                        pair.wins(),
                        pair.losses(),
                        pair.ratio().orElse(Double.NaN),
                        pair.p(),
                        pair.adjustedP(),
                        ranking.isFinding(pair) ? "yes" : "no"))));
        return new Table(
                List.of("measure", "generator", "other", "wins", "losses", "medianRatio", "p", "adjustedP", "beats"),
                rows);
    }

    /** The same for readers, by one measure. */
    Table pairs(Ranking ranking) {
        return new Table(
                List.of("Method", "Other", "Wins", "Losses", "Median ratio", "Wilcoxon, after Holm", "Beats it"),
                ranking.pairs().stream()
                        .sorted(Comparator.comparingDouble(Ranking.Pair::adjustedP))
                        .map(pair -> List.<Object>of(
                                methods.get(pair.better()),
                                methods.get(pair.worse()),
                                pair.wins(),
                                pair.losses(),
                                rounded(pair.ratio().orElse(Double.NaN), 3),
                                Findings.probability(pair.adjustedP()),
                                ranking.isFinding(pair) ? "yes" : "no"))
                        .toList());
    }

    /** The mean ranks, with the methods down and the measures across. */
    Table meanRanks() {
        return byMethod(
                scores.rankings().keySet().stream().map(Measure::label).toList(),
                method -> scores.rankings().values().stream()
                        .map(ranking -> rounded(ranking.friedman().meanRank(method), 2))
                        .toList());
    }

    /** What each method achieved, how far it is from the yardstick, and whether it had the optimiser. */
    Table methods() {
        boolean designed = scores.rankings().containsKey(Measures.PASSING);
        Table table = byMethod(
                List.of("Optimiser", "Models", "Median gap (%)", "Largest gap (%)", "Designs that pass"), method -> {
                    double[] gaps = scores.gaps(method);
                    long optimised = rows(method).filter(Row::hadOptimiser).count();
                    long models = scores.count(Measures.LOAD_PATH, method);
                    return List.of(
                            optimised == 0 ? "no" : optimised == models ? "yes" : "in " + optimised,
                            models,
                            rounded(new Median().evaluate(gaps), 1),
                            rounded(gaps.length == 0 ? Double.NaN : gaps[gaps.length - 1], 1),
                            scores.count(Measures.PASSING, method));
                });
        return designed ? table : table.columns(0, 1, 2, 3, 4);
    }

    /** One measure, with the problems down and the methods across. */
    Table values(Measure measure) {
        List<String> headers = new ArrayList<>(List.of("Problem"));
        methods.forEach(
                method -> headers.add(measure.unit().isEmpty() ? method : method + " (" + measure.unit() + ")"));
        List<List<Object>> rows = new ArrayList<>();
        for (String problem : scores.problems()) {
            List<Object> row = new ArrayList<>(List.of(problem));
            for (int method = 0; method < methods.size(); method++) {
                double value = scores.value(measure, rows.size(), method);
                row.add(Double.isNaN(value) ? "fails" : value);
            }
            rows.add(row);
        }
        return new Table(headers, rows);
    }

    /** The processor time of each stage, summed over the problems. The yardstick comes last. */
    Table times() {
        List<Measure> stages = List.of(Measures.CPU_TIME, Measures.DESIGN_TIME, Measures.CAPACITY_TIME);
        Function<List<Row>, List<Object>> sums = runs -> stages.stream()
                .map(stage -> rounded(
                        runs.stream()
                                .mapToDouble(row -> row.value(stage).orElse(0).doubleValue())
                                .sum(),
                        1))
                .toList();
        Table table = byMethod(
                List.of("Proposal (s)", "Design (s)", "Capacity (s)"),
                method -> sums.apply(rows(method).toList()));
        List<Object> last = new ArrayList<>(List.of(Yardstick.NAME));
        last.addAll(sums.apply(IntStream.range(0, scores.problems().size())
                .mapToObj(scores::yardstick)
                .toList()));
        return new Table(
                table.headers(),
                Stream.concat(table.rows().stream(), Stream.of(last)).toList());
    }

    private Stream<Row> rows(int method) {
        return IntStream.range(0, scores.problems().size()).mapToObj(problem -> scores.row(problem, method));
    }

    private Table byMethod(List<String> headers, IntFunction<List<Object>> cells) {
        return new Table(
                Stream.concat(Stream.of("Method"), headers.stream()).toList(),
                IntStream.range(0, methods.size())
                        .mapToObj(method -> Stream.concat(
                                        Stream.<Object>of(methods.get(method)), cells.apply(method).stream())
                                .toList())
                        .toList());
    }

    private static Object rounded(double value, int places) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP) : "";
    }
}

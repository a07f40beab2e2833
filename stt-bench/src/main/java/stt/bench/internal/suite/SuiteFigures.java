package stt.bench.internal.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.plot.Charts;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.RankDiagram;
import stt.bench.internal.plot.ScatterChart;
import stt.bench.internal.statistics.Ranking;
import stt.common.generator.Evidence;
import stt.common.geometry.Point;

/** The figures that sum up a suite. */
final class SuiteFigures {
    /** A profile runs at least to this factor, and on by a tenth beyond its last step. */
    private static final double SHORTEST = 1.01;

    /** A profile whose factors pass this has a logarithmic axis. */
    private static final double WIDE = 3;

    private final Scores scores;

    SuiteFigures(Scores scores) {
        this.scores = scores;
    }

    Figure ranks(Measure measure, Ranking ranking) {
        Map<String, Double> meanRanks = new LinkedHashMap<>();
        ranking.order()
                .forEach(method -> meanRanks.put(
                        scores.methods().get(method), ranking.friedman().meanRank(method)));
        return RankDiagram.of(
                measure.label() + ", on " + Findings.counted(scores.problems().size(), "problem"),
                meanRanks,
                ranking.groups().stream()
                        .map(group -> group.stream().map(scores.methods()::get).toList())
                        .toList());
    }

    /** The performance profile of Dolan and Moré (2002): the share of the problems on which a method is within a factor of the best. */
    Figure profile(Measure measure, Ranking ranking) {
        List<double[]> factors = IntStream.range(0, scores.methods().size())
                .mapToObj(method -> Arrays.stream(ranking.factors(method))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray())
                .toList();
        double end = Math.pow(factors.stream().flatMapToDouble(Arrays::stream).reduce(SHORTEST, Math::max), 1.1);
        double step = 100.0 / scores.problems().size();
        List<Evidence.Curve> curves = new ArrayList<>();
        for (double[] own : factors) {
            List<Point> points = new ArrayList<>(List.of(new Point(1, 0)));
            for (int count = 0; count < own.length; count++) {
                points.add(new Point(own[count], step * count));
                points.add(new Point(own[count], step * (count + 1)));
            }
            points.add(new Point(end, step * own.length));
            curves.add(new Evidence.Curve(scores.methods().get(curves.size()), points));
        }
        return Charts.steps(
                new Evidence.Chart(
                        "profile",
                        measure.label() + ": performance profile",
                        "Factor from the best method on the problem",
                        "Problems within that factor (%)",
                        false,
                        curves),
                end > WIDE);
    }

    /**
     * Each method at the geometric means of two measures over the best on each problem. Only the problems on which every method
     * has both count, so that none gains by failing on the hard ones. Empty if there is none.
     */
    Optional<Figure> pareto(Measure across, Measure up) {
        int methods = scores.methods().size();
        int[] shared = IntStream.range(0, scores.problems().size())
                .filter(problem -> IntStream.range(0, methods)
                        .allMatch(method ->
                                scores.value(across, problem, method) > 0 && scores.value(up, problem, method) > 0))
                .toArray();
        if (shared.length == 0) {
            return Optional.empty();
        }
        Map<String, Point> points = new LinkedHashMap<>();
        for (int method = 0; method < methods; method++) {
            points.put(
                    scores.methods().get(method),
                    new Point(overBest(across, method, shared), overBest(up, method, shared)));
        }
        return Optional.of(ScatterChart.pareto(
                "Steel against ease of building, on the " + Findings.counted(shared.length, "problem")
                        + " that all pass",
                across.label() + " over the least (geometric mean)",
                up.label() + " over the least (geometric mean)",
                points));
    }

    private double overBest(Measure measure, int method, int[] problems) {
        return Math.exp(Arrays.stream(problems)
                .mapToDouble(problem -> Math.log(scores.value(measure, problem, method)
                        / IntStream.range(0, scores.methods().size())
                                .mapToDouble(other -> scores.value(measure, problem, other))
                                .min()
                                .orElseThrow()))
                .average()
                .orElseThrow());
    }
}

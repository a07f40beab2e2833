package stt.bench.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Some methods ranked by one measure over some problems, and which of them beats which. A failure ranks last.
 *
 * <p>Problems differ in size, so two methods are compared on each by (a − b)/(|a| + |b|), which orders pairs as their
 * ratio does. A failure against a result counts as more than any such difference, and two failures are a draw.
 */
public final class Ranking {
    /** The chance of a false finding that is accepted, for each measure. */
    public static final double LEVEL = 0.05;

    /** A lead below this share, in the median, is no finding however steady it is: a mesh or a solver's tolerance gives as much. */
    public static final double LEAST_LEAD = 0.01;

    /** The difference between a result and a failure. */
    private static final double FAILURE = 2;

    private final double[][] scores;
    private final int methods;
    private final Friedman friedman;
    private final List<Pair> pairs;

    /** Takes the values by problem and method, in which a failure is not a number. There must be at least one of each. */
    public Ranking(double[][] values, boolean lessIsBetter) {
        scores = Arrays.stream(values)
                .map(row -> Arrays.stream(row)
                        .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : lessIsBetter ? value : 0 - value)
                        .toArray())
                .toArray(double[][]::new);
        methods = scores[0].length;
        friedman = Friedman.of(scores);
        List<Pair> alone = new ArrayList<>();
        for (int first = 0; first < methods; first++) {
            for (int second = first + 1; second < methods; second++) {
                alone.add(pair(first, second));
            }
        }
        double[] adjusted = Holm.adjust(alone.stream().mapToDouble(Pair::p).toArray());
        pairs = IntStream.range(0, adjusted.length)
                .mapToObj(index -> alone.get(index).adjusted(adjusted[index]))
                .toList();
    }

    public Friedman friedman() {
        return friedman;
    }

    /** Every two methods once, the better first. */
    public List<Pair> pairs() {
        return pairs;
    }

    /** The methods from the best mean rank to the worst. */
    public List<Integer> order() {
        return IntStream.range(0, methods)
                .boxed()
                .sorted(Comparator.comparingDouble(friedman::meanRank))
                .toList();
    }

    /** Whether Friedman's test and the pair's own both find a difference, and the lead is large enough to matter. */
    public boolean isFinding(Pair pair) {
        return friedman.p() < LEVEL && pair.adjustedP() < LEVEL && pair.lead() >= LEAST_LEAD / (2 + LEAST_LEAD);
    }

    public boolean beats(int method, int other) {
        return pairs.stream().anyMatch(pair -> pair.better() == method && pair.worse() == other && isFinding(pair));
    }

    /** The longest runs of two or more methods, in their {@link #order}, of which none beats another. */
    public List<List<Integer>> groups() {
        List<Integer> order = order();
        List<List<Integer>> groups = new ArrayList<>();
        for (int start = 0, reached = 0; start < methods; start++) {
            int end = start + 1;
            while (end < methods && drawsWithAll(order.get(end), order.subList(start, end))) {
                end++;
            }
            if (end > reached && end - start > 1) {
                groups.add(order.subList(start, end));
            }
            reached = Math.max(reached, end);
        }
        return groups;
    }

    /** For each problem, by what factor a method's value falls short of the best: 1 if it is the best, and infinite if it failed. */
    public double[] factors(int method) {
        return Arrays.stream(scores)
                .mapToDouble(row -> {
                    double best = Arrays.stream(row).min().orElseThrow();
                    if (Double.isInfinite(row[method])) {
                        return Double.POSITIVE_INFINITY;
                    }
                    return row[method] == best ? 1 : Math.abs(best < 0 ? best / row[method] : row[method] / best);
                })
                .toArray();
    }

    private boolean drawsWithAll(int method, List<Integer> others) {
        return others.stream().noneMatch(other -> beats(method, other) || beats(other, method));
    }

    private Pair pair(int first, int second) {
        SignedRanks test = SignedRanks.of(leads(first, second));
        int better = test.balance() >= 0 ? first : second;
        int worse = first + second - better;
        double[] leads = Arrays.stream(leads(better, worse))
                .filter(lead -> lead != 0)
                .sorted()
                .toArray();
        int wins = (int) Arrays.stream(leads).filter(lead -> lead > 0).count();
        double median = leads.length == 0 ? 0 : (leads[leads.length / 2] + leads[(leads.length - 1) / 2]) / 2;
        return new Pair(better, worse, wins, leads.length - wins, median, test.p(), test.p());
    }

    /** By problem, how far a method is ahead of another. */
    private double[] leads(int method, int other) {
        return Arrays.stream(scores)
                .mapToDouble(row -> {
                    double gap = row[other] - row[method];
                    if (row[other] == row[method]) {
                        return 0;
                    }
                    return Double.isInfinite(gap)
                            ? Math.signum(gap) * FAILURE
                            : gap / (Math.abs(row[other]) + Math.abs(row[method]));
                })
                .toArray();
    }

    /**
     * Two methods by Wilcoxon's test.
     *
     * @param wins the problems on which the better one is ahead
     * @param lead its median difference, over the problems on which the two differ
     * @param adjustedP after Holm's correction over all pairs
     */
    public record Pair(int better, int worse, int wins, int losses, double lead, double p, double adjustedP) {
        private Pair adjusted(double corrected) {
            return new Pair(better, worse, wins, losses, lead, p, corrected);
        }

        /** The larger value over the smaller at the median lead, and its inverse if that is a lag. Empty if failures decide it. */
        public OptionalDouble ratio() {
            return Math.abs(lead) < 1 && wins + losses > 0
                    ? OptionalDouble.of((1 + lead) / (1 - lead))
                    : OptionalDouble.empty();
        }
    }
}

package stt.bench.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.ranking.NaNStrategy;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/**
 * Friedman's test of whether some methods differ at all, by their ranks within each problem. Ties share their mean rank,
 * and the statistic is corrected for them. The probability is that of the χ² approximation.
 *
 * @param ranks by problem and method; 1 is for the least score
 * @param p 1 if the methods draw on every problem
 */
public record Friedman(double[][] ranks, double statistic, double p) {
    /** Takes the scores by problem and method. They may be infinite. */
    public static Friedman of(double[][] scores) {
        double[][] ranks = Arrays.stream(scores).map(Friedman::ranks).toArray(double[][]::new);
        int methods = ranks[0].length;
        double middle = (methods + 1) / 2.0;
        double within = Arrays.stream(ranks)
                .flatMapToDouble(Arrays::stream)
                .map(rank -> (rank - middle) * (rank - middle))
                .sum();
        if (within == 0) {
            return new Friedman(ranks, 0, 1);
        }
        double between = IntStream.range(0, methods)
                .mapToDouble(method -> Arrays.stream(ranks)
                        .mapToDouble(row -> row[method] - middle)
                        .sum())
                .map(excess -> excess * excess)
                .sum();
        double statistic = (methods - 1) * between / within;
        return new Friedman(ranks, statistic, Gamma.regularizedGammaQ((methods - 1) / 2.0, statistic / 2));
    }

    public double meanRank(int method) {
        return Arrays.stream(ranks).mapToDouble(row -> row[method]).sum() / ranks.length;
    }

    /** From 1 for the least, with ties sharing their mean. */
    static double[] ranks(double[] values) {
        return values.length == 0 ? values : new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(values);
    }
}

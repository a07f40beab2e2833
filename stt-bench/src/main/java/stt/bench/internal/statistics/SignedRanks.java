package stt.bench.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wilcoxon's signed-rank test, two-sided. Differences of zero are left out. The probability is exact, ties included: it is
 * the share of all ways to sign the ranks that give a sum at least as far from its mean. Hipparchus's own test lists those
 * ways one by one, so it stops at 30 pairs, and its approximation takes no account of ties.
 *
 * @param balance the sum of the signed ranks, which is above zero if the positive differences prevail
 */
public record SignedRanks(double balance, double p) {
    /** Takes the differences of the pairs. */
    public static SignedRanks of(double[] differences) {
        double[] signed =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        // A shared rank may end in a half, so twice the ranks are whole.
        int[] doubled = Arrays.stream(
                        Friedman.ranks(Arrays.stream(signed).map(Math::abs).toArray()))
                .mapToInt(rank -> (int) Math.round(2 * rank))
                .toArray();
        int total = Arrays.stream(doubled).sum();
        int positive = IntStream.range(0, signed.length)
                .filter(pair -> signed[pair] > 0)
                .map(pair -> doubled[pair])
                .sum();
        double[] chances = new double[Math.min(positive, total - positive) + 1];
        chances[0] = 1;
        for (int rank : doubled) {
            for (int sum = chances.length - 1; sum >= 0; sum--) {
                chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
            }
        }
        return new SignedRanks(
                positive - total / 2.0, Math.min(1, 2 * Arrays.stream(chances).sum()));
    }
}

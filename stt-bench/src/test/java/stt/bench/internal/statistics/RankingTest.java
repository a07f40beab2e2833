package stt.bench.internal.statistics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The expected values are SciPy 1.10's: rankdata, friedmanchisquare and wilcoxon with the exact method, or permutation_test
 * over all signs where ranks are tied. Holm's correction of those was done in NumPy.
 */
class RankingTest {
    private static final double[][] TABLE = {
        {25.0, 21.2, 29.7, 28.0},
        {13.6, 14.3, 16.5, 19.7},
        {42.3, 41.4, 54.2, NaN},
        {70.5, 83.5, 92.1, 104.9},
        {149.5, 175.6, 206.9, 211.8},
        {54.9, 60.3, NaN, NaN},
        {32.1, 29.0, 43.1, 43.3},
        {20.4, 20.4, 27.2, 32.1},
        {115.9, 97.5, 137.7, 144.5},
        {308.3, NaN, 368.2, 322.1},
        {69.4, 67.9, 101.3, 97.5},
        {20.3, 17.5, 21.1, 22.2},
        {19.7, 21.4, 29.3, 25.8},
        {275.6, 278.1, 351.1, 334.8}
    };

    private final Ranking ranking = new Ranking(TABLE, true);

    @Test
    void friedmansTestIsSciPysWithTiesAndFailures() {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(ranking.friedman()::meanRank)
                        .toArray())
                .containsExactly(
                        new double[] {1.4642857142857142, 1.6785714285714286, 3.3214285714285716, 3.5357142857142856},
                        within(1e-12));
        assertThat(ranking.friedman().statistic()).isCloseTo(29.782608695652176, within(1e-10));
        assertThat(ranking.friedman().p()).isCloseTo(1.5332749759001321e-06, within(1e-16));
    }

    @Test
    void thePairsAreSciPys() {
        assertThat(ranking.pairs().stream().mapToDouble(Ranking.Pair::p).toArray())
                .containsExactly(
                        new double[] {
                            0.83935546875,
                            0.0001220703125,
                            0.0001220703125,
                            0.0108642578125,
                            0.0107421875,
                            0.375732421875
                        },
                        within(1e-12));
        assertThat(ranking.pairs().stream().mapToDouble(Ranking.Pair::adjustedP).toArray())
                .containsExactly(
                        new double[] {
                            0.83935546875, 0.000732421875, 0.000732421875, 0.04296875, 0.04296875, 0.75146484375
                        },
                        within(1e-12));
        assertThat(SignedRanks.of(IntStream.rangeClosed(1, 40)
                                .mapToDouble(k -> Math.sin(k) + 0.3)
                                .toArray())
                        .p())
                .isCloseTo(0.004870718326856149, within(1e-12));
    }

    @Test
    void methodsThatCannotBeToldApartAreGrouped() {
        assertThat(ranking.groups()).containsExactly(List.of(0, 1), List.of(2, 3));
        assertThat(ranking.beats(1, 2)).isTrue();
        assertThat(ranking.beats(2, 1)).isFalse();
    }

    @Test
    void aFailureRanksLastWhicheverWayIsBetter() {
        double[][] values = {{2, NaN, 8}};

        assertThat(new Ranking(values, true).friedman().ranks()[0]).containsExactly(1, 3, 2);
        assertThat(new Ranking(values, false).friedman().ranks()[0]).containsExactly(2, 3, 1);
        assertThat(new Ranking(values, true).factors(2)).containsExactly(4);
        assertThat(new Ranking(values, false).factors(0)).containsExactly(4);
        assertThat(new Ranking(values, false).factors(1)).containsExactly(Double.POSITIVE_INFINITY);
    }

    @Test
    void aSteadyLeadThatIsTooSmallToMatterIsNoFinding() {
        assertThat(new Ranking(steady(53.3, 53.4), true).beats(0, 1)).isFalse();
        assertThat(new Ranking(steady(53.3, 54.4), true).beats(0, 1)).isTrue();
    }

    @Test
    void drawsFailuresAndZerosAllRoundFindNothing() {
        for (double value : new double[] {7, 0, NaN}) {
            Ranking draw = new Ranking(steady(value, value), true);

            assertThat(draw.friedman().p()).isEqualTo(1);
            assertThat(draw.pairs().get(0).adjustedP()).isEqualTo(1);
            assertThat(draw.groups()).containsExactly(List.of(0, 1));
        }
    }

    private static double[][] steady(double first, double second) {
        return IntStream.range(0, 20)
                .mapToObj(problem -> new double[] {first, second})
                .toArray(double[][]::new);
    }
}

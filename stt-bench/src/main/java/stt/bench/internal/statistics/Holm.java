package stt.bench.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction, after which the chance of any false finding among several tests is no more than the level of one. */
public final class Holm {
    private Holm() {}

    /** The adjusted probabilities, in the order given. */
    public static double[] adjust(double[] p) {
        List<Integer> order = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(test -> p[test]))
                .toList();
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int step = 0; step < p.length; step++) {
            floor = Math.max(floor, Math.min(1, (p.length - step) * p[order.get(step)]));
            adjusted[order.get(step)] = floor;
        }
        return adjusted;
    }
}

package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The places across the thickness that are still free for a bar which lies in one plane. Bars are set in pairs about the
 * mid-plane, so a place that is taken on one side counts as taken on both. Lengths are in mm.
 */
final class Lanes {
    private final List<double[]> taken = new ArrayList<>();

    /** Takes the places between two values of z. */
    void take(double from, double to) {
        taken.add(
                from < 0 && to > 0
                        ? new double[] {-1, Math.max(-from, to)}
                        : new double[] {Math.min(Math.abs(from), Math.abs(to)), Math.max(Math.abs(from), Math.abs(to))
                        });
    }

    /** The places that are free in both. */
    Lanes and(Lanes other) {
        Lanes both = new Lanes();
        both.taken.addAll(taken);
        both.taken.addAll(other.taken);
        return both;
    }

    /** The greatest free z up to a limit; negative if there is none. */
    double outermost(double limit) {
        double z = limit;
        for (boolean moved = true; moved && z >= 0; ) {
            moved = false;
            for (double[] span : taken) {
                if (z > span[0] + Formwork.ROUNDING / 2 && z < span[1] - Formwork.ROUNDING / 2) {
                    z = span[0];
                    moved = true;
                }
            }
        }
        return z;
    }

    /**
     * Places for a number of bars, in order; empty if there are none.
     *
     * @param pitch the least between two axes
     * @param loop the same between the first and the second, the third and the fourth, and so on
     * @param spreads whether they lie evenly, as far as they can, or else close to the faces
     */
    Optional<double[]> choose(int count, double limit, double pitch, double loop, boolean spreads) {
        double[] places = new double[count];
        double next = limit;
        for (int i = 0; i < count / 2; i++) {
            double z = outermost(next);
            double step = i % 2 == 0 ? Math.max(pitch, loop) : pitch;
            int steps = count - 1 - 2 * i;
            if (2 * z < (steps == 1 ? step : steps * pitch) - Formwork.ROUNDING) {
                return spreads ? choose(count, limit, pitch, loop, false) : Optional.empty();
            }
            places[i] = z;
            places[count - 1 - i] = -z;
            next = z - Math.max(step, spreads ? 2 * z / steps : 0);
        }
        return count % 2 == 0 || (limit >= 0 && outermost(0) >= 0) ? Optional.of(places) : Optional.empty();
    }
}

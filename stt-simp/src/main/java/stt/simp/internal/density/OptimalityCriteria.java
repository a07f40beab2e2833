package stt.simp.internal.density;

/**
 * The fixed-point update x ← x √(−(∂c/∂x) / (λ ∂V/∂x)), kept within the move limit and the range of densities. The
 * multiplier λ is found by bisection, so that the volume changes by what is asked, to first order.
 */
final class OptimalityCriteria {
    /** The relative width at which bisection stops: the volume is then right to about as many digits. */
    private static final double BRACKET = 1e-9;

    /** If scaling the gains by this or by its inverse does not reach the volume, the move limit prevents it. */
    private static final double FARTHEST = 1e30;

    private final SimpParameters settings;
    private final boolean[] passive;
    private final double[] wanted;
    private final double[] lowest;
    private final double[] highest;
    private double scale = 1;

    OptimalityCriteria(SimpParameters settings, boolean[] passive) {
        this.settings = settings;
        this.passive = passive;
        wanted = new double[passive.length];
        lowest = new double[passive.length];
        highest = new double[passive.length];
    }

    /** Prepares an update of a design from its sensitivities. */
    void aim(double[] design, double[] compliance, double[] volume, double moveLimit) {
        for (int e = 0; e < design.length; e++) {
            double move = passive[e] || !(volume[e] > 0) ? 0 : moveLimit;
            wanted[e] = move == 0 ? 0 : design[e] * Math.sqrt(Math.max(0, -compliance[e] / volume[e]));
            lowest[e] = Math.max(settings.minDensity(), design[e] - move);
            highest[e] = Math.min(settings.maxDensity(), design[e] + move);
        }
    }

    /** Fills in the design for which Σ (∂V/∂x) x comes nearest to a target. */
    void update(double[] volume, double target, double[] design) {
        double low = scale / 2;
        double high = scale * 2;
        while (low > 1 / FARTHEST && fill(low, volume, design) > target) {
            low /= 16;
        }
        while (high < FARTHEST && fill(high, volume, design) < target) {
            high *= 16;
        }
        do {
            scale = Math.sqrt(low * high);
            if (fill(scale, volume, design) > target) {
                high = scale;
            } else {
                low = scale;
            }
        } while (high - low > BRACKET * high);
    }

    private double fill(double factor, double[] volume, double[] design) {
        double sum = 0;
        for (int e = 0; e < design.length; e++) {
            // Math.min and Math.max are calls until this loop is fully compiled, and would treble its time.
            double free = factor * wanted[e];
            double capped = free > highest[e] ? highest[e] : free;
            design[e] = capped < lowest[e] ? lowest[e] : capped;
            sum += volume[e] * design[e];
        }
        return sum;
    }
}

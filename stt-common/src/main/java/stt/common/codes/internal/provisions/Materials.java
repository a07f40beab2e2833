package stt.common.codes.internal.provisions;

import stt.common.problem.Factor;
import stt.common.problem.Problem;

/**
 * A problem's materials as a code counts them. A strength above the code's range counts as the top of that range, so that
 * no formula is used where it was never meant to be. The check fails such a material on a line of its own.
 *
 * @param density of the concrete in kg/m³
 * @param plainBars whether the bars have no ribs
 */
public record Materials(Problem problem, Range range, double fck, double fyk, double density, boolean plainBars) {
    private static final double NORMAL_DENSITY = 2400;

    /** What the bars add to the density behind a unit weight, in kg/m³: EN 1992-1-1, Table 11.1. */
    private static final double BARS = 100;

    /** In kg/m³ for each kN/m³. */
    private static final double MASS_PER_WEIGHT = 1000 / 9.80665;

    static Materials of(Problem problem, Range range) {
        double weight = problem.unitWeight();
        return new Materials(
                problem,
                range,
                Math.min(problem.concrete().fck(), range.greatestFck()),
                Math.min(problem.steel().fyk(), range.greatestFyk()),
                problem.density().orElse(weight > 0 ? MASS_PER_WEIGHT * weight - BARS : NORMAL_DENSITY),
                problem.plainBars() || problem.steel().fyk() <= range.plainUpTo());
    }

    /** φ αcc fck/γc, in MPa. */
    double fcd() {
        return problem.fcd() * (fck / problem.concrete().fck());
    }

    /** The design strength of steel that counts with no more than some fy, in MPa. */
    double fyd(double greatest) {
        return problem.fyd() * (Math.min(fyk, greatest) / problem.steel().fyk());
    }

    /** The design strength of the steel, in MPa. */
    double fyd() {
        return fyd(fyk);
    }

    double factor(Factor factor) {
        return problem.factor(factor);
    }

    /** Whether a crack-control mesh crosses the struts. */
    boolean meshed() {
        return problem.distributedReinforcement();
    }

    /** Whether the code's rules for lightweight concrete apply. */
    public boolean isLightweight() {
        return density <= range.lightweightUpTo();
    }

    /**
     * What a code covers. Strengths are in MPa and densities in kg/m³.
     *
     * @param plainUpTo the strongest steel that is plain by its grade. It is 0 if the code covers only ribbed bars.
     */
    public record Range(
            double leastFck,
            double greatestFck,
            double leastFyk,
            double greatestFyk,
            double leastDensity,
            double lightweightUpTo,
            double plainUpTo) {}
}

package stt.common.capacity;

import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;

/**
 * The strengths and stiffnesses of the stress field, at the problem's partial factors.
 *
 * @param concreteModulus in MPa
 * @param concreteStrength the greatest plastic strength of the concrete, in MPa
 * @param steelModulus in MPa
 * @param barStrength the yield stress of the bars, in MPa
 * @param steelFactor the design strength of steel over its characteristic strength
 * @param greatestYield the most characteristic strength that the code lets steel count on, in MPa
 * @param bondStrength the shear stress at which a bar slips, in MPa
 * @param brittleness fck^(1/3), times the share of fcd that the concrete's strength is
 */
record MaterialLaws(
        double concreteModulus,
        double concreteStrength,
        double steelModulus,
        double barStrength,
        double steelFactor,
        double greatestYield,
        double bondStrength,
        double brittleness) {
    /** Every law keeps this share of its stiffness beyond its limits, so that each strain has one answer. */
    static final double RESIDUAL_STIFFNESS = 1e-5;

    /**
     * With softening, concrete above 30 MPa has the plastic strength (30/fck)^(1/3) fcd (fib Model Code 2010). Bond is
     * twice the tensile strength, as in the tension chord model (Marti et al. 1998), with the concrete's
     * partial factor.
     */
    static MaterialLaws of(Problem problem, boolean softens) {
        double fck = problem.concrete().fck();
        double plastic = softens ? Math.min(1, StrictMath.cbrt(30 / fck)) : 1;

        double steelFactor = problem.fyd() / problem.steel().fyk();
        double greatestYield = problem.code().greatestYieldStrength();
        return new MaterialLaws(
                problem.concrete().modulus(),
                plastic * problem.fcd(),
                problem.steel().modulus(),
                problem.steel().fyk() > greatestYield ? steelFactor * greatestYield : problem.fyd(),
                steelFactor,
                greatestYield,
                2 * tensileStrength(fck) * problem.fcd() / fck,
                plastic * StrictMath.cbrt(fck));
    }

    /** The yield stress of some bars, which may be of another steel than the problem's. */
    double strengthOf(Reinforcement.Bar bar) {
        return bar.fyk() > 0 ? steelFactor * Math.min(bar.fyk(), greatestYield) : barStrength;
    }

    /** The mean tensile strength in MPa, by the fib Model Code 2010. Above C50 it grows more slowly. */
    private static double tensileStrength(double fck) {
        return fck <= 50 ? 0.3 * StrictMath.pow(fck, 2.0 / 3) : 2.12 * StrictMath.log(1 + (fck + 8) / 10);
    }

    /** The share of its strength that concrete keeps: fc^(2/3) / (0.4 + 30 ε1) in MPa, by Kaufmann and Marti (1998). */
    double softening(double strain) {
        return Math.min(1, 1 / (brittleness * (0.4 + 30 * strain)));
    }

    /** The stress of an elastic-plastic material, from the stress that it would have if it stayed elastic. */
    static double stress(double trial, double lowest, double highest) {
        return (trial < lowest ? lowest : trial > highest ? highest : trial) + RESIDUAL_STIFFNESS * trial;
    }

    /**
     * The slope of that law as Newton's method takes it: the true one, but fading over a width beyond each limit. A point
     * that has only just cracked or yielded may well come back, and without stiffness it would overshoot.
     */
    static double slope(double trial, double lowest, double highest, double width) {
        double beyond = trial < lowest ? lowest - trial : trial - highest;
        if (beyond <= 0) {
            return 1 + RESIDUAL_STIFFNESS;
        }
        double q = width / (width + beyond);
        return q * q + RESIDUAL_STIFFNESS;
    }
}

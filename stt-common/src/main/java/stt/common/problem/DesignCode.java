package stt.common.problem;

import java.util.Map;

/** The codes that a model can be checked against, each with the partial factors that it recommends. */
public enum DesignCode {
    /** EN 1992-1-1:2004, 6.5, with its recommended values. */
    EC2("ec2", Map.of(Factor.GAMMA_C, 1.5, Factor.GAMMA_S, 1.15), Factor.PHI, Double.POSITIVE_INFINITY),
    /** ACI 318-14, chapter 23. */
    ACI318_14("aci318-14", Map.of(Factor.PHI, 0.75), Factor.PHI, 550),
    /** ACI 318-19, chapter 23. */
    ACI318_19("aci318-19", Map.of(Factor.PHI, 0.75), Factor.PHI, 550),
    /** ABNT NBR 6118, 22.3. */
    NBR6118("nbr6118", Map.of(Factor.GAMMA_C, 1.4, Factor.GAMMA_S, 1.15), Factor.PHI, Double.POSITIVE_INFINITY),
    /** AASHTO LRFD Bridge Design Specifications, 5.8.2. */
    AASHTO("aashto", Map.of(Factor.PHI, 0.7, Factor.PHI_TIE, 0.9), Factor.PHI_TIE, 690),
    /** EN 1992-1-1:2023, 8.5. Its ktc is the factor {@code alphaCc}. */
    EC2_2023(
            "ec2-2023",
            Map.of(Factor.GAMMA_C, 1.5, Factor.GAMMA_S, 1.15, Factor.ALPHA_CC, 0.85),
            Factor.PHI,
            Double.POSITIVE_INFINITY);

    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<Factor, Double> factors;

    private final Factor steelFactor;
    private final double greatestYieldStrength;

    DesignCode(String key, Map<Factor, Double> factors, Factor steelFactor, double greatestYieldStrength) {
        this.key = key;
        this.factors = factors;
        this.steelFactor = steelFactor;
        this.greatestYieldStrength = greatestYieldStrength;
    }

    /** Its name in files and on the command line. */
    public String key() {
        return key;
    }

    /** The most fy, in MPa, that it lets a tie of stronger steel count on; infinite if it has no such cap. */
    public double greatestYieldStrength() {
        return greatestYieldStrength;
    }

    /** The value that it recommends, which is 1 for a factor that it does not use. */
    double factor(Factor factor) {
        return factors.getOrDefault(factor, 1.0);
    }

    /** The strength reduction that multiplies the strength of steel. */
    Factor steelFactor() {
        return steelFactor;
    }
}

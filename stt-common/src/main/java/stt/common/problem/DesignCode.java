package stt.common.problem;

/** The codes that a model can be checked against. */
public enum DesignCode {
    /** EN 1992-1-1:2004, 6.5, with its recommended values. */
    EC2("ec2"),
    /** ACI 318-14, chapter 23. */
    ACI318_14("aci318-14", 550),
    /** ACI 318-19, chapter 23. */
    ACI318_19("aci318-19", 550),
    /** ABNT NBR 6118, 22.3. */
    NBR6118("nbr6118"),
    /** AASHTO LRFD Bridge Design Specifications, 5.8.2. */
    AASHTO("aashto", 690);

    private final String key;

    private final double greatestYieldStrength;

    DesignCode(String key) {
        this(key, Double.POSITIVE_INFINITY);
    }

    DesignCode(String key, double greatestYieldStrength) {
        this.key = key;
        this.greatestYieldStrength = greatestYieldStrength;
    }

    /** Its name in files and on the command line. */
    public String key() {
        return key;
    }

    /** The most characteristic yield strength, in MPa, that it lets a tie count on; infinite if it sets no limit. */
    public double greatestYieldStrength() {
        return greatestYieldStrength;
    }
}

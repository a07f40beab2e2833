package stt.common.problem;

/** A partial factor that a problem may override. One that a code does not use is 1 under that code. */
public enum Factor {
    /** Divides the strength of concrete. */
    GAMMA_C("gammaC"),
    /** Divides the strength of steel. */
    GAMMA_S("gammaS"),
    /** Multiplies the strength of concrete for long-term effects. */
    ALPHA_CC("alphaCc"),
    /** The strength reduction. ACI's multiplies both materials, and AASHTO's the concrete alone. */
    PHI("phi"),
    /** Multiplies the actions on a declared corbel or dapped end: NBR 6118, 22.2. */
    GAMMA_N("gammaN"),
    /** AASHTO's strength reduction for ties. */
    PHI_TIE("phiTie");

    private final String key;

    Factor(String key) {
        this.key = key;
    }

    /** Its name in files. */
    public String key() {
        return key;
    }
}

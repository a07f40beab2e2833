package stt.common.codes;

import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.problem.Problem;

/** The design strengths of struts and nodes under a problem's code and partial factors, in MPa. */
public final class Strengths {
    private final DesignStrengths strengths;

    private Strengths(Problem problem) {
        this.strengths = Provisions.of(problem).strengths();
    }

    /**
     * Finds the strengths of a problem.
     *
     * @param problem gives the code, the materials and the factors
     * @return its strengths
     */
    public static Strengths of(Problem problem) {
        return new Strengths(problem);
    }

    /**
     * EN 1992-1-1, 6.5.2; ACI 318, 23.4.3; NBR 6118, 22.3.2. AASHTO gives struts the strength of the faces of their nodes.
     * EN 1992-1-1:2023 lowers these further where a tie meets a strut at less than a right angle.
     *
     * @param type of the strut
     * @return in MPa
     */
    public double strut(StrutClass type) {
        return switch (type) {
            case PRISMATIC -> strengths.prismatic();
            case BOTTLE_SHAPED, CROSSED_BY_ONE_TIE -> strengths.cracked();
            case CROSSED_BY_TIES -> strengths.crossed();
            case IN_TENSION_ZONE -> strengths.stretched();
        };
    }

    /**
     * EN 1992-1-1, 6.5.4(4); ACI 318, 23.9.2; NBR 6118, 22.3.2; the bearing and back faces of AASHTO LRFD, 5.8.2.5.3.
     *
     * @param type of the node
     * @return in MPa
     */
    public double node(NodeClass type) {
        return switch (type) {
            case CCC -> strengths.bearing().none();
            case CCT -> strengths.bearing().one();
            case CTT, TTT -> strengths.bearing().more();
        };
    }
}

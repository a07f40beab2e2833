package stt.common.codes.internal.provisions;

import stt.common.problem.DesignCode;
import stt.common.problem.Problem;

/**
 * A code's clauses, and its limits other than strengths and anchorage lengths.
 *
 * @param flattest the least angle between a strut and a tie at a node, in degrees
 * @param flattestToStirrup the same where the tie is a row of stirrups
 * @param steepest the greatest angle between an inclined strut and the tie at a plate; 90 where the code sets none
 */
public record Provisions(Clauses clauses, double flattest, double flattestToStirrup, double steepest) {
    /** The provisions of a code. */
    public static Provisions of(DesignCode code) {
        return switch (code) {
            case EC2 ->
                new Provisions(
                        new Clauses(
                                "EN 1992-1-1", "6.5.3(1)", "6.5.2", "6.5.4(4)", "6.2.2(6)", "8.4.4", "8.2", "6.2.3(2)"),
                        slope(0.4),
                        slope(0.4),
                        90);
            case ACI318_14 -> aci("ACI 318-14");
            case ACI318_19 -> aci("ACI 318-19");
            case NBR6118 ->
                new Provisions(
                        new Clauses(
                                "NBR 6118", "22.3.3", "22.3.2", "22.3.2", "17.4.2.2", "9.4.2.5", "18.3.2.2", "22.3.1"),
                        slope(0.57),
                        90 - slope(2),
                        slope(2));
            case AASHTO ->
                new Provisions(
                        new Clauses(
                                "AASHTO LRFD",
                                "5.8.2.4.1",
                                "5.8.2.5",
                                "5.8.2.5.3",
                                "5.7.3.3",
                                "5.8.2.4.2, 5.10.8",
                                "5.10.3.1",
                                "5.8.2.2"),
                        25,
                        25,
                        90);
        };
    }

    /**
     * The least mesh each way in mm²/m, both faces together: EN 1992-1-1, 9.7(1); ACI 318, 9.9.3.1 and 23.5.1; NBR 6118,
     * 22.4.4.3; AASHTO LRFD, 5.8.2.6. It is 0 where the problem says that there is no mesh.
     */
    public static double leastMesh(Problem problem) {
        double section = problem.distributedReinforcement()
                ? 1000 * problem.thicknesses().greatest()
                : 0;
        return switch (problem.code()) {
            case EC2 -> section == 0 ? 0 : Math.max(0.002 * section, 300);
            case ACI318_14, ACI318_19 -> 0.0025 * section;
            case NBR6118 -> 0.0015 * section;
            case AASHTO -> 0.003 * section;
        };
    }

    /** The widest spacing of that mesh in mm, by the same clauses, for an effective depth in mm. */
    public static double widestMeshSpacing(Problem problem, double depth) {
        return switch (problem.code()) {
            case EC2 -> Math.min(2 * problem.thickness(), 300);
            case ACI318_14, ACI318_19 -> Math.min(depth / 5, 300);
            case NBR6118 -> 300;
            case AASHTO -> Math.min(depth / 4, 305);
        };
    }

    private static Provisions aci(String title) {
        return new Provisions(
                new Clauses(title, "23.7.2", "23.4.3", "23.9.2", "9.9.2.1, 16.5.2.4", "23.8.3, 25.4", "25.2", "23.2.7"),
                25,
                25,
                90);
    }

    private static double slope(double tangent) {
        return Math.toDegrees(StrictMath.atan(tangent));
    }

    /** The name of a code, and its clause on each subject. */
    public record Clauses(
            String title,
            String tie,
            String strut,
            String node,
            String shear,
            String anchorage,
            String spacing,
            String angle) {}
}

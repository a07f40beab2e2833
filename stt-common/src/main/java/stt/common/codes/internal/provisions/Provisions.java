package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.problem.Problem;

/**
 * What one design code lays down for the materials of one problem, with a method for each clause. No method has a default,
 * so the compiler names whatever a new code lacks. Lengths are in mm and stresses in MPa.
 */
public interface Provisions {
    /** The provisions of a problem's code. */
    static Provisions of(Problem problem) {
        return switch (problem.code()) {
            case EC2 -> new Ec2Of2004(problem);
            case EC2_2023 -> new Ec2Of2023(problem);
            case ACI318_14 -> new Aci318Of2014(problem);
            case ACI318_19 -> new Aci318Of2019(problem);
            case NBR6118 -> new Nbr6118(problem);
            case AASHTO -> new Aashto(problem);
        };
    }

    /** The code's name, and the numbers of its clauses. */
    Clauses clauses();

    /** The materials as the code counts them, with the range that it covers. */
    Materials materials();

    /** Of struts, nodes, sections and bars. */
    DesignStrengths strengths();

    /** Between a strut and a tie. */
    AngleLimits angles();

    /** The formula for the tension across a strut that spreads. A code that has none relies on its least mesh. */
    Optional<Spreading> spreading();

    /** The most by which the concrete round a pad that is narrower than it raises the strength under that pad. */
    double greatestConfinement();

    /** The least mesh each way in mm²/m, both faces together, in concrete of a thickness. */
    double leastMesh(double thickness);

    /** The same where a strut that spreads has this sum of the sines of its angles to the mesh's two directions. */
    double leastMeshAcross(double thickness, double sines);

    /** The widest spacing of that mesh, for an effective depth. */
    double widestMeshSpacing(double thickness, double depth);

    /** The clauses for bars. */
    BarProvisions bars();

    /** The clauses for corbels, deep beams and dapped ends. */
    MemberProvisions members();

    /** A sentence for each rule that was not found in this code, with what stands in for it. */
    List<String> standIns();

    /** The name of a code, and its clause on each subject. */
    record Clauses(
            String title,
            String materials,
            String tie,
            String strut,
            String node,
            String shear,
            String anchorage,
            String spacing,
            String stirrups,
            String angle) {}

    /**
     * The limits on the angle between a strut and a tie at a node, in degrees.
     *
     * @param flattestToStirrup the least where the tie is a row of stirrups
     * @param steepest the greatest between an inclined strut and the tie at a plate; 90 where the code sets none
     */
    record AngleLimits(double flattest, double flattestToStirrup, double steepest) {
        /** The angle that has a tangent. */
        static double slope(double tangent) {
            return Math.toDegrees(StrictMath.atan(tangent));
        }
    }

    /** A formula for the tension across each half of a strut that spreads. */
    interface Spreading {
        /** With the code's name. */
        String clause();

        /** As a share of the force of a strut that has a length, starts from a width and has room for another. */
        double tension(double start, double room, double length);
    }
}

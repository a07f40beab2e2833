package stt.common.codes.internal.provisions;

import stt.common.codes.internal.layout.NodeForces;

/**
 * The design strengths under a problem's code and partial factors, in MPa. None of those of concrete rises as fck falls.
 *
 * @param full fcd, above which no strut is ever stressed
 * @param prismatic of a strut along a face
 * @param cracked of a strut that spreads, or that one tie crosses
 * @param crossed of a strut that several ties cross
 * @param stretched of a strut in a tension zone
 * @param bearing of a node's bearing face and back face
 * @param strutFace of the face of a node on which an inclined strut bears
 * @param shear the most that V/(b d) may be
 * @param tie of longitudinal bars
 * @param stirrup of stirrups
 * @param compressionBar of bars in a strut
 * @param byAngle k, where a tie at an angle θ to a strut divides the strengths of concrete by 1 + k cot²θ; 0 in most codes
 */
public record DesignStrengths(
        double full,
        double prismatic,
        double cracked,
        double crossed,
        double stretched,
        ByTies bearing,
        ByTies strutFace,
        double shear,
        double tie,
        double stirrup,
        double compressionBar,
        double byAngle) {
    /** The strain of concrete at its strength, which limits the stress of bars in it: εc2 of EN 1992-1-1, Table 3.1. */
    private static final double PEAK_STRAIN = 0.002;

    /** The design strength of bars in a strut, where no more is known than their strain. */
    static double atPeakStrain(Materials materials) {
        return Math.min(
                materials.fyd(), PEAK_STRAIN * materials.problem().steel().modulus());
    }

    /** The share of its strength that concrete keeps where cot²θ of a strut to a tie has this value. */
    public double besideTie(double flatness) {
        return 1 / (1 + byAngle * flatness);
    }

    /** Of the bearing face and the back face of a node. */
    public double bearingAt(NodeForces forces, int node) {
        return bearing.at(forces.ties(node)) * (byAngle == 0 ? 1 : besideTie(forces.flatnessAt(node)));
    }

    /** Of the face of a node on which an inclined strut bears. */
    public double strutFaceAt(NodeForces forces, int node) {
        return strutFace.at(forces.ties(node)) * (byAngle == 0 ? 1 : besideTie(forces.flatnessAt(node)));
    }

    /** A node's strength with no tie, with ties in one direction, and with ties in more. */
    public record ByTies(double none, double one, double more) {
        /** For a number of directions from 0 to 2, of which a slight tie is a fraction. */
        public double at(double ties) {
            return ties <= 1 ? none + ties * (one - none) : one + (ties - 1) * (more - one);
        }
    }
}

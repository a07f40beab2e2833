package stt.common.codes.internal.concrete;

import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;

/**
 * The angles between struts and ties as they leave a node. A tie that goes on where a strut ends is at 180°. A pair
 * counts as far as the smaller of its forces does beside the node's largest.
 */
public final class AngleRules {
    /** Below this many degrees an angle counts as a little more than it is, so that its utilisation is finite. */
    private static final double TINY = 2;

    /** A strut within this many degrees of square to a tie stands on it, and is no inclined strut. */
    private static final double UPRIGHT = 5;

    /** Ties that spread over this many mm are stirrups rather than longitudinal bars. */
    private static final double STIRRUPS = 50;

    /** A node whose largest force is under this share of the truss's largest counts in proportion. */
    private static final double SLIGHT_NODE = 1e-3;

    private AngleRules() {}

    /**
     * Reports the angles of one load case. The part of a requirement is the tie's index.
     *
     * @param spread for each member the width in mm over which its stirrups are spread, or 0
     */
    public static void check(NodeForces forces, Provisions.AngleLimits limits, double[] spread, Requirements out) {
        TrussLayout truss = forces.truss();
        for (int strut = 0; strut < 2 * truss.members(); strut++) {
            if (forces.compression()[strut / 2] == 0) {
                continue;
            }
            int node = truss.node(strut);
            Plate plate = forces.pushing(node);
            double largest = forces.largest(node);
            for (int tie : truss.arms(node)) {
                if (forces.tension()[tie / 2] == 0 || truss.dot(strut, tie) <= 0) {
                    continue;
                }
                double weight = Ramp.significant(Math.min(forces.bundle(strut), forces.bundle(tie)), largest)
                        * Math.min(1, largest / (SLIGHT_NODE * truss.largest()));
                double angle =
                        Math.toDegrees(StrictMath.atan2(Math.abs(truss.cross(strut, tie)), truss.dot(strut, tie)));
                double stirrups = Ramp.between(spread[tie / 2], 0, STIRRUPS);
                double least = limits.flattest() + stirrups * (limits.flattestToStirrup() - limits.flattest());
                double actual = Ramp.positive(angle, TINY);
                out.add(Rule.FLATTEST_ANGLE, forces.loadCase(), strut / 2, node, tie / 2, weight * least, actual, 0);
                if (plate != null && limits.steepest() < 90) {
                    double inclined = Math.min(angle, limits.steepest() * (90 - angle) / UPRIGHT);
                    double demand = weight * (1 - stirrups) * Ramp.significant(plate.force(), largest) * inclined;
                    out.add(
                            Rule.STEEPEST_ANGLE,
                            forces.loadCase(),
                            strut / 2,
                            node,
                            tie / 2,
                            demand,
                            limits.steepest(),
                            angle);
                }
            }
        }
    }
}

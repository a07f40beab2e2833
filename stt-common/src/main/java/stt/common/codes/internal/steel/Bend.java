package stt.common.codes.internal.steel;

import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;

/**
 * Bars that are bent round a corner and run on along another tie, as outside a closing frame corner: Klein's curved-bar
 * node, ACI 318-19, 23.10. They turn by up to a right angle, and a strut bears on the inside of the bend.
 *
 * <p>{@link BendRadii} gives the radius that the bend needs. The largest radius is that whose
 * arc takes up half of the shorter tie, or comes to the cover of a face inside the corner. Lengths are in mm.
 *
 * @param next the arm of the tie that the bars turn into
 * @param largestRadius that fits
 * @param room along that tie
 * @param shortcut by which the arc is shorter than the way through the node, as a multiple of its radius
 */
record Bend(int next, double largestRadius, double room, double shortcut) {
    /** Gentler turns than 40° are a tie that goes on in line, and sharper ones than 100° are a loop. */
    private static final double COS_40 = Ramp.cos(40);

    private static final double COS_92 = Ramp.cos(92);
    private static final double COS_100 = Ramp.cos(100);

    /** The bend into the tie that offers the most room, in the load case that stretches an arm most. */
    static @Nullable Bend at(int arm, NodeForces forces, Boundary boundary) {
        TrussLayout truss = forces.truss();
        int node = truss.node(arm);
        Bend best = null;
        for (int next : truss.arms(node)) {
            double turn = -truss.dot(arm, next);
            double weight =
                    Ramp.significant(truss.tension(next / 2), forces.bundle(arm)) * Ramp.between(turn, COS_100, COS_92);
            if (weight == 0 || turn >= COS_40) {
                continue;
            }
            double sine = Math.sqrt((1 - turn) / 2);
            double cosine = Math.sqrt((1 + turn) / 2);
            double inwardX = (truss.dx(arm) + truss.dx(next)) / (2 * sine);
            double inwardY = (truss.dy(arm) + truss.dy(next)) / (2 * sine);
            double inside = 0;
            for (int strut : truss.arms(node)) {
                double along = truss.dx(strut) * inwardX + truss.dy(strut) * inwardY;
                inside += forces.compression()[strut / 2] * Ramp.between(along, sine / 2, sine) * along;
            }
            weight *= Ramp.between(inside / (forces.bundle(arm) * sine), 0.1, 0.5);
            double leg = Math.min(truss.reach(arm), truss.reach(next)) / 2;
            double depth = boundary.room(truss.x(node), truss.y(node), inwardX, inwardY, boundary.cover());
            double largest = Math.max(1, Math.min(leg * cosine / sine, depth / (1 / cosine - 1)));
            double room = weight * (truss.reach(next) + TieEnd.roomBeyond(truss.farArm(next), truss, boundary));
            if (room > 0 && (best == null || room > best.room())) {
                best = new Bend(next, largest, room, 2 * (sine / cosine - StrictMath.atan2(sine, cosine)));
            }
        }
        return best;
    }
}

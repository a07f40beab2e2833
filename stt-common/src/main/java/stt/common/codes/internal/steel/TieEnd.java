package stt.common.codes.internal.steel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.concrete.NodeFaces;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.DesignStrengths;

/**
 * What one end of a tie must anchor in each load case, and the room that it has, whatever its bars are.
 *
 * <p>The length available runs from where the axis leaves the extended nodal zone to the cover at the next free face, or
 * along the tie that the bars go on in. Bars run on through a clamp, a cut or a plate that pulls. Lengths are in mm.
 */
final class TieEnd {
    /** Bars go on into the next tie if they turn by up to 40°, and not from 50°. */
    private static final double COS_40 = Ramp.cos(40);

    private static final double COS_50 = Ramp.cos(50);

    /** A bar's end keeps this much less cover than its node has, so that one along a face may lean a little towards it. */
    private static final double SLACK = 5;

    /** Below this an available length counts as a little more than it is, so that its utilisation is finite. */
    private static final double TINY = 10;

    /** Far from any face, a strut is taken to be no wider than this share of its length. */
    private static final double WIDEST = 0.5;

    /** Bond is judged at the node and this far behind it, in mm. */
    private static final double ANCHORED_OVER = 150;

    private final int arm;
    private final int next;
    private final double beyond;
    private final double runsOn;
    private final double hookRoom;
    private final double topBar;
    private final EndClause clause;
    private final @Nullable Bend bend;
    private final @Nullable Demand[] demands;
    private double largest;

    /**
     * One load case.
     *
     * @param force of the tie's bundle, in kN
     * @param share of it that no tie carries on in line
     * @param ahead from the node to where the axis leaves the extended nodal zone
     * @param pressed the force in kN with which a plate presses across the bars
     * @param plateWidth over which it does so
     * @param supported how far the bars end at a plate that pushes, from 0 to 1
     * @param nodeStrength on which a head would bear, in MPa
     */
    record Demand(
            double force,
            double share,
            double ahead,
            double pressed,
            double plateWidth,
            double supported,
            double nodeStrength) {}

    /**
     * Measures an end.
     *
     * @param diameters of the bars that each member is given, or 0
     * @param fresh for each member, the share of its tension that new bars carry
     */
    TieEnd(int arm, List<NodeFaces> cases, SteelRules rules, EndClause clause, double[] diameters, double[] fresh) {
        Boundary boundary = rules.boundary();
        this.clause = rules.plain() ? clause.forPlainBars() : clause;
        this.arm = arm;
        TrussLayout truss = cases.get(0).forces().truss();
        next = nextInLine(arm, truss);
        demands = new Demand[cases.size()];
        double pulled = truss.clamp(truss.node(arm)) == null ? 0 : 1;
        NodeForces worst = cases.get(0).forces();
        for (NodeFaces faces : cases) {
            NodeForces forces = faces.forces();
            if (forces.tension()[arm / 2] > 0) {
                pulled = Math.max(pulled, pulled(arm, forces));
                worst = forces.bundle(arm) > largest ? forces : worst;
                largest = Math.max(largest, forces.bundle(arm));
            }
        }
        runsOn = pulled;
        double whole = largest;
        largest *= fresh[arm / 2];
        double x = truss.x(truss.node(arm));
        double y = truss.y(truss.node(arm));
        double dx = worst.bundleX(arm);
        double dy = worst.bundleY(arm);
        double room = Math.min(roomBeyond(arm, truss, boundary), roomBeyond(x, y, dx, dy, boundary));
        beyond = next < 0 ? room : Math.max(room, Ramp.significant(truss.tension(next / 2), whole) * truss.reach(next));
        for (NodeFaces faces : cases) {
            if (faces.forces().tension()[arm / 2] > 0) {
                demands[faces.forces().loadCase()] = demand(faces, rules.strengths(), diameters, fresh);
            }
        }
        double behind = Math.min(room, ANCHORED_OVER);
        topBar = Math.max(rules.topBar(x, y, dx), rules.topBar(x - behind * dx, y - behind * dy, dx));
        bend = runsOn < 1 && largest > 0 ? Bend.at(arm, worst, boundary) : null;
        hookRoom = Math.max(
                Math.max(TINY, rules.thickness() - 2 * boundary.cover()),
                Math.max(
                        boundary.room(x, y, -dy, dx, boundary.cover()),
                        boundary.room(x, y, dy, -dx, boundary.cover())));
    }

    /** How far bars can run straight on past the node of an arm. */
    static double roomBeyond(int arm, TrussLayout truss, Boundary boundary) {
        return roomBeyond(truss.x(truss.node(arm)), truss.y(truss.node(arm)), truss.dx(arm), truss.dy(arm), boundary);
    }

    private static double roomBeyond(double x, double y, double dx, double dy, Boundary boundary) {
        double cover = Math.max(0, Math.min(boundary.cover(), boundary.distance(boundary.free(), x, y) - SLACK));
        return boundary.room(x, y, -dx, -dy, cover);
    }

    /** How far bars can go on from one arm into another. */
    static double inLine(int arm, int other, TrussLayout truss) {
        return inLine(-truss.dot(arm, other));
    }

    private static double inLine(double cosineOfTurn) {
        return Ramp.between(cosineOfTurn, COS_50, COS_40);
    }

    int arm() {
        return arm;
    }

    /** The arm of the tie that the bars go on in, or -1. */
    int next() {
        return next;
    }

    /** How far the bars can run past the node. */
    double beyond() {
        return beyond;
    }

    /** How far they run on out of the region, from 0 to 1. */
    double runsOn() {
        return runsOn;
    }

    /** The most room for a hook: across the thickness, or to one side in the plane. */
    double hookRoom() {
        return hookRoom;
    }

    /** How far its bars have the poor bond of top bars, from 0 to 1. */
    double topBar() {
        return topBar;
    }

    EndClause clause() {
        return clause;
    }

    @Nullable
    Bend bend() {
        return bend;
    }

    /** The largest force of the new bars in the bundle over the load cases, in kN. */
    double largest() {
        return largest;
    }

    /** Null in a case that does not stretch the tie. */
    @Nullable
    Demand demand(int loadCase) {
        return demands[loadCase];
    }

    /** The length available to a straight or hooked bar. */
    double available(Demand demand) {
        return Ramp.positive(demand.ahead() + beyond, TINY);
    }

    private static int nextInLine(int arm, TrussLayout truss) {
        int found = -1;
        double most = 0;
        for (int other : truss.arms(truss.node(arm))) {
            double carried = truss.tension(other / 2) * inLine(arm, other, truss) * -truss.dot(arm, other);
            if (carried > most) {
                most = carried;
                found = other;
            }
        }
        return found;
    }

    /** How far the bars of an arm run on into a plate that pulls them, from 0 to 1. */
    static double pulled(int arm, NodeForces forces) {
        TrussLayout truss = forces.truss();
        Plate plate = forces.pulling(truss.node(arm));
        if (plate == null || forces.tension()[arm / 2] == 0) {
            return 0;
        }
        double along = -(plate.fx() * forces.bundleX(arm) + plate.fy() * forces.bundleY(arm));
        double outward = plate.face().inward(forces.bundleX(arm), forces.bundleY(arm));
        return Ramp.between(along / forces.bundle(arm), 0.05, 0.25) * Ramp.between(outward, COS_50, COS_40);
    }

    /** Only bars of the same diameter carry a force on. Others are lapped, so each set is anchored in full. */
    private Demand demand(NodeFaces faces, DesignStrengths strengths, double[] diameters, double[] fresh) {
        NodeForces forces = faces.forces();
        TrussLayout truss = forces.truss();
        int node = truss.node(arm);
        double arriving = 0;
        double leaving = 0;
        for (int other : truss.arms(node)) {
            arriving += fresh[other / 2] * forces.pull(other) * inLine(forces.dot(arm, other));
            if (diameters[other / 2] == diameters[arm / 2]) {
                leaving += fresh[other / 2] * forces.pull(other) * inLine(-forces.dot(arm, other));
            }
        }
        double share = arriving <= 0 ? 0 : Math.max(0, 1 - leaving / arriving) * (1 - runsOn);
        Plate plate = forces.pushing(node);
        double width = plate == null ? 0 : plate.width();
        double along = plate == null ? 0 : Math.abs(plate.face().tangential(forces.bundleX(arm), forces.bundleY(arm)));
        double ahead = Math.min(truss.reach(arm) / 2, Math.max(width / 2 * along, withinStruts(faces)));
        double pressed = plate == null || width == 0 ? 0 : plate.normalForce() * along;
        double supported = plate == null ? 0 : Ramp.significant(plate.force(), forces.bundle(arm));
        double strength = Math.min(strengths.bearing().one(), strengths.bearingAt(forces, node));
        return new Demand(fresh[arm / 2] * forces.bundle(arm), share, ahead, pressed, width, supported, strength);
    }

    /** How far the axis stays within the struts that lean over it: the mean of its two sides, by their forces. */
    private double withinStruts(NodeFaces faces) {
        NodeForces forces = faces.forces();
        TrussLayout truss = forces.truss();
        int node = truss.node(arm);
        double total = 0;
        double within = 0;
        for (int side = -1; side <= 1; side += 2) {
            double sumX = 0;
            double sumY = 0;
            double lengths = 0;
            for (int strut : truss.arms(node)) {
                if ((forces.cross(arm, strut) >= 0) == (side > 0)) {
                    double force = forces.compression()[strut / 2] * Ramp.between(forces.dot(arm, strut), -0.1, 0);
                    sumX += force * truss.dx(strut);
                    sumY += force * truss.dy(strut);
                    lengths += force * truss.reach(strut);
                }
            }
            double size = Ramp.length(sumX, sumY);
            if (size > 0) {
                double width = Math.min(faces.width(node, sumX / size, sumY / size, size), WIDEST * lengths / size);
                double sine = Math.abs(forces.bundleX(arm) * sumY - forces.bundleY(arm) * sumX) / size;
                within += size * Math.min(truss.reach(arm) / 2, width / 2 / Math.max(1e-9, sine));
                total += size;
            }
        }
        return total == 0 ? 0 : Ramp.between(total / forces.bundle(arm), 0.05, 0.25) * within / total;
    }
}

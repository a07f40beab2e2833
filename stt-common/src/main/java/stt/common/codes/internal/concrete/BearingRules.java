package stt.common.codes.internal.concrete;

import java.util.List;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.CrossSection;
import stt.common.codes.internal.layout.Face;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.loading.Placement;

/**
 * The stress on every plate of one load case, whether or not a member is loaded. Plates that overlap add their
 * stresses where they do. One that pushes is never relieved by one that pulls.
 */
public final class BearingRules {
    /** The most steel that can pass through a plate that pulls: the 8 % of a column's section in ACI 318, 10.6.1.1. */
    private static final double MOST_STEEL = 0.08;

    /** The width in mm of a plate that has no room, which keeps its stress finite. */
    private static final double NO_WIDTH = 0.1;

    private final Boundary boundary;
    private final DesignStrengths strengths;
    private final BearingThickness thickness;

    /** Prepares the rules for a problem. */
    public BearingRules(Boundary boundary, DesignStrengths strengths, BearingThickness thickness) {
        this.boundary = boundary;
        this.strengths = strengths;
        this.thickness = thickness;
    }

    /** Reports one requirement for each plate, whose part is its index among the plates. */
    public void check(NodeForces forces, Requirements out) {
        List<Plate> plates = forces.plates();
        for (int i = 0; i < plates.size(); i++) {
            Plate plate = plates.get(i);
            int node = plate.node();
            double strength = plate.pulls()
                    ? MOST_STEEL * strengths.tie()
                    : thickness.confinement(plate)
                            * (node < 0 ? strengths.bearing().none() : strengths.bearingAt(forces, node));
            if (plate.width() > 0) {
                Rule rule = plate.pulls() ? Rule.PULLING_PLATE : Rule.BEARING;
                double width = plate.pulls() ? plate.width() : narrowest(plate, forces);
                double stress = peakStress(plate, plates) * plate.width() / width;
                out.add(rule, forces.loadCase(), -1, node, i, stress, strength, width);
            } else {
                double width = Math.max(NO_WIDTH, widest(plate, forces));
                double stress = 1000 * plate.force() / (width * thickness.breadth(plate));
                out.add(Rule.POINT_BEARING, forces.loadCase(), -1, node, i, stress, strength, width);
            }
        }
    }

    /** The plate's width, or less where a corner stands in the way of its force before that reaches the node. */
    private double narrowest(Plate plate, NodeForces forces) {
        Face face = plate.face();
        int node = plate.node();
        double deepest =
                node < 0 ? 0 : face.depth(forces.truss().x(node), forces.truss().y(node));
        double half = plate.width() / 2;
        for (Point corner : boundary.corners()) {
            double depth = face.depth(corner.x(), corner.y());
            double beyond = Math.max(0, Math.max(plate.depth() - depth, depth - deepest));
            double aside = Math.abs(face.along(corner.x(), corner.y()) - plate.centre());
            half = Math.min(half, aside + CrossSection.STEEPNESS * beyond);
        }
        return Math.max(NO_WIDTH, 2 * half);
    }

    /** The sum of uniform stresses is largest just inside an edge of one of the plates. */
    private double peakStress(Plate plate, List<Plate> plates) {
        double peak = 0;
        for (Plate edge : plates) {
            if (!sharesFace(plate, edge)) {
                continue;
            }
            for (int side = -1; side <= 1; side += 2) {
                double at = edge.centre() + side * Math.max(0, edge.width() / 2 - Placement.REACH);
                if (covers(plate, at)) {
                    peak = Math.max(peak, stressAt(at, plate, plates));
                }
            }
        }
        return peak;
    }

    /** The larger of the pressure and the shear, in MPa. */
    private double stressAt(double at, Plate plate, List<Plate> plates) {
        double normal = 0;
        double shear = 0;
        for (Plate other : plates) {
            if (sharesFace(plate, other) && covers(other, at)) {
                double area = other.width() * thickness.breadth(other);
                normal += other.normalForce() / area;
                shear += other.face().tangential(other.fx(), other.fy()) / area;
            }
        }
        return 1000 * Math.max(normal, Math.abs(shear));
    }

    private static boolean sharesFace(Plate plate, Plate other) {
        return other.width() > 0
                && other.face().equals(plate.face())
                && Math.abs(other.depth() - plate.depth()) <= Placement.REACH
                && other.pulls() == plate.pulls();
    }

    private static boolean covers(Plate plate, double at) {
        return Math.abs(at - plate.centre()) < plate.width() / 2;
    }

    /** The widest plate, centred on the node, that fits: along the face, or square to the force inside the concrete. */
    private double widest(Plate plate, NodeForces forces) {
        if (plate.force() == 0) {
            return boundary.unbounded();
        }
        Face face = plate.face();
        boolean placed = plate.node() >= 0;
        double x = placed ? forces.truss().x(plate.node()) : face.xAt(plate.centre());
        double y = placed ? forces.truss().y(plate.node()) : face.yAt(plate.centre());
        double dx = plate.isOnFace() ? face.ux() : -plate.fy() / Ramp.length(plate.fx(), plate.fy());
        double dy = plate.isOnFace() ? face.uy() : plate.fx() / Ramp.length(plate.fx(), plate.fy());
        return 2 * Math.min(boundary.room(x, y, dx, dy, 0), boundary.room(x, y, -dx, -dy, 0));
    }
}

package stt.common.codes.internal.concrete;

import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.CrossSection;
import stt.common.codes.internal.layout.Face;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;

/**
 * The struts of one load case, and the faces of the nodes on which they bear.
 *
 * <p>A strut is checked at its own strength at each end and at each corner that it passes. At a singular node its
 * bundle, and the resultant of the struts near it, are checked at the node's strength too. A tie that is anchored by
 * bond puts no face on a node.
 */
public final class StrutRules {
    /** Struts within 45° bear on a node as one resultant, and those at 90° or more do not. */
    private static final double COS_45 = Ramp.cos(45);

    private static final double COS_75 = Ramp.cos(75);
    private static final double COS_85 = Ramp.cos(85);

    /** The least radius in mm that keeps a utilisation finite. */
    private static final double NO_RADIUS = 0.05;

    private final NodeFaces faces;
    private final NodeForces forces;
    private final TrussLayout truss;
    private final CrossSection section;
    private final CrossingTies crossings;
    private final DesignStrengths strengths;
    private final BearingThickness thickness;
    private final double[] steel;

    /**
     * Starts on a load case.
     *
     * @param steel for each member the force in kN that its compression bars can take
     */
    public StrutRules(NodeFaces faces, DesignStrengths strengths, BearingThickness thickness, double[] steel) {
        this.faces = faces;
        this.forces = faces.forces();
        this.truss = forces.truss();
        this.section = faces.section();
        this.crossings = new CrossingTies(forces);
        this.strengths = strengths;
        this.thickness = thickness;
        this.steel = steel;
    }

    public CrossingTies crossings() {
        return crossings;
    }

    /** The strength in MPa of a strut where it does not run along a face. */
    public double crackedStrength(int member) {
        double crossed =
                strengths.cracked() + crossings.bySeveral(member) * (strengths.crossed() - strengths.cracked());
        return besideTies(member) * (crossed + crossings.flatly(member) * Math.min(0, strengths.stretched() - crossed));
    }

    /** The same where it does. */
    public double prismaticStrength(int member) {
        return besideTies(member) * strengths.prismatic();
    }

    /** The share of its strength that a strut keeps for the flattest tie that crosses it or meets it. */
    private double besideTies(int member) {
        return strengths.besideTie(crossings.flatness(member));
    }

    /** Reports every requirement on a member, if it is a strut in this case. */
    public void check(int member, Requirements out) {
        if (forces.compression()[member] == 0) {
            return;
        }
        double cracked = crackedStrength(member);
        double gain = (1 - crossings.byAny(member)) * (prismaticStrength(member) - cracked);
        section.select(member, true);
        Band between = faces.betweenEnds(cracked, cracked + gain);
        for (int side = 0; side < Band.PLATE; side++) {
            report(Rule.STRUT_WIDTH, member, -1, between, side, 1, steel[member], out);
        }
        for (int arm = 2 * member; arm < 2 * member + 2; arm++) {
            int node = truss.node(arm);
            double dx = forces.bundleX(arm);
            double dy = forces.bundleY(arm);
            section.atEnd(arm, dx, dy, forces.bundle(arm));
            Band end = faces.measure(
                    node, dx, dy, cracked, cracked + gain * (1 - anchorsTie(arm)), faces.liesOnClamp(arm));
            for (int side = 0; side <= Band.PLATE; side++) {
                report(Rule.STRUT_WIDTH, member, node, end, side, 1, steel[member], out);
            }
            checkUnderPlate(arm, faces.underPlate(node), 0, out);
            checkUnderPlate(arm, faces.behindStirrups(arm), 2, out);
            checkNode(arm, out);
        }
    }

    private void checkNode(int arm, Requirements out) {
        int node = truss.node(arm);
        double singular = singularity(arm);
        if (singular == 0) {
            return;
        }
        double sumX = 0;
        double sumY = 0;
        for (int other : truss.arms(node)) {
            double force = forces.compression()[other / 2] * Ramp.between(forces.dot(arm, other), 0, COS_45);
            sumX += force * truss.dx(other);
            sumY += force * truss.dy(other);
        }
        double size = Ramp.length(sumX, sumY);
        checkFace(Rule.NODE_FACE, arm, forces.bundleX(arm), forces.bundleY(arm), forces.bundle(arm), singular, out);
        checkFace(Rule.NODE_RESULTANT, arm, sumX / size, sumY / size, size, singular, out);
    }

    private void checkFace(Rule rule, int arm, double dx, double dy, double force, double singular, Requirements out) {
        int node = truss.node(arm);
        section.alone(node, dx, dy, force);

        Band face = faces.measure(
                node,
                dx,
                dy,
                strengths.strutFaceAt(forces, node),
                strengths.bearingAt(forces, node),
                faces.liesOnClamp(arm));
        double bars = 0;
        for (int other : truss.arms(node)) {
            double along = dx * truss.dx(other) + dy * truss.dy(other);
            if (forces.compression()[other / 2] > 0) {
                bars += steel[other / 2] * Ramp.parallel(truss.dot(arm, other)) * Math.max(0, along);
            }
        }
        for (int side = 0; side <= Band.PLATE; side++) {
            report(rule, arm / 2, node, face, side, singular, bars, out);
        }
    }

    /** How far a node is singular for a strut: other forces turn it there, and they are not smeared. */
    private double singularity(int arm) {
        int node = truss.node(arm);
        Plate pushing = forces.pushing(node);
        Plate pulling = forces.pulling(node);
        double other = (pushing == null ? 0 : pushing.force()) + (pulling == null ? 0 : pulling.force());
        for (int next : truss.arms(node)) {
            // Two bundles may point alike although neither holds all of the other's members.
            double cosine = Math.min(Math.abs(forces.dot(arm, next)), Math.abs(truss.dot(arm, next)));
            other += forces.tension()[next / 2] + forces.compression()[next / 2] * (1 - Ramp.parallel(cosine));
        }
        return Ramp.significant(other, forces.bundle(arm)) * (1 - faces.smearing(node));
    }

    /** A strut that leans over a tie from a plate carries shear through cracked concrete, even along a sloping face. */
    private double anchorsTie(int arm) {
        int node = truss.node(arm);
        Plate plate = forces.pushing(node);
        if (plate == null) {
            return 0;
        }
        double most = 0;
        for (int tie : truss.arms(node)) {
            if (forces.tension()[tie / 2] > 0) {

                double weight = Ramp.significant(forces.bundle(tie), forces.bundle(arm));
                most = Math.max(most, weight * Ramp.between(forces.dot(arm, tie), COS_85, COS_75));
            }
        }
        return most * Ramp.significant(plate.force(), forces.bundle(arm));
    }

    /** However wide a plate is, the strut must stay in the concrete: a disc of its width at fcd fits at its end. */
    private void checkUnderPlate(int arm, @Nullable Face face, int part, Requirements out) {
        if (face == null) {
            return;
        }
        int node = truss.node(arm);
        for (int bundled = 0; bundled < 2; bundled++) {
            double dx = bundled == 0 ? truss.dx(arm) : forces.bundleX(arm);
            double dy = bundled == 0 ? truss.dy(arm) : forces.bundleY(arm);
            double force = bundled == 0 ? forces.compression()[arm / 2] : forces.bundle(arm);
            double width = 2 * (NO_RADIUS + largestDisc(face, truss.x(node), truss.y(node), dx, dy));
            double needed = 1000 * force / (strengths.full() * thickness.ofStrut(forces, arm / 2, node, width));
            double demand = needed / (1 + steel[arm / 2] / force * needed / width);
            out.add(
                    Rule.STRUT_UNDER_PLATE,
                    forces.loadCase(),
                    arm / 2,
                    node,
                    part + bundled,
                    demand,
                    width,
                    strengths.full());
        }
    }

    /** The radius of the largest disc that starts at a point, is centred on a ray from it, and is clear of a face. */
    private static double largestDisc(Face face, double x, double y, double dx, double dy) {
        double depth = Math.max(NO_RADIUS, face.depth(x, y));
        double sine = face.inward(dx, dy);
        double cosine = face.tangential(dx, dy);
        double ahead = cosine > 0 ? face.length() - face.along(x, y) : face.along(x, y);
        double touch = Math.min(ahead, depth * Math.abs(cosine) / Math.max(1e-9, 1 - sine));
        double axial = touch * Math.abs(cosine) - depth * sine;
        return Math.min(1e9, (touch * touch + depth * depth) / (2 * Math.max(1e-12, axial)));
    }

    /** Compression bars add their force to what the width can carry, so the utilisation stays proportional to the load. */
    private void report(
            Rule rule, int member, int node, Band band, int side, double weight, double bars, Requirements out) {
        if (band.force(side) > 0) {
            double concrete = band.width(side)
                    * band.strength(side)
                    * thickness.ofStrut(forces, member, node, band.width(side))
                    / 1000;
            double demand = weight * band.width(side) * band.force(side) / (concrete + bars);
            out.add(rule, forces.loadCase(), member, node, side, demand, band.width(side), band.strength(side));
        }
    }
}

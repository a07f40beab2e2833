package stt.common.codes.internal.steel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.CrossSection;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Materials;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarStock;
import stt.common.truss.Detailing.GivenBars;

/**
 * Ties that are rows of stirrups, closed round a chord at each end.
 *
 * <p>A tie may be one if each of its ends has members on both its sides, and a chord with bars to close round: a
 * tie, or a strut near a face of the outline, within 45° of square to it. One that starts on a clamp or a cut is none. The
 * row is centred on the axis. It is as wide as the longer of the two panels beside it, but reaches at most halfway to the
 * next row, or else to the next node, and keeps its cover.
 */
public final class StirrupRules {
    /** The widest row as a multiple of its height, that of a web at cot θ = 2.5. */
    private static final double WIDEST = 2.5;

    /** A face beyond the end of a stirrup hardly limits the row. */
    private static final double STEEPNESS = 40;

    private static final double LEG_SPACING = 100;
    private static final double CLOSEST = 50;
    private static final double USUAL = 100;
    private static final double FURTHEST = 300;

    /** A hook round a longitudinal bar anchors a stirrup up to this diameter: ACI 318, 25.7.1.3. */
    private static final double HOOK_ALONE = 16;

    private static final double SIN_5 = Ramp.cos(85);
    private static final double SIN_15 = Ramp.cos(75);
    private static final double SIN_45 = Ramp.cos(45);
    private static final double SIN_60 = Ramp.cos(30);
    /** The thickest bar that is bent into a stirrup, in mm: Ø25, or No. 8. */
    private static final double THICKEST = 26;

    private final BarProvisions code;
    private final List<Double> stock;
    private final double thickness;
    private final double inside;

    private final int mostLegs;
    private final int fewestLegs;

    /** The embedment, in diameters, that a thicker stirrup needs beyond mid-height, by the same clause. */
    private final double embedment;

    StirrupRules(Provisions provisions, BarStock stock, double thickness, double cover) {
        code = provisions.bars();
        this.stock = Bars.upTo(stock, THICKEST);
        this.thickness = thickness;
        inside = thickness - 2 * cover + Bars.LINK;
        fewestLegs = thickness - 2 * cover >= CLOSEST ? 2 : 1;
        mostLegs = Math.max(fewestLegs, (int) Math.floor((thickness - 2 * cover) / LEG_SPACING) + 1);
        Materials materials = provisions.materials();
        embedment = 0.17 * materials.fyk() / Math.sqrt(materials.fck()) / (materials.isLightweight() ? 0.75 : 1);
    }

    /** The code's limits on a row that carries a force in kN, in a member of an effective depth in mm. */
    Limits limits(double force, double spread, double depth) {
        double shear = 1000 * force / (thickness * Math.min(spread, depth));
        double across = code.widestLegSpacing(depth, shear);
        int legs = Math.max(fewestLegs, fewestLegs == 1 ? 1 : (int) Math.ceil(inside / across - 1e-9) + 1);
        return new Limits(Math.max(CLOSEST, code.widestStirrupSpacing(depth, shear)), across, legs);
    }

    /** Between the axes of a number of legs that stand side by side, in mm. */
    double legSpacing(int legs) {
        return fewestLegs == 1 ? 0 : inside / Math.max(0.5, legs - 1);
    }

    /** Whether bars that are given can be bent as stirrups and fit in a row. Lengths are in mm. */
    boolean suit(GivenBars given, double spread, double height) {
        return given.diameter() <= THICKEST
                && given.thinner().isEmpty()
                && utilisation(given.area(), spread, height, given) <= 1;
    }

    /** The width in mm that the members at the two ends of a tie leave for its row. */
    static double betweenNodes(TrussLayout truss, Boundary boundary, int member) {
        double width = Math.min(
                atEnd(truss, boundary, truss.farArm(2 * member)), atEnd(truss, boundary, truss.farArm(2 * member + 1)));
        return Math.min(width, WIDEST * truss.wholeLength(member));
    }

    /** The width in mm that the faces leave, with a cover. */
    static double betweenFaces(CrossSection section, TrussLayout truss, int member, double cover) {
        double[] room = {Double.POSITIVE_INFINITY};
        CrossSection.Limits least = (side, force, halfWidth, own, dx, dy) -> room[0] = Math.min(room[0], own);
        section.steepness(STEEPNESS);
        section.select(member, false);
        for (int arm = 2 * member; arm < 2 * member + 2; arm++) {
            section.alone(truss.node(arm), truss.dx(arm), truss.dy(arm), 1);
            section.limitsAtEnd(null, 0, 0, least);
        }
        section.limitsBetweenEnds(least);
        section.steepness(CrossSection.STEEPNESS);
        return Math.max(0, 2 * (room[0] - cover));
    }

    /** The least utilisation of a row's width over the diameters, for an area in mm² and a height in mm. */
    double utilisation(double area, double spread, double height, @Nullable GivenBars given) {
        double best = Double.POSITIVE_INFINITY;
        for (double diameter : diameters(given)) {
            best = Math.min(best, utilisation(area, spread, height, diameter));
        }
        return best;
    }

    /** The lightest row at the usual spacing or wider, or else the widest that fits, or else the nearest to fitting. */
    Row choose(double area, double bundle, double spread, double height, Limits limits) {
        int fewest = (int) Math.max(2, Math.ceil(spread / Math.min(FURTHEST, limits.along()) - 1e-9));
        double allowed = Math.max(1, utilisation(bundle, spread, height, null));
        Row best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double diameter : stock) {
            for (int legs = limits.legs(); legs <= Math.max(limits.legs(), mostLegs); legs++) {
                double each = legs * Bars.areaOf(diameter);
                int stirrups = (int) Math.max(fewest, Math.ceil(area / each - 1e-9));
                double crowding = Math.max(USUAL, 2 * closest(diameter)) * stirrups / spread;
                double cost =
                        (crowding > 1 && stirrups > 1 ? 1e12 * crowding : 0) + stirrups * (each + legs * TieGroup.WORK);
                if (cost < least && utilisation(bundle, spread, height, diameter) <= allowed) {
                    least = cost;
                    best = new Row(diameter, legs * stirrups, stirrups, closest(diameter));
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Bars that are given, as the most stirrups that have the legs which the code asks for and still fit. */
    Row arrange(GivenBars given, double spread, Limits limits) {
        int most = (int) Math.max(1, spread / closest(given.diameter()));
        int legs = Math.min(given.count(), Math.max(limits.legs(), (given.count() + most - 1) / most));
        return new Row(given.diameter(), given.count(), given.count() / legs, closest(given.diameter()));
    }

    private double utilisation(double area, double spread, double height, double diameter) {
        double length = (Math.max(1, area / (mostLegs * Bars.areaOf(diameter))) + 1) * closest(diameter);
        return Math.max(length / spread, diameter <= HOOK_ALONE ? 0 : embedment * diameter / (height / 2));
    }

    private List<Double> diameters(@Nullable GivenBars given) {
        return given == null ? stock : List.of(given.diameter());
    }

    private static double closest(double diameter) {
        return Math.max(CLOSEST, 2.5 * diameter);
    }

    private static double atEnd(TrussLayout truss, Boundary boundary, int arm) {
        int node = truss.node(arm);
        if (truss.clamp(node) != null) {
            return 0;
        }
        double depth = boundary.distance(boundary.outline(), truss.x(node), truss.y(node));
        double alongFace = Ramp.between(depth / truss.reach(arm), 0.5, 0.35);
        double chord = 0;
        double[] present = new double[2];
        double[] nearest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double free = Double.POSITIVE_INFINITY;
        for (int other : truss.arms(node)) {
            double sine = truss.cross(arm, other);
            double weight = Ramp.significant(truss.magnitude(other / 2), truss.tension(arm / 2))
                    * Ramp.between(Math.abs(sine), SIN_5, SIN_15);
            if (weight > 0) {
                int side = sine > 0 ? 0 : 1;
                double distance = Math.abs(sine) * truss.reach(other) / weight;
                double hasBars =
                        Math.max(alongFace, Ramp.significant(truss.tension(other / 2), truss.tension(arm / 2)));
                chord = Math.max(chord, Math.min(weight, hasBars) * Ramp.between(Math.abs(sine), SIN_45, SIN_60));
                present[side] = Math.max(present[side], weight);
                nearest[side] = Math.min(nearest[side], distance);
                free = Math.min(free, distance * (2 - hasRow(truss, arm, truss.node(truss.farArm(other)))));
            }
        }
        double weight = Math.min(chord, Math.min(present[0], present[1]));
        return weight == 0 ? 0 : weight * Math.min(free, Math.max(nearest[0], nearest[1]));
    }

    /** How far a node has a tie that runs the way of an arm, and so claims half of the distance between them. */
    private static double hasRow(TrussLayout truss, int arm, int node) {
        double tension = 0;
        for (int other : truss.arms(node)) {
            tension += truss.tension(other / 2) * Ramp.parallel(Math.abs(truss.dot(arm, other)));
        }
        return Ramp.significant(tension, truss.tension(arm / 2));
    }

    /**
     * A row of stirrups.
     *
     * @param legs of all of them
     * @param closest the least spacing that they may have, in mm
     */
    public record Row(double diameter, int legs, int stirrups, double closest) {}

    /** The widest spacing along a member and across it, in mm, and the legs that the second needs. */
    record Limits(double along, double across, int legs) {}
}

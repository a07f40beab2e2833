package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Materials;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

/**
 * The bars that a problem already has, and the force that each can take at each place. A bar gains its force in proportion
 * to its length from either end, so a lap carries the sum of what its two bars have there. Heads, plates, welds and ends
 * that run on anchor a bar at once.
 */
public final class ExistingBars {
    /** The diameter in mm of bars that have none, which is on the safe side for their bond. */
    private static final double UNKNOWN_DIAMETER = 25;

    /** A hook round a longitudinal bar anchors a stirrup up to this diameter: ACI 318, 25.7.1.3. */
    private static final double HOOK_ALONE = 16;

    /** A length counts for nothing below this share of the least that the code allows. */
    private static final double NEARLY = 0.9;

    private final SteelRules rules;
    private final List<Leg> legs = new ArrayList<>();
    private final double meshX;
    private final double meshY;

    /**
     * One straight piece of some bars.
     *
     * @param strength in MPa
     * @param from what lies before it, and to what lies after it
     * @param isLink whether it is a leg of a stirrup, or could be one
     */
    record Leg(
            Segment line,
            double area,
            double diameter,
            double strength,
            AnchorageLengths lengths,
            double loop,
            Rest from,
            Rest to,
            boolean isLink) {
        /** At the design strength, in kN. */
        double force() {
            return area * strength / 1000;
        }
    }

    /**
     * The rest of a bar beyond one end of a leg.
     *
     * @param length along the bar, in mm
     * @param reach how far it goes in the leg's own direction, to the outside of a hook
     * @param path its points, from the leg on
     */
    record Rest(BarEnd end, double length, double reach, List<Point> path) {}

    /** How an anchorage is held: the pressure across it in MPa, and how far it lies at a support, from 0 to 1. */
    record Hold(double pressure, double supported) {
        static final Hold NONE = new Hold(0, 0);
    }

    /** Reads the steel of a problem, which may have none. */
    public ExistingBars(SteelRules rules, Materials materials) {
        this.rules = rules;
        Problem problem = rules.problem();
        meshX = problem.existing().map(Reinforcement::meshX).orElse(0.0);
        meshY = problem.existing().map(Reinforcement::meshY).orElse(0.0);
        double greatest =
                Math.min(materials.range().greatestFyk(), problem.code().greatestYieldStrength());
        for (Reinforcement.Bar bar : problem.existing().map(Reinforcement::bars).orElse(List.of())) {
            double own = problem.fyd()
                    * Math.min(bar.fyk(), greatest)
                    / problem.steel().fyk();
            add(bar, bar.fyk() > 0 ? own : rules.strengths().tie());
        }
    }

    /** Whether there is no steel at all. */
    public boolean isEmpty() {
        return legs.isEmpty() && meshX + meshY == 0;
    }

    /** The mesh that pulls along a unit vector, in mm²/m. */
    public double mesh(double dx, double dy) {
        return meshX * dx * dx + meshY * dy * dy;
    }

    /**
     * The force in kN with which the bars that cross a line pull along a unit vector. Legs that ties have taken do not count,
     * nor those whose cosine to the vector is under some value.
     */
    public double across(Segment cut, Point direction, double leastCosine, BitSet taken) {
        Point span = cut.to().minus(cut.from());
        double force = 0;
        for (int i = taken.nextClearBit(0); i < legs.size(); i = taken.nextClearBit(i + 1)) {
            Leg leg = legs.get(i);
            Point along = leg.line().direction();
            Point start = cut.from().minus(leg.line().from());
            double station = start.cross(span) / along.cross(span);
            double fraction = start.cross(along) / along.cross(span);
            double cosine = Math.abs(along.dot(direction));
            if (cosine >= leastCosine
                    && fraction >= 0
                    && fraction < 1
                    && station >= 0
                    && station < leg.line().length()) {
                double strength = Math.min(1, rules.strengths().stirrup() / leg.strength());
                force += cosine
                        * leg.force()
                        * (leg.isLink() ? strength : Math.min(strength, anchored(leg, station, Hold.NONE, false)));
            }
        }
        return force;
    }

    List<Leg> legs() {
        return legs;
    }

    /** The share of its design strength that a leg has at a distance from its first end, in tension or in compression. */
    double anchored(Leg leg, double station, Hold hold, boolean compression) {
        Point along = leg.line().direction();
        Point at = leg.line().from().plus(along.times(station));
        double topBar = rules.topBar(at.x(), at.y(), along.x());
        Bond bond = new Bond(leg.strength() / rules.strengths().tie(), hold.pressure(), topBar);
        return Math.min(
                anchored(leg, leg.from(), station, bond, hold, compression),
                anchored(leg, leg.to(), leg.line().length() - station, bond, hold, compression));
    }

    private double anchored(Leg leg, Rest rest, double toRest, Bond bond, Hold hold, boolean compression) {
        double length = toRest + rest.length();
        double reach = toRest + rest.reach();
        AnchorageLengths lengths = leg.lengths();
        Bond least = new Bond(0, 0, 0);
        if (compression && rest.end() != BarEnd.CONTINUED) {
            return Ramp.between(reach, 0, lengths.compressed(bond.topBar()));
        }
        double straight = rules.plain() ? 0 : share(length, lengths.straight(bond), lengths.straight(least), hold);
        return switch (rest.end()) {
            case STRAIGHT -> straight;
            case HOOKED -> Math.max(straight, share(reach, lengths.hooked(bond), lengths.hooked(least), hold));
            case LOOPED ->
                Math.max(
                        Math.max(straight, share(reach, lengths.looped(bond), lengths.looped(least), hold)),
                        byBearing(leg, reach));
            case HEADED, PLATED, WELDED, CONTINUED -> Ramp.between(length, -leg.diameter(), 0);
        };
    }

    /** A loop anchors the stress for which its mandrel is large enough, as far as there is length for that mandrel. */
    private double byBearing(Leg leg, double reach) {
        double diameter = leg.diameter();
        double mandrel = Math.min(leg.loop(), 2 * (reach - diameter));
        double needed = rules.code()
                .loopMandrel(new BarProvisions.LoadedBend(
                        diameter, 4 * diameter, rules.boundary().cover(), 1, 0, 1));
        double least = rules.code().leastMandrel(diameter);
        return Ramp.between(mandrel, 0, Math.max(least, needed)) * Ramp.between(mandrel, NEARLY * least, least);
    }

    /** Where excess steel shortens no anchorage, a length that falls short counts for nothing. */
    private double share(double length, double needed, double least, Hold hold) {
        double floor =
                rules.code().countsExcessAtSupports() ? least : least + hold.supported() * Math.max(0, needed - least);
        return Ramp.between(length, 0, needed) * Ramp.between(length, NEARLY * floor, floor);
    }

    /** The bars are taken to lie evenly across the thickness, with the cover of main bars. */
    private void add(Reinforcement.Bar bar, double strength) {
        double diameter = bar.diameter() > 0 ? bar.diameter() : UNKNOWN_DIAMETER;
        double cover = Math.max(diameter, rules.boundary().cover());
        double count = Math.max(2, bar.area() / Bars.areaOf(diameter));
        List<Point> path = bar.path();
        boolean isLink = path.size() == 2 && diameter <= HOOK_ALONE && isBent(bar.start()) && isBent(bar.end());
        for (int i = 1; i < path.size(); i++) {
            Segment line = new Segment(path.get(i - 1), path.get(i));
            if (line.length() > 0) {
                double width = rules.boundary().thickness().least(line) - 2 * cover;
                double gap = Math.max(rules.code().leastGap(diameter), (width - count * diameter) / (count - 1));
                List<Point> before = new ArrayList<>(path.subList(0, i));
                Collections.reverse(before);
                legs.add(new Leg(
                        line,
                        bar.area(),
                        diameter,
                        strength,
                        rules.code().lengths(new BarProvisions.BarPosition(diameter, gap, cover, cover)),
                        width - 2 * diameter,
                        rest(bar.start(), before, line.direction().times(-1), diameter),
                        rest(bar.end(), path.subList(i, path.size()), line.direction(), diameter),
                        isLink));
            }
        }
    }

    private static boolean isBent(BarEnd end) {
        return end == BarEnd.HOOKED || end == BarEnd.LOOPED;
    }

    private static Rest rest(BarEnd end, List<Point> path, Point onward, double diameter) {
        double length = 0;
        double reach = 0;
        for (int i = 1; i < path.size(); i++) {
            length += path.get(i).distance(path.get(i - 1));
            reach = Math.max(reach, path.get(i).minus(path.get(0)).dot(onward));
        }
        return new Rest(end, length, reach + diameter / 2, List.copyOf(path));
    }
}

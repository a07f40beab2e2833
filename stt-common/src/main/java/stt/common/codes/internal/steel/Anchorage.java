package stt.common.codes.internal.steel;

import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.steel.TieEnd.Demand;
import stt.common.reinforcement.BarEnd;

/** The ways in which bars can be anchored at an end of a tie, each with the length that it needs. */
final class Anchorage {
    /** The room that a standard hook of 180° is given, in diameters, unless its mandrel needs more. */
    private static final double HOOK_WIDTH = 8;

    /** The net area of a large head as a multiple of its bar's. */
    private static final double LARGE_HEAD = 9;

    /** The most by which the concrete round a head raises its bearing strength: ACI 318, 22.8.3.2. */
    private static final double MOST_CONFINEMENT = 2;

    private static final Way[] CHOSEN = {Way.STRAIGHT, Way.BENT, Way.HOOKED};
    private static final Way[] ONLY_STRAIGHT = {Way.STRAIGHT};
    private static final Way[] ONLY_HOOKED = {Way.HOOKED};
    private static final Way[] LOOPS = {Way.LOOP_BOND, Way.LOOP_BEARING};
    private static final Way[] HEADS = {Way.STANDARD_HEADS, Way.LARGE_HEADS};
    private static final Way[] STRAIGHT_OR_LOOPED = {Way.STRAIGHT, Way.LOOP_BOND, Way.LOOP_BEARING};
    private static final Way[] NO_LENGTH = {};

    private final BarProvisions code;
    private final DesignStrengths strengths;
    private final double thickness;
    private final double width;
    private final BendRadii radii;

    /** What anchors the bars. */
    enum Way {
        STRAIGHT,
        BENT,
        HOOKED,
        /** By a loop that is as long as a hook. */
        LOOP_BOND,
        /** By bearing inside a loop. */
        LOOP_BEARING,
        STANDARD_HEADS,
        /** By bearing on the heads and bond in front of them. */
        LARGE_HEADS;

        boolean isLoop() {
            return this == LOOP_BOND || this == LOOP_BEARING;
        }
    }

    Anchorage(BarProvisions code, DesignStrengths strengths, double thickness, double width) {
        this.code = code;
        this.strengths = strengths;
        this.thickness = thickness;
        this.width = width;
        radii = new BendRadii(code, strengths, thickness);
    }

    /** The ways that an end may take, the simplest first. A plate or a weld needs no length. */
    static Way[] ways(@Nullable BarEnd declared, EndClause clause) {
        Way[] chosen = clause.mayBeHooked()
                ? (clause.mayBeStraight() ? CHOSEN : ONLY_HOOKED)
                : (clause.mayBeStraight() ? STRAIGHT_OR_LOOPED : LOOPS);
        return declared == null
                ? chosen
                : switch (declared) {
                    case STRAIGHT -> ONLY_STRAIGHT;
                    case HOOKED -> ONLY_HOOKED;
                    case LOOPED -> LOOPS;
                    case HEADED -> HEADS;
                    case PLATED, WELDED -> NO_LENGTH;
                    case CONTINUED -> chosen;
                };
    }

    /**
     * How far one way is used, if the bars had to anchor all their force; infinite if the end has no such way.
     *
     * @param stress of the bars, as a share of their design strength
     */
    double utilisation(Way way, TieEnd end, Demand demand, BarArrangement bars, double stress) {
        if (way.isLoop() && bars.loops() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double byLength = needed(way, end, demand, bars, stress) / available(way, end, demand);
        Bend bend = end.bend();
        return switch (way) {
            case STRAIGHT, STANDARD_HEADS, LARGE_HEADS -> byLength;
            case HOOKED -> Math.max(byLength, hookWidth(bars) / end.hookRoom());
            case BENT ->
                bend == null
                        ? Double.POSITIVE_INFINITY
                        : Math.max(byLength, radii.utilisation(demand.force(), bars, stress, bend.largestRadius()));
            case LOOP_BOND -> Math.max(byLength, code.leastMandrel(bars.diameter()) / bars.widestMandrel(width));
            case LOOP_BEARING -> Math.max(byLength, mandrel(way, end, bars, stress) / bars.widestMandrel(width));
        };
    }

    /** How far hooks that are too thin for ties, and lack the side cover to do without, use their cover in the plane. */
    double hookCover(BarArrangement bars, double toFace, double area) {
        double needed = code.hookCoverWithoutTies();
        if (bars.diameter() >= BarArrangement.THINNEST_IN_TIES || bars.sideCover() >= needed) {
            return 0;
        }
        double layers = bars.provided(area) / (bars.perLayer() * bars.barArea()) + 1;
        return (needed - bars.cover() + bars.halfDepth(layers)) / toFace;
    }

    /** In mm. */
    double needed(Way way, TieEnd end, Demand demand, BarArrangement bars, double stress) {
        AnchorageLengths lengths = bars.lengths();
        double basic = lengths.basic(end.topBar());

        double atYield = end.clause().developsYield() ? 1 : code.countsExcessAtSupports() ? 0 : demand.supported();
        double developed = stress + atYield * Math.max(0, 1 - stress);
        Bond bond = bond(developed, end, demand, lengths);
        return switch (way) {
            case STRAIGHT -> lengths.straight(bond);
            case BENT -> lengths.straight(new Bond(developed, 0, end.topBar())) + cutOff(end, demand, bars, stress);
            case HOOKED -> lengths.hooked(bond);
            case LOOP_BOND -> lengths.looped(bond);
            case LOOP_BEARING -> mandrel(way, end, bars, stress) / 2 + bars.diameter();
            case STANDARD_HEADS -> bars.hasRoomForHeads() ? lengths.headed() : Double.POSITIVE_INFINITY;
            case LARGE_HEADS ->
                Math.max(
                        2 * bars.diameter(),
                        ((end.clause().developsYield() ? developed : stress) - byLargeHead(demand, bars)) * basic);
        };
    }

    /** In mm. */
    static double available(Way way, TieEnd end, Demand demand) {
        Bend bend = end.bend();
        return way == Way.BENT && bend != null ? demand.ahead() + bend.room() : end.available(demand);
    }

    /** Of the axis of a bend round a corner, in mm. */
    double radius(Demand demand, BarArrangement bars, double stress) {
        return radii.corner(demand.force(), bars, stress);
    }

    /** A plate's pressure is a mean over the basic length with good bond, or over the length needed if that is more. */
    private Bond bond(double stress, TieEnd end, Demand demand, AnchorageLengths lengths) {
        double pressed = 1000 * demand.pressed() / thickness;
        double length = Math.max(demand.plateWidth(), lengths.basic(0));
        Bond first = new Bond(stress, pressed / length, end.topBar());
        return pressed == 0 || end.topBar() == 0
                ? first
                : new Bond(stress, pressed / Math.max(length, lengths.straight(first)), end.topBar());
    }

    /** How far short of their tip the straight part of bars stops, in mm. A weld's anchor bar is as thick as they are. */
    double curvedPart(@Nullable Way way, @Nullable BarEnd declared, BarArrangement bars) {
        if (way == Way.HOOKED || way == Way.BENT || way == Way.LOOP_BOND) {
            return code.leastMandrel(bars.diameter()) / 2 + bars.diameter();
        }
        if (way == Way.LOOP_BEARING) {
            return radii.loopMandrel(bars, 1) / 2 + bars.diameter();
        }
        return declared == BarEnd.WELDED ? bars.diameter() : 0;
    }

    /** The inside diameter of a loop, in mm. */
    double mandrel(Way way, TieEnd end, BarArrangement bars, double stress) {
        return way == Way.LOOP_BEARING
                ? radii.loopMandrel(bars, end.clause().developsYield() ? Math.max(1, stress) : stress)
                : code.leastMandrel(bars.diameter());
    }

    /** Lengths are measured through the node, and the arc of a bend is shorter than that by this many mm. */
    private double cutOff(TieEnd end, Demand demand, BarArrangement bars, double stress) {
        Bend bend = end.bend();
        return bend == null ? 0 : bend.shortcut() * radii.cornerAtMost(demand.force(), bars, stress);
    }

    private double hookWidth(BarArrangement bars) {
        return Math.max(HOOK_WIDTH * bars.diameter(), code.leastMandrel(bars.diameter()) + 2 * bars.diameter());
    }

    /** The share of a bar's design strength that its head bears, on a square of concrete as wide as the bars' spacing. */
    private double byLargeHead(Demand demand, BarArrangement bars) {
        double spacing = Math.min(bars.diameter() + bars.gap(), bars.diameter() + 2 * bars.sideCover());
        double cell = spacing * Math.min(spacing, bars.pitch()) / bars.barArea();
        double head = Math.min(LARGE_HEAD + 1, cell);
        double confinement = Math.min(MOST_CONFINEMENT, Math.sqrt(cell / head));
        return (head - 1) * confinement * demand.nodeStrength() / strengths.tie();
    }
}

package stt.common.codes.internal.steel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.Anchorage.Way;
import stt.common.codes.internal.steel.TieEnd.Demand;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;

/** One tie, and what any arrangement of its bars must satisfy: room for the layers, and anchorage at both ends. */
final class TieRequirements {
    /** A tie with under this share of the truss's largest force counts in proportion, so none appears with a jump. */
    private static final double SLIGHT = 1e-3;

    /** Bars that only a clause asks for are given this share of their strength, so that nothing divides by 0. */
    private static final double LEAST_STRESS = 1e-9;

    private final int member;
    private final TrussLayout truss;
    private final Detail detail;
    private final double area;
    private final double tension;
    private final double leastArea;
    private final double strength;
    private final TieRoom room;
    private final List<TieEnd> ends;
    private final Anchorage anchorage;
    private final int loadCases;
    private final int worstCase;
    private final double weight;

    /**
     * Takes what was measured.
     *
     * @param area of the bars that are given, or else that needed, in mm²
     * @param tension that new bars carry, in kN
     * @param leastArea that a clause for the member asks of new bars, in mm², or 0
     * @param strength of the steel, in MPa
     */
    TieRequirements(
            TrussLayout truss,
            Detail detail,
            double area,
            double tension,
            double leastArea,
            double strength,
            TieRoom room,
            List<TieEnd> ends,
            Anchorage anchorage) {
        this.member = ends.get(0).arm() / 2;
        this.truss = truss;
        this.detail = detail;
        this.area = area;
        this.tension = tension;
        this.leastArea = leastArea;
        this.strength = strength;
        this.room = room;
        this.ends = ends;
        this.anchorage = anchorage;
        loadCases = truss.forces().loadCases();
        int worst = 0;
        for (int loadCase = 1; loadCase < loadCases; loadCase++) {
            worst = truss.forces().force(loadCase, member) > truss.forces().force(worst, member) ? loadCase : worst;
        }
        worstCase = worst;
        weight = Ramp.between(Math.max(bundle(), leastArea * strength / 1000) / truss.largest(), 0, SLIGHT);
    }

    int member() {
        return member;
    }

    @Nullable
    GivenBars given() {
        return detail.bars();
    }

    /** In mm². */
    double area() {
        return area;
    }

    /** That new bars carry, in kN. */
    double tension() {
        return tension;
    }

    /** That a clause for the member asks of new bars, in mm², or 0. */
    double leastArea() {
        return leastArea;
    }

    /** The largest force of the bundles at its ends, in kN. */
    double bundle() {
        return Math.max(ends.get(0).largest(), ends.get(1).largest());
    }

    /** How far its detailing counts. */
    double weight() {
        return weight;
    }

    /** The load case that stretches it most. */
    int worstCase() {
        return worstCase;
    }

    TieEnd end(int index) {
        return ends.get(index);
    }

    @Nullable
    BarEnd declared(int index) {
        return index == 0 ? detail.fromEnd() : detail.toEnd();
    }

    int count(BarArrangement bars) {
        GivenBars given = detail.bars();
        return given == null
                ? bars.count(area)
                : given.groups().stream().mapToInt(GivenBars::count).sum();
    }

    int layers(BarArrangement bars) {
        return (count(bars) + bars.perLayer() - 1) / bars.perLayer();
    }

    /** The worst utilisation of an arrangement, or any that is above a limit. */
    double worst(BarArrangement bars, double limit) {
        double worst = 0;
        for (int index = 0; index < 2; index++) {
            double least = isAnchoredByLength(index) ? Double.POSITIVE_INFINITY : padPlace(null, index, bars);
            for (Way way : ways(index)) {
                least = least > worst ? Math.min(least, used(way, index, bars)) : least;
            }
            worst = Math.max(worst, least);
        }
        if (worst <= limit) {
            worst = Math.max(worst, weight * bars.fit(provided(bars), room.least()));
        }
        int bundle = worst <= limit ? room.worstBundle(bars) : -1;
        return bundle < 0
                ? worst
                : Math.max(worst, weight * bars.fit(bars.provided(room.bundleArea(bundle)), room.bundleRoom(bundle)));
    }

    /** Whether the layers of an arrangement have room. */
    boolean fits(BarArrangement bars) {
        return weight * bars.fit(provided(bars), room.least()) <= 1;
    }

    /** The sum of the utilisations of the two ends and of the room for the layers. */
    double sum(BarArrangement bars) {
        double sum = weight * bars.fit(provided(bars), room.least());
        for (int index = 0; index < 2; index++) {
            sum += isAnchoredByLength(index) ? used(choose(index, bars, 0), index, bars) : 0;
        }
        return sum;
    }

    /**
     * Reports the requirements on an arrangement.
     *
     * @param scale multiplies every demand
     * @param asBuilt whether each end takes the way that is chosen for it, rather than the one with most to spare
     */
    void report(BarArrangement bars, double scale, boolean asBuilt, Requirements out) {
        for (int place = 0; place < TieRoom.PLACES; place++) {
            reportLayers(Rule.LAYERS, place, bars, provided(bars), room.at(place), scale, asBuilt, out);
        }
        int bundle = room.worstBundle(bars);
        double shared = bundle < 0 ? 0 : bars.provided(room.bundleArea(bundle));
        if (bundle >= 0
                && (asBuilt || bars.fit(shared, room.bundleRoom(bundle)) > bars.fit(provided(bars), room.least()))) {
            reportLayers(Rule.SHARED_LAYERS, 0, bars, shared, room.bundleRoom(bundle), scale, asBuilt, out);
        } else {
            // The tie alone stands in, so that the requirement does not appear with a jump as a neighbour comes near.
            reportLayers(Rule.SHARED_LAYERS, 0, bars, provided(bars), room.least(), scale, asBuilt, out);
        }
        for (int index = 0; index < 2; index++) {
            TieEnd end = ends.get(index);
            Way way = isAnchoredByLength(index) ? choose(index, bars, asBuilt ? 1 : 0) : null;
            reportClause(way, index, bars, scale, out);
            for (int loadCase = 0; way != null && loadCase < loadCases; loadCase++) {
                Demand demand = end.demand(loadCase);
                if (demand != null) {
                    double available = Anchorage.available(way, end, demand);
                    double used = used(way, end, demand, bars);
                    double needed = asBuilt && used <= 1
                            ? weight
                                    * demand.share()
                                    * anchorage.needed(way, end, demand, bars, stress(end, demand, bars))
                            : scale * used * available;
                    out.add(
                            Rule.ANCHORAGE,
                            loadCase,
                            member,
                            truss.node(end.arm()),
                            0,
                            needed,
                            available,
                            demand.share());
                }
            }
        }
    }

    /** The larger of the side cover and the cover in the plane at an end, in mm. */
    double bestCover(int index, BarArrangement bars) {

        return Math.max(bars.sideCover(), toFace(index) - (bars.halfDepth(layers(bars)) - bars.cover()));
    }

    /** The ways that an end may take. */
    Way[] ways(int index) {
        return Anchorage.ways(declared(index), ends.get(index).clause());
    }

    /** How far past its node the tip of an end must lie for its straight part to reach the far edge of a pad, in mm. */
    double pastPad(@Nullable Way way, int index, BarArrangement bars) {
        EndClause clause = ends.get(index).clause();
        return clause.fromRoot() == 0 ? 0 : clause.pastNode() + anchorage.curvedPart(way, declared(index), bars);
    }

    /** Whether an end needs a length of bar: it neither runs on out of the region nor has a plate or a weld. */
    boolean isAnchoredByLength(int index) {
        return ends.get(index).runsOn() < 1 && ways(index).length > 0;
    }

    /** The simplest way whose utilisation in every case is good enough, or else the best. It needs a length of bar. */
    Way choose(int index, BarArrangement bars, double enough) {
        Way[] ways = ways(index);
        Way best = ways[0];
        double least = Double.POSITIVE_INFINITY;
        for (Way way : ways) {
            double used = Math.max(enough, used(way, index, bars));
            if (used < least) {
                least = used;
                best = way;
            }
        }
        return best;
    }

    /** The stress of the bars as a share of their design strength. That of chosen bars owes nothing to rounding. */
    double stress(TieEnd end, Demand demand, BarArrangement bars) {
        if (detail.bars() != null) {
            return end.largest() == 0
                    ? LEAST_STRESS
                    : 1000 * demand.force() / end.largest() * tension / (area * strength);
        }
        return Math.max(
                LEAST_STRESS,
                1000
                        * demand.force()
                        / (strength * bars.provided(Math.max(leastArea, 1000 * end.largest() / strength))));
    }

    private double toFace(int index) {
        return Math.min(room.at(2 * index), room.at(2 * index + 1));
    }

    private double provided(BarArrangement bars) {
        return detail.bars() == null ? bars.provided(area) : area;
    }

    /** An end is built in one way for all the load cases. */
    private double used(Way way, int index, BarArrangement bars) {
        double worst = padPlace(way, index, bars);
        for (int loadCase = 0; loadCase < loadCases; loadCase++) {
            Demand demand = ends.get(index).demand(loadCase);
            worst = demand == null ? worst : Math.max(worst, used(way, ends.get(index), demand, bars));
        }
        return worst;
    }

    private double used(Way way, TieEnd end, Demand demand, BarArrangement bars) {
        double whole = anchorage.utilisation(way, end, demand, bars, stress(end, demand, bars));
        if (way == Way.HOOKED) {
            whole = Math.max(
                    whole,
                    anchorage.hookCover(bars, toFace(end.arm() % 2), Math.max(area, 1000 * end.largest() / strength)));
        }
        return Double.isInfinite(whole) ? whole : weight * demand.share() * whole;
    }

    /** The distance from a corbel's root to the far edge of its pad, over that to the end of the straight bars. */
    private double padPlace(@Nullable Way way, int index, BarArrangement bars) {
        TieEnd end = ends.get(index);
        double edge = end.clause().fromRoot();
        double room = way == Way.BENT ? 0 : end.beyond();
        return edge == 0 ? 0 : weight * edge / Math.max(1, edge + room - pastPad(way, index, bars));
    }

    private void reportClause(@Nullable Way way, int index, BarArrangement bars, double scale, Requirements out) {
        TieEnd end = ends.get(index);
        int node = truss.node(end.arm());
        double used = padPlace(way, index, bars);
        if (used > 0) {
            double edge = end.clause().fromRoot();
            out.add(Rule.PAD_PLACE, worstCase, member, node, 0, scale * edge, edge / used, 0);
        }
        Demand demand = end.demand(worstCase);
        if (!end.clause().allows(declared(index)) && demand != null && weight * demand.share() > 0) {
            out.add(Rule.END_SHAPE, worstCase, member, node, 0, 1, 0, 0);
        }
    }

    private void reportLayers(
            Rule rule,
            int place,
            BarArrangement bars,
            double steel,
            double depth,
            double scale,
            boolean asBuilt,
            Requirements out) {
        double layers = Math.ceil(steel / (bars.perLayer() * bars.barArea()) - 1e-9);
        double used = asBuilt ? bars.halfDepth(layers) / depth : bars.fit(steel, depth);
        out.add(rule, worstCase, member, -1, place, scale * weight * used * depth, depth, layers);
    }
}

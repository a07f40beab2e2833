package stt.common.codes.internal.steel;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.Anchorage.Way;
import stt.common.codes.internal.steel.TieEnd.Demand;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/**
 * Ties that go on in line or lie in one bundle, and so share one diameter and spacing, or are stirrups together.
 *
 * <p>Their utilisation is the least that any arrangement gives, which has no step where one arrangement takes over from
 * another. The bars that they get are the simplest of those that pass.
 */
final class TieGroup {
    /** Utilisations this close are equal. */
    private static final double ROUNDING = 1e-9;

    /** A bar is worth this much steel, in mm², when the lightest bars are chosen: fewer and thicker ones cost less work. */
    static final double WORK = 12;

    /** A plate or a head lies at least this far behind its node, in mm, if there is room. */
    private static final double BEHIND = 50;

    /** More thin bars than this are a last resort. */
    private static final int MANY = 12;

    private final List<TieRequirements> ties;
    private final List<BarArrangement> arrangements;
    private final StirrupRow row;
    private final SteelRules rules;
    private final TrussLayout truss;
    private final double inBundle;
    private final double asStirrups;
    private BarArrangement best;

    TieGroup(
            List<TieRequirements> ties,
            List<BarArrangement> arrangements,
            double spread,
            SteelRules rules,
            TrussLayout truss) {
        this.ties = ties;
        this.arrangements = arrangements;
        this.rules = rules;
        this.truss = truss;
        best = arrangements.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (BarArrangement bars : arrangements) {
            double worst = worst(bars, least * (1 + ROUNDING));
            boolean equal = least > 0 && worst <= least * (1 + ROUNDING);
            if (worst < least * (1 - ROUNDING) || (equal && sum(bars) < sum(best))) {
                least = Math.min(least, worst);
                best = bars;
            }
        }
        inBundle = least;
        row = new StirrupRow(rules, truss, spread);
        asStirrups =
                spread > 0 ? ties.stream().mapToDouble(row::utilisation).max().orElseThrow() : Double.POSITIVE_INFINITY;
    }

    /** Reports the requirements on the best arrangement, scaled down as far as stirrups would do better. */
    void reportBest(Requirements out) {
        double scale = asStirrups < inBundle ? asStirrups / inBundle : 1;
        for (TieRequirements tie : ties) {
            tie.report(best, scale, false, out);
            reportArea(tie, false, best, out);
            if (isStirrups() && tie.given() != null) {
                row.reportSpacings(tie, out);
            }
        }
    }

    /** Chooses the bars, and reports the requirements on them. */
    List<ChosenBars> build(Requirements out) {
        List<ChosenBars> built = new ArrayList<>();
        BarArrangement bars = isStirrups() ? best : inBundle <= 1 ? simplest() : bestThatFits();
        for (TieRequirements tie : ties) {
            reportArea(tie, true, bars, out);
            if (isStirrups()) {
                built.add(row.build(tie, asStirrups <= 1, out));
            } else {
                tie.report(bars, 1, true, out);
                built.add(bundle(tie, bars));
            }
        }
        return built;
    }

    private boolean isStirrups() {
        return asStirrups <= Math.max(1, inBundle);
    }

    private double worst(BarArrangement bars, double limit) {
        double worst = 0;
        for (int i = 0; i < ties.size() && worst <= limit; i++) {
            worst = Math.max(worst, ties.get(i).worst(bars, limit));
        }
        return worst;
    }

    /** Tells apart the arrangements that are equal in their worst requirement. */
    private double sum(BarArrangement bars) {
        double sum = 0;
        for (TieRequirements tie : ties) {
            sum += tie.sum(bars);
        }
        return sum;
    }

    /**
     * No excess steel, then no crowd of thin bars, then no hooks that need ties, then the fewest layers, then standard heads and straight bars, and then
     * the least steel and work.
     */
    private BarArrangement simplest() {
        return arrangements.stream()
                .flatMap(bars -> bars.withSideCover(rules.code().hookCoverWithoutTies(), rules.width()))
                .filter(bars -> worst(bars, 1) <= 1)
                .min(Comparator.comparingDouble(BarArrangement::excess)
                        .thenComparing(this::isManyThinBars)
                        .thenComparing(this::hasHooksInTies)
                        .thenComparingInt(this::layers)
                        .thenComparingInt(bars -> ends(bars, Way.LARGE_HEADS))
                        .thenComparingInt(bars ->
                                ends(bars, Way.HOOKED) + ends(bars, Way.LOOP_BOND) + ends(bars, Way.LOOP_BEARING))
                        .thenComparingDouble(this::cost))
                .orElse(best);
    }

    /** Where none passes, bars that can at least be placed show what is lacking. */
    private BarArrangement bestThatFits() {
        return arrangements.stream()
                .filter(bars -> ties.stream().allMatch(tie -> tie.fits(bars)))
                .min(Comparator.comparingDouble(bars -> Math.rint(worst(bars, Double.MAX_VALUE) / ROUNDING)))
                .orElse(best);
    }

    private boolean isManyThinBars(BarArrangement bars) {
        return bars.diameter() <= Bars.THIN && ties.stream().anyMatch(tie -> tie.count(bars) > MANY);
    }

    private boolean hasHooksInTies(BarArrangement bars) {
        return ties.stream().anyMatch(tie -> IntStream.range(0, 2)
                .anyMatch(index ->
                        tie.isAnchoredByLength(index) && needsTies(tie, index, bars, tie.choose(index, bars, 1))));
    }

    private boolean needsTies(TieRequirements tie, int index, BarArrangement bars, Way way) {
        return way == Way.HOOKED && tie.bestCover(index, bars) < rules.code().hookCoverWithoutTies();
    }

    private int layers(BarArrangement bars) {
        int most = 0;
        for (TieRequirements tie : ties) {
            most = Math.max(most, tie.layers(bars));
        }
        return most;
    }

    private int ends(BarArrangement bars, Way way) {
        int ends = 0;
        for (TieRequirements tie : ties) {
            for (int index = 0; index < 2; index++) {
                ends += tie.isAnchoredByLength(index) && tie.choose(index, bars, 1) == way ? 1 : 0;
            }
        }
        return ends;
    }

    private double cost(BarArrangement bars) {
        double cost = 0;
        for (TieRequirements tie : ties) {
            cost += tie.count(bars) * (bars.barArea() + WORK) * truss.length(tie.member());
        }
        return cost;
    }

    private double strength() {
        DesignStrengths strengths = rules.strengths();
        return isStirrups() ? strengths.stirrup() : strengths.tie();
    }

    private void reportArea(TieRequirements tie, boolean asBuilt, BarArrangement bars, Requirements out) {
        int member = tie.member();
        for (int loadCase = 0; tie.given() != null && loadCase < truss.forces().loadCases(); loadCase++) {
            double force = truss.forces().force(loadCase, member) * tie.tension() / truss.tension(member);
            if (force > 0) {
                out.add(Rule.TIE_AREA, loadCase, member, -1, 0, 1000 * force / strength(), tie.area(), strength());
            }
        }
        if (tie.leastArea() > 0 && (asBuilt || tie.given() != null)) {
            double area = tie.given() == null ? tie.count(bars) * bars.barArea() : tie.area();
            out.add(Rule.LEAST_TIE, tie.worstCase(), member, -1, 0, tie.leastArea(), area, 0);
        }
    }

    private ChosenBars bundle(TieRequirements tie, BarArrangement bars) {
        GivenBars given = tie.given();
        BarArrangement closest = rules.closest(bars.diameter());
        List<String> spacing = new ArrayList<>();
        if (bars.gap() > closest.gap()) {
            spacing.add("gaps of " + brief(bars.gap()) + " mm or more");
        }
        if (bars.sideCover() > rules.boundary().cover()) {
            spacing.add("side cover of " + brief(bars.sideCover()) + " mm");
        }
        if (bars.cover() > closest.cover()) {
            spacing.add("cover of " + brief(bars.cover()) + " mm in the plane");
        }
        return new ChosenBars(
                tie.member(),
                false,
                Math.max(tie.leastArea(), 1000 * tie.tension() / strength()),
                given == null ? tie.count(bars) : given.count(),
                bars.diameter(),
                given == null ? List.of() : given.thinner(),
                tie.layers(bars),
                0,
                given != null,
                String.join(" and ", spacing),
                bars,
                end(tie, 0, bars),
                end(tie, 1, bars));
    }

    private ChosenBars.End end(TieRequirements tie, int index, BarArrangement bars) {
        TieEnd end = tie.end(index);
        BarEnd declared = tie.declared(index);
        int next = end.next() < 0 ? -1 : end.next() / 2;
        String clause = end.clause().clause();
        if (declared == BarEnd.PLATED || declared == BarEnd.WELDED) {
            return fixed(tie, index, bars, declared);
        }
        if (end.runsOn() > 0) {
            return ChosenBars.End.plain(BarEnd.CONTINUED, 0, "runs on");
        }
        Way way = tie.choose(index, bars, 1);
        Anchorage anchorage = rules.anchorage();
        ToDoubleFunction<Demand> needed =
                demand -> anchorage.needed(way, end, demand, bars, tie.stress(end, demand, bars));
        double length = largest(end, needed);
        double extension = Math.max(
                tie.pastPad(way, index, bars),
                largest(end, demand -> throughNode(demand, needed.applyAsDouble(demand))));
        double least = Math.max(
                tie.pastPad(way, index, bars),
                largest(end, demand -> tie.weight() * demand.share() * needed.applyAsDouble(demand) - demand.ahead()));
        String bond = end.topBar() > 0 ? ", as top bars" : "";
        Bend bend = end.bend();
        if (way == Way.BENT && bend != null) {
            double radius = largest(end, demand -> anchorage.radius(demand, bars, tie.stress(end, demand, bars)));
            String text = "bent round the corner at a radius of " + brief(Math.ceil(radius)) + " mm" + bond;
            return new ChosenBars.End(
                    BarEnd.STRAIGHT,
                    Math.min(extension, bend.room()),
                    radius,
                    bend.next() / 2,
                    length,
                    least,
                    end.topBar(),
                    false,
                    clause,
                    text);
        }
        BarEnd chosen = way.isLoop() ? BarEnd.LOOPED : way == Way.HOOKED ? BarEnd.HOOKED : BarEnd.STRAIGHT;
        BarEnd type = declared == null || declared == BarEnd.CONTINUED ? chosen : declared;
        double radius = way.isLoop()
                ? largest(
                                end,
                                demand -> anchorage.mandrel(way, end, bars, tie.stress(end, demand, bars))
                                        + bars.diameter())
                        / 2
                : 0;
        String text = way == Way.LARGE_HEADS ? "headed, with heads of up to ten times a bar's area" : type.key();
        return new ChosenBars.End(
                type,
                Math.min(extension, end.beyond()),
                radius,
                next,
                length,
                least,
                end.topBar(),
                needsTies(tie, index, bars, way),
                clause,
                text + bond);
    }

    /** An end on a plate or a weld, which needs no length of its own. */
    private ChosenBars.End fixed(TieRequirements tie, int index, BarArrangement bars, BarEnd type) {
        TieEnd end = tie.end(index);
        double pastPad = tie.pastPad(null, index, bars);
        double behind = Math.max(pastPad, largest(end, demand -> Math.max(BEHIND, throughNode(demand, 0))));
        return new ChosenBars.End(
                type,
                Math.min(behind, end.beyond()),
                0,
                end.next() < 0 ? -1 : end.next() / 2,
                0,
                Math.max(0, pastPad),
                end.topBar(),
                false,
                end.clause().clause(),
                type.key());
    }

    /** Bars run far enough past a node for the length that they need, and through the node as far as it reaches ahead. */
    private static double throughNode(Demand demand, double needed) {
        return Math.max(needed - demand.ahead(), Math.min(demand.ahead(), Math.max(needed, demand.plateWidth() / 2)));
    }

    /** Over the load cases that stretch a tie. */
    private double largest(TieEnd end, ToDoubleFunction<Demand> measure) {
        double largest = 0;
        for (int loadCase = 0; loadCase < truss.forces().loadCases(); loadCase++) {
            Demand demand = end.demand(loadCase);
            largest = demand == null ? largest : Math.max(largest, measure.applyAsDouble(demand));
        }
        return largest;
    }
}

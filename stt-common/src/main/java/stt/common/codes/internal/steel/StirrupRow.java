package stt.common.codes.internal.steel;

import java.util.Arrays;
import java.util.List;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/** A tie as a row of stirrups that spreads over some width: how well it fits, its bars, and the code's spacings. */
final class StirrupRow {
    /** The most concrete beyond a stirrup's end that counts in the effective depth, as a share of its height. */
    private static final double MOST_BEYOND = 0.25;

    private final SteelRules rules;
    private final TrussLayout truss;
    private final double spread;

    StirrupRow(SteelRules rules, TrussLayout truss, double spread) {
        this.rules = rules;
        this.truss = truss;
        this.spread = spread;
    }

    /** How far the stirrups of a tie use the row's width. */
    double utilisation(TieRequirements tie) {
        return tie.weight()
                * rules.stirrups().utilisation(stirrupArea(tie, tie.bundle()), spread, height(tie), tie.given());
    }

    /** The effective depth is the row's height and the concrete beyond its nearer end. */
    private StirrupRules.Limits limits(TieRequirements tie) {
        double beyond = Double.POSITIVE_INFINITY;
        for (int index = 0; index < 2; index++) {
            int arm = truss.farArm(2 * tie.member() + index);
            int node = truss.node(arm);
            beyond = Math.min(
                    beyond, rules.boundary().room(truss.x(node), truss.y(node), -truss.dx(arm), -truss.dy(arm), 0));
        }
        return rules.stirrups().limits(tie.bundle(), spread, height(tie) + Math.min(beyond, MOST_BEYOND * height(tie)));
    }

    private StirrupRules.Row row(TieRequirements tie) {
        GivenBars given = tie.given();
        return given != null
                ? rules.stirrups().arrange(given, spread, limits(tie))
                : rules.stirrups()
                        .choose(
                                stirrupArea(tie, tie.tension()),
                                stirrupArea(tie, tie.bundle()),
                                spread,
                                height(tie),
                                limits(tie));
    }

    void reportSpacings(TieRequirements tie, Requirements out) {
        StirrupRules.Row row = row(tie);
        StirrupRules.Limits limits = limits(tie);
        double across = rules.stirrups().legSpacing(row.legs() / row.stirrups());
        out.add(Rule.STIRRUPS_ALONG, tie.worstCase(), tie.member(), -1, 0, spread / row.stirrups(), limits.along(), 0);
        out.add(Rule.LEGS_ACROSS, tie.worstCase(), tie.member(), -1, 0, across, limits.across(), 0);
    }

    private double stirrupArea(TieRequirements tie, double force) {
        return tie.given() == null ? 1000 * force / rules.strengths().stirrup() : tie.area();
    }

    private double height(TieRequirements tie) {
        return truss.wholeLength(tie.member());
    }

    /** Chooses the stirrups, and reports the requirements on them. */
    ChosenBars build(TieRequirements tie, boolean fits, Requirements out) {
        int member = tie.member();

        StirrupRules.Row row = row(tie);
        reportSpacings(tie, out);
        double taken = fits ? Math.min(spread, row.stirrups() * row.closest()) : spread * utilisation(tie);
        out.add(Rule.STIRRUP_SPACING, tie.worstCase(), member, -1, 0, taken, spread, row.closest());
        BarArrangement bars = rules.closest(row.diameter());
        double hook = bars.lengths().hooked(Bond.full(0));
        ChosenBars.End[] ends = new ChosenBars.End[2];
        Arrays.setAll(
                ends,
                index -> ChosenBars.End.plain(
                        BarEnd.HOOKED, Math.min(tie.end(index).beyond(), hook), "closed round the chord"));
        double needed = 1000 * tie.tension() / rules.strengths().stirrup();
        return new ChosenBars(
                member,
                false,
                needed,
                row.legs(),
                row.diameter(),
                List.of(),
                row.stirrups(),
                spread,
                tie.given() != null,
                "",
                bars,
                ends[0],
                ends[1]);
    }
}

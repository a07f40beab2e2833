package stt.bench.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.bench.internal.measure.Measures;
import stt.common.Numbers;
import stt.common.bars.BarSchedule;
import stt.common.design.DesignOptions;
import stt.common.design.DesignResult;
import stt.common.design.Designer;
import stt.common.generator.Progress;
import stt.common.internal.detailing.CageCost;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.model.Model;

/**
 * A design with its bars.
 *
 * @param model that of the result, with the mass of the bars among its metrics
 * @param veto why the nonlinear analysis rejects a design that passes its code; see {@link DesignRun}
 */
public record DetailedDesign(DesignResult result, Model model, BarSchedule schedule, Optional<String> veto) {
    /** Designs a proposal and details it. The capacity has not yet had its vote. */
    public static DetailedDesign of(Model proposal, DesignOptions options, Progress progress) {
        DesignResult result = Designer.design(proposal, options, progress);
        BarSchedule schedule = BarSchedule.of(result.model());
        Map<String, Number> added = new LinkedHashMap<>();
        added.put(Measures.NODE_SHIFT.name(), result.nodeShift());
        added.put(Measures.TOTAL_STEEL.name(), schedule.totalSteel());
        added.put(Measures.MESH_STEEL.name(), schedule.meshSteel());
        added.put(Measures.HEADS_AND_PLATES.name(), schedule.headsAndPlates());
        added.put(
                Measures.CAGE_COST.name(),
                CageCost.of(schedule.cage(), result.model().problem()));
        Model model = result.model().withMetrics(added);
        // MeasuredModel here, so that the caller's time limit covers it.
        model.metrics();
        return new DetailedDesign(result, model, schedule, Optional.empty());
    }

    /** The same design, rejected for a reason that its model then holds as a warning. */
    DetailedDesign vetoed(String reason) {
        return new DetailedDesign(
                result, model.withWarning("The design does not pass. " + reason), schedule, Optional.of(reason));
    }

    /** Whether it passes its code, and the nonlinear analysis has not rejected it. */
    public boolean passes() {
        return result.passes() && veto.isEmpty();
    }

    /** That it passes, or else why not: the veto, or the share of the load that it carries and the line that governs. */
    public String verdict() {
        String code = model.problem().code().key();
        String checks = "all " + model.design().lines().size() + " checks of " + code + ".";
        if (result.passes()) {
            return veto.map(reason -> "The design does not pass, although it meets " + checks + " " + reason)
                    .orElse("The design passes " + checks);
        }
        List<String> reactions = ElasticReactions.of(model.problem()).warnings(model.forces());
        if (!reactions.isEmpty()) {
            return "No design that was found passes " + code + " with reactions near the elastic ones. In the best, "
                    + reactions.get(0) + ".";
        }
        String carried = result.loadShare() < 1
                ? "carries " + percent(result.loadShare()) + " of the load"
                : "has concrete enough for the whole load, but its detailing fails";
        return "No design that was found passes " + code + ". The best " + carried + "."
                + result.governing()
                        .map(line -> " It is governed by the " + line.kind().label() + " at " + line.element() + ": "
                                + Numbers.brief(line.demand()) + " against " + Numbers.brief(line.capacity()) + " "
                                + line.unit() + " in " + line.loadCase() + " (" + line.clause() + ").")
                        .orElse("");
    }

    /** A share of the load, rounded down so that it never flatters. */
    static String percent(double share) {
        return Numbers.decimals(Math.floor(100 * share), 0) + " %";
    }
}

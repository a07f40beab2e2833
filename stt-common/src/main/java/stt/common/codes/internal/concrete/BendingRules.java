package stt.common.codes.internal.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.Resultant;
import stt.common.loading.Slide;
import stt.common.problem.LineLoad;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SpreadLoad;
import stt.common.problem.SpreadLoad.HiddenBending;
import stt.common.problem.Support;

/**
 * The bending that a truss hides by taking a pad, a line load or a bearing at its nodes. {@link SpreadLoad} has the rule.
 * It comes from statics, and is the same under every code.
 */
public final class BendingRules {
    /** A load that passes this near to its node, in mm, acts on its true line. */
    private static final double ON_LINE = 0.01;

    private final Problem problem;

    /** For each load case, each bearing's reaction of 1 kN. */
    private final List<List<SpreadLoad>> reactions;

    public BendingRules(Problem problem) {
        this.problem = problem;
        reactions = problem.loadCases().stream()
                .map(loadCase -> problem.supports().stream()
                        .filter(Support.Bearing.class::isInstance)
                        .map(bearing -> SpreadLoad.of(problem, loadCase, (Support.Bearing) bearing))
                        .toList())
                .toList();
    }

    /** Reports one requirement in kN·m for each load or bearing that hides any. Its part counts the pads, line loads and bearings. */
    public void check(NodeForces forces, Placement placed, Requirements out) {
        List<Optional<HiddenBending>> all = hidden(forces, placed);
        for (int i = 0; i < all.size(); i++) {
            int part = i;
            all.get(i)
                    .ifPresent(found -> out.add(
                            Rule.HIDDEN_BENDING, forces.loadCase(), -1, -1, part, found.hidden(), found.allowed(), 0));
        }
    }

    /**
     * Reports one requirement in kN·m for each node that lies deeper under a load and off its true line. The load gets there by
     * compression alone only if that line passes through the node's zone. Otherwise the concrete above the node bends, and has no tie.
     */
    public void checkDeeperNodes(NodeForces forces, Placement placed, Requirements out) {
        List<Slide> slides = placed.slides(forces.loadCase());
        for (int i = 0; i < slides.size(); i++) {
            Point at = slides.get(i).path().to();
            Resultant lost = placed.neglected(forces.loadCase()).stream()
                    .filter(each -> each.at().equals(at))
                    .reduce(Resultant.none(at), Resultant::plus);
            double force = lost.force().length();
            double reach = problem.axisDistance()
                    + 500 * force / (problem.fcd() * problem.thicknesses().at(at));
            int node = forces.truss().nodeAt(at);
            if (node >= 0 && force > 0 && Math.abs(lost.moment()) > ON_LINE * force / 1000) {
                out.add(
                        Rule.HIDDEN_BENDING,
                        forces.loadCase(),
                        -1,
                        node,
                        0,
                        Math.abs(lost.moment()),
                        force * reach / 1000,
                        reach);
            }
        }
    }

    /** The load or bearing that a requirement is about. */
    public String element(int loadCase, int part) {
        LoadCase acting = problem.loadCases().get(loadCase);
        int line = part - acting.loads().size();
        int bearing = line - acting.lineLoads().size();
        return line < 0
                ? "load at " + acting.loads().get(part).at()
                : bearing < 0
                        ? "line load from " + acting.lineLoads().get(line).line()
                        : "bearing at "
                                + reactions
                                        .get(loadCase)
                                        .get(bearing)
                                        .load()
                                        .line()
                                        .at(0.5);
    }

    /** Where a requirement is, and what would mend it if it fails. */
    public String note(NodeForces forces, Placement placed, int part) {
        List<Optional<HiddenBending>> all = hidden(forces, placed);
        HiddenBending found = all.get(part).orElseThrow();
        String note = "the moment that the nodes miss in " + found.place().get();
        if (found.utilisation() <= 1) {
            return note;
        }
        return note
                + (part < all.size() - placed.bearings().size()
                        ? "; a node is missing under " + found.missingNode()
                                + ". Draw one there, or give the load more parts"
                        : "; a bearing has one node, so state this one as several narrower ones, or its pressure as a line load");
    }

    private List<Optional<HiddenBending>> hidden(NodeForces forces, Placement placed) {
        List<Optional<HiddenBending>> all = new ArrayList<>(placed.hiddenBending(forces.loadCase()));
        List<SpreadLoad> bearings = reactions.get(forces.loadCase());
        List<Plate> plates = forces.plates();
        for (int i = 0; i < bearings.size(); i++) {
            Plate plate = plates.get(plates.size() - bearings.size() + i);
            LineLoad unit = bearings.get(i).load();
            double push = unit.atStart().unit().dot(new Point(plate.fx(), plate.fy()));
            all.add(bearings.get(i).hiddenBy(Map.of(unit.line().at(0.5), unit.force()), Math.max(0, push)));
        }
        return all;
    }
}

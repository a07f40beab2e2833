package stt.common.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Reaction;
import stt.common.truss.Truss;

/** Finds the bearings that pull on the concrete. A truss takes any reaction that a bearing's directions allow, but a pad cannot. */
final class Uplift {
    /** A pull under this share of the case's load is rounding. */
    private static final double SLIGHT = 1e-4;

    private Uplift() {}

    /** One for each bearing on a face that pulls, in the load case in which it pulls most. */
    static List<String> warnings(Problem problem, Truss truss, List<Reaction> reactions) {
        Placement placed = Placement.of(problem).on(truss);
        List<String> warnings = new ArrayList<>();
        for (Pad pad : placed.bearingPads()) {
            Point centre = pad.contact().at(0.5);
            Segment face = problem.region().nearestFace(centre);
            Point outward = problem.region().inwardNormal(face).times(-1);
            reactions.stream()
                    .filter(each -> face.distance(centre) <= Placement.REACH
                            && truss.point(each.node()).distance(pad.node()) <= Placement.REACH
                            && each.force().dot(outward) > SLIGHT * placed.totalLoad(each.loadCase()))
                    .max(Comparator.comparingDouble(each -> each.force().dot(outward)))
                    .ifPresent(each -> warnings.add("load case "
                            + problem.loadCases().get(each.loadCase()).name()
                            + ": the bearing at " + centre + " pulls with "
                            + Numbers.brief(each.force().dot(outward))
                            + " kN, so it must be held down, and anchored in the concrete, against that uplift"));
        }
        return warnings;
    }
}

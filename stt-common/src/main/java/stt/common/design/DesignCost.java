package stt.common.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stt.common.codes.CodeCheck;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The objective of a design, as a pure number. */
final class DesignCost {
    /** The share of the load path in the cost of steel. It settles the struts, which steel alone leaves open. */
    private static final double LOAD_PATH_IN_STEEL = 0.02;

    /** The weight of changed forces beside moved nodes. Forces follow the nodes, so it need only settle redundant ones. */
    private static final double FORCE_CHANGE = 0.2;

    /** A proposal without members is measured against this share of the load times the task's length. */
    private static final double LEAST_PATH = 1e-4;

    private final DesignTask task;
    private final double path;
    private final double tieWork;

    /** The proposal's members by the names of their nodes, both ways round. */
    private final Map<List<String>, Integer> proposed = new HashMap<>();

    DesignCost(DesignTask task) {
        this.task = task;
        LoadedTruss proposal = task.proposal().forces();
        path = Math.max(proposal.loadPath(), LEAST_PATH * task.largestLoad() * task.length());
        tieWork = proposal.tieWork() + LOAD_PATH_IN_STEEL * path;
        for (int m = 0; m < proposal.truss().members().size(); m++) {
            proposed.put(TrussDifference.ends(proposal.truss(), m), m);
        }
    }

    double of(LoadedTruss forces) {
        return switch (task.objective()) {
            case STEEL -> (task.newTieWork(forces) + LOAD_PATH_IN_STEEL * forces.loadPath()) / tieWork;
            case LOAD_PATH -> (forces.loadPath() + slid(forces.truss())) / path;
            case NEAREST -> nodeChange(forces.truss()) + FORCE_CHANGE * forceChange(forces);
        };
    }

    private double nodeChange(Truss truss) {
        double sum = 0;
        for (Truss.Node node : truss.nodes()) {
            Point shift = node.at().minus(task.proposedPlace(node).orElse(node.at()));
            sum += shift.dot(shift);
        }
        return sum / (task.length() * task.length());
    }

    /** A member of the proposal pays for the square of its change of force, and a new one for its load path and steel. */
    private double forceChange(LoadedTruss forces) {
        LoadedTruss proposal = task.proposal().forces();
        double sum = 0;
        for (int m = 0; m < forces.truss().members().size(); m++) {
            Integer own = proposed.get(TrussDifference.ends(forces.truss(), m));
            double force = own == null ? forces.magnitude(m) + forces.tension(m) : 0;
            for (int loadCase = 0; own != null && loadCase < forces.loadCases(); loadCase++) {
                double change = forces.force(loadCase, m) - proposal.force(loadCase, own);
                force += change * change / task.largestLoad();
            }
            sum += force * forces.truss().axis(m).length() / 1000;
        }
        return sum / path;
    }

    /** The load path of the loads from where a generator takes them to their nodes, and as much again for reactions. */
    private double slid(Truss truss) {
        double sum = 0;
        for (Segment range : task.places().ranges()) {
            int node = NodePlaces.nodeOn(range, truss).orElse(-1);
            sum += node < 0 ? 0 : truss.point(node).distance(range.from());
        }
        return sum * 2 * task.largestLoad() / Math.max(1, task.places().ranges().size()) / 1000;
    }

    /** The tie work that the existing bars do not take, in kN·m. */
    static double newTieWork(LoadedTruss forces, CodeCheck check) {
        double work = 0;
        for (int m = 0; m < forces.truss().memberCount(); m++) {
            Segment axis = forces.truss().axis(m);
            work += forces.isTie(m) ? Math.max(0, forces.tension(m) - check.existingStrength(axis)) * axis.length() : 0;
        }
        return work / 1000;
    }
}

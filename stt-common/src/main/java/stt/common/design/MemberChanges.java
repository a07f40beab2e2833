package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stt.common.design.Utilisations.Requirement;
import stt.common.geometry.Point;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.loading.Placement;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The small changes of a truss that moving its nodes cannot make. They are out of balance, and some cannot be balanced. */
final class MemberChanges {
    /** A member under this share of the task's length is short. */
    private static final double SHORT = 0.35;

    /** One more layer of thin or of thick bars moves a tie's axis this many mm from its face. */
    private static final double[] HALF_PITCHES = {20, 40};

    private final DesignTask task;
    private final LoadedTruss forces;
    private final Truss truss;

    MemberChanges(DesignTask task, LoadedTruss forces) {
        this.task = task;
        this.forces = forces;
        truss = forces.truss();
    }

    /** How much of what fails touches each member: in full if the line is its own, and by half if it is at its node. */
    static double[] blame(Candidate candidate) {
        List<Truss.Member> members = candidate.forces().truss().members();
        double[] blame = new double[members.size()];
        for (Requirement line : candidate.requirements().failing()) {
            for (int m = 0; m < blame.length; m++) {
                boolean meets =
                        members.get(m).from() == line.node() || members.get(m).to() == line.node();
                blame[m] += line.excess() * (m == line.member() ? 1 : meets ? 0.5 : 0);
            }
        }
        return blame;
    }

    /** For each of some members, the truss without it, and with its nodes merged if it is short. */
    List<LoadedTruss> around(List<Integer> members) {
        List<LoadedTruss> changes = new ArrayList<>();
        for (int member : members) {
            changes.add(without(member));
            if (truss.axis(member).length() < SHORT * task.length()) {
                merged(member).ifPresent(changes::add);
            }
        }
        return changes;
    }

    /**
     * The truss with the runs of some ties further from their faces. Bars that fill their layers need a whole layer more, and
     * until there is room for that, going deeper gains nothing that a slope could show.
     */
    List<LoadedTruss> withRoomForALayer(List<Integer> ties) {
        List<NodeFreedom> freedoms = task.places().freedoms(truss).orElse(List.of());
        TieRuns runs = new TieRuns(forces);
        Map<Integer, Point> inwards = new TreeMap<>();
        for (int tie : freedoms.isEmpty() ? List.<Integer>of() : ties) {
            Point middle = truss.axis(tie).at(0.5);
            Point left = truss.axis(tie).direction().left();
            Point away = left.times(
                    task.region().depth(middle, left) > task.region().depth(middle, left.times(-1)) ? 1 : -1);
            runs.with(tie)
                    .forEach(m -> List.of(truss.from(m), truss.to(m)).forEach(node -> inwards.putIfAbsent(node, away)));
        }
        List<LoadedTruss> changes = new ArrayList<>();
        for (double depth : inwards.isEmpty() ? new double[0] : HALF_PITCHES) {
            List<Truss.Node> nodes = new ArrayList<>(truss.nodes());
            inwards.forEach((node, away) -> {
                Point at = truss.point(node);
                for (NodeFreedom.Move move : freedoms.get(node).moves()) {
                    double way = Math.max(-move.back(), Math.min(move.forward(), depth * away.dot(move.direction())));
                    at = at.plus(move.direction().times(way));
                }
                nodes.set(node, new Truss.Node(nodes.get(node).id(), at));
            });
            if (truss.members().stream()
                    .allMatch(m ->
                            nodes.get(m.from()).at().distance(nodes.get(m.to()).at()) > Placement.REACH)) {
                changes.add(new LoadedTruss(new Truss(nodes, truss.members()), table(forces)));
            }
        }
        return changes;
    }

    private LoadedTruss without(int member) {
        double[][] rest = table(forces);
        Arrays.stream(rest).forEach(ofCase -> ofCase[member] = 0);
        return new LoadedTruss(truss, rest);
    }

    private Optional<LoadedTruss> merged(int member) {
        Truss.Member ends = truss.members().get(member);
        return new TrussSimplifier(task.placement().on(truss)).merge(forces, ends.from(), ends.to());
    }

    static double[][] table(LoadedTruss forces) {
        double[][] table =
                new double[forces.loadCases()][forces.truss().members().size()];
        for (int loadCase = 0; loadCase < table.length; loadCase++) {
            for (int m = 0; m < table[loadCase].length; m++) {
                table[loadCase][m] = forces.force(loadCase, m);
            }
        }
        return table;
    }
}

package stt.common.design;

import java.util.ArrayList;
import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** Moves the nodes of a proposal from places at which a search cannot start. The result needs balancing again. */
final class StartingTruss {
    /** A node nearer than this to a free face, in mm, is moved this far. */
    private static final double STEP = 12;

    /** A tie runs near bars if its ends are within this share of the task's length of them. */
    private static final double NEAR_BARS = 0.2;

    private StartingTruss() {}

    /** A drawn truss may have a loaded node where a design may not: too deep, or off the line of action. */
    static LoadedTruss onRanges(DesignTask task, LoadedTruss forces) {
        Truss truss = forces.truss();
        List<Truss.Node> nodes = new ArrayList<>(truss.nodes());
        for (Pad pad : task.placement().on(truss).pads()) {
            truss.nodeNear(pad.node(), Placement.REACH).ifPresent(node -> {
                Point at = task.places().rangeOf(pad).nearest(truss.point(node));
                nodes.set(node, new Truss.Node(nodes.get(node).id(), at));
            });
        }
        return new LoadedTruss(new Truss(nodes, truss.members()), MemberChanges.table(forces));
    }

    /** A tie that runs near existing bars goes onto them, if the task leads its ties along them. */
    static LoadedTruss onBars(DesignTask task, LoadedTruss forces) {
        return task.bars().lines().isEmpty() || !task.addsSteel()
                ? forces
                : task.places()
                        .freedoms(forces.truss())
                        .map(freedoms -> task.bars().snapped(forces, freedoms, NEAR_BARS * task.length()))
                        .orElse(forces);
    }

    /** On a face, and above all at a corner, widths and distances have a kink, and their slopes say nothing. */
    static LoadedTruss offFaces(DesignTask task, LoadedTruss forces) {
        Truss truss = forces.truss();
        List<NodeFreedom> freedoms = task.places()
                .freedoms(truss)
                .map(free -> task.bars().holding(forces, free))
                .orElse(List.of());
        List<Truss.Node> nodes = new ArrayList<>(truss.nodes());
        Region region = task.region();
        for (int node = 0; node < freedoms.size(); node++) {
            Point best = truss.point(node);
            if (region.clearance(best) < STEP / 2) {
                for (Point at : neighbours(best, freedoms.get(node).moves())) {
                    boolean better = region.clearance(at) > region.clearance(best) + Region.TOLERANCE;
                    best = better
                                    && region.contains(at)
                                    && truss.nodeNear(at, 1).isEmpty()
                            ? at
                            : best;
                }
            }
            nodes.set(node, new Truss.Node(nodes.get(node).id(), best));
        }
        return new LoadedTruss(new Truss(nodes, truss.members()), MemberChanges.table(forces));
    }

    private static List<Point> neighbours(Point at, List<NodeFreedom.Move> moves) {
        List<Point> points = new ArrayList<>(List.of(at));
        for (NodeFreedom.Move move : moves) {
            for (Point from : List.copyOf(points)) {
                points.add(from.plus(move.direction().times(Math.min(STEP, move.forward()))));
                points.add(from.minus(move.direction().times(Math.min(STEP, move.back()))));
            }
        }
        return points;
    }
}

package stt.common.internal.reactions;

import java.util.Arrays;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** What a truss's loads and members leave for the supports. Unlike admissibility it checks nothing, so it is quick. */
final class NodeReactions {
    private NodeReactions() {}

    /** For each node, the force in kN that would balance it: its reaction if it is supported, and otherwise next to nothing. */
    static Point[] of(LoadedTruss forces, Placement placed, int loadCase) {
        Truss truss = forces.truss();
        Point[] needed = new Point[truss.nodeCount()];
        Arrays.fill(needed, Point.ZERO);
        for (PointLoad load : placed.loads(loadCase)) {
            truss.nodeNear(load.at(), Placement.REACH)
                    .ifPresent(node -> needed[node] = needed[node].minus(load.force()));
        }
        for (int m = 0; m < truss.memberCount(); m++) {
            Point pull = truss.axis(m).direction().times(forces.force(loadCase, m));
            needed[truss.from(m)] = needed[truss.from(m)].minus(pull);
            needed[truss.to(m)] = needed[truss.to(m)].plus(pull);
        }
        return needed;
    }
}

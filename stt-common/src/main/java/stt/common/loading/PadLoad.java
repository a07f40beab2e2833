package stt.common.loading;

import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.problem.Load;

/**
 * One part of a load, on its pad.
 *
 * @param force in kN; zero for a bearing
 * @param constant whether it keeps its size when the load factor is optimised
 */
record PadLoad(Pad pad, NodeZone zone, Point force, boolean constant) {
    /** The parts of a load, where a generator takes them. */
    static List<PadLoad> parts(Region region, Load load) {
        Point share = load.force().times(1.0 / load.parts());
        return Pad.parts(region, load.at(), load.width(), load.parts()).stream()
                .map(pad -> new PadLoad(pad, NodeZone.under(region, pad, load.width()), share, load.constant()))
                .toList();
    }

    /** The same at a truss's own node, given the sum of all that acts on the pad. */
    PadLoad on(Framework truss, Point sum, Region region) {
        Point node = zone.find(truss, sum, region);
        return node == null ? this : at(node);
    }

    PadLoad at(Point node) {
        return node.equals(pad.node()) ? this : new PadLoad(new Pad(pad.contact(), node), zone, force, constant);
    }

    PointLoad atNode() {
        return new PointLoad(pad.node(), force, constant);
    }

    /** The force at its node, with the moment that is lost by moving it there from its pad. */
    Resultant neglected() {
        return Resultant.of(pad.contact().at(0.5), force).about(pad.node());
    }
}

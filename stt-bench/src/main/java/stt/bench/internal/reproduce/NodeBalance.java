package stt.bench.internal.reproduce;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.model.Model;
import stt.common.truss.Truss;

/** The balance of one node, by which a paper's printed forces can be checked against each other, whatever the rest of its truss. */
final class NodeBalance {
    private NodeBalance() {}

    /**
     * The force in a member that balances a node in the first load case, if those of all its members but one other are given.
     *
     * @param given forces in kN, by the index of a member; the node is the one at which they meet the wanted member
     * @throws NoSuchElementException if there is no such node, or that leaves other than two unknown forces
     */
    static double force(Model model, int wanted, Map<Integer, Double> given) {
        Truss truss = model.truss();
        int node = IntStream.of(truss.from(wanted), truss.to(wanted))
                .filter(end ->
                        !given.isEmpty() && given.keySet().stream().allMatch(member -> meets(truss, member, end)))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(
                        "the members whose forces are given do not meet the wanted one at a node"));
        int[] others = IntStream.range(0, truss.memberCount())
                .filter(member -> member != wanted && !given.containsKey(member) && meets(truss, member, node))
                .toArray();
        if (others.length != 1) {
            throw new NoSuchElementException(
                    "node " + truss.nodes().get(node).id() + " has " + (others.length + 1) + " unknown forces, not 2");
        }
        Point known = Stream.concat(
                        Placement.of(model.problem()).on(truss).loads(0).stream()
                                .filter(load -> load.at().distance(truss.point(node)) <= Placement.REACH)
                                .map(PointLoad::force),
                        given.entrySet().stream()
                                .map(force -> away(truss, force.getKey(), node).times(force.getValue())))
                .reduce(Point.ZERO, Point::plus);
        Point other = away(truss, others[0], node);
        return -known.cross(other) / away(truss, wanted, node).cross(other);
    }

    private static boolean meets(Truss truss, int member, int node) {
        return truss.from(member) == node || truss.to(member) == node;
    }

    private static Point away(Truss truss, int member, int node) {
        return truss.axis(member).direction().times(truss.from(member) == node ? 1 : -1);
    }
}

package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The ties of a truss, joined into runs: ties that follow each other nearly in line, so that one set of bars would serve them. */
final class TieRuns {
    /** The cosine of 12°. Bars are not bent by less than 10°, so ties that are this near to one line should lie in it. */
    static final double NEARLY_IN_LINE = 0.978;

    private final Truss truss;
    private final List<Integer> ties;
    private final int[] run;

    TieRuns(LoadedTruss forces) {
        truss = forces.truss();
        ties = IntStream.range(0, truss.memberCount())
                .filter(forces::isTie)
                .boxed()
                .toList();
        run = IntStream.range(0, truss.memberCount()).toArray();
        for (Joint joint : joints()) {
            if (joint.cosine() < -NEARLY_IN_LINE) {
                int kept = run[joint.first()];
                int joined = run[joint.second()];
                Arrays.setAll(run, m -> run[m] == joined ? kept : run[m]);
            }
        }
    }

    /** Two ties that meet at a node, with the cosine between their directions away from it: -1 if they are in line. */
    record Joint(int node, int first, int second, double cosine) {}

    /** The members that are ties. */
    List<Integer> ties() {
        return ties;
    }

    List<Joint> joints() {
        List<Joint> joints = new ArrayList<>();
        for (int first : ties) {
            for (int second : ties) {
                for (int node : first < second ? new int[] {truss.from(first), truss.to(first)} : new int[0]) {
                    if (truss.from(second) == node || truss.to(second) == node) {
                        joints.add(new Joint(
                                node, first, second, leaving(first, node).dot(leaving(second, node))));
                    }
                }
            }
        }
        return joints;
    }

    /** The ties of each run. */
    Collection<List<Integer>> all() {
        return ties.stream()
                .collect(Collectors.groupingBy(m -> run[m], TreeMap::new, Collectors.toList()))
                .values();
    }

    /** The ties that are in one run with a tie, itself included. */
    List<Integer> with(int tie) {
        return ties.stream().filter(m -> run[m] == run[tie]).toList();
    }

    /** The mean direction of a tie's run, as a unit vector. */
    Point direction(int tie) {
        Point own = truss.axis(tie).direction();
        Point sum = Point.ZERO;
        for (int m : with(tie)) {
            Point span = truss.axis(m).to().minus(truss.axis(m).from());
            sum = sum.plus(span.times(span.dot(own) < 0 ? -1 : 1));
        }
        return sum.unit();
    }

    private Point leaving(int member, int node) {
        return truss.axis(member).direction().times(truss.from(member) == node ? 1 : -1);
    }
}

package stt.common.design;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Region;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * What makes the ties of a truss hard to turn into bars, although the check allows it: ties of next to no force, kinks, fans,
 * nodes at which many runs meet, and inclined ties that cross others. Each fault counts one, and is blamed on its ties.
 */
final class AwkwardTies {
    /** A run with under this share of the largest tension would get bars that are many times what it needs. */
    private static final double LIGHT = 0.04;

    /** The cosine of 35°. The bars of ties that leave a node nearer together than this run through each other for a long way. */
    private static final double FAN = 0.82;

    /** The cosine of half a degree. Ties that are this near to one line are straight. */
    private static final double STRAIGHT = 0.99996;

    /** Bars of two runs pass each other across the thickness. A third finds little room. */
    private static final int MOST_RUNS_AT_A_NODE = 2;

    private final double[] blame;
    private int count;

    AwkwardTies(DesignTask task, LoadedTruss forces) {
        Truss truss = forces.truss();
        blame = new double[truss.memberCount()];
        TieRuns runs = new TieRuns(forces);
        double largest = runs.ties().stream().mapToDouble(forces::tension).max().orElse(0);
        for (List<Integer> run : runs.all()) {
            if (run.stream().allMatch(m -> forces.tension(m) < LIGHT * largest)) {
                add(run);
            }
        }
        for (TieRuns.Joint joint : runs.joints()) {
            if (joint.cosine() > FAN || (joint.cosine() < -TieRuns.NEARLY_IN_LINE && joint.cosine() > -STRAIGHT)) {
                add(List.of(joint.first(), joint.second()));
            }
        }
        for (int i = 0; i < truss.nodeCount(); i++) {
            int node = i;
            List<Integer> meeting = runs.ties().stream()
                    .filter(m -> truss.from(m) == node || truss.to(m) == node)
                    .toList();
            for (long extra = meeting.stream().map(runs::with).distinct().count();
                    extra > MOST_RUNS_AT_A_NODE;
                    extra--) {
                add(meeting);
            }
        }
        for (int first : runs.ties()) {
            for (int second : runs.ties()) {
                if (first < second
                        && cross(truss, first, second)
                        && !(task.liesInGrid(truss.axis(first)) && task.liesInGrid(truss.axis(second)))) {
                    add(List.of(first, second));
                }
            }
        }
    }

    int count() {
        return count;
    }

    /** For each member, the faults in which it has a part. */
    double[] blame() {
        return blame;
    }

    private void add(List<Integer> ties) {
        count++;
        ties.forEach(m -> blame[m]++);
    }

    private static boolean cross(Truss truss, int first, int second) {
        boolean meet = IntStream.of(truss.from(first), truss.to(first))
                .anyMatch(node -> node == truss.from(second) || node == truss.to(second));
        return !meet && truss.axis(first).distance(truss.axis(second)) < Region.TOLERANCE;
    }
}

package stt.voronoi.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Fix;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The manual's conditioning check, made as members are assembled one by one: does this member stiffen a motion that
 * those before it leave free, or all but free?
 *
 * <p>It keeps the projector on the motions that stretch no member so far. The square of a member's part in those is
 * the pivot that it would bring to the stiffness matrix, with every member equally stiff. The matrix is well
 * conditioned once every free direction has had a sound pivot, and no later member can then offer one.
 */
final class ConditioningCheck {
    /** A smaller pivot is that of a node held by members within half a degree of a straight line. */
    private static final double SOUND_PIVOT = 1e-4;

    private final Truss truss;
    private final int[] first;
    private final double[][] projector;

    /**
     * The manual's two loops of assembly: all the principal members, then the secondary ones, the most loaded first.
     * A node that only secondary members reach is left out with them, unless it is loaded or held.
     *
     * @return the secondary members that did not improve the conditioning, the least loaded first
     */
    static List<Integer> spare(LoadedTruss forces, Placement placement, IntPredicate secondary) {
        Truss truss = forces.truss();
        List<Integer> strongestFirst = IntStream.range(0, truss.members().size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(secondary::test)
                        .thenComparingDouble(m -> -forces.magnitude(m)))
                .toList();
        boolean[] live = new boolean[truss.nodes().size()];
        for (int node = 0; node < live.length; node++) {
            live[node] = placement.fixAt(truss.point(node)) == Fix.XY;
        }
        for (Point point : placement.fixedPoints()) {
            truss.nodeNear(point, Placement.REACH).ifPresent(node -> live[node] = true);
        }
        for (int m : strongestFirst) {
            live[truss.members().get(m).from()] |= !secondary.test(m);
            live[truss.members().get(m).to()] |= !secondary.test(m);
        }
        ConditioningCheck matrix = new ConditioningCheck(truss, placement, live);
        List<Integer> spare = new ArrayList<>();
        for (int m : strongestFirst) {
            if (!matrix.assemble(m) && secondary.test(m)) {
                spare.add(m);
            }
        }
        Collections.reverse(spare);
        return spare;
    }

    /** Starts with no members between the chosen nodes of a truss. */
    private ConditioningCheck(Truss truss, Placement placement, boolean[] chosen) {
        this.truss = truss;
        this.first = new int[chosen.length];
        int count = 0;
        for (int node = 0; node < chosen.length; node++) {
            first[node] = chosen[node] ? 2 * count++ : -1;
        }
        projector = new double[2 * count][2 * count];
        for (int node = 0; node < chosen.length; node++) {
            if (chosen[node]) {
                for (Point way : placement.restraintAt(truss.point(node)).free()) {
                    double[] parts = {way.x(), way.y()};
                    for (int k = 0; k < 4; k++) {
                        projector[first[node] + k / 2][first[node] + k % 2] += parts[k / 2] * parts[k % 2];
                    }
                }
            }
        }
    }

    /** Assembles a member, and tells whether it improved the conditioning. One to an unchosen node never does. */
    private boolean assemble(int member) {
        int from = first[truss.members().get(member).from()];
        int to = first[truss.members().get(member).to()];
        if (from < 0 || to < 0) {
            return false;
        }
        Point along = truss.axis(member).direction();
        double[] motion = new double[projector.length];
        Arrays.setAll(motion, i -> elongation(projector[i], from, to, along));
        double pivot = elongation(motion, from, to, along);
        if (pivot < SOUND_PIVOT) {
            return false;
        }
        for (int i = 0; i < motion.length; i++) {
            for (int j = 0; j < motion.length; j++) {
                projector[i][j] -= motion[i] * motion[j] / pivot;
            }
        }
        return true;
    }

    private static double elongation(double[] motion, int from, int to, Point along) {
        return (motion[to] - motion[from]) * along.x() + (motion[to + 1] - motion[from + 1]) * along.y();
    }
}

package stt.common.codes.internal.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The geometry of a truss and the envelope of its forces, without its idle members.
 *
 * <p>An <em>arm</em> is a member as seen from one of its nodes. Arm {@code 2 m} leaves the first node of member {@code m},
 * and arm {@code 2 m + 1} its second.
 */
public final class TrussLayout {
    /** A member runs on through a node if all else that meets there is under this share of its force. */
    private static final double UNDISTURBED = 0.05;

    private final LoadedTruss forces;
    private final double[] x;
    private final double[] y;
    private final int[] node;
    private final double[] dx;
    private final double[] dy;
    private final double[] length;
    private final double[] tension;
    private final double[] magnitude;
    private final int[][] arms;
    private final @Nullable Face[] clamp;
    private final int[] through;
    private final int[] last;
    private final double[] reach;
    private final double largest;

    /** Reads a truss that lies within a boundary. */
    public TrussLayout(LoadedTruss forces, Boundary boundary) {
        this.forces = forces;
        Truss truss = forces.truss();
        int nodes = truss.nodes().size();
        int members = truss.members().size();
        x = new double[nodes];
        y = new double[nodes];
        clamp = new Face[nodes];
        for (int n = 0; n < nodes; n++) {
            x[n] = truss.point(n).x();
            y[n] = truss.point(n).y();
            clamp[n] = boundary.clampAt(x[n], y[n]);
        }
        node = new int[2 * members];
        dx = new double[2 * members];
        dy = new double[2 * members];
        length = new double[members];
        tension = new double[members];
        magnitude = new double[members];
        double most = 0;
        for (int m = 0; m < members; m++) {
            read(m, truss.members().get(m));
            most = Math.max(most, magnitude[m]);
        }
        largest = most;
        arms = armsByNode(nodes);
        through = new int[2 * members];
        for (int arm = 0; arm < through.length; arm++) {
            through[arm] = magnitude[arm / 2] > 0 ? opposite(arm) : -1;
        }
        last = new int[2 * members];
        reach = new double[2 * members];
        for (int arm = 0; arm < through.length; arm++) {
            follow(arm);
        }
    }

    public LoadedTruss forces() {
        return forces;
    }

    public int nodes() {
        return x.length;
    }

    public int members() {
        return length.length;
    }

    /** Of a node. */
    public double x(int of) {
        return x[of];
    }

    /** Of a node. */
    public double y(int of) {
        return y[of];
    }

    /** The node that an arm leaves. */
    public int node(int arm) {
        return node[arm];
    }

    /** Of an arm's unit vector. */
    public double dx(int arm) {
        return dx[arm];
    }

    /** Of an arm's unit vector. */
    public double dy(int arm) {
        return dy[arm];
    }

    /** The cosine between two arms. */
    public double dot(int arm, int other) {
        return dx[arm] * dx[other] + dy[arm] * dy[other];
    }

    /** The sine between two arms, positive if the second points to the left of the first. */
    public double cross(int arm, int other) {
        return dx[arm] * dy[other] - dy[arm] * dx[other];
    }

    /** Of a member. */
    public double length(int member) {
        return length[member];
    }

    /** A member's largest tension in kN; 0 if it is no tie. */
    public double tension(int member) {
        return tension[member];
    }

    /** A member's largest force in kN; 0 if it is idle. */
    public double magnitude(int member) {
        return magnitude[member];
    }

    /** The largest force of all. */
    public double largest() {
        return largest;
    }

    /** The arms that leave a node. The array must not be changed. */
    public int[] arms(int of) {
        return arms[of];
    }

    /** The clamp or cut on which a node lies. */
    public @Nullable Face clamp(int of) {
        return clamp[of];
    }

    /** Whether an arm's member merely runs on through the node that the arm leaves. */
    public boolean runsThrough(int arm) {
        return through[arm] >= 0;
    }

    /** How far an arm goes, in mm, to the first node that it does not merely run through. */
    public double reach(int arm) {
        return reach[arm];
    }

    /** The arm that looks back from that node. */
    public int farArm(int arm) {
        return last[arm] ^ 1;
    }

    /** The length of a member with all the pieces in which it runs on. */
    public double wholeLength(int member) {
        return reach[2 * member] + reach[2 * member + 1] - length[member];
    }

    /** The axis of a member with all those pieces. */
    public Segment wholeAxis(int member) {
        return new Segment(point(node[farArm(2 * member + 1)]), point(node[farArm(2 * member)]));
    }

    /** Where a node lies. */
    public Point point(int of) {
        return forces.truss().point(of);
    }

    /** The node that takes a force at a point, or -1. */
    public int nodeAt(Point point) {
        int found = -1;
        double least = Placement.REACH * Placement.REACH;
        for (int n = 0; n < x.length; n++) {
            double square = (x[n] - point.x()) * (x[n] - point.x()) + (y[n] - point.y()) * (y[n] - point.y());
            if (square <= least) {
                least = square;
                found = n;
            }
        }
        return found;
    }

    private void read(int m, Truss.Member member) {
        double spanX = x[member.to()] - x[member.from()];
        double spanY = y[member.to()] - y[member.from()];
        length[m] = Ramp.length(spanX, spanY);
        node[2 * m] = member.from();
        node[2 * m + 1] = member.to();
        dx[2 * m] = spanX / length[m];
        dy[2 * m] = spanY / length[m];
        dx[2 * m + 1] = -dx[2 * m];
        dy[2 * m + 1] = -dy[2 * m];
        tension[m] = forces.isTie(m) ? forces.tension(m) : 0;
        magnitude[m] = forces.isIdle(m) ? 0 : forces.magnitude(m);
    }

    private int[][] armsByNode(int nodes) {
        int[] count = new int[nodes];
        for (int arm = 0; arm < node.length; arm++) {
            count[node[arm]] += magnitude[arm / 2] > 0 ? 1 : 0;
        }
        int[][] found = new int[nodes][];
        Arrays.setAll(found, n -> new int[count[n]]);
        for (int arm = node.length - 1; arm >= 0; arm--) {
            if (magnitude[arm / 2] > 0) {
                found[node[arm]][--count[node[arm]]] = arm;
            }
        }
        return found;
    }

    /** The arm in which one runs on behind its node, or -1. */
    private int opposite(int arm) {
        int found = -1;
        double across = 0;
        for (int other : arms[node[arm]]) {
            double cosine = dot(arm, other);
            if (Ramp.parallel(Math.abs(cosine)) < 1) {
                across += magnitude[other / 2];
            } else if (cosine < 0 && (found < 0 || magnitude[other / 2] > magnitude[found / 2])) {
                found = other;
            }
        }
        return across < UNDISTURBED * magnitude[arm / 2] ? found : -1;
    }

    private void follow(int arm) {
        last[arm] = arm;
        reach[arm] = length[arm / 2];
        for (int step = 0; step < length.length && through[last[arm] ^ 1] >= 0; step++) {
            last[arm] = through[last[arm] ^ 1];
            reach[arm] += length[last[arm] / 2];
        }
    }
}

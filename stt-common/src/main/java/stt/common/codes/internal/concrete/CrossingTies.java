package stt.common.codes.internal.concrete;

import java.util.Arrays;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;

/**
 * How far ties cross each strut in one load case, as weights from 0 to 1. The pieces of a strut that is drawn through
 * nodes count together, and so does a tie that crosses at such a node.
 */
public final class CrossingTies {
    /** A tie crosses fully once both its ends are this far from the axis, in mm. One that ends on it counts half. */
    private static final double CLEAR = 10;

    /** A strut runs on through a node if all else that meets there is under this share of its force. */
    private static final double RUNS_ON = 0.5;

    private static final double COS_20 = Ramp.cos(20);

    /** ACI 318 holds a strut and a tie to be incompatible below 25°. */
    private static final double COS_25 = Ramp.cos(25);

    private final TrussLayout truss;
    private final NodeForces forces;
    private final int[] parent;
    private final double[] sum;
    private final double[] largest;
    private final double[] flat;
    private final double[] cotangents;
    private final double[] flattestAtNodes;

    /** Finds the crossings of a load case. */
    public CrossingTies(NodeForces forces) {
        this.truss = forces.truss();
        this.forces = forces;
        int members = truss.members();
        parent = new int[members];
        Arrays.setAll(parent, m -> m);
        sum = new double[members];
        largest = new double[members];
        flat = new double[members];
        cotangents = new double[members];
        flattestAtNodes = new double[members];
        double[] atNode = new double[2 * members];
        for (int arm = 0; arm < 2 * members; arm++) {
            atNode[arm] = forces.compression()[arm / 2] > 0 ? joinOnward(arm) : 0;
        }
        for (int m = 0; m < members; m++) {
            if (forces.compression()[m] > 0) {
                addCrossings(m);
                add(m, atNode[2 * m], 0);
                add(m, atNode[2 * m + 1], 0);
                double atEnds = Math.max(forces.flatness(2 * m), forces.flatness(2 * m + 1));
                flattestAtNodes[root(m)] = Math.max(flattestAtNodes[root(m)], atEnds);
            }
        }
    }

    /** By any tie. */
    public double byAny(int strut) {
        return Ramp.significant(sum[root(strut)], forces.compression()[strut]);
    }

    /** By more than one. */
    public double bySeveral(int strut) {
        return Ramp.significant(sum[root(strut)] - largest[root(strut)], forces.compression()[strut]);
    }

    /** At so flat an angle that the strut lies in the concrete which the tie stretches. */
    public double flatly(int strut) {
        return Ramp.significant(flat[root(strut)], forces.compression()[strut]);
    }

    /**
     * The cot²θ of the flattest tie that meets the strut at a node. If more, it is the mean over the ties that cross, by
     * their forces, of which slight ones count in part.
     */
    public double flatness(int strut) {
        int chain = root(strut);
        return Math.max(flattestAtNodes[chain], sum[chain] == 0 ? 0 : byAny(strut) * cotangents[chain] / sum[chain]);
    }

    /** Joins a strut to those in which it runs on, and returns half of the tension that passes through that node. */
    private double joinOnward(int arm) {
        int node = truss.node(arm);
        double other = 0;
        double passing = 0;
        for (int next : truss.arms(node)) {
            double through = 0;
            for (int opposite : truss.arms(node)) {
                boolean alike = (forces.tension()[next / 2] > 0) == (forces.tension()[opposite / 2] > 0);
                through = Math.max(
                        through, alike ? forces.bundle(opposite) * Ramp.parallel(-truss.dot(next, opposite)) : 0);
            }
            double across = 1 - Ramp.parallel(Math.abs(truss.dot(arm, next)));
            double carried = forces.bundle(next) > 0 ? Math.min(1, through / forces.bundle(next)) : 0;
            other += across * (1 - carried) * (forces.tension()[next / 2] + forces.compression()[next / 2]);
            passing += across * carried * forces.tension()[next / 2] / 2;
        }
        boolean joined = false;
        for (int next : truss.arms(node)) {
            if (forces.compression()[next / 2] > 0
                    && Ramp.parallel(-truss.dot(arm, next)) > 0
                    && other < RUNS_ON * forces.bundle(arm)) {
                parent[root(next / 2)] = root(arm / 2);
                joined = true;
            }
        }
        return joined ? passing / 2 : 0;
    }

    private void addCrossings(int strut) {
        int arm = 2 * strut;
        int from = truss.node(arm);
        int to = truss.node(arm + 1);
        for (int tie = 0; tie < truss.members(); tie++) {
            int first = truss.node(2 * tie);
            int second = truss.node(2 * tie + 1);
            if (forces.tension()[tie] == 0 || first == from || first == to || second == from || second == to) {
                continue;
            }
            double px = truss.x(first) - truss.x(from);
            double py = truss.y(first) - truss.y(from);
            double n0 = truss.dx(arm) * py - truss.dy(arm) * px;
            double n1 = n0 + truss.length(tie) * truss.cross(arm, 2 * tie);
            double weight = Math.abs(Ramp.between(n1, -CLEAR, CLEAR) - Ramp.between(n0, -CLEAR, CLEAR));
            if (weight > 0) {
                double cosine = truss.dot(arm, 2 * tie);
                double fraction = Math.max(0, Math.min(1, n0 / (n0 - n1)));
                double along = px * truss.dx(arm) + py * truss.dy(arm) + fraction * truss.length(tie) * cosine;
                double within =
                        Ramp.between(along, -CLEAR, CLEAR) - Ramp.between(along - truss.length(strut), -CLEAR, CLEAR);
                add(strut, forces.tension()[tie] * weight * within, Math.abs(cosine));
            }
        }
    }

    private void add(int strut, double tension, double cosine) {
        int chain = root(strut);
        sum[chain] += tension;
        largest[chain] = Math.max(largest[chain], tension);
        flat[chain] += tension * Ramp.between(cosine, COS_25, COS_20);
        cotangents[chain] += tension * Ramp.flatness(cosine);
    }

    private int root(int member) {
        int m = member;
        while (parent[m] != m) {
            parent[m] = parent[parent[m]];
            m = parent[m];
        }
        return m;
    }
}

package stt.common.codes.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Restraint;
import stt.common.problem.Support;
import stt.common.truss.LoadedTruss;

/**
 * What meets at each node in one load case: struts, ties and plates. Forces are in kN.
 *
 * <p>Members of one kind that leave a node in nearly one direction are a <em>bundle</em>, and the rules see only its
 * resultant. So it gains nothing to draw a member as two. Classes depend on ratios of forces and never on their size.
 */
public final class NodeForces {
    private static final double COS_5 = Ramp.cos(5);
    private static final double COS_20 = Ramp.cos(20);

    private final TrussLayout truss;
    private final int loadCase;
    private final double[] tension;
    private final double[] compression;
    private final double[] bundleX;
    private final double[] bundleY;
    private final double[] bundle;
    private final List<Plate> plates = new ArrayList<>();
    private final @Nullable Plate[] pushing;
    private final @Nullable Plate[] pulling;
    private final double[] largest;
    private final double[] ties;

    /** Reads one case. A bearing's reaction is what the loads and members leave over at its node. */
    public NodeForces(TrussLayout truss, Boundary boundary, Placement placement, int loadCase) {
        this.truss = truss;
        this.loadCase = loadCase;
        tension = new double[truss.members()];
        compression = new double[truss.members()];
        double negligible = LoadedTruss.NEGLIGIBLE * truss.largest();
        for (int m = 0; m < tension.length; m++) {
            double force = truss.forces().force(loadCase, m);
            tension[m] = force > negligible ? force : 0;
            compression[m] = -force > negligible ? -force : 0;
        }
        bundleX = new double[2 * tension.length];
        bundleY = new double[2 * tension.length];
        bundle = new double[2 * tension.length];
        addPlates(boundary, placement);
        pushing = new Plate[truss.nodes()];
        pulling = new Plate[truss.nodes()];
        largest = new double[truss.nodes()];
        ties = new double[truss.nodes()];
        for (Plate plate : plates) {
            if (plate.node() >= 0) {
                @Nullable Plate[] kind = plate.pulls() ? pulling : pushing;
                kind[plate.node()] = together(kind[plate.node()], plate);
                largest[plate.node()] = Math.max(largest[plate.node()], plate.force());
            }
        }
        for (int node = 0; node < ties.length; node++) {
            sumBundles(node);
            ties[node] = countTies(node);
        }
    }

    public TrussLayout truss() {
        return truss;
    }

    public int loadCase() {
        return loadCase;
    }

    /** The tension of each member, or 0. The array must not be changed. */
    public double[] tension() {
        return tension;
    }

    /** The size of the compression of each member, or 0. The array must not be changed. */
    public double[] compression() {
        return compression;
    }

    /** The size of the resultant of an arm's bundle; 0 if the arm has no force. */
    public double bundle(int arm) {
        return bundle[arm];
    }

    /** Of that resultant's unit vector, which points away from the node. */
    public double bundleX(int arm) {
        return bundleX[arm];
    }

    /** Of that unit vector. */
    public double bundleY(int arm) {
        return bundleY[arm];
    }

    /** The cosine between the bundles of two arms. */
    public double dot(int arm, int other) {
        return bundleX[arm] * bundleX[other] + bundleY[arm] * bundleY[other];
    }

    /** The sine between them, positive if the second points to the left of the first. */
    public double cross(int arm, int other) {
        return bundleX[arm] * bundleY[other] - bundleY[arm] * bundleX[other];
    }

    /** What an arm's tension adds to its bundle, along that bundle. */
    public double pull(int arm) {
        return tension[arm / 2] * (truss.dx(arm) * bundleX[arm] + truss.dy(arm) * bundleY[arm]);
    }

    /** The plates of the loads and then of the bearings. One without force is there all the same. */
    public List<Plate> plates() {
        return plates;
    }

    /** The plates that push on a node, as one of the width that has the same stress. */
    public @Nullable Plate pushing(int node) {
        return pushing[node];
    }

    /** The same for those that pull. */
    public @Nullable Plate pulling(int node) {
        return pulling[node];
    }

    /** The largest force of a bundle or a plate at a node. */
    public double largest(int node) {
        return largest[node];
    }

    /** The directions in which bars pull on a node: 0 for CCC, 1 for CCT, 2 for CTT. A slight tie is a fraction. */
    public double ties(int node) {
        return ties[node];
    }

    /** The largest cot²θ between a strut and a tie that leave a node. A pair with a slight force counts in part. */
    public double flatnessAt(int node) {
        double most = 0;
        for (int strut : truss.arms(node)) {
            most = Math.max(most, flatness(strut));
        }
        return most;
    }

    /** The same for the strut of one arm. */
    public double flatness(int strut) {
        int node = truss.node(strut);
        double most = 0;
        for (int tie : truss.arms(node)) {
            if (compression[strut / 2] > 0 && tension[tie / 2] > 0) {
                double weight = Ramp.significant(Math.min(bundle[strut], bundle[tie]), largest[node]);
                most = Math.max(most, weight * Ramp.flatness(dot(strut, tie)));
            }
        }
        return most;
    }

    private void addPlates(Boundary boundary, Placement placement) {
        for (Pad pad : placement.pads(loadCase)) {
            Point force = placement.force(loadCase, pad);
            if (!force.equals(Point.ZERO)) {
                plates.add(Plate.of(pad, force.x(), force.y(), truss, boundary));
            }
        }
        List<Support.Bearing> bearings = placement.bearings();
        List<Pad> pads = placement.bearingPads();
        for (int i = 0; i < bearings.size(); i++) {
            Support.Bearing bearing = bearings.get(i);
            Point left = leftOver(bearing.at(), placement);
            List<Restraint> here = bearings.stream()
                    .filter(other -> other.at().distance(bearing.at()) <= Placement.REACH)
                    .map(Support::restraint)
                    .toList();
            Point reaction = bearing.restraint().shareOf(left.times(-1), here);
            plates.add(Plate.of(pads.get(i), reaction.x(), reaction.y(), truss, boundary));
        }
    }

    private Point leftOver(Point at, Placement placement) {
        double fx = 0;
        double fy = 0;
        for (PointLoad load : placement.loads(loadCase)) {
            if (Ramp.length(load.at().x() - at.x(), load.at().y() - at.y()) <= Placement.REACH) {
                fx += load.force().x();
                fy += load.force().y();
            }
        }
        int node = truss.nodeAt(at);
        for (int arm : node < 0 ? new int[0] : truss.arms(node)) {
            fx += (tension[arm / 2] - compression[arm / 2]) * truss.dx(arm);
            fy += (tension[arm / 2] - compression[arm / 2]) * truss.dy(arm);
        }
        return new Point(fx, fy);
    }

    /** Plates on one face add up. Otherwise the one with a width stands for both, or else the one with more force. */
    private static @Nullable Plate together(@Nullable Plate first, Plate second) {
        if (first == null || second.force() == 0) {
            return second.force() == 0 ? first : second;
        }
        if (first.width() == 0 || second.width() == 0) {
            return first.width() > 0 || (second.width() == 0 && first.force() > second.force()) ? first : second;
        }
        if (!first.face().equals(second.face())) {
            return first.force() > second.force() ? first : second;
        }
        double sum = first.force() + second.force();
        return new Plate(
                first.face(),
                (first.centre() * first.force() + second.centre() * second.force()) / sum,
                Math.min(first.depth(), second.depth()),
                sum / (first.force() / first.width() + second.force() / second.width()),
                first.node(),
                first.fx() + second.fx(),
                first.fy() + second.fy());
    }

    private void sumBundles(int node) {
        for (int arm : truss.arms(node)) {
            double[] forces = tension[arm / 2] > 0 ? tension : compression;
            if (forces[arm / 2] > 0) {
                double sumX = 0;
                double sumY = 0;
                for (int other : truss.arms(node)) {
                    double force = forces[other / 2] * Ramp.parallel(truss.dot(arm, other));
                    sumX += force * truss.dx(other);
                    sumY += force * truss.dy(other);
                }
                bundle[arm] = Ramp.length(sumX, sumY);
                bundleX[arm] = sumX / bundle[arm];
                bundleY[arm] = sumY / bundle[arm];
                largest[node] = Math.max(largest[node], bundle[arm]);
            }
        }
    }

    /** Bars that run through are one direction, and a plate that pulls counts as bars. */
    private double countTies(int node) {
        Plate pull = pulling[node];
        double pulled = pull == null ? 0 : Ramp.significant(pull.force(), largest[node]);
        double first = pulled;
        double second = 0;
        for (int arm : truss.arms(node)) {
            double weight = tension[arm / 2] > 0 ? Ramp.significant(bundle[arm], largest[node]) : 0;
            first = Math.max(first, weight);
            if (pull != null && pulled > 0) {
                double cosine = (pull.fx() * bundleX[arm] + pull.fy() * bundleY[arm]) / pull.force();
                second = Math.max(second, Math.min(weight, pulled) * outOfLine(cosine));
            }
            for (int other : truss.arms(node)) {
                if (weight > 0 && other < arm && tension[other / 2] > 0) {
                    double both = Math.min(weight, Ramp.significant(bundle[other], largest[node]));
                    second = Math.max(second, both * outOfLine(dot(arm, other)));
                }
            }
        }
        return first + second;
    }

    private static double outOfLine(double cosine) {
        return Ramp.between(Math.abs(cosine), COS_5, COS_20);
    }
}

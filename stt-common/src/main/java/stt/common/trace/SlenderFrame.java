package stt.common.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.fem.SymmetricSystem;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Restraint;
import stt.common.truss.Truss;

/**
 * The suitable truss structure (STS) index of Xia, Langelaar and Hendriks (2020): the mean over the members of |N|/(|N| +
 * |V|), with the graph solved as a rigid-jointed frame of slender Euler-Bernoulli beams. Such a frame bends only where
 * axial forces cannot carry the loads, so the index is 1 for a truss.
 *
 * <p>A node on a clamped edge is also held against turning. Members with no force are left out, and with several load
 * cases the mean is over all of them.
 */
final class SlenderFrame {
    /**
     * The beams' depth as a share of the concrete's size: bending is a hundred million times softer than stretching.
     */
    private static final double DEPTH = 1e-4;

    /** A member with less than this share of the load has no force of its own. */
    private static final double UNLOADED = 1e-4;

    private final OptimisedBody body;
    private final Truss truss;
    private final Restraint[] restraints;
    private final int[] equation;
    private final int count;

    private SlenderFrame(OptimisedBody body, Truss truss) {
        this.body = body;
        this.truss = truss;
        equation = new int[3 * truss.nodes().size()];
        boolean[] used = new boolean[truss.nodes().size()];
        for (Truss.Member member : truss.members()) {
            used[member.from()] = true;
            used[member.to()] = true;
        }
        restraints = new Restraint[truss.nodes().size()];
        int next = 0;
        for (int node = 0; node < truss.nodes().size(); node++) {
            Point at = truss.point(node);
            restraints[node] = body.placement().restraintAt(at);
            boolean clamped = body.isOnClamp(at);
            boolean unused = !used[node];
            equation[3 * node] = unused || restraints[node].holds(0) ? -1 : next++;
            equation[3 * node + 1] = unused || restraints[node].holds(1) ? -1 : next++;
            equation[3 * node + 2] = unused || clamped ? -1 : next++;
        }
        count = next;
    }

    /** The index, from 0 to 1; 0 if no member carries anything. */
    static Index stsIndex(OptimisedBody body, Truss truss) {
        SlenderFrame frame = new SlenderFrame(body, truss);
        return frame.count == 0 ? new Index(0, 0) : frame.index();
    }

    private Index index() {
        SymmetricSystem stiffness = stiffness();
        List<Double> shares = new ArrayList<>();
        double weighted = 0;
        double length = 0;
        for (int loadCase = 0; loadCase < body.placement().loadCases(); loadCase++) {
            double[] displacements = stiffness.solve(loads(loadCase));
            for (int member = 0; member < truss.members().size(); member++) {
                List<Mode> modes = modes(member);
                double normal = Math.abs(modes.get(0).force(rows(member), displacements));
                double shear = Math.abs(modes.get(1).force(rows(member), displacements));
                if (normal + shear > UNLOADED * body.placement().totalLoad(loadCase)) {
                    shares.add(normal / (normal + shear));
                    weighted += truss.axis(member).length() * normal / (normal + shear);
                    length += truss.axis(member).length();
                }
            }
        }
        return new Index(
                shares.stream().mapToDouble(Double::doubleValue).average().orElse(0),
                length > 0 ? weighted / length : 0);
    }

    /** A beam's stiffness is the sum of three modes: stretching, sway with its shear, and uniform bending. EA is 1. */
    private List<Mode> modes(int member) {
        double length = truss.axis(member).length();
        Point t = restraints[truss.members().get(member).from()].local(
                truss.axis(member).direction());
        Point n = t.left();
        Point farT = restraints[truss.members().get(member).to()].local(
                truss.axis(member).direction());
        Point farN = farT.left();
        double inertia = Math.pow(DEPTH * body.scale(), 2) / 12;
        return List.of(
                new Mode(1 / length, List.of(-t.x(), -t.y(), 0.0, farT.x(), farT.y(), 0.0)),
                new Mode(
                        12 * inertia / Math.pow(length, 3),
                        List.of(n.x(), n.y(), length / 2, -farN.x(), -farN.y(), length / 2)),
                new Mode(inertia / length, List.of(0.0, 0.0, -1.0, 0.0, 0.0, 1.0)));
    }

    private SymmetricSystem stiffness() {
        SymmetricSystem.Builder stiffness = SymmetricSystem.builder(count);
        for (int member = 0; member < truss.members().size(); member++) {
            for (Mode mode : modes(member)) {
                double[] shape =
                        mode.shape().stream().mapToDouble(Double::doubleValue).toArray();
                stiffness.add(mode.stiffness(), rows(member), shape);
            }
        }
        return stiffness.factorise(0);
    }

    private double[] loads(int loadCase) {
        double[] loads = new double[count];
        for (PointLoad load : body.placement().loads(loadCase)) {
            int node = truss.nodeNear(load.at(), 2 * Placement.REACH).orElseThrow();
            for (int k = 0; k < 2; k++) {
                if (equation[3 * node + k] >= 0) {
                    loads[equation[3 * node + k]] += load.force().dot(restraints[node].axis(k));
                }
            }
        }
        return loads;
    }

    private int[] rows(int member) {
        Truss.Member ends = truss.members().get(member);
        return IntStream.range(0, 6)
                .map(k -> equation[3 * (k < 3 ? ends.from() : ends.to()) + k % 3])
                .toArray();
    }

    /** The plain mean over the members, and the mean weighted by their lengths, which is what the authors compute. */
    record Index(double plain, double byLength) {}

    /** A way to deform: its amount is the shape times the six displacements of the ends. */
    private record Mode(double stiffness, List<Double> shape) {
        double force(int[] rows, double[] displacements) {
            return stiffness
                    * IntStream.range(0, rows.length)
                            .mapToDouble(k -> rows[k] < 0 ? 0 : shape.get(k) * displacements[rows[k]])
                            .sum();
        }
    }
}

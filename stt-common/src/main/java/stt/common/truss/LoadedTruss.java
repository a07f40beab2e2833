package stt.common.truss;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A truss with an axial force for each member in each load case. Immutable; it need not be in equilibrium. */
public final class LoadedTruss {
    /** A force below this share of the largest is rounding: the member is neither strut nor tie. */
    public static final double NEGLIGIBLE = 1e-6;

    private final Truss truss;
    private final double[][] forces;
    private final double negligibleForce;

    /** Takes a copy of the forces, in kN, indexed by load case and then by member. */
    public LoadedTruss(Truss truss, double[][] forces) {
        this.truss = truss;
        this.forces = Arrays.stream(forces).map(double[]::clone).toArray(double[][]::new);
        double largest = 0;
        for (double[] ofCase : this.forces) {
            if (ofCase.length != truss.members().size()) {
                throw new IllegalArgumentException(
                        ofCase.length + " forces for " + truss.members().size() + " members");
            }
            for (double force : ofCase) {
                if (!Double.isFinite(force)) {
                    throw new IllegalArgumentException("a member's force is " + force);
                }
                largest = Math.max(largest, Math.abs(force));
            }
        }
        this.negligibleForce = NEGLIGIBLE * largest;
    }

    /** The nodes and members. */
    public Truss truss() {
        return truss;
    }

    /** The number of load cases. They are indexed in the problem's order. */
    public int loadCases() {
        return forces.length;
    }

    /** In kN, tension positive. */
    public double force(int loadCase, int member) {
        return forces[loadCase][member];
    }

    /** The largest tension over the load cases, or 0. */
    public double tension(int member) {
        return largest(member, 1);
    }

    /** The size of the largest compression over the load cases, or 0. */
    public double compression(int member) {
        return largest(member, -1);
    }

    /** The largest size of force over the load cases. */
    public double magnitude(int member) {
        return Math.max(tension(member), compression(member));
    }

    /** Whether any load case stretches the member. It may be a strut in another. */
    public boolean isTie(int member) {
        return tension(member) > negligibleForce;
    }

    /** Whether any load case compresses the member. */
    public boolean isStrut(int member) {
        return compression(member) > negligibleForce;
    }

    /** Whether no load case uses the member. */
    public boolean isIdle(int member) {
        return magnitude(member) <= negligibleForce;
    }

    /** The sum of length × largest tension, in kN·m. */
    public double tieWork() {
        return work(this::tension);
    }

    /** The sum of length × largest size of force, in kN·m. */
    public double loadPath() {
        return work(this::magnitude);
    }

    private double largest(int member, int sign) {
        double largest = 0;
        for (double[] ofCase : forces) {
            largest = Math.max(largest, sign * ofCase[member]);
        }
        return largest;
    }

    private double work(IntToDoubleFunction force) {
        return IntStream.range(0, truss.members().size())
                        .mapToDouble(member ->
                                force.applyAsDouble(member) * truss.axis(member).length())
                        .sum()
                / 1000;
    }

    /** The same truss with every force multiplied. */
    public LoadedTruss times(double factor) {
        return new LoadedTruss(
                truss,
                Arrays.stream(forces)
                        .map(row ->
                                Arrays.stream(row).map(force -> factor * force).toArray())
                        .toArray(double[][]::new));
    }
}

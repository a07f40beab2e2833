package stt.common.truss;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.internal.sparse.Factorisation;
import stt.common.internal.sparse.SymmetricPattern;
import stt.common.loading.Placement;

/**
 * The member forces of a determinate truss, a redundant one, or a mechanism that balances its loads.
 *
 * <p>Of all forces in equilibrium it finds those of least complementary energy, Σ f² L/EA, so stiffness matters only in
 * sharing out redundant forces. The stiffness matrix of a mechanism is singular. It is therefore factorised with a
 * feeble spring on every node, and the load that the springs took is applied again until none is left (iterated
 * Tikhonov regularisation). What cannot be removed is the load that the truss cannot carry.
 *
 * <p>The pattern is analysed once, so solving again with other stiffnesses is cheap. Not safe to share between threads.
 */
public final class Statics {
    /** The springs' share of a node's own stiffness: enough to keep the pivots positive through rounding. */
    private static final double SPRING = 1e-12;

    /** A residual at this share of the load is rounding. */
    private static final double CONVERGED = 1e-13;

    /** A pass that leaves more than this share of the residual is pushing on a mechanism. */
    private static final double STALLED = 0.99;

    private static final int MOST_PASSES = 200;

    /** Forces this near to balance, as a share of the load, leave a tenfold margin on the rule of admissibility. */
    private static final double BALANCED = 1e-7;

    private final Truss truss;
    private final Placement placement;
    private final JointEquations joints;
    private final SymmetricPattern pattern;
    private final Factorisation factorisation;
    private final double[] lengths;

    /** Where entry (i, j) of a member's matrix goes in the pattern, at 4 i + j; -1 above the diagonal or if held. */
    private final int[][] slots;

    /**
     * Prepares the statics of a truss under loads exactly as placed. For a drawn or designed truss, whose nodes may lie
     * deeper, give {@code placement.on(truss)}.
     *
     * @throws stt.common.NoAdmissibleModelException if a load has no node
     */
    public Statics(Truss truss, Placement placement) {
        this.truss = truss;
        this.placement = placement;
        this.joints = new JointEquations(truss, placement);
        var builder = SymmetricPattern.builder(joints.count());
        for (int m = 0; m < truss.members().size(); m++) {
            builder.addClique(joints.rows(m));
        }
        this.pattern = builder.build();
        this.factorisation = Factorisation.analyse(pattern);
        this.lengths = new double[truss.members().size()];
        Arrays.setAll(lengths, m -> truss.axis(m).length());
        this.slots = new int[lengths.length][];
        Arrays.setAll(slots, m -> slots(joints.rows(m)));
    }

    /** Solves with the same EA in every member, or is empty if a load has no node. */
    static Optional<Result> tried(Truss truss, Placement placement) {
        return hasNodesUnderLoads(truss, placement)
                ? Optional.of(new Statics(truss, placement).solve())
                : Optional.empty();
    }

    static boolean hasNodesUnderLoads(Truss truss, Placement placement) {
        return IntStream.range(0, placement.loadCases()).allMatch(loadCase -> placement.loads(loadCase).stream()
                .allMatch(load -> truss.nodeNear(load.at(), Placement.REACH).isPresent()));
    }

    /** Solves with the same EA in every member. */
    public Result solve() {
        double[] equal = new double[truss.members().size()];
        Arrays.fill(equal, 1);
        return solve(equal);
    }

    /** Solves with a positive EA for each member. Only their ratios matter. */
    public Result solve(double[] axialStiffness) {
        double[] springs = factor(axialStiffness);
        double[][] forces = new double[placement.loadCases()][];
        Arrays.setAll(forces, loadCase -> balance(loadCase, springs, new double[springs.length]));
        return result(forces);
    }

    /**
     * Solves one load case alone, for a truss whose stiffness differs from case to case.
     *
     * @param forces receives each member's force
     * @return whether they are in equilibrium
     */
    public boolean solve(int loadCase, double[] axialStiffness, double[] forces) {
        Arrays.fill(forces, 0);
        return isBalanced(loadCase, balance(loadCase, factor(axialStiffness), forces));
    }

    /**
     * Balances forces that nearly balance, such as a linear program's once its noise is removed, by the least change
     * Σ Δf²/|f|. A force of zero stays zero.
     */
    public Result rebalance(LoadedTruss rough) {
        double[][] forces = new double[placement.loadCases()][truss.members().size()];
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            for (int m = 0; m < forces[loadCase].length; m++) {
                forces[loadCase][m] = rough.force(loadCase, m);
            }
            double[] springs = Arrays.stream(forces[loadCase]).map(Math::abs).toArray();
            factorisation.factor(stiffnessMatrix(springs));
            balance(loadCase, springs, forces[loadCase]);
        }
        return result(forces);
    }

    private Result result(double[][] forces) {
        boolean balanced = true;
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            balanced &= isBalanced(loadCase, forces[loadCase]);
        }
        return new Result(new LoadedTruss(truss, forces), balanced);
    }

    private boolean isBalanced(int loadCase, double[] forces) {
        double[] residual = joints.residual(loadCase, forces);
        double allowed = BALANCED * placement.totalLoad(loadCase);
        return IntStream.range(0, truss.nodes().size())
                .allMatch(node -> joints.at(node, residual).length() <= allowed);
    }

    /** Factors the stiffness matrix, and returns each member's EA/L. */
    private double[] factor(double[] axialStiffness) {
        double[] springs = new double[lengths.length];
        Arrays.setAll(springs, m -> axialStiffness[m] / lengths[m]);
        factorisation.factor(stiffnessMatrix(springs));
        return springs;
    }

    private int[] slots(int[] rows) {
        int[] places = new int[16];
        Arrays.setAll(
                places,
                k -> k % 4 > k / 4 || rows[k / 4] < 0 || rows[k % 4] < 0 ? -1 : pattern.slot(rows[k / 4], rows[k % 4]));
        return places;
    }

    /** Adds to the forces, in place, what the factorised springs need to carry the residual, and returns them. */
    private double[] balance(int loadCase, double[] springs, double[] forces) {
        double[] residual = joints.residual(loadCase, forces);
        double size = norm(residual);
        for (int pass = 0; pass < MOST_PASSES && size > CONVERGED * placement.totalLoad(loadCase); pass++) {
            double[] displacements = residual;
            factorisation.solve(displacements);
            for (int m = 0; m < forces.length; m++) {
                forces[m] += springs[m] * joints.elongation(m, displacements);
            }
            residual = joints.residual(loadCase, forces);
            double before = size;
            size = norm(residual);
            if (pass > 0 && size > STALLED * before) {
                break;
            }
        }
        return forces;
    }

    private double[] stiffnessMatrix(double[] springs) {
        double[] values = new double[pattern.entries()];
        double[] nodeStiffness = new double[joints.count()];
        for (int m = 0; m < springs.length; m++) {
            int[] rows = joints.rows(m);
            double[] column = joints.column(m);
            for (int i = 0; i < 4; i++) {
                if (rows[i] >= 0) {
                    nodeStiffness[rows[i]] += springs[m];
                    for (int j = 0; j <= i; j++) {
                        if (rows[j] >= 0) {
                            values[slots[m][4 * i + j]] += springs[m] * column[i] * column[j];
                        }
                    }
                }
            }
        }
        for (int row = 0; row < nodeStiffness.length; row++) {
            values[pattern.slot(row, row)] += nodeStiffness[row] > 0 ? SPRING * nodeStiffness[row] : 1;
        }
        return values;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }

    /**
     * What the statics found.
     *
     * @param forces in equilibrium if any are, and otherwise as near to it as can be; {@link Admissibility} then names
     *     the node and the direction
     * @param balanced whether they are in equilibrium in every load case
     */
    public record Result(LoadedTruss forces, boolean balanced) {}
}

package stt.common.truss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.lp.LinearProgram;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;

/**
 * Plastic design of a truss as a linear program: the cheapest forces that balance every load case, with no regard to
 * compatibility. Each member has a {@link Price}; with {@link Price#loadPath} the cost is the load path in kN·mm.
 *
 * <p>The duals are virtual displacements. They tell, for a member that the truss lacks, whether it would lower the cost.
 */
public final class LayoutProgram {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Truss truss;
    private final JointEquations joints;
    private final LinearProgram program;
    private final int[][] balance;
    private final int[][] tension;
    private final int[][] compression;

    /**
     * Builds the program.
     *
     * @param costs one for each member
     * @param imbalanceCost the cost of each kN left unbalanced in x or y at a node. If it is finite there is always a
     *     solution, and the duals show which members would restore balance. Infinity demands equilibrium.
     */
    public LayoutProgram(Truss truss, Placement placement, List<Price> costs, double imbalanceCost) {
        this(truss, placement, costs, imbalanceCost, List.of());
    }

    /**
     * The same with limits on sums of forces. The virtual displacements take no account of them.
     *
     * @param costs one for each member
     * @param imbalanceCost as above
     * @param limits which the forces must keep
     */
    public LayoutProgram(
            Truss truss, Placement placement, List<Price> costs, double imbalanceCost, List<Limit> limits) {
        this.truss = truss;
        this.joints = new JointEquations(truss, placement);
        int cases = placement.loadCases();
        balance = new int[cases][joints.count()];
        tension = new int[cases][truss.members().size()];
        compression = new int[cases][truss.members().size()];
        LinearProgram.Builder builder = LinearProgram.builder();
        for (int loadCase = 0; loadCase < cases; loadCase++) {
            double[] loads = joints.loads(loadCase);
            Arrays.setAll(balance[loadCase], row -> builder.row(loads[row], loads[row]));
            if (imbalanceCost < INFINITE) {
                for (int row : balance[loadCase]) {
                    builder.add(row, builder.variable(0, INFINITE, imbalanceCost), 1);
                    builder.add(row, builder.variable(0, INFINITE, imbalanceCost), -1);
                }
            }
        }
        for (int m = 0; m < truss.members().size(); m++) {
            addForces(builder, m, cases == 1 ? costs.get(m) : costs.get(m).free());
            if (cases > 1) {
                addEnvelope(builder, m, costs.get(m));
            }
        }
        limits.forEach(limit -> add(builder, limit));
        program = builder.build();
    }

    /** Empty if the members cannot balance the loads. The simplex method leaves the fewest members with a force. */
    public Optional<Result> solve(LpSolver solver) {
        LpSolution solution = solver.solve(program);
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            return Optional.empty();
        }
        double[][] forces = new double[balance.length][truss.members().size()];
        Point[][] displacements = new Point[balance.length][truss.nodes().size()];
        double imbalance = 0;
        for (int loadCase = 0; loadCase < balance.length; loadCase++) {
            for (int m = 0; m < forces[loadCase].length; m++) {
                double pull = tension[loadCase][m] < 0 ? 0 : solution.value(tension[loadCase][m]);
                forces[loadCase][m] = pull - solution.value(compression[loadCase][m]);
            }
            double[] duals =
                    Arrays.stream(balance[loadCase]).mapToDouble(solution::dual).toArray();
            Arrays.setAll(displacements[loadCase], node -> joints.at(node, duals));
            imbalance += Arrays.stream(joints.residual(loadCase, forces[loadCase]))
                    .map(Math::abs)
                    .sum();
        }
        return Optional.of(new Result(new LoadedTruss(truss, forces), solution.objective(), imbalance, displacements));
    }

    /** In each case the force is a tension less a compression, and −B f = p. */
    private void addForces(LinearProgram.Builder builder, int m, Price cost) {
        for (int loadCase = 0; loadCase < balance.length; loadCase++) {
            int pull = cost.admitsTension() ? builder.variable(0, INFINITE, cost.size() + cost.tension()) : -1;
            int push = builder.variable(0, INFINITE, cost.size());
            tension[loadCase][m] = pull;
            compression[loadCase][m] = push;
            for (int i = 0; i < 4; i++) {
                if (joints.rows(m)[i] >= 0 && joints.column(m)[i] != 0) {
                    int row = balance[loadCase][joints.rows(m)[i]];
                    builder.add(row, push, joints.column(m)[i]);
                    if (pull >= 0) {
                        builder.add(row, pull, -joints.column(m)[i]);
                    }
                }
            }
        }
    }

    /** With several cases the cost is paid once, on the largest force and on the largest tension. */
    private void addEnvelope(LinearProgram.Builder builder, int m, Price cost) {
        int size = builder.variable(0, INFINITE, cost.size());
        int steel = cost.admitsTension() && cost.tension() > 0 ? builder.variable(0, INFINITE, cost.tension()) : -1;
        for (int loadCase = 0; loadCase < balance.length; loadCase++) {
            addLimit(builder, size, tension[loadCase][m], compression[loadCase][m]);
            if (steel >= 0) {
                addLimit(builder, steel, tension[loadCase][m]);
            }
        }
    }

    private void add(LinearProgram.Builder builder, Limit limit) {
        int row = builder.row(limit.least(), limit.most());
        limit.factors().forEach((m, factor) -> {
            builder.add(row, compression[limit.loadCase()][m], -factor);
            if (tension[limit.loadCase()][m] >= 0) {
                builder.add(row, tension[limit.loadCase()][m], factor);
            }
        });
    }

    private static void addLimit(LinearProgram.Builder builder, int limit, int... terms) {
        int row = builder.row(-INFINITE, 0);
        builder.add(row, limit, -1);
        IntStream.of(terms).filter(term -> term >= 0).forEach(term -> builder.add(row, term, 1));
    }

    /**
     * What a member costs.
     *
     * @param size for each kN of its largest force of either sign; not negative
     * @param tension more for each kN of its largest tension; infinite if it may not be a tie
     */
    public record Price(double size, double tension) {
        /** A member's length for either sign, with tension forbidden where a tie is not admissible. */
        public static Price loadPath(double length, boolean mayBeTie) {
            return new Price(length, mayBeTie ? 0 : INFINITE);
        }

        private boolean admitsTension() {
            return tension < INFINITE;
        }

        private Price free() {
            return loadPath(0, admitsTension());
        }
    }

    /**
     * A range for a sum of the members' forces in one load case, such as a reaction.
     *
     * @param loadCase its index
     * @param factors on the forces, by the members' indices
     * @param least in kN
     * @param most in kN
     */
    public record Limit(int loadCase, SortedMap<Integer, Double> factors, double least, double most) {}

    /** An optimum. */
    public static final class Result {
        private final LoadedTruss forces;
        private final double cost;
        private final double imbalance;
        private final Point[][] displacements;

        private Result(LoadedTruss forces, double cost, double imbalance, Point[][] displacements) {
            this.forces = forces;
            this.cost = cost;
            this.imbalance = imbalance;
            this.displacements = displacements;
        }

        /** The truss, with its forces in each load case. */
        public LoadedTruss forces() {
            return forces;
        }

        /** The objective, with the cost of any imbalance. */
        public double cost() {
            return cost;
        }

        /** The sum of all that is left unbalanced, in kN. */
        public double imbalance() {
            return imbalance;
        }

        /** How the cost changes with a load on a node. */
        public Point virtualDisplacement(int loadCase, int node) {
            return displacements[loadCase][node];
        }

        /** What a member between two nodes would save for each kN, less its cost: positive if it is worth adding. */
        public double gain(int from, int to, Price cost) {
            Point along = new Segment(forces.truss().point(from), forces.truss().point(to)).direction();
            double stretch = 0;
            double squeeze = 0;
            for (Point[] ofCase : displacements) {
                double elongation = ofCase[to].minus(ofCase[from]).dot(along);
                stretch += Math.max(0, elongation);
                squeeze += Math.max(0, -elongation);
            }
            return squeeze + Math.max(0, stretch - cost.tension()) - cost.size();
        }
    }
}

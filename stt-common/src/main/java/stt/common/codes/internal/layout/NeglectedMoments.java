package stt.common.codes.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.internal.sparse.Factorisation;
import stt.common.internal.sparse.SingularMatrixException;
import stt.common.internal.sparse.SymmetricPattern;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.loading.Resultant;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Adds to a truss's forces the moments that it neglects, so that it cannot pass by them. A load or a reaction acts on its pad.
 * Taken at a node off its line of action, it loses a moment: a corbel's H, moved down to the tie, is the usual case.
 *
 * <p>Each such moment is put back as pairs of forces across the members at its node, and the truss is solved for these with
 * each member's stiffness in proportion to its force. Most trusses are mechanisms, which balance only one load. So the nodes
 * may shift too, to first order and at a high cost: a loaded one along its load, and one on a clamp along the clamp. A
 * member's force is raised where the moments add to it, and never lowered.
 */
public final class NeglectedMoments {
    /** A force within this many mm of its line of action is on it. */
    private static final double ON_LINE = 0.01;

    /** Against a change of force, this makes the shift of a joint some hundred times dearer, so that it is the last resort. */
    private static final double SHIFT_COST = 4000;

    /** A node within a straight member shifts for this share of that cost, so that drawing the member as two changes nothing. */
    private static final double NEARLY_FREE = 1e-10;

    /** A member along the face takes this share of the couple that it would take if it led away from the pad. */
    private static final double ALONG_FACE = 0.01;

    /** What the shifts took is put on the truss again this often, so a truss that is no mechanism gets its exact forces. */
    private static final int PASSES = 3;

    /** Shares of the stiffest member's stiffness: a spring that keeps the pivots positive, and one that holds a support. */
    private static final double FEEBLE = 1e-10;

    private static final double RIGID = 1e6;

    private static final Point X = new Point(1, 0);
    private static final Point Y = new Point(0, 1);

    private final Truss truss;
    private final Placement placed;
    private final Boundary boundary;
    private final List<List<Integer>> membersAt = new ArrayList<>();
    private @Nullable SymmetricPattern pattern;
    private @Nullable Factorisation factors;

    private NeglectedMoments(Truss truss, Placement placed, Boundary boundary) {
        this.truss = truss;
        this.placed = placed;
        this.boundary = boundary;
        truss.nodes().forEach(node -> membersAt.add(new ArrayList<>()));
        for (int m = 0; m < truss.memberCount(); m++) {
            membersAt.get(truss.from(m)).add(m);
            membersAt.get(truss.to(m)).add(m);
        }
    }

    /** The forces with the moments added; the same object if every load and reaction acts on its line. */
    public static LoadedTruss added(LoadedTruss forces, Placement placed, Boundary boundary) {
        NeglectedMoments moments = new NeglectedMoments(forces.truss(), placed, boundary);
        double[][] all = new double[forces.loadCases()][forces.truss().memberCount()];
        boolean raised = false;
        for (int loadCase = 0; loadCase < all.length; loadCase++) {
            for (int m = 0; m < all[loadCase].length; m++) {
                all[loadCase][m] = forces.force(loadCase, m);
            }
            raised |= moments.new InCase(loadCase, all[loadCase]).raise();
        }
        return raised ? new LoadedTruss(forces.truss(), all) : forces;
    }

    /** A warning that names the largest rise of a force; empty if it is under a thousandth of that force. */
    public static Optional<String> warning(LoadedTruss given, LoadedTruss raised) {
        return IntStream.range(0, given.truss().memberCount())
                .boxed()
                .max(Comparator.comparingDouble(m -> raised.magnitude(m) - given.magnitude(m)))
                .filter(m -> raised.magnitude(m) > 1.001 * given.magnitude(m))
                .map(m -> "the check adds the moments of the loads and reactions that act off their true lines; member "
                        + given.truss().members().get(m).id() + " is checked for " + Numbers.brief(raised.magnitude(m))
                        + " kN in place of " + Numbers.brief(given.magnitude(m)));
    }

    /** The freedoms of a node, and then those of the far end of each of its members. */
    private int[] rowsRound(int node) {
        List<Integer> members = membersAt.get(node);
        int[] rows = new int[2 + 2 * members.size()];
        for (int i = 0; i <= members.size(); i++) {
            int other = i == 0 ? node : farEnd(members.get(i - 1), node);
            rows[2 * i] = 2 * other;
            rows[2 * i + 1] = 2 * other + 1;
        }
        return rows;
    }

    private int farEnd(int member, int node) {
        return truss.from(member) == node ? truss.to(member) : truss.from(member);
    }

    private Point span(int member, int node) {
        return truss.point(farEnd(member, node)).minus(truss.point(node));
    }

    private SymmetricPattern pattern() {
        if (pattern == null) {
            SymmetricPattern.Builder builder = SymmetricPattern.builder(2 * truss.nodeCount());
            IntStream.range(0, truss.nodeCount())
                    .forEach(node -> builder.addClique(
                            Arrays.stream(rowsRound(node)).distinct().toArray()));
            pattern = builder.build();
        }
        return pattern;
    }

    private Factorisation factored(double[] values) {
        if (factors == null) {
            factors = Factorisation.analyse(pattern());
        }
        try {
            factors.factor(values);
        } catch (SingularMatrixException lostInRounding) {
            // Beside a shift that is nearly free, the feeble springs can vanish. The later passes take back what
            // stiffer ones carry.
            IntStream.range(0, 2 * truss.nodeCount())
                    .forEach(row -> values[pattern().slot(row, row)] *= 1 + FEEBLE);
            factors.factor(values);
        }
        return factors;
    }

    /** One load case, whose forces it changes in place. */
    private final class InCase {
        private final double[] forces;
        private final Point[] loads = new Point[truss.nodeCount()];
        private final double[] moments = new double[truss.nodeCount()];
        private boolean any;

        InCase(int loadCase, double[] forces) {
            this.forces = forces;
            Arrays.fill(loads, Point.ZERO);
            for (PointLoad load : placed.loads(loadCase)) {
                nodeAt(load.at()).ifPresent(node -> loads[node] = loads[node].plus(load.force()));
            }
            for (Resultant lost : placed.neglected(loadCase)) {
                if (lost.moment() != 0) {
                    nodeAt(lost.at()).ifPresent(node -> add(node, 1000 * lost.moment(), loads[node]));
                }
            }
            placed.bearingPads().stream().distinct().forEach(pad -> nodeAt(pad.node())
                    .ifPresent(node -> {
                        Point reaction = reaction(node);
                        add(node, pad.contact().at(0.5).minus(pad.node()).cross(reaction), reaction);
                    }));
        }

        /** Returns whether there was a moment to add. */
        boolean raise() {
            double stiffest = IntStream.range(0, forces.length)
                    .mapToDouble(this::stiffness)
                    .max()
                    .orElse(0);
            if (!any || stiffest == 0) {
                return false;
            }
            Factorisation solver = factored(matrix(stiffest));
            double[] left = couples();
            double[] change = new double[forces.length];
            for (int pass = 0; pass < PASSES; pass++) {
                double[] moves = left.clone();
                solver.solve(moves);
                for (int m = 0; m < forces.length; m++) {
                    Point along = truss.axis(m).direction();
                    double pull = stiffness(m)
                            * at(moves, truss.to(m))
                                    .minus(at(moves, truss.from(m)))
                                    .dot(along);
                    change[m] += pull;
                    push(left, truss.from(m), along.times(pull));
                    push(left, truss.to(m), along.times(-pull));
                }
            }
            Arrays.setAll(forces, m -> forces[m] + (change[m] * forces[m] > 0 ? change[m] : 0));
            return true;
        }

        private void add(int node, double moment, Point force) {
            if (Math.abs(moment) > ON_LINE * force.length()) {
                moments[node] += moment;
                any = true;
            }
        }

        private Point reaction(int node) {
            Point left = loads[node];
            for (int m : membersAt.get(node)) {
                left = left.plus(span(m, node).unit().times(forces[m]));
            }
            Point reaction = Point.ZERO;
            for (Point direction : held(node)) {
                reaction = reaction.minus(direction.times(left.dot(direction)));
            }
            return reaction;
        }

        /** The members that lead a node's force away from the face take its moment, as pairs of forces at their ends. */
        private double[] couples() {
            double[] couples = new double[2 * loads.length];
            for (int node = 0; node < loads.length; node++) {
                if (moments[node] != 0) {
                    addCouples(couples, node);
                }
            }
            return couples;
        }

        private void addCouples(double[] couples, int node) {
            Point at = truss.point(node);
            Point along = loads[node].equals(Point.ZERO) ? reaction(node).left() : loads[node].left();
            Face face = boundary.nearest(
                    at.x(), at.y(), along.unit().x(), along.unit().y());
            ToDoubleFunction<Integer> weight = m -> Math.abs(forces[m])
                    * (ALONG_FACE + Math.abs(span(m, node).unit().cross(new Point(face.ux(), face.uy()))));
            double total = membersAt.get(node).stream().mapToDouble(weight).sum();
            for (int m : total > 0 ? membersAt.get(node) : List.<Integer>of()) {
                Point span = span(m, node);
                Point across = span.left().times(moments[node] * weight.applyAsDouble(m) / total / span.dot(span));
                push(couples, farEnd(m, node), across);
                push(couples, node, across.times(-1));
            }
        }

        private double[] matrix(double stiffest) {
            double[] values = new double[pattern().entries()];
            for (int m = 0; m < forces.length; m++) {
                Point along = truss.axis(m).direction();
                int[] rows = {2 * truss.from(m), 2 * truss.from(m) + 1, 2 * truss.to(m), 2 * truss.to(m) + 1};
                addSpring(values, rows, new double[] {-along.x(), -along.y(), along.x(), along.y()}, stiffness(m));
            }
            for (int node = 0; node < loads.length; node++) {
                int[] own = {2 * node, 2 * node + 1};
                addSpring(values, own, new double[] {1, 0}, FEEBLE * stiffest);
                addSpring(values, own, new double[] {0, 1}, FEEBLE * stiffest);
                for (Point direction : held(node)) {
                    addSpring(values, own, new double[] {direction.x(), direction.y()}, RIGID * stiffest);
                }
                double turned = turnedForce(node);
                for (Point shift : turned > 0 ? shifts(node) : List.<Point>of()) {
                    addSpring(
                            values, rowsRound(node), upset(node, shift), boundary.unbounded() / (SHIFT_COST * turned));
                }
            }
            return values;
        }

        /** How much force changes its direction at a node, in kN: the lesser principal value of Σ |F| d dᵀ. At a clamp all does. */
        private double turnedForce(int node) {
            double sum = 0;
            Point doubled = Point.ZERO;
            for (int m : membersAt.get(node)) {
                Point along = span(m, node).unit();
                sum += Math.abs(forces[m]);
                doubled =
                        doubled.plus(new Point(along.x() * along.x() - along.y() * along.y(), 2 * along.x() * along.y())
                                .times(Math.abs(forces[m])));
            }
            return clampAt(node) != null ? sum : Math.max(NEARLY_FREE * sum, (sum - doubled.length()) / 2);
        }

        /** What a shift of 1 mm leaves unbalanced at a node and at its neighbours, by turning their members. */
        private double[] upset(int node, Point shift) {
            List<Integer> members = membersAt.get(node);
            double[] upset = new double[2 + 2 * members.size()];
            for (int i = 0; i < members.size(); i++) {
                Point span = span(members.get(i), node);
                Point across = span.unit().left();
                Point turned = across.times(forces[members.get(i)] / span.length() * across.dot(shift));
                push(upset, 0, turned.times(-1));
                push(upset, i + 1, turned);
            }
            return upset;
        }

        private List<Point> shifts(int node) {
            Face clamp = clampAt(node);
            if (clamp != null) {
                return loads[node].equals(Point.ZERO) ? List.of(new Point(clamp.ux(), clamp.uy())) : List.of();
            }
            return !held(node).isEmpty()
                    ? List.of()
                    : loads[node].equals(Point.ZERO) ? List.of(X, Y) : List.of(loads[node].unit());
        }

        /** Without supports the cuts hold the truss, since their forces were corrected for the same moments. */
        private List<Point> held(int node) {
            boolean isFree = placed.bearings().isEmpty() && placed.clamps().isEmpty();
            return isFree && clampAt(node) != null
                    ? List.of(X, Y)
                    : placed.restraintAt(truss.point(node)).held();
        }

        private void addSpring(double[] values, int[] rows, double[] column, double stiffness) {
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows.length; j++) {
                    if (rows[j] <= rows[i]) {
                        values[pattern().slot(rows[i], rows[j])] += stiffness * column[i] * column[j];
                    }
                }
            }
        }

        private double stiffness(int member) {
            return Math.abs(forces[member]) / truss.axis(member).length();
        }

        private @Nullable Face clampAt(int node) {
            return boundary.clampAt(truss.point(node).x(), truss.point(node).y());
        }

        private OptionalInt nodeAt(Point point) {
            return truss.nodeNear(point, Placement.REACH);
        }
    }

    private static Point at(double[] vector, int node) {
        return new Point(vector[2 * node], vector[2 * node + 1]);
    }

    private static void push(double[] vector, int node, Point force) {
        vector[2 * node] += force.x();
        vector[2 * node + 1] += force.y();
    }
}

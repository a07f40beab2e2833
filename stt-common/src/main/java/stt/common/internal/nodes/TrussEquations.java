package stt.common.internal.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.internal.lp.Vectors;
import stt.common.internal.nodes.TrussVariables.Variable;
import stt.common.internal.sparse.Factorisation;
import stt.common.internal.sparse.SymmetricPattern;
import stt.common.problem.Restraint;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The equations that a truss must meet exactly while its nodes and forces change: every node balances in every load
 * case, and every orthogonal tie stays on the grid. Most good models are mechanisms, so the equations bind the places of
 * the nodes as well as the forces.
 *
 * <p>With J their Jacobian, both jobs of this class come from the factors of J Jᵀ + δ I: the least change that meets the
 * equations (Levenberg and Marquardt), and the directions of change that keep them met to first order.
 */
public final class TrussEquations {
    /** A residual at this share of the load is a thousandth of what admissibility allows. */
    private static final double BALANCED = 1e-9;

    /** Rounding of coordinates near 1e9 mm may leave this much, which is still a tenth of what admissibility allows. */
    private static final double ROUNDED = 1e-7;

    /** Far from balance δ is this share of the residual's square, which shortens the steps there and not near the end. */
    private static final double FAR_DAMPING = 0.1;

    /** The least δ. It keeps the pivots positive where equations depend on each other. */
    private static final double DAMPING = 1e-11;

    /** The longest step of Newton's method, in the variables' scales. */
    private static final double LONGEST_STEP = 0.3;

    private static final int MOST_STEPS = 25;

    /** A step that leaves more than this share of the residual is pushing on a mechanism. */
    private static final double STALLED = 0.97;

    /** A direction is new if this much of its unit length is. No direction is missed below 2,500 variables. */
    private static final double INDEPENDENT = 0.02;

    /** A member shorter than this, in mm, has no direction to speak of. */
    private static final double SHORTEST = 1;

    private final IntToDoubleFunction load;
    private final List<Truss.Member> members;
    private final List<NodeFreedom> freedoms;
    private final TrussVariables variables;
    private final int cases;

    /** For each member that must stay on the grid, the normal to it over its length. */
    private final @Nullable Point[] across;

    private final List<List<Integer>> membersAt = new ArrayList<>();
    private final int firstGridRow;
    private final int[][] rows;
    private final double[][] columns;
    private final SymmetricPattern pattern;
    private final Factorisation factors;

    /**
     * Sets up the equations of a truss.
     *
     * @param load the sum of a case's loads, in kN, against which its residuals are measured
     * @param direction for a member, the unit vector along which it must lie, if any
     */
    public TrussEquations(TrussVariables variables, IntToDoubleFunction load, IntFunction<Optional<Point>> direction) {
        this.variables = variables;
        this.load = load;
        LoadedTruss start = variables.start();
        freedoms = variables.freedoms();
        members = start.truss().members();
        cases = start.loadCases();
        firstGridRow = 2 * cases * freedoms.size();
        across = new Point[members.size()];
        freedoms.forEach(node -> membersAt.add(new ArrayList<>()));
        for (int m = 0; m < across.length; m++) {
            double length = start.truss().axis(m).length();
            across[m] = direction
                    .apply(m)
                    .map(along -> along.left().times(1 / length))
                    .orElse(null);
            membersAt.get(members.get(m).from()).add(m);
            membersAt.get(members.get(m).to()).add(m);
        }
        rows = new int[variables.count()][];
        columns = new double[rows.length][];
        SymmetricPattern.Builder builder = SymmetricPattern.builder(firstGridRow + members.size());
        for (int v = 0; v < rows.length; v++) {
            rows[v] = rowsOf(variables.get(v));
            columns[v] = new double[rows[v].length];
            builder.addClique(rows[v]);
        }
        pattern = builder.build();
        factors = Factorisation.analyse(pattern);
    }

    public TrussVariables variables() {
        return variables;
    }

    /** The change nearest to a given one that meets the equations and the bounds, if Newton's method finds it. */
    public Optional<double[]> restore(double[] rough) {
        double[] change = rough.clone();
        boolean[] held = new boolean[change.length];
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            boolean newlyHeld = holdAtBounds(change, held);
            Point[] points = variables.points(change);
            if (members.stream().anyMatch(m -> points[m.from()].distance(points[m.to()]) < SHORTEST)) {
                break;
            }
            double[][] forces = variables.forces(change);
            double[] residual = residual(points, forces);
            double size = Math.sqrt(Vectors.dot(residual, residual));
            boolean stalled = size > STALLED * before && !newlyHeld;
            if (size < (stalled ? ROUNDED : BALANCED)) {
                return Optional.of(change);
            } else if (stalled) {
                break;
            }
            before = size;
            linearise(points, forces, held, DAMPING + FAR_DAMPING * size * size);
            double[] correction = leastChange(residual);
            double largest = Arrays.stream(correction).map(Math::abs).max().orElse(0);
            Vectors.addMultiple(change, correction, -Math.min(1, LONGEST_STEP / largest));
        }
        return Optional.empty();
    }

    /** An orthonormal basis of the changes that keep the equations met, to first order. */
    public List<double[]> freeDirections() {
        double[] none = new double[variables.count()];
        linearise(variables.points(none), variables.forces(none), new boolean[none.length], DAMPING);
        List<double[]> basis = new ArrayList<>();
        for (int v = 0; v < none.length; v++) {
            double[] upset = new double[pattern.size()];
            for (int i = 0; i < rows[v].length; i++) {
                upset[rows[v][i]] = -columns[v][i];
            }
            double[] direction = leastChange(upset);
            direction[v] += 1;
            for (double[] known : basis) {
                Vectors.addMultiple(direction, known, -Vectors.dot(known, direction));
            }
            double length = Math.sqrt(Vectors.dot(direction, direction));
            if (length > INDEPENDENT) {
                basis.add(Arrays.stream(direction).map(part -> part / length).toArray());
            }
        }
        return basis;
    }

    private boolean holdAtBounds(double[] change, boolean[] held) {
        boolean any = false;
        for (int v = 0; v < change.length; v++) {
            Variable variable = variables.get(v);
            boolean vanished =
                    v >= variables.moves() && (change[v] == variable.lower() || change[v] == variable.upper());
            if (!held[v] && (vanished || change[v] < variable.lower() || change[v] > variable.upper())) {
                change[v] = Math.max(variable.lower(), Math.min(variable.upper(), change[v]));
                held[v] = true;
                any = true;
            }
        }
        return any;
    }

    private double[] residual(Point[] points, double[][] forces) {
        double[] residual = new double[pattern.size()];
        for (int loadCase = 0; loadCase < cases; loadCase++) {
            for (int node = 0; node < points.length; node++) {
                addForce(residual, loadCase, node, freedoms.get(node).loads().get(loadCase));
            }
        }
        for (int m = 0; m < across.length; m++) {
            Point span = points[members.get(m).to()].minus(points[members.get(m).from()]);
            for (int loadCase = 0; loadCase < cases; loadCase++) {
                addPull(residual, loadCase, m, span.unit().times(forces[loadCase][m]));
            }
            Point normal = across[m];
            residual[firstGridRow + m] = normal == null ? 0 : normal.dot(span);
        }
        return residual;
    }

    /** Fills the columns of J, with zeros for the variables that are held, and factors J Jᵀ + δ I. */
    private void linearise(Point[] points, double[][] forces, boolean[] held, double damping) {
        double[] values = new double[pattern.entries()];
        double[] column = new double[pattern.size()];
        for (int v = 0; v < rows.length; v++) {
            if (!held[v]) {
                addSlopes(column, variables.get(v), points, forces);
            }
            for (int i = 0; i < rows[v].length; i++) {
                columns[v][i] = column[rows[v][i]];
                column[rows[v][i]] = 0;
                for (int j = 0; j <= i && columns[v][i] != 0; j++) {
                    values[pattern.slot(rows[v][i], rows[v][j])] += columns[v][i] * columns[v][j];
                }
            }
        }
        for (int row = 0; row < column.length; row++) {
            int diagonal = pattern.slot(row, row);
            values[diagonal] += damping * (1 + values[diagonal]);
        }
        factors.factor(values);
    }

    private void addSlopes(double[] column, Variable variable, Point[] points, double[][] forces) {
        if (variable.loadCase() >= 0) {
            Truss.Member member = members.get(variable.index());
            Point along = points[member.to()].minus(points[member.from()]).unit();
            addPull(column, variable.loadCase(), variable.index(), along.times(variable.scale()));
            return;
        }
        for (int m : membersAt.get(variable.index())) {
            Truss.Member member = members.get(m);
            Point span = points[member.to()].minus(points[member.from()]);
            Point stretch = variable.direction().times(variable.scale() * (member.to() == variable.index() ? 1 : -1));
            Point turn = span.left().times(span.cross(stretch) / (span.dot(span) * span.length()));
            for (int loadCase = 0; loadCase < cases; loadCase++) {
                addPull(column, loadCase, m, turn.times(forces[loadCase][m]));
            }
            Point normal = across[m];
            column[firstGridRow + m] += normal == null ? 0 : normal.dot(stretch);
        }
    }

    /** Jᵀ (J Jᵀ + δ I)⁻¹ r. It overwrites r. */
    private double[] leastChange(double[] residual) {
        factors.solve(residual);
        double[] change = new double[rows.length];
        for (int v = 0; v < rows.length; v++) {
            for (int i = 0; i < rows[v].length; i++) {
                change[v] += columns[v][i] * residual[rows[v][i]];
            }
        }
        return change;
    }

    private void addPull(double[] vector, int loadCase, int member, Point pull) {
        addForce(vector, loadCase, members.get(member).from(), pull);
        addForce(vector, loadCase, members.get(member).to(), pull.times(-1));
    }

    private void addForce(double[] vector, int loadCase, int node, Point force) {
        int row = row(loadCase, node);
        Restraint restraint = freedoms.get(node).restraint();
        Point own = restraint.local(force);
        vector[row] += restraint.holds(0) ? 0 : own.x() / load.applyAsDouble(loadCase);
        vector[row + 1] += restraint.holds(1) ? 0 : own.y() / load.applyAsDouble(loadCase);
    }

    private int row(int loadCase, int node) {
        return 2 * (loadCase * freedoms.size() + node);
    }

    private int[] rowsOf(Variable variable) {
        Set<Integer> touched = new TreeSet<>();
        boolean move = variable.loadCase() < 0;
        for (int m : move ? membersAt.get(variable.index()) : List.of(variable.index())) {
            for (int loadCase = 0; loadCase < cases; loadCase++) {
                if (move || loadCase == variable.loadCase()) {
                    int from = row(loadCase, members.get(m).from());
                    int to = row(loadCase, members.get(m).to());
                    touched.addAll(List.of(from, from + 1, to, to + 1));
                }
            }
            if (move && across[m] != null) {
                touched.add(firstGridRow + m);
            }
        }
        return touched.stream().mapToInt(Integer::intValue).toArray();
    }
}

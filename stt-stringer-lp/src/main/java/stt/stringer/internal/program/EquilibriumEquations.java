package stt.stringer.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Fix;
import stt.common.problem.Restraint;
import stt.stringer.internal.grid.Panel;
import stt.stringer.internal.grid.StringerGrid;

/**
 * The equations H β = R of a stringer model (Refer and Sørensen, Figure A3.2).
 *
 * <p>The stress parameters β are the two end forces of each stringer, in kN, and then the shear flow of each panel, in
 * kN/m. There is an equation along each stringer, and one for each direction in which a node is not held. One that
 * neither a stringer nor a load enters is left out.
 */
public final class EquilibriumEquations {
    /** A direction cosine below this is the rounding of survey coordinates, and no inclination. */
    private static final double SQUARE = 1e-8;

    private final StringerGrid grid;
    private final List<List<Term>> columns = new ArrayList<>();
    private final List<List<Point>> freedoms = new ArrayList<>();
    private final int[][] nodeEquations;
    private int equations;

    /** Sets up the equations of a grid. */
    public EquilibriumEquations(StringerGrid grid) {
        this.grid = grid;
        List<List<Point>> directions = directionsAtNodes(grid);
        for (int node = 0; node < grid.nodes().size(); node++) {
            freedoms.add(freedomsAt(grid.nodes().get(node), directions.get(node)));
        }
        nodeEquations = new int[grid.nodes().size()][];
        Arrays.setAll(nodeEquations, node -> new int[] {-1, -1});
        equations = grid.stringers().size();
        for (int s = 0; s < grid.stringers().size(); s++) {
            Point direction = grid.axis(s).direction();
            addEndForce(s, grid.stringers().get(s).from(), direction, -1);
            addEndForce(s, grid.stringers().get(s).to(), direction, 1);
        }
        for (Panel panel : grid.panels()) {
            columns.add(IntStream.range(0, 4)
                    .mapToObj(side ->
                            new Term(panel.sides().get(side), panel.shape().push(side)))
                    .toList());
        }
        Placement placement = grid.domain().placement();
        for (int loadCase = 0; loadCase < placement.loadCases(); loadCase++) {
            placement.loads(loadCase).forEach(load -> terms(grid.nodeAt(load.at()), load.force()));
        }
    }

    public StringerGrid grid() {
        return grid;
    }

    /** Unknowns less equations (A1.1). A body with no supports has three equations that follow from the rest. */
    public int indeterminacy() {
        return Math.max(
                0, parameters() - equations + (isUnsupported() && !grid.panels().isEmpty() ? 3 : 0));
    }

    /** Whether no node is held, so that the loads must balance each other. */
    public boolean isUnsupported() {
        return freedoms.stream().allMatch(free -> free.size() == 2);
    }

    int equations() {
        return equations;
    }

    int parameters() {
        return columns.size();
    }

    /** The stringer or panel that a stress parameter belongs to. */
    int element(int parameter) {
        int stringers = grid.stringers().size();
        return parameter < 2 * stringers ? parameter / 2 : parameter - stringers;
    }

    List<Term> column(int parameter) {
        return columns.get(parameter);
    }

    /** The vector R of some loads. */
    double[] vector(List<PointLoad> loads) {
        double[] vector = new double[equations];
        for (PointLoad load : loads) {
            terms(grid.nodeAt(load.at()), load.force()).forEach(term -> vector[term.index()] += term.factor());
        }
        return vector;
    }

    /** A node's part of a vector of displacements, which has an entry for each equation. */
    Point displacement(int node, double[] vector) {
        Point sum = Point.ZERO;
        for (int k = 0; k < freedoms.get(node).size(); k++) {
            int equation = nodeEquations[node][k];
            sum = equation < 0 ? sum : sum.plus(freedoms.get(node).get(k).times(vector[equation]));
        }
        return sum;
    }

    private void addEndForce(int stringer, int node, Point direction, int sign) {
        List<Term> column = terms(node, direction.times(sign));
        column.add(new Term(stringer, sign));
        columns.add(column);
    }

    /** The entries of a force on a node. An equation is numbered when the first force enters it. */
    private List<Term> terms(int node, Point force) {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < freedoms.get(node).size(); k++) {
            double component = freedoms.get(node).get(k).dot(force);
            if (Math.abs(component) > SQUARE * force.length()) {
                if (nodeEquations[node][k] < 0) {
                    nodeEquations[node][k] = equations++;
                }
                terms.add(new Term(nodeEquations[node][k], component));
            }
        }
        return terms;
    }

    private static List<List<Point>> directionsAtNodes(StringerGrid grid) {
        List<List<Point>> directions = new ArrayList<>();
        grid.nodes().forEach(node -> directions.add(new ArrayList<>()));
        for (int s = 0; s < grid.stringers().size(); s++) {
            Point direction = grid.axis(s).direction();
            directions.get(grid.stringers().get(s).from()).add(direction);
            directions.get(grid.stringers().get(s).to()).add(direction);
        }
        return directions;
    }

    /**
     * A node within a straight, inclined run of stringers is balanced along and across it. In the grid's axes its two
     * equations would differ by rounding alone, and the program would be ill-posed.
     */
    private List<Point> freedomsAt(Point node, List<Point> directions) {
        boolean inLine = directions.size() == 2 && Math.abs(directions.get(0).cross(directions.get(1))) <= SQUARE;
        Point xAxis = inLine ? directions.get(0) : grid.domain().axes().xAxis();
        Restraint restraint = grid.domain().placement().restraintAt(node);
        return restraint.fix() == Fix.NONE ? List.of(xAxis, xAxis.left()) : restraint.free();
    }
}

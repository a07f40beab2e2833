package stt.common.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.fem.ElementThickness;
import stt.common.internal.fem.NodalForces;
import stt.common.internal.fem.Restraints;
import stt.common.internal.sparse.Factorisation;
import stt.common.loading.Actions;
import stt.common.loading.Resultant;
import stt.common.mesh.Mesh;
import stt.common.mesh.Quad;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Problem;

/**
 * A problem as a linear elastic body in plane stress or plane strain: bilinear quadrilaterals with 2 × 2 Gauss points.
 *
 * <p>Building a model does all that depends on the mesh alone. Each {@link #solve(double[])} then assembles, factors once
 * and solves every load case, and allocates nothing. The results are those of the last solve, so a model serves one caller
 * at a time. In a region without supports, displacements are known only up to a rigid motion.
 */
public final class ElasticModel {
    private static final double M_PER_MM = 1e-3;

    private final Mesh mesh;
    private final Elasticity elasticity;
    private final Restraints restraints;
    private final IndependentFreedoms freedoms;
    private final Stiffness stiffness;
    private final Factorisation factorisation;
    private final double[][] forces;
    private final double[][] reducedForces;
    private final double[][] unknowns;
    private final double[][] displacements;
    private final double[] values;
    private final double[] thicknesses;

    private final double[] factors;
    private final double[] scratch = new double[8];
    private boolean solved;

    private ElasticModel(Problem problem, Mesh mesh, List<Actions> actions) {
        this.mesh = mesh;
        int cases = actions.size();
        forces = new double[cases][];
        Arrays.setAll(
                forces,
                loadCase -> NodalForces.of(
                        actions.get(loadCase), mesh, problem.region().area()));
        elasticity = Elasticity.of(problem);
        restraints = new Restraints(problem, mesh, forces);
        freedoms = new IndependentFreedoms(2 * mesh.nodeCount(), restraints.rigid());

        reducedForces = Arrays.stream(forces).map(freedoms::reduce).toArray(double[][]::new);
        unknowns = new double[cases][freedoms.equations()];
        displacements = new double[cases][2 * mesh.nodeCount()];
        factors = new double[mesh.elementCount()];
        thicknesses = ElementThickness.mean(mesh, problem.thicknesses());

        stiffness = new Stiffness(mesh, elasticity, freedoms, thicknesses, restraints);
        factorisation = Factorisation.analyse(stiffness.pattern());
        values = new double[stiffness.pattern().entries()];
    }

    /** The model of a problem on its own mesh, not yet solved. */
    public static ElasticModel of(Problem problem) {
        return of(problem, QuadMesher.mesh(problem));
    }

    /** The model of a problem on a given mesh of its concrete, not yet solved. */
    public static ElasticModel of(Problem problem, Mesh mesh) {
        return of(
                problem,
                mesh,
                IntStream.range(0, problem.loadCases().size())
                        .mapToObj(loadCase -> Actions.of(problem, loadCase))
                        .toList());
    }

    /** The model of a problem's concrete and supports under other load cases than its own, not yet solved. */
    public static ElasticModel of(Problem problem, Mesh mesh, List<Actions> loadCases) {
        return new ElasticModel(problem, mesh, loadCases);
    }

    /** The mesh that it is solved on. */
    public Mesh mesh() {
        return mesh;
    }

    /** The thickness of an element in mm. One that a step crosses has its mean. */
    public double thickness(int element) {
        return thicknesses[element];
    }

    /** The number of load cases. They are indexed in the problem's order. */
    public int loadCases() {
        return forces.length;
    }

    /** The consistent load on a node, in kN. */
    public Point load(int loadCase, int node) {
        return new Point(forces[loadCase][2 * node], forces[loadCase][2 * node + 1]);
    }

    /** Solves every load case for the solid body, and returns this model. */
    public ElasticModel solve() {
        Arrays.fill(factors, 1);
        return solve(factors);
    }

    /** Solves every load case with each element's stiffness times its factor, above zero, and returns this model. */
    public ElasticModel solve(double[] stiffnessFactors) {
        requireOnePerElement(stiffnessFactors);
        solved = false;
        for (int element = 0; element < factors.length; element++) {
            factors[element] = stiffnessFactors[element];
            if (!(factors[element] > 0 && Double.isFinite(factors[element]))) {
                throw new IllegalArgumentException(
                        "the stiffness factor of element " + element + " is " + factors[element] + ", not above zero");
            }
        }
        stiffness.assemble(factors, values);
        factorisation.factor(values);
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            System.arraycopy(reducedForces[loadCase], 0, unknowns[loadCase], 0, freedoms.equations());
        }
        factorisation.solve(unknowns);
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            freedoms.expand(unknowns[loadCase], displacements[loadCase]);
        }
        solved = true;
        return this;
    }

    /** The work fᵀu of a case's loads, in kN·m. */
    public double compliance(int loadCase) {
        double[] u = solution(loadCase);
        double work = 0;
        for (int freedom = 0; freedom < u.length; freedom++) {
            work += forces[loadCase][freedom] * u[freedom];
        }
        return work * M_PER_MM;
    }

    /**
     * Fills an array with uᵀ k u of each element in kN·m, where k is its matrix <em>without</em> its factor. The compliance
     * is the sum of these times the factors, with the share of any springs, and its derivative by a factor is minus that element's value.
     */
    public void energies(int loadCase, double[] energies) {
        requireOnePerElement(energies);
        double[] u = solution(loadCase);
        for (int element = 0; element < energies.length; element++) {
            energies[element] = stiffness.energy(element, u, scratch) * M_PER_MM;
        }
    }

    /** In mm. */
    public Point displacement(int loadCase, int node) {
        double[] u = solution(loadCase);
        return new Point(u[2 * node], u[2 * node + 1]);
    }

    /** The stresses of a case, each element's times its factor. Later solves leave the result unchanged. */
    public StressField stresses(int loadCase) {
        return new StressField(mesh, elasticity, solution(loadCase), factors);
    }

    /** What each of the problem's supports exerts on the concrete, in their order. They balance the loads to rounding. */
    public List<Resultant> reactions(int loadCase) {
        double[] left = Arrays.stream(forces[loadCase]).map(force -> -force).toArray();
        for (int element = 0; element < factors.length; element++) {
            for (int corner = 0; corner < 4; corner++) {
                Point force = cornerForce(loadCase, element, corner);
                left[2 * mesh.corner(element, corner)] += force.x();
                left[2 * mesh.corner(element, corner) + 1] += force.y();
            }
        }
        return restraints.reactions(left);
    }

    /**
     * What the concrete on the right of a cut exerts on that on its left, about the cut's middle. The cut runs from face to
     * face. This sums nodal forces rather than stresses, so it meets statics exactly except for loads on the elements cut.
     */
    public Resultant forceAcross(int loadCase, Segment cut) {
        Resultant sum = Resultant.none(cut.at(0.5));
        for (int element : mesh.elementsNear(cut)) {
            Quad quad = mesh.quad(element);
            if (IntStream.range(0, 4).anyMatch(edge -> quad.edge(edge).distance(cut) <= Region.TOLERANCE)) {
                for (int corner = 0; corner < 4; corner++) {
                    double offset = cut.direction().cross(quad.corner(corner).minus(cut.from()));
                    double share = Math.abs(offset) <= Region.TOLERANCE ? 0.5 : offset > 0 ? 1 : 0;
                    sum = sum.plus(Resultant.of(
                            quad.corner(corner),
                            cornerForce(loadCase, element, corner).times(-share)));
                }
            }
        }
        return sum;
    }

    private Point cornerForce(int loadCase, int element, int corner) {
        return stiffness.force(element, corner, solution(loadCase)).times(factors[element]);
    }

    private double[] solution(int loadCase) {
        if (!solved) {
            throw new IllegalStateException("the model has no results until it is solved");
        }
        return displacements[loadCase];
    }

    private void requireOnePerElement(double[] array) {
        if (array.length != factors.length) {
            throw new IllegalArgumentException(array.length + " values for " + factors.length + " elements");
        }
    }
}

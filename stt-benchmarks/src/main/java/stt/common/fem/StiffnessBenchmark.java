package stt.common.fem;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import stt.benchmarks.Measured;
import stt.benchmarks.Workloads;
import stt.common.internal.fem.ElementThickness;
import stt.common.internal.fem.Restraints;
import stt.common.internal.sparse.Factorisation;
import stt.common.internal.sparse.SymmetricPattern;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Problem;

/**
 * The steps from a problem to its displacements. It lies in this package to reach the assembly, which is not public.
 */
@SuppressWarnings("NullAway.Init")
public class StiffnessBenchmark extends Measured {
    @Param({"25", "6.25"})
    public double size;

    private Problem problem;
    private Stiffness stiffness;
    private Factorisation factors;
    private double[] solid;
    private double[] values;
    private double[] unknowns;

    /** The same matrix in the same order, analysed by ojAlgo. Its own ordering would make it far slower. */
    @State(Scope.Benchmark)
    public static class OjAlgo {
        private final SparseQDLDL factors = new SparseQDLDL();
        private R064CSC matrix;
        private SparseQDLDL.EliminationTree tree;

        @Setup
        public void prepare(StiffnessBenchmark ours) {
            SymmetricPattern pattern = ours.stiffness.pattern();
            int n = pattern.size();
            int[] order = ours.factors.order();
            int[] place = new int[n];
            for (int k = 0; k < n; k++) {
                place[order[k]] = k;
            }
            R064CSC.Builder upper = R064CSC.newBuilder(n, n);
            for (int j = 0; j < n; j++) {
                int end = j + 1 < n ? pattern.slot(j + 1, j + 1) : pattern.entries();
                for (int slot = pattern.slot(j, j); slot < end; slot++) {
                    int i = pattern.row(slot);
                    upper.set(Math.min(place[i], place[j]), Math.max(place[i], place[j]), ours.values[slot]);
                }
            }
            matrix = upper.build();
            tree = factors.computeEliminationTree(matrix);
            if (!factors.factor(matrix, tree)) {
                throw new IllegalStateException("ojAlgo gave up on the matrix, so its time would mean nothing");
            }
        }
    }

    /** The floating-point operations of one {@link #factorisation} at a mesh size in mm. */
    public static double operations(double meshSize) {
        StiffnessBenchmark benchmark = new StiffnessBenchmark();
        benchmark.size = meshSize;
        benchmark.prepare();
        return benchmark.factors.operations();
    }

    @Setup
    public void prepare() {
        problem = Workloads.corbel(size);
        Mesh mesh = mesh();
        int count = 2 * mesh.nodeCount();
        IndependentFreedoms freedoms =
                new IndependentFreedoms(count, new Restraints(problem, mesh, new double[1][count]).constraints());
        stiffness = new Stiffness(
                mesh,
                Elasticity.of(problem),
                freedoms,
                ElementThickness.mean(mesh, problem.thicknesses()),
                new Restraints(problem, mesh, new double[0][]));
        solid = new double[mesh.elementCount()];
        Arrays.fill(solid, 1);
        values = new double[stiffness.pattern().entries()];
        unknowns = new double[freedoms.equations()];
        factors = analysis();
        factors.factor(assembly());
    }

    @Benchmark
    public Mesh mesh() {
        return QuadMesher.mesh(problem);
    }

    @Benchmark
    public Factorisation analysis() {
        return Factorisation.analyse(stiffness.pattern());
    }

    @Benchmark
    public double[] assembly() {
        stiffness.assemble(solid, values);
        return values;
    }

    @Benchmark
    public Factorisation factorisation() {
        factors.factor(values);
        return factors;
    }

    @Benchmark
    public boolean factorisationByOjAlgo(OjAlgo theirs) {
        return theirs.factors.factor(theirs.matrix, theirs.tree);
    }

    @Benchmark
    public double[] solution() {
        Arrays.fill(unknowns, 1);
        factors.solve(unknowns);
        return unknowns;
    }
}

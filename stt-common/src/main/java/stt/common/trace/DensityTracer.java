package stt.common.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.fem.ElasticModel;
import stt.common.fem.StressField;
import stt.common.generator.Options;
import stt.common.generator.Solution;
import stt.common.loading.Placement;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.refine.GeometryStep;
import stt.common.truss.Truss;

/**
 * Reads a layout of densities as an admissible truss. Every density method gets the same treatment, so that their
 * results differ only by their densities.
 *
 * <p>The material is thinned to its centre lines, and those are straightened to a graph. The shared geometry optimiser
 * moves the graph's nodes until it balances, and members are added only where that fails. The search is local. Whatever
 * was added is named in a warning.
 *
 * <pre>{@code
 * DensityField field = new DensityField(ElasticModel.of(problem).mesh(), densities);
 * return new DensityTracer(problem, field).filterRadius(radius).trace().detail("iterations", count).build();
 * }</pre>
 *
 * <p>A generator that calls it should list {@link Options#OPTIMISE_GEOMETRY} among its options, and pass its value on.
 */
public final class DensityTracer {
    /** The detail that holds the STS index of Xia, Langelaar and Hendriks: how like a truss the traced graph is. */
    public static final String STS = "sts";

    /** The detail that holds their TRS index: how like the solid region's zones of tension the layout's are. */
    public static final String TRS = "trs";

    /** The detail that holds their SR index: the share of the concrete's volume that the layout's tension needs as steel. */
    public static final String SR = "sr";

    /** The least density that counts as solid, unless another is set. */
    public static final double USUAL_THRESHOLD = 0.5;

    /** The share of the solid's stiffness that even no material has, so that the matrix stays definite. */
    private static final double VOID_STIFFNESS = 1e-9;

    /** The usual filter's radius is the square root of the concrete's area divided by this. */
    private static final double RADII = 35;

    private final Problem problem;
    private final DensityField densities;
    private double threshold = USUAL_THRESHOLD;
    private double filterRadius;
    private boolean move = true;
    private Optional<List<StressField>> stresses = Optional.empty();

    /**
     * Prepares to trace, with a threshold of 0.5, the {@linkplain #usualFilterRadius usual radius} and the optimiser on.
     *
     * @param problem the one that the densities were found for
     * @param densities on a mesh of its region
     */
    public DensityTracer(Problem problem, DensityField densities) {
        this.problem = problem;
        this.densities = densities;
        this.filterRadius = usualFilterRadius(problem);
    }

    /** In mm: 1.5 elements, or 1/35 of the square root of the concrete's area if that is more. */
    public static double usualFilterRadius(Problem problem) {
        return Math.max(1.5 * problem.meshSize(), Math.sqrt(problem.region().area()) / RADII);
    }

    /** Sets the least density that counts as solid, which must be above 0. */
    public DensityTracer threshold(double density) {
        threshold = positive("threshold", density);
        return this;
    }

    /** Sets the radius of the method's filter, in mm, which bounds the detail that is worth tracing. */
    public DensityTracer filterRadius(double radius) {
        filterRadius = positive("filter radius", radius);
        return this;
    }

    /** Sets whether the traced nodes may move. If not, added members alone balance the graph. */
    public DensityTracer optimiseGeometry(boolean on) {
        move = on;
        return this;
    }

    /** Gives the layout's stresses by load case. Otherwise they are found with the cube of the density as stiffness. */
    public DensityTracer stresses(List<StressField> byLoadCase) {
        stresses = Optional.of(List.copyOf(byLoadCase));
        return this;
    }

    /**
     * Finds the truss.
     *
     * @return a solution with the tracer's details, drawings and warnings, to which the method may add its own
     * @throws NoAdmissibleModelException if no truss can be made to balance
     */
    public Solution.Builder trace() {
        List<StressField> fields = stresses.orElseGet(this::analyse);
        double bodyPath = loadPath(fields);
        TrussExtraction truss = TrussExtraction.of(problem, densities, threshold, filterRadius, bodyPath, move);
        TensionIndices indices = new TensionIndices(problem, densities.mesh(), fields);
        Solution.Builder solution = Solution.of(truss.forces())
                .detail("bodyLoadPath", bodyPath)
                .detail("solidShare", truss.solidShare())
                .detail("addedMembers", truss.addedMembers().size())
                .detail("addedNodes", truss.addedNodes(Placement.of(problem)))
                .detail("stsBefore", truss.stsBefore().plain())
                .detail("stsAfter", truss.stsAfter().plain())
                .detail(STS, truss.stsBefore().byLength())
                .detail(TRS, indices.similarity(truss.traced()))
                .detail(SR, indices.steelRatio());
        truss.unmoved().filter(before -> move).ifPresent(before -> GeometryStep.recordBefore(solution, before));
        new TracingFigures(densities, threshold, truss).all().forEach(solution::evidence);
        warnings(truss).forEach(solution::warning);
        return solution;
    }

    private List<StressField> analyse() {
        ElasticModel body = ElasticModel.of(problem, densities.mesh())
                .solve(Arrays.stream(densities.values())
                        .map(density -> Math.max(VOID_STIFFNESS, density * density * density))
                        .toArray());
        return IntStream.range(0, body.loadCases()).mapToObj(body::stresses).toList();
    }

    /**
     * The load path of the body itself, in kN·m: the integral over its volume of |σ₁| + |σ₂|, each element taking its
     * worst load case. For a body made of thin members it is that of the truss along them.
     */
    private double loadPath(List<StressField> fields) {
        Mesh mesh = densities.mesh();
        return IntStream.range(0, mesh.elementCount())
                        .mapToDouble(element -> mesh.area(element)
                                * problem.thicknesses().at(mesh.centroid(element))
                                * fields.stream()
                                        .map(field -> field.element(element))
                                        .mapToDouble(stress -> Math.abs(stress.major()) + Math.abs(stress.minor()))
                                        .max()
                                        .orElse(0))
                        .sum()
                / 1e6;
    }

    private List<String> warnings(TrussExtraction truss) {
        List<String> warnings = new ArrayList<>();
        truss.sampling().ifPresent(warnings::add);
        if (!truss.standard()) {
            warnings.add(
                    "the truss was traced in the problem's own position, because rounding changes the problem in the standard one: a mirrored, turned or moved copy may get another truss");
        }
        if (move && !truss.moved()) {
            warnings.add("the geometry optimiser found no truss, so the traced nodes were left where they are");
        }
        if (!truss.addedMembers().isEmpty()) {
            warnings.add((truss.moved()
                            ? "moving the traced nodes gave no truss that follows the densities"
                            : "the traced nodes were not moved")
                    + ", so members were added: " + named(truss, truss.addedMembers()));
        }
        Truss bars = truss.forces().truss();
        List<Integer> stubs = IntStream.range(0, bars.members().size())
                .filter(member -> bars.axis(member).length() < problem.meshSize())
                .boxed()
                .toList();
        if (!stubs.isEmpty()) {
            warnings.add("members shorter than an element were needed: " + named(truss, stubs));
        }
        if (truss.solidShare() < TrussExtraction.FAITHFUL) {
            warnings.add("only " + Numbers.decimals(100 * truss.solidShare(), 1)
                    + " % of the load path lies in solid material; more material or a finer mesh may help");
        }
        return warnings;
    }

    private static String named(TrussExtraction truss, List<Integer> members) {
        return members.stream()
                .map(member -> truss.forces().truss().members().get(member).id())
                .collect(Collectors.joining(", "));
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the " + name + " is " + value + ", but must be above 0");
        }
        return value;
    }
}

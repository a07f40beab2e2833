package stt.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.fem.ElasticModel;
import stt.common.fem.StressField;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.trace.ConeSum;
import stt.common.trace.DensityField;

/**
 * The iteration of BESO, after Huang and Xie (2007). Every element is solid or void. An element's worth is its strain
 * energy density, summed over the load cases, averaged over a cone, and averaged with its worth in the iteration before.
 * The volume falls by a fixed share in each iteration until it reaches its target, and the worthiest elements fill it, so
 * a void one may come back.
 *
 * <p>The concrete at pads and cuts stays solid. Void keeps a feeble stiffness, and has no worth of its own. Not safe to
 * share between threads.
 */
final class Evolution {
    /** The void's share of the solid's stiffness, which lets it hand its self-weight on. */
    private static final double VOID = 1e-6;

    /** It has converged when the sums of the compliance over the last two spans of iterations differ by this share. */
    private static final double TOLERANCE = 1e-3;

    private static final int SPAN = 5;

    private final ElasticModel body;
    private final ConeSum cone;
    private final double target;
    private final double rate;
    private final double[] volumes;
    private final double[] coneVolumes;
    private final boolean[] kept;
    private final double[] solid;
    private final double[] worth;
    private final List<Double> compliances = new ArrayList<>();
    private double allowed = 1;
    private int stepsAtTarget;

    /** Analyses the solid body. The target and the rate are shares of its volume. */
    Evolution(Problem problem, double filterRadius, double target, double rate) {
        this.target = target;
        this.rate = rate;
        body = ElasticModel.of(problem);
        Mesh mesh = body.mesh();
        int elements = mesh.elementCount();
        cone = ConeSum.of(mesh, filterRadius);
        volumes = new double[elements];
        Arrays.setAll(volumes, element -> mesh.area(element) * body.thickness(element));
        coneVolumes = new double[elements];
        cone.sum(volumes, coneVolumes);
        kept = loaded(problem, mesh);
        solid = new double[elements];
        Arrays.fill(solid, 1);
        worth = analyse();
    }

    void step() {
        allowed = Math.max(target, allowed * (1 - rate));
        stepsAtTarget += allowed == target ? 1 : 0;
        double least = leastWorth();
        Arrays.setAll(solid, element -> rank(element) >= least ? 1 : 0);
        double[] latest = analyse();
        Arrays.setAll(worth, element -> (worth[element] + latest[element]) / 2);
    }

    boolean hasConverged() {
        return stepsAtTarget >= 2 * SPAN && Math.abs(sumOfSpan(0) - sumOfSpan(1)) <= TOLERANCE * sumOfSpan(0);
    }

    /** Of the solid elements, summed over the load cases, in kN·m: at the start, and after each step. */
    List<Double> compliances() {
        return List.copyOf(compliances);
    }

    double volumeFraction() {
        return IntStream.range(0, solid.length)
                        .mapToDouble(element -> solid[element] * volumes[element])
                        .sum()
                / Arrays.stream(volumes).sum();
    }

    DensityField densities() {
        return new DensityField(body.mesh(), solid);
    }

    List<StressField> stresses() {
        return IntStream.range(0, body.loadCases()).mapToObj(body::stresses).toList();
    }

    /** Solves the body, and returns the filtered strain energy densities. */
    private double[] analyse() {
        body.solve(Arrays.stream(solid).map(density -> Math.max(VOID, density)).toArray());
        double[] energies = new double[solid.length];
        double[] ofCase = new double[solid.length];
        for (int loadCase = 0; loadCase < body.loadCases(); loadCase++) {
            body.energies(loadCase, ofCase);
            Arrays.setAll(energies, element -> energies[element] + solid[element] * ofCase[element]);
        }
        compliances.add(Arrays.stream(energies).sum());
        double[] filtered = new double[solid.length];
        cone.sum(energies, filtered);
        Arrays.setAll(filtered, element -> filtered[element] / coneVolumes[element]);
        return filtered;
    }

    /** That of the element with which the worthiest fill the volume allowed. */
    private double leastWorth() {
        double room = allowed * Arrays.stream(volumes).sum();
        double least = Double.POSITIVE_INFINITY;
        for (int element : IntStream.range(0, solid.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -rank(index)))
                .toList()) {
            if (room > 0) {
                least = rank(element);
                room -= volumes[element];
            }
        }
        return least;
    }

    /** Rounded, so that the two sides of a symmetric body stay or go together. */
    private double rank(int element) {
        return kept[element] ? Double.POSITIVE_INFINITY : (float) worth[element];
    }

    private double sumOfSpan(int back) {
        int end = compliances.size() - back * SPAN;
        return compliances.subList(end - SPAN, end).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** The elements within one element, or the axis distance, of a pad or a cut. */
    private static boolean[] loaded(Problem problem, Mesh mesh) {
        List<Segment> faces = Stream.concat(
                        Placement.of(problem).pads().stream().map(Pad::contact),
                        problem.loadCases().stream()
                                .flatMap(loadCase -> loadCase.sections().stream())
                                .map(SectionForce::face))
                .distinct()
                .toList();
        double depth = Math.max(problem.meshSize(), problem.axisDistance()) - Region.TOLERANCE;
        boolean[] near = new boolean[mesh.elementCount()];
        for (int element = 0; element < near.length; element++) {
            Point centroid = mesh.centroid(element);
            near[element] = faces.stream().anyMatch(face -> face.distance(centroid) < depth);
        }
        return near;
    }
}

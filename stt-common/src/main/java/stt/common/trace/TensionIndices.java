package stt.common.trace;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.fem.ElasticModel;
import stt.common.fem.Stress;
import stt.common.fem.StressField;
import stt.common.geometry.Region;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/**
 * The two indices by which Xia, Langelaar and Hendriks (2020) judge the tension in an optimised layout. A stress is
 * tensile if σ₁ is above 0 and above −5 σ₂.
 *
 * <p>They define both for one load case. With several, the steel follows each element's worst case, and the similarity is
 * the mean over the cases.
 */
final class TensionIndices {
    private static final double DOMINANCE = 5;

    /** However fine the mesh, the images have at most this many pixels across the square root of the area. */
    private static final double MOST_PIXELS = 100;

    private final Problem problem;
    private final Mesh mesh;
    private final List<StressField> layout;

    /** Takes the stresses of the optimised layout, by load case. */
    TensionIndices(Problem problem, Mesh mesh, List<StressField> layout) {
        this.problem = problem;
        this.mesh = mesh;
        this.layout = layout;
    }

    /** SR: the sum of σ₁/fyd times the volume of the tensile elements, over the concrete's volume. */
    double steelRatio() {
        return IntStream.range(0, mesh.elementCount())
                        .mapToDouble(element -> volume(element)
                                * layout.stream()
                                        .mapToDouble(field -> tension(field.element(element)))
                                        .max()
                                        .orElse(0))
                        .sum()
                / problem.fyd()
                / IntStream.range(0, mesh.elementCount())
                        .mapToDouble(this::volume)
                        .sum();
    }

    private double volume(int element) {
        return mesh.area(element) * problem.thicknesses().at(mesh.centroid(element));
    }

    /**
     * TRS: the structural similarity of two images of the tension, one of the solid region and one of the layout. Both are
     * blurred over half the mean spacing of the graph's members, so that a tie compares with the zone that it stands for.
     */
    double similarity(Truss graph) {
        Region region = problem.region();
        double length = IntStream.range(0, graph.memberCount())
                .mapToDouble(member -> graph.axis(member).length())
                .sum();
        double radius = 0.5 * region.area() / Math.max(length, Math.sqrt(region.area()));
        Raster raster =
                new Raster(region.bounds(), Math.max(problem.meshSize(), Math.sqrt(region.area()) / MOST_PIXELS));
        int[] elements = IntStream.range(0, raster.size())
                .mapToObj(raster::centre)
                .mapToInt(at -> region.contains(at) ? mesh.nearest(at).element() : Mesh.NONE)
                .toArray();
        IntPredicate concrete = pixel -> elements[pixel] != Mesh.NONE;
        ElasticModel solid = ElasticModel.of(problem, mesh).solve();
        return IntStream.range(0, layout.size())
                .mapToDouble(loadCase -> StructuralSimilarity.of(
                        raster,
                        image(solid.stresses(loadCase), raster, elements, radius),
                        image(layout.get(loadCase), raster, elements, radius),
                        concrete))
                .average()
                .orElse(0);
    }

    /** The tensile stresses alone are averaged with a cone. A pixel shows σ₁ of that average, over the largest. */
    private static double[] image(StressField field, Raster raster, int[] elements, double radius) {
        Cancellation.check();
        double[][] parts = new double[3][raster.size()];
        for (int pixel = 0; pixel < elements.length; pixel++) {
            Stress stress = elements[pixel] == Mesh.NONE ? Stress.ZERO : field.element(elements[pixel]);
            if (tension(stress) > 0) {
                parts[0][pixel] = stress.xx();
                parts[1][pixel] = stress.yy();
                parts[2][pixel] = stress.xy();
            }
        }
        double reach = radius / raster.pixel();
        double[][] means = raster.average(
                parts, pixel -> elements[pixel] != Mesh.NONE, (int) reach, distance -> Math.max(0, reach - distance));
        double[] image = new double[raster.size()];
        Arrays.setAll(image, pixel -> tension(new Stress(means[0][pixel], means[1][pixel], means[2][pixel])));
        double largest = Arrays.stream(image).max().orElse(0);
        return Arrays.stream(image)
                .map(value -> largest > 0 ? value / largest : 0)
                .toArray();
    }

    /** σ₁ if the stress is tensile, and else 0. */
    private static double tension(Stress stress) {
        return stress.major() > 0 && stress.major() > -DOMINANCE * stress.minor() ? stress.major() : 0;
    }
}

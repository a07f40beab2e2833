package stt.common.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.generator.Layer.Role;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;
import stt.common.truss.Truss;

/** The drawings of how a truss was traced, the densities first. */
final class TracingFigures {
    private final Mesh mesh;
    private final double[] densities;
    private final double threshold;
    private final TrussExtraction extraction;

    TracingFigures(DensityField field, double threshold, TrussExtraction extraction) {
        this.mesh = field.mesh();
        this.densities = field.values();
        this.threshold = threshold;
        this.extraction = extraction;
    }

    List<Evidence> all() {
        return List.of(densities(), skeleton(), balanced());
    }

    private Evidence densities() {
        return new Evidence.Drawing(
                "densities",
                "Densities",
                "The layout that was traced, with " + Numbers.decimals(100 * filled(), 1)
                        + " % of the material. Black is solid.",
                List.of(new Layer.Field("Density", mesh, densities, Layer.Scale.DENSITY)));
    }

    private double filled() {
        double all =
                IntStream.range(0, densities.length).mapToDouble(mesh::area).sum();
        return IntStream.range(0, densities.length)
                        .mapToDouble(element -> mesh.area(element) * densities[element])
                        .sum()
                / all;
    }

    private Evidence skeleton() {
        Truss traced = extraction.traced();
        return new Evidence.Drawing(
                "skeleton",
                "Skeleton and traced graph",
                "The material thinned to its centre lines, and those straightened, before any node moves. STS index "
                        + Numbers.decimals(extraction.stsBefore().byLength(), 3) + ".",
                List.of(
                        solid(),
                        new Layer.Polylines("Skeleton", extraction.skeleton(), Role.HIGHLIGHT),
                        new Layer.Polylines("Traced graph", lines(traced, member -> true), Role.PRIMARY),
                        nodes(traced)));
    }

    private Evidence balanced() {
        Truss truss = extraction.forces().truss();
        IntPredicate added = extraction.addedMembers()::contains;
        List<Layer> layers = new ArrayList<>(List.of(
                solid(),
                new Layer.Polylines("Traced graph", lines(extraction.traced(), member -> true), Role.GUIDE),
                new Layer.Polylines("Truss", lines(truss, added.negate()), Role.PRIMARY)));
        if (!extraction.addedMembers().isEmpty()) {
            layers.add(new Layer.Polylines("Added member", lines(truss, added), Role.HIGHLIGHT));
        }
        layers.add(nodes(truss));
        return new Evidence.Drawing(
                "balanced",
                extraction.moved() ? "Graph before and after the nodes move" : "Graph with the members that balance it",
                Numbers.decimals(100 * extraction.solidShare(), 1) + " % of the load path lies in solid material.",
                layers);
    }

    /** The elements at or above the threshold, in a grey on which lines can be read. */
    private Layer solid() {
        double[] shades = Arrays.stream(densities)
                .map(density -> density >= threshold ? 0.12 : 0)
                .toArray();
        return new Layer.Field("", mesh, shades, Layer.Scale.DENSITY);
    }

    private static List<List<Point>> lines(Truss truss, IntPredicate members) {
        return IntStream.range(0, truss.members().size())
                .filter(members)
                .mapToObj(truss::axis)
                .map(axis -> List.of(axis.from(), axis.to()))
                .toList();
    }

    private static Layer nodes(Truss truss) {
        return new Layer.Points("", truss.nodes().stream().map(Truss.Node::at).toList(), Role.PRIMARY);
    }
}

package stt.common.internal.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Thickness;
import stt.common.mesh.Mesh;
import stt.common.mesh.Quad;

/** The thickness of each element of a mesh, in mm. The two kinds differ only in the elements that a step crosses. */
public final class ElementThickness {
    private ElementThickness() {}

    /** By area, which keeps the volume. It is for stiffness and weight. */
    public static double[] mean(Mesh mesh, Thickness thickness) {
        return each(mesh, thickness, parts -> {
            double area = 0;
            double extra = 0;
            for (Thickness.Part part : parts) {
                area += part.shape().getArea();
                extra += part.shape().getArea()
                        * (part.thickness() - parts.get(0).thickness());
            }
            return parts.get(0).thickness() + extra / area;
        });
    }

    /** For strength, so that a groove narrower than an element is not lost. */
    public static double[] least(Mesh mesh, Thickness thickness) {
        return each(mesh, thickness, parts -> parts.get(0).thickness());
    }

    private static double[] each(Mesh mesh, Thickness thickness, ToDoubleFunction<List<Thickness.Part>> ofParts) {
        double[] values = new double[mesh.elementCount()];
        Arrays.setAll(
                values,
                element -> thickness.isUniform()
                        ? thickness.least()
                        : ofParts.applyAsDouble(thickness.within(corners(mesh.quad(element)))));
        return values;
    }

    private static List<Point> corners(Quad quad) {
        return IntStream.range(0, quad.isTriangle() ? 3 : 4)
                .mapToObj(quad::corner)
                .toList();
    }
}

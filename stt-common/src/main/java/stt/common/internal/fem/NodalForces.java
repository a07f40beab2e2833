package stt.common.internal.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Actions;
import stt.common.loading.Traction;
import stt.common.mesh.Mesh;
import stt.common.mesh.Quad;

/** The consistent nodal forces of a load case, in kN: x and y of each node in turn. */
public final class NodalForces {
    private NodalForces() {}

    /** The weight is that of the concrete's true area, which the mesh may miss slightly along a curve. */
    public static double[] of(Actions actions, Mesh mesh, double area) {
        double[] forces = new double[2 * mesh.nodeCount()];
        for (Traction traction : actions.tractions()) {
            NodalWeights.along(mesh, traction.line(), fraction -> traction.at(fraction)
                            .x())
                    .forEach((node, force) -> forces[2 * node] += force);
            NodalWeights.along(mesh, traction.line(), fraction -> traction.at(fraction)
                            .y())
                    .forEach((node, force) -> forces[2 * node + 1] += force);
        }
        if (actions.weight() != 0) {
            double[] thicker = new double[mesh.elementCount()];
            Arrays.fill(thicker, 1);
            actions.thicknesses().ifPresent(thickness -> {
                double[] means = ElementThickness.mean(mesh, thickness);
                Arrays.setAll(thicker, element -> means[element] / thickness.least());
            });
            double meshed = IntStream.range(0, mesh.elementCount())
                    .mapToDouble(mesh::area)
                    .sum();
            addWeight(mesh, actions.weight() * area / meshed, thicker, forces);
        }
        return forces;
    }

    private static void addWeight(Mesh mesh, double weight, double[] thicker, double[] forces) {
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (Point gauss : Quad.GAUSS_POINTS) {
                double[] shape = Quad.shapeFunctions(gauss);
                double force = weight * thicker[element] * mesh.quad(element).jacobian(gauss);
                for (int corner = 0; corner < 4; corner++) {
                    forces[2 * mesh.corner(element, corner) + 1] -= shape[corner] * force;
                }
            }
        }
    }
}

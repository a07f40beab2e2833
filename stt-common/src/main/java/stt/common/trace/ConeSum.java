package stt.common.trace;

import java.util.stream.IntStream;
import stt.common.mesh.Mesh;

/**
 * The symmetric sum on which the filters of density methods rest: for each element, Σ max(0, R − d) v over all elements,
 * where d is the distance between centroids. It may be off by a constant factor, so use only ratios of such sums.
 */
public sealed interface ConeSum permits StoredConeSum, GriddedConeSum {
    /** The exact sum for a narrow cone, and one whose cost does not grow with the radius for a wide one. */
    static ConeSum of(Mesh mesh, double radius) {
        double elementSize = Math.sqrt(IntStream.range(0, mesh.elementCount())
                .mapToDouble(mesh::area)
                .average()
                .orElseThrow());
        return radius <= StoredConeSum.WIDEST * elementSize
                ? new StoredConeSum(mesh, radius)
                : new GriddedConeSum(mesh, radius);
    }

    /** Fills the second array, which must not be the first, and allocates nothing. */
    void sum(double[] values, double[] sums);
}

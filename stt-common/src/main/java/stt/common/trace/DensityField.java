package stt.common.trace;

import stt.common.geometry.Point;
import stt.common.mesh.Mesh;

/** A density for each element of a mesh, from 0 for void to 1 for solid concrete. Immutable. */
public final class DensityField {
    private final Mesh mesh;
    private final double[] densities;

    /**
     * Takes a copy of the densities.
     *
     * @param mesh of the problem's region
     * @param densities by element
     * @throws IllegalArgumentException unless each element has one, and it is finite
     */
    public DensityField(Mesh mesh, double[] densities) {
        if (densities.length != mesh.elementCount()) {
            throw new IllegalArgumentException(
                    densities.length + " densities for " + mesh.elementCount() + " elements");
        }
        for (double density : densities) {
            if (!Double.isFinite(density)) {
                throw new IllegalArgumentException("a density is " + density);
            }
        }
        this.mesh = mesh;
        this.densities = densities.clone();
    }

    /** The elements that the densities belong to. */
    public Mesh mesh() {
        return mesh;
    }

    /** A copy, by element. */
    public double[] values() {
        return densities.clone();
    }

    /** The density of the element at a point, or of the nearest one. */
    public double at(Point point) {
        return densities[mesh.nearest(point).element()];
    }
}

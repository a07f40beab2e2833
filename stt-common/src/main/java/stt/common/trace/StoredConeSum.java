package stt.common.trace;

import java.util.Arrays;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.mesh.Mesh;

/** The exact cone sum, from a list of each element's neighbours and their weights. */
final class StoredConeSum implements ConeSum {
    /** Up to a radius of this many elements, some 80 neighbours each, the weights are stored. */
    static final double WIDEST = 5;

    private final int[][] neighbours;
    private final double[][] weights;

    StoredConeSum(Mesh mesh, double radius) {
        Point[] centroids = new Point[mesh.elementCount()];
        Arrays.setAll(centroids, mesh::centroid);
        neighbours = new int[centroids.length][];
        weights = new double[centroids.length][];
        Point diagonal = new Point(radius, radius);
        for (int element = 0; element < centroids.length; element++) {
            Cancellation.check();
            Point centre = centroids[element];
            int[] near = mesh.elementsNear(new Segment(centre.minus(diagonal), centre.plus(diagonal)));
            double[] cone = new double[near.length];
            int count = 0;
            for (int other : near) {
                near[count] = other;
                cone[count] = radius - centre.distance(centroids[other]);
                count += cone[count] > 0 ? 1 : 0;
            }
            neighbours[element] = Arrays.copyOf(near, count);
            weights[element] = Arrays.copyOf(cone, count);
        }
    }

    @Override
    public void sum(double[] values, double[] sums) {
        for (int element = 0; element < sums.length; element++) {
            int[] near = neighbours[element];
            double[] cone = weights[element];
            double sum = 0;
            for (int k = 0; k < near.length; k++) {
                sum += cone[k] * values[near[k]];
            }
            sums[element] = sum;
        }
    }
}

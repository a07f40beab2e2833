package stt.common.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;

/**
 * A wide cone sum in time and memory proportional to the number of elements. Values are shared bilinearly among the
 * points of a square grid, summed there under the cone, and interpolated back. The sum stays symmetric and positive, so
 * sensitivities through it are exact; its weights approximate the cone's, with the same second moment.
 */
final class GriddedConeSum implements ConeSum {
    /** Grid spacings in a radius. */
    private static final int STEPS = 6;

    /** A cone of radius R has the variance 0.15 R² in x. Sharing and interpolating add a sixth of a spacing² each. */
    private static final double RADIUS_IN_STEPS = Math.sqrt(STEPS * STEPS - (2.0 / 6) / 0.15);

    private final int columns;
    private final int[] cell;
    private final double[] across;
    private final double[] up;
    private final int[] offsets;
    private final double[] stencil;
    private final int[] usedPoints;
    private final double[] shared;
    private final double[] summed;

    GriddedConeSum(Mesh mesh, double radius) {
        double spacing = radius / STEPS;
        Envelope box = new Envelope();
        IntStream.range(0, mesh.nodeCount())
                .forEach(node -> box.expandToInclude(mesh.node(node).coordinate()));
        columns = (int) (box.getWidth() / spacing) + 2 * STEPS + 3;
        int rows = (int) (box.getHeight() / spacing) + 2 * STEPS + 3;
        cell = new int[mesh.elementCount()];
        across = new double[cell.length];
        up = new double[cell.length];
        BitSet used = new BitSet();
        for (int element = 0; element < cell.length; element++) {
            Point offset = mesh.centroid(element).minus(Point.of(box.centre()));
            double u = offset.x() / spacing + (columns - 1) / 2.0;
            double v = offset.y() / spacing + (rows - 1) / 2.0;
            cell[element] = ((int) v) * columns + (int) u;
            across[element] = u - (int) u;
            up[element] = v - (int) v;
            used.set(cell[element], cell[element] + 2);
            used.set(cell[element] + columns, cell[element] + columns + 2);
        }
        usedPoints = used.stream().toArray();
        List<Point> reach = IntStream.rangeClosed(-STEPS, STEPS)
                .boxed()
                .flatMap(j -> IntStream.rangeClosed(-STEPS, STEPS).mapToObj(i -> new Point(i, j)))
                .filter(step -> step.length() < RADIUS_IN_STEPS)
                .toList();
        offsets = reach.stream()
                .mapToInt(step -> (int) (step.y() * columns + step.x()))
                .toArray();
        stencil = reach.stream()
                .mapToDouble(step -> RADIUS_IN_STEPS - step.length())
                .toArray();
        shared = new double[rows * columns];
        summed = new double[shared.length];
    }

    @Override
    public void sum(double[] values, double[] sums) {
        Arrays.fill(shared, 0);
        for (int e = 0; e < cell.length; e++) {
            double above = up[e] * values[e];
            double below = values[e] - above;
            shared[cell[e]] += (1 - across[e]) * below;
            shared[cell[e] + 1] += across[e] * below;
            shared[cell[e] + columns] += (1 - across[e]) * above;
            shared[cell[e] + columns + 1] += across[e] * above;
        }
        for (int point : usedPoints) {
            double sum = 0;
            for (int k = 0; k < offsets.length; k++) {
                sum += stencil[k] * shared[point + offsets[k]];
            }
            summed[point] = sum;
        }
        for (int e = 0; e < cell.length; e++) {
            sums[e] = (1 - up[e]) * alongRow(cell[e], across[e]) + up[e] * alongRow(cell[e] + columns, across[e]);
        }
    }

    private double alongRow(int point, double fraction) {
        return (1 - fraction) * summed[point] + fraction * summed[point + 1];
    }
}

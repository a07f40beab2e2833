package stt.common.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;

/** Finds the elements near a box: a uniform grid of buckets over the mesh, with about one bucket for each element. */
final class ElementIndex {
    private final Envelope bounds = new Envelope();
    private final double cellSize;
    private final int columns;
    private final int rows;
    private final int[] first;
    private final int[] elements;

    ElementIndex(Point[] nodes, int[] corners) {
        for (Point node : nodes) {
            bounds.expandToInclude(node.x(), node.y());
        }
        int count = corners.length / 4;
        cellSize = Math.max(Math.sqrt(bounds.getArea() / count), bounds.maxExtent() / count);
        columns = (int) (bounds.getWidth() / cellSize) + 1;
        rows = (int) (bounds.getHeight() / cellSize) + 1;
        first = new int[columns * rows + 1];
        for (int element = 0; element < count; element++) {
            forEachBucket(box(nodes, corners, element), bucket -> first[bucket + 1]++);
        }
        for (int bucket = 1; bucket < first.length; bucket++) {
            first[bucket] += first[bucket - 1];
        }
        int[] filled = new int[first[first.length - 1]];
        int[] next = Arrays.copyOf(first, first.length);
        IntStream.range(0, count)
                .forEach(element ->
                        forEachBucket(box(nodes, corners, element), bucket -> filled[next[bucket]++] = element));
        elements = filled;
    }

    double cellSize() {
        return cellSize;
    }

    /** The elements of the bucket that holds a point, in ascending order. */
    int[] at(Point point) {
        int bucket = cell(point.y() - bounds.getMinY(), rows) * columns + cell(point.x() - bounds.getMinX(), columns);
        return Arrays.copyOfRange(elements, first[bucket], first[bucket + 1]);
    }

    /** The elements of every bucket that meets a box, in ascending order. */
    int[] query(Envelope box) {
        int left = cell(box.getMinX() - bounds.getMinX(), columns);
        int right = cell(box.getMaxX() - bounds.getMinX(), columns) + 1;
        int lastRow = cell(box.getMaxY() - bounds.getMinY(), rows);
        int firstRow = cell(box.getMinY() - bounds.getMinY(), rows);
        int size = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            size += first[row * columns + right] - first[row * columns + left];
        }
        int[] found = new int[size];
        for (int row = firstRow, next = 0; row <= lastRow; row++) {
            int from = first[row * columns + left];
            int length = first[row * columns + right] - from;
            System.arraycopy(elements, from, found, next, length);
            next += length;
        }
        Arrays.sort(found);
        int count = 0;
        for (int element : found) {
            if (count == 0 || element != found[count - 1]) {
                found[count++] = element;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void forEachBucket(Envelope box, IntConsumer action) {
        int lastRow = cell(box.getMaxY() - bounds.getMinY(), rows);
        int firstColumn = cell(box.getMinX() - bounds.getMinX(), columns);
        int lastColumn = cell(box.getMaxX() - bounds.getMinX(), columns);
        for (int row = cell(box.getMinY() - bounds.getMinY(), rows); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                action.accept(row * columns + column);
            }
        }
    }

    private int cell(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / cellSize)));
    }

    private static Envelope box(Point[] nodes, int[] corners, int element) {
        Envelope box = new Envelope();
        for (int k = 4 * element; k < 4 * element + 4; k++) {
            box.expandToInclude(nodes[corners[k]].x(), nodes[corners[k]].y());
        }
        return box;
    }
}

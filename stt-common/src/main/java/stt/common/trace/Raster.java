package stt.common.trace;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;

/**
 * Square pixels over a box, with a blank border, and the image operations on them. An image is an array with a value
 * for each pixel. The pixels are centred on the box, so mirroring it or turning it by a right angle maps them on to
 * each other.
 */
final class Raster {
    /** Blank pixels on each side, so that every pixel within the box has all its neighbours. */
    private static final int BORDER = 3;

    private final double pixel;
    private final int columns;
    private final int rows;
    private final Point first;

    Raster(Envelope box, double pixel) {
        this.pixel = pixel;
        columns = (int) Math.round(box.getWidth() / pixel + 0.25) + 2 * BORDER;
        rows = (int) Math.round(box.getHeight() / pixel + 0.25) + 2 * BORDER;
        first = Point.of(box.centre()).minus(new Point(columns - 1, rows - 1).times(pixel / 2));
    }

    /** The side of a pixel, in mm. */
    double pixel() {
        return pixel;
    }

    int size() {
        return columns * rows;
    }

    Point centre(int index) {
        int row = index / columns;
        return first.plus(new Point(index % columns, row).times(pixel));
    }

    /** The pixel that holds a point of the box. */
    int indexOf(Point point) {
        Point offset = point.minus(first).times(1 / pixel);
        return (int) (Math.round(offset.y()) * columns + Math.round(offset.x()));
    }

    /** The neighbour in a direction, counted in eighths of a turn from +x: even ones share a side. */
    int neighbour(int index, int direction) {
        return switch (direction & 7) {
            case 0 -> index + 1;
            case 1 -> index + 1 + columns;
            case 2 -> index + columns;
            case 3 -> index - 1 + columns;
            case 4 -> index - 1;
            case 5 -> index - 1 - columns;
            case 6 -> index - columns;
            default -> index + 1 - columns;
        };
    }

    /** An image's value at a point, interpolated bilinearly. */
    double interpolate(double[] image, double x, double y) {
        double u = within((x - first.x()) / pixel, columns - 2);
        double v = within((y - first.y()) / pixel, rows - 2);
        int corner = ((int) v) * columns + (int) u;
        u -= (int) u;
        v -= (int) v;
        double below = image[corner] + u * (image[corner + 1] - image[corner]);
        double above = image[corner + columns] + u * (image[corner + columns + 1] - image[corner + columns]);
        return below + v * (above - below);
    }

    private static double within(double place, int last) {
        return place < 0 ? 0 : place > last ? last : place;
    }

    /** The 3 × 3 binomial mean of an image over the pixels that count; zero where there is none. */
    double[] blur(double[] image, IntPredicate counts) {
        boolean[] counted = new boolean[size()];
        for (int index = 0; index < counted.length; index++) {
            counted[index] = counts.test(index);
        }
        int[] around = new int[8];
        Arrays.setAll(around, direction -> neighbour(0, direction));
        double[] blurred = image.clone();
        for (int index = columns + 1; index < size() - columns - 1; index++) {
            double weights = counted[index] ? 4 : 0;
            double sum = weights * image[index];
            for (int direction = 0; direction < 8; direction++) {
                int other = index + around[direction];
                double weight = counted[other] ? 2 - direction % 2 : 0;
                weights += weight;
                sum += weight * image[other];
            }
            blurred[index] = weights > 0 ? sum / weights : 0;
        }
        return blurred;
    }

    /**
     * The weighted means of some images about each pixel that counts, over those that count.
     *
     * @param reach how many pixels the window goes to each side
     * @param weight by the distance in pixels
     */
    double[][] average(double[][] images, IntPredicate counts, int reach, DoubleUnaryOperator weight) {
        double[] counted = IntStream.range(0, size())
                .mapToDouble(index -> counts.test(index) ? 1 : 0)
                .toArray();
        double[] weights = new double[size()];
        double[][] sums = new double[images.length][size()];
        for (int up = -reach; up <= reach; up++) {
            for (int right = -reach; right <= reach; right++) {
                double share = weight.applyAsDouble(Math.sqrt(up * up + right * right));
                int shift = up * columns + right;
                for (int row = Math.max(0, -up); share > 0 && row < Math.min(rows, rows - up); row++) {
                    int end = row * columns + Math.min(columns, columns - right);
                    for (int index = row * columns + Math.max(0, -right); index < end; index++) {
                        double part = share * counted[index + shift];
                        weights[index] += part;
                        for (int image = 0; image < images.length; image++) {
                            sums[image][index] += part * images[image][index + shift];
                        }
                    }
                }
            }
        }
        for (double[] sum : sums) {
            Arrays.setAll(sum, index -> counted[index] > 0 ? sum[index] / weights[index] : 0);
        }
        return sums;
    }

    /** The exact distance in mm from each pixel's centre to that of the nearest target; beyond the box if none. */
    double[] distanceTo(IntPredicate target) {
        int[] vertical = new int[size()];
        for (int index = 0; index < size(); index++) {
            vertical[index] = target.test(index) ? 0 : index < columns ? rows + columns : vertical[index - columns] + 1;
        }
        for (int index = size() - columns - 1; index >= 0; index--) {
            vertical[index] = Math.min(vertical[index], vertical[index + columns] + 1);
        }
        double[] distances = new double[size()];
        Arrays.setAll(distances, index -> pixel * Math.sqrt((double) leastSquare(vertical, index)));
        return distances;
    }

    private long leastSquare(int[] vertical, int index) {
        int column = index % columns;
        long least = Long.MAX_VALUE;
        for (int step = 0; step < columns && (long) step * step < least; step++) {
            long rise = Math.min(
                    column >= step ? vertical[index - step] : Integer.MAX_VALUE,
                    column + step < columns ? vertical[index + step] : Integer.MAX_VALUE);
            least = Math.min(least, rise * rise + (long) step * step);
        }
        return least;
    }
}

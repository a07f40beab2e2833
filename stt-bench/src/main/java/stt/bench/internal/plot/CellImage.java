package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import stt.common.geometry.Point;

/**
 * A clear image of a frame, on which cells are shaded. A pixel belongs to the cell that holds its centre, so neighbours leave
 * no seam. Java's own filling takes longer to set up for a small cell than to fill it.
 */
final class CellImage {
    private final Viewport frame;
    private final BufferedImage image;
    private final int[] pixels;

    CellImage(Viewport frame) {
        this.frame = frame;
        image = new BufferedImage(
                Figure.DENSITY * frame.page().width, Figure.DENSITY * frame.page().height, BufferedImage.TYPE_INT_ARGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    BufferedImage image() {
        return image;
    }

    /** Fills a polygon, given in mm, by the even-odd rule. */
    void shade(List<Point> polygon, Color color) {
        double[] x = new double[polygon.size()];
        double[] y = new double[x.length];
        int top = image.getHeight();
        int bottom = 0;
        for (int corner = 0; corner < x.length; corner++) {
            Point onPage = frame.at(polygon.get(corner));
            x[corner] = Figure.DENSITY * onPage.x();
            y[corner] = Figure.DENSITY * onPage.y();
            top = Math.min(top, firstPixel(y[corner], image.getHeight()));
            bottom = Math.max(bottom, firstPixel(y[corner], image.getHeight()));
        }
        int[] columns = new int[x.length];
        int width = image.getWidth();
        for (int row = top; row < bottom; row++) {
            int count = crossings(x, y, row + 0.5, columns);
            for (int k = 0; k + 1 < count; k += 2) {
                Arrays.fill(pixels, row * width + columns[k], row * width + columns[k + 1], color.getRGB());
            }
        }
    }

    /** Lists, from the left, the first column beyond each edge that a level line crosses, and returns how many there are. */
    private int crossings(double[] x, double[] y, double level, int[] columns) {
        int count = 0;
        for (int to = 0, from = x.length - 1; to < x.length; from = to++) {
            // From the upper end, so that both cells of an edge round alike.
            int upper = y[from] < y[to] ? from : to;
            int lower = from + to - upper;
            if (y[upper] <= level && level < y[lower]) {
                double share = (level - y[upper]) / (y[lower] - y[upper]);
                int column = firstPixel(x[upper] + share * (x[lower] - x[upper]), image.getWidth());
                int place = count++;
                for (; place > 0 && columns[place - 1] > column; place--) {
                    columns[place] = columns[place - 1];
                }
                columns[place] = column;
            }
        }
        return count;
    }

    /** The first pixel whose centre is not before a position, within the image. */
    private static int firstPixel(double position, int size) {
        double edge = position - 0.5;
        int whole = (int) edge;
        return edge <= 0 ? 0 : edge >= size ? size : whole < edge ? whole + 1 : whole;
    }
}

package stt.bench.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;

class CellImageTest {
    private static final Viewport FRAME = Viewport.around(List.of(Point.ZERO, new Point(1000, 30)));

    @Test
    void aPixelIsShadedIfJavasPolygonHoldsItsCentre() {
        Random random = new Random(1);
        for (int corners = 3; corners <= 9; corners++) {
            // They cross themselves and the edges of the frame.
            List<Point> polygon = Stream.generate(
                            () -> new Point(random.nextDouble(-200, 1200), random.nextDouble(-10, 40)))
                    .limit(corners)
                    .toList();
            CellImage cells = new CellImage(FRAME);

            cells.shade(polygon, Color.RED);

            assertThat(wrongPixels(cells.image(), onPage(polygon))).isEmpty();
        }
    }

    private static Path2D onPage(List<Point> polygon) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        path.moveTo(FRAME.at(polygon.get(0)).x(), FRAME.at(polygon.get(0)).y());
        polygon.stream().map(FRAME::at).forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }

    private static List<Point> wrongPixels(BufferedImage image, Path2D polygon) {
        List<Point> wrong = new ArrayList<>();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                boolean inside = polygon.contains((x + 0.5) / Figure.DENSITY, (y + 0.5) / Figure.DENSITY);
                if (image.getRGB(x, y) != (inside ? Color.RED.getRGB() : 0)) {
                    wrong.add(new Point(x, y));
                }
            }
        }
        return wrong;
    }
}

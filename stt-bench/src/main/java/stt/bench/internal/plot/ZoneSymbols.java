package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;

/** Draws the zones of thickness: thicker concrete darker, and a line at each step. One thickness draws nothing. */
final class ZoneSymbols {
    /** The opacity of the grey over the thickest concrete, which leaves every other mark readable. */
    private static final double DARKEST = 0.2;

    private final Plan plan;
    private final Thickness thickness;

    ZoneSymbols(Plan plan, Thickness thickness) {
        this.plan = plan;
        this.thickness = thickness;
    }

    void shade() {
        for (Thickness.Part part : thickness.isUniform() ? List.<Thickness.Part>of() : thickness.parts()) {
            double share = (part.thickness() - thickness.least()) / (thickness.greatest() - thickness.least());
            Color shade = Inks.faded(Inks.GUIDE, DARKEST * share);
            Path2D face = plan.frame.paths(rings(part.shape()), true);
            face.setWindingRule(Path2D.WIND_EVEN_ODD);
            plan.sheet.fill(face, shade);
            plan.legend.add(Lettering.quantity(part.thickness(), "mm") + " thick", line -> {
                Rectangle2D swatch =
                        new Rectangle2D.Double(line.from().x(), line.from().y() - 5, line.length(), 10);
                plan.sheet.fill(swatch, Inks.CONCRETE);
                plan.sheet.fill(swatch, shade);
                plan.sheet.stroke(swatch, Inks.QUIET, 0.5);
            });
        }
    }

    void steps() {
        for (Thickness.Step step : thickness.steps()) {
            Segment line = plan.frame.at(step.line());
            plan.sheet.stroke(Sheet.line(line.from(), line.to()), Inks.QUIET, 0.7);
        }
    }

    private static List<List<Point>> rings(Polygon shape) {
        return IntStream.range(-1, shape.getNumInteriorRing())
                .mapToObj(ring -> ring < 0 ? shape.getExteriorRing() : shape.getInteriorRingN(ring))
                .map(ring -> Stream.of(ring.getCoordinates()).map(Point::of).toList())
                .toList();
    }
}

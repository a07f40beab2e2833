package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.UnaryOperator;
import stt.bench.internal.drawing.BarDrawing;
import stt.bench.internal.drawing.Pen;
import stt.bench.internal.drawing.View;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** Paints the views of a drawing of bars as a figure. */
public final class BarFigure {
    /** The opacity of the grey over the thickest concrete. */
    private static final double DARKEST = 0.16;

    /** Darker than in other figures, where the mesh and the existing bars are only a background. */
    private static final Color MESH = new Color(0x9aa3ad);

    private static final Color EXISTING = new Color(0x8c7b55);

    private final Sheet sheet = new Sheet();

    private BarFigure() {}

    /** Of views that have been given their places. */
    public static Figure of(List<BarDrawing.Placed> views, String title) {
        BarFigure figure = new BarFigure();
        for (BarDrawing.Placed placed : views) {
            placed.view()
                    .items()
                    .forEach(item -> figure.paint(item, point -> Viewport.turned(point.plus(placed.shift()))));
        }
        return figure.sheet.figure(title, 16);
    }

    private void paint(View.Item item, UnaryOperator<Point> at) {
        if (item instanceof View.Line line) {
            float dash = (float) Math.max(4, 3 * line.width());
            sheet.stroke(
                    Sheet.path(line.corners().stream().map(at).toList(), line.pen() == Pen.OUTLINE),
                    ink(line.pen()),
                    line.width(),
                    line.dashed() ? new float[] {dash, 3} : new float[0]);
        } else if (item instanceof View.Disc disc) {
            Shape shape = Sheet.disc(at.apply(disc.centre()), disc.radius());
            sheet.fill(shape, disc.filled() ? ink(disc.pen()) : Color.WHITE);
            if (!disc.filled()) {
                sheet.stroke(shape, ink(disc.pen()), 0.9);
            }
        } else if (item instanceof View.Concrete concrete) {
            Path2D face = new Path2D.Float(Path2D.WIND_EVEN_ODD);
            concrete.rings()
                    .forEach(
                            ring -> face.append(Sheet.path(ring.stream().map(at).toList(), true), false));
            sheet.fill(face, Inks.CONCRETE);
            if (concrete.shade() > 0) {
                sheet.fill(face, Inks.faded(Inks.GUIDE, DARKEST * concrete.shade()));
            }
        } else if (item instanceof View.Text text && !text.text().isEmpty()) {
            Lettering lettering = text.title() ? Lettering.TITLE : Lettering.SMALL;
            Point centre = text.at().plus(text.along().times((0.5 - text.anchor()) * lettering.width(text.text())));
            sheet.text(text.text(), at.apply(centre), Viewport.turned(text.along()), lettering, ink(text.pen()));
        } else if (item instanceof View.Tip tip) {
            sheet.hotspot(
                    new Segment(
                            at.apply(tip.place().from()), at.apply(tip.place().to())),
                    tip.text());
        }
    }

    private static Color ink(Pen pen) {
        return switch (pen) {
            case OUTLINE, MARK, TEXT -> Inks.TEXT;
            case DETAIL, DIMENSION -> Inks.QUIET;
            case BAR, END -> Inks.TENSION;
            case STIRRUP -> Inks.STIRRUP;
            case MESH -> MESH;
            case EXISTING, EXISTING_MARK -> EXISTING;
            case CUT -> Inks.COMPRESSION;
            case RULE -> Inks.RULE;
            case WARNING -> Inks.FAILING;
        };
    }
}

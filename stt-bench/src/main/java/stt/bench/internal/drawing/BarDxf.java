package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.output.DxfWriter;
import stt.bench.internal.output.DxfWriter.DxfLayer;
import stt.common.geometry.Point;

/** Writes views as DXF, in mm. The layers of the elevation hold nothing else, so that a program can read its bars. */
final class BarDxf {
    /** The height of a capital in CAD's standard font, as a share of the type size, at which a text is no wider. */
    private static final double CAPITAL = 0.62;

    /** These keep their colours in the sketches and the key. */
    private static final Set<Pen> STEEL = Set.of(Pen.BAR, Pen.STIRRUP, Pen.MESH, Pen.EXISTING);

    private final Set<DxfLayer> layers = new LinkedHashSet<>();
    private final List<Consumer<DxfWriter>> entities = new ArrayList<>();
    private final Envelope extent = new Envelope();
    private double textHeight;

    /** What a view shows, which decides its layers. */
    enum Part {
        ELEVATION,
        SECTION,
        TABLE
    }

    BarDxf() {
        Stream.of(Pen.values()).forEach(pen -> layers.add(layer(pen, Part.ELEVATION)));
    }

    /** Adds a view at full size, with its origin at a point. */
    void add(View view, Point origin, Part part) {
        double unit = 1 / view.scale();
        UnaryOperator<Point> at = point -> origin.plus(point.times(unit));
        textHeight = Math.max(textHeight, CAPITAL * View.TYPE * unit);
        for (View.Item item : view.items()) {
            item.corners()
                    .forEach(corner -> extent.expandToInclude(at.apply(corner).coordinate()));
            if (item instanceof View.Line line) {
                List<Point> corners = line.corners().stream().map(at).toList();
                boolean closed = line.pen() == Pen.OUTLINE;
                add(
                        line.pen(),
                        part,
                        (dxf, layer) ->
                                dxf.polyline(layer, corners.subList(0, corners.size() - (closed ? 1 : 0)), closed));
            } else if (item instanceof View.Disc disc) {
                add(disc.pen(), part, (dxf, layer) -> dxf.circle(layer, at.apply(disc.centre()), unit * disc.radius()));
            } else if (item instanceof View.Text text && !text.text().isEmpty()) {
                double height = CAPITAL * View.TYPE * unit * (text.title() ? 1.3 : 1);
                add(
                        text.pen(),
                        part,
                        (dxf, layer) ->
                                dxf.text(layer, at.apply(text.at()), text.along(), text.anchor(), height, text.text()));
            }
        }
    }

    /** The whole file. */
    String finish() {
        DxfWriter dxf = new DxfWriter(extent, textHeight, List.copyOf(layers));
        entities.forEach(entity -> entity.accept(dxf));
        return dxf.finish();
    }

    private void add(Pen pen, Part part, BiConsumer<DxfWriter, DxfLayer> entity) {
        DxfLayer layer = layer(pen, part);
        layers.add(layer);
        entities.add(dxf -> entity.accept(dxf, layer));
    }

    private static DxfLayer layer(Pen pen, Part part) {
        Pen drawn = part == Part.TABLE && !STEEL.contains(pen) ? Pen.TEXT : pen;
        String prefix = part == Part.ELEVATION || drawn.layer.equals(Pen.TEXT.layer)
                ? ""
                : part == Part.SECTION ? "SECTION-" : "SCHEDULE-";
        return new DxfLayer(prefix + drawn.layer, drawn.colour, drawn == Pen.EXISTING || drawn == Pen.CUT);
    }
}

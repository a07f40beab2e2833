package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.mesh.Mesh;

/** Draws each kind of {@link Layer}, and its entry in the legend. */
final class LayerSymbols {
    /** More shaded cells than this become one embedded image, which keeps an SVG small however fine the mesh. */
    private static final int MOST_VECTOR_CELLS = 400;

    /** More lines or markers than this are drawn finer. */
    private static final int CROWD = 250;

    private final Plan plan;
    private final Sheet sheet;

    LayerSymbols(Plan plan) {
        this.plan = plan;
        this.sheet = plan.sheet;
    }

    void draw(Layer layer) {
        if (layer instanceof Layer.Field field) {
            shade(field, ColourScale.of(field.scale(), field.values()));
        } else if (layer instanceof Layer.Cells cells) {
            requireEqual(layer, cells.polygons().size(), cells.values().length);
            shade(layer, cells.polygons()::get, cells.values(), ColourScale.of(cells.scale(), cells.values()));
        } else if (layer instanceof Layer.Polygons polygons) {
            polygons(polygons);
        } else if (layer instanceof Layer.Polylines lines) {
            lines(lines);
        } else if (layer instanceof Layer.Points points) {
            markers(points);
        } else if (layer instanceof Layer.Texts texts) {
            texts(texts);
        }
    }

    /** Shades a field on a scale of the caller's. */
    void shade(Layer.Field field, ColourScale shades) {
        requireEqual(field, field.mesh().elementCount(), field.values().length);
        shade(field, element -> corners(field.mesh(), element), field.values(), shades);
    }

    private static List<Point> corners(Mesh mesh, int element) {
        return List.of(
                mesh.node(mesh.corner(element, 0)),
                mesh.node(mesh.corner(element, 1)),
                mesh.node(mesh.corner(element, 2)),
                mesh.node(mesh.corner(element, 3)));
    }

    private void shade(Layer layer, IntFunction<List<Point>> cells, double[] values, ColourScale shades) {
        plan.legend.addShades(layer.label(), shades);
        if (values.length <= MOST_VECTOR_CELLS) {
            for (int cell = 0; cell < values.length; cell++) {
                Shape shape = plan.frame.path(cells.apply(cell), true);
                sheet.fill(shape, shades.at(values[cell]));
            }
            return;
        }
        CellImage shaded = new CellImage(plan.frame);
        for (int cell = 0; cell < values.length; cell++) {
            shaded.shade(cells.apply(cell), shades.at(values[cell]));
        }
        sheet.image(shaded.image(), plan.frame.page());
    }

    private void polygons(Layer.Polygons layer) {
        Color ink = Inks.of(layer.role());
        Consumer<Shape> paint = shape -> {
            sheet.fill(shape, Inks.faded(ink, layer.role() == Layer.Role.PRIMARY ? 0.06 : 0.16));
            sheet.stroke(shape, ink, 0.7, dashes(layer.role()));
        };
        paint.accept(plan.frame.paths(layer.polygons(), true));
        enter(
                layer,
                layer.polygons(),
                line -> paint.accept(Sheet.path(Sheet.box(line.at(0.5), line.direction(), line.length(), 10), true)));
    }

    private void lines(Layer.Polylines layer) {
        double usual =
                switch (layer.role()) {
                    case GUIDE -> 0.9;
                    case HIGHLIGHT -> 3;
                    default -> 1.5;
                };
        double width = layer.lines().size() > CROWD ? 0.6 * usual : usual;
        Consumer<Shape> paint = shape -> sheet.stroke(shape, Inks.of(layer.role()), width, dashes(layer.role()));
        paint.accept(plan.frame.paths(layer.lines(), false));
        enter(layer, layer.lines(), line -> paint.accept(Sheet.line(line.from(), line.to())));
    }

    private void markers(Layer.Points layer) {
        double radius = layer.points().size() > CROWD || layer.role() == Layer.Role.GUIDE ? 1.8 : 3.6;
        Path2D all = new Path2D.Float();
        layer.points().forEach(point -> all.append(marker(plan.frame.at(point), radius, layer.role()), false));
        sheet.stroke(all, Color.WHITE, radius / 2);
        sheet.fill(all, Inks.of(layer.role()));
        enter(
                layer,
                layer.points(),
                line -> sheet.fill(marker(line.at(0.5), 3.6, layer.role()), Inks.of(layer.role())));
    }

    /** Each role has its own shape, for readers who cannot see its colour. */
    private static Shape marker(Point at, double radius, Layer.Role role) {
        return switch (role) {
            case TENSION ->
                Sheet.path(
                        Stream.of(new Point(0, -1.3), new Point(1.2, 0.8), new Point(-1.2, 0.8))
                                .map(corner -> at.plus(corner.times(radius)))
                                .toList(),
                        true);
            case COMPRESSION -> Sheet.path(Sheet.box(at, new Point(1, 0), 1.8 * radius, 1.8 * radius), true);
            case HIGHLIGHT -> Sheet.path(Sheet.box(at, new Point(1, 1).unit(), 2.2 * radius, 2.2 * radius), true);
            default -> Sheet.disc(at, radius);
        };
    }

    private void texts(Layer.Texts layer) {
        requireEqual(layer, layer.points().size(), layer.texts().size());
        for (int index = 0; index < layer.points().size(); index++) {
            Point at = plan.frame.at(layer.points().get(index));
            plan.labels.request("labels", layer.texts().get(index), Inks.TEXT, List.of(Labels.Place.level(at)));
        }
        if (!layer.label().isEmpty() && !layer.texts().isEmpty()) {
            plan.legend.note("Labels: " + layer.label());
        }
    }

    private void enter(Layer layer, List<?> items, Consumer<Segment> swatch) {
        if (!items.isEmpty()) {
            plan.legend.add(layer.label(), swatch);
        }
    }

    private static float[] dashes(Layer.Role role) {
        return role == Layer.Role.COMPRESSION ? new float[] {5, 2.5f} : new float[0];
    }

    private static void requireEqual(Layer layer, int places, int values) {
        if (places != values) {
            throw new IllegalArgumentException(
                    "the layer \"" + layer.label() + "\" has " + values + " values for " + places + " places");
        }
    }
}

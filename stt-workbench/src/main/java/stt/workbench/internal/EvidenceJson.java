package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;

/** A generator's evidence as the page draws it. A field on a mesh becomes cells, so the page knows one kind of shading. */
final class EvidenceJson {
    private EvidenceJson() {}

    static Map<String, Object> of(Evidence evidence) {
        Map<String, Object> json = object("title", evidence.title());
        if (evidence instanceof Evidence.Drawing drawing) {
            json.putAll(object("kind", "drawing", "caption", drawing.caption()));
            json.put(
                    "layers", drawing.layers().stream().map(EvidenceJson::layer).toList());
        } else if (evidence instanceof Evidence.Chart chart) {
            json.putAll(object("kind", "chart", "xLabel", chart.xLabel(), "yLabel", chart.yLabel()));
            json.putAll(object("logarithmic", chart.logarithmicY()));
            json.put("curves", chart.curves().stream().map(EvidenceJson::curve).toList());
        } else if (evidence instanceof Evidence.Table table) {
            json.putAll(object("kind", "table", "headers", table.headers(), "rows", table.rows()));
        }
        return json;
    }

    /** The corners of each element. */
    static List<List<Point>> cells(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> IntStream.range(0, 4)
                        .mapToObj(corner -> mesh.node(mesh.corner(element, corner)))
                        .toList())
                .toList();
    }

    /** Its points are not places, and keep all their digits. */
    private static Map<String, Object> curve(Evidence.Curve curve) {
        return object(
                "label",
                curve.label(),
                "points",
                curve.points().stream()
                        .map(point -> List.of(point.x(), point.y()))
                        .toList());
    }

    private static Map<String, Object> layer(Layer layer) {
        Map<String, Object> json = object("label", layer.label());
        if (layer instanceof Layer.Field field) {
            json.putAll(shaded(cells(field.mesh()), field.values(), field.scale()));
        } else if (layer instanceof Layer.Cells cells) {
            json.putAll(shaded(cells.polygons(), cells.values(), cells.scale()));
        } else if (layer instanceof Layer.Polygons polygons) {
            json.putAll(object("kind", "polygons", "shapes", polygons.polygons(), "role", word(polygons.role())));
        } else if (layer instanceof Layer.Polylines lines) {
            json.putAll(object("kind", "lines", "shapes", lines.lines(), "role", word(lines.role())));
        } else if (layer instanceof Layer.Points points) {
            json.putAll(object("kind", "points", "points", points.points(), "role", word(points.role())));
        } else if (layer instanceof Layer.Texts texts) {
            json.putAll(object("kind", "texts", "points", texts.points(), "texts", texts.texts()));
        }
        return json;
    }

    private static Map<String, Object> shaded(List<List<Point>> shapes, double[] values, Layer.Scale scale) {
        return object("kind", "cells", "shapes", shapes, "values", values, "scale", word(scale));
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}

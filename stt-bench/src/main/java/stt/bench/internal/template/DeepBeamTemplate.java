package stt.bench.internal.template;

import static stt.bench.internal.template.ParameterValues.point;
import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;

/** A simply supported deep beam with a rectangular opening, under one load on its top face. */
final class DeepBeamTemplate extends Template {
    private static final Parameter LENGTH = length("length", 7500, "overall");
    private static final Parameter DEPTH = length("depth", 4700, "overall");
    private static final Parameter X = length("openingX", 500, "from the left face to the opening");
    private static final Parameter Y = length("openingY", 500, "from the soffit to the opening");
    private static final Parameter WIDTH = length("openingWidth", 1500, "of the opening");
    private static final Parameter HEIGHT = length("openingHeight", 1500, "of the opening");
    private static final Parameter BEARING = length("bearingWidth", 500, "of each bearing, flush with its end");
    private static final Parameter LOAD_X = length("loadX", 4750, "from the left face to the load");
    private static final Parameter PAD = length("padWidth", 700, "under the load");
    private static final Parameter LOAD = load(3000);
    private static final Parameter HORIZONTAL = horizontalRatio(0);

    DeepBeamTemplate() {
        super(
                "deep-beam-with-opening",
                List.of(LENGTH, DEPTH, X, Y, WIDTH, HEIGHT, BEARING, LOAD_X, PAD, LOAD, HORIZONTAL));
    }

    @Override
    Map<String, Object> file(ParameterValues values) {
        double length = values.positive(LENGTH);
        double depth = values.positive(DEPTH);
        double bearing = values.of(BEARING);
        Map<String, Object> file = loaded(
                rectangle(0, 0, length, depth),
                point(values.of(LOAD_X), depth),
                values.of(PAD),
                values.of(LOAD),
                values.of(HORIZONTAL));
        file.put(
                "openings",
                List.of(rectangle(values.of(X), values.of(Y), values.positive(WIDTH), values.positive(HEIGHT))));
        file.put(
                "supports",
                List.of(bearing(bearing / 2, 0, bearing, "xy"), bearing(length - bearing / 2, 0, bearing, "y")));
        file.putAll(object("thickness", 400, "deepBeam", true, "meshSize", 100));
        return file;
    }

    private static List<Point> rectangle(double x, double y, double width, double height) {
        return List.of(point(x, y), point(x + width, y), point(x + width, y + height), point(x, y + height));
    }
}

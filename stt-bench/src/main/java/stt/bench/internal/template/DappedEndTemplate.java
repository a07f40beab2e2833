package stt.bench.internal.template;

import static stt.bench.internal.template.ParameterValues.point;
import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;

/** A simply supported beam that rests on a nib at its left end, under one load on its top face. */
final class DappedEndTemplate extends Template {
    private static final Parameter LENGTH = length("length", 3000, "overall");
    private static final Parameter DEPTH = length("depth", 1000, "of the full section");
    private static final Parameter NIB_LENGTH = length("nibLength", 600, "from the left face to the dap");
    private static final Parameter NIB_DEPTH = length("nibDepth", 500, "of the nib");
    private static final Parameter BEARING_X = length("bearingX", 250, "from the left face to the nib's bearing");
    private static final Parameter BEARING =
            length("bearingWidth", 200, "of each bearing; the right one is flush with its end");
    private static final Parameter LOAD_X = length("loadX", 1700, "from the left face to the load");
    private static final Parameter PAD = length("padWidth", 300, "under the load");
    private static final Parameter LOAD = load(700);
    private static final Parameter HORIZONTAL = horizontalRatio(0);

    DappedEndTemplate() {
        super(
                "dapped-end",
                List.of(LENGTH, DEPTH, NIB_LENGTH, NIB_DEPTH, BEARING_X, BEARING, LOAD_X, PAD, LOAD, HORIZONTAL));
    }

    @Override
    Map<String, Object> file(ParameterValues values) {
        double length = values.positive(LENGTH);
        double depth = values.positive(DEPTH);
        double dap = values.between(NIB_LENGTH, 0, length);
        double seat = depth - values.between(NIB_DEPTH, 0, depth);
        double bearing = values.of(BEARING);
        List<Point> outline = List.of(
                point(dap, 0),
                point(length, 0),
                point(length, depth),
                point(0, depth),
                point(0, seat),
                point(dap, seat));
        Map<String, Object> file = loaded(
                outline, point(values.of(LOAD_X), depth), values.of(PAD), values.of(LOAD), values.of(HORIZONTAL));
        file.put(
                "supports",
                List.of(
                        bearing(values.between(BEARING_X, 0, dap), seat, bearing, "xy"),
                        bearing(length - bearing / 2, 0, bearing, "y")));
        file.putAll(object("thickness", 400, "dappedEnd", true, "meshSize", 25));
        return file;
    }
}

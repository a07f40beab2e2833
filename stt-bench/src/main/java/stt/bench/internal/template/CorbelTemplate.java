package stt.bench.internal.template;

import static stt.bench.internal.template.ParameterValues.point;
import static stt.bench.internal.template.ParameterValues.rounded;
import static stt.common.internal.text.JsonText.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.internal.text.Unit;

/**
 * A corbel on a column that is clamped below, and above unless it has a load of its own there. The corbel grows with the
 * shear span, so the pad stays at its tip.
 */
final class CorbelTemplate extends Template {
    private static final Parameter RATIO =
            new Parameter("shearSpanRatio", Unit.ONE, 0.7, "a/d, with d = depth - axisDistance");
    private static final Parameter DEPTH = length("depth", 700, "h, at the column's face");
    private static final Parameter TIP =
            new Parameter("tipDepthRatio", Unit.ONE, 1, "depth at the tip over h; below 1 the soffit slopes");
    private static final Parameter COLUMN_DEPTH = length("columnDepth", 500, "the column's width in the plane");
    private static final Parameter COLUMN_LENGTH = length("columnLength", 1000, "above the corbel, and again below");
    private static final Parameter COLUMN_WIDTH =
            length("columnWidth", 0, "the column's thickness; 0 for that of the corbel");
    private static final Parameter COLUMN_LOAD =
            new Parameter("columnLoad", Unit.KN, 0.0, "on the column's head, which is then not clamped");
    private static final Parameter COLUMN_BARS =
            new Parameter("columnBars", Unit.ONE, 0.0, "existing bars at each of the column's two faces");
    private static final Parameter BAR = length("columnBarDiameter", 25, "of those bars");
    private static final Parameter LINK = length("linkDiameter", 10, "of the links round those bars");
    private static final Parameter LINK_SPACING = length("linkSpacing", 200, "of those links; 0 for none");
    private static final Parameter PAD = length("padWidth", 200, "under the load");
    private static final Parameter OVERHANG = length("overhang", 50, "from the pad's edge to the tip");
    private static final Parameter LOAD = load(500);
    private static final Parameter HORIZONTAL = horizontalRatio(0.16);

    /** Links closer than this, in mm, cannot be cast. */
    private static final double CLOSEST_LINKS = 20;

    private static final int MOST_LINKS = 1000;

    CorbelTemplate() {
        super(
                "corbel",
                List.of(
                        RATIO,
                        DEPTH,
                        TIP,
                        COLUMN_DEPTH,
                        COLUMN_LENGTH,
                        COLUMN_WIDTH,
                        COLUMN_LOAD,
                        COLUMN_BARS,
                        BAR,
                        LINK,
                        LINK_SPACING,
                        PAD,
                        OVERHANG,
                        AXIS_DISTANCE,
                        LOAD,
                        HORIZONTAL));
    }

    @Override
    Map<String, Object> file(ParameterValues values) {
        double depth = values.between(DEPTH, Math.max(0, values.of(AXIS_DISTANCE)), Double.POSITIVE_INFINITY);
        double effectiveDepth = rounded(depth - values.of(AXIS_DISTANCE));
        double shearSpan = rounded(values.positive(RATIO) * effectiveDepth);
        double face = values.positive(COLUMN_DEPTH);
        double tip = face + shearSpan + values.of(PAD) / 2 + values.of(OVERHANG);
        double soffit = values.positive(COLUMN_LENGTH);
        double top = soffit + depth;
        double head = top + soffit;
        List<Point> outline = List.of(
                point(0, 0),
                point(face, 0),
                point(face, soffit),
                point(tip, top - values.positive(TIP) * depth),
                point(tip, top),
                point(face, top),
                point(face, head),
                point(0, head));
        List<Object> loads = new ArrayList<>(
                List.of(padLoad(point(face + shearSpan, top), values.of(PAD), values.of(LOAD), values.of(HORIZONTAL))));
        if (values.of(COLUMN_LOAD) != 0) {
            loads.add(padLoad(point(face / 2, head), face, values.positive(COLUMN_LOAD), 0));
        }
        Map<String, Object> file = loaded(outline, loads);
        file.putAll(object("thickness", 300, "axisDistance", values.of(AXIS_DISTANCE), "meshSize", 25));
        file.put("supports", List.of(clamp(0, face), clamp(head, face)));
        addColumn(values, face, head, file);
        file.put(
                "corbel",
                object("shearSpan", shearSpan, "effectiveDepth", effectiveDepth, "depth", depth, "columnDepth", face));
        return file;
    }

    private static void addColumn(ParameterValues values, double face, double head, Map<String, Object> file) {
        if (values.of(COLUMN_WIDTH) != 0) {
            List<Point> column = List.of(point(0, 0), point(face, 0), point(face, head), point(0, head));
            file.put("zones", List.of(object("outline", column, "thickness", values.positive(COLUMN_WIDTH))));
        }
        boolean loaded = values.of(COLUMN_LOAD) != 0;
        if (loaded) {
            file.put("supports", List.of(clamp(0, face)));
        }
        if (values.of(COLUMN_BARS) != 0) {
            file.put("existing", object("bars", columnBars(values, face, head, loaded)));
        }
    }

    /** Under a load the bars stop at the axis distance from the head. Under a clamp they go on. */
    private static List<Object> columnBars(ParameterValues values, double face, double head, boolean loaded) {
        double count = values.positive(COLUMN_BARS);
        if (count != Math.rint(count)) {
            throw new InvalidInputException(
                    COLUMN_BARS.name() + ": expected a whole number, but found " + Numbers.brief(count));
        }
        double inset = values.between(AXIS_DISTANCE, 0, face / 2);
        double diameter = values.between(BAR, 0, 2 * inset);
        double top = loaded ? head - inset : head;
        List<Object> bars = new ArrayList<>();
        for (double x : new double[] {inset, face - inset}) {
            bars.add(bars(
                    point(x, 0),
                    point(x, top),
                    count,
                    diameter,
                    List.of("continued", loaded ? "straight" : "continued")));
        }
        if (values.of(LINK_SPACING) != 0) {
            double spacing = values.between(LINK_SPACING, Math.max(CLOSEST_LINKS, head / MOST_LINKS), head);
            double link = values.between(LINK, 0, inset - diameter / 2);
            double side = inset - (diameter + link) / 2;
            int links = (int) ((head - 2 * inset) / spacing) + 1;
            for (int i = 0; i < links; i++) {
                double y = head / 2 + spacing * (i - (links - 1) / 2.0);
                bars.add(bars(point(side, y), point(face - side, y), 2, link, List.of("hooked", "hooked")));
            }
        }
        return bars;
    }

    private static Map<String, Object> bars(Point from, Point to, double count, double diameter, List<String> ends) {
        return object(
                "path",
                List.of(from, to),
                "area",
                rounded(count * Math.PI / 4 * diameter * diameter),
                "diameter",
                diameter,
                "ends",
                ends);
    }

    private static Map<String, Object> clamp(double level, double face) {
        return object("from", point(0, level), "to", point(face, level), "fix", "xy");
    }
}

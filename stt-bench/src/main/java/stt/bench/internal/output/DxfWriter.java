package stt.bench.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;

/** Writes a drawing as ASCII DXF of release 12, which every CAD program opens, in mm. */
public final class DxfWriter {
    /** The height of lettering as a share of the region's size. */
    private static final double LETTERING = 0.01;

    private static final int LONGEST_TEXT = 240;
    private static final DxfLayer OUTLINE = new DxfLayer("OUTLINE", 7, false);

    private final StringBuilder text = new StringBuilder();
    private final double height;

    /** Starts a file with the outline and the openings, and with some more layers. */
    DxfWriter(Problem problem, List<DxfLayer> layers) {
        this(
                problem.region().bounds(),
                LETTERING * problem.region().size(),
                Stream.concat(Stream.of(OUTLINE), layers.stream()).toList());
        polyline(OUTLINE, problem.outline(), true);
        problem.openings().forEach(opening -> polyline(OUTLINE, opening, true));
    }

    /** Starts an empty file for a drawing within a box, with a usual height of lettering in mm. */
    public DxfWriter(Envelope extent, double textHeight, List<DxfLayer> layers) {
        this.height = textHeight;
        header(extent);
        tables(layers);
        pair(0, "SECTION").pair(2, "ENTITIES");
    }

    /** The height of the lettering, in mm. */
    double textHeight() {
        return height;
    }

    void line(DxfLayer layer, Segment line) {
        entity("LINE", layer).point(10, line.from()).point(11, line.to());
    }

    public void circle(DxfLayer layer, Point centre, double radius) {
        entity("CIRCLE", layer).point(10, centre).pair(40, radius);
    }

    public void polyline(DxfLayer layer, List<Point> corners, boolean closed) {
        entity("POLYLINE", layer).pair(66, 1).point(10, Point.ZERO).pair(70, closed ? 1 : 0);
        corners.forEach(corner -> entity("VERTEX", layer).point(10, corner));
        entity("SEQEND", layer);
    }

    /** A text centred above a point. */
    void label(DxfLayer layer, Point at, double degrees, String label) {
        text(layer, at, label).pair(50, degrees).pair(72, 1).point(11, at).pair(73, 1);
    }

    /** A text centred above a fraction of a line, that reads from the bottom or the right. */
    void label(DxfLayer layer, Segment along, double fraction, String label) {
        Point direction = along.direction();
        label(layer, along.at(fraction), Math.toDegrees(StrictMath.atan(direction.y() / direction.x())), label);
    }

    /** A level text that starts at a point. */
    DxfWriter text(DxfLayer layer, Point start, String label) {
        return text(layer, start, height, label);
    }

    /** A text that reads along a direction, with a point at half its height: its start (0), middle (0.5) or end (1). */
    public void text(DxfLayer layer, Point at, Point along, double anchor, double size, String label) {
        text(layer, at, size, label).pair(50, Math.toDegrees(StrictMath.atan2(along.y(), along.x())));
        pair(72, 2 * anchor).point(11, at).pair(73, 2);
    }

    private DxfWriter text(DxfLayer layer, Point start, double size, String label) {
        return entity("TEXT", layer)
                .point(10, start)
                .pair(40, size)
                .pair(1, escaped(DisplayUnits.current().text(label)));
    }

    /** The whole file. Call it once. */
    public String finish() {
        return pair(0, "ENDSEC").pair(0, "EOF").text.toString();
    }

    private void header(Envelope bounds) {
        pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, "AC1009");
        pair(9, "$EXTMIN").point(10, new Point(bounds.getMinX(), bounds.getMinY()));
        pair(9, "$EXTMAX").point(10, new Point(bounds.getMaxX(), bounds.getMaxY()));
        pair(0, "ENDSEC");
    }

    private void tables(List<DxfLayer> layers) {
        pair(0, "SECTION").pair(2, "TABLES").pair(0, "TABLE").pair(2, "LTYPE").pair(70, 2);
        lineType("CONTINUOUS", "Solid", 0).pair(40, 0);
        lineType("DASHED", "Dashed", 2)
                .pair(40, 3 * height)
                .pair(49, 2 * height)
                .pair(49, -height);
        pair(0, "ENDTAB").pair(0, "TABLE").pair(2, "LAYER").pair(70, layers.size());
        for (DxfLayer layer : layers) {
            pair(0, "LAYER").pair(2, layer.name()).pair(70, 0).pair(62, layer.colour());
            pair(6, layer.dashed() ? "DASHED" : "CONTINUOUS");
        }
        pair(0, "ENDTAB").pair(0, "ENDSEC");
    }

    private DxfWriter lineType(String name, String description, int dashes) {
        pair(0, "LTYPE").pair(2, name).pair(70, 0).pair(3, description);
        return pair(72, 65).pair(73, dashes);
    }

    /** Signs that start a control code in DXF text, and all that is not ASCII, are given by their numbers. */
    private static String escaped(String label) {
        return Texts.shortened(Texts.oneLine(label), LONGEST_TEXT)
                .chars()
                .mapToObj(DxfWriter::escaped)
                .collect(Collectors.joining());
    }

    /** Diameter, degree and inch have signs of their own, which more programs know than the numbers. */
    private static String escaped(int sign) {
        return switch (sign) {
            case 'Ø' -> "%%c";
            case '°' -> "%%d";
            case '″' -> "\"";
            default ->
                sign < 0x7f && "%^\\".indexOf(sign) < 0
                        ? Character.toString(sign)
                        : String.format(Locale.ROOT, "\\U+%04X", sign);
        };
    }

    private DxfWriter entity(String type, DxfLayer layer) {
        return pair(0, type).pair(8, layer.name());
    }

    private DxfWriter point(int code, Point point) {
        return pair(code, point.x()).pair(code + 10, point.y()).pair(code + 20, 0);
    }

    private DxfWriter pair(int code, double value) {
        return pair(code, Numbers.decimals(value, 6));
    }

    private DxfWriter pair(int code, String value) {
        text.append(code).append('\n').append(value).append('\n');
        return this;
    }

    /** A layer, with its AutoCAD colour number. */
    public record DxfLayer(String name, int colour, boolean dashed) {}
}

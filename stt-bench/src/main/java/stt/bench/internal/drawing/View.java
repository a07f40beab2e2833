package stt.bench.internal.drawing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.output.DisplayUnits;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * One part of a drawing, such as the elevation or a table, in page units with y up. It needs no fonts, so that a DXF file
 * can be written on any machine. Items are drawn in order, and one that repeats another is left out.
 */
public final class View {
    /** The size of the lettering. */
    static final double TYPE = 11;

    /** From one line of text to the next. */
    static final double LINE = 15;

    static final Point RIGHT = new Point(1, 0);
    static final Point UP = new Point(0, 1);
    static final Point LEFT = new Point(-1, 0);
    static final Point DOWN = new Point(0, -1);

    private final double scale;
    private final Set<Item> items = new LinkedHashSet<>();
    private final Envelope extent = new Envelope();

    /** With so many page units for each mm. */
    View(double scale) {
        this.scale = scale;
    }

    double scale() {
        return scale;
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    /** The box round all items so far. */
    public Envelope extent() {
        return extent.copy();
    }

    /** How far the items reach in one of the four directions. */
    double reach(Point out) {
        return reach(extent, out);
    }

    static double reach(Envelope box, Point out) {
        return Math.max(
                out.dot(new Point(box.getMinX(), box.getMinY())), out.dot(new Point(box.getMaxX(), box.getMaxY())));
    }

    /** Right for up and down, and up for left and right. */
    static Point across(Point out) {
        return out.x() == 0 ? RIGHT : UP;
    }

    /** A generous estimate, by the widths of DejaVu Sans, which is the widest of the usual fonts. */
    static double width(String text) {
        return TYPE
                * DisplayUnits.current()
                        .text(text)
                        .chars()
                        .mapToDouble(sign ->
                                " .,:;/()ijlft".indexOf(sign) >= 0 ? 0.36 : sign == 'm' || sign == 'w' ? 0.95 : 0.66)
                        .sum();
    }

    void line(Pen pen, double width, Point... points) {
        add(new Line(pen, List.of(points), width, false));
    }

    void dashes(Pen pen, double width, Point... points) {
        add(new Line(pen, List.of(points), width, true));
    }

    /** A level text. The anchor is 0 if it starts at the point, 0.5 if it is centred there, and 1 if it ends there. */
    void text(Pen pen, String text, Point at, double anchor) {
        add(new Text(pen, text, at, RIGHT, anchor, false));
    }

    void title(String text, Point at, double anchor) {
        add(new Text(Pen.TEXT, text, at, RIGHT, anchor, true));
    }

    void add(Item item) {
        items.add(item);
        item.corners().forEach(point -> extent.expandToInclude(point.x(), point.y()));
    }

    /** Something that is drawn. */
    public sealed interface Item {
        /** Points whose box holds it. */
        List<Point> corners();
    }

    /** A polyline, which is closed if it ends where it starts. */
    public record Line(Pen pen, List<Point> corners, double width, boolean dashed) implements Item {}

    /** A circle, filled or not. */
    public record Disc(Pen pen, Point centre, double radius, boolean filled) implements Item {
        @Override
        public List<Point> corners() {
            return List.of(centre.minus(new Point(radius, radius)), centre.plus(new Point(radius, radius)));
        }
    }

    /** Shaded concrete within rings. The shade runs from 0 for the thinnest to 1 for the thickest. */
    public record Concrete(List<List<Point>> rings, double shade) implements Item {
        @Override
        public List<Point> corners() {
            return rings.get(0);
        }
    }

    /** A line of text that reads along a direction. Its point is at half its height, and a share of the way along it. */
    public record Text(Pen pen, String text, Point at, Point along, double anchor, boolean title) implements Item {
        @Override
        public List<Point> corners() {
            Point whole = along.times(width(text) * (title ? 1.3 : 1));
            Point start = at.minus(whole.times(anchor));
            Point half = along.left().times(TYPE / 2);
            return List.of(start.minus(half), start.plus(whole).plus(half));
        }
    }

    /** What a page shows when the pointer rests on a line. */
    public record Tip(Segment place, String text) implements Item {
        @Override
        public List<Point> corners() {
            return List.of();
        }
    }
}

package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Table;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** The key under a drawing: its entries flow in lines as wide as the drawing, and then come its notes. */
final class Legend {
    private static final double SWATCH = 24;
    private static final double LINE = 19;
    private static final double GAP = 12;
    private static final double BAR = 110;
    private static final int BAR_STEPS = 22;

    private final Sheet sheet;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Legend(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The greatest of 1, 2 and 5 times a power of ten that does not exceed a value. */
    static double roundBelow(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    /** The same for a value in one of the library's units, so that it is round in the reader's. */
    static double roundBelow(double value, String unit) {
        double factor = DisplayUnits.current().value(1, unit);
        return roundBelow(factor * value) / factor;
    }

    /** Adds an entry, unless its label is empty or is there already. The swatch is drawn on the line given to it. */
    void add(String label, Consumer<Segment> swatch) {
        add(label, SWATCH, swatch);
    }

    void addShades(String header, ColourScale given) {
        String label = DisplayUnits.current().header(header);
        ColourScale shades = given.times(DisplayUnits.current().value(1, Table.unit(header)));
        double before = Lettering.SMALL.width(shades.lowLabel()) + 4;
        add(label, before + BAR + 4 + Lettering.SMALL.width(shades.highLabel()), line -> {
            Point start = line.from().plus(new Point(before, 0));
            sheet.text(shades.lowLabel(), line.from(), Lettering.SMALL, Inks.TEXT);
            for (int step = 0; step < BAR_STEPS; step++) {
                double from = BAR * step / BAR_STEPS;
                sheet.fill(
                        new Rectangle2D.Double(start.x() + from, start.y() - 5, Math.min(BAR - from, 6), 10),
                        shades.atShare(step / (BAR_STEPS - 1.0)));
            }
            sheet.stroke(new Rectangle2D.Double(start.x(), start.y() - 5, BAR, 10), Inks.QUIET, 0.5);
            sheet.text(shades.highLabel(), start.plus(new Point(BAR + 4, 0)), Lettering.SMALL, Inks.TEXT);
        });
    }

    void addScaleBar(Viewport frame) {
        double room = 90 / frame.scale();
        String unit = DisplayUnits.current().value(room, "mm")
                        >= (DisplayUnits.current().isUs() ? 12 : 1000)
                ? "m"
                : "mm";
        double millimetres = unit.equals("m") ? 1000 : 1;
        double length = millimetres * roundBelow(room / millimetres, unit);
        String label = Lettering.quantity(length / millimetres, unit);
        add(label, length * frame.scale(), line -> {
            Point up = new Point(0, -6);
            Point from = line.from().plus(new Point(0, 3));
            Point to = line.to().plus(new Point(0, 3));
            sheet.stroke(Sheet.path(List.of(from.plus(up), from, to, to.plus(up)), false), Inks.TEXT, 1.2);
        });
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Draws the legend downward from a corner. */
    void draw(Point corner, double width) {
        double x = 0;
        double y = corner.y() + LINE / 2;
        for (Entry entry : entries.values()) {
            List<String> lines = Lettering.SMALL.wrapped(entry.label(), width - entry.width() - 6);
            double taken = entry.width() + 6 + (lines.size() > 1 ? width : Lettering.SMALL.width(entry.label()));
            if (x > 0 && x + taken > width) {
                x = 0;
                y += LINE;
            }
            Point start = new Point(corner.x() + x, y);
            entry.swatch().accept(new Segment(start, start.plus(new Point(entry.width(), 0))));
            y = write(lines, start.plus(new Point(entry.width() + 6, 0)), Inks.TEXT);
            x += taken + GAP;
        }
        if (!notes.isEmpty()) {
            Point start = new Point(corner.x(), y + LINE);
            for (String note : notes) {
                start = new Point(corner.x(), write(Lettering.SMALL.wrapped(note, width), start, Inks.QUIET) + 14);
            }
        }
    }

    /** Returns the level of the last line. */
    private double write(List<String> lines, Point start, Color color) {
        for (int line = 0; line < lines.size(); line++) {
            sheet.text(lines.get(line), start.plus(new Point(0, 14.0 * line)), Lettering.SMALL, color);
        }
        return start.y() + 14.0 * (lines.size() - 1);
    }

    private void add(String label, double width, Consumer<Segment> swatch) {
        if (!label.isEmpty()) {
            entries.putIfAbsent(label, new Entry(label, width, swatch));
        }
    }

    private record Entry(String label, double width, Consumer<Segment> swatch) {}
}

package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.ScheduleTable;
import stt.common.Numbers;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** The bending schedule that stands beside an elevation: a row for each mark, with a sketch of its shape. */
final class ScheduleFigure {
    private static final int MOST_ROWS = 24;
    private static final double ROW = 40;
    private static final double WIDTH = 660;
    private static final double SKETCH_LEFT = 122;
    private static final double SKETCH_WIDTH = 110;
    private static final double SKETCH_HEIGHT = 28;
    private static final double WORDS_LEFT = 246;
    private static final double WORDS_WIDTH = 300;

    /** The right edges of the mark, number, diameter, length and mass. */
    private static final double[] EDGES = {30, 74, 108, 596, WIDTH};

    private final Sheet sheet = new Sheet();
    private final DisplayUnits units = DisplayUnits.current();

    private ScheduleFigure() {}

    static Figure of(BarSchedule schedule) {
        return new ScheduleFigure().draw(schedule);
    }

    private Figure draw(BarSchedule schedule) {
        sheet.text("Bar schedule", Point.ZERO, Lettering.TITLE, Inks.TEXT);
        numbers(
                26,
                "Mark",
                "No.",
                units.isUs() ? "Size" : "Ø",
                "Length, " + units.unit("mm"),
                "Mass, " + units.unit("kg"));
        sheet.text(
                "Shape, and legs in " + (units.isUs() ? "inches" : "mm"),
                new Point(SKETCH_LEFT, 26),
                Lettering.SMALL,
                Inks.TEXT);
        double top = 36;
        rule(top, Inks.TEXT);
        List<BarMark> marks = schedule.marks();
        for (BarMark mark : marks.subList(0, Math.min(marks.size(), MOST_ROWS))) {
            row(mark, top + ROW / 2);
            top += ROW;
            rule(top, Inks.RULE);
        }
        rule(top, Inks.TEXT);
        if (marks.size() > MOST_ROWS) {
            String rest = "and " + (marks.size() - MOST_ROWS) + " more marks in schedule.csv";
            sheet.text(rest, new Point(0, top + 12), Lettering.SMALL, Inks.QUIET);
        }
        numbers(top + 12, "", "", "", "Total", mass(schedule.totalSteel()));
        return sheet.figure("Bar schedule", 12);
    }

    private void row(BarMark mark, double level) {
        numbers(
                level,
                Integer.toString(mark.mark()),
                Long.toString(mark.number()),
                units.isUs() ? units.bar(mark.diameter()) : Numbers.brief(mark.diameter()),
                ScheduleTable.length(mark.length()),
                mass(mark.mass()));
        String spacing = mark.spacing() > 0 ? "at " + Lettering.number(mark.spacing(), "mm") + " centres" : "";
        String sizes = ScheduleTable.legs(mark) + (mark.legs().isEmpty() || spacing.isEmpty() ? "" : ", ") + spacing;
        List<String> lines = new ArrayList<>(Lettering.SMALL.wrapped(mark.shape(), WORDS_WIDTH));
        List<String> sizeLines = Lettering.SMALL.wrapped(sizes, WORDS_WIDTH - 12);
        lines.add(sizeLines.get(0) + (sizeLines.size() > 1 ? " …" : ""));
        for (int line = 0; line < lines.size(); line++) {
            Point start = new Point(WORDS_LEFT, level + 12.5 * (line - (lines.size() - 1) / 2.0));
            sheet.text(lines.get(line), start, Lettering.SMALL, line + 1 < lines.size() ? Inks.TEXT : Inks.QUIET);
        }
        sketch(mark, new Point(SKETCH_LEFT + SKETCH_WIDTH / 2, level));
    }

    private void sketch(BarMark mark, Point centre) {
        if (mark.kind() == BarMark.Kind.BAR) {
            sheet.stroke(fitted(mark.placed().get(0).path(), centre), Inks.TENSION, 1.5);
        } else if (mark.legs().size() > 1) {
            List<Point> link = Sheet.box(centre, new Point(1, 0), 0.7 * SKETCH_WIDTH, 0.8 * SKETCH_HEIGHT);
            sheet.stroke(Sheet.path(link, true), Inks.STIRRUP, 1.3);
            for (Point root :
                    List.of(link.get(0).plus(new Point(4, 0)), link.get(0).plus(new Point(0, 4)))) {
                sheet.stroke(Sheet.line(root, root.plus(new Point(7, 7))), Inks.STIRRUP, 1.3);
            }
        } else {
            Point half = new Point(SKETCH_WIDTH / 2, 0);
            Color ink = mark.kind() == BarMark.Kind.MESH ? Inks.GUIDE : Inks.STIRRUP;
            sheet.stroke(Sheet.line(centre.minus(half), centre.plus(half)), ink, 1.1);
        }
    }

    /** With its longest leg level, and as large as fits. */
    private static Shape fitted(List<Point> path, Point centre) {
        Segment leg = ScheduleTable.longestLeg(path);
        List<Point> level = path.stream()
                .map(point -> point.minus(leg.from()))
                .map(point ->
                        new Point(leg.direction().dot(point), -leg.direction().cross(point)))
                .toList();
        Rectangle2D box = Sheet.path(level, false).getBounds2D();
        double scale = Math.min(SKETCH_WIDTH / box.getWidth(), SKETCH_HEIGHT / box.getHeight());
        Point middle = new Point(box.getCenterX(), box.getCenterY());
        return Sheet.path(
                level.stream()
                        .map(point -> centre.plus(point.minus(middle).times(scale)))
                        .toList(),
                false);
    }

    private void numbers(double level, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            Point start = new Point(EDGES[column] - Lettering.SMALL.width(texts[column]), level);
            sheet.text(texts[column], start, Lettering.SMALL, Inks.TEXT);
        }
    }

    private void rule(double level, Color ink) {
        sheet.stroke(Sheet.line(new Point(0, level), new Point(WIDTH, level)), ink, 1);
    }

    private static String mass(double kilograms) {
        return String.format(Locale.ROOT, "%.1f", DisplayUnits.current().value(kilograms, "kg"));
    }
}

package stt.bench.internal.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.MarkShapes;
import stt.common.Numbers;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.reinforcement.Cage;

/** The bending schedule of a drawing: a row for each mark, with a sketch of its shape and its outside dimensions. */
final class ScheduleView {
    /** A longer schedule is shared among several tables. */
    private static final int ROWS = 16;

    private static final int MOST_ROWS = 6 * ROWS;
    private static final double ROW = 60;

    /** The right edges of the mark, number, size, shape code, length and mass. */
    private static final double[] EDGES = {30, 62, 100, 142, 650, 716};

    private static final double SKETCH = 228;
    private static final double WORDS = 312;
    private static final double WORDS_WIDTH = 290;

    private final View view;
    private final BarSchedule schedule;
    private final DisplayUnits units = DisplayUnits.current();

    private ScheduleView(BarSchedule schedule, double scale) {
        this.schedule = schedule;
        this.view = new View(scale);
    }

    /** One table or several, lettered as a view of some scale is. */
    static List<View> of(BarSchedule schedule, double scale) {
        int shown = Math.min(MOST_ROWS, schedule.marks().size());
        int tables = Math.max(1, (shown + ROWS - 1) / ROWS);
        return IntStream.range(0, tables)
                .mapToObj(table -> new ScheduleView(schedule, scale)
                        .draw(table * shown / tables, (table + 1) * shown / tables, shown))
                .toList();
    }

    private View draw(int first, int end, int shown) {
        view.title(first == 0 ? "Bar schedule" : "Bar schedule, continued", new Point(0, 36), 0);
        numbers(
                12,
                "Mark",
                "No.",
                units.isUs() ? "Size" : "Ø",
                "Code",
                "Length, " + units.unit("mm"),
                "Mass, " + units.unit("kg"));
        view.text(Pen.TEXT, "Shape", new Point(SKETCH, 12), 0.5);
        view.text(Pen.TEXT, "Outside dimensions, " + units.unit("mm"), new Point(WORDS, 12), 0);
        rule(Pen.TEXT, 0);
        for (int row = first; row < end; row++) {
            row(schedule.marks().get(row), -ROW * (row - first + 0.5));
            rule(row + 1 == end ? Pen.TEXT : Pen.RULE, -ROW * (row - first + 1));
        }
        double foot = -ROW * (end - first) - 12;
        if (end == shown) {
            numbers(foot, "", "", "", "", "Total", mass(schedule.totalSteel()));
            if (shown < schedule.marks().size()) {
                view.text(
                        Pen.WARNING,
                        "and " + (schedule.marks().size() - shown) + " more marks in schedule.csv",
                        new Point(0, foot),
                        0);
            }
        }
        return view;
    }

    private void row(BarMark mark, double level) {
        List<Cage.Bar> bars = schedule.bars(mark);
        MarkShapes shapes = MarkShapes.of(bars);
        numbers(
                level,
                bars.get(0).mark(),
                Long.toString(mark.number()),
                units.isUs() ? units.bar(mark.diameter()) : Numbers.brief(mark.diameter()),
                shapes.code(),
                shapes.lengths(),
                mass(mark.mass()));
        ShapeSketch.draw(view, Pen.of(bars.get(0)), shapes.commonest(), new Point(SKETCH, level));
        List<String> lines = Stream.of(shapes.dimensions(), bending(shapes), mark.shape())
                .flatMap(text -> Notes.wrapped(text, WORDS_WIDTH).stream())
                .toList();
        double pitch = Math.min(View.LINE, (ROW - 4) / lines.size());
        for (int line = 0; line < lines.size(); line++) {
            view.text(
                    Pen.TEXT, lines.get(line), new Point(WORDS, level - pitch * (line - (lines.size() - 1) / 2.0)), 0);
        }
    }

    /** The mandrels, and the angles unless they are all right angles. */
    private static String bending(MarkShapes shapes) {
        List<Long> angles = shapes.commonest().bends().stream()
                .map(bend -> Math.round(Math.abs(bend)))
                .toList();
        String bends = angles.stream().allMatch(angle -> angle == 90)
                ? ""
                : "; bends " + angles.stream().map(angle -> angle + "°").collect(Collectors.joining(" "));
        return shapes.mandrels().isEmpty() ? "" : "mandrel " + shapes.mandrels() + bends;
    }

    private void numbers(double level, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            view.text(Pen.TEXT, texts[column], new Point(EDGES[column], level), 1);
        }
    }

    private void rule(Pen pen, double level) {
        view.line(pen, 1, new Point(0, level), new Point(EDGES[EDGES.length - 1], level));
    }

    private String mass(double kilograms) {
        return String.format(Locale.ROOT, "%.1f", units.value(kilograms, "kg"));
    }
}

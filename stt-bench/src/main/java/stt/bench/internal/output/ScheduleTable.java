package stt.bench.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.bars.BarShape;

/** A bar schedule as tables, in the reader's units. */
public final class ScheduleTable {
    /** A bending schedule always has columns for these dimensions, and has more if a bar needs them. */
    private static final List<String> USUAL_LETTERS = List.of("A", "B", "C", "D", "E", "F");

    private ScheduleTable() {}

    /** A row for each mark. */
    public static Table of(BarSchedule schedule) {
        DisplayUnits units = DisplayUnits.current();
        List<String> headers = Stream.of(
                        "mark",
                        "number",
                        size(),
                        "shape",
                        "length (mm)",
                        "mass (kg)",
                        "spacing (mm)",
                        "legs (mm)",
                        "bends (deg)",
                        "members",
                        "shape code",
                        "outside dimensions (mm)",
                        "mandrels (mm)")
                .map(units::header)
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (BarMark mark : schedule.marks()) {
            MarkShapes shapes = MarkShapes.of(schedule.bars(mark));
            rows.add(List.of(
                    schedule.bars(mark).get(0).mark(),
                    mark.number(),
                    size(mark),
                    mark.shape(),
                    rounded(mark.length()),
                    units.value(mark.mass(), "kg"),
                    mark.spacing() > 0 ? (Object) rounded(mark.spacing()) : "",
                    mark.legs().stream().map(ScheduleTable::length).collect(Collectors.joining(" + ")),
                    bends(mark.bends()),
                    String.join(" ", mark.members()),
                    shapes.code(),
                    shapes.dimensions(),
                    shapes.mandrels()));
        }
        return new Table(headers, rows);
    }

    /** The same for a page, without the legs from corner to corner, which a reader would take for what to bend. */
    public static Table forReading(BarSchedule schedule) {
        return of(schedule).columns(0, 1, 2, 6, 10, 11, 12, 4, 5, 3, 9);
    }

    /** What a bending shop works from: a row for each different bar. A mark that is cut to suit has several. */
    public static Table bending(BarSchedule schedule) {
        DisplayUnits units = DisplayUnits.current();
        SortedSet<String> letters =
                new TreeSet<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        letters.addAll(USUAL_LETTERS);
        schedule.cage().bars().stream()
                .filter(bar -> !bar.existing())
                .forEach(bar -> letters.addAll(BarShape.of(bar).dimensions().keySet()));
        List<List<Object>> rows = new ArrayList<>();
        for (BarMark mark : schedule.marks()) {
            List<MarkShapes.Cut> cuts = MarkShapes.of(schedule.bars(mark)).cuts();
            for (int index = 0; index < cuts.size(); index++) {
                MarkShapes.Cut cut = cuts.get(index);
                BarShape shape = cut.shape();
                List<Object> row = new ArrayList<>(List.of(
                        schedule.bars(mark).get(0).mark(),
                        index + 1,
                        cut.number(),
                        size(mark),
                        rounded(shape.length()),
                        shape.code()));
                letters.forEach(
                        letter -> row.add(Optional.ofNullable(shape.dimensions().get(letter))
                                .<Object>map(ScheduleTable::rounded)
                                .orElse("")));
                row.addAll(List.of(
                        bends(shape.bends()),
                        shape.mandrels().stream().map(ScheduleTable::length).collect(Collectors.joining(" ")),
                        shape.words(),
                        units.value(mark.mass() * cut.totalLength() / (mark.number() * mark.length()), "kg")));
                rows.add(row);
            }
        }
        Stream<String> headers = Stream.of(
                        Stream.of("mark", "cut", "number", size(), "length (mm)", "shape code"),
                        letters.stream().map(letter -> letter + " (mm)"),
                        Stream.of("bends (deg)", "mandrels (mm)", "shape", "mass (kg)"))
                .flatMap(some -> some);
        return new Table(headers.map(units::header).toList(), rows);
    }

    /** A length in mm as a schedule gives it: to a millimetre, or to a tenth of an inch. */
    public static String length(double length) {
        return Numbers.decimals(
                DisplayUnits.current().value(length, "mm"),
                DisplayUnits.current().isUs() ? 1 : 0);
    }

    private static double rounded(double length) {
        return Double.parseDouble(length(length));
    }

    private static String bends(List<Double> bends) {
        return bends.stream().map(bend -> Numbers.decimals(bend, 1)).collect(Collectors.joining(" "));
    }

    private static String size() {
        return DisplayUnits.current().isUs() ? "size" : "diameter (mm)";
    }

    private static Object size(BarMark mark) {
        return DisplayUnits.current().isUs() ? DisplayUnits.current().bar(mark.diameter()) : (Object) mark.diameter();
    }
}

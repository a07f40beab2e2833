package stt.bench.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.Reinforcement;

/** A bar schedule in words and numbers, the same in every table and drawing. */
public final class ScheduleTable {
    private ScheduleTable() {}

    /** A row for each mark, in the reader's units. */
    public static Table of(BarSchedule schedule) {
        DisplayUnits units = DisplayUnits.current();
        return new Table(
                List.of(
                        "mark",
                        "number",
                        units.isUs() ? "size" : "diameter (mm)",
                        "shape",
                        units.header("length (mm)"),
                        units.header("mass (kg)"),
                        units.header("spacing (mm)"),
                        units.header("legs (mm)"),
                        "bends (deg)",
                        "members"),
                schedule.marks().stream()
                        .map(mark -> List.<Object>of(
                                mark.mark(),
                                mark.number(),
                                units.isUs() ? units.bar(mark.diameter()) : (Object) mark.diameter(),
                                mark.shape(),
                                Double.parseDouble(length(mark.length())),
                                units.value(mark.mass(), "kg"),
                                mark.spacing() > 0
                                        ? (Object) (Math.rint(100 * units.value(mark.spacing(), "mm")) / 100)
                                        : "",
                                legs(mark),
                                mark.bends().stream().map(Numbers::brief).collect(Collectors.joining(" ")),
                                String.join(" ", mark.members())))
                        .toList());
    }

    /** Such as {@code 120 + 1850 + 120}. */
    public static String legs(BarMark mark) {
        return mark.legs().stream().map(ScheduleTable::length).collect(Collectors.joining(" + "));
    }

    /** A length in mm as a schedule gives it: to a millimetre, or to a tenth of an inch. */
    public static String length(double length) {
        return Numbers.decimals(
                DisplayUnits.current().value(length, "mm"),
                DisplayUnits.current().isUs() ? 1 : 0);
    }

    /** What a drawing writes on a mark: at each place for bars, and once for stirrups or a mesh. */
    public static List<Callout> callouts(BarMark mark) {
        String size = "Ø" + Numbers.brief(mark.diameter());
        List<Reinforcement.Bar> placed = mark.placed();
        if (mark.kind() == BarMark.Kind.BAR) {
            return placed.stream()
                    .map(bar -> new Callout(
                            bar,
                            Math.round(bar.area() / (Math.PI / 4 * mark.diameter() * mark.diameter())) + " " + size))
                    .toList();
        }
        String spaced = size + (mark.spacing() > 0 ? "/" + Numbers.brief(mark.spacing()) : "");
        String text = mark.kind() == BarMark.Kind.MESH ? spaced + " each face" : mark.number() + " " + spaced;
        return placed.isEmpty() ? List.of() : List.of(new Callout(placed.get(placed.size() / 2), text));
    }

    /** A text, and the bars that it stands by. */
    public record Callout(Reinforcement.Bar bar, String text) {
        /** The longest straight part of the bars. */
        public Segment leg() {
            return longestLeg(bar.path());
        }
    }

    /** The longest straight part of a path. */
    public static Segment longestLeg(List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToObj(point -> new Segment(path.get(point - 1), path.get(point)))
                .max(Comparator.comparingDouble(Segment::length))
                .orElseThrow();
    }
}

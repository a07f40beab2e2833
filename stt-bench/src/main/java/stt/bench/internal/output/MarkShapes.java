package stt.bench.internal.output;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.common.bars.BarShape;
import stt.common.reinforcement.Cage;

/**
 * The shapes of the bars of one mark, in the reader's units. There is one, unless the bars are cut to suit.
 *
 * @param cuts each different bar, the longest first
 */
public record MarkShapes(List<Cut> cuts) {
    /** Measures the bars of a mark. Those that are alike to a millimetre and a degree share a cut. */
    public static MarkShapes of(List<Cage.Bar> bars) {
        return new MarkShapes(bars.stream()
                .map(BarShape::of)
                .collect(Collectors.groupingBy(MarkShapes::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new Cut(
                        alike.get(0),
                        alike.size(),
                        alike.stream().mapToDouble(BarShape::length).sum()))
                .sorted(Comparator.comparingDouble(cut -> -cut.shape().length()))
                .toList());
    }

    public BarShape commonest() {
        return Collections.max(cuts, Comparator.comparingInt(Cut::number)).shape();
    }

    /** The shape code, or several. */
    public String code() {
        return cuts.stream().map(cut -> cut.shape().code()).distinct().sorted().collect(Collectors.joining(" "));
    }

    /** Such as {@code A 120, B 430 to 1850, C 120}, for the bars that have the commonest shape code. */
    public String dimensions() {
        BarShape commonest = commonest();
        List<BarShape> alike = cuts.stream()
                .map(Cut::shape)
                .filter(shape ->
                        shape.code().equals(commonest.code()) && shape.letters().equals(commonest.letters()))
                .toList();
        return commonest.dimensions().keySet().stream()
                        .map(letter -> letter + " "
                                + range(alike.stream()
                                        .mapToDouble(shape -> shape.dimensions().getOrDefault(letter, 0.0))))
                        .collect(Collectors.joining(", "))
                + (alike.size() < cuts.size() ? ", and other shapes" : "");
    }

    /** One diameter if every bend has it, and else that of each bend in turn. */
    public String mandrels() {
        List<String> each = commonest().mandrels().stream()
                .filter(mandrel -> mandrel > 0)
                .map(ScheduleTable::length)
                .toList();
        return each.stream().distinct().count() == 1 ? each.get(0) : String.join(", ", each);
    }

    /** The length to cut, or its range. */
    public String lengths() {
        return range(cuts.stream().mapToDouble(cut -> cut.shape().length()));
    }

    private static String range(DoubleStream lengths) {
        DoubleSummaryStatistics all = lengths.summaryStatistics();
        return Stream.of(all.getMin(), all.getMax())
                .map(ScheduleTable::length)
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private static List<Object> key(BarShape shape) {
        return List.of(
                shape.code(),
                shape.words(),
                Stream.of(shape.dimensions().values(), shape.bends(), shape.mandrels())
                        .flatMap(Collection::stream)
                        .map(Math::round)
                        .toList());
    }

    /** Bars that are cut and bent alike, and their length together in mm. */
    public record Cut(BarShape shape, int number, double totalLength) {}
}

package stt.bench.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Charts;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.study.StudyResults.Row;
import stt.common.generator.Evidence;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * The runs of one problem as they are charted against one axis: a curve for each generator and each combination of the
 * other axes. Nothing is averaged. If the curves are too many to tell apart, other axes are held at their middle values.
 */
final class ChartedRuns {
    private static final int MOST_CURVES = 9;
    private static final int MOST_BARS = 36;

    /** An axis is logarithmic if its largest value is this many times its smallest, and its steps grow. */
    private static final double WIDE_RANGE = 50;

    private final Optional<SweptParameter> axis;
    private final List<SweptParameter> held = new ArrayList<>();
    private List<Row> rows;

    /** Without an axis, the generators are compared by bars. */
    ChartedRuns(List<Row> problem, Optional<SweptParameter> axis, List<SweptParameter> all) {
        this.axis = axis;
        this.rows = problem.stream()
                .filter(row -> axis.map(row.run().point()::containsKey).orElse(true))
                .toList();
        List<SweptParameter> others = all.stream()
                .filter(other -> !axis.equals(Optional.of(other))
                        && rows.stream().anyMatch(row -> row.run().point().containsKey(other)))
                .sorted(Comparator.comparingInt(other -> -other.values().size()))
                .toList();
        for (SweptParameter other : others) {
            if (other.values().size() == 1 || (isCurved() ? curves().size() > MOST_CURVES : rows.size() > MOST_BARS)) {
                held.add(other);
                rows = rows.stream()
                        .filter(row -> row.run()
                                .point()
                                .getOrDefault(other, middle(other))
                                .equals(middle(other)))
                        .toList();
            }
        }
    }

    boolean shows(Measure measure) {
        return rows.stream().anyMatch(row -> value(row, measure).isPresent());
    }

    /** What it is a chart of, fit to be part of a file's name. */
    String name() {
        return rows.get(0).run().problemName()
                + axis.map(along -> "-" + along.name()).orElse("");
    }

    Figure chart(Measure measure) {
        String problem = rows.get(0).run().problemName() + (fixed().isEmpty() ? "" : " at " + fixed());
        String heading = measure.heading();
        if (!isCurved()) {
            List<Charts.Bar> bars = new ArrayList<>();
            rows.stream().limit(MOST_BARS).forEach(row -> value(row, measure)
                    .ifPresent(value -> bars.add(new Charts.Bar(
                            barLabel(row),
                            value.doubleValue(),
                            row.spread(measure).getMin(),
                            row.spread(measure).getMax(),
                            !row.result().passes(measure)))));
            return Charts.bars(
                    problem + ": " + heading
                            + axis.map(along -> " by " + along.heading()).orElse(""),
                    bars);
        }
        SweptParameter along = axis.orElseThrow();
        List<Evidence.Curve> curves = new ArrayList<>();
        curves().forEach((label, members) -> {
            if (members.stream().anyMatch(row -> value(row, measure).isPresent())) {
                curves.add(new Evidence.Curve(
                        label,
                        members.stream()
                                .map(row -> point(row, along, measure))
                                .sorted(Comparator.comparingDouble(Point::x))
                                .toList()));
            }
        });
        String title = problem + (curves.size() == 1 ? ", " + curves.get(0).label() : "");
        List<Point> failing = rows.stream()
                .filter(row -> value(row, measure).isPresent() && !row.result().passes(measure))
                .map(row -> point(row, along, measure))
                .toList();
        return Charts.lines(
                new Evidence.Chart("chart", title, along.heading(), heading, false, curves),
                isWide(along),
                failing,
                rows.stream()
                        .filter(row -> value(row, measure).isPresent()
                                && !row.variations().isEmpty())
                        .map(row -> {
                            double x = point(row, along, measure).x();
                            return new Segment(
                                    new Point(x, row.spread(measure).getMin()),
                                    new Point(x, row.spread(measure).getMax()));
                        })
                        .toList());
    }

    private static Point point(Row row, SweptParameter along, Measure measure) {
        return new Point(
                number(row.run().point().getOrDefault(along, 0)),
                number(value(row, measure).orElse(Double.NaN)));
    }

    /** The values at which other axes are held. They stand in the title, so that an exported chart states them. */
    private String fixed() {
        return held.stream()
                .map(other -> (other.name() + " = " + SweptParameter.text(middle(other)) + " "
                                + Table.unit(other.heading()))
                        .strip())
                .collect(Collectors.joining(", "));
    }

    /** What the chart leaves out. */
    String caption() {
        long failed = rows.stream().filter(row -> !row.isOk()).count();
        return Stream.of(
                        failed == 0 ? "" : failed + " of these " + rows.size() + " runs failed, and are not shown.",
                        isCurved() || rows.size() <= MOST_BARS ? "" : "The first " + MOST_BARS + " runs only.")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private boolean isCurved() {
        return axis.filter(along -> along.isNumeric() && along.values().size() > 1)
                .isPresent();
    }

    private Map<String, List<Row>> curves() {
        return rows.stream().collect(Collectors.groupingBy(this::curveLabel, LinkedHashMap::new, Collectors.toList()));
    }

    private String curveLabel(Row row) {
        Stream<String> others = row.run().point().keySet().stream()
                .filter(other -> !axis.equals(Optional.of(other)) && !held.contains(other))
                .map(row.run()::label);
        return Stream.concat(Stream.of(row.run().generatorName()), others).collect(Collectors.joining(", "));
    }

    private String barLabel(Row row) {
        return axis.map(along -> SweptParameter.text(row.run().point().getOrDefault(along, "")) + ": ")
                        .orElse("")
                + curveLabel(row);
    }

    /** The time of a failed run is not that of a result, and an infinite utilisation has no place on an axis. */
    private static Optional<Number> value(Row row, Measure measure) {
        return row.result().value(measure).filter(value -> row.isOk() && Double.isFinite(value.doubleValue()));
    }

    private static Object middle(SweptParameter axis) {
        return axis.values().get((axis.values().size() - 1) / 2);
    }

    private static boolean isWide(SweptParameter axis) {
        double[] values =
                axis.values().stream().mapToDouble(ChartedRuns::number).sorted().toArray();
        int last = values.length - 1;
        return values[0] > 0
                && values[last] >= WIDE_RANGE * values[0]
                && values[last] - values[last - 1] > 2 * (values[1] - values[0]);
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}

package stt.bench.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** The positions from which a fixer places the new bars. With its shape, they fix each main bar and each row of links. */
final class SettingOut {
    /** The most on one side. A cage that needs more is set out from its file. */
    private static final int MOST = 60;

    private SettingOut() {}

    /** Along x or y, in mm: both ends of a main bar's longest leg, and the axis of each link that starts or ends a row. */
    static DoubleStream along(Point direction, List<BarRow> rows) {
        double[] positions = rows.stream()
                .filter(row -> !row.bars().get(0).existing())
                .flatMap(row -> points(row, direction))
                .mapToDouble(direction::dot)
                .distinct()
                .toArray();
        return positions.length > MOST ? DoubleStream.empty() : Arrays.stream(positions);
    }

    private static Stream<Point> points(BarRow row, Point direction) {
        List<Segment> lines = row.lines();
        Stream<Segment> placed =
                switch (row.bars().get(0).role()) {
                    case MAIN -> lines.stream();
                    case STIRRUP ->
                        (RowWords.isEven(row) ? Stream.of(lines.get(0), lines.get(lines.size() - 1)) : lines.stream())
                                .filter(line ->
                                        Math.abs(direction.dot(line.to().minus(line.from()))) < 0.99 * line.length());
                    case MESH -> Stream.empty();
                };
        return placed.flatMap(line -> Stream.of(line.from(), line.to()));
    }
}

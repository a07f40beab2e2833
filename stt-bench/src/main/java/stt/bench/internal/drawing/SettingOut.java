package stt.bench.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/** The positions from which a fixer places the new bars. With its shape, they fix each main bar and each row of links. */
final class SettingOut {
    /** The most on one side. A cage that needs more is set out from its file. */
    private static final int MOST = 60;

    /** In diameters beyond the cover, which leaves room for a mesh outside the link. */
    private static final double AT_A_FACE = 2;

    private SettingOut() {}

    /** Along x or y, in mm: both ends of a main bar's longest leg, and the axis of each link that starts or ends a row. */
    static DoubleStream along(Point direction, List<BarRow> rows, Problem problem) {
        double[] positions = rows.stream()
                .filter(row -> !row.bars().get(0).existing())
                .flatMap(row -> Stream.concat(points(row, direction), innerEnds(row, problem)))
                .mapToDouble(direction::dot)
                .distinct()
                .toArray();
        return positions.length > MOST ? DoubleStream.empty() : Arrays.stream(positions);
    }

    /** A link that reaches a face is placed by its cover. One that stops short of it needs a dimension there. */
    private static Stream<Point> innerEnds(BarRow row, Problem problem) {
        Cage.Bar bar = row.bars().get(0);
        return Stream.of(row.lines().get(0), row.lines().get(row.lines().size() - 1))
                .filter(line -> bar.role() == Cage.Role.STIRRUP)
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .filter(end ->
                        problem.region().nearestFace(end).distance(end) > problem.cover() + AT_A_FACE * bar.diameter());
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

package stt.common.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import stt.common.Numbers;
import stt.common.codes.Design;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

/** The marks of a row of closed links. An odd leg is a cross-tie with a hook at each end. */
final class LinkMarks {
    /** Each of a link's two closing hooks, in diameters: 10 straight, as EN 1992-1-1, Figure 8.5 has it. */
    private static final double CLOSING_HOOK = 10;

    private LinkMarks() {}

    /** A mark, not yet numbered, for the closed links and one for the cross-ties. */
    static List<BarMark> of(Design.Links row, List<String> members, EndShapes shapes) {
        List<BarMark> marks = new ArrayList<>();
        if (row.legs() > 1) {
            marks.add(mark(row, members, shapes, row.legs() / 2, true));
        }
        if (row.legs() % 2 == 1) {
            marks.add(mark(row, members, shapes, 1, false));
        }
        return marks;
    }

    /** Links that differ in height share a mark, as on a drawing, whose lengths are their mean. */
    private static BarMark mark(Design.Links row, List<String> members, EndShapes shapes, int abreast, boolean closed) {
        double diameter = row.diameter();
        List<Segment> lines = row.lines();
        DoubleSummaryStatistics heights =
                lines.stream().mapToDouble(line -> BentAxis.cut(line.length())).summaryStatistics();
        double height = heights.getAverage();
        double width = BentAxis.cut(
                Math.max(0, lines.stream().mapToDouble(shapes::width).min().orElseThrow() + diameter));
        List<Double> sides = closed ? List.of(height, width, height, width) : List.of(height);
        String varying = heights.getMin() == heights.getMax()
                ? ""
                : ", " + Numbers.decimals(heights.getMin(), 0) + " to " + Numbers.decimals(heights.getMax(), 0)
                        + " mm long";
        double area = abreast * (closed ? 2 : 1) * Bars.areaOf(diameter);
        return new BarMark(
                0,
                BarMark.Kind.STIRRUP,
                (long) abreast * lines.size(),
                diameter,
                (closed ? "closed stirrup" : "cross-tie, hook at both ends") + varying,
                sides,
                Collections.nCopies(sides.size() - 1, 90.0),
                sides.stream().mapToDouble(Double::doubleValue).sum() + BentAxis.cut(2 * CLOSING_HOOK * diameter),
                lines.size() > 1 ? Math.rint(row.spacing()) : 0,
                members,
                lines.stream()
                        .map(line -> new Reinforcement.Bar(
                                List.of(line.from(), line.to()),
                                area,
                                diameter,
                                end(line.from(), shapes),
                                end(line.to(), shapes)))
                        .toList());
    }

    private static BarEnd end(Point at, EndShapes shapes) {
        return shapes.isOnCut(at) ? BarEnd.CONTINUED : BarEnd.HOOKED;
    }
}

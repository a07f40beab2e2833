package stt.bench.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import stt.common.geometry.Point;

/**
 * A critical-difference diagram, after Demšar (2006): each method at its mean rank on an axis, and a bar across each run of
 * methods that the tests cannot tell apart.
 */
public final class RankDiagram {
    private static final double AXIS = 290;
    private static final double OVERHANG = 12;
    private static final double BAR_PITCH = 8;
    private static final double LINE = 17;

    private RankDiagram() {}

    /**
     * Draws it.
     *
     * @param meanRanks by the methods' names, from the best to the worst
     * @param groups the names in each run, in that order
     */
    public static Figure of(String title, Map<String, Double> meanRanks, List<List<String>> groups) {
        int methods = meanRanks.size();
        DoubleUnaryOperator place = rank -> AXIS * (rank - 1) / Math.max(1, methods - 1);
        ToDoubleFunction<String> placeOf = name -> place.applyAsDouble(Objects.requireNonNull(meanRanks.get(name)));
        Sheet sheet = new Sheet();
        sheet.stroke(Sheet.line(Point.ZERO, new Point(AXIS, 0)), Inks.TEXT, 1);
        for (int rank = 1; rank <= methods; rank++) {
            double x = place.applyAsDouble(rank);
            sheet.stroke(Sheet.line(new Point(x, 0), new Point(x, -5)), Inks.TEXT, 1);
            sheet.text(Integer.toString(rank), new Point(x, -14), new Point(1, 0), Lettering.SMALL, Inks.TEXT);
        }
        sheet.text("Mean rank (1 is best)", new Point(AXIS / 2, -31), new Point(1, 0), Lettering.BODY, Inks.TEXT);
        List<String> names = List.copyOf(meanRanks.keySet());
        double room = names.stream()
                        .mapToDouble(name -> Lettering.BODY.width(name + " (0.00)"))
                        .max()
                        .orElse(0)
                + OVERHANG
                + 4;
        sheet.reserve(new Rectangle2D.Double(-room, 0, AXIS + 2 * room, 1));
        sheet.text(title, new Point(-room, -54), Lettering.TITLE, Inks.TEXT);
        for (int index = 0; index < methods; index++) {
            boolean left = 2 * index < methods;
            String name = names.get(index);
            double x = placeOf.applyAsDouble(name);
            Point end = new Point(
                    left ? -OVERHANG : AXIS + OVERHANG,
                    22 + BAR_PITCH * groups.size() + LINE * (left ? index : methods - 1 - index));
            sheet.stroke(Sheet.path(List.of(new Point(x, 0), new Point(x, end.y()), end), false), Inks.QUIET, 1);
            String label = name + " (" + String.format(Locale.ROOT, "%.2f", meanRanks.get(name)) + ")";
            sheet.text(
                    label,
                    end.plus(new Point(left ? -4 - Lettering.BODY.width(label) : 4, 0)),
                    Lettering.BODY,
                    Inks.TEXT);
        }
        for (int bar = 0; bar < groups.size(); bar++) {
            DoubleSummaryStatistics span =
                    groups.get(bar).stream().mapToDouble(placeOf).summaryStatistics();
            double y = 11 + BAR_PITCH * bar;
            sheet.stroke(
                    Sheet.line(new Point(span.getMin() - 4, y), new Point(span.getMax() + 4, y)), Inks.COMPRESSION, 4);
        }
        return sheet.figure(title, 12);
    }
}

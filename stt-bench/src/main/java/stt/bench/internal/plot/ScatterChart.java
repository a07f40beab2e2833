package stt.bench.internal.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import stt.common.generator.Evidence.Curve;
import stt.common.geometry.Point;

/** Charts of unjoined points: measurements against predictions, and methods by two measures. */
public final class ScatterChart {
    private static final List<Shape> MARKERS = List.of(
            Sheet.disc(Point.ZERO, 2.3),
            new Rectangle2D.Double(-2.2, -2.2, 4.4, 4.4),
            Sheet.path(List.of(new Point(0, -3), new Point(2.8, 2), new Point(-2.8, 2)), true));

    /** A logarithmic axis runs on by this factor beyond the points. */
    private static final double MARGIN = 1.3;

    private ScatterChart() {}

    /** On equal logarithmic axes, with the diagonal. The points must be above zero. */
    public static Figure parity(String title, String xLabel, String yLabel, List<Curve> groups) {
        DoubleSummaryStatistics range = groups.stream()
                .flatMap(group -> group.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .summaryStatistics();
        double low = range.getMin() / MARGIN;
        double high = range.getMax() * MARGIN;
        XYPlot plot = plot(xLabel, yLabel, true, groups);
        plot.getDomainAxis().setRange(low, high);
        plot.getRangeAxis().setRange(low, high);
        plot.addAnnotation(new XYLineAnnotation(low, low, high, high, new BasicStroke(1), Inks.TEXT));
        return Charts.figure(title, plot, true, 440, 400);
    }

    /** With a level line at 1. */
    public static Figure ratios(String title, String xLabel, String yLabel, List<Curve> groups) {
        XYPlot plot = plot(xLabel, yLabel, false, groups);
        plot.getRangeAxis().setRange(0, Math.max(2, plot.getRangeAxis().getUpperBound()));
        plot.addRangeMarker(new ValueMarker(1, Inks.TEXT, new BasicStroke(1)));
        return Charts.figure(title, plot, true, 440, 400);
    }

    /** Named points, of which less is better on both axes, and a line through those that no other betters in both. */
    public static Figure pareto(String title, String xLabel, String yLabel, Map<String, Point> points) {
        List<Curve> groups = points.entrySet().stream()
                .map(point -> new Curve(point.getKey(), List.of(point.getValue())))
                .toList();
        XYPlot plot = plot(xLabel, yLabel, false, groups);
        Shape[] markers = DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE;
        for (int index = 0; index < groups.size(); index++) {
            plot.getRenderer()
                    .setSeriesShape(
                            index,
                            AffineTransform.getScaleInstance(1.7, 1.7)
                                    .createTransformedShape(markers[index % markers.length]));
            plot.getRenderer().setSeriesPaint(index, Charts.colour(index));
        }
        List<Point> front = new ArrayList<>();
        for (Point point : points.values().stream()
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList()) {
            Point last = front.isEmpty() ? point : front.get(front.size() - 1);
            if (front.isEmpty() || point.y() < last.y()) {
                plot.addAnnotation(
                        new XYLineAnnotation(last.x(), last.y(), point.x(), point.y(), new BasicStroke(1), Inks.GUIDE));
                front.add(point);
            }
        }
        return Charts.figure(title, plot, true, 620, 420);
    }

    private static XYPlot plot(String xLabel, String yLabel, boolean logarithmic, List<Curve> groups) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        for (Curve group : groups) {
            int index = data.getSeriesCount();
            XYSeries series = new XYSeries(group.label(), false);
            group.points().forEach(point -> series.add(point.x(), point.y(), false));
            data.addSeries(series);
            renderer.setSeriesShape(index, MARKERS.get(index % MARKERS.size()));
            renderer.setSeriesPaint(index, Inks.faded(Charts.colour(index), 0.6));
            renderer.setSeriesVisibleInLegend(index, !group.points().isEmpty());
        }
        XYPlot plot = new XYPlot(
                data, Charts.axis(xLabel, logarithmic, false), Charts.axis(yLabel, logarithmic, false), renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Inks.RULE);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        return plot;
    }
}

package stt.bench.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.CategoryLineAnnotation;
import org.jfree.chart.annotations.CategoryTextAnnotation;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Table;
import stt.common.generator.Evidence;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** Line and bar charts, by JFreeChart, in the style of the drawings. */
public final class Charts {
    /** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private static final float[][] DASHES = {{1, 0}, {7, 3}, {2, 2}, {8, 3, 2, 3}};

    /** A curve of more points is drawn without markers. */
    private static final int MOST_MARKERS = 30;

    /** In page units. */
    private static final double LONGEST_BAR = 130;

    private Charts() {}

    /** Curves in the order of their points. Those that the axes cannot show, such as 0 on a logarithmic one, are gaps. */
    public static Figure lines(Evidence.Chart chart) {
        return lines(chart, false);
    }

    /** The same, with the x axis logarithmic if asked. */
    public static Figure lines(Evidence.Chart chart, boolean logarithmicX) {
        return lines(chart, logarithmicX, List.of(), List.of());
    }

    /** Curves without markers, whose points are the corners of steps. The axes have no units to convert. */
    public static Figure steps(Evidence.Chart chart, boolean logarithmicX) {
        return drawLines(chart, logarithmicX, List.of(), List.of(), 0);
    }

    /** The same with a red ring round each of some points, whose models fail their code, and a line along each spread. */
    public static Figure lines(Evidence.Chart chart, boolean logarithmicX, List<Point> failing, List<Segment> spreads) {
        DisplayUnits units = DisplayUnits.current();
        UnaryOperator<Point> converted = point -> new Point(
                units.value(point.x(), Table.unit(chart.xLabel())), units.value(point.y(), Table.unit(chart.yLabel())));
        List<Evidence.Curve> curves = chart.curves().stream()
                .map(curve -> new Evidence.Curve(
                        curve.label(), curve.points().stream().map(converted).toList()))
                .toList();
        return drawLines(
                new Evidence.Chart(
                        chart.name(),
                        chart.title(),
                        units.header(chart.xLabel()),
                        units.header(chart.yLabel()),
                        chart.logarithmicY(),
                        curves),
                logarithmicX,
                failing.stream().map(converted).toList(),
                spreads.stream()
                        .map(spread -> new Segment(converted.apply(spread.from()), converted.apply(spread.to())))
                        .toList(),
                MOST_MARKERS);
    }

    private static Figure drawLines(
            Evidence.Chart chart, boolean logarithmicX, List<Point> failing, List<Segment> spreads, int mostMarkers) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        renderer.setLegendItemLabelGenerator(
                (all, series) -> Lettering.printable(chart.curves().get(series).label()));
        for (Evidence.Curve curve : chart.curves()) {
            int index = data.getSeriesCount();
            XYSeries series = new XYSeries(index, false);
            for (Point point : curve.points()) {
                if (shows(point.x(), logarithmicX)) {
                    series.add(point.x(), shows(point.y(), chart.logarithmicY()) ? point.y() : Double.NaN, false);
                }
            }
            data.addSeries(series);
            style(renderer, index, curve.points().size() <= mostMarkers);
        }
        boolean whole = chart.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .allMatch(point -> point.x() == Math.rint(point.x()));
        XYPlot plot = new XYPlot(
                data,
                axis(chart.xLabel(), logarithmicX, whole),
                axis(chart.yLabel(), chart.logarithmicY(), false),
                renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Inks.RULE);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        addSpreads(plot, spreads);
        int curves = chart.curves().size();
        if (!failing.isEmpty()) {
            addRings(plot, failing);
            curves++;
        }
        return figure(chart.title(), plot, curves > 1, 560, 340 + (curves > 1 ? 9 * Math.min(curves, 60) : 0));
    }

    /** A level bar for each name, from zero, with its value written at its end. The title carries the unit. */
    public static Figure bars(String title, Map<String, ? extends Number> values) {
        List<Bar> bars = new ArrayList<>();
        values.forEach((name, value) -> bars.add(Bar.exact(name, value.doubleValue(), false)));
        return bars(title, bars);
    }

    /** The same with a line across each bar's spread. The bar of a model that fails is pale red, and says so. */
    public static Figure bars(String title, List<Bar> bars) {
        double factor = DisplayUnits.current().value(1, Table.unit(title));
        return drawBars(
                DisplayUnits.current().header(title),
                bars.stream()
                        .map(bar -> new Bar(
                                bar.name(), factor * bar.value(), factor * bar.low(), factor * bar.high(), bar.fails()))
                        .toList());
    }

    private static Figure drawBars(String title, List<Bar> bars) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        bars.forEach(bar -> data.addValue(bar.value(), title, bar.key()));
        BarRenderer renderer = new VerdictColours(data, bars);
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        CategoryAxis names = styled(new CategoryAxis());
        names.setMaximumCategoryLabelWidthRatio(1);
        names.setCategoryMargin(0.3);
        names.setTickMarksVisible(false);
        NumberAxis sizes = new NumberAxis();
        double labels = 1.08 * widest(bars, Bar::label) + 8;
        double highest = bars.stream().mapToDouble(Bar::high).reduce(0, Math::max);
        double lowest = bars.stream().mapToDouble(Bar::low).reduce(0, Math::min);
        double span = highest > lowest ? highest - lowest : 1;
        sizes.setRange(lowest, lowest + span * (1 + labels / LONGEST_BAR));
        sizes.setVisible(false);
        CategoryPlot plot = new CategoryPlot(data, names, sizes, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeGridlinesVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        bars.forEach(bar -> annotate(plot, bar, 4 * span / LONGEST_BAR));
        double width = Math.max(widest(bars, Bar::key) + LONGEST_BAR + labels + 36, Lettering.TITLE.width(title) + 30);
        return figure(title, plot, false, (int) Math.max(310, width), 46 + 28 * bars.size());
    }

    private static double widest(List<Bar> bars, Function<Bar, String> text) {
        return bars.stream().map(text).mapToDouble(Lettering.SMALL::width).reduce(0, Math::max);
    }

    private static void annotate(CategoryPlot plot, Bar bar, double gap) {
        if (bar.high() > bar.low()) {
            plot.addAnnotation(new CategoryLineAnnotation(
                    bar.key(), bar.low(), bar.key(), bar.high(), Inks.TEXT, new BasicStroke(2)));
        }
        CategoryTextAnnotation label =
                new CategoryTextAnnotation(bar.label(), bar.key(), Math.max(0, bar.high()) + gap);
        label.setFont(Lettering.SMALL.font());
        label.setPaint(bar.fails() ? Inks.FAILING : Inks.TEXT);
        label.setTextAnchor(TextAnchor.CENTER_LEFT);
        plot.addAnnotation(label);
    }

    private static void addRings(XYPlot plot, List<Point> failing) {
        XYSeries series = new XYSeries("fails its code", false);
        failing.forEach(point -> series.add(point.x(), point.y(), false));
        XYLineAndShapeRenderer rings = new XYLineAndShapeRenderer(false, true);
        rings.setSeriesShape(0, Sheet.disc(Point.ZERO, 6.5));
        rings.setSeriesShapesFilled(0, false);
        rings.setSeriesPaint(0, Inks.FAILING);
        plot.setDataset(1, new XYSeriesCollection(series));
        plot.setRenderer(1, rings);
    }

    private static void addSpreads(XYPlot plot, List<Segment> spreads) {
        XYSeries series = new XYSeries("spread", false);
        for (Segment spread : spreads) {
            series.add(spread.from().x(), spread.from().y(), false);
            series.add(spread.to().x(), spread.to().y(), false);
            series.add(spread.to().x(), Double.NaN, false);
        }
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setSeriesPaint(0, Inks.TEXT);
        lines.setSeriesVisibleInLegend(0, false);
        plot.setDataset(2, new XYSeriesCollection(series));
        plot.setRenderer(2, lines);
    }

    private static boolean shows(double value, boolean logarithmic) {
        return Double.isFinite(value) && (value > 0 || !logarithmic);
    }

    static Color colour(int series) {
        return new Color(SERIES[series % SERIES.length]);
    }

    private static void style(XYLineAndShapeRenderer renderer, int series, boolean marked) {
        Shape[] markers = DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE;
        float[] dashes = series % DASHES.length == 0 ? null : DASHES[series % DASHES.length];
        renderer.setSeriesPaint(series, colour(series));
        renderer.setSeriesStroke(
                series, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        renderer.setSeriesShape(series, markers[series % markers.length]);
        renderer.setSeriesShapesVisible(series, marked);
    }

    static ValueAxis axis(String label, boolean logarithmic, boolean whole) {
        if (logarithmic) {
            return styled(new DecadeAxis(Lettering.printable(label)));
        }
        NumberAxis axis = styled(new NumberAxis(Lettering.printable(label)));
        axis.setAutoRangeIncludesZero(false);
        axis.setStandardTickUnits(
                whole
                        ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
                        : NumberAxis.createStandardTickUnits(Locale.ROOT));
        NumberFormat plain = new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
        axis.setNumberFormatOverride(plain);
        return axis;
    }

    private static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(Lettering.BODY.font());
        axis.setLabelPaint(Inks.TEXT);
        axis.setTickLabelFont(Lettering.SMALL.font());
        axis.setTickLabelPaint(Inks.TEXT);
        return axis;
    }

    static Figure figure(String title, Plot plot, boolean legend, int width, int height) {
        plot.setOutlineVisible(false);
        plot.setBackgroundPaint(null);
        JFreeChart chart = new JFreeChart(Lettering.printable(title), Lettering.TITLE.font(), plot, legend);
        chart.setBackgroundPaint(null);
        chart.setPadding(new RectangleInsets(8, 8, 4, 8));
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setPaint(Inks.TEXT);
        if (legend) {
            chart.getLegend().setItemFont(Lettering.SMALL.font());
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        }
        return new Figure(
                title, width, height, graphics -> chart.draw(graphics, new Rectangle(width, height)), List.of());
    }

    /**
     * One bar of a chart.
     *
     * @param low the least value that it took on slightly different inputs
     * @param high the greatest
     * @param fails whether its model fails its code
     */
    public record Bar(String name, double value, double low, double high, boolean fails) {
        /** A bar without a spread. */
        public static Bar exact(String name, double value, boolean fails) {
            return new Bar(name, value, value, value, fails);
        }

        private String key() {
            return Lettering.printable(name);
        }

        private String label() {
            String least = Lettering.number(low);
            String greatest = Lettering.number(high);
            return Lettering.number(value)
                    + (least.equals(greatest) ? "" : " (" + least + " to " + greatest + ")")
                    + (fails ? ", fails" : "");
        }
    }

    private static final class VerdictColours extends BarRenderer {
        private static final long serialVersionUID = 1L;

        private final BitSet failing = new BitSet();

        VerdictColours(CategoryDataset data, List<Bar> bars) {
            bars.forEach(bar -> failing.set(data.getColumnIndex(bar.key()), bar.fails()));
        }

        @Override
        public Paint getItemPaint(int row, int column) {
            return failing.get(column) ? Inks.TIE_BAND : new Color(0x6f9bc4);
        }
    }
}

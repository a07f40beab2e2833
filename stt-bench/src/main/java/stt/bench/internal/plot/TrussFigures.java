package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Texts;
import stt.common.Numbers;
import stt.common.design.DesignResult;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Draws the models of one problem, all with the same scales of length and of force. A tie is a solid dark line and a
 * strut a pale band round a dashed one, each as wide as its force.
 */
public final class TrussFigures {
    /** The width of the largest force, in page units. */
    private static final double WIDEST = 13;

    private static final double THINNEST = 0.9;

    /** A shorter member, in page units, gets no label: the reader could not tell whose it is. */
    private static final double SHORTEST_LABELLED = 13;

    /** Only the largest forces of a dense truss are labelled, so that the truss can still be seen. */
    private static final int MOST_LABELS = 70;

    private static final double[] LABEL_STATIONS = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

    private final Problem problem;
    private final Viewport frame;
    private final double widthPerForce;

    /** Sets the scales to suit all of some trusses. */
    public TrussFigures(Problem problem, List<LoadedTruss> trusses) {
        this.problem = problem;
        this.frame = Viewport.around(
                problem, trusses.stream().map(LoadedTruss::truss).toList());
        double largest = trusses.stream()
                .flatMapToDouble(forces -> members(forces).mapToDouble(forces::magnitude))
                .max()
                .orElse(0);
        this.widthPerForce = WIDEST / (largest > 0 ? largest : 1);
    }

    /** Each member with its largest tension and compression over all load cases. */
    public Figure envelope(Model model, String title) {
        LoadedTruss forces = model.forces();
        Plan plan = new Plan(frame).concrete(problem).faces(problem).loads(problem);
        if (forces.loadCases() > 1) {
            plan.note("The largest forces of " + forces.loadCases() + " load cases.");
        }
        return draw(plan, model, forces::tension, forces::compression).figure(title);
    }

    /** The forces of one load case. */
    public Figure loadCase(Model model, int loadCase, String title) {
        LoadedTruss forces = model.forces();
        Plan plan = new Plan(frame).concrete(problem).faces(problem).loads(problem, loadCase);
        return draw(plan, model, m -> forces.force(loadCase, m), m -> -forces.force(loadCase, m))
                .figure(title);
    }

    /** The struts and nodal zones of the design check. */
    public Figure design(Model model, String title) {
        return DesignFigure.of(frame, model, title);
    }

    /** A design over its proposal. */
    public Figure changes(DesignResult result, String title) {
        return ChangesFigure.of(frame, result, title);
    }

    private Plan draw(Plan plan, Model model, IntToDoubleFunction tension, IntToDoubleFunction compression) {
        double negligible = LoadedTruss.NEGLIGIBLE
                * members(model.forces())
                        .mapToDouble(model.forces()::magnitude)
                        .max()
                        .orElse(0);
        List<Bar> bars = members(model.forces())
                .mapToObj(m -> new Bar(
                        frame.at(model.truss().axis(m)),
                        tension.applyAsDouble(m) > negligible ? tension.applyAsDouble(m) : 0,
                        compression.applyAsDouble(m) > negligible ? compression.applyAsDouble(m) : 0))
                .toList();
        paint(plan.sheet, bars);
        nodes(plan, model.truss());
        label(plan, bars);
        nameNodes(plan, model.truss());
        key(plan, bars);
        Hover.add(plan, model);
        return plan.verdict(model);
    }

    private void paint(Sheet sheet, List<Bar> bars) {
        sheet.stroke(lines(bars.stream().filter(bar -> bar.size() == 0)), Inks.QUIET, 0.8, 1.5f, 2.5f);
        byWidth(bars, Bar::compression).forEach((width, lines) -> sheet.stroke(lines, Inks.STRUT_BAND, width));
        sheet.stroke(lines(bars.stream().filter(bar -> bar.compression() > 0)), Inks.COMPRESSION, THINNEST, 5, 3);
        byWidth(bars, Bar::tension).forEach((width, lines) -> sheet.stroke(lines, Inks.TENSION, width));
        Stream<Bar> reversing = bars.stream().filter(bar -> bar.tension() > 0 && bar.compression() > 0);
        sheet.stroke(lines(reversing), Inks.STRUT_BAND, THINNEST, 5, 3);
    }

    private Map<Double, Path2D> byWidth(List<Bar> bars, ToDoubleFunction<Bar> force) {
        Map<Double, Path2D> lines = new TreeMap<>();
        for (Bar bar : bars) {
            if (force.applyAsDouble(bar) > 0) {
                lines.computeIfAbsent(width(force.applyAsDouble(bar)), width -> new Path2D.Float())
                        .append(bar.line(), false);
            }
        }
        return lines;
    }

    /** To a tenth of a unit, so that members share paths. */
    private double width(double force) {
        return Math.max(THINNEST, Math.rint(10 * widthPerForce * force) / 10);
    }

    private static Path2D lines(Stream<Bar> bars) {
        Path2D lines = new Path2D.Float();
        bars.forEach(bar -> lines.append(bar.line(), false));
        return lines;
    }

    static void nodes(Plan plan, Truss truss) {
        if (truss.nodes().size() <= 2 * MOST_LABELS) {
            Path2D discs = new Path2D.Float();
            double radius = truss.nodes().size() > MOST_LABELS / 2 ? 1.8 : 2.8;
            truss.nodes().forEach(node -> discs.append(Sheet.disc(plan.frame.at(node.at()), radius), false));
            plan.sheet.fill(discs, Color.WHITE);
            plan.sheet.stroke(discs, Inks.TEXT, 0.9);
        }
    }

    /** The tables refer to nodes by name, so a truss that is small enough shows them. */
    private void nameNodes(Plan plan, Truss truss) {
        if (truss.nodes().size() <= MOST_LABELS / 2) {
            for (Truss.Node node : truss.nodes()) {
                String name = Texts.shortened(node.id(), 8);
                plan.labels.request("node names", name, Inks.QUIET, Labels.around(frame.at(node.at()), name, 6));
            }
        }
    }

    private void label(Plan plan, List<Bar> bars) {
        bars.forEach(bar -> plan.labels.avoid(bar.axis(), width(bar.size())));
        List<Bar> loaded = bars.stream()
                .filter(bar -> bar.size() > 0)
                .sorted(Comparator.comparingDouble(bar -> -bar.size()))
                .toList();
        int places = Math.max(
                0, 2 - (int) Math.floor(Math.log10(DisplayUnits.current().value(WIDEST / widthPerForce, "kN"))));
        int asked = 0;
        for (Bar bar : loaded) {
            boolean fits = bar.axis().length() >= SHORTEST_LABELLED && asked++ < MOST_LABELS;
            Color ink = bar.compression() == 0 ? Inks.TENSION : bar.tension() == 0 ? Inks.COMPRESSION : Inks.TEXT;
            plan.labels.request(
                    "force labels",
                    bar.text(places),
                    ink,
                    fits ? along(bar.axis(), (width(bar.size()) + Lettering.SMALL.height()) / 2 + 2.5) : List.of());
        }
    }

    /** Places at a distance on both sides of a line, from its middle outward, that read from the bottom or the right. */
    static List<Labels.Place> along(Segment axis, double distance) {
        Point direction = axis.direction();
        boolean upright = Math.abs(direction.x()) < 0.02 ? direction.y() < 0 : direction.x() > 0;
        Point along = upright ? direction : direction.times(-1);
        Point offset = along.left().times(distance);
        return Arrays.stream(LABEL_STATIONS)
                .mapToObj(axis::at)
                .flatMap(station -> Stream.of(station.minus(offset), station.plus(offset)))
                .map(centre -> new Labels.Place(centre, along))
                .toList();
    }

    private void key(Plan plan, List<Bar> bars) {
        double force = Legend.roundBelow(0.7 * WIDEST / widthPerForce, "kN");
        String size = Lettering.quantity(force, "kN");
        plan.legend.add("tie, +" + size, line -> paint(plan.sheet, List.of(new Bar(line, force, 0))));
        plan.legend.add("strut, −" + size, line -> paint(plan.sheet, List.of(new Bar(line, 0, force))));
        if (bars.stream().anyMatch(bar -> bar.tension() > 0 && bar.compression() > 0)) {
            plan.legend.add(
                    "tie or strut by case", line -> paint(plan.sheet, List.of(new Bar(line, force / 2, force))));
        }
        if (bars.stream().anyMatch(bar -> bar.size() == 0)) {
            plan.legend.add("no force", line -> paint(plan.sheet, List.of(new Bar(line, 0, 0))));
        }
    }

    private static IntStream members(LoadedTruss forces) {
        return IntStream.range(0, forces.truss().members().size());
    }

    /** A member on the page, with the sizes of its forces. */
    private record Bar(Segment axis, double tension, double compression) {
        double size() {
            return Math.max(tension, compression);
        }

        Shape line() {
            return Sheet.line(axis.from(), axis.to());
        }

        /** A force that would be left with one digit gets another decimal, and one that still has none is left out. */
        String text(int places) {
            String text = DoubleStream.of(tension, -compression)
                    .map(force -> DisplayUnits.current().value(force, "kN"))
                    .mapToObj(force ->
                            Numbers.decimals(force, places + (Math.abs(force) < Math.pow(10, 1 - places) ? 1 : 0)))
                    .filter(force -> !force.equals("0"))
                    .map(force -> force.startsWith("-") ? force.replace('-', '−') : "+" + force)
                    .collect(Collectors.joining(" / "));
            return text.isEmpty() ? "≈ 0" : text;
        }
    }
}

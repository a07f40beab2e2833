package stt.stringer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.stringer.internal.grid.Panel;
import stt.stringer.internal.grid.Stringer;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.Mechanism;
import stt.stringer.internal.program.Stresses;

/** The drawings of a run: panel shears and stringer force diagrams for each load case, and the mechanism. */
final class StringerDrawings {
    /** The largest force is drawn this share of the region's breadth from its stringer, at most. */
    private static final double DIAGRAM = 0.3;

    /** The largest displacement is drawn at this share of the region's breadth. */
    private static final double MOVEMENT = 0.2;

    /** A stringer's largest force is written this share of its length from that end, clear of the crossing line. */
    private static final double LABEL = 0.25;

    /** A force within this share of the largest of the one before it on its line is not written again. */
    private static final double SAME = 1e-4;

    /** Of each kind, only this many of the largest values are written into a drawing. */
    private static final int MOST_TEXTS = 60;

    private final StringerModel model;
    private final StringerGrid grid;
    private final Stresses stresses;
    private final Mechanism mechanism;
    private final double loadFactor;

    StringerDrawings(StringerModel model, Stresses stresses, Mechanism mechanism, double loadFactor) {
        this.loadFactor = loadFactor;
        this.model = model;
        this.grid = model.grid();
        this.stresses = stresses;
        this.mechanism = mechanism;
    }

    List<Evidence> all() {
        List<Evidence> all = new ArrayList<>();
        IntStream.range(0, stresses.loadCases()).forEach(loadCase -> all.add(shears(loadCase)));
        IntStream.range(0, stresses.loadCases()).forEach(loadCase -> all.add(forces(loadCase)));
        all.add(mechanism(mechanism.governingCase()));
        return all;
    }

    private Evidence shears(int loadCase) {
        double[] shears = IntStream.range(0, grid.panels().size())
                .mapToDouble(p -> model.stress(grid.stringers().size() + p, stresses.shearFlow(loadCase, p)))
                .toArray();
        List<Layer> layers = new ArrayList<>();
        if (shears.length > 0) {
            layers.add(new Layer.Cells(
                    "size of shear stress, MPa",
                    grid.panels().stream().map(panel -> panel.shape().corners()).toList(),
                    Arrays.stream(shears).map(Math::abs).toArray(),
                    Layer.Scale.MAGNITUDE));
        }
        IntPredicate connects = s -> grid.stringers().get(s).isConnector();
        addStringers(layers, "stringer", connects.negate(), grid.nodes(), Layer.Role.PRIMARY);
        addStringers(layers, "connecting bar", connects, grid.nodes(), Layer.Role.HIGHLIGHT);
        layers.add(texts(IntStream.range(0, shears.length)
                .mapToObj(p -> new Value(grid.panels().get(p).shape().centre(), shears[p]))));
        return drawing(
                "panel-shears",
                "Panel shears",
                loadCase,
                "The stringer grid, with the shear stress τxy of each panel in MPa.",
                layers);
    }

    private Evidence forces(int loadCase) {
        double largest = IntStream.range(0, 2 * grid.stringers().size())
                .mapToDouble(end -> Math.abs(stresses.endForce(loadCase, end / 2, end % 2)))
                .reduce(Double.MIN_NORMAL, Math::max);
        double cell = Math.sqrt(grid.domain().region().area() / (grid.panels().size() + 1));
        double height = Math.min(DIAGRAM * grid.domain().breadth(), cell);
        List<List<Point>> tension = new ArrayList<>();
        List<List<Point>> compression = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int s = 0; s < grid.stringers().size(); s++) {
            Segment axis = grid.axis(s);
            double first = stresses.endForce(loadCase, s, 0);
            double second = stresses.endForce(loadCase, s, 1);
            Point side = inward(axis).times(height);
            Point atFirst = axis.from().plus(side.times(Math.abs(first) / largest));
            Point atSecond = axis.to().plus(side.times(Math.abs(second) / largest));
            if (first * second < 0) {
                Point zero = axis.at(first / (first - second));
                (first > 0 ? tension : compression).add(List.of(axis.from(), zero, atFirst));
                (second > 0 ? tension : compression).add(List.of(zero, axis.to(), atSecond));
            } else if (first + second != 0) {
                (first + second > 0 ? tension : compression).add(List.of(axis.from(), axis.to(), atSecond, atFirst));
            }
            Segment edge = new Segment(atFirst, atSecond);
            Value peak = Math.abs(first) >= Math.abs(second) - SAME * largest
                    ? new Value(edge.at(Math.abs(first - second) < SAME * largest ? 0.5 : LABEL), first)
                    : new Value(edge.at(1 - LABEL), second);
            boolean repeats = s > 0
                    && grid.stringers().get(s).follows(grid.stringers().get(s - 1))
                    && Math.abs(peak.value() - values.get(values.size() - 1).value()) < SAME * largest;
            if (!repeats) {
                values.add(peak);
            }
        }
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Polygons("compression", compression, Layer.Role.COMPRESSION));
        layers.add(new Layer.Polygons("tension", tension, Layer.Role.TENSION));
        addStringers(layers, "stringer", s -> true, grid.nodes(), Layer.Role.GUIDE);
        layers.add(texts(values.stream()));
        return drawing(
                "stringer-forces",
                "Stringer forces",
                loadCase,
                "The axial force along each stringer, with its largest value in kN. Tension is positive.",
                layers);
    }

    /** The side of a stringer that faces the middle of the region, so that its diagram stays in the picture. */
    private Point inward(Segment axis) {
        Point middle = Point.of(grid.domain().region().bounds().centre());
        Point left = axis.direction().left();
        return left.dot(middle.minus(axis.at(0.5))) >= -Region.TOLERANCE ? left : left.times(-1);
    }

    private Evidence mechanism(int loadCase) {
        double largest = IntStream.range(0, grid.nodes().size())
                .mapToDouble(node -> mechanism.displacement(loadCase, node).length())
                .reduce(0, Math::max);
        double scale = largest > 0 ? MOVEMENT * grid.domain().breadth() / largest : 0;
        List<Point> moved = IntStream.range(0, grid.nodes().size())
                .mapToObj(node -> grid.nodes()
                        .get(node)
                        .plus(mechanism.displacement(loadCase, node).times(scale)))
                .toList();
        List<List<Point>> panels = yieldingPanels(loadCase, moved);
        List<Layer> layers = new ArrayList<>();
        if (!panels.isEmpty()) {
            layers.add(new Layer.Polygons("yielding panel", panels, Layer.Role.HIGHLIGHT));
        }
        IntToDoubleFunction strain = s -> mechanism.strain(loadCase, s);
        addStringers(layers, "grid at rest", s -> true, grid.nodes(), Layer.Role.GUIDE);
        addStringers(layers, "rigid stringer", s -> strain.applyAsDouble(s) == 0, moved, Layer.Role.PRIMARY);
        addStringers(layers, "yields in tension", s -> strain.applyAsDouble(s) > 0, moved, Layer.Role.TENSION);
        addStringers(layers, "yields in compression", s -> strain.applyAsDouble(s) < 0, moved, Layer.Role.COMPRESSION);
        return new Evidence.Drawing(
                "mechanism",
                "Collapse mechanism" + caseSuffix(loadCase),
                "The displacements of the upper bound, at no particular scale."
                        + (model.optimisesLoad() ? "" : " In an optimal design all the steel yields at once."),
                layers);
    }

    /** One polygon for each unbroken column of them. */
    private List<List<Point>> yieldingPanels(int loadCase, List<Point> at) {
        List<Deque<Point>> columns = new ArrayList<>();
        int top = -1;
        for (int p = 0; p < grid.panels().size(); p++) {
            if (mechanism.shearStrain(loadCase, p) != 0) {
                Panel panel = grid.panels().get(p);
                List<Point> corners = panel.nodes().stream().map(at::get).toList();
                if (panel.sides().get(0) != top) {
                    columns.add(new ArrayDeque<>(corners.subList(0, 2)));
                }
                columns.get(columns.size() - 1).addLast(corners.get(2));
                columns.get(columns.size() - 1).addFirst(corners.get(3));
                top = panel.sides().get(2);
            }
        }
        return columns.stream().map(List::copyOf).toList();
    }

    private void addStringers(List<Layer> layers, String label, IntPredicate chosen, List<Point> at, Layer.Role role) {
        List<List<Point>> lines = new ArrayList<>();
        for (int s = 0; s < grid.stringers().size(); s++) {
            if (chosen.test(s)) {
                Stringer stringer = grid.stringers().get(s);
                if (s == 0
                        || !chosen.test(s - 1)
                        || !stringer.follows(grid.stringers().get(s - 1))) {
                    lines.add(new ArrayList<>(List.of(at.get(stringer.from()))));
                }
                extend(lines.get(lines.size() - 1), at.get(stringer.to()));
            }
        }
        if (!lines.isEmpty()) {
            layers.add(new Layer.Polylines(label, lines, role));
        }
    }

    /** A straight run is one stroke, which a fine grid draws many times quicker than its pieces. */
    private static void extend(List<Point> line, Point to) {
        int last = line.size() - 1;
        if (last > 0 && new Segment(line.get(last - 1), to).distance(line.get(last)) <= Region.TOLERANCE) {
            line.remove(last);
        }
        line.add(to);
    }

    private static Layer texts(Stream<Value> values) {
        List<Value> largest = values.filter(value -> value.value() != 0)
                .sorted(Comparator.comparingDouble(value -> -Math.abs(value.value())))
                .limit(MOST_TEXTS)
                .toList();
        return new Layer.Texts(
                "",
                largest.stream().map(Value::at).toList(),
                largest.stream().map(value -> threeDigits(value.value())).toList());
    }

    private static String threeDigits(double value) {
        return Numbers.decimals(value, Math.max(0, 2 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    private Evidence drawing(String name, String title, int loadCase, String caption, List<Layer> layers) {
        return new Evidence.Drawing(
                loadCase == 0 ? name : name + "-" + (loadCase + 1),
                title
                        + (model.optimisesLoad() ? " at collapse, λ = " + Numbers.brief(loadFactor) : "")
                        + caseSuffix(loadCase),
                caption + (model.optimisesLoad() ? " The arrows and the truss show the loads as given." : ""),
                layers);
    }

    private String caseSuffix(int loadCase) {
        return stresses.loadCases() > 1 ? ", load case " + model.caseName(loadCase) : "";
    }

    private record Value(Point at, double value) {}
}

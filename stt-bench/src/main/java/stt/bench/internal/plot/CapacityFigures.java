package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stt.common.Numbers;
import stt.common.capacity.Capacity;
import stt.common.capacity.CaseCapacity;
import stt.common.capacity.CaseCapacity.BarStress;
import stt.common.capacity.CaseCapacity.ConcreteState;
import stt.common.fem.Stress;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;

/** The figures of a capacity: the compression field and the bars' stresses at the peak, and the curves. */
public final class CapacityFigures {
    /** A compression under this share of the greatest gets no stroke. */
    private static final double FAINT = 0.03;

    /** A bar within this share of its limit has reached it. */
    private static final double AT_LIMIT = 0.999;

    private CapacityFigures() {}

    /** How much of its strength the concrete uses, with a stroke along the compression in each element. */
    public static Figure compressionField(Capacity capacity, int loadCase, String title) {
        CaseCapacity result = capacity.cases().get(loadCase);
        Mesh mesh = capacity.mesh();
        Plan plan = new Plan(Viewport.around(capacity.problem(), List.of())).concrete(capacity.problem());
        double[] used = result.concrete().stream()
                .mapToDouble(ConcreteState::utilisation)
                .toArray();
        ColourScale shades = new ColourScale(0, 1, false, List.of(Color.WHITE, Inks.STRUT_BAND, new Color(0x5b93c9)));
        new LayerSymbols(plan)
                .shade(new Layer.Field("compression over strength", mesh, used, Layer.Scale.MAGNITUDE), shades);
        double greatest = result.concrete().stream()
                .mapToDouble(state -> -state.stress().minor())
                .reduce(0, Math::max);
        Path2D strokes = new Path2D.Float();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Stress stress = result.concrete().get(element).stress();
            if (-stress.minor() > FAINT * greatest) {
                Point half = stress.majorDirection()
                        .left()
                        .times(0.7 * capacity.elementSize() * Math.sqrt(-stress.minor() / greatest));
                Point centre = mesh.centroid(element);
                strokes.append(plan.frame.path(List.of(centre.minus(half), centre.plus(half)), false), false);
            }
        }
        Path2D bars = new Path2D.Float();
        result.bars()
                .forEach(piece -> bars.append(
                        plan.frame.path(
                                List.of(piece.line().from(), piece.line().to()), false),
                        false));
        plan.sheet.stroke(bars, Inks.faded(Inks.TENSION, 0.55), 1);
        plan.sheet.stroke(strokes, Inks.TEXT, 0.6);
        plan.legend.add(
                "direction of the compression, up to " + Lettering.quantity(greatest, "MPa"),
                line -> plan.sheet.stroke(Sheet.line(line.at(0.2), line.at(0.8)), Inks.TEXT, 0.6));
        return finish(plan, capacity, loadCase, title);
    }

    /** Each bar coloured by its stress, and outlined where it yields or slips. */
    public static Figure barStresses(Capacity capacity, int loadCase, String title) {
        Problem problem = capacity.problem();
        Plan plan = new Plan(Viewport.around(problem, List.of())).concrete(problem);
        List<Color> colours = List.of(Inks.COMPRESSION, Inks.STRUT_BAND, Inks.MESH, new Color(0xe8836f), Inks.TENSION);
        ColourScale shades = new ColourScale(-problem.fyd(), problem.fyd(), false, colours);
        List<BarStress> pieces = new ArrayList<>(capacity.cases().get(loadCase).bars());
        pieces.sort(Comparator.comparingDouble(piece -> Math.abs(piece.stress())));
        double thickest = capacity.reinforcement().bars().stream()
                .mapToDouble(bar -> bar.area())
                .reduce(0, Math::max);
        for (boolean outline : List.of(true, false)) {
            for (BarStress piece : pieces) {
                double width = 1.2
                        + 3
                                * Math.sqrt(capacity.reinforcement()
                                                .bars()
                                                .get(piece.bar())
                                                .area()
                                        / thickest);
                Segment line = plan.frame.at(piece.line());
                if (!outline) {
                    plan.sheet.stroke(Sheet.line(line.from(), line.to()), shades.at(piece.stress()), width);
                } else if (Math.abs(piece.stress()) >= AT_LIMIT * piece.limit()) {
                    boolean slips = piece.limit() < AT_LIMIT * problem.fyd();
                    Color ink = slips ? Inks.STIRRUP : Inks.HIGHLIGHT;
                    plan.sheet.stroke(Sheet.line(line.from(), line.to()), ink, width + 4);
                    plan.legend.add(
                            slips ? "slips" : "yields",
                            key -> plan.sheet.stroke(Sheet.line(key.from(), key.to()), ink, 6));
                }
            }
        }
        if (pieces.isEmpty()) {
            plan.note("There are no bars.");
        } else {
            plan.legend.addShades("stress in the bars (MPa)", shades);
        }
        return finish(plan, capacity, loadCase, title);
    }

    /** The load factor of each case against the displacement of its loads. */
    public static Figure curves(Capacity capacity, String title) {
        List<Evidence.Curve> curves = new ArrayList<>();
        for (CaseCapacity result : capacity.cases()) {
            List<Point> points = new ArrayList<>();
            if (capacity.problem().tendons().isEmpty() && capacity.problem().unitWeight() == 0) {
                points.add(Point.ZERO);
            }
            result.curve().forEach(step -> points.add(new Point(step.displacement(), step.loadFactor())));
            curves.add(new Evidence.Curve(
                    result.name() + (result.loadFactor().isPresent() ? "" : " (not converged)"), points));
        }
        return Charts.lines(new Evidence.Chart(
                "capacity-curve", title, "displacement of the loads (mm)", "load factor", false, curves));
    }

    private static Figure finish(Plan plan, Capacity capacity, int loadCase, String title) {
        CaseCapacity result = capacity.cases().get(loadCase);
        plan.faces(capacity.problem()).loads(capacity.problem(), loadCase);
        result.place().ifPresent(place -> {
            plan.sheet.stroke(Sheet.disc(plan.frame.at(place), 9), Inks.FAILING, 1.6);
            plan.legend.add(
                    "where it fails", line -> plan.sheet.stroke(Sheet.disc(line.at(0.5), 6), Inks.FAILING, 1.6));
        });
        return plan.note(
                        result.loadFactor().isPresent()
                                ? "At the peak, "
                                        + Numbers.decimals(
                                                Math.floor(100
                                                                * result.loadFactor()
                                                                        .getAsDouble())
                                                        / 100,
                                                2)
                                        + " times the loads shown: " + result.failure() + "."
                                : "Not converged: this is the last state found, and not the peak.")
                .figure(title);
    }
}

package stt.bench.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import stt.bench.internal.drawing.Corners;
import stt.bench.internal.output.DisplayUnits;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/** A problem with chains of dimensions below it and to its left: of its loads and supports, its corners, and overall. */
public final class DimensionedPlan {
    /** From the concrete to the first chain, in page units, which leaves room for a load and its label. */
    private static final double FIRST_CHAIN = 74;

    private static final double CHAIN_SPACING = 32;
    private static final double TICK = 3;

    /** In mm. Positions closer than this share a tick. */
    private static final double SAME = 0.5;

    private final Plan plan;
    private final Problem problem;

    private DimensionedPlan(Problem problem) {
        this.problem = problem;
        this.plan = new Plan(Viewport.around(problem, List.of()));
    }

    /** With the loads of one case. */
    public static Figure of(Problem problem, int loadCase, String title) {
        DimensionedPlan drawing = new DimensionedPlan(problem);
        drawing.plan.concrete(problem);
        drawing.tieLimit();
        drawing.plan.faces(problem).loads(problem, loadCase);
        drawing.dimension(problem.loadCases().get(loadCase));
        return drawing.plan.figure(title);
    }

    private void tieLimit() {
        Geometry zone = problem.region().tieZone();
        if (problem.axisDistance() == 0 || zone.isEmpty()) {
            return;
        }
        for (Object line : LinearComponentExtracter.getLines(zone)) {
            List<Point> points = Stream.of(((LineString) line).getCoordinates())
                    .map(Point::of)
                    .toList();
            plan.sheet.stroke(plan.frame.path(points, false), Inks.GUIDE, 0.7, 4, 3);
        }
        plan.legend.add(
                "limit for ties, " + Lettering.quantity(problem.axisDistance(), "mm") + " from a free face",
                line -> plan.sheet.stroke(Sheet.line(line.from(), line.to()), Inks.GUIDE, 0.7, 4, 3));
    }

    private void dimension(LoadCase loadCase) {
        Envelope bounds = problem.region().bounds();
        List<List<Point>> chains = List.of(actions(loadCase), Corners.of(problem), List.of());
        chains(chains, Point::x, x -> new Point(x, bounds.getMinY()), new Point(0, 1));
        chains(chains, Point::y, y -> new Point(bounds.getMinX(), y), new Point(-1, 0));
        plan.note("Dimensions in " + (DisplayUnits.current().isUs() ? "inches" : "mm") + ", from "
                + new Point(bounds.getMinX(), bounds.getMinY()) + " at the lower left. Thickness "
                + problem.thicknesses() + " mm.");
    }

    private List<Point> actions(LoadCase loadCase) {
        List<Point> points =
                new ArrayList<>(loadCase.loads().stream().map(Load::at).toList());
        loadCase.lineLoads()
                .forEach(load ->
                        points.addAll(List.of(load.line().from(), load.line().to())));
        for (Support support : problem.supports()) {
            if (support instanceof Support.Bearing bearing) {
                points.add(bearing.at());
            } else if (support instanceof Support.Clamp clamp) {
                points.addAll(List.of(clamp.edge().from(), clamp.edge().to()));
            }
        }
        return points;
    }

    /** Each chain runs the whole way, and one that would repeat a later one is left out. */
    private void chains(List<List<Point>> chains, ToDoubleFunction<Point> axis, DoubleFunction<Point> base, Point out) {
        List<List<Double>> all =
                chains.stream().map(points -> ticks(points, axis)).toList();
        double offset = FIRST_CHAIN;
        for (int i = 0; i < all.size(); i++) {
            if (!all.subList(i + 1, all.size()).contains(all.get(i))) {
                Point shift = out.times(offset);
                chain(all.get(i), value -> plan.frame.at(base.apply(value)).plus(shift), out);
                offset += CHAIN_SPACING;
            }
        }
    }

    private List<Double> ticks(List<Point> points, ToDoubleFunction<Point> axis) {
        Envelope bounds = problem.region().bounds();
        Stream<Point> ends =
                Stream.of(new Point(bounds.getMinX(), bounds.getMinY()), new Point(bounds.getMaxX(), bounds.getMaxY()));
        List<Double> ticks = new ArrayList<>();
        Stream.concat(points.stream(), ends).mapToDouble(axis).sorted().forEachOrdered(value -> {
            if (ticks.isEmpty() || value - ticks.get(ticks.size() - 1) > SAME) {
                ticks.add(value);
            }
        });
        return ticks;
    }

    private void chain(List<Double> ticks, DoubleFunction<Point> place, Point out) {
        Segment whole = new Segment(place.apply(ticks.get(0)), place.apply(ticks.get(ticks.size() - 1)));
        plan.sheet.stroke(Sheet.line(whole.from(), whole.to()), Inks.QUIET, 0.6);
        plan.labels.avoid(whole, 1);
        Point slash = new Point(TICK, -TICK);
        for (double value : ticks) {
            Point at = place.apply(value);
            plan.sheet.stroke(Sheet.line(at.minus(slash), at.plus(slash)), Inks.TEXT, 1);
            plan.sheet.stroke(Sheet.line(at.plus(out.times(TICK)), at.minus(out.times(4 * TICK))), Inks.QUIET, 0.5);
        }
        Point along = out.y() == 0 ? new Point(0, -1) : new Point(1, 0);
        Point above = along.left().times(-0.8 * Lettering.SMALL.height());
        for (int i = 1; i < ticks.size(); i++) {
            Point middle = place.apply((ticks.get(i - 1) + ticks.get(i)) / 2);
            plan.labels.request(
                    "dimensions",
                    Numbers.decimals(
                            DisplayUnits.current().value(ticks.get(i) - ticks.get(i - 1), "mm"),
                            DisplayUnits.current().isUs() ? 2 : 1),
                    Inks.TEXT,
                    List.of(new Labels.Place(middle.plus(above), along), new Labels.Place(middle.minus(above), along)));
        }
    }
}

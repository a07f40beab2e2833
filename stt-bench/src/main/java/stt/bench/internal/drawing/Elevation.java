package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.CageSection;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.Point3;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** The elevation of a cage: the concrete, the new bars at their true width, the marks, the sections' lines and dimensions. */
final class Elevation {
    /** In square page units. The concrete's box fills this area, unless it would then be too wide or too high. */
    private static final double AREA = 480_000;

    private static final double WIDEST = 1150;
    private static final double HIGHEST = 780;

    /** A slender beam may be wider, up to half as much again, to keep this height. */
    private static final double SLENDER_HEIGHT = 240;

    /** From the concrete's box to the marks, which leaves room for the letters of the sections. */
    private static final double MARGIN = 36;

    private static final double PAD = 5;

    private final Problem problem;
    private final Cage cage;
    private final Envelope bounds;
    private final Point origin;
    private final View view;
    private final Set<EndSymbol> symbols = EnumSet.noneOf(EndSymbol.class);

    Elevation(Problem problem, Cage cage, Map<String, CageSection> sections) {
        this.problem = problem;
        this.cage = cage;
        this.bounds = problem.region().bounds();
        this.origin = new Point(bounds.getMinX(), bounds.getMinY());
        double width = bounds.getWidth();
        double height = bounds.getHeight();
        double widest = Math.min(1.5 * WIDEST, Math.max(WIDEST, SLENDER_HEIGHT * width / height));
        this.view = new View(Math.min(Math.sqrt(AREA / (width * height)), Math.min(widest / width, HIGHEST / height)));
        concrete();
        Envelope box = view.extent();
        pads();
        bars();
        sections.forEach(this::cut);
        List<BarRow> rows = RowWords.rows(cage);
        new Leaders(view, box, rows, this::at).draw(MARGIN);
        dimension(rows, View.DOWN);
        dimension(rows, View.LEFT);
        view.title("Elevation", new Point(box.centre().x, -view.reach(View.DOWN) - 18), 0.5);
    }

    View view() {
        return view;
    }

    /** The point of the problem that is at the view's origin. */
    Point origin() {
        return origin;
    }

    /** Those that it has drawn. */
    Set<EndSymbol> symbols() {
        return symbols;
    }

    private Point at(Point point) {
        return point.minus(origin).times(view.scale());
    }

    private void concrete() {
        Thickness thickness = problem.thicknesses();
        for (Thickness.Part part : thickness.parts()) {
            List<List<Point>> rings = IntStream.range(-1, part.shape().getNumInteriorRing())
                    .mapToObj(ring -> ring < 0
                            ? part.shape().getExteriorRing()
                            : part.shape().getInteriorRingN(ring))
                    .map(ring -> Stream.of(ring.getCoordinates())
                            .map(Point::of)
                            .map(this::at)
                            .toList())
                    .toList();
            double shade = thickness.isUniform()
                    ? 0
                    : (part.thickness() - thickness.least()) / (thickness.greatest() - thickness.least());
            view.add(new View.Concrete(rings, shade));
        }
        thickness
                .steps()
                .forEach(step -> view.line(
                        Pen.DETAIL, 0.8, at(step.line().from()), at(step.line().to())));
        Stream.concat(Stream.of(problem.outline()), problem.openings().stream())
                .map(ring -> Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(this::at)
                        .toList())
                .forEach(ring -> view.add(new View.Line(Pen.OUTLINE, ring, 1.2, false)));
    }

    /** The plates of bearings and loads, and stubs where the concrete goes on. */
    private void pads() {
        problem.loadCases().forEach(loadCase -> loadCase.loads().forEach(load -> pad(load.at(), load.width())));
        for (Support support : problem.supports()) {
            if (support instanceof Support.Bearing bearing) {
                pad(bearing.at(), bearing.width());
            } else if (support instanceof Support.Clamp clamp) {
                Point stub = problem.region().inwardNormal(clamp.edge()).times(-3 * PAD);
                Stream.of(clamp.edge().from(), clamp.edge().to())
                        .map(this::at)
                        .forEach(end -> view.dashes(Pen.DETAIL, 1.2, end, end.plus(stub)));
            }
        }
    }

    private void pad(Point middle, double width) {
        Segment face = problem.region().nearestFace(middle);
        if (width > 0 && face.distance(middle) < 1) {
            Point from = at(face.nearest(middle.minus(face.direction().times(width / 2))));
            Point to = at(face.nearest(middle.plus(face.direction().times(width / 2))));
            Point out = problem.region().inwardNormal(face).times(-PAD);
            view.line(Pen.DETAIL, 0.8, from, from.plus(out), to.plus(out), to);
        }
    }

    /** From the faintest to the boldest. Existing steel may be known in the plane alone. */
    private void bars() {
        if (cage.bars().stream().noneMatch(Cage.Bar::existing)) {
            problem.existing()
                    .ifPresent(steel -> steel.bars().forEach(bar -> axis(Pen.EXISTING, bar.path(), bar.diameter())));
        }
        for (Pen pen : List.of(Pen.MESH, Pen.EXISTING, Pen.STIRRUP, Pen.BAR)) {
            for (Cage.Bar bar : cage.bars()) {
                if (Pen.of(bar) == pen) {
                    axis(
                            pen,
                            BarAxis.of(bar).points().stream()
                                    .map(Point3::inPlane)
                                    .toList(),
                            bar.diameter());
                }
            }
        }
        cage.bars().stream().filter(bar -> Pen.of(bar) == Pen.BAR).forEach(this::ends);
    }

    private void axis(Pen pen, List<Point> path, double diameter) {
        List<Point> points = new ArrayList<>();
        for (Point point : path) {
            if (points.isEmpty() || points.get(points.size() - 1).distance(at(point)) > Region.TOLERANCE) {
                points.add(at(point));
            }
        }
        if (points.size() == 1) {
            view.add(new View.Disc(pen, points.get(0), width(diameter) / 2, true));
        } else {
            view.add(new View.Line(
                    pen,
                    points,
                    pen == Pen.MESH ? 0.8 : width(pen == Pen.EXISTING ? diameter / 2 : diameter),
                    pen == Pen.EXISTING));
        }
    }

    private double width(double diameter) {
        return Math.max(1.2, diameter * view.scale());
    }

    private void ends(Cage.Bar bar) {
        List<Segment> legs = BarRow.legs(bar);
        Segment first = legs.get(0);
        for (Segment leg : legs) {
            if (leg.length() < bar.diameter()) {
                symbol(EndSymbol.ACROSS, leg.from(), View.RIGHT, bar);
            }
        }
        end(bar, bar.start(), new Segment(first.to(), first.from()));
        end(bar, bar.end(), legs.get(legs.size() - 1));
    }

    private void end(Cage.Bar bar, BarEnd end, Segment leg) {
        if (leg.length() >= bar.diameter()) {
            symbol(EndSymbol.of(end), leg.to(), leg.direction(), bar);
        }
    }

    private void symbol(EndSymbol symbol, Point tip, Point onward, Cage.Bar bar) {
        symbols.add(symbol);
        symbol.draw(view, at(tip), onward, width(bar.diameter()));
    }

    /** The arrows show which way one looks: to the right, or down. */
    private void cut(String name, CageSection section) {
        Point along = section.line().direction();
        Point look = along.left().times(-1);
        Point from = at(section.line().from());
        Point to = at(section.line().to());
        view.dashes(Pen.CUT, 0.6, from, to);
        for (Segment stub :
                List.of(new Segment(from, from.minus(along.times(16))), new Segment(to, to.plus(along.times(16))))) {
            Point tip = stub.to().plus(look.times(11));
            Point barb = tip.minus(look.times(5));
            view.line(Pen.CUT, 1.5, stub.at(0.4), stub.to(), tip);
            view.line(Pen.CUT, 1.5, barb.plus(along.times(3)), tip, barb.minus(along.times(3)));
            view.add(new View.Text(Pen.CUT, name, stub.at(1.1).minus(look.times(9)), View.RIGHT, 0.5, true));
        }
    }

    private void dimension(List<BarRow> rows, Point out) {
        Point along = View.across(out);
        double start = along.dot(origin);
        new Dimensions(view, out, position -> (position - start) * view.scale())
                .running(start, SettingOut.along(along, rows, problem))
                .chain(Corners.of(problem).stream().mapToDouble(along::dot))
                .chain(DoubleStream.of(start, View.reach(bounds, along)));
    }
}

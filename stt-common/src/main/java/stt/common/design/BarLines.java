package stt.common.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The straight lines along which steel already lies, and the ways to lead a truss's ties along them. Bars that continue
 * each other make one line. A line runs on to the corner where the straight legs of a bent bar would meet, since a truss
 * has its node there. What the bars are worth to a tie is the check's to say.
 */
final class BarLines {
    static final BarLines NONE = new BarLines(List.of());

    /** A point this near to a line, in mm, is on it: files give coordinates to the millimetre. */
    static final double ON_LINE = 1;

    /** A shorter leg, in mm, is a chord of a bend or the tail of a hook. */
    private static final double SHORTEST = 120;

    /** The sine of 1°. Lines nearer than this to parallel do not cross. */
    private static final double PARALLEL = 0.0175;

    /** The sine of 15°. A tie at a greater angle to a bar was not meant to follow it. */
    private static final double ASKEW = 0.26;

    /** Layers within this many mm of the heaviest make a bundle with it. */
    private static final double BUNDLE = 130;

    /** Concrete that is this many times as long as it is deep may need stirrups. */
    private static final double SLENDER = 2;

    /**
     * One line.
     *
     * @param area of its largest group of bars, in mm²
     * @param mesh the area in mm² of the mesh that it stands for as a row of stirrups, or 0
     */
    record Line(Segment axis, double area, double mesh) {}

    private final List<Line> lines;

    private BarLines(List<Line> lines) {
        this.lines = lines;
    }

    static BarLines of(Problem problem) {
        List<Line> lines = new ArrayList<>();
        for (Reinforcement.Bar bar : problem.existing().map(Reinforcement::bars).orElse(List.of())) {
            List<Segment> legs =
                    bar.legs().stream().filter(leg -> leg.length() >= SHORTEST).toList();
            for (int i = 0; i < legs.size(); i++) {
                Segment leg = legs.get(i);
                Point from = i == 0 ? leg.from() : corner(legs.get(i - 1), leg).orElse(leg.from());
                Point to = i + 1 == legs.size()
                        ? leg.to()
                        : corner(leg, legs.get(i + 1)).orElse(leg.to());
                join(lines, new Line(new Segment(from, to), bar.area(), 0));
            }
        }
        return heaviestFirst(lines.stream());
    }

    /** These lines, and one through the centroid of each bundle of layers that lie close together. */
    BarLines withBundles() {
        List<Line> left = new ArrayList<>(lines);
        List<Line> bundles = new ArrayList<>();
        while (!left.isEmpty()) {
            Segment first = left.get(0).axis();
            List<Line> layers = left.stream()
                    .filter(line -> Math.abs(line.axis().direction().cross(first.direction())) < PARALLEL
                            && first.distance(line.axis().at(0.5)) <= BUNDLE
                            && line.axis().length() > first.length() / 2)
                    .toList();
            left.removeAll(layers);
            double area = layers.stream().mapToDouble(Line::area).sum();
            double moment = layers.stream()
                    .mapToDouble(line -> line.area()
                            * first.direction().cross(line.axis().at(0.5).minus(first.from())))
                    .sum();
            if (Math.abs(moment / area) > 2 * ON_LINE) {
                Point shift = first.direction().left().times(moment / area);
                bundles.add(new Line(
                        new Segment(first.from().plus(shift), first.to().plus(shift)), area, 0));
            }
        }
        return heaviestFirst(Stream.concat(lines.stream(), bundles.stream()));
    }

    /** These lines, and rows of the existing mesh at a spacing in mm, each across the concrete where that is slender. */
    BarLines withMeshRows(Problem problem, double spacing) {
        Region region = problem.region();
        List<Line> rows = new ArrayList<>();
        for (Point along : List.of(new Point(0, 1), new Point(1, 0))) {
            double mesh = problem.existing()
                            .map(steel -> along.x() * steel.meshX() + along.y() * steel.meshY())
                            .orElse(0.0)
                    * spacing
                    / 1000;
            Point centre = Point.of(region.bounds().centre());
            int each = mesh > 0 ? (int) (region.size() / spacing / 2) : -1;
            for (int row = -each; row <= each; row++) {
                Point middle = centre.plus(along.left().times(row * spacing));
                for (Segment piece : region.cutAtFaces(
                        new Segment(middle.minus(along.times(region.size())), middle.plus(along.times(region.size()))),
                        ON_LINE)) {
                    Point at = piece.at(0.5);
                    if (region.contains(at)
                            && SLENDER * piece.length()
                                    < region.depth(at, along.left())
                                            + region.depth(at, along.left().times(-1))) {
                        rows.add(new Line(piece, mesh, mesh));
                    }
                }
            }
        }
        return heaviestFirst(Stream.concat(lines.stream(), rows.stream()));
    }

    private static BarLines heaviestFirst(Stream<Line> lines) {
        return new BarLines(
                lines.sorted(Comparator.comparingDouble(line -> -line.area())).toList());
    }

    /** The heaviest first. */
    List<Line> lines() {
        return lines;
    }

    /** The line on which a member lies, if any. */
    Optional<Segment> lineOf(Segment member) {
        return lines.stream()
                .map(Line::axis)
                .filter(line -> line.distance(member.from()) <= ON_LINE && line.distance(member.to()) <= ON_LINE)
                .findFirst();
    }

    /** The freedoms that keep each tie on the line on which it lies. */
    List<NodeFreedom> holding(LoadedTruss forces, List<NodeFreedom> freedoms) {
        Truss truss = forces.truss();
        List<NodeFreedom> held = new ArrayList<>(freedoms);
        for (int m = 0; m < truss.memberCount() && !lines.isEmpty(); m++) {
            Optional<Segment> line = forces.isTie(m) ? lineOf(truss.axis(m)) : Optional.empty();
            for (int node : line.isEmpty() ? new int[0] : new int[] {truss.from(m), truss.to(m)}) {
                held.set(node, onLine(held.get(node), line.orElseThrow(), truss.point(node)));
            }
        }
        return held;
    }

    /**
     * Moves each tie that runs near a line onto it, the strongest first, where its nodes are free to go. The result needs
     * balancing again.
     *
     * @param reach how far a node may move, in mm
     */
    LoadedTruss snapped(LoadedTruss forces, List<NodeFreedom> freedoms, double reach) {
        Truss truss = forces.truss();
        List<Truss.Node> nodes = new ArrayList<>(truss.nodes());
        List<NodeFreedom> left = new ArrayList<>(freedoms);
        List<Integer> ties = IntStream.range(0, truss.memberCount())
                .filter(forces::isTie)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        m -> -forces.tension(m) * truss.axis(m).length()))
                .toList();
        for (int m : ties) {
            List<Integer> ends = List.of(truss.from(m), truss.to(m));
            Segment tie = truss.axis(m);
            List<Segment> near = lines.stream()
                    .map(Line::axis)
                    .filter(line -> Math.abs(line.direction().cross(tie.direction())) < ASKEW)
                    .sorted(Comparator.comparingDouble(line -> line.distance(tie.from()) + line.distance(tie.to())))
                    .toList();
            for (Segment line : near) {
                List<Point> places = ends.stream()
                        .flatMap(node -> onto(line, nodes.get(node).at(), left.get(node))
                                .filter(at -> at.distance(truss.point(node)) <= reach)
                                .stream())
                        .filter(at -> IntStream.range(0, nodes.size())
                                .allMatch(other -> ends.contains(other)
                                        || nodes.get(other).at().distance(at) > 2 * ON_LINE))
                        .toList();
                if (places.size() == 2 && places.get(0).distance(places.get(1)) > tie.length() / 2) {
                    for (int end = 0; end < 2; end++) {
                        int node = ends.get(end);
                        nodes.set(node, new Truss.Node(nodes.get(node).id(), places.get(end)));
                        left.set(node, onLine(left.get(node), line, places.get(end)));
                    }
                    break;
                }
            }
        }
        return new LoadedTruss(new Truss(nodes, truss.members()), MemberChanges.table(forces));
    }

    /** Where two endless lines cross; empty if they are parallel. */
    static Optional<Point> crossing(Segment one, Segment other) {
        double sine = one.direction().cross(other.direction());
        return Math.abs(sine) > PARALLEL
                ? Optional.of(one.from()
                        .plus(one.direction()
                                .times(other.from().minus(one.from()).cross(other.direction()) / sine)))
                : Optional.empty();
    }

    /** The nearest point of a line to which a node can go. */
    private static Optional<Point> onto(Segment line, Point at, NodeFreedom freedom) {
        if (freedom.moves().size() == 2) {
            return Optional.of(line.nearest(at));
        }
        if (line.distance(at) <= ON_LINE) {
            return Optional.of(at);
        }
        return freedom.moves().stream().findFirst().flatMap(move -> {
            Segment way = new Segment(
                    at.minus(move.direction().times(move.back())),
                    at.plus(move.direction().times(move.forward())));
            return crossing(line, way)
                    .filter(point -> line.distance(point) <= ON_LINE && way.distance(point) <= Region.TOLERANCE);
        });
    }

    private static NodeFreedom onLine(NodeFreedom freedom, Segment line, Point at) {
        List<NodeFreedom.Move> moves = freedom.moves().size() == 2
                ? NodeFreedom.along(line, at)
                : freedom.moves().stream()
                        .filter(move -> Math.abs(move.direction().cross(line.direction())) < PARALLEL)
                        .toList();
        return new NodeFreedom(moves, freedom.restraint(), freedom.loads());
    }

    /** Where two legs of a bar would meet, if a bend of ordinary size lies between them. */
    private static Optional<Point> corner(Segment leg, Segment next) {
        return crossing(leg, next)
                .filter(point -> point.distance(leg.to()) <= 1.5 * leg.to().distance(next.from()) + ON_LINE);
    }

    private static void join(List<Line> lines, Line added) {
        Segment axis = added.axis();
        for (int i = 0; i < lines.size(); i++) {
            Segment other = lines.get(i).axis();
            double first = other.fractionOf(axis.from());
            double second = other.fractionOf(axis.to());
            if (other.at(first).distance(axis.from()) <= ON_LINE
                    && other.at(second).distance(axis.to()) <= ON_LINE
                    && other.distance(axis) <= ON_LINE) {
                Segment both = new Segment(
                        other.at(Math.min(0, Math.min(first, second))), other.at(Math.max(1, Math.max(first, second))));
                join(
                        lines,
                        new Line(both, Math.max(added.area(), lines.remove(i).area()), 0));
                return;
            }
        }
        lines.add(added);
    }
}

package stt.common.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.refine.GeometryOptimiser.Draft;
import stt.common.truss.Truss;

/**
 * A line about which the material, the loads' places and the bearings are symmetric. Thinning and pruning decide one
 * pixel or member at a time, so the two sides of a symmetric problem may end differently; either side, reflected, gives a
 * symmetric graph.
 */
final class MirrorLine {
    /** The mean difference between the densities and their reflection, as a share of the threshold, that is noise. */
    private static final double ALIKE = 0.04;

    private final OptimisedBody body;
    private final Point centre;
    private final Point normal;

    private MirrorLine(OptimisedBody body, Point normal) {
        this.body = body;
        this.centre = Point.of(body.region().bounds().centre());
        this.normal = normal;
    }

    /** Those of the bounding box's two middle lines that are mirrors. */
    static List<MirrorLine> of(OptimisedBody body) {
        return Stream.of(new Point(1, 0), new Point(0, 1))
                .map(normal -> new MirrorLine(body, normal))
                .filter(mirror -> mirror.matches(body.placement().fixedPoints(), Placement.REACH))
                .filter(MirrorLine::matchesMaterial)
                .toList();
    }

    /** Whether each node of a graph has its image, to within what the eye would notice. */
    boolean matches(Truss truss) {
        return matches(truss.nodes().stream().map(Truss.Node::at).toList(), body.detail() / 2);
    }

    /** The trusses made of one side and its image, with those of their members that pass a test. */
    Stream<Draft> reflections(Draft draft, Predicate<Segment> admissible) {
        return Stream.of(reflection(draft, 1, admissible), reflection(draft, -1, admissible));
    }

    private boolean matches(List<Point> points, double tolerance) {
        return points.stream().map(this::image).allMatch(image -> points.stream()
                .anyMatch(point -> point.distance(image) <= tolerance));
    }

    private boolean matchesMaterial() {
        DensityImage material = body.image();
        return IntStream.range(0, material.raster().size())
                        .filter(material::isConcrete)
                        .mapToObj(material.raster()::centre)
                        .mapToDouble(point -> Math.abs(material.solidity(point) - material.solidity(image(point))))
                        .average()
                        .orElse(1)
                < ALIKE;
    }

    /** A member that crosses the mirror is cut there, and a node next to it moves on to it. */
    private Draft reflection(Draft draft, int side, Predicate<Segment> admissible) {
        List<Point> nodes = new ArrayList<>(body.placement().fixedPoints());
        Truss.Builder whole = Truss.builder();
        nodes.forEach(whole::node);
        Set<Integer> added = new HashSet<>();
        for (int m = 0; m < draft.truss().members().size(); m++) {
            for (Segment axis : withImage(draft.truss().axis(m), side)) {
                if (axis.length() > 2 * Placement.REACH && admissible.test(axis)) {
                    int member = whole.member(nodeAt(axis.from(), nodes), nodeAt(axis.to(), nodes));
                    if (draft.added().contains(m)) {
                        added.add(member);
                    }
                }
            }
        }
        return new Draft(whole.build(), added);
    }

    /** The part of a member on one side, if it has one, and the image of that part. */
    private List<Segment> withImage(Segment axis, int side) {
        Point one = drawnIn(axis.from());
        Point other = drawnIn(axis.to());
        double first = side * offset(one);
        double second = side * offset(other);
        if (Math.max(first, second) <= Placement.REACH && Math.min(first, second) < -Placement.REACH) {
            return List.of();
        }
        Point crossing = first * second < 0 ? new Segment(one, other).at(first / (first - second)) : one;
        Segment kept =
                new Segment(first < -Placement.REACH ? crossing : one, second < -Placement.REACH ? crossing : other);
        return List.of(kept, new Segment(image(kept.from()), image(kept.to())));
    }

    private Point drawnIn(Point node) {
        double offset = offset(node);
        return Math.abs(offset) > body.detail()
                        || body.placement().fixedPoints().contains(node)
                ? node
                : node.minus(normal.times(offset));
    }

    /** The node that lies at a point already, or else a new one. */
    private static Point nodeAt(Point point, List<Point> nodes) {
        return nodes.stream()
                .filter(node -> node.distance(point) <= Placement.REACH)
                .findFirst()
                .orElseGet(() -> {
                    nodes.add(point);
                    return point;
                });
    }

    private double offset(Point point) {
        return point.minus(centre).dot(normal);
    }

    private Point image(Point point) {
        return point.minus(normal.times(2 * offset(point)));
    }
}

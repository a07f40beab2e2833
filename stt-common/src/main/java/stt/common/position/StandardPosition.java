package stt.common.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/**
 * The one of a problem's eight mirrored and quarter-turned positions in which it is meshed: the one whose corners, measured
 * from their bounding box, come first in lexical order. Supports, loads and zones decide between the positions of a symmetric shape.
 * Every position of a problem has the same standard position, so it gets the same mesh, down to the numbering.
 */
public final class StandardPosition {
    /** Coordinates are rounded to this many steps per mm, which hides the rounding of a move to survey coordinates. */
    private static final double STEPS = 2000;

    /** Rounds up from here rather than from a half, where binary fractions such as 1/32 mm would be ties. */
    private static final double ROUND_UP = 0.4871;

    private static final Comparator<Point> LEXICAL =
            Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x);

    private final Point xAxis;
    private final Point yAxis;
    private final Point origin;
    private final List<List<Point>> rings;

    private StandardPosition(Problem problem, Point xAxis, Point yAxis) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        origin = new Point(least(problem.outline(), xAxis), least(problem.outline(), yAxis));
        rings = Stream.concat(
                        Stream.of(ring(problem.outline())),
                        problem.openings().stream()
                                .map(this::ring)
                                .sorted(Comparator.comparing(ring -> ring.get(0), LEXICAL)))
                .toList();
    }

    /**
     * Chooses the position. A problem with self-weight stays upright.
     *
     * @param problem any problem
     * @return its standard position
     */
    public static StandardPosition of(Problem problem) {
        List<StandardPosition> positions = new ArrayList<>();
        Point xAxis = new Point(1, 0);
        for (int turn = 0; turn < 4; turn++, xAxis = xAxis.left()) {
            positions.add(new StandardPosition(problem, xAxis, xAxis.left()));
            positions.add(new StandardPosition(problem, xAxis, xAxis.left().times(-1)));
        }
        positions.removeIf(position -> problem.unitWeight() != 0 && position.yAxis.y() <= 0);
        return Collections.min(
                positions, Comparator.comparing(position -> position.signature(problem), Arrays::compare));
    }

    /**
     * The concrete in this position.
     *
     * @return the outline and then the openings, each anticlockwise from its lowest corner
     */
    public List<List<Point>> rings() {
        return rings;
    }

    /**
     * Takes a point into this position.
     *
     * @param point of the problem
     * @return its image, rounded to half a micrometre
     */
    public Point apply(Point point) {
        return new Point(round(point.dot(xAxis) - origin.x()), round(point.dot(yAxis) - origin.y()));
    }

    /**
     * Takes a point back to the problem.
     *
     * @param point in this position
     * @return where it lies in the problem
     */
    public Point undo(Point point) {
        return xAxis.times(point.x() + origin.x()).plus(yAxis.times(point.y() + origin.y()));
    }

    /**
     * Restates a problem. Single precision hides the rounding in a default mesh size.
     *
     * @param problem the one whose position this is
     * @return the same problem in this position
     * @throws stt.common.InvalidInputException if it was so nearly invalid that rounding makes it so
     */
    public Problem restate(Problem problem) {
        return new Isometry(this::apply, this::vector)
                .apply(problem)
                .outline(rings.get(0))
                .openings(rings.subList(1, rings.size()))
                .meshSize((float) problem.meshSize())
                .build();
    }

    /**
     * Tells a reflection from a turn.
     *
     * @return whether this position swaps left and right
     */
    public boolean mirrors() {
        return xAxis.cross(yAxis) < 0;
    }

    private Point vector(Point vector) {
        return new Point(vector.dot(xAxis), vector.dot(yAxis));
    }

    private double[] signature(Problem problem) {
        List<Point> points = new ArrayList<>();
        rings.forEach(points::addAll);
        List<Point> marks = new ArrayList<>();
        for (Support support : problem.supports()) {
            if (support instanceof Support.Clamp clamp) {
                marks.add(apply(clamp.edge().at(0.5)));
            } else if (support instanceof Support.Bearing bearing) {
                marks.add(apply(bearing.at()));
            }
        }
        for (var loadCase : problem.loadCases()) {
            loadCase.loads().forEach(load -> {
                marks.add(apply(load.at()));
                Point force = vector(load.force());
                marks.add(new Point(round(force.x()), round(force.y())));
            });
            loadCase.lineLoads().forEach(load -> {
                marks.add(apply(load.line().at(0.5)));
                // Neither of these depends on which end is listed first.
                Point rise = vector(load.atEnd().minus(load.atStart()));
                Point along = vector(load.line().direction());
                Stream.of(vector(load.force()), rise.times(along.x()), rise.times(along.y()))
                        .forEach(value -> marks.add(new Point(round(value.x()), round(value.y()))));
            });
            loadCase.sections()
                    .forEach(section -> marks.add(apply(section.face().at(0.5))));
        }
        problem.tendons().forEach(tendon -> tendon.path().forEach(point -> marks.add(apply(point))));
        problem.thicknesses().parts().stream()
                .filter(part -> !problem.thicknesses().isUniform())
                .map(part -> List.of(
                        apply(Point.of(part.shape().getCentroid().getCoordinate())), new Point(part.thickness(), 0)))
                .sorted(Comparator.comparing(centreAndThickness -> centreAndThickness.get(0), LEXICAL))
                .forEachOrdered(marks::addAll);
        points.addAll(marks);
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    private List<Point> ring(List<Point> corners) {
        List<Point> ring = new ArrayList<>(corners.stream().map(this::apply).toList());
        Coordinate[] closed = Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                .map(Point::coordinate)
                .toArray(Coordinate[]::new);
        if (!Orientation.isCCWArea(closed)) {
            Collections.reverse(ring);
        }
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring, LEXICAL)));
        return ring;
    }

    private static double least(List<Point> points, Point axis) {
        return points.stream().mapToDouble(axis::dot).min().orElseThrow();
    }

    private static double round(double value) {
        return Math.floor(value * STEPS + 1 - ROUND_UP) / STEPS;
    }
}

package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.BarShape;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.cage.Point3;
import stt.common.reinforcement.Cage;

/**
 * A small sketch of a bar's shape with the letter of each leg. It is not to scale: short legs are lengthened, and a shape
 * in two planes is seen obliquely.
 */
final class ShapeSketch {
    static final double WIDTH = 104;
    static final double HEIGHT = 27;

    /** Where a leg that points at the reader is drawn. */
    private static final Point TOWARDS = new Point(-0.55, -0.6);

    /** A closed shape opens by this much in page units at each leg, so that the legs that overlap can be seen. */
    private static final double OPENING = 1.6;

    private ShapeSketch() {}

    static void draw(View view, Pen pen, BarShape shape, Point centre) {
        List<Point> corners = fitted(flattened(shape.path()), centre);
        view.add(new View.Line(pen, corners, 1.6, false));
        Set<String> lettered = new HashSet<>();
        List<Point> taken = new ArrayList<>();
        // From the middle of the bar outward, since a link's first and last sides are overlapped by its hooks.
        int legs = corners.size() - 1;
        for (int leg : IntStream.range(0, legs)
                .boxed()
                .sorted(Comparator.comparingInt(each -> Math.abs(2 * each + 1 - legs)))
                .toList()) {
            Segment line = new Segment(corners.get(leg), corners.get(leg + 1));
            if (line.length() > 0 && lettered.add(shape.letters().get(leg))) {
                Point aside = line.direction().left().times(8);
                Point place = Stream.of(line.at(0.5).plus(aside), line.at(0.5).minus(aside))
                        .max(Comparator.<Point, Boolean>comparing(
                                        point -> taken.stream().allMatch(other -> other.distance(point) > 10))
                                .thenComparingDouble(point -> clearance(point, corners))
                                .thenComparingDouble(centre::distance))
                        .orElseThrow();
                taken.add(place);
                view.text(Pen.TEXT, shape.letters().get(leg), place, 0.5);
            }
        }
    }

    /** To a page unit, so that it ties where both sides are free. */
    private static double clearance(Point point, List<Point> corners) {
        return Math.rint(IntStream.range(1, corners.size())
                .mapToDouble(corner -> new Segment(corners.get(corner - 1), corners.get(corner)).distance(point))
                .min()
                .orElseThrow());
    }

    /** The legs on the page, with the longest level. The axes are right-handed, so that the bar is not mirrored. */
    private static List<Point> flattened(List<Cage.Corner> path) {
        List<Point3> legs = IntStream.range(1, path.size())
                .mapToObj(corner -> Point3.between(path.get(corner - 1), path.get(corner)))
                .toList();
        Point3 longest = Collections.max(legs, Comparator.comparingDouble(Point3::length));
        Point3 right = longest.unit();
        Point3 normal =
                Collections.max(legs.stream().map(right::cross).toList(), Comparator.comparingDouble(Point3::length));
        Point3 towards = normal.length() > Region.TOLERANCE ? normal.unit() : normal;
        Point3 up = towards.cross(right);
        return legs.stream()
                .map(leg -> leg.times(1 / Math.sqrt(leg.length() * longest.length())))
                .map(leg -> new Point(leg.dot(right), leg.dot(up)).plus(TOWARDS.times(leg.dot(towards))))
                .toList();
    }

    private static List<Point> fitted(List<Point> legs, Point centre) {
        Envelope box = box(joined(legs));
        double wide = WIDTH / box.getWidth();
        double high = Math.min(wide, HEIGHT / box.getHeight());
        List<Point> scaled = legs.stream()
                .map(leg -> new Point(leg.x() * Math.min(wide, 2.5 * high), leg.y() * high))
                .toList();
        List<Point> corners = joined(IntStream.range(0, legs.size())
                .mapToObj(leg ->
                        scaled.get(leg).plus(scaled.get(leg).unit().times(legs.size() > 4 ? OPENING * (leg - 2) : 0)))
                .toList());
        Point shift = centre.minus(Point.of(box(corners).centre()));
        return corners.stream().map(shift::plus).toList();
    }

    private static List<Point> joined(List<Point> legs) {
        List<Point> corners = new ArrayList<>(List.of(Point.ZERO));
        legs.forEach(leg -> corners.add(corners.get(corners.size() - 1).plus(leg)));
        return corners;
    }

    private static Envelope box(List<Point> corners) {
        Envelope box = new Envelope();
        corners.forEach(corner -> box.expandToInclude(corner.x(), corner.y()));
        return box;
    }
}

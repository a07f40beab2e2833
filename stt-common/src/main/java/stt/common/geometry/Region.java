package stt.common.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The concrete: a valid polygon with openings, and the places in it where struts and ties may lie.
 *
 * <p>A face is free unless the concrete goes on beyond it, as at a clamped edge or a cut. A strut may lie anywhere in
 * the concrete; a tie must also keep the axis distance from every free face. The tests here are strict, to
 * {@link #TOLERANCE}, so whatever passes them also passes the looser rules of admissibility. Immutable and safe to
 * share between threads.
 */
public final class Region {
    /** Lengths closer than this, in mm, are equal: far above rounding at survey coordinates, far below any detail. */
    public static final double TOLERANCE = 1e-3;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Polygon polygon;
    private final double axisDistance;
    private final double size;
    private final List<Segment> faces;
    private final List<Segment> freeFaces;
    private final PreparedGeometry padded;
    private final PointOnGeometryLocator locator;

    /** Found when first asked for. Threads that race find the same. */
    private volatile @Nullable Point grid;

    /**
     * Builds the region of a valid polygon.
     *
     * @param outline its corners, in either winding, the first not repeated
     * @param openings the same for each opening
     * @param continued the pieces of its boundary beyond which the concrete goes on
     * @param axisDistance the least distance from a free face to a tie
     */
    public Region(List<Point> outline, List<List<Point>> openings, List<Segment> continued, double axisDistance) {
        this.polygon = FACTORY.createPolygon(
                ring(outline), openings.stream().map(Region::ring).toArray(LinearRing[]::new));
        this.axisDistance = axisDistance;
        this.size = polygon.getEnvelopeInternal().maxExtent();
        this.faces = Stream.concat(Stream.of(outline), openings.stream())
                .flatMap(Region::edges)
                .toList();
        this.freeFaces = faces.stream()
                .flatMap(face -> freePieces(face, continued).stream())
                .toList();
        Geometry grown = TieZone.offset(polygon, TOLERANCE);
        this.padded = PreparedGeometryFactory.prepare(grown);
        this.locator = new IndexedPointInAreaLocator(grown);
    }

    /** A copy of the concrete as a JTS polygon. */
    public Polygon polygon() {
        return (Polygon) polygon.copy();
    }

    /** The bounding box. */
    public Envelope bounds() {
        return polygon.getEnvelopeInternal();
    }

    /** The longer side of the bounding box, in mm. */
    public double size() {
        return size;
    }

    /** In mm², without the openings. */
    public double area() {
        return polygon.getArea();
    }

    /** The least distance from a free face to the axis of a tie, in mm. */
    public double axisDistance() {
        return axisDistance;
    }

    /** Every edge of the outline and then of each opening, in the order and direction given. */
    public List<Segment> faces() {
        return faces;
    }

    /** The pieces of the faces at which the concrete ends. */
    public List<Segment> freeFaces() {
        return freeFaces;
    }

    /**
     * The face nearest to a point. Of equally near ones, as round a corner, it is the one that the point faces most
     * squarely, and then the longest, so that the choice does not depend on how the faces are listed.
     */
    public Segment nearestFace(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (Segment face : faces) {
            least = Math.min(least, face.distance(point));
        }
        Segment nearest = faces.get(0);
        long squarest = -1;
        for (Segment face : faces) {
            if (face.distance(point) <= least + TOLERANCE) {
                long offset = Math.round(point.distance(face.at(face.fractionOf(point))) / TOLERANCE);
                if (offset > squarest || (offset == squarest && face.length() > nearest.length())) {
                    nearest = face;
                    squarest = offset;
                }
            }
        }
        return nearest;
    }

    /** The unit normal of a piece of the boundary that points into the concrete. */
    public Point inwardNormal(Segment face) {
        Point left = face.direction().left();
        return contains(face.at(0.5).minus(left.times(2 * TOLERANCE))) ? left.times(-1) : left;
    }

    /** How far the concrete reaches from a point in it along a unit vector, in mm; 0 for no vector at all. */
    public double depth(Point from, Point direction) {
        double[] crossings = faces.stream()
                .mapToDouble(face -> {
                    Point span = face.to().minus(face.from());
                    Point offset = face.from().minus(from);
                    double fraction = offset.cross(direction) / direction.cross(span);
                    boolean meets = Math.abs(fraction - 0.5) <= 0.5 + TOLERANCE / face.length();
                    return meets ? offset.cross(span) / direction.cross(span) : -1;
                })
                .filter(way -> way > 0)
                .sorted()
                .toArray();
        double reached = 0;
        for (double next : crossings) {
            if (!contains(from.plus(direction.times((reached + next) / 2)))) {
                break;
            }
            reached = next;
        }
        return reached;
    }

    /**
     * One direction of the orthogonal grid that the greatest length of the faces follows, as a unit vector. It is the x
     * axis unless another grid is followed more, so it turns with the concrete.
     */
    public Point gridDirection() {
        Point best = grid;
        if (best == null) {
            best = FaceGrid.direction(faces);
            grid = best;
        }
        return best;
    }

    /** Whether a point lies in the concrete or on its boundary. */
    public boolean contains(Point point) {
        return locator.locate(point.coordinate()) != Location.EXTERIOR;
    }

    /** Whether both ends and the middle of a line lie in the concrete, or within a distance in mm of it. */
    public boolean covers(Segment piece, double within) {
        return Stream.of(piece.from(), piece.at(0.5), piece.to())
                .allMatch(point -> contains(point) || nearestFace(point).distance(point) <= within);
    }

    /** A line, cut wherever it crosses a face, but into no piece as short as a length in mm. */
    public List<Segment> cutAtFaces(Segment line, double shortest) {
        Point span = line.to().minus(line.from());
        TreeSet<Double> crossings = new TreeSet<>();
        for (Segment face : faces) {
            Point side = face.to().minus(face.from());
            double fraction = face.from().minus(line.from()).cross(side) / span.cross(side);
            if (fraction > 0 && fraction < 1 && face.distance(line.at(fraction)) <= TOLERANCE) {
                crossings.add(fraction);
            }
        }
        List<Segment> pieces = new ArrayList<>();
        Point from = line.from();
        for (double fraction : crossings) {
            Point to = line.at(fraction);
            if (to.distance(from) > shortest && to.distance(line.to()) > shortest) {
                pieces.add(new Segment(from, to));
                from = to;
            }
        }
        pieces.add(new Segment(from, line.to()));
        return pieces;
    }

    /** Whether the straight line between two points stays in the concrete. */
    public boolean admitsStrut(Point from, Point to) {
        for (Segment face : faces) {
            if (!areApart(face, from, to)) {
                return padded.covers(line(new Segment(from, to)));
            }
        }
        return contains(from);
    }

    /** Whether the straight line between two points stays in the concrete and keeps the axis distance. */
    public boolean admitsTie(Point from, Point to) {
        return clearance(new Segment(from, to)) >= axisDistance - TOLERANCE && admitsStrut(from, to);
    }

    /** The least distance from a segment to a free face; infinite if there is none. */
    public double clearance(Segment segment) {
        double least = Double.POSITIVE_INFINITY;
        for (Segment face : freeFaces) {
            if (!(boxGap(face, segment) > least)) {
                least = Math.min(least, face.distance(segment));
            }
        }
        return least;
    }

    /** The distance from a point to the nearest free face; infinite if there is none. */
    public double clearance(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (Segment face : freeFaces) {
            least = Math.min(least, face.distance(point));
        }
        return least;
    }

    /** The nearest point of the concrete that keeps the axis distance, exactly; empty if the concrete is too thin. */
    public Optional<Point> nearestTiePoint(Point point) {
        return new TiePointSearch(this, point).nearest();
    }

    /**
     * The part of the concrete in which ties may lie, as one polygon, several or none. Re-entrant corners are mitred
     * rather than rounded, so it has few vertices, lies slightly within the exact zone, and its edges are valid ties.
     */
    public Geometry tieZone() {
        if (axisDistance == 0 || freeFaces.isEmpty()) {
            return polygon();
        }
        return TieZone.of(polygon, freeFaces.stream().map(Region::line).toList(), axisDistance);
    }

    private static Stream<Segment> edges(List<Point> corners) {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Segment(corners.get(i), corners.get((i + 1) % corners.size())));
    }

    private static List<Segment> freePieces(Segment face, List<Segment> continued) {
        TreeSet<Point> cuts = new TreeSet<>(Comparator.comparingDouble(face::fractionOf));
        cuts.add(face.from());
        cuts.add(face.to());
        for (Segment piece : continued) {
            for (Point end : List.of(piece.from(), piece.to())) {
                if (face.distance(end) <= TOLERANCE && cuts.stream().allMatch(cut -> cut.distance(end) > TOLERANCE)) {
                    cuts.add(end);
                }
            }
        }
        List<Point> ends = List.copyOf(cuts);
        List<Segment> free = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            Segment piece = new Segment(ends.get(i - 1), ends.get(i));
            if (continued.stream().allMatch(other -> other.distance(piece.at(0.5)) > TOLERANCE)) {
                free.add(piece);
            }
        }
        return free;
    }

    /** True only if a line cannot meet a face, because one of the two lies clearly to one side of the other. */
    private static boolean areApart(Segment face, Point from, Point to) {
        return liesToOneSide(face.from(), face.to(), from, to) || liesToOneSide(from, to, face.from(), face.to());
    }

    private static boolean liesToOneSide(Point from, Point to, Point a, Point b) {
        double x = to.x() - from.x();
        double y = to.y() - from.y();
        double margin = TOLERANCE * (Math.abs(x) + Math.abs(y));
        double first = x * (a.y() - from.y()) - y * (a.x() - from.x());
        double second = x * (b.y() - from.y()) - y * (b.x() - from.x());
        return Math.min(first, second) > margin || Math.max(first, second) < -margin;
    }

    /** The gap between the bounding boxes in x or in y, which is no more than the distance between the segments. */
    private static double boxGap(Segment a, Segment b) {
        return Math.max(
                gap(a.from().x(), a.to().x(), b.from().x(), b.to().x()),
                gap(a.from().y(), a.to().y(), b.from().y(), b.to().y()));
    }

    private static double gap(double a, double b, double c, double d) {
        return Math.max(Math.min(a, b) - Math.max(c, d), Math.min(c, d) - Math.max(a, b));
    }

    private static LineString line(Segment segment) {
        return FACTORY.createLineString(
                new Coordinate[] {segment.from().coordinate(), segment.to().coordinate()});
    }

    private static LinearRing ring(List<Point> corners) {
        Coordinate[] closed = new Coordinate[corners.size() + 1];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = corners.get(i % corners.size()).coordinate();
        }
        return FACTORY.createLinearRing(closed);
    }
}

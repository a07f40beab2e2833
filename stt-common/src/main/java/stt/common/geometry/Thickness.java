package stt.common.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.Numbers;

/**
 * How thick the concrete is at each place, in mm. This is the one place to ask.
 *
 * <p>On a step the thinner side counts, but a line or a band that only ends on a step does not reach the other side. A
 * point outside the concrete has the thickness of the nearest part. Immutable and safe to share between threads.
 */
public final class Thickness {
    /**
     * A connected piece of concrete that has one thickness.
     *
     * @param shape its face, which must not be changed
     * @param thickness in mm
     */
    public record Part(Polygon shape, double thickness) {
        /** The edges of its outline and of its holes. */
        public List<Segment> edges() {
            List<Segment> edges = new ArrayList<>();
            for (int ring = -1; ring < shape.getNumInteriorRing(); ring++) {
                Coordinate[] corners =
                        (ring < 0 ? shape.getExteriorRing() : shape.getInteriorRingN(ring)).getCoordinates();
                for (int i = 1; i < corners.length; i++) {
                    edges.add(new Segment(Point.of(corners[i - 1]), Point.of(corners[i])));
                }
            }
            return edges;
        }
    }

    /** A straight line at which the thickness changes, with the thicknesses on its two sides in mm. */
    public record Step(Segment line, double thin, double thick) {}

    /** A piece of a line that lies in one thickness, in mm. */
    public record Piece(Segment line, double thickness) {}

    private final double elsewhere;
    private final List<Zone> zones;
    private final List<Part> parts;
    private final List<Step> steps;
    private final List<PointOnGeometryLocator> locators;

    /**
     * Lays zones over a region. A later zone lies over an earlier one.
     *
     * @param region the concrete
     * @param elsewhere the thickness where there is no zone
     * @param zones each a simple polygon
     */
    public Thickness(Region region, double elsewhere, List<Zone> zones) {
        this.elsewhere = elsewhere;
        this.zones = List.copyOf(zones);
        Polygon concrete = region.polygon();
        if (zones.isEmpty()) {
            steps = List.of();
            parts = List.of(new Part(concrete, elsewhere));
        } else {
            ZoneOverlay overlay = new ZoneOverlay(concrete, elsewhere, zones);
            steps = overlay.steps();
            List<Part> found = overlay.parts();
            parts = steps.isEmpty() ? List.of(new Part(concrete, found.get(0).thickness())) : found;
        }
        locators = parts.stream()
                .<PointOnGeometryLocator>map(part -> new IndexedPointInAreaLocator(part.shape()))
                .toList();
    }

    /** The thickness that was given for the concrete outside every zone, of which there may be none. */
    public double elsewhere() {
        return elsewhere;
    }

    /** The zones as they were given. */
    public List<Zone> zones() {
        return zones;
    }

    /** Whether all the concrete has one thickness, however many zones give it. */
    public boolean isUniform() {
        return steps.isEmpty();
    }

    /** The concrete, divided at its steps. The thinnest part comes first. */
    public List<Part> parts() {
        return parts;
    }

    /** Where the thickness changes, the longest step first. */
    public List<Step> steps() {
        return steps;
    }

    /** Of the thinnest part. */
    public double least() {
        return parts.get(0).thickness();
    }

    /** Of the thickest part. */
    public double greatest() {
        return parts.get(parts.size() - 1).thickness();
    }

    /** At a point. */
    public double at(Point point) {
        if (isUniform()) {
            return least();
        }
        double thickness = partAt(point).thickness();
        for (Step step : steps) {
            if (step.thin() < thickness && step.line().distance(point) <= Region.TOLERANCE) {
                thickness = step.thin();
            }
        }
        return thickness;
    }

    /** A line, cut wherever its thickness changes, from its first end to its second. */
    public List<Piece> pieces(Segment line) {
        List<Piece> pieces = new ArrayList<>();
        Point from = line.from();
        for (double fraction : crossings(line)) {
            Point to = fraction == 1 ? line.to() : line.at(fraction);
            double thickness = at(new Segment(from, to).at(0.5));
            boolean goesOn = !pieces.isEmpty() && pieces.get(pieces.size() - 1).thickness() == thickness;
            Point start = goesOn ? pieces.remove(pieces.size() - 1).line().from() : from;
            pieces.add(new Piece(new Segment(start, to), thickness));
            from = to;
        }
        return pieces;
    }

    /** The least along a line, such as a tie or the contact of a pad. */
    public double least(Segment line) {
        return isUniform()
                ? least()
                : pieces(line).stream().mapToDouble(Piece::thickness).min().orElseThrow();
    }

    /** The least within a band of some width in mm about a line, such as a strut. The band's ends are square. */
    public double least(Segment axis, double width) {
        double least = least(axis);
        for (Step step : steps) {
            if (step.thin() < least && entersBand(step.line(), axis, width)) {
                least = step.thin();
            }
        }
        return least;
    }

    /** The mean along a line. Times the line's length, it is the area of a cut there. */
    public double mean(Segment line) {
        if (isUniform() || line.length() == 0) {
            return at(line.from());
        }
        return pieces(line).stream()
                        .mapToDouble(piece -> piece.thickness() * piece.line().length())
                        .sum()
                / line.length();
    }

    /** A piece of the concrete, divided at its steps. The thinnest part comes first. */
    public List<Part> within(Geometry piece) {
        List<Part> found = new ArrayList<>();
        for (Part part : parts) {
            Geometry common =
                    isUniform() ? piece : OverlayNGRobust.overlay(part.shape(), piece, OverlayNG.INTERSECTION);
            ZoneOverlay.polygons(common).forEach(shape -> found.add(new Part(shape, part.thickness())));
        }
        return found;
    }

    /** The same for a convex piece given by its corners, such as a finite element. It is quick where no step is near. */
    public List<Part> within(List<Point> corners) {
        Polygon piece = ZoneOverlay.polygon(parts.get(0).shape().getFactory(), corners);
        Point centre = Point.of(piece.getCentroid().getCoordinate());
        double reach = corners.stream().mapToDouble(centre::distance).max().orElse(0);
        List<Part> found =
                steps.stream().anyMatch(step -> step.line().distance(centre) < reach) ? within(piece) : List.of();
        // What is thinner than the tolerance lies along a step, and only rounding put it inside.
        List<Part> real = found.stream()
                .filter(part ->
                        part.shape().getArea() > Region.TOLERANCE * part.shape().getLength())
                .toList();
        return real.isEmpty() ? List.of(new Part(piece, at(centre))) : real;
    }

    /** Such as "300" or "350 and 500", without the unit. */
    @Override
    public String toString() {
        List<String> values = parts.stream()
                .map(part -> Numbers.brief(part.thickness()))
                .distinct()
                .toList();
        return String.join(", ", values).replaceFirst(", ([^,]*)$", " and $1");
    }

    private Part partAt(Point point) {
        for (int part = 0; part < parts.size(); part++) {
            if (locators.get(part).locate(point.coordinate()) != Location.EXTERIOR) {
                return parts.get(part);
            }
        }
        Geometry place = parts.get(0).shape().getFactory().createPoint(point.coordinate());
        return parts.stream()
                .min(Comparator.comparingDouble(part -> part.shape().distance(place)))
                .orElseThrow();
    }

    /** The fractions at which a line meets a step or passes its end, and 1. */
    private List<Double> crossings(Segment line) {
        Point span = line.to().minus(line.from());
        TreeSet<Double> met = new TreeSet<>();
        for (Step step : steps) {
            Point side = step.line().to().minus(step.line().from());
            double fraction = step.line().from().minus(line.from()).cross(side) / span.cross(side);
            if (fraction > 0 && fraction < 1 && step.line().distance(line.at(fraction)) <= Region.TOLERANCE) {
                met.add(fraction);
            }
            for (Point end : List.of(step.line().from(), step.line().to())) {
                if (line.distance(end) <= Region.TOLERANCE) {
                    met.add(line.fractionOf(end));
                }
            }
        }
        // The middle of every piece then lies clear of the steps at its ends.
        double least = 4 * Region.TOLERANCE / line.length();
        List<Double> crossings = new ArrayList<>();
        double last = 0;
        for (double fraction : met) {
            if (fraction - last > least && 1 - fraction > least) {
                crossings.add(fraction);
                last = fraction;
            }
        }
        crossings.add(1.0);
        return crossings;
    }

    /** Clips the line to the band's four sides in turn. */
    private static boolean entersBand(Segment line, Segment axis, double width) {
        if (axis.length() == 0) {
            return false;
        }
        Point centre = axis.at(0.5);
        Point outward = axis.direction();
        double first = 0;
        double last = 1;
        for (int side = 0; side < 4; side++, outward = outward.left()) {
            double limit = (side % 2 == 0 ? axis.length() : width) / 2 - Region.TOLERANCE;
            double atFrom = line.from().minus(centre).dot(outward) - limit;
            double atTo = line.to().minus(centre).dot(outward) - limit;
            if (atFrom >= 0 && atTo >= 0) {
                return false;
            }
            first = atFrom > 0 ? Math.max(first, atFrom / (atFrom - atTo)) : first;
            last = atTo > 0 ? Math.min(last, atFrom / (atFrom - atTo)) : last;
        }
        return first < last;
    }
}

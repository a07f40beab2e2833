package stt.common.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;

/** The concrete cut into pieces at the ends of its B-regions. The pieces are indexed from left to right, then upwards. */
final class Partition {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private final Region region;
    private final List<Polygon> pieces;
    private final List<Joint> joints = new ArrayList<>();

    /** A cut, and the pieces on its left and on its right. */
    record Joint(Segment cut, int behind, int ahead) {
        boolean touches(int piece) {
            return behind == piece || ahead == piece;
        }
    }

    Partition(Region region, List<Span> spans) {
        this.region = region;
        List<Segment> cuts =
                spans.stream().flatMap(span -> span.cuts().stream()).toList();
        List<Point> ends =
                cuts.stream().flatMap(cut -> Stream.of(cut.from(), cut.to())).toList();
        Polygonizer polygonizer = new Polygonizer();
        cuts.forEach(cut -> polygonizer.add(line(List.of(cut.from(), cut.to()))));
        region.faces().forEach(face -> add(polygonizer, face, ends));
        Geometry enclosed = polygonizer.getGeometry().norm();
        pieces = IntStream.range(0, enclosed.getNumGeometries())
                .mapToObj(i -> (Polygon) enclosed.getGeometryN(i))
                .filter(piece ->
                        region.contains(Point.of(piece.getInteriorPoint().getCoordinate())))
                .sorted(Comparator.<Polygon>comparingLong(
                                piece -> Math.round(piece.getCentroid().getX()))
                        .thenComparingDouble(piece -> piece.getCentroid().getY()))
                .toList();
        for (Segment cut : cuts) {
            Point aside = cut.direction().left().times(10 * Region.TOLERANCE);
            joints.add(new Joint(
                    cut, pieceAt(cut.at(0.5).plus(aside)), pieceAt(cut.at(0.5).minus(aside))));
        }
    }

    List<Polygon> pieces() {
        return pieces;
    }

    List<Joint> joints() {
        return joints;
    }

    /** The piece that holds a point or is nearest to it. */
    int pieceAt(Point point) {
        Geometry place = FACTORY.createPoint(point.coordinate());
        return IntStream.range(0, pieces.size())
                .boxed()
                .min(Comparator.comparingDouble(piece -> pieces.get(piece).distance(place)))
                .orElseThrow();
    }

    /** A load cut wherever it passes from one piece to the next. */
    List<Load> divide(Load load) {
        return divide(load, joints.stream().map(Joint::cut).toList());
    }

    /** A load cut at some sections. Each stretch gets its share of the force and of the parts. */
    List<Load> divide(Load load, List<Segment> sections) {
        Segment contact = Pad.contact(region, load.at(), load.width());
        List<Double> fractions = fractions(contact, sections);
        if (fractions.size() == 2) {
            return List.of(load);
        }
        return IntStream.range(1, fractions.size())
                .mapToObj(i -> {
                    double share = fractions.get(i) - fractions.get(i - 1);
                    return new Load(
                            contact.at(fractions.get(i) - share / 2),
                            share * load.width(),
                            load.force().times(share),
                            (int) Math.max(1, Math.round(share * load.parts())),
                            load.constant(),
                            load.breadth());
                })
                .toList();
    }

    /** A line load cut wherever it passes from one piece to the next. */
    List<LineLoad> divide(LineLoad load) {
        return divide(load, joints.stream().map(Joint::cut).toList());
    }

    /** A line load cut at some sections. */
    List<LineLoad> divide(LineLoad load, List<Segment> sections) {
        List<Double> fractions = fractions(load.line(), sections);
        return IntStream.range(1, fractions.size())
                .mapToObj(i -> load.between(fractions.get(i - 1), fractions.get(i)))
                .toList();
    }

    /** The fractions of the way at which a line crosses some sections, in order, between 0 and 1. */
    private static List<Double> fractions(Segment line, List<Segment> sections) {
        List<Double> fractions = new ArrayList<>(List.of(0.0, 1.0));
        for (Segment section : sections) {
            double before = section.direction().cross(line.from().minus(section.from()));
            double after = section.direction().cross(line.to().minus(section.from()));
            if (Math.min(before, after) < -Region.TOLERANCE
                    && Math.max(before, after) > Region.TOLERANCE
                    && section.distance(line) <= Region.TOLERANCE) {
                fractions.add(before / (before - after));
            }
        }
        fractions.sort(null);
        return fractions;
    }

    static Polygon polygon(List<Point> corners) {
        return FACTORY.createPolygon(
                line(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList())
                        .getCoordinates());
    }

    private static void add(Polygonizer polygonizer, Segment face, List<Point> ends) {
        List<Point> points = Stream.concat(Stream.of(face.from(), face.to()), ends.stream())
                .filter(point -> face.distance(point) <= Region.TOLERANCE)
                .sorted(Comparator.comparingDouble(face::fractionOf))
                .toList();
        for (int i = 1; i < points.size(); i++) {
            polygonizer.add(line(points.subList(i - 1, i + 1)));
        }
    }

    private static Geometry line(List<Point> points) {
        return FACTORY.createLineString(points.stream().map(Point::coordinate).toArray(Coordinate[]::new));
    }
}

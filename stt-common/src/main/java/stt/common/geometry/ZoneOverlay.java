package stt.common.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import stt.common.geometry.Thickness.Part;
import stt.common.geometry.Thickness.Step;

/**
 * Lays zones over the concrete. All their edges and the faces cut it into cells, and each cell has the thickness of the
 * last zone that covers it. Lines within {@link Region#TOLERANCE} of each other are one, so they leave no sliver.
 */
final class ZoneOverlay {
    private final List<Part> cells = new ArrayList<>();

    ZoneOverlay(Polygon concrete, double elsewhere, List<Zone> zones) {
        GeometryFactory factory = concrete.getFactory();
        List<Polygon> covers =
                zones.stream().map(zone -> polygon(factory, zone.outline())).toList();
        Geometry edges = factory.buildGeometry(covers.stream()
                .map(cover -> factory.createLineString(cover.getCoordinates()))
                .toList());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(noded(concrete.getBoundary(), edges));
        for (Polygon cell : polygons(polygonizer.getGeometry().norm())) {
            Geometry inside = cell.getInteriorPoint();
            if (concrete.contains(inside)) {
                int zone = covers.size() - 1;
                while (zone >= 0 && !covers.get(zone).covers(inside)) {
                    zone--;
                }
                cells.add(new Part(cell, zone < 0 ? elsewhere : zones.get(zone).thickness()));
            }
        }
    }

    /** Neighbouring cells of one thickness as one, the thinnest first. */
    List<Part> parts() {
        Map<Double, Collection<Geometry>> byThickness = new TreeMap<>();
        cells.forEach(cell -> byThickness
                .computeIfAbsent(cell.thickness(), thickness -> new ArrayList<>())
                .add(cell.shape()));
        List<Part> parts = new ArrayList<>();
        byThickness.forEach((thickness, shapes) ->
                polygons(OverlayNGRobust.union(shapes).norm()).forEach(shape -> parts.add(new Part(shape, thickness))));
        return List.copyOf(parts);
    }

    /** The edges between cells of different thicknesses. Two cells run along their common edge in opposite ways. */
    List<Step> steps() {
        Map<Segment, Double> seen = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        for (Part cell : cells) {
            for (Segment edge : cell.edges()) {
                Double other = seen.get(new Segment(edge.to(), edge.from()));
                if (other != null && other != cell.thickness()) {
                    steps.add(new Step(edge, Math.min(other, cell.thickness()), Math.max(other, cell.thickness())));
                }
                seen.put(edge, cell.thickness());
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.line().length()));
        return List.copyOf(steps);
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, polygons);
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    static Polygon polygon(GeometryFactory factory, List<Point> corners) {
        return factory.createPolygon(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(Point::coordinate)
                .toArray(Coordinate[]::new));
    }

    private static Geometry noded(Geometry faces, Geometry edges) {
        try {
            return OverlayNG.overlay(faces, edges, OverlayNG.UNION, new SnappingNoder(Region.TOLERANCE));
        } catch (TopologyException notAtThisTolerance) {
            return OverlayNGRobust.overlay(faces, edges, OverlayNG.UNION);
        }
    }
}

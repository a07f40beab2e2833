package stt.common.problem;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Zone;

/** Checks the zones of thickness, and returns them as they lie on the concrete. */
final class ZoneCheck {
    private static final int MAX_ZONES = 200;

    private ZoneCheck() {}

    /** A corner that misses a face by a rounding error is moved onto it, so that no sliver is left beside the zone. */
    static List<Zone> of(List<Zone> zones, List<List<Point>> rings, ProblemFaults faults) {
        long vertices = zones.stream().mapToLong(zone -> zone.outline().size()).sum();
        if (zones.isEmpty()
                || !faults.atMost("zones", zones.size(), MAX_ZONES, "zones")
                || !faults.atMost("zones", vertices, ShapeCheck.MAX_VERTICES, "vertices")) {
            return List.of();
        }
        PositionCheck positions = new PositionCheck(rings, faults);
        List<Zone> sound = new ArrayList<>();
        for (int i = 0; i < zones.size(); i++) {
            String path = "zones[" + i + "].outline";
            Zone zone = zones.get(i);
            faults.positive("zones[" + i + "].thickness", zone.thickness());
            List<Point> corners = zone.outline().stream()
                    .map(corner -> positions.ontoNearFace(path, corner))
                    .toList();
            ShapeCheck.simple(path, corners, faults).ifPresent(outline -> {
                if (!rings.isEmpty() && !coversConcrete(outline, rings)) {
                    faults.fault(
                            path,
                            "the zone with a corner at " + outline.get(0)
                                    + " covers none of the concrete; give it in the coordinates of the outline");
                }
                sound.add(new Zone(outline, zone.thickness()));
            });
        }
        return List.copyOf(sound);
    }

    private static boolean coversConcrete(List<Point> outline, List<List<Point>> rings) {
        Polygon concrete = new Region(rings.get(0), rings.subList(1, rings.size()), List.of(), 0).polygon();
        return OverlayNGRobust.overlay(ShapeCheck.polygon(outline), concrete, OverlayNG.INTERSECTION)
                        .getArea()
                > 0;
    }
}

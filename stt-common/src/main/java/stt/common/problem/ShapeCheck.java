package stt.common.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import stt.common.geometry.Point;
import stt.common.geometry.Region;

/** Checks that an outline and its openings are simple polygons, each opening inside the outline and clear of the rest. */
final class ShapeCheck {
    static final int MAX_VERTICES = 5000;
    private static final int MAX_OPENINGS = 200;

    private ShapeCheck() {}

    /** The tidied outline and then each sound opening; nothing if the outline itself is at fault. */
    static List<List<Point>> rings(List<Point> outline, List<List<Point>> openings, ProblemFaults faults) {
        long vertices = outline.size() + openings.stream().mapToLong(List::size).sum();
        if (!faults.atMost("openings", openings.size(), MAX_OPENINGS, "openings")
                || !faults.atMost("outline", vertices, MAX_VERTICES, "vertices, with those of the openings,")) {
            return List.of();
        }
        Optional<List<Point>> outer = simple("outline", outline, faults);
        List<List<Point>> rings = new ArrayList<>(outer.stream().toList());
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < openings.size(); i++) {
            String path = "openings[" + i + "]";
            Optional<List<Point>> opening = simple(path, openings.get(i), faults);
            if (outer.isPresent() && opening.isPresent()) {
                Optional<String> clash = clash(polygon(opening.get()), rings, indices);
                if (clash.isPresent()) {
                    faults.fault(
                            path,
                            "the opening with a corner at " + opening.get().get(0) + " " + clash.get());
                } else {
                    rings.add(opening.get());
                    indices.add(i);
                }
            }
        }
        return rings;
    }

    static Optional<List<Point>> simple(String path, List<Point> points, ProblemFaults faults) {
        if (!faults.finite(path, points)) {
            return Optional.empty();
        }
        List<Point> corners = CornerOrder.tidy(points);
        if (corners.size() < 3) {
            faults.fault(path, "its " + points.size() + " points enclose no area; give three or more, not in one line");
            return Optional.empty();
        }
        TopologyValidationError error = new IsValidOp(polygon(corners)).getValidationError();
        if (error != null) {
            faults.fault(
                    path,
                    "crosses or touches itself at " + Point.of(error.getCoordinate())
                            + "; list the corners in their order around it");
            return Optional.empty();
        }
        return Optional.of(corners);
    }

    private static Optional<String> clash(Polygon opening, List<List<Point>> rings, List<Integer> indices) {
        Polygon outline = polygon(rings.get(0));
        if (IndexedFacetDistance.isWithinDistance(outline, opening, 2 * Region.TOLERANCE)) {
            return Optional.of(
                    "touches or crosses the outline; move it inside, or draw a notch as part of the outline");
        }
        if (!outline.contains(opening.getExteriorRing().getStartPoint())) {
            return Optional.of("lies outside the outline; move it inside");
        }
        for (int i = 1; i < rings.size(); i++) {
            if (polygon(rings.get(i)).isWithinDistance(opening, 2 * Region.TOLERANCE)) {
                return Optional.of("overlaps or touches openings[" + indices.get(i - 1)
                        + "]; move them apart, or draw them as one");
            }
        }
        return Optional.empty();
    }

    static Polygon polygon(List<Point> corners) {
        LinearRing ring = CornerOrder.closed(corners);
        return ring.getFactory().createPolygon(ring);
    }
}

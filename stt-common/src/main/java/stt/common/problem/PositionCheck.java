package stt.common.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;

/**
 * Checks that loads, supports and cuts sit on the concrete, and moves onto its face what misses it by a rounding error.
 * If the outline is at fault there is no concrete, and only their numbers are checked.
 */
final class PositionCheck {
    /** In mm. Rounding both coordinates to whole millimetres moves a point less than this off a sloped face. */
    private static final double ROUNDING = 1;

    /** A point inside is legal where it is, so it counts as meant for the face only within this share of the reach. */
    private static final double INSIDE_SHARE = 0.5;

    /** A point within this many units in the last place of a face is on it: moving it again would gain nothing. */
    private static final double ULPS = 16;

    private final @Nullable Region concrete;
    private final ProblemFaults faults;
    private final double reach;

    PositionCheck(List<List<Point>> rings, ProblemFaults faults) {
        this.concrete = rings.isEmpty() ? null : new Region(rings.get(0), rings.subList(1, rings.size()), List.of(), 0);
        this.faults = faults;
        this.reach = concrete == null ? 0 : Math.min(ROUNDING, concrete.size() / 1000);
    }

    /** A point in or on the concrete. */
    Point point(String path, Point point) {
        if (!faults.finite(path, point) || concrete == null) {
            return point;
        }
        Segment face = concrete.nearestFace(point);
        double gap = face.distance(point);
        boolean inside = concrete.contains(point);
        if (gap <= (inside ? INSIDE_SHARE * reach : reach)) {
            return moved(path, point, onto(face, point));
        }
        if (!inside) {
            faults.fault(
                    path,
                    point + " is " + Numbers.brief(gap) + " mm off the concrete; the nearest point on it is "
                            + face.nearest(point));
        }
        return point;
    }

    /** A point that may lie anywhere, on the corner or else the face that it all but touches. */
    Point ontoNearFace(String path, Point point) {
        if (concrete == null || !(point.length() <= ProblemFaults.LARGEST)) {
            return point;
        }
        Segment face = concrete.nearestFace(point);
        return face.distance(point) <= reach ? end(path, face, point) : point;
    }

    /** The centre of a plate, which must fit on its face, or within the concrete if it lies inside. */
    Point pad(String path, Point centre, String widthPath, double width) {
        int before = faults.count();
        Point at = point(path, centre);
        faults.notNegative(widthPath, width);
        if (concrete == null || faults.count() > before || width == 0) {
            return at;
        }
        Segment face = concrete.nearestFace(at);
        String pad = "a pad " + Numbers.brief(width) + " mm wide at " + at;
        if (face.distance(at) <= Region.TOLERANCE) {
            double room = 2 * Math.min(at.distance(face.from()), at.distance(face.to()));
            if (width > room + 2 * Region.TOLERANCE + (room > 0 ? reach : 0)) {
                faults.fault(
                        widthPath,
                        pad + " overhangs its face, " + face + "; move it, or make it at most " + Numbers.brief(room)
                                + " mm wide");
            }
        } else {
            Point half = face.direction().times(width / 2);
            if (!concrete.admitsStrut(at.minus(half), at.plus(half))) {
                faults.fault(widthPath, pad + " reaches out of the concrete; move it, or make it narrower");
            }
        }
        return at;
    }

    /** A straight piece of the boundary. */
    Segment edge(String path, Segment edge) {
        boolean from = faults.finite(path + ".from", edge.from());
        if (!faults.finite(path + ".to", edge.to()) || !from || concrete == null) {
            return edge;
        }
        Optional<Segment> face = concrete.faces().stream()
                .min(Comparator.comparingDouble(candidate -> gap(candidate, edge)))
                .filter(nearest -> gap(nearest, edge) <= reach);
        if (face.isEmpty()) {
            faults.fault(
                    path,
                    edge + " does not lie along one face of the concrete; put both ends on one face, such as "
                            + concrete.nearestFace(edge.at(0.5)));
            return edge;
        }
        Segment onFace =
                new Segment(end(path + ".from", face.get(), edge.from()), end(path + ".to", face.get(), edge.to()));
        if (onFace.length() <= Region.TOLERANCE) {
            faults.fault(path, "from and to are both at " + onFace.from() + "; give the two ends of an edge");
        }
        return onFace;
    }

    /** A straight line along one face, or through the concrete. */
    Segment line(String path, Segment line) {
        if (concrete == null || concrete.faces().stream().anyMatch(face -> gap(face, line) <= reach)) {
            return edge(path, line);
        }
        int before = faults.count();
        Segment moved = new Segment(point(path + ".from", line.from()), point(path + ".to", line.to()));
        if (faults.count() == before && moved.length() <= Region.TOLERANCE) {
            faults.fault(path, "from and to are both at " + moved.from() + "; give the two ends of a line");
        } else if (faults.count() == before && !concrete.admitsStrut(moved.from(), moved.to())) {
            faults.fault(path, moved + " leaves the concrete; give a line load for each face that it acts on");
        }
        return moved;
    }

    /** Checks that a piece of a tendon has a length and stays in the concrete. */
    void run(String path, Segment piece) {
        if (piece.length() <= Region.TOLERANCE) {
            faults.fault(path, "repeats the point " + piece.to() + "; give it once");
        } else if (concrete != null && !concrete.admitsStrut(piece.from(), piece.to())) {
            faults.fault(path, "leaves the concrete from " + piece + "; keep the tendon inside");
        }
    }

    private Point end(String path, Segment face, Point end) {
        Point target = Stream.of(face.from(), face.to())
                .min(Comparator.comparingDouble(end::distance))
                .filter(corner -> corner.distance(end) <= reach)
                .orElseGet(() -> onto(face, end));
        return moved(path, end, target);
    }

    /** Moves along the normal, which on a level or upright face leaves the other coordinate exactly as it was. */
    private static Point onto(Segment face, Point point) {
        double fraction = face.fractionOf(point);
        Point normal = face.direction().left();
        Point target = fraction <= 0
                ? face.from()
                : fraction >= 1 ? face.to() : point.minus(normal.times(normal.dot(point.minus(face.from()))));
        double noise = ULPS * Math.ulp(face.from().length() + face.length());
        return target.distance(point) <= noise ? point : target;
    }

    private Point moved(String path, Point from, Point to) {
        if (from.distance(to) > Region.TOLERANCE) {
            faults.note(path, "moved " + Numbers.brief(from.distance(to)) + " mm onto the face, to " + to);
        }
        return to;
    }

    private static double gap(Segment face, Segment edge) {
        return Math.max(face.distance(edge.from()), face.distance(edge.to()));
    }
}

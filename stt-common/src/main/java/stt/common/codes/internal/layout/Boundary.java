package stt.common.codes.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.internal.rebar.Bars;
import stt.common.loading.Placement;
import stt.common.problem.Problem;

/** The faces of a problem's concrete, in a form that is quick to measure against. All lengths are in mm. */
public final class Boundary {
    /** Far enough from a face to be clearly on one side of it. */
    private static final double STEP = 10 * Region.TOLERANCE;

    /** A ray at a smaller sine than this runs along a face. */
    private static final double GRAZING = 1e-9;

    private final Face[] faces;
    private final Face[] free;
    private final Face[] outline;
    private final Point[] corners;
    private final double size;
    private final double cover;
    private final Thickness thickness;

    /** Splits each face into its free pieces and those beyond which the concrete goes on. */
    public Boundary(Problem problem) {
        Region region = problem.region();
        List<Face> pieces = new ArrayList<>();
        List<Segment> whole = region.faces();
        List<Segment> freePieces = region.freeFaces();
        for (int i = 0; i < whole.size(); i++) {
            Segment face = whole.get(i);
            boolean forward =
                    region.contains(face.at(0.5).plus(face.direction().left().times(STEP)));
            split(
                    forward ? face : new Segment(face.to(), face.from()),
                    freePieces,
                    i < problem.outline().size(),
                    pieces);
        }
        cover = problem.cover() + Bars.LINK;
        thickness = problem.thicknesses();
        faces = pieces.toArray(Face[]::new);
        free = pieces.stream().filter(Face::free).toArray(Face[]::new);
        outline = pieces.stream().filter(face -> face.free() && face.outer()).toArray(Face[]::new);
        corners = freePieces.stream()
                .flatMap(piece -> List.of(piece.from(), piece.to()).stream())
                .distinct()
                .toArray(Point[]::new);
        size = 2 * Math.sqrt(region.polygon().getExteriorRing().getLength() * Math.sqrt(outlineArea(problem)));
    }

    /** Every piece. The array must not be changed. */
    public Face[] faces() {
        return faces;
    }

    /** The pieces at which the concrete ends. */
    public Face[] free() {
        return free;
    }

    /** Those of them that belong to the outline. */
    public Face[] outline() {
        return outline;
    }

    /** The ends of the free pieces. */
    public Point[] corners() {
        return corners;
    }

    /** A length that stands for no limit at all. It does not depend on the openings or on how the region is turned. */
    public double unbounded() {
        return size;
    }

    /** The cover to main bars, which lie inside a link. */
    public double cover() {
        return cover;
    }

    /** The thickness at each place. */
    public Thickness thickness() {
        return thickness;
    }

    /** The clamp or cut on which a point lies. */
    public @Nullable Face clampAt(double x, double y) {
        for (Face face : faces) {
            if (!face.free() && face.distance(x, y) <= Placement.REACH) {
                return face;
            }
        }
        return null;
    }

    /** Whether a free face ends at a point. */
    public boolean isCorner(double x, double y) {
        for (Point corner : corners) {
            if (Math.abs(corner.x() - x) + Math.abs(corner.y() - y) <= STEP) {
                return true;
            }
        }
        return false;
    }

    /** The face nearest to a point. Of equally near ones it is that which lies most nearly along a direction. */
    public Face nearest(double x, double y, double dx, double dy) {
        Face found = faces[0];
        double least = Double.POSITIVE_INFINITY;
        for (Face face : faces) {
            double rank = face.distance(x, y) - STEP * Math.abs(face.tangential(dx, dy));
            if (rank < least) {
                least = rank;
                found = face;
            }
        }
        return found;
    }

    /** The distance from a point to the nearest of some faces. */
    public double distance(Face[] some, double x, double y) {
        double least = size;
        for (Face face : some) {
            least = Math.min(least, face.distance(x, y));
        }
        return least;
    }

    /** The face through which a ray leaves the region. */
    public @Nullable Face exit(double x, double y, double dx, double dy) {
        Face found = null;
        double least = Double.POSITIVE_INFINITY;
        for (Face face : faces) {
            double distance = toFace(face, x, y, dx, dy, 0);
            if (distance < least) {
                least = distance;
                found = face;
            }
        }
        return found;
    }

    /** How far a ray runs before it is within a cover of a free face; unbounded if it leaves by a clamp or a cut first. */
    public double room(double x, double y, double dx, double dy, double cover) {
        double toFree = size;
        double toClamp = Double.POSITIVE_INFINITY;
        for (Face face : faces) {
            if (face.free()) {
                toFree = Math.min(toFree, toFace(face, x, y, dx, dy, cover));
            } else {
                toClamp = Math.min(toClamp, toFace(face, x, y, dx, dy, 0));
            }
        }
        return toClamp < toFree ? size : toFree;
    }

    /** How far a ray runs to a line that lies a cover inside a face, and is that much longer at each end. */
    public static double toFace(Face face, double x, double y, double dx, double dy, double cover) {
        double approach = -face.inward(dx, dy);
        double depth = face.depth(x, y);
        if (approach <= GRAZING || depth < -Placement.REACH) {
            return Double.POSITIVE_INFINITY;
        }
        double distance = Math.max(0, (depth - cover) / approach);
        double first = face.along(x, y) + distance * face.tangential(dx, dy);
        double last = face.along(x, y) + Math.max(0, depth) / approach * face.tangential(dx, dy);
        double margin = cover + Region.TOLERANCE;
        boolean comesNear = first >= -margin && first <= face.length() + margin;
        if (comesNear) {
            return distance;
        }
        boolean meets = last >= -Region.TOLERANCE && last <= face.length() + Region.TOLERANCE;
        return meets ? distance + Math.max(-margin - first, first - face.length() - margin) : Double.POSITIVE_INFINITY;
    }

    private static double outlineArea(Problem problem) {
        List<Point> ring = problem.outline();
        double twice = 0;
        for (int i = 1; i + 1 < ring.size(); i++) {
            twice += ring.get(i).minus(ring.get(0)).cross(ring.get(i + 1).minus(ring.get(0)));
        }
        return Math.abs(twice) / 2;
    }

    private static void split(Segment face, List<Segment> freePieces, boolean outer, List<Face> pieces) {
        double length = face.length();
        List<double[]> spans = freePieces.stream()
                .filter(piece -> face.distance(piece.from()) + face.distance(piece.to()) <= 2 * Region.TOLERANCE)
                .map(piece ->
                        new double[] {length * face.fractionOf(piece.from()), length * face.fractionOf(piece.to())})
                .map(ends -> new double[] {Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1])})
                .sorted(Comparator.comparingDouble(span -> span[0]))
                .toList();
        double reached = 0;
        for (double[] span : spans) {
            add(face, reached, span[0], false, outer, pieces);
            add(face, span[0], span[1], true, outer, pieces);
            reached = span[1];
        }
        add(face, reached, length, false, outer, pieces);
    }

    private static void add(Segment face, double from, double to, boolean free, boolean outer, List<Face> pieces) {
        if (to - from > Region.TOLERANCE) {
            Point along = face.direction();
            Point start = face.from().plus(along.times(from));
            pieces.add(new Face(start.x(), start.y(), along.x(), along.y(), to - from, free, outer));
        }
    }
}

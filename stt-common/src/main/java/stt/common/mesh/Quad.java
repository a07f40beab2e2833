package stt.common.mesh;

import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * A convex quadrilateral with its corners anticlockwise, as the bilinear image of the square -1 ≤ ξ, η ≤ 1. It is a
 * triangle if the last two corners coincide. All arithmetic is relative to the first corner, so it is as exact at survey
 * coordinates as at the origin.
 */
public record Quad(Point a, Point b, Point c, Point d) {
    private static final double[] XI = {-1, 1, 1, -1};
    private static final double[] ETA = {-1, -1, 1, 1};

    /** The 2 × 2 Gauss points in (ξ, η), each of weight one. */
    public static final List<Point> GAUSS_POINTS = List.of(0, 1, 2, 3).stream()
            .map(corner -> naturalCorner(corner).times(1 / Math.sqrt(3)))
            .toList();

    /** Newton's method inverts the map of a convex quadrilateral to rounding in far fewer steps. */
    private static final int MAX_NEWTON_STEPS = 20;

    /** A step this small in ξ and η leaves an error of its square. */
    private static final double CONVERGED = 1e-9;

    /** The place (ξ, η) of a corner in the square. */
    public static Point naturalCorner(int corner) {
        return new Point(XI[corner], ETA[corner]);
    }

    /** The four shape functions at a place (ξ, η). */
    public static double[] shapeFunctions(Point natural) {
        double[] values = new double[4];
        for (int i = 0; i < 4; i++) {
            values[i] = shapeFunction(i, natural);
        }
        return values;
    }

    /** Corner 0, 1, 2 or 3. */
    public Point corner(int corner) {
        return switch (corner) {
            case 0 -> a;
            case 1 -> b;
            case 2 -> c;
            case 3 -> d;
            default -> throw new IndexOutOfBoundsException(corner);
        };
    }

    /** The edge from a corner to the next. */
    public Segment edge(int edge) {
        return new Segment(corner(edge), corner((edge + 1) % 4));
    }

    /** Whether its last two corners coincide. */
    public boolean isTriangle() {
        return c.equals(d);
    }

    /** In mm²; positive if its corners run anticlockwise. */
    public double area() {
        return c.minus(a).cross(d.minus(b)) / 2;
    }

    /** The centre of its area. */
    public Point centroid() {
        Point ab = b.minus(a);
        Point ac = c.minus(a);
        Point ad = d.minus(a);
        Point moment = ab.plus(ac).times(ab.cross(ac)).plus(ac.plus(ad).times(ac.cross(ad)));
        return a.plus(moment.times(1 / (6 * area())));
    }

    /** The determinant of the map at a place (ξ, η): the area there per unit area of the square. */
    public double jacobian(Point natural) {
        return alongXi(natural).cross(alongEta(natural));
    }

    /** The gradients in x and y of the four shape functions at a place (ξ, η). */
    public Point[] gradients(Point natural) {
        Point alongXi = alongXi(natural);
        Point alongEta = alongEta(natural);
        double inverse = 1 / alongXi.cross(alongEta);
        Point ofXi = new Point(inverse * alongEta.y(), -inverse * alongEta.x());
        Point ofEta = new Point(-inverse * alongXi.y(), inverse * alongXi.x());
        Point[] gradients = new Point[4];
        for (int i = 0; i < 4; i++) {
            double byXi = XI[i] * (1 + ETA[i] * natural.y()) / 4;
            double byEta = ETA[i] * (1 + XI[i] * natural.x()) / 4;
            gradients[i] = new Point(ofXi.x() * byXi + ofEta.x() * byEta, ofXi.y() * byXi + ofEta.y() * byEta);
        }
        return gradients;
    }

    /** Whether a point lies inside or on an edge. */
    boolean contains(Point point) {
        return isLeft(point, a, b) && isLeft(point, b, c) && isLeft(point, c, d) && isLeft(point, d, a);
    }

    private static boolean isLeft(Point point, Point from, Point to) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x()) >= 0;
    }

    /** The point itself if it lies inside, or else the nearest point of an edge. */
    Point nearest(Point point) {
        if (contains(point)) {
            return point;
        }
        Point nearest = a;
        for (int i = 0; i < 4; i++) {
            Point candidate = edge(i).nearest(point);
            nearest = candidate.distance(point) < nearest.distance(point) ? candidate : nearest;
        }
        return nearest;
    }

    /** The four shape functions at a point inside. */
    double[] weightsAt(Point point) {
        Point target = point.minus(a);
        if (isTriangle()) {
            double atB = target.cross(c.minus(a)) / (2 * area());
            double atC = b.minus(a).cross(target) / (2 * area());
            return new double[] {1 - atB - atC, atB, atC, 0};
        }
        Point natural = Point.ZERO;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            Point miss = miss(target, natural);
            Point alongXi = alongXi(natural);
            Point alongEta = alongEta(natural);
            double inverse = 1 / alongXi.cross(alongEta);
            Point step = new Point(inverse * miss.cross(alongEta), inverse * alongXi.cross(miss));
            natural = natural.plus(step);
            if (step.length() < CONVERGED) {
                break;
            }
        }
        return shapeFunctions(natural);
    }

    /** From the image of a place (ξ, η) to a target, which is measured from the first corner. */
    private Point miss(Point target, Point natural) {
        double atB = shapeFunction(1, natural);
        double atC = shapeFunction(2, natural);
        double atD = shapeFunction(3, natural);
        return new Point(
                target.x() - atB * (b.x() - a.x()) - atC * (c.x() - a.x()) - atD * (d.x() - a.x()),
                target.y() - atB * (b.y() - a.y()) - atC * (c.y() - a.y()) - atD * (d.y() - a.y()));
    }

    private static double shapeFunction(int corner, Point natural) {
        return (1 + XI[corner] * natural.x()) * (1 + ETA[corner] * natural.y()) / 4;
    }

    private Point alongXi(Point natural) {
        return between(a, b, d, c, natural.y());
    }

    private Point alongEta(Point natural) {
        return between(a, d, b, c, natural.x());
    }

    /** The map's derivative at a place from -1 to 1 between two opposite edges. */
    private static Point between(Point from, Point to, Point otherFrom, Point otherTo, double place) {
        double share = (1 - place) / 4;
        double otherShare = (1 + place) / 4;
        return new Point(
                (to.x() - from.x()) * share + (otherTo.x() - otherFrom.x()) * otherShare,
                (to.y() - from.y()) * share + (otherTo.y() - otherFrom.y()) * otherShare);
    }
}

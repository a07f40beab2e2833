package stt.common.geometry;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import stt.common.Numbers;

/** A point of the plane in mm, or a vector in it. */
public record Point(double x, double y) {
    /** The origin, or no vector at all. */
    public static final Point ZERO = new Point(0, 0);

    /** Turns -0.0 into 0.0, so that points in the same place are equal. */
    public Point {
        x += 0.0;
        y += 0.0;
    }

    /** The point at a JTS coordinate. */
    public static Point of(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    /** This point as a new JTS coordinate. */
    public Coordinate coordinate() {
        return new Coordinate(x, y);
    }

    /** The sum of the two vectors. */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /** The vector from the other point to this one. */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** This vector multiplied. */
    public Point times(double factor) {
        return new Point(factor * x, factor * y);
    }

    /** The scalar product. */
    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive when the other vector points to the left of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** The size of this vector. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The distance to another point. */
    public double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** This vector at length one. */
    public Point unit() {
        double length = length();
        return new Point(x / length, y / length);
    }

    /** This vector turned a quarter turn anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    // What a record would supply, written out: the supplied methods are slow until they are fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && Double.compare(x, point.x) == 0 && Double.compare(y, point.y) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }

    @Override
    public String toString() {
        return "(" + Numbers.decimals(x, 2) + ", " + Numbers.decimals(y, 2) + ")";
    }
}

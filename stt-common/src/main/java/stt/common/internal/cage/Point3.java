package stt.common.internal.cage;

import stt.common.geometry.Point;
import stt.common.reinforcement.Cage;

/** A point or a vector in mm, with z across the thickness. */
public record Point3(double x, double y, double z) {
    /** Of a corner of a bar. */
    public static Point3 of(Cage.Corner corner) {
        return new Point3(corner.at().x(), corner.at().y(), corner.z());
    }

    /** From one corner of a bar to another. */
    public static Point3 between(Cage.Corner from, Cage.Corner to) {
        return of(to).minus(of(from));
    }

    /** As the plane sees it. */
    public Point inPlane() {
        return new Point(x, y);
    }

    /** The sum. */
    public Point3 plus(Point3 other) {
        return new Point3(x + other.x, y + other.y, z + other.z);
    }

    /** The difference. */
    public Point3 minus(Point3 other) {
        return new Point3(x - other.x, y - other.y, z - other.z);
    }

    /** A multiple. */
    public Point3 times(double factor) {
        return new Point3(factor * x, factor * y, factor * z);
    }

    /** The scalar product. */
    public double dot(Point3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The vector product. */
    public Point3 cross(Point3 other) {
        return new Point3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The angle to another vector, from 0 to 180. */
    public double degreesTo(Point3 other) {
        return Math.toDegrees(StrictMath.atan2(cross(other).length(), dot(other)));
    }

    /** Of the vector. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The vector of length 1 that points the same way; no vector at all for none. */
    public Point3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** Rounded to whole mm. */
    @Override
    public String toString() {
        return "(" + Math.round(x) + ", " + Math.round(y) + ", " + Math.round(z) + ")";
    }
}

package stt.common.problem;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;

/**
 * The directions in which a place is held, in axes of its own. They are those of the plane except at an inclined roller.
 * An equation of balance is written along each axis that is not held.
 *
 * @param fix which of its own axes are held
 * @param xAxis the first of them, as a unit vector; the second is a quarter turn anticlockwise from it
 */
public record Restraint(Fix fix, Point xAxis) {
    private static final Point RIGHT = new Point(1, 0);

    /** Two rollers whose directions differ by a smaller sine hold the same one. */
    private static final double PARALLEL = 1e-9;

    /** Holds nothing. */
    public static final Restraint NONE = of(Fix.NONE);

    /** In the axes of the plane. */
    public static Restraint of(Fix fix) {
        return new Restraint(fix, RIGHT);
    }

    /** Whether its own x axis, which has the index 0, or its own y axis, which has the index 1, is held. */
    public boolean holds(int axis) {
        return axis == 0 ? fix.holdsX() : fix.holdsY();
    }

    /** Whether it holds that one of its own axes which is nearer to a direction. */
    public boolean holdsMostOf(Point direction) {
        Point own = local(direction);
        return holds(Math.abs(own.x()) > Math.abs(own.y()) ? 0 : 1);
    }

    /** The unit vector of that axis. */
    public Point axis(int axis) {
        return axis == 0 ? xAxis : xAxis.left();
    }

    /** The unit vectors along which it takes a reaction: none, one or two. */
    public List<Point> held() {
        return IntStream.range(0, 2).filter(this::holds).mapToObj(this::axis).toList();
    }

    /** The unit vectors along which it takes none. */
    public List<Point> free() {
        return IntStream.range(0, 2)
                .filter(axis -> !holds(axis))
                .mapToObj(this::axis)
                .toList();
    }

    /** The components of a vector along its own axes. */
    public Point local(Point vector) {
        return new Point(vector.dot(xAxis), xAxis.cross(vector));
    }

    /** The vector that has these components along its own axes. */
    public Point world(Point components) {
        return xAxis.times(components.x()).plus(xAxis.left().times(components.y()));
    }

    /** The part of a force that it can take. */
    public Point heldPart(Point force) {
        Point own = local(force);
        return fix == Fix.XY ? force : world(new Point(fix.holdsX() ? own.x() : 0, fix.holdsY() ? own.y() : 0));
    }

    /** The part of a force that it cannot take. */
    public Point freePart(Point force) {
        return fix == Fix.NONE ? force : force.minus(heldPart(force));
    }

    /** Its part of a force that it takes together with others in one place, as if all were equally stiff. */
    public Point shareOf(Point force, List<Restraint> all) {
        Point ofX = Point.ZERO;
        Point ofY = Point.ZERO;
        for (Restraint each : all) {
            ofX = ofX.plus(each.heldPart(RIGHT));
            ofY = ofY.plus(each.heldPart(RIGHT.left()));
        }
        double determinant = ofX.cross(ofY);
        return heldPart(
                determinant > PARALLEL
                        ? new Point(force.cross(ofY), ofX.cross(force)).times(1 / determinant)
                        : force.times(1 / (ofX.x() + ofY.y())));
    }

    /** What this and another hold together. */
    public Restraint and(Restraint other) {
        if (fix == Fix.XY || other.fix == Fix.XY) {
            return of(Fix.XY);
        }
        if (fix == Fix.NONE || other.fix == Fix.NONE) {
            return fix == Fix.NONE ? other : this;
        }
        return Math.abs(held().get(0).cross(other.held().get(0))) <= PARALLEL ? this : of(Fix.XY);
    }
}

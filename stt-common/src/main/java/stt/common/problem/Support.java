package stt.common.problem;

import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** A place where the region is held. */
public sealed interface Support {
    /** The directions held, in the support's own axes. */
    Fix fix();

    /** The same with those axes, which differ from the plane's only for a bearing that is turned. */
    default Restraint restraint() {
        return Restraint.of(fix());
    }

    /** A piece of the boundary beyond which the concrete goes on. Any point of it may react. */
    record Clamp(Segment edge, Fix fix) implements Support {}

    /**
     * One reaction and no moment, spread in the continuum over a width along the nearest face.
     *
     * @param breadth the size of its pad across the thickness; 0 for the whole thickness
     * @param angle by which its own x and y axes are turned anticlockwise, in degrees, as for a roller on a slope
     * @param stiffness of a spring along each of those axes that is held, in kN/mm; 0 where it is rigid
     */
    record Bearing(Point at, double width, Fix fix, double breadth, double angle, Point stiffness) implements Support {
        /** A rigid bearing under the whole thickness, in the axes of the plane. */
        public Bearing(Point at, double width, Fix fix) {
            this(at, width, fix, 0, 0, Point.ZERO);
        }

        /** The same bearing with another centre. */
        public Bearing withAt(Point value) {
            return new Bearing(value, width, fix, breadth, angle, stiffness);
        }

        /** The same bearing holding other directions. A direction that it no longer holds loses its spring. */
        public Bearing withFix(Fix value) {
            Point springs = new Point(value.holdsX() ? stiffness.x() : 0, value.holdsY() ? stiffness.y() : 0);
            return new Bearing(at, width, value, breadth, angle, springs);
        }

        @Override
        public Restraint restraint() {
            double radians = Math.toRadians(angle);
            return new Restraint(fix, new Point(StrictMath.cos(radians), StrictMath.sin(radians)));
        }
    }
}

package stt.common.problem;

import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** A place where the region is held. */
public sealed interface Support {
    /** The directions held. */
    Fix fix();

    /** A piece of the boundary beyond which the concrete goes on. Any point of it may react. */
    record Clamp(Segment edge, Fix fix) implements Support {}

    /**
     * One reaction and no moment, spread in the continuum over a width along the nearest face.
     *
     * @param breadth the size of its pad across the thickness; 0 for the whole thickness
     */
    record Bearing(Point at, double width, Fix fix, double breadth) implements Support {
        /** A bearing under the whole thickness. */
        public Bearing(Point at, double width, Fix fix) {
            this(at, width, fix, 0);
        }

        /** The same bearing with another centre. */
        public Bearing withAt(Point value) {
            return new Bearing(value, width, fix, breadth);
        }
    }
}

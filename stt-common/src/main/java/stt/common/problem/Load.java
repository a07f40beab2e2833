package stt.common.problem;

import stt.common.geometry.Point;

/**
 * A design load.
 *
 * @param at its centre, on a face or inside the concrete
 * @param width the length, along the nearest face, over which the continuum takes it
 * @param force its total, in kN
 * @param parts the number of equal point loads that the truss takes in its place, or {@link #AUTOMATIC}
 * @param constant whether it keeps its size when the load factor is optimised
 * @param breadth the size of its pad across the thickness; 0 for the whole thickness
 */
public record Load(Point at, double width, Point force, int parts, boolean constant, double breadth) {
    /** Leaves the number of parts to the problem, which fills it in so that the parts hide no bending. */
    public static final int AUTOMATIC = LineLoad.AUTOMATIC;

    /** A load over the whole thickness. */
    public Load(Point at, double width, Point force, int parts, boolean constant) {
        this(at, width, force, parts, constant, 0);
    }

    /** A variable load in one part. */
    public Load(Point at, double width, Point force) {
        this(at, width, force, 1, false);
    }

    /** The same load with another centre. */
    public Load withAt(Point value) {
        return new Load(value, width, force, parts, constant, breadth);
    }

    /** The same pad with another force. */
    public Load withForce(Point value) {
        return new Load(at, width, value, parts, constant, breadth);
    }

    /** The same load in another number of parts. */
    public Load withParts(int value) {
        return new Load(at, width, force, value, constant, breadth);
    }
}

package stt.common.problem;

import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * A load along a straight line, whose intensity is uniform or varies linearly.
 *
 * @param line on one face, or inside the concrete
 * @param atStart the intensity at its first end, in kN for each metre of the line
 * @param atEnd the intensity at its second end
 * @param parts the number of point loads that a generated truss takes in its place, or {@link #AUTOMATIC}
 * @param constant whether it keeps its size when the load factor is optimised
 */
public record LineLoad(Segment line, Point atStart, Point atEnd, int parts, boolean constant) {
    /** Leaves the number of parts to the problem, which fills it in so that the parts hide no bending. */
    public static final int AUTOMATIC = 0;

    private static final double MM_PER_M = 1000;

    /**
     * A variable load in an automatic number of parts.
     *
     * @param line on one face, or inside the concrete
     * @param atStart the intensity at its first end, in kN/m
     * @param atEnd the intensity at its second end
     */
    public LineLoad(Segment line, Point atStart, Point atEnd) {
        this(line, atStart, atEnd, AUTOMATIC, false);
    }

    /** The intensity at a fraction of the way, in kN/m. */
    public Point at(double fraction) {
        return atStart.plus(atEnd.minus(atStart).times(fraction));
    }

    /** The total, in kN. */
    public Point force() {
        return at(0.5).times(line.length() / MM_PER_M);
    }

    /** The same load in another number of parts. */
    public LineLoad withParts(int value) {
        return new LineLoad(line, atStart, atEnd, value, constant);
    }

    /**
     * The force of one of its parts, in kN. The parts act at the centres of equal pieces. Their sizes vary a little more
     * steeply than the load, so that the resultant and its moment are exact.
     */
    public Point part(int index) {
        double steeper = parts == 1 ? 0 : parts * parts / (parts * parts - 1.0);
        return at(0.5 + steeper * ((index + 0.5) / parts - 0.5)).times(line.length() / parts / MM_PER_M);
    }

    /** The same load with both intensities multiplied. */
    public LineLoad times(double factor) {
        return new LineLoad(line, atStart.times(factor), atEnd.times(factor), parts, constant);
    }

    /** The stretch between two fractions of the way, with its share of the parts. */
    public LineLoad between(double from, double to) {
        int share = (int) Math.max(atStart.equals(atEnd) ? 1 : 2, Math.round((to - from) * parts));
        return new LineLoad(
                new Segment(line.at(from), line.at(to)),
                at(from),
                at(to),
                parts == AUTOMATIC ? parts : share,
                constant);
    }
}

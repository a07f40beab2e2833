package stt.common.codes.internal.members;

import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.loading.Placement;

/**
 * A corbel, or the nib of a dapped end, where it lies in the region. Lengths are in mm.
 *
 * @param root where its loaded face meets the section at which it starts
 * @param out the unit vector along that face, away from the root
 * @param down the unit vector from that face into the concrete
 * @param padEdge from the root to the far edge of its pads
 * @param behind how far its stirrups run back from the root
 */
public record Bracket(
        boolean isNib,
        Point root,
        Point out,
        Point down,
        double shearSpan,
        double effectiveDepth,
        double depth,
        double padEdge,
        double behind) {
    /** The point at some distance out from the root and down from the loaded face. */
    public Point at(double outward, double downward) {
        return root.plus(out.times(outward)).plus(down.times(downward));
    }

    /** How far out from the root a point lies. */
    public double outward(Point point) {
        return point.minus(root).dot(out);
    }

    /** How far below the loaded face a point lies. */
    public double downward(Point point) {
        return point.minus(root).dot(down);
    }

    /** Whether a load at a point acts on it. */
    public boolean carries(Point point) {
        return outward(point) > 0
                && outward(point) <= padEdge + Placement.REACH
                && Math.abs(downward(point) - depth / 2) <= depth / 2 + Placement.REACH;
    }

    /** The section at its root. It lies just inside, so that a tie which ends there crosses it. */
    public Segment section() {
        return new Segment(at(Placement.REACH, depth + Placement.REACH), at(Placement.REACH, -Placement.REACH));
    }

    /** Its thickness at the root. */
    public double thickness(Thickness thickness) {
        return thickness.at(at(1, depth / 2));
    }

    /** The force on it in one load case, in kN: along {@code out} as x, and along {@code down} as y. */
    public Point load(NodeForces forces) {
        Point sum = Point.ZERO;
        for (Plate plate : forces.plates()) {
            sum = carries(plate.middle()) ? sum.plus(new Point(plate.fx(), plate.fy())) : sum;
        }
        return new Point(sum.dot(out), sum.dot(down));
    }

    /** Such as {@code corbel at (500, 1300)}. */
    public String name() {
        return (isNib ? "nib at " : "corbel at ") + new Point(Math.rint(root.x()), Math.rint(root.y()));
    }
}

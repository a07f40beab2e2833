package stt.common.codes.internal.layout;

import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;

/**
 * A pad with the force that it puts on the concrete in one load case.
 *
 * @param face the one that it lies on, or the nearest if it lies inside the concrete
 * @param centre how far along that face it lies, in mm
 * @param depth how far inside the concrete it lies, in mm
 * @param width in mm; 0 if none was given
 * @param node the index of the node that takes its force, or -1
 * @param fx in kN, as is fy
 */
public record Plate(Face face, double centre, double depth, double width, int node, double fx, double fy) {
    /** A pull below this share of the force is rounding in a force that acts along the face. */
    private static final double ROUNDING = 1e-9;

    static Plate of(Pad pad, double fx, double fy, TrussLayout truss, Boundary boundary) {
        Point middle = pad.contact().at(0.5);
        double width = pad.contact().length();
        boolean hasWidth = width > Placement.REACH;
        Point along =
                hasWidth ? pad.contact().direction() : new Point(fx, fy).unit().left();
        Face face = boundary.nearest(middle.x(), middle.y(), along.x(), along.y());
        return new Plate(
                face,
                face.along(middle.x(), middle.y()),
                face.distance(middle.x(), middle.y()),
                hasWidth ? width : 0,
                truss.nodeAt(pad.node()),
                fx,
                fy);
    }

    /** Its centre. */
    public Point middle() {
        return new Point(face.xAt(centre) - depth * face.uy(), face.yAt(centre) + depth * face.ux());
    }

    /** Its line of contact. */
    public Segment contact() {
        Point half = new Point(face.ux(), face.uy()).times(width / 2);
        return new Segment(middle().minus(half), middle().plus(half));
    }

    /** Whether it lies on its face. */
    public boolean isOnFace() {
        return depth <= Placement.REACH;
    }

    /** Whether it pulls out of the concrete. One inside the concrete always pushes on something. */
    public boolean pulls() {
        return isOnFace() && face.inward(fx, fy) < -ROUNDING * force();
    }

    /** The size of its force, in kN. */
    public double force() {
        return Ramp.length(fx, fy);
    }

    /** The size of the force square to it, in kN. */
    public double normalForce() {
        return Math.abs(face.inward(fx, fy));
    }
}

package stt.common.codes.internal.concrete;

import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * How a strut spreads between its nodes, with all the pieces in which it runs on. Lengths are in mm.
 *
 * @param compression in kN
 * @param start the width of the narrower of its ends
 * @param room for it, about the middle of its axis
 */
public record TransverseTension(Segment axis, double compression, double start, double room) {
    /** Of a member in a load case that compresses it. */
    public static TransverseTension of(int member, NodeFaces faces, Boundary boundary) {
        NodeForces forces = faces.forces();
        TrussLayout truss = forces.truss();
        double start = Double.POSITIVE_INFINITY;
        double compression = 0;
        for (int index = 0; index < 2; index++) {
            int far = truss.farArm(2 * member + index);
            int arm = forces.compression()[far / 2] > 0 ? far : (2 * member + index) ^ 1;
            start = Math.min(
                    start, faces.width(truss.node(arm), forces.bundleX(arm), forces.bundleY(arm), forces.bundle(arm)));
            compression = Math.max(compression, forces.bundle(arm));
        }
        Segment axis = truss.wholeAxis(member);
        Point middle = axis.at(0.5);
        Point left = axis.direction().left();
        double room = 2
                * Math.min(
                        boundary.room(middle.x(), middle.y(), left.x(), left.y(), 0),
                        boundary.room(middle.x(), middle.y(), -left.x(), -left.y(), 0));
        return new TransverseTension(axis, compression, start, room);
    }

    /** Across each half of the strut, in kN, by a code's formula. */
    public double force(Provisions.Spreading formula) {
        return compression * formula.tension(start, room, axis.length());
    }

    /** The width to which it spreads: EN 1992-1-1, Figure 6.25. */
    public double width() {
        return Math.min(room, 0.5 * axis.length() + 0.65 * start);
    }
}

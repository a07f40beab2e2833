package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import stt.common.codes.Design;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.BarMesh;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;

/** The bars of the mesh along one direction, at both faces, before they have their places. */
record MeshSet(Point direction, BarMesh bars) {
    /** A piece of the mesh that is shorter than this, in mm, is left out. */
    private static final double SHORTEST = 150;

    /** The lightest meshes that give what a design needs. */
    static List<MeshSet> of(Design design, Problem problem) {
        List<MeshSet> meshes = new ArrayList<>();
        if (design.meshX() > 0) {
            meshes.add(new MeshSet(
                    new Point(1, 0), BarMesh.choose(design.meshX(), design.meshSpacing(), problem.stock())));
        }
        if (design.meshY() > 0) {
            meshes.add(new MeshSet(
                    new Point(0, 1), BarMesh.choose(design.meshY(), design.meshSpacing(), problem.stock())));
        }
        return meshes;
    }

    /** Lines at the spacing, centred on the region, and cut where they would lose their cover. */
    List<Segment> lines(Formwork formwork) {
        Region region = formwork.problem().region();
        Envelope box = region.bounds();
        Point left = direction.left();
        double keep = formwork.problem().cover() + Bars.LINK + bars.diameter();
        double extent = Math.abs(left.x()) * box.getWidth() + Math.abs(left.y()) * box.getHeight();
        double spacing = (double) bars.spacing() / bars.layers();
        int count = 1 + (int) Math.max(0, (extent - 2 * keep) / spacing);
        List<Segment> lines = new ArrayList<>();
        for (int line = 0; line < count; line++) {
            Point middle = Point.of(box.centre()).plus(left.times(spacing * (line - (count - 1) / 2.0)));
            for (Segment piece : region.cutAtFaces(
                    new Segment(
                            middle.minus(direction.times(region.size())), middle.plus(direction.times(region.size()))),
                    Region.TOLERANCE)) {
                if (piece.length() >= SHORTEST && region.contains(piece.at(0.5))) {
                    lines.add(piece);
                }
            }
        }
        return lines;
    }
}

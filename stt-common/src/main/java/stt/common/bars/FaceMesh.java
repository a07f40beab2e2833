package stt.common.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.internal.rebar.BarMesh;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

/**
 * The bars of the mesh in one direction, at both faces. Their mass is their area per metre over the whole region, as
 * an analysis takes it, so it does not jump as a bar more or less fits in.
 */
final class FaceMesh {
    private final Region region;
    private final double cover;
    private final Point direction;
    private final Optional<BarMesh> bars;

    /** The lightest that gives an area in mm²/m along x or along y, within a spacing in mm. */
    FaceMesh(Problem problem, Point direction, double needed, double widestSpacing) {
        this.region = problem.region();
        this.cover = problem.cover() + Bars.LINK;
        this.direction = direction;
        this.bars = needed > 0 ? Optional.of(BarMesh.choose(needed, widestSpacing, problem.stock())) : Optional.empty();
    }

    double areaPerMetre() {
        return bars.map(BarMesh::areaPerMetre).orElse(0.0);
    }

    Optional<BarMark> mark() {
        return bars.map(mesh -> {
            List<Reinforcement.Bar> placed = placed(mesh);
            long number = 2 * mesh.layers() * Math.max(1, placed.size());
            return new BarMark(
                    0,
                    BarMark.Kind.MESH,
                    number,
                    mesh.diameter(),
                    "mesh along " + (direction.y() == 0 ? "x" : "y") + ", "
                            + (mesh.layers() > 1 ? mesh.layers() + " layers at " : "") + "each face, cut to suit",
                    List.of(),
                    List.of(),
                    2 * mesh.layers() * region.area() / mesh.spacing() / number,
                    mesh.spacing(),
                    List.of(),
                    placed);
        });
    }

    /** Lines at the spacing, centred on the region and cut at the cover. */
    private List<Reinforcement.Bar> placed(BarMesh mesh) {
        Geometry within = region.polygon().buffer(-cover);
        Envelope box = region.bounds();
        double extent = direction.y() == 0 ? box.getHeight() : box.getWidth();
        int lines = 1 + (int) Math.max(0, (extent - 2 * cover - 1) / mesh.spacing());
        Point half = direction.times(region.size());
        LineString[] grid = new LineString[lines];
        for (int line = 0; line < lines; line++) {
            Point middle =
                    Point.of(box.centre()).plus(direction.left().times(mesh.spacing() * (line - (lines - 1) / 2.0)));
            grid[line] = within.getFactory().createLineString(new Coordinate[] {
                middle.minus(half).coordinate(), middle.plus(half).coordinate()
            });
        }
        Geometry cut = OverlayNGRobust.overlay(
                within.getFactory().createMultiLineString(grid), within, OverlayNG.INTERSECTION);
        List<Reinforcement.Bar> placed = new ArrayList<>();
        for (Object piece : LineStringExtracter.getLines(cut)) {
            if (piece instanceof LineString line && line.getLength() > 0) {
                placed.add(new Reinforcement.Bar(
                        List.of(
                                Point.of(line.getCoordinateN(0)),
                                Point.of(line.getCoordinateN(line.getNumPoints() - 1))),
                        2 * mesh.layers() * Bars.areaOf(mesh.diameter()),
                        mesh.diameter(),
                        BarEnd.STRAIGHT,
                        BarEnd.STRAIGHT));
            }
        }
        return placed;
    }
}

package stt.common.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Cut;
import stt.common.loading.Resultant;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;

/**
 * Makes one piece of a structure a problem of its own. It keeps its loads, and gets section forces at its cuts. It keeps
 * its supports if they can hold it alone; otherwise they become their reactions. Tendons become the constant loads of
 * their anchors and bends in the piece. A case that leaves the piece unloaded is left out.
 */
final class DRegionIsolation {
    /** A piece is meshed at least this finely, since its structure's mesh may have only a few elements across it. */
    private static final double FEWEST_ELEMENTS = 2000;

    private final Problem structure;
    private final Partition partition;
    private final int piece;
    private final double strutAngle;
    private final List<List<FreeBodies>> cases;
    private final List<Point> outline;
    private final List<List<Point>> openings;
    private final Region region;
    private final List<Integer> joints;
    private final List<Integer> supports;

    /** Each case comes as its variable and its constant part. */
    DRegionIsolation(
            Problem structure, Partition partition, int piece, double strutAngle, List<List<FreeBodies>> cases) {
        this.structure = structure;
        this.partition = partition;
        this.piece = piece;
        this.strutAngle = strutAngle;
        this.cases = cases;
        Polygon polygon = partition.pieces().get(piece);
        outline = corners(polygon.getExteriorRing());
        openings = IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(i -> corners(polygon.getInteriorRingN(i)))
                .toList();
        region = new Region(outline, openings, List.of(), 0);
        joints = IntStream.range(0, partition.joints().size())
                .filter(joint -> partition.joints().get(joint).touches(piece))
                .boxed()
                .toList();
        supports = IntStream.range(0, structure.supports().size())
                .filter(support ->
                        partition.pieceAt(cases.get(0).get(0).reaction(support).at()) == piece)
                .boxed()
                .toList();
    }

    DRegion region(String name) {
        List<List<SectionForce>> boundaries = joints.stream()
                .map(joint -> cases.stream()
                        .map(parts -> section(
                                partition.joints().get(joint).cut(),
                                parts.get(0)
                                        .atJoint(joint, piece)
                                        .plus(parts.get(1).atJoint(joint, piece)),
                                false))
                        .toList())
                .toList();
        return new DRegion(name, outline, openings, boundaries, problem(structure.name() + "-" + name));
    }

    private Optional<Problem> problem(String name) {
        Problem.Builder builder = structure.toBuilder().name(name);
        if (joints.isEmpty()) {
            return Optional.of(builder.build());
        }
        builder.outline(outline)
                .openings(openings)
                .zones(structure.thicknesses().zones().stream()
                        .filter(zone -> overlaps(Partition.polygon(zone.outline())))
                        .toList())
                .existing(structure
                        .existing()
                        .map(steel -> SteelInPiece.of(steel, region))
                        .orElse(null))
                .tendons(List.of())
                .options(Map.of())
                .corbel(null)
                .dappedEnd(false)
                .meshSize(Math.min(structure.meshSize(), Math.ceil(Math.sqrt(region.area() / FEWEST_ELEMENTS))));
        try {
            return loaded(builder, !supports.isEmpty());
        } catch (InvalidInputException rigidMotion) {
            return loaded(builder, false);
        }
    }

    private boolean overlaps(Polygon zone) {
        return OverlayNGRobust.overlay(zone, partition.pieces().get(piece), OverlayNG.INTERSECTION)
                        .getArea()
                > region.size() * Region.TOLERANCE;
    }

    private Optional<Problem> loaded(Problem.Builder builder, boolean held) {
        List<LoadCase> loadCases = IntStream.range(0, cases.size())
                .mapToObj(loadCase -> loadCase(loadCase, held))
                .flatMap(Optional::stream)
                .toList();
        builder.supports(held ? supports.stream().map(structure.supports()::get).toList() : List.of());
        return loadCases.isEmpty()
                ? Optional.empty()
                : Optional.of(builder.loadCases(loadCases).build());
    }

    private Optional<LoadCase> loadCase(int loadCase, boolean held) {
        List<Load> loads = new ArrayList<>();
        List<SectionForce> sections = new ArrayList<>();
        List<LineLoad> lineLoads = new ArrayList<>();
        for (FreeBodies part : cases.get(loadCase)) {
            lineLoads.addAll(part.lineLoads(piece));
            loads.addAll(part.loads(piece));
            sections.addAll(part.sections(piece));
            for (int joint : joints) {
                sections.add(
                        section(partition.joints().get(joint).cut(), part.atJoint(joint, piece), part.isConstant()));
            }
            for (int support : held ? List.<Integer>of() : supports) {
                Resultant reaction = part.reaction(support);
                if (structure.supports().get(support) instanceof Support.Clamp clamp) {
                    sections.add(section(clamp.edge(), reaction, part.isConstant()));
                } else if (structure.supports().get(support) instanceof Support.Bearing bearing) {
                    loads.add(new Load(
                            bearing.at(), bearing.width(), reaction.force(), 1, part.isConstant(), bearing.breadth()));
                }
            }
        }
        loads.removeIf(load -> load.force().length() == 0);
        sections.removeIf(section -> section.constant() && size(section) == 0);
        FreeBodies judge = cases.get(loadCase).get(0);
        LoadCase whole = structure.loadCases().get(loadCase);
        boolean loaded = structure.unitWeight() * whole.weightFactor() > 0
                || lineLoads.stream()
                        .anyMatch(load -> load.atStart().length() + load.atEnd().length() > 0)
                || loads.stream().anyMatch(load -> judge.counts(load.force().length()))
                || sections.stream().anyMatch(section -> judge.counts(size(section)));
        return loaded
                ? Optional.of(new LoadCase(whole.name(), loads, sections, lineLoads, whole.weightFactor(), 1))
                : Optional.empty();
    }

    private SectionForce section(Segment face, Resultant resultant, boolean constant) {
        return new Cut(region, face).sectionForce(resultant, strutAngle, constant);
    }

    private static double size(SectionForce section) {
        return Math.abs(section.normal()) + Math.abs(section.shear()) + Math.abs(section.moment());
    }

    private static List<Point> corners(LineString ring) {
        return Stream.of(ring.getCoordinates()).skip(1).map(Point::of).toList();
    }
}

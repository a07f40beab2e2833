package stt.bench.internal.external;

import static stt.common.internal.text.JsonText.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import stt.common.generator.Options;
import stt.common.geometry.Point;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.io.ProblemFile;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.mesh.Mesh;
import stt.common.problem.Fix;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/** The task of a generator in another language: the problem, and what a Java generator would ask the library about it. */
final class TaskFile {
    private TaskFile() {}

    static String toJson(Problem problem, Options options, Mesh mesh) {
        Placement placement = Placement.of(problem);
        Map<String, Object> own = new LinkedHashMap<>(options.toMap());
        own.remove(Options.OPTIMISE_GEOMETRY.name());
        return JsonText.of(object(
                "format", JsonField.FORMAT,
                "problem",
                        JsonField.root(
                                        Source.of("problem", ProblemFile.toJson(problem), SizeLimit.DATA),
                                        SizeLimit.DATA)
                                .plain(),
                "options", own,
                "loadCases", problem.loadCases().stream().map(LoadCase::name).toList(),
                "pointLoads", pointLoads(problem, placement),
                "restraints", restraints(placement),
                "tieZone", polygons(problem.region().tieZone()),
                "mesh", mesh(problem, mesh)));
    }

    /** Those of one case in one place are summed. */
    private static List<Map<String, Object>> pointLoads(Problem problem, Placement placement) {
        List<Point> places = placement.fixedPoints();
        List<Map<String, Object>> loads = new ArrayList<>();
        for (int index = 0; index < placement.loadCases(); index++) {
            String name = problem.loadCases().get(index).name();
            Map<Point, Point> sums = new LinkedHashMap<>();
            for (PointLoad load : placement.loads(index)) {
                sums.merge(
                        Collections.min(places, Comparator.comparingDouble(load.at()::distance)),
                        load.force(),
                        Point::plus);
            }
            sums.forEach((at, force) ->
                    loads.add(object("loadCase", name, "at", pair(at), "fx", force.x(), "fy", force.y())));
        }
        return loads;
    }

    private static List<Map<String, Object>> restraints(Placement placement) {
        List<Map<String, Object>> restraints = new ArrayList<>();
        for (Support.Bearing bearing : placement.bearings()) {
            Map<String, Object> restraint = object("at", pair(bearing.at()), "fix", word(bearing.fix()));
            if (bearing.angle() != 0) {
                restraint.put("angle", bearing.angle());
            }
            restraints.add(restraint);
        }
        placement
                .clamps()
                .forEach(clamp -> restraints.add(object(
                        "from",
                        pair(clamp.edge().from()),
                        "to",
                        pair(clamp.edge().to()),
                        "fix",
                        word(clamp.fix()))));
        return restraints;
    }

    private static List<Map<String, Object>> polygons(Geometry zone) {
        List<Map<String, Object>> polygons = new ArrayList<>();
        for (int part = 0; part < zone.getNumGeometries(); part++) {
            if (zone.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(object(
                        "outline", ring(polygon.getExteriorRing()),
                        "openings",
                                IntStream.range(0, polygon.getNumInteriorRing())
                                        .mapToObj(polygon::getInteriorRingN)
                                        .map(TaskFile::ring)
                                        .toList()));
            }
        }
        return polygons;
    }

    /** Without its first corner again at the end. */
    private static List<List<Double>> ring(Geometry ring) {
        return Arrays.stream(ring.getCoordinates())
                .limit(ring.getNumPoints() - 1L)
                .map(Point::of)
                .map(TaskFile::pair)
                .toList();
    }

    private static Map<String, Object> mesh(Problem problem, Mesh mesh) {
        return object(
                "nodes",
                        IntStream.range(0, mesh.nodeCount())
                                .mapToObj(mesh::node)
                                .map(TaskFile::pair)
                                .toList(),
                "elements",
                        IntStream.range(0, mesh.elementCount())
                                .mapToObj(element -> IntStream.range(0, 4)
                                        .mapToObj(corner -> mesh.corner(element, corner))
                                        .toList())
                                .toList(),
                "thicknesses",
                        IntStream.range(0, mesh.elementCount())
                                .mapToObj(mesh::centroid)
                                .map(problem.thicknesses()::at)
                                .toList());
    }

    private static String word(Fix fix) {
        return (fix.holdsX() ? "x" : "") + (fix.holdsY() ? "y" : "");
    }

    private static List<Double> pair(Point point) {
        return List.of(point.x(), point.y());
    }
}

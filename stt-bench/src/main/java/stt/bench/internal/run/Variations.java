package stt.bench.internal.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;

/** Slight changes of a problem, none of which should matter to a good model. The spread of a measure over them is its noise. */
public final class Variations {
    /** How many there are of each problem. */
    public static final int COUNT = 4;

    private static final double FINER = 0.8;
    private static final double COARSER = 1.25;

    /** As a share of the square root of the region's area: a few millimetres on a corbel, less than a builder holds. */
    private static final double MOVE = 0.005;

    private Variations() {}

    /** Two other meshes, and the loads moved to either side. */
    public static List<Change> of(Problem problem) {
        double move = MOVE * Math.sqrt(problem.region().area());
        return List.of(mesh(problem, FINER), mesh(problem, COARSER), loads(problem, -move), loads(problem, move));
    }

    /**
     * The problem with its loads moved along their faces, by way of its file, so that whatever else it states stays as it is. Line
     * loads stay in place, and so does a load that cannot move, as when its pad would overhang.
     *
     * @param move in mm, to the right or upward
     * @return empty if no load can move
     */
    public static Optional<Problem> withLoadsMoved(Problem problem, double move) {
        try {
            JsonNode file = new ObjectMapper().readTree(ProblemFile.toJson(problem));
            Map<Point, List<JsonNode>> byPlace = file.path("loadCases").findParents("at").stream()
                    .collect(Collectors.groupingBy(
                            load -> new Point(
                                    load.path("at").path(0).asDouble(),
                                    load.path("at").path(1).asDouble()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            Optional<Problem> moved = Optional.empty();
            for (Map.Entry<Point, List<JsonNode>> place : byPlace.entrySet()) {
                Point along = problem.region().nearestFace(place.getKey()).direction();
                put(place.getValue(), place.getKey().plus(along.times(along.x() + along.y() < 0 ? -move : move)));
                try {
                    moved = Optional.of(ProblemFile.parse(file.toString(), problem.name()));
                } catch (InvalidInputException stuck) {
                    put(place.getValue(), place.getKey());
                }
            }
            return moved;
        } catch (JsonProcessingException ownFile) {
            throw new IllegalStateException(ownFile);
        }
    }

    private static void put(List<JsonNode> loads, Point at) {
        loads.forEach(load -> ((ObjectNode) load).putArray("at").add(at.x()).add(at.y()));
    }

    private static Change mesh(Problem problem, double factor) {
        double size = factor * problem.meshSize();
        return new Change(
                "mesh of " + Numbers.brief(size) + " mm",
                () -> problem.toBuilder().meshSize(size).build());
    }

    private static Change loads(Problem problem, double move) {
        return new Change("loads moved by " + Numbers.decimals(move, 1) + " mm", () -> withLoadsMoved(problem, move)
                .orElseThrow(() -> new InvalidInputException("it has no load at a point that can move")));
    }

    /**
     * A slightly different problem.
     *
     * @param problem gives it, or throws {@link InvalidInputException}
     */
    public record Change(String label, Supplier<Problem> problem) {}
}

package stt.bench.internal.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.Table;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Status;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Problem;

/**
 * The noise of a comparison: each run is made again on two other meshes, and with its loads moved a little to either
 * side. None of these changes should matter to a good model, so the spread of a measure over them is its noise.
 */
final class Sensitivity {
    /** How many more times each run is made. */
    static final int VARIANTS = 4;

    private static final double FINER = 0.8;
    private static final double COARSER = 1.25;

    /** As a share of the square root of the region's area: a few millimetres on a corbel, less than a builder holds. */
    private static final double MOVE = 0.005;

    private Sensitivity() {}

    /** The changes to a problem. Each gives the changed problem, or throws {@link InvalidInputException}. */
    static List<Change> changes(Problem problem) {
        double move = MOVE * Math.sqrt(problem.region().area());
        return List.of(mesh(problem, FINER), mesh(problem, COARSER), loads(problem, -move), loads(problem, move));
    }

    /** For {@code sensitivity.csv}: a row for each run as it was given, and one for each of its variants. */
    static Table complete(List<ComparedRun> runs) {
        List<Measure> measures = present(Measures.of(Measure.Stage.values()), runs);
        List<String> headers = new ArrayList<>(List.of("problem", "generator", "variant", "status", "check", "design"));
        measures.forEach(measure -> headers.add(measure.column()));
        headers.add("reason");
        List<List<Object>> rows = new ArrayList<>();
        for (ComparedRun run : runs) {
            Stream.concat(Stream.of(Variant.of("as given", run.outcome(), run.design())), run.variants().stream())
                    .forEach(variant -> rows.add(variant.row(run, measures)));
        }
        return new Table(headers, rows);
    }

    /** The least and the greatest of the main measures, for readers. */
    static Table brief(List<ComparedRun> runs) {
        List<Measure> measures = present(Measures.shown(Measure.Prominence.CHART), runs).stream()
                .filter(measure -> measure.stage() != Measure.Stage.TIME)
                .toList();
        boolean designed = runs.stream().anyMatch(run -> run.design().isPresent());
        List<String> headers = new ArrayList<>(List.of("Spread on", "Generator", "Models", "Passing"));
        measures.forEach(measure -> headers.add(measure.shortHeading()));
        List<List<Object>> rows = new ArrayList<>();
        for (ComparedRun run : runs) {
            List<Variant> all = new ArrayList<>(run.variants());
            all.add(Variant.of("", run.outcome(), run.design()));
            List<Object> row = new ArrayList<>(List.of(
                    run.subject().label(),
                    run.generator().name(),
                    all.stream().filter(each -> each.status() == Status.OK).count() + " of " + all.size(),
                    all.stream()
                                    .filter(each -> (designed ? each.design() : each.check()).equals(DesignRun.PASSES))
                                    .count()
                            + (designed ? " designs" : " models")));
            measures.stream().map(run::spread).forEach(spread -> row.add(range(spread)));
            rows.add(row);
        }
        return new Table(headers, rows);
    }

    /** A line for each variant that gave no model, and so is missing from the spread. */
    static List<String> gaps(List<ComparedRun> runs) {
        return runs.stream()
                .flatMap(run -> run.variants().stream()
                        .filter(variant -> variant.status() != Status.OK)
                        .map(variant -> run.name() + ", " + variant.label() + ": " + variant.reason()))
                .toList();
    }

    /** Such as {@code 15.9 to 17}; one number if they agree, and nothing if there are none. */
    static String range(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? ""
                : DoubleStream.of(values.getMin(), values.getMax())
                        .mapToObj(Numbers::brief)
                        .distinct()
                        .collect(Collectors.joining(" to "));
    }

    private static List<Measure> present(List<Measure> measures, List<ComparedRun> runs) {
        return measures.stream()
                .filter(measure -> runs.stream().anyMatch(run -> run.has(measure)))
                .toList();
    }

    private static Change mesh(Problem problem, double factor) {
        double size = factor * problem.meshSize();
        return new Change(
                "mesh of " + Numbers.brief(size) + " mm",
                () -> problem.toBuilder().meshSize(size).build());
    }

    /** By way of the problem's file, so that whatever else it states stays as it is. Line loads stay in place. */
    private static Change loads(Problem problem, double move) {
        return new Change("loads moved by " + Numbers.decimals(move, 1) + " mm", () -> {
            try {
                JsonNode file = new ObjectMapper().readTree(ProblemFile.toJson(problem));
                List<JsonNode> loads = file.path("loadCases").findParents("at");
                if (loads.isEmpty()) {
                    throw new InvalidInputException("it has no load at a point to move");
                }
                loads.forEach(load -> move((ObjectNode) load, problem.region(), move));
                return ProblemFile.parse(file.toString(), problem.name());
            } catch (JsonProcessingException ownFile) {
                throw new IllegalStateException(ownFile);
            }
        });
    }

    /** Along the nearest face, where a positive move is to the right or upward. */
    private static void move(ObjectNode load, Region region, double move) {
        Point at = new Point(
                load.path("at").path(0).asDouble(), load.path("at").path(1).asDouble());
        Point along = region.nearestFace(at).direction();
        Point moved = at.plus(along.times(along.x() + along.y() < 0 ? -move : move));
        load.putArray("at").add(moved.x()).add(moved.y());
    }

    /** A slightly different problem. */
    record Change(String label, Supplier<Problem> problem) {}

    /** What is kept of a run on it. */
    record Variant(
            String label, Status status, String check, String design, Map<String, Number> measures, String reason) {
        static Variant of(String label, Outcome<Model> outcome, Optional<DesignRun> design) {
            return new Variant(
                    label,
                    outcome.status(),
                    ComparedRun.check(outcome),
                    design.map(DesignRun::verdict).orElse(""),
                    outcome.status() == Status.OK ? ComparedRun.measures(outcome, design) : Map.of(),
                    design.map(DesignRun::reason).orElse(outcome.reason()));
        }

        private List<Object> row(ComparedRun run, List<Measure> shown) {
            List<Object> row = new ArrayList<>(
                    List.of(run.subject().label(), run.generator().name(), label, status.key(), check, design));
            Map<String, Object> values = new HashMap<>(measures);
            shown.forEach(measure -> row.add(values.getOrDefault(measure.key(), "")));
            row.add(reason);
            return row;
        }
    }
}

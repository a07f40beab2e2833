package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.bars.CageSection;
import stt.common.fem.ElasticModel;
import stt.common.fem.Trajectories;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Factor;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.reinforcement.CageFile;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.DrawnTruss;
import stt.common.truss.Imbalance;
import stt.common.truss.NodeDrag;
import stt.common.truss.Truss;

/** What the page asks after every change, and waits for. */
final class LiveAnswers {
    /** The trajectories are only a background, so the body has about this many elements whatever the problem's mesh. */
    private static final double ELEMENTS = 3000;

    /** So many trajectories cross a square as large as the region. */
    private static final double TRAJECTORIES = 24;

    private final Inputs inputs;
    private final Commands commands;

    LiveAnswers(Inputs inputs, Commands commands) {
        this.inputs = inputs;
        this.commands = commands;
    }

    /** The problem's faults, or else its defaults and the places where a truss needs nodes. */
    Map<String, Object> problem(JsonNode request) {
        Problem problem;
        try {
            problem = inputs.problem(request);
        } catch (InvalidInputException wrong) {
            return object("faults", Inputs.located(wrong.faults()));
        }
        Placement placement = Placement.of(problem);
        Map<String, Object> read = object("notes", Inputs.located(problem.notes()));
        ObjectNode filled = (ObjectNode) Json.parse(ProblemFile.toJson(problem));
        Stream.of(Factor.values())
                .forEach(factor -> filled.withObjectProperty("factors").put(factor.key(), problem.factor(factor)));
        read.put("filled", filled);
        read.put("cases", problem.loadCases().stream().map(LoadCase::name).toList());
        read.put(
                "nodeRanges",
                placement.nodeRanges().stream().map(LiveAnswers::exact).toList());
        read.put(
                "clamps",
                placement.clamps().stream().map(clamp -> exact(clamp.edge())).toList());
        read.put(
                "existing",
                problem.existing().stream()
                        .flatMap(steel -> steel.bars().stream())
                        .map(Reinforcement.Bar::path)
                        .toList());
        read.put("tieZone", rings(problem.region().tieZone()));
        read.put(
                "loads",
                IntStream.range(0, placement.loadCases())
                        .mapToObj(placement::loads)
                        .toList());
        return object("faults", List.of(), "read", read);
    }

    /** The elastic stress trajectories of one load case. */
    Trajectories trajectories(JsonNode request) {
        Problem problem = inputs.problem(request);
        double side = Math.sqrt(problem.region().area());
        ElasticModel body = ElasticModel.of(
                        problem.toBuilder().meshSize(side / Math.sqrt(ELEMENTS)).build())
                .solve();
        int loadCase = request.path("loadCase").asInt();
        if (loadCase < 0 || loadCase >= body.loadCases()) {
            throw new Refusal(Refusal.BAD_REQUEST, "the problem has no load case " + loadCase);
        }
        return Trajectories.of(body.stresses(loadCase), side / TRAJECTORIES);
    }

    /** The truss's faults, or what it leaves unbalanced, or its model as {@code stt check} judges it. */
    Map<String, Object> check(JsonNode request) {
        try {
            return judged(inputs.problem(request), Inputs.truss(request), Optional.empty());
        } catch (InvalidInputException wrong) {
            return object("faults", Inputs.located(wrong.faults()));
        }
    }

    /** The nodes after a drag, and their check without the measures and warnings that need an elastic analysis. */
    Map<String, Object> drag(JsonNode request) {
        Problem problem = inputs.problem(request);
        DrawnTruss drawn = Inputs.truss(request);
        int node = request.path("node").asInt(-1);
        if (node < 0 || node >= drawn.truss().nodeCount()) {
            throw new Refusal(Refusal.BAD_REQUEST, "the truss has no node " + node);
        }
        Point target = point(request.path("to"));
        Truss moved = NodeDrag.of(problem, drawn.truss(), node, target).truss();
        return object(
                "places",
                moved.nodes().stream().map(each -> exact(each.at())).toList(),
                "check",
                judged(
                        problem,
                        new DrawnTruss(moved, drawn.detailing()),
                        Optional.of(moved.nodes().get(node).id())));
    }

    /** The cut through a cage along a line. */
    Map<String, Object> section(JsonNode request) {
        Segment line = new Segment(point(request.at("/line/0")), point(request.at("/line/1")));
        if (!(line.length() > Region.TOLERANCE)) {
            throw new Refusal(Refusal.BAD_REQUEST, "a section needs a line of some length");
        }
        return CageJson.of(CageSection.of(
                inputs.problem(request), CageFile.parse(request.path("cage").toString(), "cage"), line));
    }

    private static Point point(JsonNode pair) {
        Point point = new Point(pair.path(0).asDouble(Double.NaN), pair.path(1).asDouble(Double.NaN));
        if (!Double.isFinite(point.length())) {
            throw new Refusal(Refusal.BAD_REQUEST, "expected a point");
        }
        return point;
    }

    private Map<String, Object> judged(Problem problem, DrawnTruss drawn, Optional<String> dragged) {
        Optional<Model> own = Inputs.withOwnForces(problem, drawn);
        Model model;
        try {
            model = own.orElseGet(() -> Model.drawn(problem, drawn));
        } catch (NoAdmissibleModelException unbalanced) {
            return object("faults", List.of(), "imbalance", imbalance(problem, drawn.mended(problem), unbalanced));
        }
        Map<String, Object> answer = object("faults", List.of(), "keepsForces", own.isPresent());
        String verdict = commands.verdict(model);
        if (dragged.isPresent()) {
            List<Truss.Node> nodes = model.truss().nodes();
            answer.put(
                    "model",
                    ModelJson.of(
                            model,
                            verdict,
                            line -> line.node() < 0
                                    ? line.member() < 0
                                    : nodes.get(line.node()).id().equals(dragged.get())));
            return answer;
        }
        answer.put("model", ModelJson.of(model, verdict, model.warnings(), commands.measures(model)));
        if (!model.truss().equals(drawn.truss())) {
            answer.put("mended", Json.parse(TrussFile.toJson(model.truss(), model.detailing())));
        }
        return answer;
    }

    private static Map<String, Object> imbalance(
            Problem problem, DrawnTruss mended, NoAdmissibleModelException refusal) {
        Optional<Imbalance> found = Imbalance.of(problem, mended.truss());
        return object(
                "faults",
                found.map(Imbalance::faults).orElse(List.of(String.valueOf(refusal.getMessage()))),
                "leftOver",
                found.map(Imbalance::leftOver).orElse(List.of()),
                "remedies",
                found.map(Imbalance::remedies).orElse(List.of()).stream()
                        .map(remedy -> object(
                                "text",
                                remedy.text(),
                                "truss",
                                Json.parse(TrussFile.toJson(remedy.truss(), mended.detailing()))))
                        .toList());
    }

    private static List<List<Point>> rings(Geometry area) {
        Geometry boundary = area.getBoundary();
        return IntStream.range(0, area.isEmpty() ? 0 : boundary.getNumGeometries())
                .mapToObj(ring -> Arrays.stream(boundary.getGeometryN(ring).getCoordinates())
                        .map(Point::of)
                        .toList())
                .toList();
    }

    /** A place that becomes a node's is not rounded, or the truss would lose its balance. */
    private static double[] exact(Point point) {
        return new double[] {point.x(), point.y()};
    }

    private static List<double[]> exact(Segment line) {
        return List.of(exact(line.from()), exact(line.to()));
    }
}

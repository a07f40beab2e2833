package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityOptions;
import stt.common.design.DesignOptions;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.internal.text.Faults;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.ReinforcementFile;
import stt.common.truss.DrawnTruss;
import stt.workbench.internal.Commands.Designed;
import stt.workbench.internal.Commands.Proposal;
import stt.workbench.internal.Commands.Report;

/** The kinds of job. The page chooses among them and gives their inputs; no word of its own reaches a command line. */
final class Stages {
    private static final String EXPORTS = "out/workbench/";
    private static final int LONGEST_NAME = 60;

    private final Inputs inputs;
    private final Folder folder;
    private final Commands commands;

    /** An export writes its inputs and then reads them, so two must not overlap. */
    private final Semaphore exporting = new Semaphore(1);

    Stages(Inputs inputs, Folder folder, Commands commands) {
        this.inputs = inputs;
        this.folder = folder;
        this.commands = commands;
    }

    /** The name in the folder of a file that an export wrote. */
    static String exported(String name) {
        if (Arrays.asList(name.split("[/\\\\]", -1)).contains("..")) {
            throw new Refusal(Refusal.BAD_REQUEST, Faults.quote(name) + " is not among the exports");
        }
        return EXPORTS + name;
    }

    /** The work that a request asks for. Wrong input is refused here, before there is a job. */
    Function<Progress, Object> named(JsonNode request) {
        String kind = Json.choice(request, "kind", List.of("generate", "design", "capacity", "export"), word -> word);
        Problem problem = inputs.problem(request);
        return switch (kind) {
            case "generate" -> generate(problem, generator(request));
            case "design" -> design(problem, Inputs.truss(request), designOptions(request));
            case "capacity" -> capacity(problem, request);
            default -> export(problem, request);
        };
    }

    private Generator generator(JsonNode request) {
        return Json.choice(request, "generator", commands.generators(), Generator::name);
    }

    private static DesignOptions designOptions(JsonNode request) {
        return new DesignOptions(
                Json.choice(request, "objective", List.of(Objective.values()), Objective::key),
                Json.choice(request, "ties", List.of(Ties.values()), Ties::key));
    }

    private Function<Progress, Object> generate(Problem problem, Generator generator) {
        return progress -> {
            Proposal proposal = commands.propose(generator, problem, progress);
            Model model = proposal.model();
            return object(
                    "model", ModelJson.of(model, commands.verdict(model), model.warnings(), proposal.measures()),
                    "truss", ModelJson.truss(model),
                    "evidence",
                            model.solution().evidence().stream()
                                    .map(EvidenceJson::of)
                                    .toList());
        };
    }

    private Function<Progress, Object> design(Problem problem, DrawnTruss truss, DesignOptions options) {
        return progress -> {
            Model proposal = Inputs.withOwnForces(problem, truss).orElseGet(() -> Model.drawn(problem, truss));
            Designed design = commands.design(proposal, options, progress);
            Map<String, Object> model =
                    ModelJson.of(design.model(), design.verdict(), design.warnings(), design.measures());
            model.put("passes", design.passes());
            Map<String, Object> json = object("model", model, "truss", ModelJson.truss(design.model()));
            json.put("remedies", design.remedies());
            json.putAll(CageJson.of(problem, design.bars().cage()));
            json.putAll(object("metric", design.metric(), "us", design.us()));
            json.put(
                    "reinforcement",
                    Json.parse(ReinforcementFile.toJson(design.bars().reinforcement())));
            return json;
        };
    }

    private Function<Progress, Object> capacity(Problem problem, JsonNode request) {
        Reinforcement steel =
                ReinforcementFile.parse(request.path("reinforcement").toString(), "reinforcement");
        CapacityOptions options =
                CapacityOptions.DEFAULT.withSoftening(request.path("softening").asBoolean(true));
        return progress ->
                commands.guarded(() -> CapacityJson.of(Capacity.withStates(problem, steel, options, progress)));
    }

    /** Writes the inputs as ordinary files, and runs the very command on them. */
    private Function<Progress, Object> export(Problem problem, JsonNode request) {
        Report report = Json.choice(request, "report", List.of(Report.values()), Report::key);
        String name = problem.name().replaceAll("[^\\p{L}\\p{N}_-]+", "-").replaceAll("^-+|-+$", "");
        String place = (name.isEmpty() ? "problem" : name.replaceFirst("(?<=^.{" + LONGEST_NAME + "}).*", "")) + "/"
                + report.key();
        List<String> files =
                switch (report) {
                    case COMPARE -> List.of("problem");
                    case CHECK, DESIGN -> List.of("problem", "truss");
                    case CAPACITY -> List.of("problem", "reinforcement");
                };
        List<String> flags = flags(report, problem, request);
        return progress -> {
            progress.report("running stt " + report.key(), 0);
            try {
                exporting.acquire();
            } catch (InterruptedException cancelled) {
                throw new CancellationException();
            }
            try {
                List<String> arguments = new ArrayList<>();
                for (String file : files) {
                    byte[] text = Json.file(request.path(file)).getBytes(UTF_8);
                    arguments.add(folder.write(exported(place + "-" + file + ".json"), text)
                            .toString());
                }
                arguments.addAll(flags);
                arguments.addAll(List.of("--units", request.path("us").asBoolean() ? "us" : "metric"));
                arguments.addAll(
                        List.of("--out", folder.resolve(exported(place)).toString()));
                commands.export(report, arguments);
            } finally {
                exporting.release();
            }
            return object(
                    "place",
                    place,
                    "folder",
                    folder.resolve(exported(place)).toString(),
                    "files",
                    folder.list(exported(place)).stream()
                            .filter(folder::has)
                            .map(file -> file.substring(file.lastIndexOf('/') + 1))
                            .filter(file -> !file.startsWith("."))
                            .toList());
        };
    }

    private List<String> flags(Report report, Problem problem, JsonNode request) {
        return switch (report) {
            case COMPARE ->
                List.of(
                        "--raw",
                        "--generators",
                        request.path("generators")
                                .valueStream()
                                .map(name -> generator(Json.tree(Map.of("generator", name)))
                                        .name())
                                .collect(Collectors.joining(",")));
            case CHECK ->
                Inputs.withOwnForces(problem, Inputs.truss(request)).isPresent() ? List.of("--keep-forces") : List.of();
            case DESIGN ->
                List.of(
                        "--objective",
                        designOptions(request).objective().key(),
                        "--ties",
                        designOptions(request).ties().key());
            case CAPACITY -> {
                // Read here first, since a text cannot refer to another file, and a file might.
                ReinforcementFile.parse(request.path("reinforcement").toString(), "reinforcement");
                yield request.path("softening").asBoolean(true) ? List.of() : List.of("--no-softening");
            }
        };
    }
}

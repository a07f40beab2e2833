package stt.common.io;

import static stt.common.internal.text.JsonText.object;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Solution;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.model.Model;
import stt.common.problem.Factor;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.truss.DrawnTruss;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Provenance;
import stt.common.truss.Reaction;
import stt.common.truss.Truss;

/**
 * Reads and writes {@code model.json}. On reading, reactions, steel areas and the metrics that every model has are computed
 * again, and forces that do not balance are refused. Metrics that a later stage added, such as a design's {@code nodeShift},
 * are kept as they were written. A generator's evidence is not stored.
 */
public final class ModelFile {
    private ModelFile() {}

    /** The text of a model, with every default filled in. The same model gives the same bytes everywhere. */
    public static String toJson(Model model) {
        return toJson(model, Map.of());
    }

    /**
     * The same with more keys at the end, such as the results of a code check.
     *
     * @param additions maps, lists, strings, booleans and finite numbers, under keys that a model does not have
     */
    public static String toJson(Model model, Map<String, ?> additions) {
        Map<String, Object> file = object("format", JsonField.FORMAT, "generator", model.generator());
        file.put("version", model.version());
        file.put("problem", ProblemWriter.of(model.problem(), List.of(Factor.values())));
        file.put("options", model.options());
        if (!model.provenance().designOptions().isEmpty()) {
            file.put("design", model.provenance().designOptions());
        }
        file.put("nodes", TrussFile.nodes(model.truss()));
        file.put("members", members(model));
        file.put(
                "reactions",
                model.reactions().stream()
                        .map(reaction -> reaction(model, reaction))
                        .toList());
        file.put("metrics", model.metrics());
        file.put("details", model.solution().details());
        file.put("devices", model.design().devices());
        file.put("memberClauses", model.design().memberClauses());
        file.put("warnings", model.warnings());
        additions.forEach((key, value) -> {
            if (file.putIfAbsent(key, value) != null) {
                throw new IllegalArgumentException("a model already has the key " + key);
            }
        });
        return JsonText.of(file);
    }

    /** Reads a file, or throws {@link stt.common.InvalidInputException} with its faults. */
    public static Model read(Path file) {
        return read(Source.read(file, SizeLimit.DATA));
    }

    /** Reads a text that messages call by the given name. */
    public static Model parse(String text, String sourceName) {
        return read(Source.of(sourceName, text, SizeLimit.DATA));
    }

    private static List<Map<String, Object>> members(Model model) {
        List<Map<String, Object>> members = TrussFile.members(model.truss(), model.detailing());
        List<LoadCase> loadCases = model.problem().loadCases();
        for (int member = 0; member < members.size(); member++) {
            Map<String, Object> forces = new LinkedHashMap<>();
            for (int loadCase = 0; loadCase < loadCases.size(); loadCase++) {
                forces.put(loadCases.get(loadCase).name(), model.forces().force(loadCase, member));
            }
            members.get(member).putAll(object("forces", forces, "steelArea", model.steelArea(member)));
        }
        return members;
    }

    private static Map<String, Object> reaction(Model model, Reaction reaction) {
        String node = model.truss().nodes().get(reaction.node()).id();
        String loadCase = model.problem().loadCases().get(reaction.loadCase()).name();
        return object(
                "node",
                node,
                "loadCase",
                loadCase,
                "fx",
                reaction.force().x(),
                "fy",
                reaction.force().y());
    }

    private static Model read(Source source) {
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        root.entries();
        root.find("generator").text();
        String version = root.find("version").text();
        root.faults().refuseIfAny();
        Problem problem = new ProblemReader(root.find("problem"), source.notes()).read("problem", Optional.empty());
        DrawnTruss drawn = TrussFile.read(root, false);
        Truss truss = drawn.truss();
        if ((long) truss.members().size() * problem.loadCases().size() > SizeLimit.DATA.maxValues()) {
            root.find("members").fault("lack forces: each needs one for every load case");
            throw root.faults().refusal();
        }
        double[][] forces = forces(root.find("members").items(), problem.loadCases());
        Provenance provenance = provenance(root);
        Map<String, Double> details = new LinkedHashMap<>();
        if (root.find("details").isGiven()) {
            root.find("details").entries(key -> key).forEach(detail -> details.put(detail.key(), detail.number()));
        }
        List<String> warnings = root.find("warnings").optionalItems().stream()
                .map(JsonField::text)
                .toList();
        root.faults().refuseIfAny();
        Solution.Builder solution = Solution.of(new LoadedTruss(truss, forces));
        details.forEach(solution::detail);
        warnings.forEach(solution::warning);
        try {
            return Model.restore(provenance, version, problem, solution.build(), drawn.detailing())
                    .withStoredMetrics(metrics(root.find("metrics")));
        } catch (NoAdmissibleModelException unbalanced) {
            root.find("members").fault(unbalanced.getMessage() + "; generate the model again, or check it as a truss");
            throw root.faults().refusal();
        }
    }

    /** A caller's own addition may have the key {@code design} too, and is passed over like any other. */
    static Provenance provenance(JsonField root) {
        JsonField options = root.find("options");
        Provenance proposal = new Provenance(
                root.find("generator").text(), options.isGiven() ? ProblemReader.plainMembers(options) : Map.of());
        JsonField objective = root.find("design.objective");
        JsonField ties = root.find("design.ties");
        return objective.isText() && ties.isText() ? proposal.designed(objective.text(), ties.text()) : proposal;
    }

    /** Only those that are finite numbers, since the model is whole without any. */
    private static Map<String, Number> metrics(JsonField field) {
        Map<String, Number> metrics = new LinkedHashMap<>();
        for (JsonField entry : field.isObject() ? field.entries(key -> key) : List.<JsonField>of()) {
            if (entry.isNumber() && entry.plain() instanceof Number value && Double.isFinite(value.doubleValue())) {
                metrics.put(entry.key(), value);
            }
        }
        return metrics;
    }

    private static double[][] forces(List<JsonField> members, List<LoadCase> loadCases) {
        double[][] forces = new double[loadCases.size()][members.size()];
        List<String> names = loadCases.stream().map(LoadCase::name).toList();
        for (int member = 0; member < members.size(); member++) {
            JsonField.Members given = members.get(member).find("forces").object(names);
            for (int loadCase = 0; loadCase < names.size(); loadCase++) {
                forces[loadCase][member] = given.get(names.get(loadCase)).number();
            }
        }
        return forces;
    }
}

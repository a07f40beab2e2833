package stt.bench.internal.template;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.Unit;
import stt.common.io.ProblemFile;
import stt.common.problem.Concrete;
import stt.common.problem.Factor;
import stt.common.problem.Problem;

/**
 * The problems that come of one template or problem when its parameters are set. A template's own parameters make the
 * file; any field of that file is then a parameter too, named by its path. The result is read as any problem file is.
 */
public final class ProblemFamily {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> NOT_PARAMETERS = Set.of("format", "name", "options", "existing");

    private final String name;
    private final List<Parameter> own;
    private final Function<ParameterValues, String> file;
    private final List<String> notes;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();

    private ProblemFamily(
            String name, List<Parameter> own, Function<ParameterValues, String> file, List<String> notes) {
        this.name = name;
        this.own = own;
        this.file = file;
        this.notes = notes;
        own.forEach(this::add);
        Problem standard = problem(Map.of());
        tree(ProblemFile.toJson(standard)).properties().stream()
                .filter(field -> !NOT_PARAMETERS.contains(field.getKey()))
                .forEach(field -> addPaths(field.getKey(), field.getValue()));
        for (Factor factor : Factor.values()) {
            add(new Parameter("factors." + factor.key(), Unit.ONE, standard.factor(factor), ""));
        }
        add(new Parameter("confirmUnits", Unit.ONE, false, ""));
    }

    /** Of a template, under the given name. */
    public static ProblemFamily of(Template template, String name) {
        return new ProblemFamily(
                name, template.parameters(), values -> JsonText.inline(template.file(values)), List.of());
    }

    /** Of a problem, under the given name. If its modulus is the default for its strength, it follows the strength. */
    public static ProblemFamily of(Problem problem, String name) {
        ObjectNode tree = tree(ProblemFile.toJson(problem));
        if (problem.concrete().modulus()
                == Concrete.of(problem.concrete().fck()).modulus()) {
            tree.withObjectProperty("concrete").remove("E");
        }
        String text = tree.toString();
        return new ProblemFamily(name, List.of(), values -> text, problem.notes());
    }

    public String name() {
        return name;
    }

    /** The parameter of this name, in any letter case. */
    public Optional<Parameter> parameter(String key) {
        return Optional.ofNullable(parameters.get(JsonField.bare(key)));
    }

    /** The names worth suggesting: those of single coordinates and of whole lists are left out. */
    public List<String> parameterNames() {
        return parameters.values().stream()
                .filter(parameter -> !parameter.name().endsWith("]") && isScalar(parameter.value()))
                .map(Parameter::name)
                .toList();
    }

    /**
     * The text of the problem file for some values, by the parameters' exact names. Equal inputs give equal text.
     *
     * @throws InvalidInputException if the template has no such shape
     */
    public String text(Map<String, Object> values) {
        ObjectNode tree = tree(file.apply(new ParameterValues(values))).put("name", name);
        new TreeMap<>(values).forEach((key, value) -> {
            if (own.stream().noneMatch(parameter -> parameter.name().equals(key))) {
                set(tree, key, JSON.valueToTree(value));
            }
        });
        return JsonText.inline(JSON.convertValue(tree, Map.class));
    }

    /** The problem for some values. Its faults name no file or line, since the user wrote none. */
    public Problem problem(Map<String, Object> values) {
        String text = text(values);
        try {
            Problem problem = ProblemFile.parse(text, "");
            return notes.isEmpty()
                    ? problem
                    : problem.toBuilder()
                            .notes(Stream.concat(notes.stream(), problem.notes().stream())
                                    .toList())
                            .build();
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(wrong.faults().stream()
                    .map(fault -> fault.replaceFirst("^(:\\d+)?: ", ""))
                    .toList());
        }
    }

    private void add(Parameter parameter) {
        parameters.putIfAbsent(JsonField.bare(parameter.name()), parameter);
    }

    private void addPaths(String path, JsonNode node) {
        add(new Parameter(path, unitOf(path), JSON.convertValue(node, Object.class), ""));
        node.properties().forEach(field -> addPaths(path + "." + field.getKey(), field.getValue()));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addPaths(path + "[" + i + "]", node.get(i));
        }
    }

    private static void set(ObjectNode tree, String path, JsonNode value) {
        String[] ofFactor = path.split("(?<=]\\.factors)\\.", 2);
        // The name of a load case is the user's text, and no part of the path.
        JsonPointer pointer = ofFactor.length == 2 ? pointer(ofFactor[0]).appendProperty(ofFactor[1]) : pointer(path);
        JsonNode owner = path.startsWith("factors.") ? tree.withObjectProperty("factors") : tree.at(pointer.head());
        int index = pointer.last().getMatchingIndex();
        if (owner instanceof ArrayNode list && index >= 0 && index < list.size()) {
            list.set(index, value);
        } else if (owner instanceof ObjectNode object) {
            object.set(pointer.last().getMatchingProperty(), value);
        } else {
            throw new InvalidInputException(path + ": another parameter has removed it; set only one of the two");
        }
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile("/" + path.replace("]", "").replaceAll("[.\\[]", "/"));
    }

    private static Unit unitOf(String path) {
        if (path.contains(".factors.")) {
            return Unit.ONE;
        }
        return switch (path.replaceAll("^.*\\.|\\[\\d+]", "")) {
            case "outline",
                    "openings",
                    "thickness",
                    "cover",
                    "breadth",
                    "axisDistance",
                    "meshSize",
                    "at",
                    "from",
                    "to",
                    "width",
                    "path",
                    "anchorWidth",
                    "shearSpan",
                    "effectiveDepth",
                    "depth",
                    "columnDepth" -> Unit.MM;
            case "fx", "fy", "N", "V", "force" -> Unit.KN;
            case "qx", "qy" -> Unit.KN_PER_M;
            case "kx", "ky" -> Unit.STIFFNESS_KN_PER_MM;
            case "M" -> Unit.KN_M;
            case "fck", "fyk", "E" -> Unit.MPA;
            case "unitWeight" -> Unit.KN_M3;
            default -> Unit.ONE;
        };
    }

    private static boolean isScalar(Object value) {
        return !(value instanceof List<?> || value instanceof Map<?, ?>);
    }

    private static ObjectNode tree(String json) {
        try {
            return (ObjectNode) JSON.readTree(json);
        } catch (JsonProcessingException ourOwn) {
            throw new IllegalStateException(ourOwn);
        }
    }
}

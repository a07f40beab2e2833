package stt.workbench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stt.common.InvalidInputException;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;

/**
 * A problem's file without the values that the library would fill in by itself. Left in, they would stay behind when the
 * user changes what they follow from: the modulus when fck changes, or a load's parts when it is widened.
 */
final class ShortProblem {
    /** Each trial reads the whole problem, so a large one keeps its remaining defaults. */
    private static final int MOST_TRIALS = 200;

    /** These say something even where they equal the default. */
    private static final Set<String> KEPT = Set.of("format", "name", "code", "fx", "fy", "qx", "qy", "axisDistance");

    private final String whole;
    private final JsonNode file;
    private int trials;

    private ShortProblem(Problem problem) {
        whole = ProblemFile.toJson(problem);
        file = Json.parse(whole);
    }

    static JsonNode of(Problem problem) {
        ShortProblem shortened = new ShortProblem(problem);
        Map<String, List<Field>> alike = new LinkedHashMap<>();
        collect(shortened.file, "", alike);
        alike.values().stream()
                .filter(fields -> !shortened.drop(fields))
                .filter(fields -> fields.size() > 1 && fields.get(0).key().equals("parts"))
                .toList()
                .forEach(fields -> fields.forEach(field -> shortened.drop(List.of(field))));
        return shortened.file;
    }

    /** The plain values, by their path without its indices. */
    private static void collect(JsonNode node, String path, Map<String, List<Field>> alike) {
        if (node instanceof ObjectNode owner) {
            owner.properties().stream()
                    .filter(entry ->
                            !KEPT.contains(entry.getKey()) && !entry.getKey().equals("options"))
                    .forEach(entry -> {
                        String inner = path + "." + entry.getKey();
                        if (entry.getValue().isValueNode()) {
                            alike.computeIfAbsent(inner, key -> new ArrayList<>())
                                    .add(new Field(owner, entry.getKey()));
                        }
                        collect(entry.getValue(), inner, alike);
                    });
        } else {
            node.forEach(item -> collect(item, path, alike));
        }
    }

    /** Removes the fields if the problem stays the same without them. */
    private boolean drop(List<Field> fields) {
        if (++trials > MOST_TRIALS) {
            return false;
        }
        List<ObjectNode> before = fields.stream()
                .map(field -> field.owner().objectNode().<ObjectNode>setAll(field.owner()))
                .toList();
        fields.forEach(field -> field.owner().remove(field.key()));
        if (readsTheSame()) {
            return true;
        }
        IntStream.range(0, fields.size())
                .forEach(i -> fields.get(i).owner().removeAll().setAll(before.get(i)));
        return false;
    }

    private boolean readsTheSame() {
        try {
            return ProblemFile.toJson(ProblemFile.parse(file.toString(), "problem"))
                    .equals(whole);
        } catch (InvalidInputException needed) {
            return false;
        }
    }

    private record Field(ObjectNode owner, String key) {}
}

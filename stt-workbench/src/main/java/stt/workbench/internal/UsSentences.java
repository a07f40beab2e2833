package stt.workbench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Puts the sentences of an answer into US units, as {@code --units us} does. The page converts the bare numbers. */
final class UsSentences {
    private static final Set<String> SENTENCES = Set.of(
            "verdict",
            "element",
            "note",
            "working",
            "remedy",
            "remedies",
            "warnings",
            "faults",
            "text",
            "notes",
            "failure",
            "caption",
            "bars");

    /** These hold files, which stay in mm, kN and MPa. */
    private static final Set<String> FILES = Set.of("problem", "filled", "truss", "mended", "reinforcement", "cage");

    private final UnaryOperator<String> wording;

    private UsSentences(UnaryOperator<String> wording) {
        this.wording = wording;
    }

    /** Changes the answer itself. */
    static JsonNode of(JsonNode answer, Commands commands) {
        List<String> names = answer.findValues("cases").stream()
                .flatMap(JsonNode::valueStream)
                .map(loadCase -> loadCase.path("name").asText(loadCase.asText()))
                .toList();
        return new UsSentences(commands.usWording(names)).converted(answer, false);
    }

    private JsonNode converted(JsonNode node, boolean isSentence) {
        if (node instanceof ObjectNode object) {
            object.properties().stream()
                    .filter(entry -> !FILES.contains(entry.getKey()))
                    .forEach(entry -> entry.setValue(converted(entry.getValue(), SENTENCES.contains(entry.getKey()))));
        } else if (node instanceof ArrayNode list) {
            IntStream.range(0, list.size()).forEach(i -> list.set(i, converted(list.get(i), isSentence)));
        }
        return isSentence && node.isTextual() ? TextNode.valueOf(wording.apply(node.asText())) : node;
    }
}

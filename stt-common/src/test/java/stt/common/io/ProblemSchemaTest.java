package stt.common.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import stt.common.InvalidInputException;

/** Keeps the schema in step with the reader, whose messages list the keys and values that it knows. */
class ProblemSchemaTest {
    private static final String UNKNOWN = "q".repeat(40);
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void theSchemaHasTheReadersKeysChoicesAndRequiredFields() throws IOException {
        JsonNode schema = JSON.readTree(new File("../schemas/problem.schema.json"));
        JsonNode full = JSON.readTree(Fixtures.text("problem.json"));
        ((ObjectNode) full.at("/loadCases/0")).putObject("factors");
        ((ObjectNode) full)
                .putArray("combinations")
                .addObject()
                .putObject("factors")
                .put(full.at("/loadCases/0/name").asText(), 1.5);
        ((ObjectNode) full).putArray("zones").addObject().put("thickness", 250).set("outline", full.get("outline"));
        ((ObjectNode) full).putObject("costs").put("mark", 2);
        compare(schema, full, "");
        ((ObjectNode) full).putObject("outline").put("dxf", "a.dxf");
        JsonNode drawing = schema.at("/properties/outline/oneOf/2");
        assertThat(faults(full, "/outline", object -> object.put(UNKNOWN, 1))).endsWith(choices(keys(drawing)));
    }

    private static void compare(JsonNode schema, JsonNode file, String pointer) {
        if (schema.has("items")) {
            compare(schema.get("items"), file, pointer + "/0");
        }
        if (!schema.has("properties")) {
            return;
        }
        List<String> keys = keys(schema);
        if (keys.contains("qx")) {
            List<String> ofLine = new ArrayList<>(keys);
            ofLine.removeAll(texts(schema.at("/oneOf/1/propertyNames/not/enum")));
            assertThat(faults(file, pointer, object -> object.removeAll()
                            .put("qy", 1)
                            .put(UNKNOWN, 1)))
                    .contains(choices(ofLine));
            keys.removeAll(texts(schema.at("/oneOf/0/propertyNames/not/enum")));
        }
        assertThat(faults(file, pointer, object -> object.put(UNKNOWN, 1))).endsWith(choices(keys));
        for (Map.Entry<String, JsonNode> property : schema.get("properties").properties()) {
            String key = property.getKey();
            if (!schema.has("oneOf")) {
                assertThat(faults(file, pointer, object -> object.remove(key)).contains(key + ": is missing"))
                        .as("%s/%s is required", pointer, key)
                        .isEqualTo(texts(schema.path("required")).contains(key));
            }
            if (property.getValue().has("enum")) {
                assertThat(faults(file, pointer, object -> object.put(key, UNKNOWN)))
                        .endsWith(choices(texts(property.getValue().get("enum"))));
            }
            compare(property.getValue(), file, pointer + "/" + key);
        }
    }

    private static String faults(JsonNode file, String pointer, Consumer<ObjectNode> change) {
        JsonNode copy = file.deepCopy();
        change.accept((ObjectNode) copy.at(pointer));
        try {
            ProblemFile.parse(copy.toString(), "a.json");
            return "";
        } catch (InvalidInputException refusal) {
            return refusal.getMessage();
        }
    }

    private static List<String> keys(JsonNode schema) {
        List<String> keys = new ArrayList<>();
        schema.get("properties").fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static String choices(List<String> words) {
        return "choose from " + String.join(", ", words);
    }
}

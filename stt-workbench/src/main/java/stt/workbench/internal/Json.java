package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stt.common.geometry.Point;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonText;

/** The JSON that passes between the page and the server. A point is only drawn, so it is rounded to a micrometre. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new SimpleModule().addSerializer(Point.class, new JsonSerializer<Point>() {
                @Override
                public void serialize(Point point, JsonGenerator out, SerializerProvider provider) throws IOException {
                    out.writeArray(new double[] {rounded(point.x()), rounded(point.y())}, 0, 2);
                }
            }));

    private Json() {}

    static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException unwritable) {
            throw new IllegalArgumentException(unwritable);
        }
    }

    static JsonNode parse(byte[] text) {
        try {
            return MAPPER.readTree(text);
        } catch (IOException malformed) {
            throw new Refusal(Refusal.BAD_REQUEST, "expected JSON");
        }
    }

    static JsonNode parse(String text) {
        return parse(text.getBytes(UTF_8));
    }

    static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** As a file, laid out like those that the commands write. */
    static String file(JsonNode document) {
        if (!document.isObject()) {
            throw new Refusal(Refusal.BAD_REQUEST, "expected the object of a file");
        }
        Map<String, Object> plain = new LinkedHashMap<>();
        document.properties()
                .forEach(entry -> plain.put(entry.getKey(), MAPPER.convertValue(entry.getValue(), Object.class)));
        return JsonText.of(plain);
    }

    /** A text that the request must have. */
    static String text(JsonNode request, String key) {
        if (!request.path(key).isTextual()) {
            throw new Refusal(Refusal.BAD_REQUEST, "the request lacks the text " + key);
        }
        return request.path(key).asText();
    }

    /** The one of some choices that the request names. */
    static <T> T choice(JsonNode request, String key, List<T> choices, Function<T, String> name) {
        String word = text(request, key);
        return choices.stream()
                .filter(each -> name.apply(each).equals(word))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "unknown " + key + " " + Faults.quote(word)));
    }

    static double rounded(double value) {
        return Math.rint(1000 * value) / 1000;
    }
}

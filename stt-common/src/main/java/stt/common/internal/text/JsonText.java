package stt.common.internal.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.geometry.Point;

/**
 * Writes maps, lists, points and scalars as JSON that reads well: whatever fits a line stays on one, and so does each
 * row of a table, which Jackson's pretty printers cannot do. The bytes depend on neither platform nor JDK.
 */
public final class JsonText {
    private static final int WIDTH = 110;

    /** Beyond this many zeros before or after the point, a number is written with an exponent. */
    private static final int PLAIN_ZEROS = 15;

    private JsonText() {}

    /** A whole file, with a final line feed. */
    public static String of(Map<String, ?> document) {
        return block(document, "") + "\n";
    }

    /** A value on one line. */
    public static String inline(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry) + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(JsonText::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Point point) {
            return inline(List.of(point.x(), point.y()));
        }
        if (value instanceof Number number) {
            // What has no figure, such as the utilisation of a strut with no room.
            return number.doubleValue() == Double.POSITIVE_INFINITY ? "null" : number(number.doubleValue());
        }
        return value instanceof Boolean
                ? value.toString()
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
    }

    /** The shortest decimal that reads back as the same double. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("JSON cannot hold " + value);
        }
        BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
        return Math.abs(digits.precision() - digits.scale()) > PLAIN_ZEROS ? digits.toString() : digits.toPlainString();
    }

    private static String write(Object value, String indent, int used) {
        if (!(value instanceof Map<?, ?> || value instanceof Collection<?>)) {
            return inline(value);
        }
        boolean table = value instanceof Collection<?> items
                && items.size() > 1
                && items.iterator().next() instanceof Map<?, ?>;
        String line = table ? "" : inline(value);
        return table || indent.length() + used + line.length() > WIDTH ? block(value, indent) : line;
    }

    private static String block(Object value, String indent) {
        String inner = indent + "  ";
        Stream<String> lines = value instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .map(entry -> key(entry)
                                + write(entry.getValue(), inner, key(entry).length()))
                : ((Collection<?>) value).stream().map(item -> isRow(item) ? inline(item) : write(item, inner, 0));
        String brackets = value instanceof Map<?, ?> ? "{}" : "[]";
        return lines.collect(Collectors.joining(
                ",\n" + inner, brackets.charAt(0) + "\n" + inner, "\n" + indent + brackets.charAt(1)));
    }

    private static boolean isRow(Object item) {
        return item instanceof Map<?, ?> map && map.values().stream().noneMatch(Collection.class::isInstance);
    }

    private static String key(Map.Entry<?, ?> entry) {
        return inline(entry.getKey().toString()) + ": ";
    }

    /** An object whose keys keep their order, from alternating keys and values. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}

package stt.common.generator;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.problem.Problem;

/** Reads an option's value from plain JSON or from the text of a command line, and says what it expects. */
record OptionType<T>(String expects, List<String> choices, BiFunction<Object, Problem, Optional<T>> reader) {
    OptionType(String expects, BiFunction<Object, Problem, Optional<T>> reader) {
        this(expects, List.of(), reader);
    }

    T read(Object value, Problem problem) {
        return reader.apply(value, problem)
                .orElseThrow(() -> new InvalidInputException("expected " + expects + ", but found " + value));
    }

    static OptionType<Double> number(double least, double most) {
        return number("a number" + range(least, most), value -> value >= least && value <= most);
    }

    private static OptionType<Double> number(String expects, DoublePredicate allowed) {
        return new OptionType<>(expects, (value, problem) -> finite(value).filter(allowed::test));
    }

    static OptionType<Double> positive() {
        return number("a number above 0", value -> value > 0);
    }

    static OptionType<Integer> integer(int least, int most) {
        return new OptionType<>(
                "a whole number" + range(least, most == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : most),
                (value, problem) -> finite(value)
                        .filter(number -> number == Math.rint(number) && number >= least && number <= most)
                        .map(Double::intValue));
    }

    static OptionType<Boolean> flag() {
        List<String> words = List.of("true", "false");
        return new OptionType<>(
                "true or false", words, (value, problem) -> word(words, value).map(Boolean::valueOf));
    }

    static OptionType<String> choice(List<String> words) {
        return new OptionType<>(
                "one of " + String.join(", ", words), List.copyOf(words), (value, problem) -> word(words, value));
    }

    static OptionType<Object> any() {
        return new OptionType<>("any value but null", (value, problem) -> Optional.ofNullable(json(value)));
    }

    static OptionType<List<Double>> numbers() {
        return new OptionType<>("a list of numbers", (value, problem) -> {
            List<?> items = value instanceof List<?> list
                    ? list
                    : List.of(value.toString().replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1));
            List<Double> numbers = items.stream()
                    .flatMap(item -> finite(String.valueOf(item)).stream())
                    .toList();
            return numbers.size() == items.size() ? Optional.of(numbers) : Optional.empty();
        });
    }

    static OptionType<List<Options>> rows(List<Option<?>> fields) {
        String names = String.join(", ", fields.stream().map(Option::name).toList());
        return new OptionType<>("a list of objects with " + names, (value, problem) -> {
            if (!(json(value) instanceof List<?> items)) {
                return Optional.empty();
            }
            List<Options> rows = new ArrayList<>();
            for (Object item : items) {
                if (!(item instanceof Map<?, ?> row)) {
                    return Optional.empty();
                }
                Map<String, Object> given = new LinkedHashMap<>();
                row.forEach((key, field) -> given.put(String.valueOf(key), field == null ? "null" : field));
                try {
                    rows.add(Options.resolve(fields, given, problem));
                } catch (InvalidInputException wrong) {
                    throw wrong.in("item " + (rows.size() + 1));
                }
            }
            return Optional.of(List.copyOf(rows));
        });
    }

    private static Optional<String> word(List<String> words, Object value) {
        return words.stream()
                .filter(word -> word.equalsIgnoreCase(value.toString().strip()))
                .findFirst();
    }

    private static Optional<Double> finite(Object value) {
        try {
            return Optional.of(new BigDecimal(value.toString().strip()).doubleValue())
                    .filter(Double::isFinite);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    /** Text that is not JSON stays text, which the caller may refuse. */
    private static Object json(Object value) {
        try {
            return value instanceof String text
                    ? new ObjectMapper()
                            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readValue(text, Object.class)
                    : value;
        } catch (JsonProcessingException notJson) {
            return value;
        }
    }

    private static String range(double least, double most) {
        if (Double.isInfinite(most)) {
            return Double.isInfinite(least) ? "" : " of at least " + Numbers.brief(least);
        }
        return Double.isInfinite(least)
                ? " of at most " + Numbers.brief(most)
                : " from " + Numbers.brief(least) + " to " + Numbers.brief(most);
    }
}

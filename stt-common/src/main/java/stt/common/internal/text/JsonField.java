package stt.common.internal.text;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.InvalidInputException;
import stt.common.internal.Spelling;

/**
 * A place in a JSON file, which may be empty. Asking it for a value that it does not hold records a fault and returns
 * a stand-in (NaN, an empty list), so that a reader can go on and report every fault at once.
 */
public final class JsonField {
    /** The newest version of the file formats. */
    public static final int FORMAT = 1;

    private final Faults faults;
    private final String path;
    private final int line;
    private final @Nullable JsonValue value;

    private JsonField(Faults faults, String path, int line, @Nullable JsonValue value) {
        this.faults = faults;
        this.path = path;
        this.line = value == null ? line : value.line();
        this.value = value;
    }

    /** The whole of a file. Refuses at once what is not JSON, or is of a format whose keys we cannot know. */
    public static JsonField root(Source source, SizeLimit limit) {
        JsonField root = new JsonField(new Faults(source.name()), "", 1, JsonValue.parse(source, limit));
        JsonField format = root.find("format");
        int version = format.isPresent() ? format.integer() : FORMAT;
        if (version != FORMAT) {
            format.fault(
                    version > FORMAT
                            ? version + " is newer than this release of stt reads (" + FORMAT + "); update stt"
                            : "there is no format " + version + "; write " + FORMAT);
        }
        root.faults.refuseIfAny();
        return root;
    }

    /** A value from a command line: a list in brackets, or else text, which needs no quotes there. */
    public static JsonField typed(String place, String text) {
        return text.strip().startsWith("[")
                ? root(Source.of(place, text, SizeLimit.DESCRIPTION), SizeLimit.DESCRIPTION)
                : new JsonField(
                        new Faults(place), "", 0, new JsonValue("", 0, JsonToken.VALUE_STRING, text, List.of()));
    }

    /** The faults of the whole file. */
    public Faults faults() {
        return faults;
    }

    /** Records what is wrong here, with the mend. */
    public void fault(String message) {
        faults.add(line, path, message);
    }

    /** Records the faults of what was built from this field, each led by a path within it, unless they only follow. */
    public void adopt(InvalidInputException wrong) {
        List<Runnable> fresh = new ArrayList<>();
        for (String fault : wrong.faults()) {
            String[] parts = fault.split(": ", 2);
            boolean placed = parts.length == 2 && parts[0].matches("[\\w.\\[\\]]+");
            JsonField place = placed ? find(parts[0]) : this;
            if (!place.isFaulty()) {
                fresh.add(() -> faults.add(place.line, place.path, placed ? parts[1] : fault));
            }
        }
        fresh.forEach(Runnable::run);
    }

    /** Whether a fault is known here or within. */
    public boolean isFaulty() {
        return faults.within(path);
    }

    /** Whether the file has this field at all. */
    public boolean isPresent() {
        return value != null;
    }

    /** Whether it is present and not null: an optional list or object may be null. */
    public boolean isGiven() {
        return isPresent() && !is(JsonToken.VALUE_NULL);
    }

    public boolean isObject() {
        return is(JsonToken.START_OBJECT);
    }

    public boolean isList() {
        return is(JsonToken.START_ARRAY);
    }

    /** Whether it looks like a number, with or without quotes and a unit. */
    public boolean isNumber() {
        return value != null && NumberText.of(value.text()).isPresent();
    }

    public boolean isText() {
        return is(JsonToken.VALUE_STRING);
    }

    /** Its key as written. */
    public String key() {
        return value == null ? "" : value.key();
    }

    /** The field at a path such as {@code supports[0].at}, with no check on the way. */
    public JsonField find(String relative) {
        JsonField field = this;
        for (String step : relative.split("\\.|(?=\\[)", -1)) {
            List<JsonValue> children = field.children();
            if (step.matches("\\[\\d{1,9}]")) {
                int index = Integer.parseInt(step.substring(1, step.length() - 1));
                field = field.item(index, index < children.size() ? children.get(index) : null);
            } else {
                field = field.member(
                        step,
                        children.stream()
                                .filter(child -> bare(child.key()).equals(bare(step)))
                                .findFirst()
                                .orElse(null));
            }
        }
        return field;
    }

    /** An object that may have these keys, in any letter case. A misspelt key is a fault, but is read all the same. */
    public Members object(String... keys) {
        return object(List.of(keys));
    }

    /** The same for a list of keys. */
    public Members object(List<String> keys) {
        Map<String, JsonField> known = new LinkedHashMap<>();
        keys.forEach(key -> known.put(key, member(key, null)));
        List<JsonField> unknown = new ArrayList<>();
        for (JsonField entry : entries()) {
            keys.stream()
                    .filter(key -> bare(key).equals(bare(entry.key())))
                    .findFirst()
                    .ifPresentOrElse(key -> known.put(key, member(key, entry.value)), () -> unknown.add(entry));
        }
        for (JsonField entry : unknown.subList(0, Math.min(unknown.size(), Faults.SHOWN))) {
            String hint = Spelling.hint(Faults.shorten(entry.key()), keys);
            entry.fault("unknown key" + hint);
            known.replaceAll((key, field) ->
                    !field.isPresent() && hint.endsWith(" " + key + "?") ? member(key, entry.value) : field);
        }
        return new Members(known);
    }

    /** The members of an object whose keys are the user's, each key once. */
    public List<JsonField> entries() {
        return entries(JsonField::bare);
    }

    /** The same, where two keys are one if this function makes them equal. */
    public List<JsonField> entries(Function<String, String> identity) {
        if (!isObject()) {
            expected("an object in { }");
            return List.of();
        }
        Map<String, JsonField> entries = new LinkedHashMap<>();
        for (JsonValue child : children()) {
            JsonField entry = member(Faults.shorten(child.key()), child);
            JsonField first = entries.putIfAbsent(identity.apply(child.key()), entry);
            if (first != null) {
                entry.fault("is given twice, first on line " + first.line + "; keep one");
            }
        }
        return List.copyOf(entries.values());
    }

    /** The items of a list. An object on its own counts as a list of one. */
    public List<JsonField> items() {
        if (isObject()) {
            return List.of(item(0, value));
        }
        if (!isList()) {
            expected("a list in [ ]");
        }
        List<JsonValue> children = children();
        return IntStream.range(0, children.size())
                .mapToObj(index -> item(index, children.get(index)))
                .toList();
    }

    /** The items of a list that may be left out. */
    public List<JsonField> optionalItems() {
        return isGiven() ? items() : List.of();
    }

    /** The items of a list, or a single value that stands for a list of one; nothing if it is left out. */
    public List<JsonField> oneOrMore() {
        return isList() || !isGiven() ? optionalItems() : List.of(this);
    }

    /** A finite number without a dimension. */
    public double number() {
        return number(Unit.ONE);
    }

    /** A finite number, converted from this unit, or from its own if it is a text such as "0.3 m". */
    public double number(Unit unit) {
        Optional<NumberText> text = value == null ? Optional.empty() : NumberText.of(value.text());
        try {
            Optional<BigDecimal> digits = text.flatMap(
                    typed -> typed.digits().contains(",") ? typed.withEitherMark() : typed.with(NumberText.Mark.POINT));
            Optional<Double> number = text.flatMap(typed -> typed.unit(unit))
                    .flatMap(own -> digits.map(own::convert))
                    .filter(Double::isFinite);
            if (number.isPresent()) {
                return number.get();
            }
            expected("a finite number" + (unit == Unit.ONE ? "" : " in " + unit.symbol()));
        } catch (InvalidInputException ambiguous) {
            fault(ambiguous.faults().get(0));
        }
        return Double.NaN;
    }

    /** The same for a number that may be left out. */
    public double number(Unit unit, double otherwise) {
        return isPresent() ? number(unit) : otherwise;
    }

    /** Whether it is a number that names its own unit, such as "0.3 m". */
    public boolean namesUnit() {
        return value != null
                && NumberText.of(value.text())
                        .filter(text -> !text.suffix().isEmpty())
                        .isPresent();
    }

    /** The unit that it names, of the same dimension as the one that holds if it is left out. */
    public Unit unit(Unit otherwise) {
        Optional<Unit> unit = isPresent() ? otherwise.dimension().unit(text()) : Optional.of(otherwise);
        if (unit.isEmpty()) {
            fault(otherwise.dimension().unknown(text()));
        }
        return unit.orElse(otherwise);
    }

    /** A whole number; 1 stands in for a wrong one. */
    public int integer() {
        double number = number();
        if (number != (int) number) {
            expected("a whole number of at most nine digits");
            return 1;
        }
        return (int) number;
    }

    /** True or false; false if it is left out. */
    public boolean flag() {
        String word = value == null ? "false" : bare(value.text());
        if (!List.of("true", "yes", "1", "false", "no", "0").contains(word)) {
            expected("true or false");
        }
        return List.of("true", "yes", "1").contains(word);
    }

    /** A string, or a number as it was written. */
    public String text() {
        if (value == null || !isGiven() || isObject() || isList()) {
            expected("a text in quotes");
            return "";
        }
        return value.text();
    }

    /** One of some choices, by its name in any letter case, with or without spaces and hyphens. */
    public <T> Optional<T> choice(List<T> choices, Function<T, String> name) {
        List<String> names = choices.stream().map(name).toList();
        if (!isPresent()) {
            expected("one of " + String.join(", ", names));
        }
        String word = text();
        Optional<T> chosen = choices.stream()
                .filter(choice -> bare(name.apply(choice)).equals(bare(word)))
                .findFirst();
        if (chosen.isEmpty()) {
            fault("unknown value " + Faults.quote(word) + Spelling.hint(Faults.shorten(word), names));
        }
        return chosen;
    }

    /** Its value as maps, lists, strings, booleans, and numbers that are Integers where they can be. */
    public Object plain() {
        if (isObject()) {
            Map<String, Object> members = new LinkedHashMap<>();
            entries().forEach(entry -> members.put(entry.key().strip(), entry.plain()));
            return Collections.unmodifiableMap(members);
        }
        if (isList()) {
            return items().stream().map(JsonField::plain).toList();
        }
        if (is(JsonToken.VALUE_NUMBER_INT) || is(JsonToken.VALUE_NUMBER_FLOAT)) {
            double number = number();
            return number == (int) number ? (Object) (int) number : (Object) number;
        }
        return is(JsonToken.VALUE_TRUE) || is(JsonToken.VALUE_FALSE) ? flag() : text();
    }

    /** Records that something else should stand here. */
    public void expected(String what) {
        fault(value == null ? "is missing; add " + what : "expected " + what + ", but found " + value.shown());
    }

    private boolean is(JsonToken kind) {
        return value != null && value.kind() == kind;
    }

    private List<JsonValue> children() {
        return value == null ? List.of() : value.children();
    }

    private JsonField member(String key, @Nullable JsonValue child) {
        return new JsonField(faults, path.isEmpty() && !key.isEmpty() ? key : path + "." + key, line, child);
    }

    private JsonField item(int index, @Nullable JsonValue child) {
        return new JsonField(faults, path + "[" + index + "]", line, child);
    }

    /** A key or a word without what people vary: letter case, spaces, hyphens and underscores. */
    public static String bare(String word) {
        StringBuilder letters = new StringBuilder(word.length());
        word.chars()
                .filter(letter -> letter != '_' && letter != '-' && !Character.isSpaceChar(letter) && letter != '\t')
                .forEach(letter -> letters.append(Character.toLowerCase(Character.toUpperCase((char) letter))));
        return letters.toString();
    }

    /** The members of an object, by the keys that the reader declared. */
    public record Members(Map<String, JsonField> byKey) {
        /** The field of a declared key, which may be empty. */
        public JsonField get(String key) {
            return Optional.ofNullable(byKey.get(key)).orElseThrow(() -> new IllegalArgumentException(key));
        }
    }
}

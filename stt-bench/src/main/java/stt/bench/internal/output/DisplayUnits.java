package stt.bench.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.reinforcement.BarStock;

/**
 * The units in which people read results. The library works and speaks in mm, kN and MPa, and whatever is shown passes
 * through here on its way to a page, a figure or the terminal. Converting twice changes nothing more.
 *
 * <p>A command chooses them for its own thread and the threads that it starts.
 */
public final class DisplayUnits {
    /** The choice on the command line. */
    public enum Kind {
        METRIC,
        US
    }

    /** A US unit, and how many of the library's unit it is. */
    private record Target(String symbol, double size) {}

    private static final double INCH = 25.4;
    private static final double FOOT = 304.8;
    private static final double KIP = 4.4482216152605;
    private static final double POUND = 0.45359237;

    private static final Map<String, Target> US_UNITS = Map.ofEntries(
            Map.entry("mm", new Target("in", INCH)),
            Map.entry("m", new Target("ft", FOOT / 1000)),
            Map.entry("mm²", new Target("in²", INCH * INCH)),
            Map.entry("mm2", new Target("in2", INCH * INCH)),
            Map.entry("m²", new Target("ft²", FOOT * FOOT / 1e6)),
            Map.entry("mm²/m", new Target("in²/ft", 1000 * INCH * INCH / FOOT)),
            Map.entry("mm2/m", new Target("in2/ft", 1000 * INCH * INCH / FOOT)),
            Map.entry("kN", new Target("kip", KIP)),
            Map.entry("kN·m", new Target("kip·ft", KIP * FOOT / 1000)),
            Map.entry("kNm", new Target("kip-ft", KIP * FOOT / 1000)),
            Map.entry("kN/m", new Target("kip/ft", 1000 * KIP / FOOT)),
            Map.entry("N/mm", new Target("kip/in", 1000 * KIP / INCH)),
            Map.entry("kN/mm", new Target("kip/in", KIP / INCH)),
            Map.entry("kN/m³", new Target("pcf", 1e6 * KIP / (FOOT * FOOT * FOOT))),
            Map.entry("kN/kg", new Target("kip/lb", KIP / POUND)),
            Map.entry("MPa", new Target("ksi", 1000 * KIP / (INCH * INCH))),
            Map.entry("kg", new Target("lb", POUND)));

    private static final String NUMBER = "[-−+]?\\d+(?:\\.\\d+)?";
    private static final String POINT = "\\(" + NUMBER + ", " + NUMBER + "\\)";
    private static final String VALUE = "(?:" + POINT + "|" + NUMBER + ")";
    private static final String ENDS = "(?![\\p{L}\\d²³/·])";

    /** A few values that share one unit, as in "300 × 200 mm", "12 of 20 MPa" or "350 mm in place of 300". */
    private static final String QUANTITIES =
            "(?<![\\p{L}\\d.#_-])(?<values>" + VALUE + "(?:(?: to | and | of | × | / | \\+ |, )" + VALUE
                    + "){0,20}) (?<unit>" + anyOf(US_UNITS.keySet().stream()) + ")" + ENDS + "(?: in place of (?<old>"
                    + NUMBER + ")(?!\\.?\\d| (?:" + anyOf(US_UNITS.keySet().stream()) + ")" + ENDS + "))?";

    /** Places have no unit in the library's messages. A converted one has the inch sign, since "in" is also a word. */
    private static final String PLACES = "(?<places>" + POINT + "(?: to " + POINT + ")?+)(?!″| kip| ksi)";

    /** A size of bar, perhaps with its spacing, as in "Ø10/200" or "Ø10 at 200 mm". */
    private static final String BARS =
            "Ø(?<diameter>" + NUMBER + ")(?:(?:/| at )(?<spacing>" + NUMBER + ")(?!\\.?\\d|″)(?: mm" + ENDS + ")?+)?";

    private static final Pattern SPOKEN = Pattern.compile(BARS + "|" + QUANTITIES + "|" + PLACES);

    /** Of a table with a column of units, the columns that are in those units. */
    private static final Set<String> MEASURED = Set.of("demand", "capacity", "value");

    private static final DisplayUnits METRIC = new DisplayUnits(Kind.METRIC);
    private static final InheritableThreadLocal<DisplayUnits> CHOSEN = new InheritableThreadLocal<>();

    private final Kind kind;
    private final Set<String> names = new ConcurrentSkipListSet<>();

    private DisplayUnits(Kind kind) {
        this.kind = kind;
    }

    /** Those of the command that is running. */
    public static DisplayUnits current() {
        return Objects.requireNonNullElse(CHOSEN.get(), METRIC);
    }

    /** Units for one use, whatever the running command has chosen. */
    public static DisplayUnits of(Kind kind) {
        return new DisplayUnits(kind);
    }

    /** The library's units that have a US one, in each of their spellings. */
    public static Set<String> converted() {
        return US_UNITS.keySet();
    }

    /** Chooses them from now on. */
    public static void choose(Kind kind) {
        CHOSEN.set(new DisplayUnits(kind));
    }

    public boolean isUs() {
        return kind == Kind.US;
    }

    /** Leaves a name of the user's as it is, even if it reads like a quantity, as a load case "500 kN" does. */
    public void keep(String name) {
        if (isUs() && SPOKEN.matcher(name).find()) {
            names.add(name);
        }
    }

    /** The unit that is shown for one of the library's. One that is not known stays. */
    public String unit(String unit) {
        return target(unit).symbol();
    }

    /** A value in one of the library's units, in the unit that is shown. */
    public double value(double value, String unit) {
        return value / target(unit).size();
    }

    /** A header or a label that ends with its unit in brackets. */
    public String header(String header) {
        String unit = Table.unit(header);
        return unit(unit).equals(unit) ? header : Table.name(header) + " (" + unit(unit) + ")";
    }

    /** A size of bar, such as Ø25 or #8. A metric bar keeps its name. */
    public String bar(double diameter) {
        return BarStock.usNumber(diameter)
                .filter(number -> isUs())
                .map(number -> "#" + number)
                .orElse("Ø" + Numbers.brief(diameter));
    }

    /** A sentence with each quantity, place and size of bar in it converted. */
    public String text(String text) {
        if (!isUs()) {
            return text;
        }
        for (String name : names) {
            if (text.contains(name)) {
                return Stream.of(text.split(Pattern.quote(name), -1))
                        .map(this::text)
                        .collect(Collectors.joining(name));
            }
        }
        Matcher found = SPOKEN.matcher(text);
        StringBuilder converted = new StringBuilder();
        while (found.find()) {
            found.appendReplacement(converted, Matcher.quoteReplacement(spoken(found)));
        }
        return found.appendTail(converted).toString();
    }

    /** A table, by the units in its headers or in its column "unit". */
    public Table table(Table table) {
        if (!isUs()) {
            return table;
        }
        List<String> plain = table.headers().stream()
                .map(header -> header.toLowerCase(Locale.ROOT))
                .toList();
        int units = plain.stream().anyMatch(MEASURED::contains) ? plain.indexOf("unit") : -1;
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> cells = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                String unit = units >= 0 && MEASURED.contains(plain.get(column))
                        ? row.get(units).toString()
                        : Table.unit(table.headers().get(column));
                cells.add(column == units ? unit(row.get(column).toString()) : cell(row.get(column), unit));
            }
            rows.add(cells);
        }
        return new Table(table.headers().stream().map(this::header).toList(), rows);
    }

    /** A text under a unit, such as "120 to 185", is all in that unit. Places are converted as in a sentence. */
    private Object cell(Object cell, String unit) {
        if (cell instanceof Number number) {
            return US_UNITS.containsKey(unit) ? (Object) value(number.doubleValue(), unit) : cell;
        }
        boolean isUnderUnit = US_UNITS.containsKey(unit)
                || US_UNITS.values().stream().anyMatch(target -> target.symbol().equals(unit));
        return isUnderUnit && !cell.toString().startsWith("(") ? numbers(cell.toString(), unit) : text(cell.toString());
    }

    private String spoken(Matcher found) {
        String diameter = found.group("diameter");
        if (diameter != null) {
            String spacing = found.group("spacing");
            return bar(parse(diameter)) + (spacing == null ? "" : " at " + numbers(spacing, "mm") + "″");
        }
        String places = found.group("places");
        if (places != null) {
            return numbers(places, "mm") + "″";
        }
        String unit = found.group("unit");
        String old = found.group("old");
        String values = found.group("values");
        return numbers(values, unit)
                + (unit.equals("mm") && values.endsWith(")") ? "″" : " " + unit(unit))
                + (old == null ? "" : " in place of " + numbers(old, unit));
    }

    /** A number was rounded for its sentence, so it keeps three digits, or four if it had five or more. */
    private String numbers(String text, String unit) {
        return !US_UNITS.containsKey(unit)
                ? text
                : Pattern.compile("\\d+(?:\\.\\d+)?").matcher(text).replaceAll(number -> {
                    double value = value(parse(number.group()), unit);
                    int digits = new BigDecimal(number.group()).precision() > 4 ? 4 : 3;
                    return value >= 1000
                            ? Numbers.decimals(value, 0)
                            : BigDecimal.valueOf(value)
                                    .round(new MathContext(digits))
                                    .stripTrailingZeros()
                                    .toPlainString();
                });
    }

    private Target target(String unit) {
        Target same = new Target(unit, 1);
        return isUs() ? US_UNITS.getOrDefault(unit, same) : same;
    }

    private static double parse(String number) {
        return Double.parseDouble(number.replace('−', '-'));
    }

    /** The longest first, so that mm is not found in mm²/m. */
    private static String anyOf(Stream<String> words) {
        return words.sorted(Comparator.comparing(String::length).reversed().thenComparing(word -> word))
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
    }
}

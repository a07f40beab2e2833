package stt.common.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;
import stt.common.problem.Problem;

/**
 * A setting that a generator declares: name, type, range, default and a line of help. One without a default may be left
 * unset, and is read with {@link Options#find}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String name;
    private final String help;
    private final String unit;
    private final OptionType<T> type;
    private final String defaultText;
    private final @Nullable BiFunction<Problem, Options, T> defaultValue;
    private final List<Function<Options, Optional<String>>> rules;

    private Option(
            String name,
            String help,
            String unit,
            OptionType<T> type,
            String defaultText,
            @Nullable BiFunction<Problem, Options, T> defaultValue,
            List<Function<Options, Optional<String>>> rules) {
        this.name = name;
        this.help = help;
        this.unit = unit;
        this.type = type;
        this.defaultText = defaultText;
        this.defaultValue = defaultValue;
        this.rules = rules;
    }

    /** A finite number between two bounds, which are allowed and may be infinite. */
    public static Option<Double> number(String name, double least, double most, String help) {
        return of(name, help, OptionType.number(least, most));
    }

    /** A finite number above zero. */
    public static Option<Double> positive(String name, String help) {
        return of(name, help, OptionType.positive());
    }

    /** A whole number between two bounds, which are allowed. */
    public static Option<Integer> integer(String name, int least, int most, String help) {
        return of(name, help, OptionType.integer(least, most));
    }

    /** True or false. */
    public static Option<Boolean> flag(String name, String help) {
        return of(name, help, OptionType.flag());
    }

    /** One of some words. */
    public static Option<String> choice(String name, List<String> words, String help) {
        return of(name, help, OptionType.choice(words));
    }

    /** Any JSON value, unchecked. From a command line, what is not JSON is a text. */
    public static Option<Object> any(String name, String help) {
        return of(name, help, OptionType.any());
    }

    /** A list of numbers. */
    public static Option<List<Double>> numbers(String name, String help) {
        return of(name, help, OptionType.numbers());
    }

    /** A list of objects, each with the given fields. */
    public static Option<List<Options>> rows(String name, List<Option<?>> fields, String help) {
        return of(name, help, OptionType.rows(fields));
    }

    /** This option with a fixed default. */
    public Option<T> byDefault(T value) {
        return byDefault(text(value), problem -> value);
    }

    /** This option with a default derived from the problem, and the rule in words for the help. */
    public Option<T> byDefault(String rule, Function<Problem, T> value) {
        return byDefault(rule, (problem, earlier) -> value.apply(problem));
    }

    /** This option with a default derived from the problem and from the options declared before it. */
    public Option<T> byDefault(String rule, BiFunction<Problem, Options, T> value) {
        return new Option<>(name, help, unit, type, rule, value, rules);
    }

    /** This option with a unit, such as mm, for help and table headers. */
    public Option<T> in(String symbol) {
        return new Option<>(name, help, symbol, type, defaultText, defaultValue, rules);
    }

    /**
     * This numeric option, refused where it is above another. Nothing is checked if either is unset.
     *
     * @param limit another option of the same generator
     * @return the option with that rule
     */
    public Option<T> atMost(Option<? extends Number> limit) {
        return compared(limit, "at most", order -> order <= 0);
    }

    /**
     * This numeric option, refused unless it is above another. Nothing is checked if either is unset.
     *
     * @param limit another option of the same generator
     * @return the option with that rule
     */
    public Option<T> above(Option<? extends Number> limit) {
        return compared(limit, "above", order -> order > 0);
    }

    /**
     * This option, refused where it contradicts others. The rule is checked once every default is filled in, before the
     * generator runs, and only if this option has a value.
     *
     * @param rule what follows "NAME is VALUE, but" in the refusal, such as "that needs filter=density"
     * @param holds whether this option's value suits all the options of the run
     * @return the option with that rule
     */
    public Option<T> requiring(String rule, BiPredicate<T, Options> holds) {
        return with(options ->
                options.find(this).filter(value -> !holds.test(value, options)).map(value -> refusal(value, rule)));
    }

    /** Empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** Its name in commands and files. */
    public String name() {
        return name;
    }

    /** One line on what it does. */
    public String help() {
        return help;
    }

    /** Its type and range in words, such as "a number from 0 to 1". */
    public String expects() {
        return type.expects();
    }

    /** The words that it takes, if it is a choice or a flag; else none. */
    public List<String> choices() {
        return type.choices();
    }

    /** Its default, or the rule for it, in words; empty if it has none. */
    public String defaultText() {
        return defaultText;
    }

    Optional<T> defaultFor(Problem problem, Options earlier) {
        return defaultValue == null ? Optional.empty() : Optional.of(defaultValue.apply(problem, earlier));
    }

    /** A line for each of its rules that the options break. */
    Stream<String> contradictions(Options options) {
        return rules.stream().flatMap(rule -> rule.apply(options).stream());
    }

    private Option<T> compared(Option<? extends Number> limit, String relation, IntPredicate holds) {
        return with(options -> options.find(this).flatMap(value -> options.find(limit)
                .filter(other -> !holds.test(Double.compare(((Number) value).doubleValue(), other.doubleValue())))
                .map(other -> refusal(value, "must be " + relation + " " + limit.name + " (" + text(other) + ")"))));
    }

    private Option<T> with(Function<Options, Optional<String>> rule) {
        return new Option<>(
                name,
                help,
                unit,
                type,
                defaultText,
                defaultValue,
                Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    private String refusal(T value, String rule) {
        return name + " is " + text(value) + ", but " + rule;
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number ? Numbers.brief(number) : String.valueOf(value);
    }

    T read(Object value, Problem problem) {
        return type.read(value, problem);
    }

    private static <T> Option<T> of(String name, String help, OptionType<T> type) {
        return new Option<>(name, help, "", type, "", null, List.of());
    }
}

package stt.common.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.common.InvalidInputException;
import stt.common.internal.Spelling;
import stt.common.problem.Problem;

/** The checked values of a generator's options for one run, with the defaults filled in. */
public final class Options {
    /**
     * Whether the shared geometry optimiser moves the nodes of the method's truss. Every generator has this option, and
     * the step runs after it. A generator that lists the option among its own, with any default, runs the step itself.
     */
    public static final Option<Boolean> OPTIMISE_GEOMETRY = Option.flag(
                    "optimiseGeometry",
                    "move the nodes to shorten the load path, by the optimiser that all methods share")
            .byDefault(false);

    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * The options of a run: the overrides, else what the problem sets for this generator, else the defaults.
     *
     * @param overrides by name in any letter case, as plain JSON values or as text
     * @throws InvalidInputException with every unknown name and wrong value, or else every contradiction
     */
    public static Options of(Generator generator, Problem problem, Map<String, ?> overrides) {
        Map<String, Object> given = new LinkedHashMap<>();
        problem.options().forEach((name, own) -> {
            if (name.equalsIgnoreCase(generator.name())) {
                given.putAll(own);
            }
        });
        overrides.forEach((name, value) -> {
            given.keySet().removeIf(name::equalsIgnoreCase);
            given.put(name, value);
        });
        List<Option<?>> declared = new ArrayList<>(declaredBy(generator));
        for (String name : generator.takesAnyOption() ? given.keySet() : List.<String>of()) {
            if (declared.stream().noneMatch(option -> option.name().equalsIgnoreCase(name))) {
                declared.add(Option.any(name, "passed on unchecked"));
            }
        }
        try {
            return resolve(declared, given, problem);
        } catch (InvalidInputException wrong) {
            throw wrong.in(generator.name());
        }
    }

    /**
     * Every option that a generator takes.
     *
     * @param generator any generator
     * @return its own options, and then {@link #OPTIMISE_GEOMETRY} unless it lists that itself
     */
    public static List<Option<?>> declaredBy(Generator generator) {
        List<Option<?>> all = new ArrayList<>(generator.options());
        if (all.stream().noneMatch(option -> option.name().equalsIgnoreCase(OPTIMISE_GEOMETRY.name()))) {
            all.add(OPTIMISE_GEOMETRY);
        }
        return List.copyOf(all);
    }

    static Options resolve(List<Option<?>> declared, Map<String, Object> given, Problem problem) {
        List<String> names = declared.stream().map(Option::name).toList();
        List<String> faults = new ArrayList<>();
        Map<String, Object> read = new HashMap<>();
        given.forEach((name, value) -> declared.stream()
                .filter(option -> option.name().equalsIgnoreCase(name))
                .findFirst()
                .ifPresentOrElse(
                        option -> {
                            try {
                                read.put(option.name(), option.read(value, problem));
                            } catch (InvalidInputException wrong) {
                                faults.addAll(wrong.in(option.name()).faults());
                            }
                        },
                        () -> faults.add("unknown option " + name + Spelling.hint(name, names))));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option<?> option : declared) {
            Optional.ofNullable(read.get(option.name()))
                    .or(() -> option.defaultFor(problem, new Options(values)))
                    .ifPresent(value -> values.put(option.name(), value));
        }
        Options options = new Options(values);
        declared.stream().flatMap(option -> option.contradictions(options)).forEach(faults::add);
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return options;
    }

    /** The value of an option that has a default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InvalidInputException(option.name() + " is needed: " + option.help()));
    }

    /** The value of an option, unless it is unset and has no default. */
    @SuppressWarnings("unchecked") // Only the option of that name has put a value under it.
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option.name()));
    }

    /** Every value as plain JSON, in the order declared. Given as overrides, they repeat the run. */
    public Map<String, Object> toMap() {
        Map<String, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) -> plain.put(name, plain(value)));
        return Collections.unmodifiableMap(plain);
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Options::plain).toList();
        }
        return value instanceof Options row ? row.toMap() : value;
    }
}

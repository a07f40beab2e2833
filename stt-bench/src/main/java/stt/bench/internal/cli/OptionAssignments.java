package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import stt.bench.internal.run.GuardedRun;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.internal.Spelling;
import stt.common.problem.Problem;

/** The values of {@code --set}, by generator, checked before anything is run. */
final class OptionAssignments {
    private final Map<String, Map<String, String>> byGenerator = new LinkedHashMap<>();

    /**
     * Reads GENERATOR.OPTION=VALUE; the generator may be left out if only one is run. A later value replaces an earlier.
     *
     * @param chosen the generators that will run, out of all that are known
     */
    OptionAssignments(List<String> assignments, List<Generator> chosen, List<Generator> known) {
        chosen.forEach(generator -> byGenerator.put(generator.name(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER)));
        InputFaults faults = new InputFaults();
        for (String assignment : assignments) {
            faults.attempt(() -> {
                try {
                    assign(assignment, chosen, known);
                } catch (InvalidInputException wrong) {
                    throw wrong.in("--set " + assignment);
                }
            });
        }
        faults.refuseIfAny();
    }

    /** Sets an option for every generator that {@code --set} does not set it for. */
    void setByDefault(String option, String value) {
        byGenerator.values().forEach(values -> values.putIfAbsent(option, value));
    }

    Map<String, String> of(Generator generator) {
        return Objects.requireNonNull(byGenerator.get(generator.name()));
    }

    /** Throws {@link InvalidInputException} with every wrong option, whether it was set here or in the problem. */
    void check(Map<Path, Problem> problems, List<Generator> chosen, Duration limit) {
        InputFaults faults = new InputFaults();
        for (Map.Entry<Path, Problem> source : problems.entrySet()) {
            for (Generator generator : chosen) {
                // A default is a plug-in's code. If it fails otherwise, the run will too, and report it in its own row.
                GuardedRun.call(limit, () -> {
                    faults.attempt(() -> check(source.getKey(), source.getValue(), generator));
                    return faults;
                });
            }
        }
        faults.refuseIfAny();
    }

    /** Refuses a problem's options for a generator whose name is misspelt, and tells of those for an absent plug-in. */
    static void checkNames(Path file, Problem problem, List<Generator> known, Console console) {
        List<String> names = known.stream().map(Generator::name).toList();
        for (String name : problem.options().keySet()) {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                if (Spelling.nearest(name, names).isPresent()) {
                    throw new InvalidInputException(
                            file + ": options: unknown generator " + name + Spelling.hint(name, names));
                }
                console.notice(file + ": the options for " + name + " are not used, as no such generator is loaded");
            }
        }
    }

    /** A fault that the problem's own options have too is laid at its file, and any other at the command line. */
    private void check(Path file, Problem problem, Generator generator) {
        List<String> found = faults(generator, problem, of(generator));
        if (!found.isEmpty()) {
            List<String> own = faults(generator, problem, Map.of());
            throw new InvalidInputException(found.stream()
                    .map(fault -> (own.contains(fault) ? file + ": options: " : "--set: ") + fault)
                    .toList());
        }
    }

    private static List<String> faults(Generator generator, Problem problem, Map<String, String> overrides) {
        try {
            Options.of(generator, problem, overrides);
            return List.of();
        } catch (InvalidInputException wrong) {
            return wrong.faults();
        }
    }

    private void assign(String assignment, List<Generator> chosen, List<Generator> known) {
        int equals = assignment.indexOf('=');
        int dot = assignment.lastIndexOf('.', equals);
        if (equals < 1 || (dot < 0 && chosen.size() > 1)) {
            throw new InvalidInputException("expected " + (chosen.size() > 1 ? "GENERATOR." : "") + "OPTION=VALUE");
        }
        Generator generator = dot < 0
                ? chosen.get(0)
                : Plugins.named(assignment.substring(0, dot).strip(), known);
        if (!byGenerator.containsKey(generator.name())) {
            throw new InvalidInputException(generator.name() + " is not among the generators that are run");
        }
        of(generator).put(assignment.substring(dot + 1, equals).strip(), assignment.substring(equals + 1));
    }
}

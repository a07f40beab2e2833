package stt.bench.internal.study;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.bench.internal.run.GuardedRun;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.internal.Spelling;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.NumberText;
import stt.common.problem.Problem;

/** Reads the names and values of a generator's options in a study file, and lays each fault at its field. */
final class OptionFields {
    /** For a generator, which may be a plug-in, to check the values of one option. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private OptionFields() {}

    static Optional<Option<?>> option(Generator generator, String name, JsonField place) {
        Optional<Option<?>> found = Options.declaredBy(generator).stream()
                .filter(option -> JsonField.bare(option.name()).equals(JsonField.bare(name)))
                .findFirst()
                .or(() -> Optional.<Option<?>>of(Option.any(name, "passed on unchecked"))
                        .filter(any -> generator.takesAnyOption()));
        if (found.isEmpty()) {
            place.fault("unknown option"
                    + Spelling.hint(
                            Faults.shorten(name),
                            Options.declaredBy(generator).stream()
                                    .map(Option::name)
                                    .toList()));
        }
        return found;
    }

    /** A number in quotes is a number, so that it has a place on a chart's axis. */
    static Object optionValue(JsonField field) {
        boolean number = field.isText()
                && NumberText.of(field.text())
                        .filter(text ->
                                text.suffix().isEmpty() && !text.digits().contains(","))
                        .isPresent();
        return number ? (Object) field.number() : field.plain();
    }

    static void check(
            Generator generator, Option<?> option, List<Object> values, JsonField place, Optional<Problem> sample) {
        if (place.isFaulty() || sample.isEmpty()) {
            return;
        }
        Problem problem = sample.get();
        GuardedRun.call(PATIENCE, () -> {
                    try {
                        values.forEach(value -> Options.of(generator, problem, Map.of(option.name(), value)));
                        return List.<String>of();
                    } catch (InvalidInputException wrong) {
                        return wrong.faults();
                    }
                })
                .value()
                .orElse(List.of())
                .forEach(fault -> place.fault(fault.replace(generator.name() + ": " + option.name() + ": ", "")));
    }
}

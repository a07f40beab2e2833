package stt.bench.internal.study;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.bench.internal.run.Variations;
import stt.common.InvalidInputException;
import stt.common.internal.text.JsonText;
import stt.common.problem.Problem;

/**
 * One row of a study.
 *
 * @param point the value of each axis that concerns it
 * @param variation 0 for the problem as it is given, and else which of its {@link Variations}, from 1
 */
record StudyRun(Study.Subject subject, Study.Method method, Map<SweptParameter, Object> point, int variation) {
    String problemName() {
        return subject.family().name();
    }

    String generatorName() {
        return method.generator().name();
    }

    /** Throws {@link InvalidInputException} if its parameters make no valid problem. */
    Problem problem() {
        return variation == 0 ? given() : change().problem().get();
    }

    /** How its problem was changed, in words. */
    String variationLabel() {
        try {
            return variation == 0 ? "as given" : change().label();
        } catch (InvalidInputException noSuchShape) {
            return "variation " + variation;
        }
    }

    private Problem given() {
        return subject.family().problem(values(subject.settings(), false));
    }

    private Variations.Change change() {
        return Variations.of(given()).get(variation - 1);
    }

    Map<String, Object> options() {
        return values(method.settings(), true);
    }

    /** All that decides its result, other than the program, as text. */
    String inputs() {
        String problem;
        try {
            problem = subject.family().text(values(subject.settings(), false));
        } catch (InvalidInputException noSuchShape) {
            problem = String.join("\n", noSuchShape.faults());
        }
        return String.join("\n", generatorName(), JsonText.inline(options()), problem)
                + (variation == 0 ? "" : "\n" + variation);
    }

    /** Such as "corbel, simp, depth = 700". */
    String label() {
        return problemName() + ", " + methodLabel() + (variation == 0 ? "" : ", " + variationLabel());
    }

    /** Such as "simp, depth = 700". */
    String methodLabel() {
        return Stream.concat(Stream.of(generatorName()), point.keySet().stream().map(this::label))
                .collect(Collectors.joining(", "));
    }

    String label(SweptParameter axis) {
        return axis.key() + " = " + SweptParameter.text(point.getOrDefault(axis, ""));
    }

    private Map<String, Object> values(Map<String, Object> settings, boolean options) {
        Map<String, Object> values = new TreeMap<>(settings);
        point.forEach((axis, value) -> {
            if (axis.isOption() == options) {
                values.put(axis.key(), value);
            }
        });
        return values;
    }
}

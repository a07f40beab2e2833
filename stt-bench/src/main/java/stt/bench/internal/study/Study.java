package stt.bench.internal.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.bench.internal.run.Variations;
import stt.bench.internal.template.ProblemFamily;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.problem.Problem;

/** What a study file asks for: every problem with every generator, at every combination of the swept values. */
public final class Study {
    private final String name;
    private final String text;
    private final List<Subject> subjects;
    private final List<Method> methods;
    private final List<SweptParameter> axes;
    private final Optional<Duration> timeLimit;
    private final Optional<DesignOptions> design;
    private final boolean varied;

    /** A problem, with the parameters that the study sets once. */
    record Subject(ProblemFamily family, Map<String, Object> settings) {}

    /**
     * A generator, with the options that the study sets once.
     *
     * @param isDesigned false for one whose models are left as they are, though the study has designs
     */
    public record Method(Generator generator, Map<String, Object> settings, boolean isDesigned) {}

    Study(
            String name,
            String text,
            List<Subject> subjects,
            List<Method> methods,
            List<SweptParameter> axes,
            Optional<Duration> timeLimit,
            Optional<DesignOptions> design,
            boolean varied) {
        this.varied = varied;
        this.name = name;
        this.text = text;
        this.subjects = subjects;
        this.methods = methods;
        this.axes = axes;
        this.timeLimit = timeLimit;
        this.design = design;
    }

    /** The same study with every model designed in this way. */
    public Study designed(DesignOptions options) {
        return new Study(name, text, subjects, methods, axes, timeLimit, Optional.of(options), varied);
    }

    /** The same study with every run made again on the {@link Variations} of its problem. */
    public Study varied() {
        return new Study(name, text, subjects, methods, axes, timeLimit, design, true);
    }

    /** Each method on each problem, with no file and no sweep. Problems of one name are numbered. */
    public static Study of(String name, List<Problem> problems, List<Method> methods, Optional<DesignOptions> design) {
        List<Subject> subjects = new ArrayList<>();
        problems.forEach(problem ->
                subjects.add(new Subject(ProblemFamily.of(problem, distinct(problem.name(), subjects)), Map.of())));
        return new Study(name, "", subjects, methods, List.of(), Optional.empty(), design, false);
    }

    /** Two problems of one name would be one in the table. */
    static String distinct(String name, List<Subject> others) {
        List<String> taken =
                others.stream().map(subject -> subject.family().name()).toList();
        String free = name;
        for (int copy = 2; taken.contains(free); copy++) {
            free = name + "-" + copy;
        }
        return free;
    }

    boolean isVaried() {
        return varied;
    }

    /** How a run's model is designed; empty if it is not. */
    Optional<DesignOptions> design(StudyRun run) {
        return design.filter(options -> run.method().isDesigned());
    }

    /** How each model is designed; empty if it is not. */
    public Optional<DesignOptions> design() {
        return design;
    }

    public String name() {
        return name;
    }

    /** For each run, if the file gives one. */
    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    /** The file as it was written. */
    String text() {
        return text;
    }

    List<SweptParameter> axes() {
        return axes;
    }

    /** The number of runs, found without listing them. */
    double size() {
        double size = 0;
        for (Subject subject : subjects) {
            for (Method method : methods) {
                size += axesOf(subject, method).stream()
                        .mapToDouble(axis -> axis.values().size())
                        .reduce(1, (a, b) -> a * b);
            }
        }
        return size;
    }

    /** By problem, then by generator, then by each axis in turn. Any variations follow their run. */
    List<StudyRun> runs() {
        List<StudyRun> runs = new ArrayList<>();
        for (Subject subject : subjects) {
            for (Method method : methods) {
                addRuns(new StudyRun(subject, method, Map.of(), 0), axesOf(subject, method), runs);
            }
        }
        return runs;
    }

    private List<SweptParameter> axesOf(Subject subject, Method method) {
        return axes.stream()
                .filter(axis -> axis.concerns(subject.family(), method.generator()))
                .toList();
    }

    private void addRuns(StudyRun start, List<SweptParameter> remaining, List<StudyRun> runs) {
        if (remaining.isEmpty()) {
            IntStream.rangeClosed(0, varied ? Variations.COUNT : 0)
                    .forEach(variation ->
                            runs.add(new StudyRun(start.subject(), start.method(), start.point(), variation)));
            return;
        }
        for (Object value : remaining.get(0).values()) {
            Map<SweptParameter, Object> point = new LinkedHashMap<>(start.point());
            point.put(remaining.get(0), value);
            addRuns(
                    new StudyRun(start.subject(), start.method(), point, 0),
                    remaining.subList(1, remaining.size()),
                    runs);
        }
    }
}

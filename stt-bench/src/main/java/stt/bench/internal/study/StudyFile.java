package stt.bench.internal.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import stt.bench.internal.external.ExternalGenerator;
import stt.bench.internal.study.Study.Method;
import stt.bench.internal.study.Study.Subject;
import stt.bench.internal.template.Parameter;
import stt.bench.internal.template.ProblemFamily;
import stt.bench.internal.template.Template;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.internal.Spelling;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.problem.Problem;

/**
 * Reads a study file, and refuses with every fault at once whatever can be known wrong before a run: names, types and
 * the ranges of options. Whether a combination of parameters makes a valid problem is left to its own row.
 */
public final class StudyFile {
    private static final int MAX_PROBLEMS = 1000;
    private static final int MAX_AXES = 20;

    private final Path file;
    private final List<Generator> known;
    private final Function<Path, Problem> problems;
    private final List<Subject> subjects = new ArrayList<>();
    private final List<Method> methods = new ArrayList<>();
    private final List<SweptParameter> axes = new ArrayList<>();
    private final List<String> problemFaults = new ArrayList<>();
    private Optional<Problem> sample = Optional.empty();

    private StudyFile(Path file, List<Generator> known, Function<Path, Problem> problems) {
        this.file = file;
        this.known = known;
        this.problems = problems;
    }

    /**
     * Reads it and the problems that it names.
     *
     * @param problems reads a problem's file, or finds the bundled one of that name
     * @param notes hears what had to be guessed
     */
    public static Study read(
            Path file, List<Generator> known, Function<Path, Problem> problems, Consumer<String> notes) {
        Source source = Source.read(file, SizeLimit.DESCRIPTION);
        source.notes().forEach(notes);
        return new StudyFile(file, known, problems).read(source);
    }

    private Study read(Source source) {
        JsonField root = JsonField.root(source, SizeLimit.DESCRIPTION);
        if (root.find("outline").isPresent()) {
            root.fault("holds a problem, not a study; name it under \"problems\" in a study, or use stt compare");
        }
        JsonField.Members study = root.object(
                "$schema",
                "format",
                "name",
                "description",
                "problems",
                "generators",
                "options",
                "sweep",
                "design",
                "optimiseGeometry",
                "timeLimit");
        String name =
                study.get("name").isGiven() ? Source.trim(study.get("name").text()) : "";
        readProblems(study.get("problems"));
        readGenerators(study.get("generators"), study.get("options"));
        if (study.get("optimiseGeometry").isGiven()) {
            boolean optimise = study.get("optimiseGeometry").flag();
            methods.forEach(method -> method.settings().putIfAbsent(Options.OPTIMISE_GEOMETRY.name(), optimise));
        }
        boolean complete = problemFaults.isEmpty()
                && !study.get("problems").isFaulty()
                && !study.get("generators").isFaulty();
        if (study.get("sweep").isGiven()) {
            limited(study.get("sweep"), study.get("sweep").entries(), MAX_AXES)
                    .forEach(entry -> readAxis(entry, complete));
        }
        Study read = new Study(
                name.isEmpty() ? source.stem() : name,
                source.text(),
                subjects,
                methods,
                axes,
                RunFields.timeLimit(study.get("timeLimit")),
                RunFields.design(study.get("design")),
                false);
        if (read.size() > Sweep.MAX_RUNS) {
            study.get("sweep")
                    .fault(Numbers.brief(read.size()) + " runs are more than the limit of " + Sweep.MAX_RUNS
                            + "; sweep fewer values, or split the study");
        }
        List<String> faults = Stream.concat(root.faults().refusal().faults().stream(), problemFaults.stream())
                .toList();
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return read;
    }

    private void readProblems(JsonField field) {
        if (field.oneOrMore().isEmpty()) {
            field.expected("a problem's file, or a template as in {\"template\": \"corbel\"}");
        }
        for (JsonField item : limited(field, field.oneOrMore(), MAX_PROBLEMS)) {
            if (!item.isObject()) {
                family(item, Optional.empty()).ifPresent(family -> add(new Subject(family, Map.of())));
                continue;
            }
            JsonField.Members entry = item.object("template", "file", "name", "set");
            Optional<String> name = Optional.of(entry.get("name"))
                    .filter(JsonField::isGiven)
                    .map(given -> Source.trim(given.text()))
                    .filter(text -> !text.isEmpty());
            if (entry.get("template").isPresent() == entry.get("file").isPresent()) {
                item.fault("needs either a template or a file");
                continue;
            }
            Optional<ProblemFamily> family = entry.get("file").isPresent()
                    ? family(entry.get("file"), name)
                    : entry.get("template")
                            .choice(Template.all(), Template::name)
                            .map(template ->
                                    ProblemFamily.of(template, Study.distinct(name.orElse(template.name()), subjects)));
            family.ifPresent(found -> add(new Subject(found, settings(entry.get("set"), found))));
        }
    }

    private void add(Subject subject) {
        subjects.add(subject);
        sample = sample.or(() -> Optional.of(
                subject.family().problem(Map.of()).toBuilder().options(Map.of()).build()));
    }

    /** A path is relative to the study. A plain word that names no file there is a bundled problem. */
    private Optional<ProblemFamily> family(JsonField field, Optional<String> name) {
        String word = field.text().strip().replace('\\', '/');
        try {
            Path beside = file.resolveSibling(word);
            if (word.isEmpty()) {
                field.expected("the name of a problem's file");
            } else {
                Problem problem = problems.apply(
                        word.matches("[\\w-]+") && !Files.isRegularFile(beside) ? Path.of(word) : beside);
                return Optional.of(ProblemFamily.of(problem, Study.distinct(name.orElse(problem.name()), subjects)));
            }
        } catch (InvalidPathException unnameable) {
            field.expected("the name of a problem's file");
        } catch (InvalidInputException wrong) {
            if (Template.all().stream().anyMatch(template -> template.name().equals(word))) {
                field.fault(Faults.quote(word) + " is a template; write {\"template\": \"" + word + "\"}");
            } else {
                problemFaults.addAll(wrong.faults());
            }
        }
        return Optional.empty();
    }

    private static Map<String, Object> settings(JsonField field, ProblemFamily family) {
        Map<String, Object> settings = new LinkedHashMap<>();
        for (JsonField entry : field.isGiven() ? field.entries() : List.<JsonField>of()) {
            family.parameter(entry.key())
                    .ifPresentOrElse(
                            parameter -> settings.put(parameter.name(), parameter.read(entry)),
                            () -> entry.fault("unknown parameter" + hint(entry, family.parameterNames())));
        }
        return settings;
    }

    private void readGenerators(JsonField names, JsonField options) {
        List<Generator> chosen = !names.isGiven()
                ? known.stream().filter(generator -> !generator.isBaseline()).toList()
                : Stream.concat(
                                names.oneOrMore().stream()
                                        .flatMap(name -> name.choice(known, Generator::name).stream()),
                                known.stream().filter(ExternalGenerator.class::isInstance))
                        .distinct()
                        .toList();
        if (chosen.isEmpty() && !names.isFaulty()) {
            names.expected("the name of a generator; leave the key out for all");
        }
        List<String> knownNames = known.stream().map(Generator::name).toList();
        Optional<JsonField.Members> given =
                Optional.of(options).filter(JsonField::isGiven).map(field -> field.object(knownNames));
        for (Generator generator : chosen) {
            Map<String, Object> settings = new LinkedHashMap<>();
            given.map(all -> all.get(generator.name()))
                    .filter(JsonField::isGiven)
                    .map(JsonField::entries)
                    .orElse(List.of())
                    .forEach(entry -> OptionFields.option(generator, entry.key(), entry)
                            .ifPresent(option -> {
                                settings.put(option.name(), OptionFields.optionValue(entry));
                                OptionFields.check(
                                        generator, option, List.of(OptionFields.optionValue(entry)), entry, sample);
                            }));
            methods.add(new Method(generator, settings, true));
        }
    }

    /** A name is called unknown only if every problem and generator could be read, since it may belong to one of them. */
    private void readAxis(JsonField entry, boolean complete) {
        String[] parts = entry.key().split("\\.", 2);
        Optional<Generator> owner = known.stream()
                .filter(generator ->
                        parts.length == 2 && JsonField.bare(generator.name()).equals(JsonField.bare(parts[0])))
                .findFirst();
        Optional<Parameter> parameter = subjects.stream()
                .flatMap(subject -> subject.family().parameter(entry.key()).stream())
                .findFirst();
        if (owner.isPresent()) {
            if (complete
                    && methods.stream().noneMatch(method -> method.generator().equals(owner.get()))) {
                entry.fault(owner.get().name() + " is not among the study's generators; add it there, or remove this");
            }
            OptionFields.option(owner.get(), parts[1], entry).ifPresent(option -> {
                List<Object> values = Sweep.values(entry, Unit.ONE, OptionFields::optionValue);
                OptionFields.check(owner.get(), option, values, entry, sample);
                axes.add(new SweptParameter(owner.map(Generator::name), option.name(), option.unit(), values));
            });
        } else if (parameter.isPresent()) {
            Unit unit = parameter.get().unit();
            axes.add(new SweptParameter(
                    Optional.empty(),
                    parameter.get().name(),
                    unit.symbol(),
                    Sweep.values(entry, unit, parameter.get()::read)));
        } else if (complete) {
            entry.fault("no problem has this parameter, and it is no GENERATOR.OPTION"
                    + hint(entry, sweepable(entry.key())));
        }
    }

    /** The options of just this name if there are any, since the generator is then all that is missing. */
    private List<String> sweepable(String key) {
        List<String> options = methods.stream()
                .map(Method::generator)
                .flatMap(generator ->
                        Options.declaredBy(generator).stream().map(option -> generator.name() + "." + option.name()))
                .toList();
        List<String> meant = options.stream()
                .filter(name -> JsonField.bare(name).endsWith("." + JsonField.bare(key)))
                .toList();
        return !meant.isEmpty()
                ? meant
                : Stream.concat(
                                subjects.stream().flatMap(subject -> subject.family().parameterNames().stream()),
                                options.stream())
                        .distinct()
                        .toList();
    }

    private static List<JsonField> limited(JsonField owner, List<JsonField> items, int limit) {
        if (items.size() > limit) {
            owner.fault(items.size() + " entries are more than the limit of " + limit + "; split the study");
            return List.of();
        }
        return items;
    }

    private static String hint(JsonField entry, List<String> names) {
        return Spelling.hint(Faults.shorten(entry.key()), names);
    }
}

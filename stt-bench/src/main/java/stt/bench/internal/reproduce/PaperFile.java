package stt.bench.internal.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import stt.bench.internal.reproduce.Paper.Exhibit;
import stt.bench.internal.reproduce.Paper.Query;
import stt.bench.internal.reproduce.Paper.Run;
import stt.bench.internal.reproduce.Paper.Section;
import stt.bench.internal.reproduce.Paper.Value;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.generator.Options;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/** Reads a paper's folder: {@code paper.json}, the problems and trusses that it names, and {@code README.md}. */
final class PaperFile {
    private static final List<String> VALUE_KEYS = List.of(
            "item",
            "unit",
            "published",
            "origin",
            "run",
            "quantity",
            "of",
            "where",
            "scale",
            "tolerance",
            "expect",
            "reason");

    private final Function<String, Source> files;
    private final Function<String, Optional<Problem>> bundledProblems;
    private final List<String> runNames = new ArrayList<>();
    private final List<String> designedRuns = new ArrayList<>();

    /** Takes what reads a file of the folder by its name, and what finds a bundled problem by its name. */
    PaperFile(Function<String, Source> files, Function<String, Optional<Problem>> bundledProblems) {
        this.bundledProblems = bundledProblems;
        this.files = files;
    }

    Paper read(String key) {
        JsonField root = JsonField.root(files.apply("paper.json"), SizeLimit.DESCRIPTION);
        JsonField.Members paper = root.object("format", "title", "citation", "runs", "sections");
        List<Run> runs = new ArrayList<>();
        for (JsonField entry : paper.get("runs").entries()) {
            runNames.add(entry.key());
            try {
                runs.add(run(entry));
            } catch (InvalidInputException wrong) {
                wrong.faults().forEach(entry::fault);
            }
        }
        List<Section> sections =
                paper.get("sections").items().stream().map(this::section).toList();
        String title = paper.get("title").text();
        String citation = paper.get("citation").text();
        root.faults().refuseIfAny();
        return new Paper(key, title, citation, notes(), runs, sections);
    }

    private List<String> notes() {
        return Stream.of(files.apply("README.md").text().split("\\R\\s*\\R", -1))
                .filter(paragraph -> !paragraph.isBlank() && !paragraph.startsWith("#"))
                .toList();
    }

    private Run run(JsonField entry) {
        if (!entry.key().matches("[a-z0-9][a-z0-9-]{0,59}")) {
            entry.fault("a run's name is up to 60 lower-case letters, digits and hyphens");
        }
        JsonField.Members run = entry.object("problem", "changes", "generator", "options", "truss", "design");
        Problem problem = problem(run.get("problem").text(), map(run.get("changes")));
        Map<String, Object> options = map(run.get("options"));
        Optional<Generator> generator = given(run.get("generator")).map(name -> Generators.named(name.text()));
        generator.ifPresent(known -> Options.of(known, problem, options));
        Optional<Truss> truss = given(run.get("truss"))
                .map(name -> files.apply(name.text()))
                .map(source -> TrussFile.parse(source.text(), source.name()));
        if (generator.isPresent() && truss.isPresent()) {
            entry.fault("has both a generator and a truss; keep one");
        }
        boolean designed = run.get("design").flag();
        if (designed && generator.isEmpty() && truss.isEmpty()) {
            entry.fault("has nothing to design; give it a generator or a truss");
        }
        if (designed) {
            designedRuns.add(entry.key());
        }
        return new Run(entry.key(), problem, generator, options, truss, designed);
    }

    /** A file of the folder or a bundled problem, with some of its top-level keys replaced. */
    private Problem problem(String name, Map<String, Object> changes) {
        Problem problem = name.endsWith(".json")
                ? ProblemFile.parse(files.apply(name).text(), name)
                : bundledProblems
                        .apply(name)
                        .orElseThrow(() -> new InvalidInputException("there is no bundled problem " + name));
        if (changes.isEmpty()) {
            return problem;
        }
        Source source = Source.of(name, ProblemFile.toJson(problem), SizeLimit.DESCRIPTION);
        Map<String, Object> changed = map(JsonField.root(source, SizeLimit.DESCRIPTION));
        changed.putAll(changes);
        return ProblemFile.parse(JsonText.of(changed), name + " as changed");
    }

    private Section section(JsonField field) {
        JsonField.Members section = field.object("title", "text", "every", "values", "show", "designs");
        Optional<JsonField.Members> every = given(section.get("every")).map(shared -> shared.object(VALUE_KEYS));
        List<Value> values = new ArrayList<>();
        for (JsonField item : section.get("values").optionalItems()) {
            JsonField.Members own = item.object(VALUE_KEYS);
            values.add(value(key -> every.map(shared -> shared.get(key))
                    .filter(shared -> shared.isPresent() && !own.get(key).isPresent())
                    .orElse(own.get(key))));
        }
        List<Exhibit> exhibits =
                section.get("show").optionalItems().stream().map(this::exhibit).toList();
        return new Section(
                section.get("title").text(),
                text(section.get("text")),
                values,
                exhibits,
                section.get("designs").oneOrMore().stream()
                        .flatMap(name -> name.choice(designedRuns, run -> run).stream())
                        .toList());
    }

    private Value value(Function<String, JsonField> fields) {
        Agreement expected = fields.apply("expect")
                .choice(List.of(Agreement.values()), Agreement::key)
                .orElse(Agreement.NOT_REPRODUCIBLE);
        boolean judged = expected != Agreement.NOT_REPRODUCIBLE;
        JsonField number = fields.apply("published");
        OptionalDouble published =
                judged || number.isGiven() ? OptionalDouble.of(number.number()) : OptionalDouble.empty();
        if (published.orElse(1) == 0) {
            number.fault("must not be 0, since the deviation is a share of it");
        }
        JsonField origin = fields.apply("origin");
        JsonField reason = fields.apply("reason");
        return new Value(
                fields.apply("item").text(),
                text(fields.apply("unit")),
                published,
                published.isEmpty()
                        ? ""
                        : origin.choice(List.of("printed", "recovered", "computed"), name -> name)
                                .orElse(""),
                judged || fields.apply("quantity").isGiven() ? query(fields) : Optional.empty(),
                judged ? fields.apply("tolerance").number() : 0,
                expected,
                expected == Agreement.MATCHES ? text(reason) : reason.text());
    }

    private Optional<Query> query(Function<String, JsonField> fields) {
        String run = runName(fields.apply("run"));
        String of = fields.apply("of").text();
        double scale = fields.apply("scale").number(Unit.ONE, 1);
        Optional<Quantity> quantity = fields.apply("quantity").choice(List.of(Quantity.values()), Quantity::key);
        if (quantity.equals(Optional.of(Quantity.CUT_SHEAR))) {
            of = Double.toString(fields.apply("of").number());
        }
        return quantity.isEmpty()
                ? Optional.empty()
                : Optional.of(new Query(run, quantity.get(), of, map(fields.apply("where")), scale));
    }

    private Exhibit exhibit(JsonField field) {
        JsonField.Members exhibit = field.object("run", "view", "title", "over");
        String over = given(exhibit.get("over")).map(this::runName).orElse("");
        return new Exhibit(
                runName(exhibit.get("run")),
                exhibit.get("view").text(),
                exhibit.get("title").text(),
                over);
    }

    private String runName(JsonField field) {
        return field.choice(runNames, name -> name).orElse("");
    }

    private static Optional<JsonField> given(JsonField field) {
        return Optional.of(field).filter(JsonField::isGiven);
    }

    private static String text(JsonField field) {
        return given(field).map(JsonField::text).orElse("");
    }

    private static Map<String, Object> map(JsonField field) {
        Map<String, Object> map = new LinkedHashMap<>();
        given(field).ifPresent(object -> object.entries().forEach(entry -> map.put(entry.key(), entry.plain())));
        return map;
    }
}

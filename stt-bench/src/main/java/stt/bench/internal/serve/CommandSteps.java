package stt.bench.internal.serve;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stt.bench.internal.drawing.RowWords;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measure.Prominence;
import stt.bench.internal.measure.Measure.Stage;
import stt.bench.internal.measure.MeasuredModel;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.ScheduleTable;
import stt.bench.internal.output.Table;
import stt.bench.internal.report.DesignTables;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.DetailedDesign;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.template.ProblemFamily;
import stt.bench.internal.template.Template;
import stt.common.Version;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.bars.internal.BarRow;
import stt.common.design.DesignOptions;
import stt.common.generator.Evidence;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.workbench.internal.Commands;
import stt.workbench.internal.Refusal;

/** The steps of the commands, for the workbench. */
public final class CommandSteps implements Commands {
    private final List<Generator> generators;
    private final List<Path> plugins;
    private final List<Problem> examples;
    private final Duration limit;
    private final CommandLine line;
    private final boolean startsInUs = DisplayUnits.current().isUs();

    /** The generators include those of the plug-ins, and the limit is that of each job. */
    public CommandSteps(
            List<Generator> generators, List<Path> plugins, List<Problem> examples, Duration limit, CommandLine line) {
        this.generators = List.copyOf(generators);
        this.plugins = List.copyOf(plugins);
        this.examples = List.copyOf(examples);
        this.limit = limit;
        this.line = line;
    }

    /** Runs a command in this process, and returns its exit status. */
    @FunctionalInterface
    public interface CommandLine {
        int execute(PrintWriter out, PrintWriter err, String... args);
    }

    @Override
    public String build() {
        Stream<Path> own = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
        return Version.current() + " "
                + Stream.concat(own, plugins.stream())
                        .mapToLong(CommandSteps::lastChange)
                        .sum();
    }

    private static long lastChange(Path place) {
        try (Stream<Path> files = Files.walk(place)) {
            return files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
        } catch (IOException | UncheckedIOException missing) {
            return 0;
        }
    }

    @Override
    public List<Generator> generators() {
        return generators;
    }

    @Override
    public Map<String, List<Commands.Parameter>> templates() {
        Map<String, List<Commands.Parameter>> all = new LinkedHashMap<>();
        Template.all()
                .forEach(template -> all.put(
                        template.name(),
                        template.parameters().stream()
                                .map(each -> new Commands.Parameter(
                                        each.name(), each.unit().symbol(), each.value(), each.help()))
                                .toList()));
        return all;
    }

    @Override
    public Problem fromTemplate(String name, Map<String, Double> values) {
        Template template = Template.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Map<String, Object> given = new LinkedHashMap<>(values);
        given.keySet()
                .retainAll(
                        template.parameters().stream().map(each -> each.name()).toList());
        return ProblemFamily.of(template, name).problem(given);
    }

    @Override
    public List<Problem> examples() {
        return examples;
    }

    @Override
    public Map<String, UsUnit> usUnits() {
        DisplayUnits us = DisplayUnits.of(DisplayUnits.Kind.US);
        Map<String, UsUnit> all = new TreeMap<>();
        DisplayUnits.converted().forEach(unit -> all.put(unit, new UsUnit(us.unit(unit), 1 / us.value(1, unit))));
        return all;
    }

    @Override
    public UnaryOperator<String> usWording(List<String> names) {
        DisplayUnits us = DisplayUnits.of(DisplayUnits.Kind.US);
        names.forEach(us::keep);
        return us::text;
    }

    @Override
    public boolean startsInUsUnits() {
        return startsInUs;
    }

    @Override
    public String verdict(Model model) {
        return DesignTables.verdict(model);
    }

    @Override
    public List<Reading> measures(Model model) {
        return readings(
                Measures.ofProposals(Prominence.SINGLE_REPORT), Measures.read(MeasuredModel.of(model), Stage.PROPOSAL));
    }

    @Override
    public Proposal propose(Generator generator, Problem problem, Progress progress) {
        Outcome<Model> outcome = GuardedRun.propose(generator, problem, Map.of(), limit, progress);
        Model model = valueOf(outcome);
        Map<String, Number> values =
                new LinkedHashMap<>(Measures.read(MeasuredModel.of(model), Stage.PROPOSAL, Stage.DETAIL));
        values.put(Measures.CPU_TIME.key(), outcome.cpuSeconds());
        return new Proposal(model, readings(Measures.ofProposals(Prominence.PAGE), values));
    }

    @Override
    public Designed design(Model proposal, DesignOptions options, Progress progress) {
        DesignRun run = DesignRun.of(proposal, options, limit, progress);
        DetailedDesign design = valueOf(run.design());

        return new Designed(
                design.model(),
                run.passes(),
                design.veto().isPresent()
                        ? design.verdict()
                        : (design.verdict() + " " + run.shortfall().orElse("")).strip(),
                design.result().remedies(),
                run.warnings(),
                readings(Measures.ofDesigns(Prominence.SINGLE_REPORT), run.measures()),
                design.schedule(),
                worded(design.schedule(), DisplayUnits.Kind.METRIC),
                worded(design.schedule(), DisplayUnits.Kind.US));
    }

    private static Worded worded(BarSchedule bars, DisplayUnits.Kind units) {
        DisplayUnits.choose(units);
        try {
            Table schedule = ScheduleTable.forReading(bars);
            List<Callout> callouts = new ArrayList<>();
            for (BarMark mark : bars.marks()) {
                for (BarRow row : BarRow.of(bars.bars(mark))) {
                    Segment leg = row.lines().get(row.lines().size() / 2);
                    callouts.add(new Callout(
                            bars.bars(mark).get(0).mark(), RowWords.of(row), List.of(leg.from(), leg.to())));
                }
            }
            return new Worded(
                    new Evidence.Table("schedule", "Bar schedule", schedule.headers(), schedule.rows()), callouts);
        } finally {
            DisplayUnits.choose(DisplayUnits.Kind.METRIC);
        }
    }

    @Override
    public <T> T guarded(Callable<T> work) {
        return valueOf(GuardedRun.call(limit, work));
    }

    @Override
    public void export(Report report, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(report.key()));
        words.addAll(arguments);
        if (report != Report.CHECK) {
            words.addAll(List.of("--time-limit", Double.toString(limit.toMillis() / 1000.0)));
        }
        if (report == Report.COMPARE) {
            plugins.forEach(plugin -> words.addAll(List.of("--plugin", plugin.toString())));
        }
        StringWriter said = new StringWriter();
        int status =
                line.execute(new PrintWriter(new StringWriter()), new PrintWriter(said), words.toArray(String[]::new));
        if (status != ExitStatus.DONE && !said.toString().contains("stt: wrote ")) {
            throw Refusal.noResult(said.toString().replaceAll("(?m)^stt: ", "").strip());
        }
    }

    private static List<Reading> readings(List<Measure> measures, Map<String, Number> values) {
        List<Reading> readings = new ArrayList<>();
        for (Measure measure : measures) {
            Optional.ofNullable(values.get(measure.key()))
                    .map(Number::doubleValue)
                    .ifPresent(value -> readings.add(new Reading(
                            measure.key(),
                            measure.label(),
                            measure.unit(),
                            measure.meaning(),
                            value,
                            measure.failure().test(value))));
        }
        return readings;
    }

    private static <T> T valueOf(Outcome<T> outcome) {
        return outcome.value().orElseThrow(() -> Refusal.noResult(outcome.reason()));
    }
}

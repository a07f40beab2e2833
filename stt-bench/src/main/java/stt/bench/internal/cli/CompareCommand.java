package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stt.bench.internal.compare.Comparison;
import stt.bench.internal.external.HandMadeTruss;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.run.ProgressLine;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.io.TrussFile;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.DrawnTruss;

/** {@code stt compare}. */
@Command(
        name = "compare",
        description = "Run every generator on some problems, design their models, and report side by side.")
final class CompareCommand implements Callable<Integer> {
    private static final List<String> CORBELS = List.of("rectangular-corbel", "trapezoidal-corbel");

    /** Elastic analyses of this many elements in all take about a gigabyte, and one such keeps several cores busy. */
    private static final double ELEMENTS_AT_ONCE = 250_000;

    @Parameters(paramLabel = "PROBLEM", description = Problems.HELP + " Default: the two corbels.")
    List<Path> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--generators",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = Plugins.GeneratorNames.class,
            description = "The generators to run (default: all but the baselines).")
    List<String> names = new ArrayList<>();

    @CommandLine.Option(
            names = "--truss",
            paramLabel = "NAME=FILE",
            description = "A truss made by hand, as JSON or DXF, to compare too. May be repeated.")
    List<String> trusses = new ArrayList<>();

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results (default: out/compare).")
    Path out = Path.of("out", "compare");

    @CommandLine.Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Runs at once (default: one for each processor, and fewer on very fine meshes).")
    @Nullable
    Integer jobs;

    @CommandLine.Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Make each run N more times, alone, and report the median times.")
    int repeats;

    @CommandLine.Option(names = "--raw", description = "Compare the proposals alone, without designs and capacities.")
    boolean raw;

    @CommandLine.Option(
            names = {"--optimise-geometry", "--optimize-geometry"},
            description = "Give every generator the shared geometry optimiser.")
    boolean optimise;

    @CommandLine.Option(
            names = "--sensitivity",
            description = "Repeat each run on other meshes and with slightly moved loads, and show the spread.")
    boolean sensitivity;

    @Mixin
    DesignChoices choices;

    @Mixin
    GeneratorOptions generators;

    @Mixin
    FigureOptions figures;

    @Mixin
    Console console;

    private final List<Path> trussFiles = new ArrayList<>();

    @Override
    public Integer call() {
        List<Generator> known = generators.known();
        InputFaults faults = new InputFaults();
        faults.require(jobs == null || jobs >= 1, "--jobs must be at least 1, but is " + jobs);
        faults.require(repeats >= 0, "--repeat must be at least 0, but is " + repeats);
        faults.require(!(raw && choices.isGiven()), "--objective and --ties are for designs, which --raw leaves out");
        Optional<DesignOptions> design = faults.read(choices::options).filter(options -> !raw);
        List<Generator> chosen =
                new ArrayList<>(Plugins.chosen(names, known, generator -> !generator.isBaseline(), faults));
        for (String argument : trusses) {
            faults.attempt(() -> chosen.add(handMade(
                    argument, Stream.concat(known.stream(), chosen.stream()).toList())));
        }
        Map<Path, Problem> problems =
                Problems.readAll(files, files.isEmpty() ? CORBELS : List.of(), known, faults, console);
        faults.refuseIfAny();
        OptionAssignments settings = generators.assign(chosen, known, problems);
        if (optimise) {
            settings.setByDefault(Options.OPTIMISE_GEOMETRY.name(), "true");
        }
        Comparison.Protocol protocol = new Comparison.Protocol(
                generators.timeLimit(), jobs != null ? jobs : jobsFor(problems.values()), repeats, design, sensitivity);
        try (OutputFolder folder = console.output(out, figures.choice())) {
            files.forEach(folder::protect);
            trussFiles.forEach(folder::protect);
            Comparison comparison = new Comparison(folder, protocol, settings::of);
            Comparison.Result result;
            try (ProgressLine progress = console.progress(problems.size() * chosen.size() * protocol.steps())) {
                result = comparison.run(List.copyOf(problems.values()), chosen, progress, console.command());
            }
            console.print(result.text());
            console.notice("wrote " + folder.resolve("index.html")
                    + (result.warnings() == 0 ? "" : "; warnings in it: " + result.warnings()));
            return result.exitStatus();
        }
    }

    private static int jobsFor(Collection<Problem> problems) {
        double elements = problems.stream()
                .mapToDouble(problem -> problem.region().area() / (problem.meshSize() * problem.meshSize()))
                .reduce(1, Math::max);
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), ELEMENTS_AT_ONCE / elements));
    }

    private Generator handMade(String argument, List<Generator> others) {
        return Plugins.defined("--truss", "FILE", argument, others, (name, word) -> {
            Path file = Path.of(word);
            trussFiles.add(file);
            return new HandMadeTruss(
                    name,
                    word,
                    word.toLowerCase(Locale.ROOT).endsWith(".dxf")
                            ? new DrawnTruss(TrussFile.readDxf(file, List.of(), null, console::notice), Detailing.NONE)
                            : TrussFile.readDrawn(file, console::notice));
        });
    }
}

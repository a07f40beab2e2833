package stt.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import stt.bench.internal.output.Table;

/** Runs parts of the suite, each beside its baseline, and prints the tables of docs/performance.md. */
@CommandLine.Command(
        name = "benchmarks/run",
        sortOptions = false,
        showDefaultValues = true,
        description =
                "Times stt beside its baselines. Use an idle machine. 'benchmarks/run jmh ARG...' runs JMH alone.")
public final class SideBySide implements Callable<Integer> {
    static final Path OUT = Path.of("target/benchmarks");

    /** How often a whole process is run. */
    static final int ROUNDS = 3;

    @CommandLine.Parameters(
            paramLabel = "PART",
            description =
                    "Of simp, steps, lp, stringer, design and predict. By default all but steps, and predict if --script is given.")
    private List<Part> parts = new ArrayList<>();

    @CommandLine.Option(names = "--large", description = "simp: add the mesh of 283,200 elements.")
    private boolean large;

    @CommandLine.Option(
            names = "--problems",
            paramLabel = "DIR",
            description = "design: a folder of problems. May be repeated.")
    private List<Path> problems = new ArrayList<>();

    @CommandLine.Option(names = "--seeds", paramLabel = "N", description = "design: how many random problems.")
    private int seeds = 8;

    @CommandLine.Option(
            names = "--script",
            paramLabel = "FILE",
            description = "predict: a Python script that takes the table of tests as its argument.")
    private @Nullable Path script;

    @CommandLine.Option(
            names = "--tests",
            paramLabel = "CSV",
            description = "predict: the table of tests, one to a line.")
    private @Nullable Path tests;

    @CommandLine.Option(
            names = "--rows",
            paramLabel = "N",
            description = "predict: at most this many tests, evenly spread over the table.")
    private int rows = 80;

    @CommandLine.Option(names = "--launcher", paramLabel = "FILE", description = "The stt command to time.")
    private Path launcher = Path.of("./stt");

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private enum Part {
        SIMP,
        STEPS,
        LP,
        STRINGER,
        DESIGN,
        PREDICT
    }

    private SideBySide() {}

    /** Exits with 1 if an answer differs from a baseline's or a part fails, and with 2 on a wrong argument. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new SideBySide())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    /** A part that fails, as for want of Octave, is named and costs only itself. */
    @Override
    public Integer call() throws IOException {
        if (parts.isEmpty()) {
            parts.addAll(List.of(Part.values()));
            parts.removeIf(part -> part == Part.STEPS || (part == Part.PREDICT && script == null));
        }
        if (seeds < 0 || (seeds == 0 && problems.isEmpty()) || rows < 1) {
            throw refusal("--rows must be at least 1, and so must --seeds unless --problems is given");
        }
        if (parts.contains(Part.PREDICT) && (script == null || tests == null)) {
            throw refusal("predict needs --script and --tests");
        }
        Files.createDirectories(OUT);
        List<Section> sections = new ArrayList<>();
        for (Part part : parts) {
            try {
                sections.add(run(part));
            } catch (IOException | RuntimeException failure) {
                String name = part.name().toLowerCase(Locale.ROOT);
                sections.add(new Section("The part " + name + " failed: " + failure + "\n\n", List.of(), false));
            }
        }
        byte[] report = report(sections).getBytes(StandardCharsets.UTF_8);
        System.out.write(report);
        System.out.flush();
        Files.write(OUT.resolve("results.md"), report);
        System.err.println("The tables and plots are in " + OUT);
        return sections.stream().allMatch(Section::answersAgree) ? 0 : 1;
    }

    private CommandLine.ParameterException refusal(String reason) {
        return new CommandLine.ParameterException(new CommandLine(new SideBySide()), reason);
    }

    private Section run(Part part) throws IOException {
        return switch (part) {
            case SIMP -> SimpTimes.iterations(large);
            case STEPS -> SimpTimes.steps();
            case LP -> StringerTimes.sameMatrix();
            case STRINGER -> StringerTimes.wholeGenerator(built());

            case DESIGN -> DesignTimes.of(problems, seeds);

            case PREDICT -> predict(Objects.requireNonNull(script), Objects.requireNonNull(tests));
        };
    }

    /** The launcher, once it has no more building to do. */
    private Path built() {
        Command.of(launcher, "generators").output();
        return launcher;
    }

    private Section predict(Path baseline, Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int all = lines.size() - 1;
        int taken = Math.min(rows, all);
        List<String> sample = new ArrayList<>(List.of(lines.get(0)));
        IntStream.range(0, taken).forEach(k -> sample.add(lines.get(1 + (int) ((long) k * all / taken))));
        Path file = Files.write(OUT.resolve("tests.csv"), sample);
        double[] times = Command.medians(
                1,
                Command.of(built(), "predict", file, "--out", OUT.resolve("predict")),
                Command.python(baseline, file));
        return Section.of(
                new Section.Ratio("stt predict, " + taken + " of " + all + " tests", times[0], "the script", times[1]));
    }

    private static String report(List<Section> sections) {
        List<List<Object>> ratios = sections.stream()
                .flatMap(section -> section.ratios().stream())
                .map(Section.Ratio::row)
                .toList();
        Table headlines =
                new Table(List.of("Work", "stt (ms)", "Baseline", "Baseline (ms)", "stt over baseline"), ratios);
        return machine()
                + (ratios.isEmpty() ? "" : headlines.markdown() + "\n")
                + sections.stream().map(Section::markdown).collect(Collectors.joining());
    }

    private static String machine() {
        return "Measured on " + Runtime.getRuntime().availableProcessors() + " cores (" + System.getProperty("os.arch")
                + ", " + System.getProperty("os.name") + ") with " + System.getProperty("java.vm.name") + " "
                + System.getProperty("java.version") + ".\n\n";
    }
}

package stt.bench.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.study.Study;
import stt.bench.internal.study.StudyFile;
import stt.bench.internal.study.StudyReport;
import stt.bench.internal.study.StudyResults;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.problem.Problem;

/** {@code stt study}. */
@Command(name = "study", description = "Sweep problems, generators and their parameters. Run it again to resume.")
final class StudyCommand implements Callable<Integer> {
    /** A terminal shows no more rows than this. */
    private static final int ROWS_PRINTED = 100;

    @Parameters(index = "0", paramLabel = "STUDY", description = "A study file; see docs/studies.md.")
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/study/NAME).")
    @Nullable
    Path out;

    @Option(names = "--design", description = "Design every model and find its capacity, whatever the file says.")
    boolean design;

    @Option(
            names = "--sensitivity",
            description = "Repeat each run on other meshes and with slightly moved loads, and show the spread.")
    boolean sensitivity;

    @Mixin
    StudyOptions running;

    @Mixin
    DesignChoices choices;

    @Mixin
    Plugins plugins;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    private final List<Path> inputs = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        running.share();
        List<Generator> known = plugins.generators();
        inputs.add(file);
        Study given = StudyFile.read(file, known, path -> problem(path, known), console::notice);
        Study study = design || choices.isGiven()
                ? given.designed(choices.over(given.design().orElse(DesignOptions.DEFAULT)))
                : given;
        boolean limitIsGiven = console.spec().commandLine().getParseResult().hasMatchedOption("--time-limit");
        Duration each = study.timeLimit().filter(own -> !limitIsGiven).orElseGet(limit::duration);
        Path path = out != null ? out : Path.of("out", "study", new FileNames().claim(study.name()));
        return running.run(sensitivity ? study.varied() : study, path, each, plugins, console, this::publish);
    }

    private Problem problem(Path path, List<Generator> known) {
        Problem problem = Problems.read(path, console);
        OptionAssignments.checkNames(path, problem, known, console);
        inputs.add(path);
        return problem;
    }

    private void publish(StudyResults results, OutputFolder folder) {
        inputs.forEach(folder::protect);
        StudyReport.write(results, folder, console.command());
        folder.commit();
        console.print(results.brief(ROWS_PRINTED).text());
        if (results.size() > ROWS_PRINTED) {
            console.print("and " + (results.size() - ROWS_PRINTED) + " more rows\n");
        }
    }
}

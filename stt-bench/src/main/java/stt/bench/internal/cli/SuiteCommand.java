package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.study.Study;
import stt.bench.internal.suite.StandardSuite;
import stt.bench.internal.suite.Suite;
import stt.bench.internal.suite.SuiteReport;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.problem.Problem;

/** {@code stt suite}. */
@Command(
        name = "suite",
        description = "Rank the generators on the standard suite, with statistics. Run it again to resume.")
final class SuiteCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PROBLEM", description = Problems.HELP + " Default: the standard suite.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--subset", paramLabel = "quick|corbels", description = "Only a part of the standard suite.")
    StandardSuite.@Nullable Subset subset;

    @Option(
            names = "--generators",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = Plugins.GeneratorNames.class,
            description = "The generators to rank (default: all, with the baselines).")
    List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/suite).")
    Path out = Path.of("out", "suite");

    @Option(names = "--raw", description = "Rank the proposals alone, without designs and capacities.")
    boolean raw;

    @Option(
            names = {"--optimise-geometry", "--optimize-geometry"},
            description = "Give every generator the shared geometry optimiser.")
    boolean optimise;

    @Option(
            names = "--move-loads",
            paramLabel = "MM",
            description = "Move the loads along their faces, to see whether the findings stand.")
    double move;

    @Mixin
    DesignChoices choices;

    @Mixin
    GeneratorOptions generators;

    @Mixin
    StudyOptions running;

    @Mixin
    Console console;

    @Override
    public Integer call() throws InterruptedException {
        List<Generator> known = generators.known();
        InputFaults faults = new InputFaults();
        faults.attempt(running::share);
        faults.require(!(raw && choices.isGiven()), "--objective and --ties are for designs, which --raw leaves out");
        faults.require(
                subset == null || files.isEmpty(),
                "--subset is a part of the standard suite, so name no problem with it");
        faults.require(Double.isFinite(move), "--move-loads must be a length in mm, but is " + move);
        Optional<DesignOptions> design = faults.read(choices::options).filter(options -> !raw);
        List<Generator> chosen = Plugins.chosen(names, known, generator -> true, faults);
        List<String> standard = files.isEmpty() ? StandardSuite.names(Optional.ofNullable(subset)) : List.of();
        Map<Path, Problem> problems = Problems.readAll(files, standard, known, faults, console);
        faults.refuseIfAny();
        OptionAssignments settings = generators.assign(chosen, known, problems);
        if (optimise) {
            settings.setByDefault(Options.OPTIMISE_GEOMETRY.name(), "true");
        }
        Suite suite = new Suite(
                files.isEmpty() ? StandardSuite.title(Optional.ofNullable(subset)) : "Methods ranked", standard, move);
        Study study = suite.study(List.copyOf(problems.values()), chosen, settings::of, design);
        return running.run(study, out, generators.timeLimit(), generators.plugins, console, (results, folder) -> {
            files.forEach(folder::protect);
            SuiteReport report = new SuiteReport(suite, results);
            report.writeTo(folder, console.command());
            folder.commit();
            console.print(report.text());
        });
    }
}

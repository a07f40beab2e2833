package stt.bench.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.OutputException;
import stt.bench.internal.output.Texts;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.Version;

/** The root command. It lists the others, and turns what they throw into lines for the user and an exit status. */
@Command(
        name = "stt",
        description = "Generates and compares strut-and-tie models of reinforced concrete.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Stt.Release.class,
        usageHelpWidth = 100,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a bug in stt or in a plug-in",
            "2:bad input, or an output folder that cannot be written",
            "3:no admissible model",
            "4:the design fails its code (check, design)"
        })
public final class Stt {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            ShowCommand.class,
            CompareCommand.class,
            RunCommand.class,
            CheckCommand.class,
            DesignCommand.class,
            AssessCommand.class,
            CapacityCommand.class,
            PredictCommand.class,
            RegionsCommand.class,
            StudyCommand.class,
            SuiteCommand.class,
            InitCommand.class,
            ReproduceCommand.class,
            GeneratorsCommand.class);

    /** These describe the others. */
    private static final List<Class<?>> GUIDES = List.of(CompletionCommand.class, CommandLine.HelpCommand.class);

    private Stt() {}

    /** Returns the exit status, and throws nothing. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> refuse(wrong, err))
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, err));
        try {
            int status = line.execute(args);
            if (out.checkError() && status == ExitStatus.DONE) {
                err.println("stt: cannot write to standard output");
                return ExitStatus.BAD_INPUT;
            }
            return status;
        } catch (OutOfMemoryError exhausted) {
            err.println("stt: " + GuardedRun.describe(exhausted));
            return ExitStatus.BUG;
        } finally {
            DisplayUnits.choose(DisplayUnits.Kind.METRIC);
            out.flush();
            err.flush();
        }
    }

    /** With only the command that is named, if there is one, since picocli takes a tenth of a second to read them all. */
    public static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Stt());
        COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElseGet(
                        () -> Stream.concat(COMMANDS.stream(), GUIDES.stream()).toList())
                .forEach(line::addSubcommand);
        return line;
    }

    private static int refuse(ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult() != null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
        } else {
            err.println("stt: " + Texts.oneLine(String.valueOf(wrong.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitStatus.BAD_INPUT;
    }

    private static int report(Exception thrown, PrintWriter err) {
        if (thrown instanceof InvalidInputException invalid) {
            invalid.faults().forEach(fault -> err.println("stt: " + Texts.oneLine(fault)));
            return ExitStatus.BAD_INPUT;
        }
        if (thrown instanceof OutputException || thrown instanceof NoAdmissibleModelException) {
            err.println("stt: " + Texts.oneLine(String.valueOf(thrown.getMessage())));
            return thrown instanceof OutputException ? ExitStatus.BAD_INPUT : ExitStatus.NO_MODEL;
        }
        if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
            return ExitStatus.INTERRUPTED;
        }
        err.println(
                "stt: this is a bug in stt " + Version.current() + "; please report it with the input and these lines");
        thrown.printStackTrace(err);
        return ExitStatus.BUG;
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"stt " + Version.current()};
        }
    }
}

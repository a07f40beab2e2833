package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.FigureChoice;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Texts;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.run.ProgressLine;

/** A command's two streams, as a picocli mixin: results go to one, and progress and errors to the other. */
@Command
public final class Console {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--units",
            paramLabel = "metric|us",
            description =
                    "The units of reports, drawings and schedules (default: metric). JSON and other tables for programs stay in mm, kN and MPa.")
    void units(DisplayUnits.Kind kind) {
        DisplayUnits.choose(kind);
    }

    /** Writes results. */
    public void print(String text) {
        spec.commandLine().getOut().print(DisplayUnits.current().text(text));
        spec.commandLine().getOut().flush();
    }

    /** Writes one line to standard error. */
    public void notice(String line) {
        spec.commandLine()
                .getErr()
                .println("stt: " + Texts.oneLine(DisplayUnits.current().text(line)));
    }

    /** Opens the folder for the results, and says what to install if no figures can be drawn. */
    public OutputFolder output(Path path) {
        return output(path, FigureChoice.USUAL);
    }

    /** The same with the user's choice of figures. */
    OutputFolder output(Path path, FigureChoice figures) {
        OutputFolder folder = OutputFolder.open(path, figures, this::notice);
        if (!Fonts.available()) {
            notice(Fonts.ADVICE);
        }
        return folder;
    }

    /** Starts a bar for some runs. */
    public ProgressLine progress(int runs) {
        return new ProgressLine(spec.commandLine().getErr(), runs);
    }

    /** The command as it was typed, quoted for a POSIX shell. */
    public String command() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w./=,:+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "stt ", ""));
    }

    CommandSpec spec() {
        return spec;
    }
}

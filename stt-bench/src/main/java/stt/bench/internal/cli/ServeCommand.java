package stt.bench.internal.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.serve.CommandSteps;
import stt.common.InvalidInputException;
import stt.workbench.internal.Commands;
import stt.workbench.internal.Workbench;

/** {@code stt serve}. */
@Command(name = "serve", description = "Open the workbench in a browser: draw a problem or a truss, and see the check.")
final class ServeCommand implements Callable<Integer> {
    /** A browser keeps what it could not send by the server's port, so the port stays the same where it can. */
    private static final int USUAL_PORT = 8642;

    private static final int LAST_PORT = 65535;

    @Parameters(arity = "0..1", paramLabel = "PROBLEM", description = Problems.HELP)
    @Nullable
    Path file;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes a free one (default: " + USUAL_PORT + ", or a free one).")
    @Nullable
    Integer port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    boolean noBrowser;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "The only folder that the page may read and write (default: the current one).")
    Path folder = Path.of("");

    @Mixin
    Plugins plugins;

    @Mixin
    TimeLimit limit;

    @Mixin
    Console console;

    /** Serves until the process is stopped, or this thread is interrupted. */
    @Override
    public Integer call() throws InterruptedException {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new InvalidInputException("--port must be from 0 to " + LAST_PORT + ", but is " + port);
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("--folder: " + folder + " is no folder");
        }
        Optional<Workbench.Opening> first = Optional.ofNullable(file)
                .map(word -> new Workbench.Opening(Problems.read(word, console), Optional.of(word)));
        Commands steps = new CommandSteps(
                plugins.generators(), plugins.paths(), Problems.allBundled(), limit.duration(), Stt::execute);
        // The page chooses its own units, so the threads of the server must not inherit any.
        DisplayUnits.choose(DisplayUnits.Kind.METRIC);
        try (Workbench workbench = start(port == null ? USUAL_PORT : port, first, steps)) {
            console.print(workbench.address() + "\n");
            console.notice("the workbench keeps its files in " + folder.toAbsolutePath() + "; press Ctrl+C to stop it");
            if (!noBrowser) {
                browse(workbench.address());
            }
            new CountDownLatch(1).await();
        }
        return ExitStatus.DONE;
    }

    private Workbench start(int wanted, Optional<Workbench.Opening> first, Commands steps) {
        try {
            return Workbench.start(folder, wanted, first, steps);
        } catch (IOException failure) {
            if (failure instanceof BindException && port == null && wanted != 0) {
                return start(0, first, steps);
            }
            throw new InvalidInputException(
                    "cannot serve on port " + wanted + ": " + failure.getMessage() + "; --port 0 takes a free one");
        }
    }

    /** Java's own way needs a display for the process, and stt runs without one. */
    private void browse(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> opener = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(opener)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            console.notice("no browser could be started; open the address above in one");
        }
    }
}

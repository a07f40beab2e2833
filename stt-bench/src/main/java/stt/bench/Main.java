package stt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import stt.bench.internal.cli.Stt;
import stt.bench.internal.plot.Fonts;

/** The {@code stt} command. */
public final class Main {
    private Main() {}

    /** Runs a command and ends the process with its exit status. Both streams are UTF-8 in every locale. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Each figure is drawn by a new thread, so the rasteriser's buffers must not belong to one.
        System.setProperty("sun.java2d.renderer.useThreadLocal", "false");
        Locale.setDefault(Locale.ROOT);
        // Loading the fonts takes as long as reading the arguments and the problem, and another core is idle meanwhile.
        new Thread(Fonts::available).start();
        PrintWriter out =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), true);
        // What a plug-in or a library prints must not get among the results.
        System.setOut(System.err);
        System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
    }

    /**
     * Runs a command within this process.
     *
     * @param out takes the results
     * @param err takes progress and errors
     * @return 0 if done, 1 for a bug, 2 for bad input, 3 if there is no admissible model, 4 if a design fails its code
     */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return Stt.execute(out, err, args);
    }
}

package stt.bench.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.bench.internal.run.GuardedRun;

/**
 * One run of another program, with a folder for its files. Closing it ends the program and all that it started, and
 * removes the folder. So does the end of this process, unless it is killed outright.
 */
final class ExternalProcess implements GuardedRun.Watched, AutoCloseable {
    /** So many of the last characters of its output go into the reason for a failure. */
    static final int SHOWN = 600;

    /** How often its processor time is read, in ms. What it uses after the last reading is lost. */
    private static final long INTERVAL = 10;

    /** How long the rest of its output may take to arrive, in ms. */
    private static final long PATIENCE = 500;

    private final Path folder;
    private final Thread onExit = new Thread(this::stop);
    private final StringBuilder output = new StringBuilder();
    private volatile @Nullable ProcessTree tree;
    private volatile long watching;
    private boolean stopped;

    ExternalProcess() throws IOException {
        folder = Files.createTempDirectory("stt-external");
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException shuttingDown) {
            stop();
            awaitExit();
        }
    }

    /** A place for a file of this run. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs the command with no input, and returns its exit status. It stops waiting if the thread is interrupted. */
    int run(List<String> command) throws IOException {
        ProcessTree started = start(command);
        Process process = started.root();
        process.getOutputStream().close();
        Thread reader = new Thread(() -> keepOutput(process));
        reader.setDaemon(true);
        reader.start();
        ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
        long before = clocks.getCurrentThreadCpuTime();
        try {
            while (!process.waitFor(INTERVAL, TimeUnit.MILLISECONDS)) {
                started.observe();
                watching = clocks.getCurrentThreadCpuTime() - before;
            }
            started.kill();
            reader.join(PATIENCE);
            return process.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the program was cancelled");
        }
    }

    /** Less what this process spent on watching it, which is no part of the method's work. */
    @Override
    public long cpuNanos() {
        ProcessTree started = tree;
        return started == null ? 0 : started.cpuNanos() - watching;
    }

    @Override
    public String lastOutput() {
        synchronized (output) {
            String text = output.toString().strip();
            return text.isEmpty() ? "" : "; its output ends: " + text;
        }
    }

    @Override
    public synchronized void stop() {
        if (stopped) {
            return;
        }
        stopped = true;
        Optional.ofNullable(tree).ifPresent(ProcessTree::kill);
        try (Stream<Path> entries = Files.walk(folder)) {
            entries.sorted(Comparator.reverseOrder())
                    .forEach(entry -> entry.toFile().delete());
        } catch (IOException | UncheckedIOException removedOrLocked) {
            // What the program has put out of reach stays among the system's temporary files.
            return;
        }
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException shuttingDown) {
            awaitExit();
        }
    }

    /** This process is ending and has killed the program, which a study must not keep as a failure of the run. */
    private static void awaitExit() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }

    private synchronized ProcessTree start(List<String> command) throws IOException {
        if (stopped) {
            throw new CancellationException("the program was cancelled");
        }
        ProcessTree started = ProcessTree.start(command);
        tree = started;
        return started;
    }

    private void keepOutput(Process process) {
        char[] buffer = new char[8192];
        try (Reader reader = process.inputReader(UTF_8)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                synchronized (output) {
                    output.append(buffer, 0, count).delete(0, Math.max(0, output.length() - SHOWN));
                }
            }
        } catch (IOException closedByTheKill) {
            return;
        }
    }
}

package stt.bench.internal.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import stt.bench.internal.output.OutputException;
import stt.bench.internal.output.Texts;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.model.Model;
import stt.common.problem.Problem;

/**
 * Runs untrusted work so that it can cost only its own result. It gets a fork-join pool to itself, whose threads also
 * take any tasks that it forks, so their processor time is that of this run alone. Whatever it throws becomes a status
 * and a reason. At its time limit its threads are interrupted; those that ignore that are stopped where Java still can
 * (up to release 19), and else left behind as daemons.
 */
public final class GuardedRun {
    /** How long interrupted work may take to notice. */
    private static final Duration GRACE = Duration.ofMillis(500);

    /** How often threads are told to stop, a grace apart, before they are left behind. */
    private static final int ROUNDS = 3;

    private static final int LONGEST_REASON = 1000;
    private static final ThreadMXBean CLOCKS = ManagementFactory.getThreadMXBean();

    private final Map<Thread, Long> nanosByThread = new ConcurrentHashMap<>();
    private final long start = System.nanoTime();

    private volatile @Nullable Times stopped;

    private volatile Optional<Watched> outside = Optional.empty();

    private GuardedRun() {}

    /** Makes work in another process part of the run that calls this, if there is one. */
    public static void watch(Watched work) {
        if (Thread.currentThread() instanceof GuardedRun.Worker worker) {
            worker.owner().outside = Optional.of(work);
        }
    }

    /** Runs a generator and the judge, and waits for them. The times are the generator's alone. */
    public static Outcome<Model> generate(
            Generator generator, Problem problem, Map<String, ?> overrides, Duration limit, Progress progress) {
        GuardedRun run = new GuardedRun();
        return run.run(limit, () -> Model.generate(run.new Timed(generator), problem, overrides, progress));
    }

    /** The same for the task of a comparison, in which redundant reactions are the elastic ones: see {@link Model#propose}. */
    public static Outcome<Model> propose(
            Generator generator, Problem problem, Map<String, ?> overrides, Duration limit, Progress progress) {
        GuardedRun run = new GuardedRun();
        return run.run(limit, () -> Model.propose(run.new Timed(generator), problem, overrides, progress));
    }

    /**
     * Runs any work, and waits for it.
     *
     * @throws CancellationException if the calling thread is interrupted
     * @throws OutputException if the work does, since a full disk is no fault of one run
     */
    public static <T> Outcome<T> call(Duration limit, Callable<T> work) {
        return new GuardedRun().run(limit, work);
    }

    /** A line on something unforeseen: what was thrown, and where. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory: use a coarser mesh or grid, or give Java more, as with STT_JAVA_OPTS=-Xmx8g";
        }
        return thrown
                + Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    private <T> Outcome<T> run(Duration limit, Callable<T> work) {
        ForkJoinPool pool = new ForkJoinPool(Runtime.getRuntime().availableProcessors(), Worker::new, null, false);
        FutureTask<T> task = new FutureTask<>(work);
        pool.execute(task);
        try {
            return outcome(Status.OK, task.get(limit.toMillis(), TimeUnit.MILLISECONDS), "");
        } catch (TimeoutException late) {
            String seconds = Numbers.brief(limit.toMillis() / 1000.0);
            return outcome(
                    Status.TIMEOUT,
                    null,
                    "stopped at the time limit of " + seconds + " s"
                            + outside.map(Watched::lastOutput).orElse(""));
        } catch (ExecutionException failed) {
            return failure(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was cancelled");
        } finally {
            pool.shutdownNow();
            outside.ifPresent(Watched::stop);
            if (!task.isDone()) {
                stopStragglers(pool);
            }
        }
    }

    private <T> Outcome<T> failure(Throwable thrown) {
        if (thrown instanceof OutputException unwritable) {
            throw unwritable;
        }
        if (thrown instanceof InvalidInputException invalid) {
            return outcome(Status.INVALID, null, String.join("; ", invalid.faults()));
        }
        return thrown instanceof NoAdmissibleModelException
                ? outcome(Status.NO_MODEL, null, String.valueOf(thrown.getMessage()))
                : outcome(Status.CRASHED, null, describe(thrown));
    }

    private <T> Outcome<T> outcome(Status status, @Nullable T value, String reason) {
        Times times = Objects.requireNonNullElseGet(stopped, this::times);
        String line = Texts.shortened(Texts.oneLine(reason), LONGEST_REASON);
        return new Outcome<>(status, Optional.ofNullable(value), line, times.cpu(), times.wall());
    }

    private Times times() {
        nanosByThread.keySet().forEach(this::readClock);
        long nanos = nanosByThread.values().stream().mapToLong(Long::longValue).sum()
                + outside.map(Watched::cpuNanos).orElse(0L);
        return new Times(seconds(Math.max(0, nanos)), seconds(System.nanoTime() - start));
    }

    /** A thread that has ended reads as -1, and keeps its last reading. */
    private void readClock(Thread thread) {
        nanosByThread.merge(thread, CLOCKS.getThreadCpuTime(thread.getId()), Math::max);
    }

    private static double seconds(long nanos) {
        return Math.rint(nanos / 1e6) / 1e3;
    }

    @SuppressWarnings({"deprecation", "removal"}) // Nothing else frees the core that a spinning plug-in holds.
    private void stopStragglers(ForkJoinPool pool) {
        // A cancelled caller waits for them too, and keeps its interrupt.
        boolean cancelled = Thread.interrupted();
        try {
            for (int round = 0;
                    round < ROUNDS && !pool.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
                    round++) {
                nanosByThread.keySet().stream()
                        .filter(thread -> !isLoadingAClass(thread))
                        .forEach(Thread::stop);
            }
        } catch (InterruptedException interrupted) {
            cancelled = true;
        } catch (UnsupportedOperationException | NoSuchMethodError newerJava) {
            // They are daemons, so they end with the process.
            return;
        } finally {
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** To stop such a thread would leave the class broken for every other run. */
    private static boolean isLoadingAClass(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .anyMatch(method ->
                        method.equals("<clinit>") || method.equals("loadClass") || method.equals("linkCallSite"));
    }

    /** Work that a run has started in another process. */
    public interface Watched {
        /** Its processor time so far. */
        long cpuNanos();

        /** The end of what it has printed, worded to follow a reason; empty if there is none. */
        String lastOutput();

        /** Ends it, and returns when it has ended. */
        void stop();
    }

    private record Times(double cpu, double wall) {}

    /** Stops the clocks when a generator returns, before the judge sets to work. */
    private final class Timed implements Generator {
        private final Generator generator;

        Timed(Generator generator) {
            this.generator = generator;
        }

        @Override
        public String name() {
            return generator.name();
        }

        @Override
        public String description() {
            return generator.description();
        }

        @Override
        public List<Option<?>> options() {
            return generator.options();
        }

        @Override
        public boolean takesAnyOption() {
            return generator.takesAnyOption();
        }

        @Override
        public Solution generate(Problem problem, Options options, Progress progress) {
            Solution solution = generator.generate(problem, options, progress);
            stopped = times();
            return Objects.requireNonNull(solution, "the generator returned null");
        }
    }

    private final class Worker extends ForkJoinWorkerThread {
        Worker(ForkJoinPool pool) {
            super(pool);
        }

        GuardedRun owner() {
            return GuardedRun.this;
        }

        @Override
        protected void onStart() {
            nanosByThread.put(this, 0L);
        }

        @Override
        protected void onTermination(@Nullable Throwable cause) {
            readClock(this);
        }
    }
}

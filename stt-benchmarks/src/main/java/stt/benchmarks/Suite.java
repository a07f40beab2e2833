package stt.benchmarks;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks one at a time, so that each can be taken right beside its baseline. */
final class Suite {
    private Suite() {}

    /** The mean time of a benchmark method in ms. */
    static double time(Class<? extends Measured> type, String method) {
        return run(options(type, method), method);
    }

    /** The same for one value of its parameter, in a JVM with some more flags. */
    static double time(Class<? extends Measured> type, String method, String parameter, String value, String... flags) {
        return run(options(type, method).param(parameter, value).jvmArgsAppend(flags), method + " " + value);
    }

    private static ChainedOptionsBuilder options(Class<? extends Measured> type, String method) {

        return new OptionsBuilder()
                .include("[.]" + type.getSimpleName() + "." + method + "$")
                .timeUnit(TimeUnit.MILLISECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double run(ChainedOptionsBuilder options, String label) {
        try {
            double time =
                    new Runner(options.build()).runSingle().getPrimaryResult().getScore();
            System.err.printf(Locale.ROOT, "%s: %.3f ms%n", label, time);
            return time;
        } catch (RunnerException cause) {
            throw new IllegalStateException("the benchmark " + label + " failed", cause);
        }
    }
}

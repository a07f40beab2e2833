package stt.bench.internal.run;

import java.util.Collection;

/** What a command returns to the shell. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** A fault in stt or in a plug-in. */
    public static final int BUG = 1;

    /** Wrong input, or an output folder that cannot be written. */
    public static final int BAD_INPUT = 2;

    public static final int NO_MODEL = 3;

    /** The truss given to {@code check}, or the best that {@code design} finds, fails its code or its capacity. */
    public static final int DESIGN_FAILS = 4;

    /** The shell's own status after Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /** The status of several runs: 0 if all are, and else the lowest of the others. */
    public static int of(Collection<Status> runs) {
        return runs.stream()
                .mapToInt(Status::exit)
                .filter(exit -> exit != DONE)
                .min()
                .orElse(DONE);
    }
}

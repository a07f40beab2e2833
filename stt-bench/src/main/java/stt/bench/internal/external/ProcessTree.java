package stt.bench.internal.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A process and those that it starts. They are found by looking for its descendants now and then, which misses one that is
 * brief or soon orphaned. Linux does better: there the process gets a session of its own, in which orphans stay, and it is
 * charged for the children that it has waited for.
 */
final class ProcessTree {
    /** Every so many readings, the system's list of processes is searched for new descendants. */
    private static final int READINGS_PER_SEARCH = 10;

    private static final Path SETSID = Path.of("/usr/bin/setsid");

    /** Of the fields in /proc/PID/stat after the name: the session, and the four times in hundredths of a second. */
    private static final int SESSION = 3;

    private static final int FIRST_TIME = 11;
    private static final int TIMES = 4;
    private static final long NANOS_PER_TICK = 10_000_000;

    /** A process may start another while it is killed, so they are sought again, up to this often. */
    private static final int KILLS = 50;

    private static final long NANOS_BETWEEN_KILLS = 2_000_000;

    private final Process root;
    private final Map<ProcessHandle, Long> nanos = new ConcurrentHashMap<>();
    private volatile long charged;
    private int readings;
    private boolean killed;

    private ProcessTree(Process root) {
        this.root = root;
        nanos.put(root.toHandle(), 0L);
    }

    /** Starts it with both of its output streams in one. */
    static ProcessTree start(List<String> command) throws IOException {
        List<String> words = new ArrayList<>(Files.isExecutable(SETSID) ? List.of(SETSID.toString(), "--") : List.of());
        words.addAll(command);
        return new ProcessTree(
                new ProcessBuilder(words).redirectErrorStream(true).start());
    }

    Process root() {
        return root;
    }

    /** Reads the processor times. */
    void observe() {
        if (++readings % READINGS_PER_SEARCH == 0) {
            root.descendants().forEach(child -> nanos.putIfAbsent(child, 0L));
        }
        nanos.keySet().forEach(process -> process.info()
                .totalCpuDuration()
                .ifPresent(time -> nanos.merge(process, time.toNanos(), Math::max)));
        long ticks = status(root.toHandle()).stream()
                .skip(FIRST_TIME)
                .limit(TIMES)
                .mapToLong(Long::parseLong)
                .sum();
        charged = Math.max(charged, NANOS_PER_TICK * ticks);
    }

    long cpuNanos() {
        return Math.max(
                charged, nanos.values().stream().mapToLong(Long::longValue).sum());
    }

    /** Ends all that are still running. */
    synchronized void kill() {
        for (int round = 0; !killed && round < KILLS; round++) {
            List<ProcessHandle> left = Stream.of(
                            nanos.keySet().stream(),
                            root.descendants(),
                            ProcessHandle.allProcesses().filter(this::isInSession))
                    .flatMap(some -> some)
                    .filter(ProcessTree::isRunning)
                    .toList();
            left.forEach(ProcessHandle::destroyForcibly);
            killed = left.isEmpty();
            LockSupport.parkNanos(killed ? 0 : NANOS_BETWEEN_KILLS);
        }
        killed = true;
    }

    private boolean isInSession(ProcessHandle process) {
        List<String> fields = status(process);
        return fields.size() > SESSION && fields.get(SESSION).equals(Long.toString(root.pid()));
    }

    /** One that has ended counts as alive until its parent has heard of that. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && status(process).stream().limit(1).noneMatch("Z"::equals);
    }

    /** Empty if the process is gone, or the system is not Linux. */
    private static List<String> status(ProcessHandle process) {
        try {
            String line = Files.readString(
                    Path.of("/proc", Long.toString(process.pid()), "stat"), StandardCharsets.ISO_8859_1);
            return List.of(line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1));
        } catch (IOException absent) {
            return List.of();
        }
    }
}

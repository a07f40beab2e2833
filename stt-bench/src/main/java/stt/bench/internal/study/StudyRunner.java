package stt.bench.internal.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Status;
import stt.bench.internal.run.Variations;
import stt.common.generator.Progress;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** One process's share of a study: it finds which of its runs are finished, and makes the others side by side. */
public final class StudyRunner {
    private final Study study;
    private final RunStore store;
    private final Duration limit;
    private final List<StudyRun> runs;
    private final List<String> keys;
    private final Map<String, StudyRun> pending = new LinkedHashMap<>();
    private final Map<String, RunRecord> finished = new ConcurrentHashMap<>();

    /** Rows with the same inputs share one run. A run that failed counts as finished, unless it is to be retried. */
    public StudyRunner(Study study, Shard shard, RunKeys naming, RunStore store, Duration limit, boolean retry) {
        this.study = study;
        this.store = store;
        this.limit = limit;
        this.runs = study.runs();
        this.keys = runs.stream().map(run -> naming.of(run, study.design(run))).toList();
        Map<String, StudyRun> distinct = new LinkedHashMap<>();
        for (int row = 0; row < runs.size(); row++) {
            if (distinct.putIfAbsent(keys.get(row), runs.get(row)) == null && shard.takes(distinct.size() - 1)) {
                String key = keys.get(row);
                StudyRun run = runs.get(row);
                store.find(key)
                        .filter(result -> result.ending() == Status.OK || !(retry || result.deservesMoreTime(limit)))
                        .ifPresentOrElse(result -> finished.put(key, result), () -> pending.put(key, run));
            }
        }
    }

    /** The number of runs that were not finished at the start. */
    public int pending() {
        return pending.size();
    }

    /** How each finished run of the share ended. */
    public List<Status> statuses() {
        return finished.values().stream().map(RunRecord::exitStatus).toList();
    }

    /** That of the command. A variation that fails is only a gap in a spread. */
    public int exitStatus() {
        return ExitStatus.of(IntStream.range(0, runs.size())
                .filter(row -> runs.get(row).variation() == 0)
                .mapToObj(row -> finished.get(keys.get(row)))
                .filter(Objects::nonNull)
                .map(RunRecord::exitStatus)
                .toList());
    }

    /**
     * Makes the pending runs, and keeps each as soon as it ends.
     *
     * @param started gives the listener for a run, by its label
     * @param ended hears of a run once it is safe on disk
     */
    public void run(int jobs, Function<String, Progress> started, BiConsumer<String, Outcome<?>> ended)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<String> tasks = new ExecutorCompletionService<>(pool);
            for (Map.Entry<String, StudyRun> entry : pending.entrySet()) {
                StudyRun run = entry.getValue();
                tasks.submit(
                        () -> ended.accept(run.label(), make(entry.getKey(), run, started.apply(run.label()))),
                        entry.getKey());
            }
            for (int i = 0; i < pending.size(); i++) {
                tasks.take().get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            pool.shutdownNow();
        }
    }

    /** The table of the whole study, once every run is finished. */
    public StudyResults results() {
        List<StudyResults.Row> rows = new ArrayList<>();
        int each = study.isVaried() ? 1 + Variations.COUNT : 1;
        for (int first = 0; first < runs.size(); first += each) {
            rows.add(row(
                    first,
                    IntStream.range(first + 1, first + each)
                            .mapToObj(index -> row(index, List.of()))
                            .toList()));
        }
        return new StudyResults(study, rows);
    }

    private StudyResults.Row row(int index, List<StudyResults.Row> variations) {
        return new StudyResults.Row(
                runs.get(index), keys.get(index), Objects.requireNonNull(finished.get(keys.get(index))), variations);
    }

    private Outcome<Model> make(String key, StudyRun run, Progress progress) {
        Outcome<Problem> stated = GuardedRun.call(limit, run::problem);
        Outcome<Model> outcome = stated.value()
                .map(problem -> GuardedRun.propose(run.method().generator(), problem, run.options(), limit, progress))
                .orElseGet(() -> new Outcome<>(stated.status(), Optional.empty(), stated.reason(), 0, 0));
        Optional<DesignRun> design = study.design(run)
                .flatMap(options -> outcome.value().map(model -> DesignRun.of(model, options, limit, progress)));
        RunRecord result = RunRecord.of(outcome, design, limit);
        store.keep(key, run, result, outcome.value(), design);
        finished.put(key, result);
        return outcome;
    }
}

package stt.workbench.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stt.common.generator.Progress;

/** Long work, each piece on a thread of its own, which the page starts, asks after and may cancel. */
final class Jobs {
    static final int MOST_RUNNING = 4;

    /** The page is told why a job failed long before so many more have been started. */
    private static final int MOST_REMEMBERED = 100;

    private final Drafts drafts;
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    Jobs(Drafts drafts) {
        this.drafts = drafts;
    }

    /** Starts the work, and returns the id of the job and of its result. */
    synchronized String start(Function<Progress, Object> work) {
        if (jobs.values().stream().filter(Job::isRunning).count() >= MOST_RUNNING) {
            throw new Refusal(Refusal.BUSY, MOST_RUNNING + " jobs are running; wait for one, or cancel it");
        }
        if (jobs.size() >= MOST_REMEMBERED) {
            jobs.values().stream().filter(job -> !job.isRunning()).findFirst().ifPresent(job -> jobs.remove(job.id));
        }
        Job job = new Job(work);
        jobs.put(job.id, job);
        job.thread.start();
        return job.id;
    }

    synchronized Status status(String id) {
        Job job = jobs.get(id);
        if (job != null) {
            return job.status;
        }
        return drafts.hasResult(id)
                ? new Status("done", "", 1)
                : new Status("failed", "the server was stopped before this was done", 0);
    }

    synchronized Status cancel(String id) {
        Optional.ofNullable(jobs.get(id)).ifPresent(Job::cancel);
        return status(id);
    }

    synchronized void cancelAll() {
        jobs.values().forEach(Job::cancel);
    }

    /**
     * How a job stands. A cancelled one counts as running until its work has stopped.
     *
     * @param state running, done, failed or cancelled
     * @param text the stage of a job that runs, or the reason of one that failed
     */
    record Status(String state, String text, double fraction) {}

    private final class Job {
        private final String id = Gate.randomName();
        private final Thread thread;
        private volatile Status status = new Status("running", "starting", 0);
        private volatile boolean cancelled;

        Job(Function<Progress, Object> work) {
            thread = Workbench.daemon(() -> end(outcome(work)));
        }

        boolean isRunning() {
            return status.state().equals("running");
        }

        void cancel() {
            cancelled = true;
            thread.interrupt();
        }

        private Status outcome(Function<Progress, Object> work) {
            try {
                drafts.keepResult(id, work.apply(this::report));
                return new Status("done", "", 1);
            } catch (RuntimeException | Error thrown) {
                return new Status("failed", Refusal.of(thrown).reason(), 0);
            }
        }

        private synchronized void report(String stage, double fraction) {
            if (isRunning()) {
                status = new Status("running", stage, Double.isFinite(fraction) ? fraction : 0);
            }
        }

        private synchronized void end(Status last) {
            status = cancelled ? new Status("cancelled", "", 0) : last;
        }
    }
}

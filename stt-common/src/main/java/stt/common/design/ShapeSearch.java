package stt.common.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stt.common.Cancellation;
import stt.common.truss.LoadedTruss;

/**
 * Moves the nodes of a truss and shares out its redundant forces, by sequential quadratic programming with move limits.
 * It lowers the objective plus a penalty on all that fails, so it can start from a truss that fails. Every step ends in
 * exact equilibrium. A member whose force vanishes is dropped, and none is added. The optimum is local.
 */
final class ShapeSearch {
    /** The first limit on a step, in the scales of {@code TrussVariables}, and the largest. */
    private static final double FIRST_LIMIT = 0.15;

    private static final double LARGEST_LIMIT = 0.4;

    /** Below this limit the search is stuck at a kink or a jump of the check. */
    private static final double LEAST_LIMIT = 1e-3;

    /** A search that fails stops when its last few steps together took less than this share off the excess. */
    private static final double SLOW = 0.04;

    private static final int FEW_STEPS = 3;

    /** One search stops after this much work, in members checked. Only a large truss with several load cases gets there. */
    private static final long MOST_WORK = 500_000;

    /** A truss with less excess than this is about to pass, so a saving in it is worth more steps. */
    private static final double NEARLY_PASSING = 0.05;

    private final DesignTask task;
    private final CandidateFactory candidates;

    ShapeSearch(DesignTask task, CandidateFactory candidates) {
        this.task = task;
        this.candidates = candidates;
    }

    /** Stops at the first truss that passes, or else returns the best that it met. */
    Candidate repair(Candidate start, int mostSteps) {
        return run(start, mostSteps, Double.POSITIVE_INFINITY);
    }

    /** Goes on until a few steps lower the cost by less than a tolerance, and returns the best that it met. */
    Candidate improve(Candidate start, int mostSteps, double tolerance) {
        return run(start, mostSteps, tolerance);
    }

    private Candidate run(Candidate start, int mostSteps, double tolerance) {
        Candidate best = start;
        Candidate current = start;
        List<Candidate> history = new ArrayList<>(List.of(start));
        Linearisation.Limit limit = new Linearisation.Limit(FIRST_LIMIT, 1);
        long workLimit = task.work() + MOST_WORK;
        while (history.size() <= mostSteps
                && task.work() < workLimit
                && !(best.passes() && Double.isInfinite(tolerance))) {
            Cancellation.check();
            Optional<Linearisation> model = Linearisation.at(task, candidates, current);
            Optional<LoadedTruss> step = Optional.empty();
            while (model.isPresent() && step.isEmpty() && limit.length() > LEAST_LIMIT) {
                step = model.get().step(limit);
                limit = model.get().nextLimit(LARGEST_LIMIT);
            }
            Optional<Candidate> next = step.isEmpty() ? Optional.empty() : candidates.after(current, step.get());
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
            best = best.orBetter(current);
            history.add(current);
            if (history.size() > FEW_STEPS
                    && hasSettled(history.get(history.size() - 1 - FEW_STEPS), current, tolerance)) {
                break;
            }
        }
        return best;
    }

    private static boolean hasSettled(Candidate before, Candidate now, double tolerance) {
        boolean mending = !before.passes() && now.excess() < (1 - SLOW) * before.excess();
        boolean saving = now.excess() < NEARLY_PASSING && before.cost() - now.cost() > tolerance;
        return !mending && !saving;
    }
}

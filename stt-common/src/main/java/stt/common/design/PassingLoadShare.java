package stt.common.design;

import java.util.Optional;
import stt.common.codes.CodeCheck;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/** The share of the loads under which a truss that fails would pass, and the search for a truss with a larger one. */
final class PassingLoadShare {
    /** Halvings that find a share to a thousandth. */
    private static final int HALVINGS = 10;

    /** How many lesser loads are designed for, and the work, in members checked, that each may take. */
    private static final int TRIALS = 4;

    private static final long WORK = 8_000;

    /** A share this near to the most that is possible will do. */
    private static final double CLOSE = 0.015;

    private PassingLoadShare() {}

    /** The largest share of all loads at which every line passes; 0 if a line fails under any load, as an angle or a reaction does. */
    static double of(Problem problem, LoadedTruss forces, Detailing detailing) {
        if (!ElasticReactions.of(problem).warnings(forces).isEmpty()) {
            return 0;
        }
        double share = 0;
        for (int i = 1; i <= HALVINGS; i++) {
            double tried = share + Math.scalb(1.0, -i);
            boolean passes = CodeCheck.of(scaled(problem, tried), CodeCheck.Purpose.DESIGN)
                    .check(forces.times(tried), detailing)
                    .passes();
            share = passes ? tried : share;
        }
        return share;
    }

    /**
     * Designs for lesser loads, and returns the truss that passes under the largest. If a pad or a section is overloaded,
     * the proposal is first designed for just what that can take. The rest is bisection.
     */
    static Candidate raised(DesignTask task, Candidate failing) {
        Candidate best = failing;
        double passing = of(task.problem(), best.forces(), best.detailing());
        double tooMuch = 1 / failing.requirements().ofProblem();
        for (int trial = 0; trial < TRIALS && tooMuch - passing > 2 * CLOSE; trial++) {
            boolean afresh = trial == 0 && tooMuch < 1;
            double share = afresh ? (1 - CLOSE) * tooMuch : (passing + tooMuch) / 2;
            LoadedTruss proposal = task.proposal().forces().times(share);
            DesignTask lesser = task.under(scaled(task.problem(), share), proposal);
            CandidateFactory candidates = new CandidateFactory(lesser);
            Candidate start = (afresh ? candidates.start(proposal) : Optional.<Candidate>empty())
                    .orElse(candidates.judged(best.forces().times(share)));
            Candidate found = new LayoutSearch(lesser, candidates, Rerouting.nearProposal(lesser)).repair(start, WORK);
            if (found.passes()) {
                LoadedTruss forces = found.forces().times(1 / share);
                best = new CandidateFactory(task).judged(forces);
                passing = share;
            } else {
                tooMuch = share;
            }
        }
        return best;
    }

    static Problem scaled(Problem problem, double share) {
        return problem.toBuilder()
                .loadCases(problem.loadCases().stream()
                        .map(loadCase -> loadCase.times(share))
                        .toList())
                .build();
    }
}

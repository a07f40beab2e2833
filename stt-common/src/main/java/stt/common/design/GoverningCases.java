package stt.common.design;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import stt.common.codes.CodeCheck;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.refine.LoadCaseSample;

/**
 * Designs for many load cases by searching in those that govern. A step of the search grows with the cube of the number of
 * cases, and most combinations govern nothing.
 *
 * <p>The search starts with a {@link LoadCaseSample}. The truss that it finds is solved for each other case, and judged in all.
 * The worst cases that fail then join the sample, and the search runs again from that truss.
 */
final class GoverningCases {
    /** Up to this many cases are searched together, since that is about as quick as several rounds with fewer. */
    private static final int FEW = 8;

    private static final int MOST_ROUNDS = 5;
    private static final int ADDED_IN_A_ROUND = 2;

    private final DesignTask task;
    private final List<String> names;

    GoverningCases(DesignTask task) {
        this.task = task;
        names = names(task.problem());
    }

    /** The best truss for all cases that a search finds in some of them. */
    Optional<Candidate> search(Function<DesignTask, Optional<Candidate>> search) {
        if (names.size() <= FEW) {
            return search.apply(task);
        }
        SortedSet<Integer> governing = new TreeSet<>();
        names(LoadCaseSample.of(task.problem()).problem()).forEach(name -> governing.add(names.indexOf(name)));
        CandidateFactory candidates = new CandidateFactory(task);
        DesignTask from = task;
        for (int round = 0; round < MOST_ROUNDS && governing.size() < names.size(); round++) {
            List<Integer> cases = List.copyOf(governing);
            Optional<Candidate> found = search.apply(from.inCases(cases));
            if (found.isEmpty()) {
                break;
            }
            OtherCaseForces others = new OtherCaseForces(task, found.get().forces(), cases);
            List<Integer> worst = others.unbalanced();
            if (worst.isEmpty()) {
                Candidate whole = candidates.judged(others.forces(), found.get().detailing());
                whole = whole.passes() ? whole : whole.orBetter(candidates.judged(others.forces()));
                if (whole.passes() || !found.get().passes()) {
                    break;
                }
                worst = failing(whole);
                from = task.under(task.problem(), others.forces());
            }
            if (!governing.addAll(worst.stream()
                    .filter(each -> !cases.contains(each))
                    .limit(ADDED_IN_A_ROUND)
                    .toList())) {
                break;
            }
        }
        return candidates.bestAdmissible().or(() -> search.apply(task));
    }

    /** The cases of the lines that fail, the worst first. */
    private List<Integer> failing(Candidate whole) {
        return CodeCheck.of(task.problem()).check(whole.forces(), whole.detailing()).failures().stream()
                .map(line -> names.indexOf(line.loadCase()))
                .filter(index -> index >= 0)
                .distinct()
                .toList();
    }

    private static List<String> names(Problem problem) {
        return problem.loadCases().stream().map(LoadCase::name).toList();
    }
}

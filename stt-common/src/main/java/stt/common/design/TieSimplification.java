package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.loading.Placement;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Rids a truss that passes of its {@link AwkwardTies}. Runs of ties are made straight, and those that lie near the grid are put
 * on it. Then the blamed ties are dropped, or their nodes merged, one at a time, the lightest first. The other nodes move as
 * far as the balance and the check then need. A change is kept only if the truss still passes.
 */
final class TieSimplification {
    /** A round changes this many ties, and mends this many of the changes. */
    private static final int BLAMED = 8;

    private static final int TRIALS = 3;
    private static final int REROUTED = 3;
    private static final int MENDING_STEPS = 12;

    /** One change may add this share to the steel of the ties. */
    private static final double MOST_GROWTH = 0.25;

    /** The work, in members checked, after which no new round begins. */
    private static final long WORK = 60_000;

    /** When changes are put in order, one fault weighs as much as a line that fails utterly. */
    private static final double FAULT = 1;

    /** How often a truss whose cage fails is simplified further and detailed again. */
    private static final int MOST_CAGES = 2;

    private final DesignTask task;
    private final CandidateFactory straight;
    private final CandidateFactory free;

    TieSimplification(DesignTask task) {
        this.task = task;
        straight = new CandidateFactory(task).straightening();
        free = new CandidateFactory(task);
    }

    /** A truss that passes and is no more awkward, with its cage. If that cage fails, the bars get more room, and then the ties that it blames are dropped. */
    Candidate buildable(Candidate passing) {
        Candidate current = task.detailed(simplified(passing));
        Candidate best = current;

        if (!best.canBeBuilt()) {
            current = withRoomToSpare(current).map(task::detailed).orElse(current);
            best = current.cageFaults() < best.cageFaults() ? current : best;
        }
        for (int round = 0; round < MOST_CAGES && !best.canBeBuilt(); round++) {
            Candidate failed = current;
            double[] blame = blameOfCage(failed);
            int runs = new TieRuns(failed.forces()).all().size();
            Optional<Candidate> next = changed(
                    failed,
                    blame,
                    straight,
                    change -> new TieRuns(change.forces()).all().size() < runs);
            if (next.isEmpty()) {
                break;
            }
            current = task.detailed(simplified(next.get()));

            best = current.cageFaults() < best.cageFaults() ? current : best;
        }
        return best;
    }

    /** The truss with its nodes moved to leave its bars more room, as far as it still passes; empty if they did not move. */
    private Optional<Candidate> withRoomToSpare(Candidate failed) {
        DesignTask roomy = task.withRoomToSpare();
        CandidateFactory candidates = new CandidateFactory(roomy).straightening();
        return candidates
                .of(failed.forces())
                .map(start -> new ShapeSearch(roomy, candidates).repair(start, MENDING_STEPS))
                .map(moved -> new ShapeSearch(task, straight).repair(straight.judged(moved.forces()), MENDING_STEPS))
                .filter(moved -> moved.passes()
                        && !moved.forces().truss().equals(failed.forces().truss()));
    }

    /** The ties that the cage's lines name, and those that meet them. */
    private static double[] blameOfCage(Candidate failed) {
        Truss truss = failed.forces().truss();
        Set<Integer> named = failed.detailed().orElseThrow().blamed();
        double[] blame = new double[truss.memberCount()];
        Arrays.setAll(
                blame,
                m -> failed.forces().isTie(m)
                        ? named.stream()
                                .filter(other -> truss.axis(other).distance(truss.axis(m)) < Placement.REACH)
                                .count()
                        : 0);
        return blame;
    }

    private Candidate simplified(Candidate passing) {
        long workLimit = task.work() + WORK * passing.forces().loadCases();
        Candidate best = passing;
        while (faults(best) > 0 && task.work() < workLimit) {
            Candidate current = best;
            int before = faults(current);
            double[] blame = new AwkwardTies(task, current.forces()).blame();
            Predicate<Candidate> simpler = change -> faults(change) < before;
            Optional<Candidate> next =
                    changed(current, blame, straight, simpler).or(() -> changed(current, blame, free, simpler));
            if (next.isEmpty()) {
                break;
            }
            best = next.get();
        }
        return best;
    }

    /** The first change to a blamed tie that passes once it is mended, and that is simpler. */
    private Optional<Candidate> changed(
            Candidate current, double[] blame, CandidateFactory candidates, Predicate<Candidate> simpler) {
        LoadedTruss forces = current.forces();
        List<Integer> blamed = IntStream.range(0, blame.length)
                .filter(m -> blame[m] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> forces.tension(m) / blame[m]))
                .limit(BLAMED)
                .toList();
        Predicate<Candidate> gains =
                change -> simpler.test(change) && change.forces().tieWork() < (1 + MOST_GROWTH) * forces.tieWork();
        ShapeSearch shapes = new ShapeSearch(task, candidates);
        return Stream.of(
                        Stream.of(forces),
                        new MemberChanges(task, forces).around(blamed).stream(),
                        blamed.stream().limit(REROUTED).flatMap(tie -> rerouted(forces, tie).stream()))
                .flatMap(changes -> changes)
                .flatMap(rough -> candidates.of(rough).stream())
                .filter(gains)
                .sorted(Comparator.comparingDouble((Candidate change) -> change.excess() + FAULT * faults(change))
                        .thenComparingDouble(Candidate::cost))
                .limit(TRIALS)
                .map(change -> shapes.repair(change, MENDING_STEPS))
                .filter(gains.and(Candidate::passes))
                .findFirst();
    }

    /** The truss without a tie, where new struts can take the force round to the other ties and the nodes need not move. */
    private Optional<LoadedTruss> rerouted(LoadedTruss forces, int tie) {
        List<Truss.Member> rest = new ArrayList<>(forces.truss().members());
        rest.remove(tie);
        return Rerouting.byStruts(task).layout(new Truss(forces.truss().nodes(), rest), List.of());
    }

    private int faults(Candidate candidate) {
        return new AwkwardTies(task, candidate.forces()).count();
    }
}

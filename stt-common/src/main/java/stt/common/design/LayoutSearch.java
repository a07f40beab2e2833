package stt.common.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.codes.CheckLine;
import stt.common.geometry.Point;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Mends a truss that moving its nodes cannot. Each round tries to drop or merge the members that the check blames, and
 * to send their forces another way. The most promising changes get a short {@link ShapeSearch}, and the best is kept.
 */
final class LayoutSearch {
    /** A pad or a section that is used more than this once the nodes have moved is not mended by a member more or less. */
    static final double BEYOND_MENDING = 1.25;

    private static final int FIRST_STEPS = 25;
    private static final int TRIAL_STEPS = 8;

    /** A round changes this many of the most blamed members, and searches from this many of the changes. */
    private static final int BLAMED = 8;

    private static final int TRIALS = 3;

    /** A round must take this share off the excess. */
    private static final double PROGRESS = 0.05;

    /** A change that adds this to the cost is no smaller than a new layout. */
    private static final double DRASTIC = 0.25;

    /** The search gives up after this many rounds in a row without progress. */
    private static final int PATIENCE = 2;

    /** Changes whose excesses differ by less than this are mirror images or the same truss, so one is tried. */
    private static final double SAME_EXCESS = 1e-3;

    /** A member like one that failed costs this many times more in the next layout. */
    private static final double SURCHARGE = 2;

    /** Shares of the task's length: how much further in than the axis distance the spare nodes lie. */
    private static final double SPARE_INSET = 0.07;

    /** How far apart they lie, which gives about two bays across the depth. */
    private static final double SPARE_SPACING = 0.5;

    /** How far they keep from the truss's own nodes, so that no stub of a member joins the two. */
    private static final double SPARE_GAP = 0.1;

    private final DesignTask task;
    private final CandidateFactory candidates;
    private final ShapeSearch shapes;
    private final Rerouting rerouting;

    LayoutSearch(DesignTask task, CandidateFactory candidates, Rerouting rerouting) {
        this.task = task;
        this.candidates = candidates;
        this.rerouting = rerouting;
        shapes = new ShapeSearch(task, candidates);
    }

    /** The first truss that passes, or else the best met before the task's work reaches a limit. */
    Candidate repair(Candidate start, long workLimit) {
        Candidate best = withRoomForBars(shapes.repair(start, FIRST_STEPS));
        int idleRounds = 0;
        while (!best.passes()
                && best.requirements().ofProblem() < BEYOND_MENDING
                && idleRounds < PATIENCE
                && task.work() < workLimit) {
            Candidate next = best;
            for (Candidate trial : trials(best, idleRounds)) {
                Candidate mended = shapes.repair(trial, TRIAL_STEPS);
                next = next.orBetter(mended);
                if (next.passes() || next.excess() < best.excess() / 2 || task.work() > workLimit) {
                    break;
                }
            }
            next = next.equals(best) ? best : shapes.repair(next, FIRST_STEPS);
            boolean progress = next.excess() < (1 - PROGRESS) * best.excess();
            idleRounds = progress ? 0 : idleRounds + 1;
            best = next;
        }
        return best;
    }

    /** The same members, with the ties whose bars do not fit moved inwards, if the search does better from there. */
    private Candidate withRoomForBars(Candidate current) {
        List<Integer> crowded = current.requirements().failing().stream()
                .filter(line -> line.kind() == CheckLine.Kind.BAR_FIT
                        && line.member() >= 0
                        && current.forces().isTie(line.member()))
                .map(Utilisations.Requirement::member)
                .distinct()
                .toList();
        Candidate best = current;
        for (LoadedTruss moved : new MemberChanges(task, current.forces()).withRoomForALayer(crowded)) {
            if (!best.passes() && best.requirements().ofProblem() < BEYOND_MENDING) {
                best = candidates
                        .of(moved)
                        .map(start -> shapes.repair(start, TRIAL_STEPS))
                        .map(best::orBetter)
                        .orElse(best);
            }
        }
        return best;
    }

    /** The changes to search from. After a round without progress they are the next in line. */
    private List<Candidate> trials(Candidate current, int idleRounds) {
        double[] blame = MemberChanges.blame(current);
        LoadedTruss forces = current.forces();
        List<Integer> blamed = IntStream.range(0, blame.length)
                .filter(m -> blame[m] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -blame[m] / Math.sqrt(forces.magnitude(m))))
                .limit(BLAMED)
                .toList();
        List<Candidate> changes = new MemberChanges(task, forces)
                .around(blamed).stream()
                        .flatMap(rough -> candidates.of(rough).stream())
                        .filter(change -> change.cost() < current.cost() + DRASTIC)
                        .sorted(Comparator.comparingDouble(Candidate::excess))
                        .toList();
        List<Candidate> trials = new ArrayList<>();
        for (Candidate change : changes) {
            if (trials.stream().allMatch(other -> Math.abs(other.excess() - change.excess()) > SAME_EXCESS)) {
                trials.add(change);
            }
        }
        trials = new ArrayList<>(
                trials.stream().skip((long) TRIALS * idleRounds).limit(TRIALS).toList());
        rerouted(current, idleRounds > 0).ifPresent(trials::add);
        trials.sort(Comparator.comparingDouble(Candidate::excess));
        return trials;
    }

    private Optional<Candidate> rerouted(Candidate current, boolean spare) {
        Truss truss = current.forces().truss();
        for (var line : current.requirements().failing()) {
            if (line.member() >= 0) {
                rerouting.avoid(truss.axis(line.member()), SURCHARGE);
            }
        }
        return rerouting.layout(truss, spare ? spareNodes(truss) : List.of()).flatMap(candidates::of);
    }

    /** Nodes of a coarse grid that keep clear of the truss's own, so that it can take a way that it lacks. */
    private List<Point> spareNodes(Truss truss) {
        double length = task.length();
        List<Point> grid =
                GridNodes.of(task, task.region().axisDistance() + SPARE_INSET * length, SPARE_SPACING * length);
        return grid.stream()
                .skip(task.places().ranges().size())
                .filter(at -> truss.nodeNear(at, SPARE_GAP * length).isEmpty())
                .toList();
    }
}

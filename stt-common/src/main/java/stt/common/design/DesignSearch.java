package stt.common.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.Rerouting.Style;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The order in which things are tried. The proposal is mended first. New layouts follow if that fails, or if the
 * objective is free. The best truss is then improved, and rid of heads and plates where it can be.
 */
final class DesignSearch {
    /** The work, in members checked, after which one start is given up, and after which no new one is tried. */
    private static final long WORK_FOR_ONE = 40_000;

    private static final long WORK_FOR_ALL = 160_000;

    /** The work for all grows with the number of load cases, up to this many. */
    private static final int MOST_CASES = 4;

    /** Two utilisations within this share of each other have the same cause. */
    private static final double SAME = 0.005;

    private final DesignTask task;
    private final CandidateFactory candidates;
    private final ShapeSearch shapes;
    private final Progress progress;
    private double overload = 1;
    private boolean hopeless;

    /** A new layout, with its inset and spacing as shares of the task's length. */
    private record Start(double inset, double spacing, boolean orthogonal, boolean wellInclined) {}

    private static final List<Start> STARTS = List.of(
            new Start(0.07, 0.5, true, true),
            new Start(0.07, 0.5, false, false),
            new Start(0.14, 0.4, true, true),
            new Start(0.03, 0.35, true, false),
            new Start(0.14, 0.6, false, true),
            new Start(0.03, 0.28, true, true),
            new Start(0.1, 0.33, false, false));

    DesignSearch(DesignTask task, Progress progress) {
        this.task = task;
        this.progress = progress;
        candidates = new CandidateFactory(task, BarEndChoice.ALL);
        shapes = new ShapeSearch(task, candidates);
    }

    /** Empty if no admissible truss was found. */
    Optional<Candidate> run() {
        boolean free = task.objective() != Objective.NEAREST;
        progress.report("mending the proposal", 0);
        Rerouting near = Rerouting.nearProposal(task);
        LoadedTruss proposal = task.proposal().forces();
        candidates
                .start(proposal)
                .or(() -> near.layout(StartingTruss.onRanges(task, proposal).truss(), List.of())
                        .flatMap(candidates::of))
                .ifPresent(start -> search(start, near));
        // However long a large proposal took, new layouts get their turn.
        long workLimit =
                Math.max(0, task.work() - WORK_FOR_ONE) + WORK_FOR_ALL * Math.min(MOST_CASES, proposal.loadCases());
        for (int i = 0; i < STARTS.size() && !hopeless && (passes() ? free : task.work() < workLimit); i++) {
            Start start = STARTS.get(i);
            if (start.orthogonal() || !task.orthogonal()) {
                progress.report("trying new layouts", 0.2 + 0.7 * i / STARTS.size());
                Rerouting anew = new Rerouting(task, new Style(start.orthogonal(), start.wellInclined()));
                newLayout(start, anew).ifPresent(layout -> search(layout, anew));
            }
        }
        progress.report("improving the design", 0.9);
        return candidates.bestAdmissible().map(found -> found.passes() ? withoutCrowds(withFewDevices(found)) : found);
    }

    private boolean passes() {
        return candidates.bestAdmissible().filter(Candidate::passes).isPresent();
    }

    private void search(Candidate start, Rerouting rerouting) {
        Candidate found = new LayoutSearch(task, candidates, rerouting).repair(start, task.work() + WORK_FOR_ONE);
        if (found.passes()) {
            improve(shapes, found);
        }
        hopeless = !passes() && failsAsBefore(found);
    }

    /** Whether a pad or a section is overloaded as it was in the truss before, so that the truss is not the cause. */
    private boolean failsAsBefore(Candidate found) {
        double before = overload;
        overload = found.requirements().ofProblem();
        double least = Math.min(before, overload);
        return least > LayoutSearch.BEYOND_MENDING || (least > 1 + SAME && Math.abs(overload / before - 1) < SAME);
    }

    private Optional<Candidate> newLayout(Start start, Rerouting rerouting) {
        double inset = task.region().axisDistance() + start.inset() * task.length();
        double spacing = start.spacing() * task.length();
        List<Point> nodes = BarNodes.onGrid(task, GridNodes.of(task, inset, spacing), spacing);
        return rerouting.layout(new Truss(List.of(), List.of()), nodes).flatMap(candidates::of);
    }

    private Candidate withFewDevices(Candidate passing) {
        Candidate found = candidates.judged(passing.forces(), BarEndChoice.simplified(task, passing));
        if (BarEndChoice.headsAndPlates(found.detailing()) == 0) {
            return found;
        }
        CandidateFactory bent = new CandidateFactory(task, BarEndChoice.BENT);
        Candidate without = new ShapeSearch(task, bent).repair(bent.judged(found.forces()), 8);
        if (!without.passes()) {
            return found;
        }
        Candidate improved = improve(new ShapeSearch(task, bent), without);
        return found.orBetter(candidates.judged(improved.forces(), BarEndChoice.simplified(task, improved)));
    }

    /** Where only a crowd of thin bars can be anchored, devices let thicker ones do. The nodes may move for a plate. */
    private Candidate withoutCrowds(Candidate passing) {
        if (barsInCrowds(passing) == 0) {
            return passing;
        }
        CandidateFactory kept = CandidateFactory.keepingEnds(task);
        Stream<Candidate> withDevices = BarEndChoice.ALL.stream()
                .map(device -> new ShapeSearch(task, kept)
                        .repair(
                                kept.judged(passing.forces(), BarEndChoice.atEndsOfThinBars(task, passing, device)),
                                device == BarEnd.PLATED ? 6 : 0))
                .filter(Candidate::passes)
                .map(tried -> kept.judged(tried.forces(), BarEndChoice.simplified(task, tried)));
        return Stream.concat(Stream.of(passing), withDevices)
                .min(Comparator.comparingInt(this::barsInCrowds)
                        .thenComparingLong(each -> BarEndChoice.headsAndPlates(each.detailing())))
                .orElseThrow();
    }

    private int barsInCrowds(Candidate candidate) {
        return task.barsInCrowds(candidate.forces(), candidate.detailing());
    }

    /** The least change is not worth many steps, since any that is near it will do. */
    private Candidate improve(ShapeSearch search, Candidate passing) {
        return task.objective() == Objective.NEAREST
                ? search.improve(passing, 8, 0.05 * passing.cost() + 1e-3)
                : search.improve(passing, 40, 0.003 * passing.cost());
    }
}

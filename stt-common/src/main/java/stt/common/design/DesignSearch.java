package stt.common.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.Rerouting.Style;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The order in which things are tried. The proposal is mended first. New layouts follow if that fails, or if the
 * objective is free. A truss that passes is improved, rid of its awkward ties, and given a cage. Of those that can be built and
 * meet the objective about equally well, the one with the cheapest cage is the design.
 */
final class DesignSearch {
    /** The work, in members checked, after which one start is given up, and after which no new one is tried. */
    private static final long WORK_FOR_ONE = 40_000;

    private static final long WORK_FOR_ALL = 160_000;

    /** The work for all grows with the number of load cases, up to this many. */
    private static final int MOST_CASES = 4;

    /** The most steps that improve a truss, and the share of its cost that a few of them must save, for each kind of objective. */
    private static final int NEAREST_STEPS = 8;

    private static final double NEAREST_TOLERANCE = 0.05;
    private static final int FREE_STEPS = 40;
    private static final double FREE_TOLERANCE = 0.003;

    /** The cost of moving one node by 3 % of the task's length, which nobody would call a change. */
    private static final double NO_CHANGE = 1e-3;

    /** Two utilisations within this share of each other have the same cause. */
    private static final double SAME = 0.005;

    /** How many trusses get a cage at most, and how many new layouts that can be built are enough to choose from. */
    private static final int MOST_DETAILED = 5;

    private static final int ENOUGH = 2;

    /** Where the objective is free, a cheaper cage may cost this share more of it. */
    private static final double ABOUT_EQUAL = 0.05;

    private final DesignTask task;
    private final CandidateFactory candidates;
    private final ShapeSearch shapes;
    private final Progress progress;
    private final List<Candidate> passing = new ArrayList<>();
    private final List<Candidate> finished = new ArrayList<>();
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
        candidates = new CandidateFactory(task);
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
        boolean mended = buildable().findAny().isPresent();
        for (int i = 0; i < STARTS.size() && !mended && needsAnotherLayout(workLimit); i++) {
            Start start = STARTS.get(i);
            if (start.orthogonal() || !task.orthogonal()) {
                progress.report("trying new layouts", 0.2 + 0.7 * i / STARTS.size());
                Rerouting anew = new Rerouting(task, new Style(start.orthogonal(), start.wellInclined()));
                newLayout(start, anew).ifPresent(layout -> search(layout, anew));
            }
        }
        progress.report("choosing the bars", 0.9);
        passing.sort(Candidate.BEST_FIRST);
        for (int i = 0; i < passing.size() && !hasEnough(); i++) {
            finish(passing.get(i));
        }
        double least = buildable().mapToDouble(Candidate::cost).min().orElse(0);
        return buildable()
                .filter(each -> !free || each.cost() <= (1 + ABOUT_EQUAL) * least)
                .min(Comparator.comparingDouble(
                        each -> each.detailed().orElseThrow().cost()))
                .or(() -> finished.stream().min(Comparator.comparingLong(Candidate::cageFaults)))
                .or(candidates::bestAdmissible);
    }

    private boolean needsAnotherLayout(long workLimit) {
        return !hopeless && (!passing.isEmpty() || (task.work() < workLimit && !hasEnough()));
    }

    private boolean hasEnough() {
        return finished.size() >= MOST_DETAILED || buildable().count() >= ENOUGH;
    }

    private Stream<Candidate> buildable() {
        return finished.stream().filter(Candidate::canBeBuilt);
    }

    private void finish(Candidate found) {
        finished.add(new TieSimplification(task).buildable(found));
    }

    private boolean passes() {
        return candidates.bestAdmissible().filter(Candidate::passes).isPresent();
    }

    private void search(Candidate start, Rerouting rerouting) {
        Candidate found = new LayoutSearch(task, candidates, rerouting).repair(start, task.work() + WORK_FOR_ONE);
        if (found.passes()) {
            Candidate improved = improve(found);
            // The nearest truss is finished at once, since no other is needed if it can be built.
            if (task.objective() == Objective.NEAREST) {
                finish(improved);
            } else {
                passing.add(improved);
            }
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

    /** The least change is not worth many steps, since any that is near it will do. */
    private Candidate improve(Candidate found) {
        return task.objective() == Objective.NEAREST
                ? shapes.improve(found, NEAREST_STEPS, NEAREST_TOLERANCE * found.cost() + NO_CHANGE)
                : shapes.improve(found, FREE_STEPS, FREE_TOLERANCE * found.cost());
    }
}

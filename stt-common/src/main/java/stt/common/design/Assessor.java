package stt.common.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.Version;
import stt.common.codes.CheckLine;
import stt.common.codes.CodeCheck;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Provenance;
import stt.common.truss.Truss;

/**
 * Finds the truss with the greatest load factor that passes the code with no steel but the problem's existing bars.
 *
 * <p>A linear program on a ground structure, whose ties are limited by the bars, gives an upper estimate and a first
 * truss. The design's search then moves its nodes along the bars until every line of the check passes, while the load is
 * raised and lowered round the limit. This is done on several ground structures. The search is local, so the result is a
 * lower bound: another truss may carry more. The same input always gives the same result.
 */
public final class Assessor {
    /** The work, in members checked, for changing the members of one truss, and for all the trusses of one ground structure. */
    private static final long WORK_FOR_ONE = 12_000;

    private static final long WORK_FOR_GROUND = 80_000;

    /** A factor this near to one that fails, as a share of it, will do. */
    private static final double CLOSE = 0.01;

    /** The shares of the linear program's factor for which trusses are laid out. Lesser loads give simpler trusses. */
    private static final double[] LEVELS = {0.97, 0.8, 0.62, 0.45, 0.3, 0.15};

    /** The most steps in which the nodes are moved at one load. */
    private static final int STEPS = 10;

    /** Trusses that do not quite balance are tried if the bars would carry this many times as much in them. */
    private static final double ROUGH_GAIN = 1.3;

    /** How often a ground structure is corrected by the check of its first truss, before any node is moved. */
    private static final int LESSONS = 4;

    /** How often the load of one truss is changed. */
    private static final int MOST_TRIALS = 8;

    /** The load of a truss that passes is raised by this share, and then by twice as much each time. */
    private static final double FIRST_RISE = 0.08;

    /** That of a truss that fails is divided by at most this, and at most so often. */
    private static final double DEEPEST_CUT = 1.5;

    private static final int MOST_CUTS = 2;

    /** A ground structure, with its inset and spacing as shares of the task's length, the least angle in
     * degrees between a strut and the bars at its ends, and whether layers of bars are taken together. */
    private record Start(double inset, double spacing, double flattest, boolean bundles) {}

    private static final List<Start> STARTS = List.of(
            new Start(0.06, 0.5, 27, true),
            new Start(0, 0.3, 0, false),
            new Start(0.02, 0.15, 15, false),
            new Start(0.12, 0.3, 27, true));

    /**
     * A truss that has been judged under the loads times a factor.
     *
     * @param overload its greatest utilisation if it fails, and otherwise 1
     */
    private record Trial(double factor, Problem loaded, Candidate truss, double overload) {
        boolean passes() {
            return truss.passes() && overload == 1;
        }
    }

    private final Problem problem;
    private final BarLines bars;
    private final BarLines bundled;
    private long work;
    private @Nullable Trial best;
    private @Nullable Trial nearest;

    private Assessor(Problem problem) {
        this.problem = problem;
        bars = BarLines.of(problem);
        bundled = bars.withBundles();
    }

    /**
     * Assesses a problem. To cancel, interrupt the thread.
     *
     * @param problem with its existing steel
     * @param progress hears how far the search has come
     * @return the factor and its truss
     * @throws InvalidInputException if the problem states no existing steel
     * @throws NoAdmissibleModelException if no truss with ties on the existing bars balances any of the load
     */
    public static Assessment assess(Problem problem, Progress progress) {
        if (problem.existing().isEmpty()) {
            throw new InvalidInputException(
                    "existing: is missing, so there is nothing to assess; give the steel that is there, or {\"bars\": []} for plain concrete");
        }
        Assessor assessor = new Assessor(problem);
        CodeCheck check = CodeCheck.of(problem, CodeCheck.Purpose.ASSESS);
        for (int i = 0; i < STARTS.size(); i++) {
            progress.report("trying layouts", 0.7 * i / STARTS.size());
            assessor.search(STARTS.get(i), check, new Truss(List.of(), List.of()));
        }
        progress.report("improving the best truss", 0.7);
        assessor.refine(check);
        return assessor.result();
    }

    /** Lays the truss out again with the nodes of the best so far, until two ground structures in a row gain nothing. */
    private void refine(CodeCheck check) {
        int idle = 0;
        for (int i = 0; i < STARTS.size() && idle < 2 && best != null; i++) {
            double before = reached();
            search(STARTS.get(i), check, best.truss().forces().truss());
            idle = reached() > (1 + 2 * CLOSE) * before ? 0 : idle + 1;
        }
    }

    private void search(Start start, CodeCheck check, Truss known) {
        work = 0;
        double length = DesignTask.lengthOf(problem.region());
        double spacing = start.spacing() * length;
        BarLines lines = (start.bundles() ? bundled : bars).withMeshRows(problem, spacing);
        List<Point> nodes =
                BarNodes.of(problem, lines, problem.axisDistance() + start.inset() * length, spacing, known);
        BarLayout ground =
                new BarLayout(problem, lines, check, nodes, spacing, StrictMath.sin(Math.toRadians(start.flattest())));
        double exact = ground.greatestFactor(false);
        double upper = ground.greatestFactor(true);
        boolean roughly = upper > ROUGH_GAIN * exact;
        upper = roughly ? upper : exact;
        for (int lesson = 0; lesson < LESSONS && upper > Math.max(LoadedTruss.NEGLIGIBLE, reached()); lesson++) {
            Problem loaded = VariableLoads.times(problem, LEVELS[0] * upper);
            Optional<Candidate> first = ground.layout(loaded, roughly)
                    .flatMap(layout ->
                            new CandidateFactory(DesignTask.assessing(loaded, layout, bundled)).start(layout));
            if (first.filter(ground::learnFrom).isEmpty()) {
                break;
            }
            upper = ground.greatestFactor(roughly);
        }

        for (double level : LEVELS) {
            double factor = level * upper;
            if (factor > Math.max(LoadedTruss.NEGLIGIBLE, 0.8 * reached())
                    && upper > (1 + 2 * CLOSE) * reached()
                    && work < WORK_FOR_GROUND) {
                Problem loaded = VariableLoads.times(problem, factor);
                ground.layout(loaded, roughly)
                        .flatMap(layout -> mended(factor, loaded, layout, true))
                        .ifPresent(first -> {
                            first.truss().requirements().failing().stream()
                                    .map(Utilisations.Requirement::member)
                                    .filter(member -> member >= 0)
                                    .distinct()
                                    .forEach(member -> ground.avoid(
                                            first.truss().forces().truss().axis(member)));
                            follow(first);
                        });
            }
        }
    }

    /** Raises the load of a truss that passes and lowers that of one that fails, and mends the truss each time. */
    private void follow(Trial first) {
        Trial last = first;
        Trial passing = first.passes() ? first : null;
        double tooMuch = passing == null ? first.factor() : Double.POSITIVE_INFINITY;
        double rise = FIRST_RISE;
        for (int trial = 0;
                trial < MOST_TRIALS
                        && (work < WORK_FOR_GROUND || reached() == 0 || trial < MOST_CUTS)
                        && tooMuch > (1 + CLOSE) * reached();
                trial++) {
            double factor = passing == null
                    ? (1 - CLOSE) * tooMuch / Math.min(DEEPEST_CUT, Math.max(1 + FIRST_RISE / 2, last.overload()))
                    : Math.min((1 + rise) * passing.factor(), (Math.max(passing.factor(), reached()) + tooMuch) / 2);
            if (passing == null && (factor < reached() || trial >= MOST_CUTS)) {
                return;
            }
            Optional<Trial> next = mended(
                    factor,
                    VariableLoads.times(problem, factor),
                    scaled(passing == null ? last : passing, factor),
                    false);
            last = next.orElse(last);
            if (next.filter(found -> found.passes()).isPresent()) {
                passing = last;
                rise *= 2;
            } else {
                tooMuch = factor;
            }
        }
    }

    /** Empty if the truss cannot be brought into balance under these loads. */
    private Optional<Trial> mended(double factor, Problem loaded, LoadedTruss rough, boolean mayChangeMembers) {
        DesignTask task = DesignTask.assessing(loaded, rough, bundled);
        CandidateFactory candidates = new CandidateFactory(task);
        Optional<Trial> found = candidates
                .start(rough)
                .map(start -> new ShapeSearch(task, candidates).repair(start, STEPS))
                .map(moved -> mayChangeMembers && !moved.passes() && task.work() < WORK_FOR_ONE
                        ? new LayoutSearch(task, candidates, Rerouting.nearProposal(task)).repair(moved, WORK_FOR_ONE)
                        : moved)
                .map(truss -> new Trial(factor, loaded, truss, overload(loaded, truss)));
        work += task.work();
        found.ifPresent(trial -> {
            if (trial.passes() && factor > reached()) {
                best = trial;
            } else if (trial.truss().admissible()
                    && (nearest == null
                            || trial.truss().excess() < nearest.truss().excess())) {
                nearest = trial;
            }
        });
        return found;
    }

    private double reached() {
        return best == null ? 0 : best.factor();
    }

    private Assessment result() {
        Trial found = best != null ? best : nearest;
        if (found == null) {
            throw new NoAdmissibleModelException("no truss balances the loads with ties on the existing bars alone"
                    + unusedBars().map(cause -> "; " + cause).orElse(""));
        }
        Model atLimit = model(found.loaded(), found.truss().forces());
        LoadedTruss rough = scaled(found, 1);
        Model model = new CandidateFactory(DesignTask.assessing(problem, rough, bundled))
                .of(rough)
                .map(balanced -> model(problem, balanced.forces()))
                .orElse(atLimit.withWarning(
                        "this truss cannot balance the problem's own loads beside the constant ones, so the model holds the loads times "
                                + Numbers.brief(found.factor())));
        Map<String, Number> factor = Map.of("loadFactor", reached());
        return new Assessment(reached(), model.withMetrics(factor), atLimit);
    }

    private Model model(Problem loaded, LoadedTruss forces) {
        Solution.Builder solution =
                Solution.of(new TrussSimplifier(Placement.of(loaded).on(forces.truss())).renumbered(forces));
        unusedBars().ifPresent(solution::warning);
        return Model.restore(Provenance.ASSESSED, Version.current(), loaded, solution.build(), Detailing.NONE);
    }

    /** A tie must keep the axis distance, so bars that lie nearer to a face along their whole length can carry none. */
    private Optional<String> unusedBars() {
        Region region = problem.region();
        List<Segment> unused = bars.lines().stream()
                .map(BarLines.Line::axis)
                .filter(line -> DoubleStream.of(0.25, 0.5, 0.75)
                        .allMatch(at -> region.clearance(line.at(at)) < region.axisDistance() - Region.TOLERANCE))
                .toList();
        return unused.stream()
                .findFirst()
                .map(
                        line -> "the bars from " + line
                                + (unused.size() > 1 ? " and " + (unused.size() - 1) + " more" : "")
                                + " lie nearer to a face than the axis distance, so no tie follows them; lower axisDistance to use them");
    }

    /**
     * The search leaves out the lines on the member as a whole. Those that grow with the load, such as a corbel's
     * stirrups, limit the factor all the same. Those that do not, such as the least mesh, are left to the verdict.
     */
    private static double overload(Problem loaded, Candidate truss) {
        if (!truss.passes()) {
            return truss.requirements().failing().stream()
                    .mapToDouble(Utilisations.Requirement::utilisation)
                    .reduce(1, Math::max);
        }
        List<CheckLine> failures = CodeCheck.of(loaded, CodeCheck.Purpose.ASSESS)
                .check(truss.forces(), Detailing.NONE)
                .failures();
        if (failures.isEmpty()) {
            return 1;
        }
        List<CheckLine> halved = CodeCheck.of(PassingLoadShare.scaled(loaded, 0.5), CodeCheck.Purpose.ASSESS)
                .check(truss.forces().times(0.5), Detailing.NONE)
                .failures();
        return failures.stream()
                .filter(line -> halved.stream()
                        .noneMatch(same -> same.element().equals(line.element())
                                && same.kind() == line.kind()
                                && same.demand() == line.demand()))
                .mapToDouble(CheckLine::utilisation)
                .reduce(1, Math::max);
    }

    /** Exact where all loads are variable, and otherwise near enough to be balanced again. */
    private static LoadedTruss scaled(Trial trial, double factor) {
        return trial.truss().forces().times(factor / trial.factor());
    }
}

package stt.common.refine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stt.common.generator.Evidence;
import stt.common.generator.Generator;
import stt.common.generator.Layer;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Admissibility;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The step that {@link Options#OPTIMISE_GEOMETRY} turns on after any generator: a {@link GeometryOptimiser} shortens the
 * load path of the method's truss. The truss's figures before the step are kept among the solution's details, so that the
 * method and the optimiser each get their own credit. Those after it are the model's metrics.
 */
public final class GeometryStep {
    /** The detail that holds the load path before the step, in kN·m. */
    public static final String LOAD_PATH_BEFORE = "loadPathBeforeOptimiser";

    /** The detail that holds the tie work before the step, in kN·m. */
    public static final String TIE_WORK_BEFORE = "tieWorkBeforeOptimiser";

    /** The detail that holds the number of members before the step. */
    public static final String MEMBERS_BEFORE = "membersBeforeOptimiser";

    /** The square root of the concrete's area is this many detail lengths, as under SIMP's default filter. */
    private static final double DETAILS = 52.5;

    /** A load path must fall by this share for the moved truss to replace the method's own. */
    private static final double WORTHWHILE = 1e-4;

    private GeometryStep() {}

    /**
     * Runs the step if the options ask for it, and the generator does not run it itself.
     *
     * @param generator the one that found the solution
     * @param problem the one that it was given
     * @param options those of the run
     * @param solution an admissible solution
     * @param progress hears when the step starts
     * @return an admissible solution whose load path is no longer. If the truss changed, it has lost the method's own member
     *     columns; if it could not be improved, a warning says so.
     */
    public static Solution apply(
            Generator generator, Problem problem, Options options, Solution solution, Progress progress) {
        boolean shared =
                Options.declaredBy(generator).size() > generator.options().size();
        if (!shared
                || !options.get(Options.OPTIMISE_GEOMETRY)
                || solution.details().containsKey(LOAD_PATH_BEFORE)) {
            return solution;
        }
        progress.report("optimising the geometry", 1);
        LoadedTruss before = solution.forces();
        LoadCaseSample sample = LoadCaseSample.of(problem);
        Optional<LoadedTruss> standard = StandardProblem.of(sample.problem())
                .flatMap(restated -> inStandardPosition(sample.problem(), restated, before));
        Optional<LoadedTruss> after = standard.or(() -> optimiser(sample.problem())
                        .improve(before.truss(), limit(before))
                        .map(GeometryOptimiser.Result::forces))
                .flatMap(sample::forAllCases)
                .map(moved -> finished(problem, moved))
                .filter(moved -> moved.loadPath() < limit(before)
                        && Admissibility.of(problem, moved).holds());

        Solution.Builder result = Solution.of(after.orElse(before));
        solution.details().forEach((name, value) -> result.detail(name, value, solution.detailUnit(name)));
        solution.evidence().forEach(result::evidence);
        solution.warnings().forEach(result::warning);
        recordBefore(result, before);
        if (after.isEmpty()) {
            solution.memberColumns().forEach(result::memberColumn);
            return result.warning(
                            "the geometry optimiser found no shorter load path, so the method's own truss is kept")
                    .build();
        }
        sample.warning().ifPresent(result::warning);
        if (standard.isEmpty()) {
            result.warning("the geometry was optimised in the problem's own position, not the standard one: a mirrored,"
                    + " turned or moved copy may get another truss");
        }
        return result.evidence(drawing(before.truss(), after.get().truss())).build();
    }

    /**
     * Records the figures before the step, for a generator that runs the optimiser itself.
     *
     * @param solution the one being built, with the optimised truss
     * @param before what the generator gives with the option off
     */
    public static void recordBefore(Solution.Builder solution, LoadedTruss before) {
        solution.detail(LOAD_PATH_BEFORE, before.loadPath(), "kN·m")
                .detail(TIE_WORK_BEFORE, before.tieWork(), "kN·m")
                .detail(MEMBERS_BEFORE, before.truss().members().size());
    }

    /** The nodes are sorted there too, so that the method's numbering does not matter. */
    private static Optional<LoadedTruss> inStandardPosition(
            Problem problem, StandardProblem standard, LoadedTruss before) {
        Truss sorted = MovableTruss.of(standard.forth(before.truss()), Placement.of(standard.problem()), m -> false)
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .truss();
        return optimiser(standard.problem())
                .improve(sorted, limit(before))
                .flatMap(moved -> optimiser(problem).balance(standard.back(moved.forces()), Set.of()))
                .map(GeometryOptimiser.Result::forces);
    }

    private static double limit(LoadedTruss before) {
        return (1 - WORTHWHILE) * before.loadPath();
    }

    private static GeometryOptimiser optimiser(Problem problem) {
        double detail = Math.sqrt(problem.region().area()) / DETAILS;
        return new GeometryOptimiser(problem.region(), Placement.of(problem), detail, detail, MemberCost.LENGTH);
    }

    private static LoadedTruss finished(Problem problem, LoadedTruss moved) {
        TrussSimplifier simplifier = new TrussSimplifier(Placement.of(problem));
        return simplifier.renumbered(simplifier.withoutNoise(moved, 0));
    }

    private static Evidence drawing(Truss before, Truss after) {
        return new Evidence.Drawing(
                "geometry-optimiser",
                "Before and after the geometry optimiser",
                "The method's own truss, and the model after the shared optimiser has moved its nodes.",
                List.of(
                        new Layer.Polylines("The method's truss", lines(before), Layer.Role.GUIDE),
                        new Layer.Polylines("After the optimiser", lines(after), Layer.Role.PRIMARY)));
    }

    private static List<List<Point>> lines(Truss truss) {
        return IntStream.range(0, truss.members().size())
                .mapToObj(truss::axis)
                .map(axis -> List.of(axis.from(), axis.to()))
                .toList();
    }
}

package stt.stringer;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.generator.BarChoice;
import stt.common.generator.Evidence;
import stt.common.generator.Solution;
import stt.common.truss.LoadedTruss;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.Stresses;

/** Gathers the figures, evidence and warnings of a run. */
final class SolutionAssembly {
    /** A stress below this share of the largest is shown as zero: it is what the interior-point method leaves. */
    private static final double NOISE = 1e-5;

    private final StringerModel model;
    private final StringerGrid grid;
    private final LimitState optimum;
    private final GridSearch search;
    private final Stresses shown;
    private final StringerSchedule schedule;

    SolutionAssembly(StringerModel model, LimitState optimum, GridSearch search) {
        this.model = model;
        this.grid = model.grid();
        this.optimum = optimum;
        this.search = search;
        this.shown = optimum.stresses().withoutNoise(NOISE);
        this.schedule = new StringerSchedule(model, optimum.underGivenLoads().withoutNoise(NOISE));
    }

    /** The solution with this truss. */
    Solution with(LoadedTruss truss) {
        Solution.Builder solution = Solution.of(truss);
        addOptimum(solution);
        addSteel(solution);
        addGrid(solution);
        new StringerDrawings(model, shown, optimum.mechanism(), optimum.lowerBound())
                .all()
                .forEach(solution::evidence);
        solution.evidence(schedule.table());
        new ElementTables(model, shown, optimum.mechanism()).all().forEach(solution::evidence);
        solution.evidence(new Evidence.Table(
                "programs",
                "Linear programs and their certificates",
                List.of("program", "solver", "rows", "variables", "primal residual", "dual residual", "duality gap"),
                optimum.solvers()));
        search.warnings(shown).forEach(solution::warning);
        optimum.warnings().forEach(solution::warning);
        if (model.optimisesLoad()) {
            model.capacities().assumptions().forEach(solution::warning);
        }
        StringerOptions.idleWeights(model.options())
                .forEach(name -> solution.warning(name + " has no effect in mode load, which minimises no cost"));
        return solution.build();
    }

    private void addOptimum(Solution.Builder solution) {
        int stringers = grid.stringers().size();
        String unit = model.optimisesLoad() ? "" : "kN·m";
        boolean isCost = !model.optimisesLoad() && model.variables().costIsSteelWork();
        solution.detail(
                        "steelWork",
                        isCost ? optimum.lowerBound() : model.variables().steelWork(optimum.underGivenLoads()),
                        "kN·m")
                .detail("loadFactor", model.optimisesLoad() ? optimum.lowerBound() : 1)
                .detail("lowerBound", optimum.lowerBound(), unit)
                .detail("upperBound", optimum.upperBound(), unit)
                .detail("gap", optimum.gap())
                .detail("largestTension", largest(0, stringers, shown::steelForce), "kN")
                .detail("largestCompression", largest(0, stringers, shown::compression), "kN")
                .detail(
                        "largestShear",
                        largest(stringers, grid.elements(), panel -> model.stress(panel, shown.steelForce(panel))),
                        "MPa")
                .detail("yieldingStringers", count(0, stringers, optimum.mechanism()::yields))
                .detail("yieldingPanels", count(stringers, grid.elements(), optimum.mechanism()::yields))
                .detail("scheduleMass", schedule.mass(), "kg");
    }

    /** The method's own steel, counted as a truss's {@code steelMass} is: at the yield stress, with no anchorage. */
    private void addSteel(Solution.Builder solution) {
        int stringers = grid.stringers().size();
        double inStringers = mass(model.variables().steelWork(optimum.underGivenLoads(), 0, stringers));
        double inMesh = mass(model.variables().steelWork(optimum.underGivenLoads(), stringers, grid.elements()));
        solution.detail("ownSteelMass", inStringers + inMesh, "kg")
                .detail("ownStringerMass", inStringers, "kg")
                .detail("ownMeshMass", inMesh, "kg");
    }

    private double mass(double steelWork) {
        return BarChoice.massOf(1e6 * steelWork / model.problem().fyd());
    }

    private void addGrid(Solution.Builder solution) {
        int stringers = grid.stringers().size();
        solution.detail("panels", grid.panels().size())
                .detail("stringers", stringers)
                .detail("nodes", grid.nodes().size())
                .detail("indeterminacy", model.equilibrium().indeterminacy())
                .detail("refinements", search.refinements())
                .detail(
                        "connectors",
                        count(0, stringers, s -> grid.stringers().get(s).isConnector()));
    }

    private static double largest(int first, int end, IntToDoubleFunction value) {
        return IntStream.range(first, end).mapToDouble(value).reduce(0, Math::max);
    }

    private static int count(int first, int end, IntPredicate holds) {
        return (int) IntStream.range(first, end).filter(holds).count();
    }
}

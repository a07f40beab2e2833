package stt.stringer;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.generator.Options;
import stt.common.loading.Placement;
import stt.common.lp.LpSolver;
import stt.common.problem.Problem;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.EquilibriumEquations;
import stt.stringer.internal.program.RaisedLoads;
import stt.stringer.internal.program.Strength;

/** A grid with all that the programs need of it: its equations, capacities and design variables. */
record StringerModel(
        Problem problem,
        Options options,
        EquilibriumEquations equilibrium,
        ElementCapacities capacities,
        DesignVariables variables,
        Strength strength) {

    /** A cost below this share of loads × size is compared with that, since zero has no relative error. */
    private static final double SMALL_COST = 1e-2;

    static StringerModel of(Problem problem, Options options, StringerGrid grid) {
        ElementRows rows = new ElementRows(grid, options);
        ElementCapacities capacities = new ElementCapacities(problem, grid, options, rows);
        DesignVariables variables = new DesignVariables(grid, options, rows);
        Strength strength = variables.strength(capacities);
        return new StringerModel(
                problem,
                options,
                new EquilibriumEquations(grid),
                capacities,
                variables,
                StringerOptions.optimisesLoad(options) ? strength.limits() : strength);
    }

    StringerGrid grid() {
        return equilibrium.grid();
    }

    LpSolver solver() {
        return StringerOptions.solver(options);
    }

    /** What an error in a cost is measured against, given the loads times the size of the region; both in kN·m. */
    double costScale(double cost, double work) {
        return Math.max(cost, SMALL_COST * variables.dearest() * work);
    }

    boolean optimisesLoad() {
        return StringerOptions.optimisesLoad(options);
    }

    /** Whether a load factor would multiply any load. */
    boolean has(RaisedLoads loading) {
        Placement placement = grid().domain().placement();
        return IntStream.range(0, placement.loadCases())
                .mapToObj(loadCase -> loading.factored(placement, loadCase))
                .flatMap(List::stream)
                .anyMatch(load -> load.force().length() > 0);
    }

    String caseName(int loadCase) {
        return problem.loadCases().get(loadCase).name();
    }

    /** A panel's shear flow as a stress in MPa. The panel is given by its index among the elements. */
    double stress(int element, double shearFlow) {
        return shearFlow / capacities.thickness(element);
    }
}

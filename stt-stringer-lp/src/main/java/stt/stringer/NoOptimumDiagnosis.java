package stt.stringer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;
import stt.stringer.internal.LeastSteel;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.Mechanism;
import stt.stringer.internal.program.RaisedLoads;
import stt.stringer.internal.program.Strength;
import stt.stringer.internal.program.UpperBound;

/**
 * Why a program has no optimum, in the user's terms. The reasons are read from a collapse mechanism: its yielding
 * elements are the limits that stand in the way, and its load factor tells by how much.
 */
final class NoOptimumDiagnosis {
    /** A load factor below this share of that at which the loads equal the least capacity is the solver's zero. */
    private static final double NOTHING = 1e-6;

    private static final int SHOWN = 2;

    private final StringerModel model;
    private final StringerGrid grid;
    private final Placement placement;

    NoOptimumDiagnosis(StringerModel model) {
        this.model = model;
        this.grid = model.grid();
        this.placement = grid.domain().placement();
    }

    /** Whether the grid could balance the loads if it were strong enough. */
    boolean balances() {
        return Double.isFinite(LeastSteel.of(grid));
    }

    /** Whether a load factor is zero or less, but for the solver's noise. */
    boolean isNothing(double loadFactor) {
        OptionalDouble weakest = IntStream.range(0, grid.elements())
                .mapToObj(element -> DoubleStream.of(
                                model.capacities().positive(element),
                                model.capacities().negative(element))
                        .map(limit -> element < grid.stringers().size()
                                ? limit
                                : limit * Math.sqrt(grid.steelLength(element))))
                .flatMapToDouble(Function.identity())
                .filter(limit -> limit > 0 && Double.isFinite(limit))
                .min();
        double load = IntStream.range(0, placement.loadCases())
                .mapToDouble(placement::totalLoad)
                .reduce(0, Math::max);
        return loadFactor * load <= NOTHING * weakest.orElse(load);
    }

    /** The load that moves when nothing yields. */
    String unbalanced() {
        UpperBound program =
                new UpperBound(model.equilibrium(), Strength.leastSteel(grid).limits(), RaisedLoads.PROPORTIONAL);
        LpSolution solution = LpSolver.AUTO.solve(program.program());
        String what = "the loads";
        if (solution.status() == LpSolution.Status.OPTIMAL) {
            Mechanism mechanism = program.mechanism(solution);
            int loadCase = mechanism.governingCase();
            PointLoad load = placement.loads(loadCase).stream()
                    .max(Comparator.comparingDouble(one -> mechanism.work(loadCase, one)))
                    .orElseThrow();
            what = "the load at " + load.at() + " in load case " + model.caseName(loadCase);
        }
        return "the grid of " + MessageText.count(grid.panels().size(), "panel") + " cannot balance " + what
                + " at any strength: "
                + (model.options().get(StringerOptions.CONNECTORS)
                        ? "no path of struts, and of ties at the axis distance, was found to the supports"
                        : "no panels lead from it to the supports; add lines, keep them at the axis distance from "
                                + "free faces, or set connectors");
    }

    /** Which limits stand in the way of a grid that balances. */
    String infeasible() {
        if (!model.optimisesLoad()) {
            return overload(RaisedLoads.PROPORTIONAL);
        }
        return model.has(RaisedLoads.CONSTANT_ALONE)
                ? overload(RaisedLoads.CONSTANT_ALONE)
                : overload(RaisedLoads.VARIABLE);
    }

    /** The limits at which some loads, raised together from nothing, are stopped short of their size. */
    String overload(RaisedLoads loading) {
        UpperBound program =
                new UpperBound(model.equilibrium(), model.strength().limits(), loading);
        LpSolution solution = LpSolver.AUTO.solve(program.program());
        boolean carried = solution.status() != LpSolution.Status.OPTIMAL || program.value(solution) >= 1;
        if (carried && loading == RaisedLoads.CONSTANT_ALONE) {
            return overload(RaisedLoads.VARIABLE);
        }
        String loads = loading == RaisedLoads.CONSTANT_ALONE ? "the constant loads" : "the loads";
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            return loads + " cannot be carried within the limits";
        }
        double factor = program.value(solution);
        Mechanism mechanism = program.mechanism(solution);
        int loadCase = mechanism.governingCase();
        String head = loads + " of load case " + model.caseName(loadCase) + " cannot be carried";
        String limits = limits(mechanism, loadCase);
        if (isNothing(factor)) {
            return head + " in any part" + limits;
        }
        return head + ", only " + Numbers.brief(100 * factor) + " % of them" + limits + ". "
                + (model.capacities().followThickness()
                                && model.problem().thicknesses().isUniform()
                        ? "A thickness of "
                                + MessageText.atLeast(model.problem().thickness() / factor)
                                + " mm would do for these loads"
                        : "Capacities " + MessageText.atLeast(1 / factor) + " times as large would do")
                + (limits.contains(ElementCapacities.CONCRETE_COMPRESSION)
                        ? ". The options stringerWidth and stringers can widen the stringers"
                        : "");
    }

    /** Why no load factor is too large. */
    String unbounded() {
        String head = "the load factor is unbounded: ";
        boolean direct = IntStream.range(0, placement.loadCases())
                .mapToObj(loadCase -> RaisedLoads.VARIABLE.factored(placement, loadCase))
                .flatMap(List::stream)
                .allMatch(load ->
                        placement.restraintAt(load.at()).freePart(load.force()).length()
                                <= 1e-9 * load.force().length());
        if (direct) {
            return head + "every variable load acts directly on a support";
        }
        List<String> free = new ArrayList<>();
        int stringers = grid.stringers().size();
        addIfUnlimited(free, "tension (give bars or tensionCapacity)", 0, stringers, model.capacities()::positive);
        addIfUnlimited(
                free,
                "compression (set concreteLimits or compressionCapacity)",
                0,
                stringers,
                model.capacities()::negative);
        addIfUnlimited(
                free,
                "shear (set concreteLimits, meshArea or shearCapacity)",
                stringers,
                grid.elements(),
                model.capacities()::positive);
        return head
                + (free.isEmpty()
                        ? "the variable loads cancel each other"
                        : "the variable loads can be carried without reaching a limit, as there is none on "
                                + String.join(" or on ", free));
    }

    private static void addIfUnlimited(List<String> free, String kind, int first, int end, IntToDoubleFunction limit) {
        if (IntStream.range(first, end).mapToDouble(limit).anyMatch(Double::isInfinite)) {
            free.add(kind);
        }
    }

    /** The yielding elements by the source of their limit, the most strained first. */
    private String limits(Mechanism mechanism, int loadCase) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        IntStream.range(0, grid.elements())
                .filter(element -> mechanism.strain(loadCase, element) != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -Math.abs(mechanism.strain(loadCase, element))))
                .forEach(element -> {
                    double sign = mechanism.strain(loadCase, element);
                    places.computeIfAbsent(model.capacities().source(element, sign), key -> new ArrayList<>())
                            .add(grid.describe(element) + " (" + limit(element, sign) + ")");
                });
        return places.entrySet().stream()
                .map(entry -> "; " + entry.getKey() + " limits " + MessageText.some(entry.getValue(), SHOWN))
                .collect(Collectors.joining());
    }

    private String limit(int element, double sign) {
        double limit = sign > 0
                ? model.capacities().positive(element)
                : model.capacities().negative(element);
        return element < grid.stringers().size()
                ? Numbers.brief(limit) + " kN"
                : Numbers.brief(model.stress(element, limit)) + " MPa";
    }
}

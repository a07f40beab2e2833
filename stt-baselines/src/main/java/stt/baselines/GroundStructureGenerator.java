package stt.baselines;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.generator.Evidence;
import stt.common.generator.Generator;
import stt.common.generator.Layer;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.refine.LoadCaseSample;
import stt.common.refine.MemberAdding;
import stt.common.refine.SpareNodes;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LayoutProgram.Price;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Layout optimisation: of all admissible members between the nodes of a lattice, those that carry the loads at the least
 * cost, found by a linear program with member adding (Gilbert and Tyas, 2003). Each member counts as longer than it is by
 * a joint cost (Parkes, 1975), which favours a few long members over a fine net. No node moves.
 */
public final class GroundStructureGenerator implements Generator {
    /** When steel is minimised, struts still cost this share of their length, or they could grow without limit. */
    private static final double STRUT_SHARE = 0.01;

    /** A member must save this share of its cost to be added. */
    private static final double WORTHWHILE = 2e-3;

    private static final int MOST_ROUNDS = 40;

    /** Forces below these shares of the load are the solver's rounding: the first that leaves the truss in balance. */
    private static final List<Double> NOISE = List.of(1e-5, 1e-7);

    private static final Option<String> OBJECTIVE = Option.choice(
                    "objective", List.of("load-path", "steel"), "what to minimise: the load path, or the tie work")
            .byDefault("load-path");
    private static final Option<Double> SPACING = Option.positive(
                    "spacing", "the distance between the nodes of the lattice")
            .in("mm")
            .byDefault("1/10 of the square root of the area", problem -> scale(problem) / 10);
    private static final Option<Double> JOINT_COST = Option.number(
                    "jointCost", 0, Double.POSITIVE_INFINITY, "the length that is added to every member's")
            .in("mm")
            .byDefault("1/10 of the square root of the area", problem -> scale(problem) / 10);

    /** The pairs of so many nodes take minutes to price. */
    private static final int MOST_NODES = 5000;

    @Override
    public String name() {
        return "ground-structure";
    }

    @Override
    public String description() {
        return "Layout optimisation on a ground structure, with member adding and a joint cost";
    }

    @Override
    public boolean isBaseline() {
        return true;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OBJECTIVE, SPACING, JOINT_COST);
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        progress.report("adding members", 0);
        List<Point> nodes = nodes(problem, options.get(SPACING));
        LoadCaseSample sample = LoadCaseSample.of(problem);
        MemberAdding.Result sampled = layout(sample.problem(), nodes, options);
        Optional<LoadedTruss> forAll = sample.forAllCases(exact(sampled, sample.problem()));
        MemberAdding.Result layout = forAll.isPresent() ? sampled : layout(problem, nodes, options);
        LoadedTruss forces = forAll.orElseGet(() -> exact(layout, problem));

        Solution.Builder solution = Solution.of(new TrussSimplifier(Placement.of(problem)).renumbered(forces))
                .detail("groundNodes", nodes.size())
                .detail("groundMembers", layout.tried())
                .detail("iterations", layout.costs().size())
                .evidence(new Evidence.Drawing(
                        "ground-nodes",
                        "Ground nodes",
                        "Any two of these may be joined, if the member stays in the concrete.",
                        List.of(new Layer.Points("Node", nodes, Layer.Role.PRIMARY))));
        forAll.flatMap(found -> sample.warning()).ifPresent(solution::warning);
        if (!layout.converged()) {
            solution.warning("member adding stopped after " + MOST_ROUNDS + " rounds, short of the optimum");
        }
        return solution.build();
    }

    /** The loads and bearings, the corners and edges of the zone in which ties may lie, and a lattice within it. */
    private static List<Point> nodes(Problem problem, double spacing) {
        if (problem.region().area() > MOST_NODES * spacing * spacing) {
            throw new InvalidInputException("ground-structure: a spacing of " + Numbers.brief(spacing)
                    + " mm gives more than " + MOST_NODES + " nodes; use at least "
                    + Numbers.brief(Math.ceil(scale(problem) / Math.sqrt(MOST_NODES))) + " mm");
        }
        List<Point> fixed = Placement.of(problem).fixedPoints();
        return Stream.concat(fixed.stream(), SpareNodes.of(problem.region(), fixed, spacing, point -> true).stream())
                .toList();
    }

    private static MemberAdding.Result layout(Problem problem, List<Point> nodes, Options options) {
        double joints = options.get(JOINT_COST);
        double struts = options.get(OBJECTIVE).equals("steel") ? STRUT_SHARE : 1;
        return new MemberAdding(Truss.builder().build(), problem.region(), Placement.of(problem))
                .spareNodes(nodes)
                .newCost(axis -> new Price(struts * (axis.length() + joints), (1 - struts) * (axis.length() + joints)))
                .until(WORTHWHILE, MOST_ROUNDS)
                .solve();
    }

    private static LoadedTruss exact(MemberAdding.Result layout, Problem problem) {
        if (!layout.balanced()) {
            throw new NoAdmissibleModelException("no members between the ground nodes balance the loads:"
                    + " lower the spacing, or check that ties can pass between the openings");
        }
        TrussSimplifier simplifier = new TrussSimplifier(Placement.of(problem));
        return NOISE.stream()
                .flatMap(noise -> simplifier.balanced(layout.forces(), noise).stream())
                .findFirst()
                .map(simplifier::withoutOverlaps)
                .orElse(layout.forces());
    }

    private static double scale(Problem problem) {
        return Math.sqrt(problem.region().area());
    }
}

package stt.common.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.refine.GeometryOptimiser.Draft;
import stt.common.refine.MemberAdding;
import stt.common.refine.MemberCost;
import stt.common.refine.MemberLimits;
import stt.common.refine.SpareNodes;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LayoutProgram.Price;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The members that a traced graph lacks. A thick lump of material carries bending that its centre line cannot, and a grey
 * member may not show at all. New members cost more than traced ones, and void costs more than solid.
 */
final class MissingMembers {
    /** Spare nodes in the material lie the concrete's scale divided by this apart. */
    static final int DIVISIONS = 8;

    /** The same for the last resorts, with spare nodes anywhere. */
    static final List<Integer> LAST_DIVISIONS = List.of(8, 14, 24);

    /** A new member costs this many times a traced one in the same place. */
    private static final double NOVELTY = 1.5;

    /** A new member also costs this many detail lengths for its joints, which favours few and long ones. */
    private static final double JOINTS = 3;

    /** A member is tried if it would save this share of its cost. */
    private static final double WORTHWHILE = 0.1;

    private static final int MOST_ROUNDS = 12;

    /** Where no node moves, spare ones are offered if the load path is over this many times the body's without them. */
    private static final double DETOUR = 2;

    /** Forces below these shares of their load case are taken for noise: the first that leaves a truss in balance. */
    private static final List<Double> NOISE = List.of(1e-5, 1e-7);

    private final OptimisedBody body;
    private final MemberCost cost;
    private final MemberLimits limits;

    MissingMembers(OptimisedBody body) {
        this.body = body;
        cost = body.cost(1);
        limits = new MemberLimits(body.region());
    }

    /** The graph and its new members, as near to balance as some spare nodes allow. Empty if the solver failed. */
    Optional<MemberAdding.Result> of(Draft graph, int divisions, Predicate<Point> allowed) {
        Truss truss = graph.truss();
        Region region = body.region();
        List<Point> fixed = body.placement().fixedPoints();
        List<Point> present = Stream.concat(
                        fixed.stream(), truss.nodes().stream().map(Truss.Node::at))
                .toList();
        Map<Segment, Price> known = new HashMap<>();
        MemberAdding adding = new MemberAdding(truss, region, body.placement())
                .spareNodes(fixed)
                .spareNodes(SpareNodes.of(region, present, body.scale() / divisions, allowed))
                .ownCost(m -> Price.loadPath(
                        graph.added().contains(m) ? newCost(truss.axis(m)) : cost.of(truss.axis(m)),
                        limits.hasCover(truss.axis(m))))
                .newCost(axis -> known.computeIfAbsent(axis, key -> Price.loadPath(newCost(axis), true)))
                .withSlack()
                .until(WORTHWHILE, MOST_ROUNDS);
        try {
            return Optional.of(adding.solve());
        } catch (UncertifiedSolutionException unproved) {
            return Optional.empty();
        }
    }

    /** The truss that a traced graph gives with members added and no node moved. Takes the body's load path in kN·m. */
    Optional<FittedTruss> withoutMoving(Truss traced, double bodyLoadPath) {
        Optional<LoadedTruss> truss = balanced(traced, DIVISIONS, point -> false);
        if (truss.filter(found -> found.loadPath() <= DETOUR * bodyLoadPath).isEmpty()) {
            Optional<LoadedTruss> plain = truss;
            truss = balanced(traced, DIVISIONS, body.image()::isVisible).or(() -> plain);
        }
        for (int k = 0; k < LAST_DIVISIONS.size() && truss.isEmpty(); k++) {
            truss = balanced(traced, LAST_DIVISIONS.get(k), point -> true);
        }
        return truss.map(found -> new FittedTruss(found, untraced(found.truss(), traced)));
    }

    private Optional<LoadedTruss> balanced(Truss traced, int divisions, Predicate<Point> allowed) {
        TrussSimplifier simplifier = new TrussSimplifier(body.placement());
        return of(new Draft(traced, Set.of()), divisions, allowed)
                .filter(MemberAdding.Result::balanced)
                .flatMap(result -> NOISE.stream()
                        .flatMap(noise -> simplifier.balanced(result.forces(), noise).stream())
                        .findFirst());
    }

    private double newCost(Segment axis) {
        return NOVELTY * cost.of(axis) + JOINTS * body.detail();
    }

    /** The members of a truss that lie along no member of another. */
    static Set<Integer> untraced(Truss truss, Truss traced) {
        return IntStream.range(0, truss.members().size())
                .filter(m -> IntStream.range(0, traced.members().size())
                        .mapToObj(traced::axis)
                        .noneMatch(own -> truss.axis(m).distance(own.from()) <= Region.TOLERANCE
                                && truss.axis(m).distance(own.to()) <= Region.TOLERANCE))
                .boxed()
                .collect(Collectors.toSet());
    }
}

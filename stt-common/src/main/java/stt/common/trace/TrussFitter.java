package stt.common.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.refine.GeometryOptimiser;
import stt.common.refine.GeometryOptimiser.Draft;
import stt.common.refine.GeometryOptimiser.Result;
import stt.common.refine.MemberLimits;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * From a traced graph to an admissible truss, by the shared geometry optimiser. The nodes are moved first. Only if that
 * gives no truss, or one that leaves the solid material or takes a far longer way than the material does, are members
 * added. The best truss met is kept, and made symmetric if the problem is.
 */
final class TrussFitter {
    /** The weight of void for a truss that has strayed into it; at first it is 1. */
    private static final double STRICT_VOID_WEIGHT = 4;

    /** A symmetric truss for a symmetric problem is worth this factor on the score. */
    private static final double SYMMETRY = 1.03;

    /** A truss whose load path is more than this times the body's has missed some way in which the body carries load. */
    private static final double DETOUR = 1.1;

    /** Once members have to be added, richer sets of them are tried until the load path is within this factor. */
    private static final double CLOSE = 1.05;

    private final OptimisedBody body;
    private final double bodyLoadPath;
    private final GeometryOptimiser optimiser;
    private final MissingMembers missing;
    private final List<Result> trusses = new ArrayList<>();

    private TrussFitter(OptimisedBody body, double bodyLoadPath) {
        this.body = body;
        this.bodyLoadPath = bodyLoadPath;
        optimiser = body.optimiser(body.cost(1));
        missing = new MissingMembers(body);
    }

    /** Takes the body's load path in kN·m. Empty if no truss is found. */
    static Optional<FittedTruss> fit(OptimisedBody body, Truss traced, double bodyLoadPath) {
        TrussFitter fitter = new TrussFitter(body, bodyLoadPath);
        Optional<Result> truss = fitter.balance(new Draft(traced, Set.of()));
        for (MirrorLine mirror : MirrorLine.of(body)) {
            truss = truss.map(found -> fitter.symmetric(found, mirror));
        }
        return truss.map(FittedTruss::of);
    }

    private Optional<Result> balance(Draft traced) {
        Predicate<Point> visible = body.image()::isVisible;
        GeometryOptimiser.Attempt moved = optimiser.move(traced);
        moved.best().ifPresent(this::keep);
        if (best().filter(truss -> followsBody(truss, DETOUR)).isEmpty()) {
            complete(moved.last(), MissingMembers.DIVISIONS, visible.and(body::isOnClamp));
            if (!isSatisfied()) {
                complete(moved.last(), MissingMembers.DIVISIONS, visible);
            }
            if (!isSatisfied()) {
                complete(traced, MissingMembers.DIVISIONS, visible);
            }
        }
        for (int k = 0; k < MissingMembers.LAST_DIVISIONS.size() && trusses.isEmpty(); k++) {
            complete(traced, MissingMembers.LAST_DIVISIONS.get(k), point -> true);
        }
        return best();
    }

    /** The better of a truss's two reflections, if it is lopsided and one of them is about as good. */
    private Result symmetric(Result truss, MirrorLine mirror) {
        if (mirror.matches(truss.forces().truss())) {
            return truss;
        }
        return mirror.reflections(
                        new Draft(truss.forces().truss(), truss.added()), new MemberLimits(body.region())::admitsStrut)
                .flatMap(draft -> optimiser.move(draft).best().stream())
                .filter(even -> mirror.matches(even.forces().truss()) && even.score() < SYMMETRY * truss.score())
                .min(Comparator.comparingDouble(Result::score))
                .orElse(truss);
    }

    private Optional<Result> best() {
        return trusses.stream().min(Comparator.comparingDouble(Result::score));
    }

    private boolean followsBody(Result truss, double factor) {
        return body.isFollowedBy(truss.forces()) && truss.forces().loadPath() <= factor * bodyLoadPath;
    }

    private boolean isSatisfied() {
        return best().filter(truss -> followsBody(truss, CLOSE) && truss.clean())
                .isPresent();
    }

    private void complete(Draft graph, int divisions, Predicate<Point> spares) {
        missing.of(graph, divisions, spares)
                .flatMap(result -> {
                    LoadedTruss forces = result.forces();
                    Set<Integer> added = new HashSet<>(graph.added());
                    IntStream.range(
                                    graph.truss().members().size(),
                                    forces.truss().members().size())
                            .forEach(added::add);
                    return optimiser.move(forces, added).best().or(() -> optimiser.balance(forces, added));
                })
                .ifPresent(truss -> keep(credited(truss, graph.truss())));
    }

    /** Keeps a truss, pruned. If it has strayed from the solid, it is also moved again with the void weighted more. */
    private void keep(Result truss) {
        Result pruned = optimiser.prune(truss);
        trusses.add(pruned);
        if (!body.isFollowedBy(pruned.forces())) {
            body.optimiser(body.cost(STRICT_VOID_WEIGHT))
                    .move(new Draft(pruned.forces().truss(), pruned.added()))
                    .best()
                    .flatMap(drawnIn -> optimiser.balance(drawnIn.forces(), drawnIn.added()))
                    .ifPresent(trusses::add);
        }
    }

    /** A new member that has merely taken the place of a traced one, between the same lumps of material, is not added. */
    private Result credited(Result result, Truss before) {
        Truss truss = result.forces().truss();
        Set<Integer> added = new HashSet<>(result.added());
        for (int traced = 0; traced < before.members().size(); traced++) {
            Segment axis = before.axis(traced);
            double reach = body.image().lumpRadius(axis.from()) + body.image().lumpRadius(axis.to());
            IntStream.range(0, truss.members().size())
                    .boxed()
                    .min(Comparator.comparingDouble(m -> apart(axis, truss.axis(m))))
                    .filter(m -> apart(axis, truss.axis(m)) < Math.min(2 * reach, axis.length() / 2))
                    .ifPresent(added::remove);
        }
        return optimiser.balance(result.forces(), added).orElse(result);
    }

    /** How far the ends of one line are from those of another, in sum. */
    private static double apart(Segment one, Segment other) {
        return Math.min(
                one.from().distance(other.from()) + one.to().distance(other.to()),
                one.from().distance(other.to()) + one.to().distance(other.from()));
    }
}

package stt.common.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.refine.GeometryOptimiser;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * A balanced truss that follows the densities.
 *
 * @param added the indices of its members that follow no branch of the skeleton
 */
record FittedTruss(LoadedTruss forces, Set<Integer> added) {
    static FittedTruss of(GeometryOptimiser.Result result) {
        return new FittedTruss(result.forces(), result.added());
    }

    /** Without the bearings that it does not use, and numbered from left to right. */
    FittedTruss numbered(Placement placement) {
        TrussSimplifier simplifier = new TrussSimplifier(placement);
        LoadedTruss sorted = simplifier.renumbered(simplifier.withoutNoise(forces, 0));
        Set<Set<Point>> addedEnds = new HashSet<>();
        added.forEach(m -> addedEnds.add(ends(forces.truss(), m)));
        return new FittedTruss(
                sorted,
                IntStream.range(0, sorted.truss().members().size())
                        .filter(m -> addedEnds.contains(ends(sorted.truss(), m)))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    /** The same truss solved anew, which may have lost, joined or gained members. Those gained count as added. */
    FittedTruss with(LoadedTruss solved) {
        Truss truss = forces.truss();
        List<Truss.Member> traced = IntStream.range(0, truss.memberCount())
                .filter(member -> !added.contains(member))
                .mapToObj(truss.members()::get)
                .toList();
        return solved.equals(forces)
                ? this
                : new FittedTruss(solved, MissingMembers.untraced(solved.truss(), new Truss(truss.nodes(), traced)));
    }

    private static Set<Point> ends(Truss truss, int member) {
        return Set.of(truss.axis(member).from(), truss.axis(member).to());
    }
}

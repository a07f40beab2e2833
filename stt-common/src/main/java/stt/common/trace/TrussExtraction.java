package stt.common.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.refine.LoadCaseSample;
import stt.common.refine.MemberCost;
import stt.common.refine.StandardProblem;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * A truss drawn from densities, with the stages that led to it.
 *
 * <p>The search is local, and a difference in the last digit can send it to another truss. So it runs in the problem's
 * standard position, every number that it reads is rounded, and a mirrored, turned or moved problem gives it the very same
 * ones.
 *
 * @param skeleton the centre lines of the material
 * @param traced the straightened graph, before any node moved
 * @param forces the balanced truss
 * @param addedMembers the indices of its members that follow no branch of the skeleton
 * @param unmoved the graph balanced by added members alone, if it can be; only its measures are of use
 * @param moved whether the nodes of the truss were moved
 * @param standard whether the search ran in the standard position
 * @param solidShare the share of the truss's load path that lies in elements at or above the threshold
 * @param stsBefore the STS index of the traced graph
 * @param stsAfter that of the truss
 * @param sampling the warning that the search saw only some of the load cases, if it did
 */
record TrussExtraction(
        List<List<Point>> skeleton,
        Truss traced,
        LoadedTruss forces,
        List<Integer> addedMembers,
        Optional<LoadedTruss> unmoved,
        boolean moved,
        boolean standard,
        double solidShare,
        SlenderFrame.Index stsBefore,
        SlenderFrame.Index stsAfter,
        Optional<String> sampling) {

    /** A truss with less of its load path in solid material follows the densities only loosely. */
    static final double FAITHFUL = 0.9;

    /** Densities are rounded down to this many levels. */
    private static final double LEVELS = 1024;

    /** The share of a level that is added first, so that a density of 1 less rounding still counts as 1. */
    private static final double LIFT = 0.01;

    /** In mm. Pixels often lie on the edge between two elements, and this offset settles which one they show. */
    private static final Point ASIDE = new Point(0.0031, 0.0017);

    /**
     * Traces and balances a truss.
     *
     * @param threshold the least density of solid material
     * @param filterRadius that of the optimisation, in mm, which bounds the detail worth tracing
     * @param bodyLoadPath that of the optimised body in kN·m, which a truss that follows it should nearly match
     * @param move whether the geometry optimiser may move the nodes
     * @throws NoAdmissibleModelException if no truss can be made to balance
     */
    static TrussExtraction of(
            Problem problem,
            DensityField densities,
            double threshold,
            double filterRadius,
            double bodyLoadPath,
            boolean move) {
        Function<Problem, Stages> search =
                some -> Stages.of(some, densities, threshold, filterRadius, bodyLoadPath, move);
        LoadCaseSample sample = LoadCaseSample.of(problem);
        Optional<Stages> sampled = search.apply(sample.problem()).forAllCases(sample);
        Stages stages = sampled.orElseGet(() -> search.apply(problem));
        OptimisedBody own = new OptimisedBody(problem, densities::at, threshold, filterRadius);
        LoadedTruss forces = stages.truss().forces();
        return new TrussExtraction(
                stages.centreLines(),
                stages.traced(),
                forces,
                stages.truss().added().stream().sorted().toList(),
                stages.unmoved(),
                stages.moved(),
                stages.standard(),
                own.solidShare(forces),
                SlenderFrame.stsIndex(own, stages.traced()),
                SlenderFrame.stsIndex(own, forces.truss()),
                sampled.flatMap(found -> sample.warning()));
    }

    /** How many of the truss's nodes join only added members, and take no load or bearing. */
    int addedNodes(Placement placement) {
        Truss truss = forces.truss();
        boolean[] own = new boolean[truss.nodes().size()];
        placement.fixedPoints().forEach(point -> truss.nodeNear(point, Placement.REACH)
                .ifPresent(node -> own[node] = true));
        for (int m = 0; m < truss.members().size(); m++) {
            own[truss.members().get(m).from()] |= !addedMembers.contains(m);
            own[truss.members().get(m).to()] |= !addedMembers.contains(m);
        }
        return (int) IntStream.range(0, own.length).filter(node -> !own[node]).count();
    }

    private record Stages(
            List<List<Point>> centreLines,
            Truss traced,
            Optional<LoadedTruss> unmoved,
            boolean moved,
            boolean standard,
            FittedTruss truss) {
        static Stages of(
                Problem problem,
                DensityField densities,
                double threshold,
                double filterRadius,
                double bodyLoadPath,
                boolean move) {
            OptimisedBody own = new OptimisedBody(problem, densities::at, threshold, filterRadius);
            return StandardProblem.of(problem)
                    .flatMap(restated -> {
                        ToDoubleFunction<Point> rounded = at -> Math.floor(LEVELS
                                                * densities.at(
                                                        restated.position().undo(at.plus(ASIDE)))
                                        + LIFT)
                                / LEVELS;
                        OptimisedBody body =
                                new OptimisedBody(restated.problem(), rounded, threshold, (float) filterRadius);
                        return of(body, (float) bodyLoadPath, move).back(restated, own);
                    })
                    .orElseGet(() -> of(own, bodyLoadPath, move));
        }

        static Stages of(OptimisedBody body, double bodyLoadPath, boolean move) {
            SkeletonTracer tracer = new SkeletonTracer(body);
            Truss traced = tracer.graph();
            Optional<FittedTruss> unmoved = new MissingMembers(body).withoutMoving(traced, bodyLoadPath);
            Optional<FittedTruss> moved = move ? TrussFitter.fit(body, traced, bodyLoadPath) : Optional.empty();
            FittedTruss truss = moved.or(() -> unmoved)
                    .orElseThrow(() -> new NoAdmissibleModelException(
                            "the graph traced from the densities cannot be balanced, even with members added: no way was"
                                    + " found for ties that keep "
                                    + Numbers.brief(body.region().axisDistance())
                                    + " mm from every free face; look for concrete thinner than twice that"));
            return new Stages(
                    tracer.centreLines(),
                    traced,
                    unmoved.map(FittedTruss::forces),
                    moved.isPresent(),
                    false,
                    truss.numbered(body.placement()));
        }

        /** Empty if the truss does not balance the true loads. */
        Optional<Stages> back(StandardProblem restated, OptimisedBody own) {
            List<List<Point>> lines = centreLines.stream()
                    .map(line -> line.stream().map(restated.position()::undo).toList())
                    .toList();
            return own.optimiser(MemberCost.LENGTH)
                    .balance(restated.back(truss.forces()), truss.added())
                    .map(exact -> new Stages(
                            lines,
                            restated.back(traced),
                            unmoved.map(restated::back),
                            moved,
                            true,
                            FittedTruss.of(exact)));
        }

        /** Empty if the truss cannot balance the cases that the sample lacks. */
        Optional<Stages> forAllCases(LoadCaseSample sample) {
            return sample.forAllCases(truss.forces())
                    .map(forces -> new Stages(
                            centreLines,
                            traced,
                            unmoved.flatMap(sample::forAllCases),
                            moved,
                            standard,
                            truss.with(forces)));
        }
    }
}

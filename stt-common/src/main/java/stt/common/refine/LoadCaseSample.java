package stt.common.refine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.truss.LayoutProgram.Price;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * A few of a problem's many load cases, for which a truss can be sought in place of all. A linear program that couples the
 * cases takes far longer than in proportion to their number, and a search solves hundreds of such programs.
 *
 * <p>The heaviest case is taken first. Each next one is the case least like any sum of multiples of those taken, until
 * every case is such a sum. A truss that balances the sample then balances every case, unless that needs tension in a
 * member which may not be a tie. Combinations of a few actions so need no more cases than there are actions. The sample
 * is filled up to six with the cases that differ most from those in it. The truss is the best for the sample, and may be
 * somewhat worse than the best for all.
 *
 * <pre>{@code
 * LoadCaseSample sample = LoadCaseSample.of(problem);
 * LoadedTruss forces = sample.forAllCases(search(sample.problem())).orElseGet(() -> search(problem));
 * }</pre>
 */
public final class LoadCaseSample {
    /** A problem with no more cases than this is searched whole. */
    private static final int FEW = 6;

    /** A case is a sum of others if what is left of it is below this share of its size: a hundredth of what balance allows. */
    private static final double DEPENDENT = 1e-8;

    /** Tension costs this share more, so that a case which does not govern a strut does not stretch it for nothing. */
    private static final double TENSION = 0.01;

    /** A new member costs this many times its length, so that only those are added which the other cases need. */
    private static final double NOVELTY = 10;

    /** Forces below these shares of their load case are taken for noise: the first that leaves a truss in balance. */
    private static final List<Double> NOISE = List.of(1e-5, 1e-7);

    private final Problem whole;
    private final Problem sampled;

    private LoadCaseSample(Problem whole, Problem sampled) {
        this.whole = whole;
        this.sampled = sampled;
    }

    /**
     * Chooses the cases.
     *
     * @param problem any problem
     * @return a sample, which is the whole problem if it has few cases or if all of them are needed
     */
    public static LoadCaseSample of(Problem problem) {
        if (problem.loadCases().size() <= FEW) {
            return new LoadCaseSample(problem, problem);
        }
        Placement placement = Placement.of(problem);
        Problem sampled = problem.toBuilder()
                .loadCases(
                        chosen(placement).stream().map(problem.loadCases()::get).toList())
                .build();
        boolean sameNodes = Set.copyOf(Placement.of(sampled).fixedPoints()).equals(Set.copyOf(placement.fixedPoints()));
        return new LoadCaseSample(problem, sameNodes ? sampled : problem);
    }

    /**
     * The problem to search.
     *
     * @return the one given, with the sample's cases alone
     */
    public Problem problem() {
        return sampled;
    }

    /**
     * What to tell the user.
     *
     * @return a warning that names the cases; empty if the sample is the whole
     */
    public Optional<String> warning() {
        return isWhole()
                ? Optional.empty()
                : Optional.of("the truss was sought for " + sampled.loadCases().size() + " of the "
                        + whole.loadCases().size() + " load cases ("
                        + sampled.loadCases().stream().map(LoadCase::name).collect(Collectors.joining(", "))
                        + "), and then solved for all");
    }

    /**
     * Finds the forces of least load path in every case. No node moves.
     *
     * @param found a truss that balances the sample
     * @return the same truss, with new members between its nodes if some case needs them; empty if even those do not serve
     */
    public Optional<LoadedTruss> forAllCases(LoadedTruss found) {
        if (isWhole()) {
            return Optional.of(found);
        }
        Truss truss = found.truss();
        Placement placement = Placement.of(whole);
        MemberLimits limits = new MemberLimits(whole.region());
        MemberAdding adding = new MemberAdding(truss, whole.region(), placement)
                .spareNodes(placement.fixedPoints())
                .ownCost(member -> limits.hasCover(truss.axis(member))
                        ? price(truss.axis(member).length())
                        : Price.loadPath(truss.axis(member).length(), false))
                .newCost(axis -> price(NOVELTY * axis.length()))
                .withSlack();
        try {
            return exact(adding.withoutAdding(), placement).or(() -> exact(adding.solve(), placement));
        } catch (UncertifiedSolutionException unproved) {
            return Optional.empty();
        }
    }

    private boolean isWhole() {
        return sampled.loadCases().size() == whole.loadCases().size();
    }

    private static Price price(double cost) {
        return new Price(cost, TENSION * cost);
    }

    private static Optional<LoadedTruss> exact(MemberAdding.Result layout, Placement placement) {
        TrussSimplifier simplifier = new TrussSimplifier(placement);
        return NOISE.stream()
                .filter(noise -> layout.balanced())
                .flatMap(noise -> simplifier.balanced(layout.forces(), noise).stream())
                .findFirst();
    }

    /** By Gram and Schmidt's method with pivoting, and then by the distance to the nearest case taken. */
    private static SortedSet<Integer> chosen(Placement placement) {
        double[][] loads = loads(placement);
        double[][] left = loads(placement);
        SortedSet<Integer> chosen = new TreeSet<>();
        IntToDoubleFunction novelty = index -> {
            double square = dot(left[index], left[index]);
            return square > DEPENDENT * DEPENDENT * dot(loads[index], loads[index]) ? square : 0;
        };
        for (int next = greatest(loads.length, novelty);
                novelty.applyAsDouble(next) > 0;
                next = greatest(loads.length, novelty)) {
            chosen.add(next);
            double[] pivot = left[next].clone();
            for (double[] other : left) {
                double share = dot(other, pivot) / dot(pivot, pivot);
                Arrays.setAll(other, k -> other[k] - share * pivot[k]);
            }
        }
        for (int size = chosen.size(); size < FEW; size++) {
            chosen.add(greatest(loads.length, index -> chosen.stream()
                    .mapToDouble(taken -> squareDistance(loads[index], loads[taken]))
                    .min()
                    .orElse(0)));
        }
        return chosen;
    }

    /** By case, the forces on the fixed points in x and y. */
    private static double[][] loads(Placement placement) {
        List<Point> points = placement.fixedPoints();
        double[][] loads = new double[placement.loadCases()][2 * points.size()];
        for (int index = 0; index < loads.length; index++) {
            for (PointLoad load : placement.loads(index)) {
                int point = greatest(points.size(), k -> -points.get(k).distance(load.at()));
                loads[index][2 * point] += load.force().x();
                loads[index][2 * point + 1] += load.force().y();
            }
        }
        return loads;
    }

    /** Rounded, so that the last digits of a turned or moved problem do not settle a draw. */
    private static int greatest(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(index -> (float) size.applyAsDouble(index)))
                .orElseThrow();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(k -> one[k] * other[k])
                .sum();
    }

    private static double squareDistance(double[] one, double[] other) {
        return dot(one, one) - 2 * dot(one, other) + dot(other, other);
    }
}

package stt.common.internal.reactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Actions;
import stt.common.loading.Placement;
import stt.common.loading.Resultant;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Fix;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.LayoutProgram;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Compares the reactions of a truss with those of the uncracked body. Any reactions in equilibrium are safe by the theory
 * of plasticity, but concrete is not very ductile, and may fail before it has shifted its reactions far.
 *
 * <p>The whole force of each support is compared. The moment of a clamp is not. Immutable and safe to share between threads.
 */
public final class ElasticReactions {
    /** Reactions settle on a coarse mesh, so the body has about this many elements whatever the problem's mesh. */
    private static final double ELEMENTS = 2000;

    /** That mesh gives the reactions to about this share of the load, so no truss is asked to come nearer to them. */
    private static final double ACCURACY = 0.01;

    /** An entry holds no reference to its problem, so it goes when the problem does. */
    private static final Map<Problem, ElasticReactions> SOLVED = Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Support> supports;
    private final List<String> names;
    private final Placement placement;
    private final double limit;

    /** By support: for each load case those of its variable actions, and then those of its constant ones. */
    private final List<List<Resultant>> elastic = new ArrayList<>();

    private ElasticReactions(Problem problem) {
        supports = problem.supports();
        names = problem.loadCases().stream().map(LoadCase::name).toList();
        placement = Placement.of(problem);
        limit = Math.max(ACCURACY, problem.redistribution());
        if (areRedundant(supports)) {
            Problem coarse = problem.toBuilder()
                    .meshSize(Math.sqrt(problem.region().area() / ELEMENTS))
                    .build();
            List<Actions> parts = IntStream.range(0, names.size())
                    .mapToObj(loadCase -> Actions.of(problem, loadCase))
                    .flatMap(actions -> Stream.of(actions.part(false), actions.part(true)))
                    .toList();
            ElasticModel body =
                    ElasticModel.of(coarse, QuadMesher.mesh(coarse), parts).solve();
            IntStream.range(0, parts.size()).forEach(part -> elastic.add(body.reactions(part)));
        }
    }

    /** The body is solved once for each problem, and only if statics alone leaves the force of some support open. */
    public static ElasticReactions of(Problem problem) {
        ElasticReactions reactions = SOLVED.get(problem);
        if (reactions == null) {
            reactions = new ElasticReactions(problem);
            SOLVED.put(problem, reactions);
        }
        return reactions;
    }

    /** Whether statics alone may leave the force of some support open. */
    public boolean areRedundant() {
        return !elastic.isEmpty();
    }

    /** How far a design's reaction may be from the elastic one, as a share of the load. */
    public double limit() {
        return limit;
    }

    /** One for each support in each load case that has a load; none if the reactions are not redundant. */
    public List<Departure> departures(LoadedTruss forces) {
        List<Departure> departures = new ArrayList<>();
        if (!areRedundant()) {
            return departures;
        }
        Placement placed = placement.on(forces.truss());
        List<List<Integer>> supportsAt = supportsAtNodes(forces.truss(), placed);
        for (int loadCase = 0; loadCase < names.size(); loadCase++) {
            double load = placement.totalLoad(loadCase);
            Point[] own = bySupport(NodeReactions.of(forces, placed, loadCase), supportsAt);
            for (int support = 0; support < own.length && load > 0; support++) {
                double away = own[support].distance(whole(loadCase, support));
                departures.add(new Departure(loadCase, support, away, away / load));
            }
        }
        return departures;
    }

    /** The largest departure, as a share of its case's load; 0 if the reactions are not redundant. */
    public double redistribution(LoadedTruss forces) {
        return departures(forces).stream().mapToDouble(Departure::share).max().orElse(0);
    }

    /** One for each load case whose reactions are beyond the limit, naming the worst support. */
    public List<String> warnings(LoadedTruss forces) {
        Map<Integer, Departure> worst = new TreeMap<>();
        for (Departure each : departures(forces)) {
            if (each.share() > limit) {
                worst.merge(
                        each.loadCase(), each, (first, next) -> next.share() > first.share() + ACCURACY ? next : first);
            }
        }
        return worst.values().stream()
                .map(each -> "load case " + names.get(each.loadCase()) + ": the reaction of support "
                        + (each.support() + 1) + " is " + Numbers.decimals(each.force(), 0)
                        + " kN away from the elastic one, " + Numbers.decimals(100 * each.share(), 0)
                        + " % of the load; the concrete may lack the ductility to get there")
                .toList();
    }

    /**
     * Linear limits on a truss's forces that keep each reaction within a share of the load of the elastic one: an octagon
     * inside that circle.
     */
    public List<LayoutProgram.Limit> limits(Truss truss, double share) {
        Placement placed = placement.on(truss);
        List<List<Integer>> supportsAt = supportsAtNodes(truss, placed);
        List<Point[]> ofMembers = new ArrayList<>();
        for (int m = 0; m < truss.memberCount(); m++) {
            Point[] atNodes = new Point[truss.nodeCount()];
            Arrays.fill(atNodes, Point.ZERO);
            atNodes[truss.to(m)] = truss.axis(m).direction();
            atNodes[truss.from(m)] = truss.axis(m).direction().times(-1);
            ofMembers.add(bySupport(atNodes, supportsAt));
        }
        LoadedTruss idle = new LoadedTruss(truss, new double[names.size()][truss.memberCount()]);
        List<LayoutProgram.Limit> limits = new ArrayList<>();
        for (int loadCase = 0; loadCase < names.size() && areRedundant(); loadCase++) {
            Point[] ofLoads = bySupport(NodeReactions.of(idle, placed, loadCase), supportsAt);
            double room = share * placement.totalLoad(loadCase) * StrictMath.cos(Math.PI / 8);
            for (int support = 0; support < supports.size(); support++) {
                for (int side = 0; side < 4; side++) {
                    Point normal = new Point(StrictMath.cos(side * Math.PI / 4), StrictMath.sin(side * Math.PI / 4));
                    SortedMap<Integer, Double> factors = new TreeMap<>();
                    for (int m = 0; m < ofMembers.size(); m++) {
                        double factor = ofMembers.get(m)[support].dot(normal);
                        if (Math.abs(factor) > LoadedTruss.NEGLIGIBLE) {
                            factors.put(m, factor);
                        }
                    }
                    double middle =
                            whole(loadCase, support).minus(ofLoads[support]).dot(normal);
                    limits.add(new LayoutProgram.Limit(loadCase, factors, middle - room, middle + room));
                }
            }
        }
        return limits;
    }

    /** What a support exerts under the constant or the variable actions of a case. */
    Resultant reaction(int loadCase, int support, boolean constant) {
        return elastic.get(2 * loadCase + (constant ? 1 : 0)).get(support);
    }

    /** Its force under both, in kN. */
    Point whole(int loadCase, int support) {
        return reaction(loadCase, support, false)
                .force()
                .plus(reaction(loadCase, support, true).force());
    }

    private static boolean areRedundant(List<Support> supports) {
        int unknowns = supports.stream()
                .mapToInt(support -> (support.fix() == Fix.XY ? 2 : 1) + (support instanceof Support.Clamp ? 1 : 0))
                .sum();
        return supports.size() > 1 && unknowns > 3;
    }

    private List<List<Integer>> supportsAtNodes(Truss truss, Placement placed) {
        List<List<Integer>> found = new ArrayList<>();
        truss.nodes().forEach(node -> found.add(new ArrayList<>()));
        int bearing = 0;
        for (int support = 0; support < supports.size(); support++) {
            Segment place;
            if (supports.get(support) instanceof Support.Clamp clamp) {
                place = clamp.edge();
            } else {
                Point at = placed.bearings().get(bearing++).at();
                place = new Segment(at, at);
            }
            for (int node = 0; node < truss.nodeCount(); node++) {
                if (place.distance(truss.point(node)) <= Placement.REACH) {
                    found.get(node).add(support);
                }
            }
        }
        return found;
    }

    /** Supports that share a node share its reaction, in the directions that each holds. */
    private Point[] bySupport(Point[] atNodes, List<List<Integer>> supportsAt) {
        Point[] sums = new Point[supports.size()];
        Arrays.fill(sums, Point.ZERO);
        for (int node = 0; node < atNodes.length; node++) {
            List<Integer> sharing = supportsAt.get(node);
            for (int support : sharing) {
                Point share = sharing.size() == 1
                        ? atNodes[node]
                        : supports.get(support)
                                .restraint()
                                .shareOf(
                                        atNodes[node],
                                        sharing.stream()
                                                .map(each -> supports.get(each).restraint())
                                                .toList());
                sums[support] = sums[support].plus(share);
            }
        }
        return sums;
    }

    /**
     * How far the force of one support is from the elastic one.
     *
     * @param force the size of the difference, in kN
     * @param share the same as a share of the case's load
     */
    public record Departure(int loadCase, int support, double force, double share) {}
}

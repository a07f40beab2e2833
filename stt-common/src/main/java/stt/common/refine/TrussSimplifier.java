package stt.common.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.refine.MovableTruss.Member;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/**
 * Takes out of a truss the members and nodes that it does not need. Immutable.
 *
 * <p>No operation moves a load or a bearing. Each also makes one member of any two between the same nodes, with the sum
 * of their forces, and drops loose ends and the nodes that have neither a member nor a load. Nodes keep their names,
 * and so do members whose ends stay the same; the others are named after their ends.
 */
public final class TrussSimplifier {
    /** A node this near to a line, in mm, is on it: above rounding at survey coordinates, too little to upset balance. */
    private static final double ON_LINE = 2e-6;

    /** A member whose direction differs from an axis by less than this, in radians, runs along it. */
    private static final double ALONG_AXIS = 1e-7;

    /** A correction above this share of the load shows that a real force was taken for noise. */
    private static final double SLIGHT = 1e-3;

    private static final int MOST_PASSES = 6;

    private final Placement placement;

    /**
     * A simplifier for trusses under some loads and supports.
     *
     * @param placement where the loads and supports meet the trusses
     */
    public TrussSimplifier(Placement placement) {
        this.placement = placement;
    }

    /**
     * Drops the members that no load case uses.
     *
     * @param loaded any truss
     * @return the members that are not {@linkplain LoadedTruss#isIdle idle}, with the same forces
     */
    public LoadedTruss withoutIdle(LoadedTruss loaded) {
        return rebuilt(loaded, movable(loaded).without(loaded::isIdle));
    }

    /**
     * Sets to zero the forces that are a solver's noise, and drops the members that are left with none, or that the
     * supports hold at both ends.
     *
     * @param loaded any truss
     * @param noise the share of a load case's total load up to which a force is noise; may be 0
     * @return the other members, whose forces are not balanced again
     */
    public LoadedTruss withoutNoise(LoadedTruss loaded, double noise) {
        Truss truss = loaded.truss();
        double[][] forces = new double[loaded.loadCases()][truss.members().size()];
        boolean[] used = new boolean[truss.members().size()];
        for (int loadCase = 0; loadCase < forces.length; loadCase++) {
            double load = placement.totalLoad(loadCase);
            for (int m = 0; m < used.length && load > 0; m++) {
                if (Math.abs(loaded.force(loadCase, m)) > noise * load) {
                    forces[loadCase][m] = loaded.force(loadCase, m);
                    used[m] = true;
                }
            }
        }
        return rebuilt(new LoadedTruss(truss, forces), movable(loaded).without(m -> !used[m] || isHeld(truss.axis(m))));
    }

    /**
     * Makes one member of two that lie in line, where no other member, load or support meets them.
     *
     * @param loaded a truss in balance, in which two such members have the same forces
     * @return the truss with the same forces, still in balance
     */
    public LoadedTruss joinCollinear(LoadedTruss loaded) {
        return joinCollinear(loaded, ON_LINE, Double.POSITIVE_INFINITY);
    }

    /**
     * The same, for members that lie nearly in line and up to a greatest length.
     *
     * @param loaded any truss
     * @param offset how far the node between two members may lie from the line that replaces them, in mm; 0 for no more
     *     than rounding. Any more may upset the balance and the clearances, which are not checked.
     * @param longest the greatest length of a joined member, in mm
     * @return the truss in which each joined member has the forces of one of its pieces
     */
    public LoadedTruss joinCollinear(LoadedTruss loaded, double offset, double longest) {
        MovableTruss tidied = movable(loaded).without(m -> false);
        return rebuilt(loaded, tidied.withCollinearJoined(Math.max(ON_LINE, offset), axis -> axis.length() <= longest));
    }

    /**
     * Makes one line of members that lie along each other, as the optimum of a linear program may have them. Each is cut at
     * the others' ends, the forces of like pieces are summed, and the pieces are joined again where they can be.
     *
     * @param loaded a truss in balance
     * @return a truss without overlaps, still in balance
     */
    public LoadedTruss withoutOverlaps(LoadedTruss loaded) {
        Truss truss = loaded.truss();
        List<Truss.Member> pieces = new ArrayList<>();
        List<Integer> sources = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int m = 0; m < truss.memberCount(); m++) {
            List<Integer> cuts = cutsOf(truss, truss.axis(m));
            for (int k = 1; k < cuts.size(); k++) {
                pieces.add(new Truss.Member(unique(truss.members().get(m).id(), taken), cuts.get(k - 1), cuts.get(k)));
                sources.add(m);
            }
        }
        double[][] forces = new double[loaded.loadCases()][];
        Arrays.setAll(forces, loadCase -> sources.stream()
                .mapToDouble(m -> loaded.force(loadCase, m))
                .toArray());
        LoadedTruss summed = joinCollinear(new LoadedTruss(new Truss(truss.nodes(), pieces), forces));
        return joinCollinear(withoutIdle(summed));
    }

    /** In order along an axis, the nodes on it at which a member of its own direction ends. */
    private static List<Integer> cutsOf(Truss truss, Segment axis) {
        return IntStream.range(0, truss.memberCount())
                .filter(m -> Math.abs(truss.axis(m).direction().cross(axis.direction())) < ALONG_AXIS)
                .flatMap(m -> IntStream.of(truss.from(m), truss.to(m)))
                .filter(node -> axis.distance(truss.point(node)) <= ON_LINE)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> axis.fractionOf(truss.point(node))))
                .toList();
    }

    /**
     * Merges nodes that lie near each other, the nearest first. A load or bearing keeps its place, a node on a clamped
     * edge stays on it, and two others meet half way, or else at either. Two nodes stay apart if a member of theirs would
     * leave the concrete, or a tie would lose the axis distance.
     *
     * @param loaded any truss
     * @param region the concrete
     * @param reach for a node at a point, the distance in mm within which it takes in another
     * @return the truss with its old forces, which need balancing again if anything was merged
     */
    public LoadedTruss mergeNear(LoadedTruss loaded, Region region, ToDoubleFunction<Point> reach) {
        MemberLimits limits = new MemberLimits(region);
        NodeMerger merger = new NodeMerger((member, axis) -> limits.admitsStrut(axis)
                && (member.sources().stream().noneMatch(loaded::isTie) || limits.hasCover(axis)));
        return rebuilt(loaded, merger.mergeNear(movable(loaded).without(m -> false), reach));
    }

    /**
     * Merges two nodes, however far apart and wherever their members then run. A load or bearing keeps its place, a node
     * on a clamped edge stays on it, and two others meet half way.
     *
     * @param loaded any truss
     * @param node the index of one
     * @param other the index of the other
     * @return the truss with its old forces, which need balancing again; empty if neither node may leave its place, or if
     *     a member would have no length
     */
    public Optional<LoadedTruss> merge(LoadedTruss loaded, int node, int other) {
        return new NodeMerger((member, axis) -> axis.length() > Region.TOLERANCE)
                .merge(movable(loaded), node, other)
                .map(merged -> rebuilt(loaded, merged));
    }

    /**
     * Makes an exact truss of a solver's forces. Noise is dropped, members in line are joined, and the rest is brought
     * back into balance. That may show more forces to be noise, so it is repeated. No force changes its sign.
     *
     * @param rough a truss that nearly balances
     * @param noise the share of a load case's total load up to which a force is noise
     * @return the balanced truss; empty if it cannot balance without what was taken for noise
     */
    public Optional<LoadedTruss> balanced(LoadedTruss rough, double noise) {
        LoadedTruss current = rough;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            LoadedTruss clean = joinCollinear(withoutNoise(current, noise));
            Statics.Result exact = new Statics(clean.truss(), placement).rebalance(clean);
            double[][] forces =
                    new double[clean.loadCases()][clean.truss().members().size()];
            boolean settled = true;
            for (int loadCase = 0; loadCase < forces.length; loadCase++) {
                double load = placement.totalLoad(loadCase);
                for (int m = 0; m < forces[loadCase].length; m++) {
                    double before = clean.force(loadCase, m);
                    double after = exact.forces().force(loadCase, m);
                    if (Math.abs(after - before) > SLIGHT * load) {
                        return Optional.empty();
                    }
                    boolean vanishes = before != 0 && Math.signum(before) * after <= noise * load;
                    forces[loadCase][m] = vanishes ? 0 : after;
                    settled &= !vanishes;
                }
            }
            if (settled) {
                return exact.balanced() ? Optional.of(exact.forces()) : Optional.empty();
            }
            current = new LoadedTruss(clean.truss(), forces);
        }
        return Optional.empty();
    }

    /**
     * Names the nodes 1, 2, 3 from left to right and then upwards, and the members after their ends. Nothing is dropped.
     *
     * @param loaded any truss
     * @return the same truss, with nodes and members in that order
     */
    public LoadedTruss renumbered(LoadedTruss loaded) {
        MovableTruss sorted =
                movable(loaded).sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        return new LoadedTruss(sorted.truss(), forces(loaded, sorted));
    }

    private MovableTruss movable(LoadedTruss loaded) {
        return MovableTruss.of(loaded.truss(), placement, m -> false);
    }

    private boolean isHeld(Segment axis) {
        Point along = axis.direction();
        for (Point end : List.of(axis.from(), axis.to())) {
            if (placement.restraintAt(end).free().stream().anyMatch(way -> Math.abs(along.dot(way)) >= ALONG_AXIS)) {
                return false;
            }
        }
        return true;
    }

    /** An edited truss under its old names, without the bearings that it leaves unused. */
    private LoadedTruss rebuilt(LoadedTruss source, MovableTruss edited) {
        boolean[] used = new boolean[edited.nodes().size()];
        edited.members().forEach(member -> member.ends().forEach(end -> used[end] = true));
        List<Truss.Node> nodes = new ArrayList<>();
        int[] index = new int[used.length];
        for (int node = 0; node < used.length; node++) {
            index[node] = nodes.size();
            if (used[node] || isLoaded(edited.at(node))) {
                String id = source.truss()
                        .nodes()
                        .get(edited.nodes().get(node).source())
                        .id();
                nodes.add(new Truss.Node(id, edited.at(node)));
            }
        }
        Set<String> taken = new HashSet<>();
        edited.members()
                .forEach(member -> oldName(source.truss(), edited, member).ifPresent(taken::add));
        List<Truss.Member> members = new ArrayList<>();
        for (Member member : edited.members()) {
            int from = index[member.from()];
            int to = index[member.to()];
            String id = oldName(source.truss(), edited, member)
                    .orElseGet(() ->
                            unique(nodes.get(from).id() + "-" + nodes.get(to).id(), taken));
            members.add(new Truss.Member(id, from, to));
        }
        return new LoadedTruss(new Truss(nodes, members), forces(source, edited));
    }

    /** A name that is not taken, which then is. */
    static String unique(String wanted, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "'";
        }
        return name;
    }

    private static Optional<String> oldName(Truss source, MovableTruss edited, Member member) {
        int from = edited.nodes().get(member.from()).source();
        int to = edited.nodes().get(member.to()).source();
        return member.sources().stream()
                .map(source.members()::get)
                .filter(old -> old.from() == from && old.to() == to)
                .map(Truss.Member::id)
                .findFirst();
    }

    private boolean isLoaded(Point at) {
        return IntStream.range(0, placement.loadCases()).anyMatch(loadCase -> placement.loads(loadCase).stream()
                .anyMatch(load -> load.at().distance(at) <= Placement.REACH));
    }

    private static double[][] forces(LoadedTruss source, MovableTruss edited) {
        double[][] forces = new double[source.loadCases()][];
        Arrays.setAll(forces, loadCase -> edited.members().stream()
                .mapToDouble(member -> member.sources().stream()
                        .mapToDouble(m -> source.force(loadCase, m))
                        .sum())
                .toArray());
        return forces;
    }
}

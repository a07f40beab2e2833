package stt.common.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stt.common.design.DesignOptions.Objective;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.lp.LpSolver;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.refine.MemberAdding;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LayoutProgram;
import stt.common.truss.LayoutProgram.Price;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Chooses members between given nodes by linear programming. The program knows nothing of the code. Instead, members
 * like those that the check has failed cost more each time, so that the next layout avoids them.
 */
final class Rerouting {
    /** A member that a truss lacks costs this much more than one that it has. */
    private static final double NEW_MEMBER = 1.3;

    /** An inclined member costs as if it were longer by this share of the task's length, which keeps them few. */
    private static final double JOINT = 0.1;

    /** Two members are alike if their ends lie within this share of their length of each other. */
    private static final double ALIKE = 0.15;

    /** The sine of 28°. Struts that keep this from both directions of the grid meet orthogonal ties well. */
    private static final double WELL_INCLINED = 0.47;

    /** A member with this share of the load pays as much for being there as for half the task's length. */
    private static final double LIGHT = 0.15;

    /** A member that is offered for the sake of the reactions is at most this many of the task's lengths long. */
    private static final double LONGEST = 1.5;

    private static final int THINNING_PASSES = 2;

    /** A force below this share of the load is what the solver left behind. */
    private static final double NOISE = 1e-6;

    /** Members are added until none would save this share of its cost, since the search changes the layout anyway. */
    private static final double CLOSE_ENOUGH = 0.03;

    /** Or for this many rounds. */
    private static final int MOST_ROUNDS = 15;

    /** A member counts as carrying at least this share of a light force, which keeps its price finite. */
    private static final double LIGHTEST = 0.1;

    /** Where steel is made least, tension costs this much more than compression. */
    private static final double STEEL_PREMIUM = 4;

    private final DesignTask task;
    private final Style style;
    private boolean addsTies = true;
    private final List<Surcharge> surcharges = new ArrayList<>();

    /**
     * What kind of layout is sought.
     *
     * @param orthogonal whether ties must lie in the grid
     * @param wellInclined whether struts must lie in the grid or well away from it
     */
    record Style(boolean orthogonal, boolean wellInclined) {}

    private record Surcharge(Segment axis, double factor) {}

    Rerouting(DesignTask task, Style style) {
        this.task = task;
        this.style = style;
    }

    /** For changes to the proposal itself, whose struts may have any direction. */
    static Rerouting nearProposal(DesignTask task) {
        return new Rerouting(task, new Style(task.orthogonal(), false));
    }

    /** For a truss that is to lose some ties: only struts may be added. */
    static Rerouting byStruts(DesignTask task) {
        Rerouting rerouting = nearProposal(task);
        rerouting.addsTies = false;
        return rerouting;
    }

    /** Makes members like this one dearer by a factor. */
    void avoid(Segment axis, double factor) {
        surcharges.add(new Surcharge(axis, factor));
    }

    /** The cheapest layout on a truss's nodes and some spare ones; empty if none balances the loads. */
    Optional<LoadedTruss> layout(Truss start, List<Point> spare) {
        Truss truss = withNodes(start, spare);
        Placement placement = task.placement().on(truss);
        if (task.places().freedoms(truss).isEmpty()) {
            return Optional.empty();
        }
        Map<Segment, Price> costs = new HashMap<>();
        MemberAdding adding = new MemberAdding(truss, task.region(), placement)
                .withSlack()
                .until(CLOSE_ENOUGH, MOST_ROUNDS)
                .ownCost(m -> ownCost(truss.axis(m)))
                .newCost(axis -> costs.computeIfAbsent(axis, any -> cost(axis, NEW_MEMBER, addsTies)))
                .only(axis -> isWellInclined(axis) && !passesNode(axis, truss));
        try {
            MemberAdding.Result result = adding.solve();
            task.countLayout(result.costs().size() * truss.nodes().size());
            return Optional.of(result.forces())
                    .filter(found -> result.balanced())
                    .map(found -> task.hasCredibleReactions(found)
                            ? found
                            : withCredibleReactions(found, placement).orElse(found))
                    .map(found -> thinned(found, placement));
        } catch (UncertifiedSolutionException unproved) {
            // One of many trials is lost. No result rests on it, since each candidate is checked afresh.
            return Optional.empty();
        }
    }

    /**
     * A program that knows only equilibrium jacks forces between redundant supports. This solves it again with limits on
     * the reactions. The way to a support that was idle needs members that were not worth adding, so all short ones are offered.
     */
    private Optional<LoadedTruss> withCredibleReactions(LoadedTruss jacked, Placement placement) {
        Truss own = jacked.truss();
        List<Truss.Member> members = new ArrayList<>(own.members());
        List<Price> costs = new ArrayList<>();
        Set<List<Integer>> joined = new HashSet<>();
        for (int m = 0; m < own.memberCount(); m++) {
            costs.add(ownCost(own.axis(m)));
            joined.add(List.of(Math.min(own.from(m), own.to(m)), Math.max(own.from(m), own.to(m))));
        }
        for (int to = 1; to < own.nodeCount(); to++) {
            for (int from = 0; from < to; from++) {
                Segment axis = new Segment(own.point(from), own.point(to));
                if (axis.length() <= LONGEST * task.length()
                        && !joined.contains(List.of(from, to))
                        && isWellInclined(axis)
                        && !passesNode(axis, own)
                        && task.limits().admitsStrut(axis)) {
                    members.add(new Truss.Member(
                            own.nodes().get(from).id() + "-"
                                    + own.nodes().get(to).id(),
                            from,
                            to));
                    costs.add(cost(axis, NEW_MEMBER, addsTies && task.limits().hasCover(axis)));
                }
            }
        }
        Truss dense = new Truss(own.nodes(), members);
        task.countLayout(dense.nodeCount());
        return solved(dense, placement, costs);
    }

    private Optional<LoadedTruss> solved(Truss truss, Placement placement, List<Price> costs) {
        return new LayoutProgram(truss, placement, costs, Double.POSITIVE_INFINITY, task.reactionLimits(truss))
                .solve(LpSolver.INTERIOR_POINT)
                .map(LayoutProgram.Result::forces);
    }

    /**
     * Solves again on the members in use, with lightly loaded ones dearer for each kN, as if each member had a cost of its
     * own. That leaves fewer members for a slightly longer load path.
     */
    private LoadedTruss thinned(LoadedTruss layout, Placement placement) {
        LoadedTruss current = layout;
        for (int pass = 0; pass < THINNING_PASSES; pass++) {
            LoadedTruss used = new TrussSimplifier(placement).withoutNoise(current, NOISE);
            List<Price> costs = new ArrayList<>();
            for (int m = 0; m < used.truss().members().size(); m++) {
                Segment axis = used.truss().axis(m);
                Price own = ownCost(axis);
                double light = LIGHT * task.largestLoad() / (used.magnitude(m) + LIGHTEST * LIGHT * task.largestLoad());
                costs.add(new Price(own.size() + light * task.length() / 2, own.tension()));
            }
            current = solved(used.truss(), placement, costs).orElse(current);
        }
        return current;
    }

    /** Adds the spare nodes and any bearing that the truss leaves unused, and drops members outside the concrete. */
    private Truss withNodes(Truss truss, List<Point> spare) {
        List<Truss.Node> nodes = new ArrayList<>(truss.nodes());
        List<Point> added = new ArrayList<>(spare);
        for (Pad bearing : task.placement().bearingPads()) {
            Segment range = task.places().rangeOf(bearing);
            if (NodePlaces.nodeOn(range, truss).isEmpty()
                    && spare.stream().allMatch(at -> range.distance(at) > Placement.REACH)) {
                added.add(range.from());
            }
        }
        for (Point at : added) {
            if (nodes.stream().allMatch(node -> node.at().distance(at) > 2 * Placement.REACH)) {
                nodes.add(new Truss.Node(task.newNodeName(nodes), at));
            }
        }
        List<Truss.Member> members = new ArrayList<>();
        for (int m = 0; m < truss.members().size(); m++) {
            if (task.limits().admitsStrut(truss.axis(m))) {
                members.add(truss.members().get(m));
            }
        }
        return new Truss(nodes, members);
    }

    private Price ownCost(Segment axis) {
        return cost(axis, 1, task.limits().hasCover(axis));
    }

    private Price cost(Segment axis, double premium, boolean covered) {
        boolean inGrid = task.liesInGrid(axis);
        double length = premium * (axis.length() + (inGrid ? 0 : JOINT * task.length()));
        double factor = 1;
        for (Surcharge surcharge : surcharges) {
            factor *= areAlike(axis, surcharge.axis()) ? surcharge.factor() : 1;
        }
        factor *= task.objective() == Objective.NEAREST ? 1 + distanceFromProposal(axis) / task.length() : 1;
        boolean onBars = task.bars().lineOf(axis).isPresent();
        boolean mayBeTie = covered && (onBars || (task.addsSteel() && (inGrid || !style.orthogonal())));
        return new Price(
                factor * length, !mayBeTie ? Double.POSITIVE_INFINITY : onBars ? 0 : factor * tension() * length);
    }

    /** What a kN of tension costs on top of a kN of either sign. Steel alone would leave the struts no room. */
    private double tension() {
        return switch (task.objective()) {
            case NEAREST -> 1;
            case STEEL -> STEEL_PREMIUM;
            case LOAD_PATH -> 0;
        };
    }

    /** From the middle of a member to the nearest member of the proposal. */
    private double distanceFromProposal(Segment axis) {
        Truss proposal = task.proposal().truss();
        double least = task.length();
        for (int m = 0; m < proposal.members().size(); m++) {
            least = Math.min(least, proposal.axis(m).distance(axis.at(0.5)));
        }
        return least;
    }

    private static boolean areAlike(Segment one, Segment other) {
        double reach = ALIKE * other.length();
        return one.direction().cross(other.direction()) * one.direction().cross(other.direction()) < ALIKE * ALIKE
                && other.distance(one.at(0.5)) < reach;
    }

    private boolean isWellInclined(Segment axis) {
        Point along = axis.direction();
        return !style.wellInclined()
                || task.liesInGrid(axis)
                || Math.min(Math.abs(along.dot(task.grid())), Math.abs(along.cross(task.grid()))) > WELL_INCLINED;
    }

    /** Such a member would overlap two shorter ones. */
    private static boolean passesNode(Segment axis, Truss truss) {
        for (Truss.Node node : truss.nodes()) {
            Point at = node.at();
            if (axis.distance(at) < 1 && !at.equals(axis.from()) && !at.equals(axis.to())) {
                return true;
            }
        }
        return false;
    }
}

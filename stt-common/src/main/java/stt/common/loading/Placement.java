package stt.common.loading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.Restraint;
import stt.common.problem.SpreadLoad;
import stt.common.problem.Support;

/**
 * A problem's loads and supports as a truss takes them. Generators read them here and never from the problem, so that
 * every kind of action reaches every generator in the same way. Immutable and safe to share between threads.
 *
 * <p>A load becomes equal point loads at the centres of equal pieces of its width. Each of them, and each bearing, moves
 * to the nearest point that keeps the axis distance from every free face. The moment that this neglects is reported.
 * A line load does the same, in parts whose sizes keep its resultant and moment. Section forces become chord and web forces, tendons their anchor and deviation loads, and self-weight a few lumps.
 * Without supports, every case's point loads balance to rounding.
 *
 * <p>A drawn or designed truss may have its nodes elsewhere: see {@link #on}.
 */
public final class Placement {
    /** A node this near to a load or support, in mm, takes it. */
    public static final double REACH = 0.5;

    /** A placement holds no reference to its problem, so an entry goes when the problem does. */
    private static final Map<Problem, Placement> PLACED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Region region;
    private final SelfWeight weight;
    private final List<PlacedCase> cases;
    private final List<Support.Bearing> bearings;
    private final List<PadLoad> bearingPads;
    private final List<Support.Clamp> clamps;

    /** The generators' placement, if this is another. */
    private final @Nullable Placement origin;

    private Placement(Problem problem) {
        region = problem.region();
        origin = null;
        weight = new SelfWeight(problem);
        cases = IntStream.range(0, problem.loadCases().size())
                .mapToObj(loadCase -> PlacedCase.of(problem, loadCase, weight.lumps()))
                .toList();
        List<Support.Bearing> given = supports(problem, Support.Bearing.class);
        bearingPads = given.stream()
                .map(bearing -> new Load(bearing.at(), bearing.width(), Point.ZERO))
                .map(load -> PadLoad.parts(region, load).get(0))
                .toList();
        bearings = atNodes(given, bearingPads);
        clamps = supports(problem, Support.Clamp.class);
    }

    private Placement(Placement origin, List<PlacedCase> cases, List<PadLoad> bearingPads) {
        this.region = origin.region;
        this.origin = origin;
        this.weight = origin.weight;
        this.cases = cases;
        this.bearingPads = bearingPads;
        this.bearings = atNodes(origin.bearings, bearingPads);
        this.clamps = origin.clamps;
    }

    /**
     * Places the loads and supports of a problem as generators take them. The work is done once for each problem.
     *
     * @throws stt.common.InvalidInputException if the axis distance leaves no room for a node, or if there are no supports
     *     and a load case does not balance
     */
    public static Placement of(Problem problem) {
        Placement placement = PLACED.get(problem);
        if (placement == null) {
            placement = new Placement(problem);
            PLACED.put(problem, placement);
        }
        return placement;
    }

    /**
     * The same loads and supports at a drawn or designed truss's own nodes.
     *
     * <p>A node under a pad on a face may lie deeper: between the face's normal and the line of action of a load that
     * pushes, and on the normal for a bearing. The nearest such node takes the force, if concrete lies all the way to it.
     * A load or bearing that finds no node stays where it was. The cost is that of visiting each node once for each pad.
     *
     * <p>If the truss lacks a node for a part of a line load or of a wide pad, or for a lump of self-weight,
     * that whole load is shared among
     * the truss's own nodes by the lever rule, with the same resultant and moment. The shares then follow the nodes.
     */
    public Placement on(Framework truss) {
        if (origin != null) {
            return origin.on(truss);
        }
        List<PadLoad> movedBearings = new ArrayList<>(bearingPads.size());
        for (PadLoad bearing : bearingPads) {
            movedBearings.add(bearing.on(truss, Point.ZERO, region));
        }
        LoadableNodes nodes = new LoadableNodes(truss, region, atNodes(bearings, movedBearings), clamps);
        NodalShares sharedWeight = weight.on(nodes);
        List<PlacedCase> moved = new ArrayList<>(cases.size());
        for (PlacedCase placed : cases) {
            moved.add(placed.on(nodes, sharedWeight));
        }
        return moved.equals(cases) && movedBearings.equals(bearingPads)
                ? this
                : new Placement(this, moved, movedBearings);
    }

    /** The number of load cases. They are indexed in the problem's order. */
    public int loadCases() {
        return cases.size();
    }

    /** The point loads of a case, with those of its section forces, of tendons and of self-weight. They may share places. */
    public List<PointLoad> loads(int loadCase) {
        return cases.get(loadCase).loads();
    }

    /** The sum of the sizes of a case's loads, in kN: the scale against which a force is small. */
    public double totalLoad(int loadCase) {
        return cases.get(loadCase).totalLoad();
    }

    /** The bearings, each at the place of its node. */
    public List<Support.Bearing> bearings() {
        return bearings;
    }

    /** The plates of the bearings, in the same order. */
    public List<Pad> bearingPads() {
        return bearingPads.stream().map(PadLoad::pad).toList();
    }

    /** The clamped edges. */
    public List<Support.Clamp> clamps() {
        return clamps;
    }

    /** The plates of all loads, anchors and bearings, each once. Cuts, bends of tendons and self-weight have none. */
    public List<Pad> pads() {
        return withBearings(cases);
    }

    /** The plates that act in one case. */
    public List<Pad> pads(int loadCase) {
        return withBearings(cases.subList(loadCase, loadCase + 1));
    }

    /** The sum of the loads on one of a case's plates, in kN. A bearing's reaction is not among them. */
    public Point force(int loadCase, Pad pad) {
        return cases.get(loadCase).force(pad);
    }

    /** The distinct places of the loads of every case, and of the bearings: the nodes that no generator may move. */
    public List<Point> fixedPoints() {
        List<Point> points = new ArrayList<>();
        Stream.concat(
                        cases.stream()
                                .flatMap(placed -> placed.loads().stream())
                                .map(PointLoad::at),
                        bearings.stream().map(Support.Bearing::at))
                .filter(point -> points.stream().allMatch(other -> other.distance(point) > REACH))
                .forEachOrdered(points::add);
        return List.copyOf(points);
    }

    /**
     * For each of the {@link #fixedPoints}, the line along which its node may go deeper: from where a generator puts it to
     * one pad's width deeper, or to the end of the concrete. It leans as the load does, and in several cases as the steepest
     * load does. It has no length where the node must stay: inside the concrete, on a cut, and under a load that does not
     * push. Keep the result if it is needed often.
     */
    public List<Segment> nodeRanges() {
        return fixedPoints().stream().map(node -> nodeRange(node, false)).toList();
    }

    /**
     * The same moved aside onto each load's line of action, which starts at the face. A design keeps its nodes on these, so
     * that it neglects no moment. One stops short of that line where a tie could not end on it.
     */
    public List<Segment> trueLines() {
        return fixedPoints().stream().map(node -> nodeRange(node, true)).toList();
    }

    /** The loads of a case that act deeper than a generator puts them, summed where they go the same way. */
    public List<Slide> slides(int loadCase) {
        Map<Segment, Point> sums = new LinkedHashMap<>();
        for (PadLoad load : cases.get(loadCase).onPads()) {
            sums.merge(new Segment(load.zone().start(), load.pad().node()), load.force(), Point::plus);
        }
        return sums.entrySet().stream()
                .filter(sum -> sum.getKey().length() > 0)
                .map(sum -> new Slide(sum.getKey(), sum.getValue()))
                .toList();
    }

    /**
     * Whether a point is the node of a part of a line load that is taken as generators take it. If a truss has no node
     * there, then its own nodes could not take that load either.
     */
    public boolean isPartOfLineLoad(Point point) {
        return cases.stream()
                .flatMap(placed -> placed.distributed().stream())
                .filter(shares -> !shares.isShared())
                .flatMap(shares -> shares.onPads().stream())
                .anyMatch(part -> part.pad().node().equals(point));
    }

    /** The directions in which a node at a point may take a reaction, in the axes of {@link #restraintAt}. */
    public Fix fixAt(Point point) {
        return restraintAt(point).fix();
    }

    /** The same with its axes, which an inclined roller turns. Write a node's balance in these. */
    public Restraint restraintAt(Point point) {
        Restraint held = Restraint.NONE;
        for (Support.Bearing bearing : bearings) {
            held = bearing.at().distance(point) <= REACH ? held.and(bearing.restraint()) : held;
        }
        for (Support.Clamp clamp : clamps) {
            held = clamp.edge().distance(point) <= REACH ? held.and(clamp.restraint()) : held;
        }
        return held;
    }

    /** The moment lost by moving a case's loads to their nodes, in kN·m, anticlockwise positive. */
    public double neglectedMoment(int loadCase) {
        return neglected(loadCase).stream().mapToDouble(Resultant::moment).sum();
    }

    /** The same load by load: each moment is given about the node to which the load was moved. */
    public List<Resultant> neglected(int loadCase) {
        List<Resultant> all = new ArrayList<>();
        cases.get(loadCase).all().forEach(shares -> all.addAll(shares.neglected()));
        return all;
    }

    /** The bending that the point loads hide: for each of a case's loads on pads, and then for each of its line loads. */
    public List<Optional<SpreadLoad.HiddenBending>> hiddenBending(int loadCase) {
        List<NodalShares> all = cases.get(loadCase).all();
        return all.subList(0, all.size() - 1).stream().map(NodalShares::hidden).toList();
    }

    /** What was added to a case's loads so that they balance exactly at their nodes; nothing if there are supports. */
    Resultant correction(int loadCase) {
        return cases.get(loadCase).correction();
    }

    /** A line for each load that was shared among a truss's own nodes, and for each neglected moment and each correction that shows in two decimals. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int loadCase = 0; loadCase < cases.size(); loadCase++) {
            String name = "load case " + cases.get(loadCase).name() + ": ";
            for (NodalShares shares : cases.get(loadCase).all()) {
                if (shares.isShared()) {
                    notes.add((cases.size() > 1 ? name : "") + shares.note());
                }
            }
            String neglected = shown(neglectedMoment(loadCase));
            if (!neglected.equals("0")) {
                notes.add(name + "moving the loads to "
                        + (slides(loadCase).isEmpty() ? "the axis distance" : "their nodes") + " neglects a moment of "
                        + neglected + " kN·m");
            }
            String force = shown(correction(loadCase).force().length());
            String moment = shown(correction(loadCase).moment());
            if (!force.equals("0") || !moment.equals("0")) {
                notes.add(name + "to balance the truss without supports, " + force + " kN and " + moment
                        + " kN·m were added to the " + (cases.get(loadCase).hasCuts() ? "section forces" : "loads"));
            }
        }
        Stream.concat(cases.stream().flatMap(placed -> placed.onPads().stream()), bearingPads.stream())
                .filter(load -> !load.zone().isWithinLimit(load.pad().node()))
                .map(load -> "the node at " + load.pad().node() + " lies more than its pad's width deeper than the axis"
                        + " distance; no member carries the force from the pad to it")
                .distinct()
                .forEachOrdered(notes::add);
        return notes;
    }

    private Segment nodeRange(Point node, boolean onTrueLine) {
        List<PadLoad> acting = new ArrayList<>();
        for (PlacedCase placed : cases) {
            List<PadLoad> onPads = near(node, placed.onPads());
            if (placed.loads().stream()
                            .filter(load -> load.at().distance(node) <= REACH)
                            .count()
                    > onPads.size()) {
                return new Segment(node, node);
            }
            acting.addAll(onPads);
        }
        acting.addAll(near(node, bearingPads));
        return NodeZone.range(
                acting.stream().map(PadLoad::zone).toList(),
                acting.stream().map(PadLoad::force).toList(),
                region,
                onTrueLine);
    }

    private static List<PadLoad> near(Point node, List<PadLoad> loads) {
        return loads.stream()
                .filter(load -> load.pad().node().distance(node) <= REACH)
                .toList();
    }

    private List<Pad> withBearings(List<PlacedCase> some) {
        Set<Pad> pads = new LinkedHashSet<>();
        some.forEach(placed -> placed.pads().forEach(pads::add));
        bearingPads.forEach(bearing -> pads.add(bearing.pad()));
        return List.copyOf(pads);
    }

    private static List<Support.Bearing> atNodes(List<Support.Bearing> bearings, List<PadLoad> pads) {
        List<Support.Bearing> moved = new ArrayList<>();
        for (int i = 0; i < pads.size(); i++) {
            Support.Bearing bearing = bearings.get(i);
            moved.add(bearing.withAt(pads.get(i).pad().node()));
        }
        return List.copyOf(moved);
    }

    private static <T extends Support> List<T> supports(Problem problem, Class<T> kind) {
        return problem.supports().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static String shown(double value) {
        return Numbers.decimals(Math.abs(value), 2);
    }
}

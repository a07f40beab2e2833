package stt.common.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stt.common.codes.CheckLine;
import stt.common.codes.CodeCheck;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.detailing.Detailer;
import stt.common.internal.nodes.FaceDistances;
import stt.common.internal.nodes.TrussEquations;
import stt.common.internal.nodes.TrussVariables;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.refine.MemberLimits;
import stt.common.truss.Detailing;
import stt.common.truss.LayoutProgram;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** What stays the same during one design: the problem, the proposal, the options, and what follows from them. */
final class DesignTask {
    /** The sine of half a degree. A tie as near as this to the grid was meant to lie in it. */
    private static final double ON_GRID = 0.0087;

    /** A load case without loads is measured against this share of the largest. */
    private static final double LEAST_LOAD = 1e-3;

    /** The search keeps reactions within this share of their limit, which leaves room for the error of the elastic ones. */
    static final double OF_REDISTRIBUTION = 0.95;

    /** A node's scale is its shortest member, but at least this share of the task's length. */
    private static final double LEAST_NODE_SCALE = 0.15;

    /** A force's scale is its size and this share of its case's load, so that a small force can vanish in one step. */
    private static final double LEAST_FORCE_SCALE = 0.15;

    /** Checking a truss costs as much as this many members, whatever its size. */
    private static final int CHECK_OVERHEAD = 5;

    /** One node in one round of a layout program takes about as long as checking this many members. */
    private static final long LAYOUT_WORK = 10;

    /** A bar that must dodge another lies about a diameter from its place, which is this much of the room that it has. */
    private static final double ROOM_TO_SPARE = 1.25;

    private final Proposal proposal;
    private final CodeCheck.Purpose purpose;
    private final BarLines bars;
    private final DesignOptions options;
    private final Placement placement;
    private final Placement whole;
    private final NodePlaces places;
    private final CodeCheck check;
    private final ElasticReactions reactions;
    private final List<FaceDistances.Face> faces;
    private final Map<String, Point> proposedPlaces = new HashMap<>();
    private final double[] loads;
    private final double length;
    private final Point grid;
    private final MemberLimits limits;

    private double room = 1;
    private long work;

    DesignTask(Model proposal, DesignOptions options) {
        this(Proposal.of(proposal), options, Placement.of(proposal.problem()), CodeCheck.Purpose.DESIGN, BarLines.NONE);
    }

    /** The task of making a truss pass with no steel but the existing bars, on which its ties lie. */
    static DesignTask assessing(Problem problem, LoadedTruss start, BarLines bars) {
        return new DesignTask(
                new Proposal(problem, start, Detailing.NONE),
                DesignOptions.DEFAULT,
                Placement.of(problem),
                CodeCheck.Purpose.ASSESS,
                bars);
    }

    /** The nodes of loads and bearings keep to the true lines of a placement that may have more load cases. */
    private DesignTask(
            Proposal proposal, DesignOptions options, Placement whole, CodeCheck.Purpose purpose, BarLines bars) {
        this.purpose = purpose;
        this.bars = bars;
        this.proposal = proposal;
        this.options = options;
        Problem problem = proposal.problem();
        placement = Placement.of(problem);
        limits = new MemberLimits(problem.region());
        check = CodeCheck.of(problem, purpose);
        reactions = ElasticReactions.of(problem);
        this.whole = whole;
        places = new NodePlaces(placement, whole, problem.region().gridDirection());
        faces = FaceDistances.faces(problem.region());
        length = lengthOf(problem.region());
        grid = problem.region().gridDirection();
        proposal.truss().nodes().forEach(node -> proposedPlaces.put(node.id(), node.at()));
        double[] totals = IntStream.range(0, placement.loadCases())
                .mapToDouble(placement::totalLoad)
                .toArray();
        double largest = Math.max(Double.MIN_NORMAL, Arrays.stream(totals).max().orElse(0));
        loads = Arrays.stream(totals)
                .map(total -> Math.max(total, LEAST_LOAD * largest))
                .toArray();
    }

    /** The task of designing a truss in balance, with the same options, for the same problem under other loads. */
    DesignTask under(Problem problem, LoadedTruss forces) {
        return new DesignTask(new Proposal(problem, forces, Detailing.NONE), options, whole, purpose, bars);
    }

    /** The same task in some of its load cases, by their indices. */
    DesignTask inCases(List<Integer> indices) {
        double[][] forces = MemberChanges.table(proposal.forces());
        return under(
                problem().toBuilder()
                        .loadCases(
                                indices.stream().map(problem().loadCases()::get).toList())
                        .build(),
                new LoadedTruss(
                        proposal.truss(), indices.stream().map(i -> forces[i]).toArray(double[][]::new)));
    }

    /** The same task, however its proposal's nodes and members were listed. */
    DesignTask inStandardOrder() {
        return new DesignTask(proposal.inStandardOrder(), options, whole, purpose, bars);
    }

    /** The same task with room to spare round the bars and at their ends, since real bars need more than the check's estimate. */
    DesignTask withRoomToSpare() {
        DesignTask roomy = with(options);
        roomy.room = ROOM_TO_SPARE;
        return roomy;
    }

    /** The same task with other options. */
    DesignTask with(DesignOptions others) {
        return new DesignTask(proposal, others, whole, purpose, bars);
    }

    /** The same task with its ties led along the problem's existing bars. */
    DesignTask alongExistingBars() {
        return new DesignTask(proposal, options, whole, purpose, BarLines.of(problem()));
    }

    /** The lines that ties keep to once they lie on them. There are none unless the task leads its ties along existing bars. */
    BarLines bars() {
        return bars;
    }

    /** Whether a tie may lie where there are no existing bars. */
    boolean addsSteel() {
        return purpose != CodeCheck.Purpose.ASSESS;
    }

    /** The tie work that existing bars do not take, in kN·m. */
    double newTieWork(LoadedTruss forces) {
        return problem().existing().isEmpty() ? forces.tieWork() : DesignCost.newTieWork(forces, check);
    }

    static double lengthOf(Region region) {
        return 4 * region.area() / region.polygon().getLength();
    }

    Proposal proposal() {
        return proposal;
    }

    Problem problem() {
        return proposal.problem();
    }

    Region region() {
        return problem().region();
    }

    Objective objective() {
        return options.objective();
    }

    Placement placement() {
        return placement;
    }

    NodePlaces places() {
        return places;
    }

    List<FaceDistances.Face> faces() {
        return faces;
    }

    /** Four times the area over the perimeter, in mm: the side of a square, and twice the depth of a long beam. */
    double length() {
        return length;
    }

    /** The sum of a case's loads, in kN; never zero. */
    double load(int loadCase) {
        return loads[loadCase];
    }

    double largestLoad() {
        return Arrays.stream(loads).max().orElseThrow();
    }

    Point grid() {
        return grid;
    }

    /** Whether every tie must lie in the grid. */
    boolean orthogonal() {
        return options.ties() == Ties.ORTHOGONAL;
    }

    boolean tiesLieInGrid(LoadedTruss forces) {
        return IntStream.range(0, forces.truss().members().size())
                .allMatch(m -> !forces.isTie(m) || liesInGrid(forces.truss().axis(m)));
    }

    /** Where the proposal has the node of this name. */
    Optional<Point> proposedPlace(Truss.Node node) {
        return Optional.ofNullable(proposedPlaces.get(node.id()));
    }

    /** Hands the requirements of the code and those on the reactions to a sink, and counts the work. */
    void check(LoadedTruss forces, Detailing detailing, CodeCheck.Sink sink) {
        work += (long) (forces.truss().members().size() + CHECK_OVERHEAD) * forces.loadCases();
        check.utilisations(forces, detailing, (key, kind, member, node, utilisation) -> {
            boolean ofBars =
                    kind == CheckLine.Kind.ANCHORAGE || kind == CheckLine.Kind.BAR_FIT || kind == CheckLine.Kind.MEMBER;
            sink.accept(key, kind, member, node, ofBars && member >= 0 ? room * utilisation : utilisation);
        });
        List<ElasticReactions.Departure> departures = reactions.departures(forces);
        for (int i = 0; i < departures.size(); i++) {
            // The check's keys never have all their high bits set. Like a tie's area, a reaction is mended by other
            // forces.
            sink.accept(
                    -1L - i,
                    CheckLine.Kind.TIE,
                    -1,
                    -1,
                    departures.get(i).share() / (OF_REDISTRIBUTION * reactions.limit()));
        }
    }

    static boolean isReaction(Utilisations.Requirement line) {
        return line.kind() == CheckLine.Kind.TIE && line.member() < 0;
    }

    boolean hasCredibleReactions(LoadedTruss forces) {
        return reactions.redistribution(forces) <= reactions.limit();
    }

    /** What a layout program must keep to, so that its reactions are credible. */
    List<LayoutProgram.Limit> reactionLimits(Truss truss) {
        return reactions.areRedundant() ? reactions.limits(truss, OF_REDISTRIBUTION * reactions.limit()) : List.of();
    }

    /** A truss that passes, with its bars chosen and placed. */
    Candidate detailed(Candidate passing) {
        return passing.detailed().isPresent()
                ? passing
                : passing.with(Detailer.best(
                        check, problem(), passing.forces(), BarEndChoice.kept(this, passing), passing.detailing()));
    }

    /** The members checked so far. The search limits this and never the time, so that it can be repeated. */
    long work() {
        return work;
    }

    /** Counts a layout program, by its nodes times its rounds, as the checks that take about as long. */
    void countLayout(int size) {
        work += LAYOUT_WORK * size * loads.length;
    }

    MemberLimits limits() {
        return limits;
    }

    /** A name that neither the proposal's nodes nor these have. */
    String newNodeName(List<Truss.Node> nodes) {
        for (int number = nodes.size(); ; number++) {
            String name = "n" + number;
            if (!proposedPlaces.containsKey(name)
                    && nodes.stream().noneMatch(node -> node.id().equals(name))) {
                return name;
            }
        }
    }

    boolean liesInGrid(Segment axis) {
        return Math.abs(axis.direction().cross(nearerGridDirection(axis))) < ON_GRID;
    }

    /** The direction that a member must have: that of the grid, if it is a tie that must be orthogonal or was so. */
    private Optional<Point> gridDirection(LoadedTruss forces, int member) {
        Truss truss = forces.truss();
        Truss.Member ends = truss.members().get(member);
        Point from = proposedPlaces.get(truss.nodes().get(ends.from()).id());
        Point to = proposedPlaces.get(truss.nodes().get(ends.to()).id());
        boolean kept =
                objective() == Objective.NEAREST && from != null && to != null && liesInGrid(new Segment(from, to));
        return forces.isTie(member) && (orthogonal() || kept)
                ? Optional.of(nearerGridDirection(truss.axis(member)))
                : Optional.empty();
    }

    /** The equations of a truss as it stands; empty if it is not one that a design may have. */
    Optional<TrussEquations> equations(LoadedTruss forces) {
        return equations(forces, member -> gridDirection(forces, member));
    }

    /** The same with every run of ties straight, and on the grid if it is near to it. */
    Optional<TrussEquations> straightEquations(LoadedTruss forces) {
        TieRuns runs = new TieRuns(forces);
        return equations(forces, member -> gridDirection(forces, member).or(() -> {
            if (!forces.isTie(member)) {
                return Optional.empty();
            }
            Point along = runs.direction(member);
            Point nearest = nearerGridDirection(new Segment(Point.ZERO, along));
            return Math.abs(along.dot(nearest)) > TieRuns.NEARLY_IN_LINE
                    ? Optional.of(nearest)
                    : Optional.of(along).filter(own -> runs.with(member).size() > 1);
        }));
    }

    private Optional<TrussEquations> equations(LoadedTruss forces, IntFunction<Optional<Point>> direction) {
        Truss truss = forces.truss();
        double[] scales = new double[truss.nodeCount()];
        Arrays.fill(scales, length);
        for (int m = 0; m < truss.memberCount(); m++) {
            double scale = Math.max(truss.axis(m).length(), LEAST_NODE_SCALE * length);
            scales[truss.from(m)] = Math.min(scales[truss.from(m)], scale);
            scales[truss.to(m)] = Math.min(scales[truss.to(m)], scale);
        }
        return places.freedoms(truss)
                .map(freedoms -> bars.holding(forces, freedoms))
                .map(freedoms ->
                        new TrussVariables(forces, freedoms, scales, loadCase -> LEAST_FORCE_SCALE * load(loadCase)))
                .map(variables -> new TrussEquations(variables, this::load, direction));
    }

    private Point nearerGridDirection(Segment axis) {
        Point along = axis.direction();
        return Math.abs(along.dot(grid)) >= Math.abs(along.cross(grid)) ? grid : grid.left();
    }
}

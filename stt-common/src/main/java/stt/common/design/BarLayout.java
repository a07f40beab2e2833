package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.codes.CheckLine;
import stt.common.codes.CodeCheck;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.lp.LinearProgram;
import stt.common.lp.LpSolution;
import stt.common.lp.LpSolver;
import stt.common.lp.UncertifiedSolutionException;
import stt.common.problem.Problem;
import stt.common.refine.MemberLimits;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LayoutProgram;
import stt.common.truss.LayoutProgram.Limit;
import stt.common.truss.LayoutProgram.Price;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Linear programs on a ground structure whose ties are limited to the existing bars (after Yu and Kaufmann). Any two nodes
 * may have a strut, which is limited only by the concrete that is there at its full design strength. The programs know
 * no other rule, so what they find is a start for the search and no result.
 */
final class BarLayout {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** No factor is sought above this. Loads so small were surely given in another unit. */
    private static final double GREATEST = 1e4;

    /** A member costs as if it were longer by this share of the spacing of the nodes, which keeps them few. */
    private static final double JOINT = 0.2;

    /** A member with this share of the load pays as much for being there as for the spacing of the nodes. */
    private static final double LIGHT = 0.15;

    /** How far a nodal zone usually reaches along its tie, in mm. */
    private static final double NODE = 250;

    /** A rough program may leave this share of the load unbalanced, and pays for it as for carrying it this often across the region. */
    private static final double LEFT_OVER = 0.04;

    private static final double IMBALANCE = 20;

    /** A member that is used more than this needs another layout, and not just other places for its nodes. */
    private static final double FAR_TOO_WEAK = 2;

    /** A member lies along another if its ends are within this share of the spacing of it. */
    private static final double ALONG = 0.05;

    private static final int THINNING_PASSES = 2;

    /** A force below this share of the load is what the solver left behind. */
    private static final double NOISE = 1e-5;

    /** Layouts leave this share of a limit unused, so that the search need not start by mending it. */
    private static final double SPARE = 0.01;

    private final Problem problem;
    private final double spacing;
    private final CodeCheck check;
    private final Truss ground;

    /** The greatest tension and compression of each member, in kN. */
    private final Map<Segment, double[]> strengths = new HashMap<>();

    private final Map<Segment, Double> surcharges = new HashMap<>();

    /**
     * Joins the nodes.
     *
     * @param flattest the sine of the least angle between a strut and a bar at its end
     */
    BarLayout(Problem problem, BarLines bars, CodeCheck check, List<Point> nodes, double spacing, double flattest) {
        this.problem = problem;
        this.spacing = spacing;
        this.check = check;
        MemberLimits limits = new MemberLimits(problem.region());
        List<List<BarLines.Line>> linesAt = nodes.stream()
                .map(node -> bars.lines().stream()
                        .filter(line -> line.axis().distance(node) <= BarLines.ON_LINE)
                        .toList())
                .toList();
        Truss.Builder builder = Truss.builder();
        nodes.forEach(builder::node);
        for (int to = 1; to < nodes.size(); to++) {
            Cancellation.check();
            for (int from = 0; from < to; from++) {
                Segment axis = new Segment(nodes.get(from), nodes.get(to));
                Optional<BarLines.Line> line = linesAt.get(from).stream()
                        .filter(linesAt.get(to)::contains)
                        .findFirst();
                if ((line.isPresent()
                                || (isSteep(axis, linesAt.get(from), flattest)
                                        && isSteep(axis, linesAt.get(to), flattest)))
                        && !passesNode(axis, nodes)
                        && limits.admitsStrut(axis)) {
                    builder.member(axis.from(), axis.to());
                    double tension = line.filter(any -> limits.hasCover(axis))
                            .map(on -> tension(on, axis))
                            .orElse(0.0);
                    strengths.put(axis, new double[] {tension, concrete(axis)});
                }
            }
        }
        ground = builder.build();
    }

    /**
     * The greatest factor on the variable loads that these members can balance; 0 if they cannot carry even the constant ones.
     *
     * @param roughly whether a little may be left unbalanced. A mechanism needs that unless its nodes happen to lie exactly right.
     */
    double greatestFactor(boolean roughly) {
        Placement placement = Placement.of(problem).on(ground);
        LinearProgram.Builder program = LinearProgram.builder();
        int factor = program.variable(0, GREATEST, -1);
        for (int loadCase = 0; loadCase < placement.loadCases(); loadCase++) {
            addBalance(program, factor, placement, loadCase, roughly);
        }
        try {
            LpSolution solution = LpSolver.INTERIOR_POINT.solve(program.build());
            return solution.status() == LpSolution.Status.OPTIMAL ? solution.value(factor) : 0;
        } catch (UncertifiedSolutionException unproved) {
            // One of several layouts is lost. No result rests on it, since each truss is checked afresh.
            return 0;
        }
    }

    /** A short truss of few members that balances the loads of the same problem at another factor, if there is one.
     * A rough one may need its nodes moved before it does. */
    Optional<LoadedTruss> layout(Problem scaled, boolean roughly) {
        double imbalance = roughly ? IMBALANCE * problem.region().size() : INFINITE;
        Placement placement = Placement.of(scaled).on(ground);
        TrussSimplifier simplifier = new TrussSimplifier(placement);
        double load = IntStream.range(0, placement.loadCases())
                .mapToDouble(placement::totalLoad)
                .max()
                .orElseThrow();
        Optional<LoadedTruss> found = solved(scaled, ground, placement, imbalance, m -> 0);
        for (int pass = 0; pass < THINNING_PASSES && found.isPresent(); pass++) {
            LoadedTruss used = simplifier.withoutNoise(found.get(), NOISE);
            Optional<LoadedTruss> thinner = solved(
                    scaled,
                    used.truss(),
                    placement,
                    imbalance,
                    m -> spacing * LIGHT * load / (used.magnitude(m) + 0.1 * LIGHT * load));
            found = thinner.isPresent() ? thinner : found;
        }
        return found.map(
                forces -> simplifier.balanced(forces, NOISE).orElseGet(() -> simplifier.withoutNoise(forces, NOISE)));
    }

    /**
     * Limits the members along those that the check finds far too weak, such as a strut that grazes a corner or a tie that
     * ends where its bars have no hold. Moving the nodes would not mend those.
     *
     * @return whether there were any
     */
    boolean learnFrom(Candidate judged) {
        boolean any = false;
        for (Utilisations.Requirement line : judged.requirements().failing()) {
            boolean isTie = line.kind() == CheckLine.Kind.TIE;
            if (line.member() >= 0
                    && line.utilisation() > FAR_TOO_WEAK
                    && (isTie || line.kind() == CheckLine.Kind.STRUT)) {
                List<Segment> pieces = piecesOf(judged.forces().truss().axis(line.member()));
                double force = isTie
                        ? judged.forces().tension(line.member())
                        : judged.forces().compression(line.member());
                if (!isTie || !countOnlyAnchored(pieces)) {
                    pieces.stream()
                            .map(this::strength)
                            .forEach(own ->
                                    own[isTie ? 0 : 1] = Math.min(own[isTie ? 0 : 1], force / line.utilisation()));
                }
                any |= !pieces.isEmpty();
            }
        }
        return any;
    }

    /** Makes the members dearer that run along one which the check has failed. */
    void avoid(Segment failed) {
        piecesOf(failed).forEach(axis -> surcharges.merge(axis, 2.0, (before, again) -> before * again));
    }

    /** Takes from ties what a nodal zone or a row of mesh was hoped to give them, and tells whether there was any such. */
    private boolean countOnlyAnchored(List<Segment> ties) {
        boolean any = false;
        for (Segment tie : ties) {
            double anchored = check.existingStrength(tie);
            any |= anchored < (1 - SPARE) * strength(tie)[0];
            strength(tie)[0] = Math.min(strength(tie)[0], anchored);
        }
        return any;
    }

    private List<Segment> piecesOf(Segment member) {
        return strengths.keySet().stream()
                .filter(axis -> Math.max(member.distance(axis.from()), member.distance(axis.to())) < ALONG * spacing)
                .toList();
    }

    private Optional<LoadedTruss> solved(
            Problem scaled, Truss truss, Placement placement, double imbalance, IntToDoubleFunction extra) {
        ElasticReactions reactions = ElasticReactions.of(scaled);
        List<Limit> limits = new ArrayList<>(
                reactions.areRedundant()
                        ? reactions.limits(truss, DesignTask.OF_REDISTRIBUTION * reactions.limit())
                        : List.of());
        List<Price> prices = new ArrayList<>();
        for (int m = 0; m < truss.memberCount(); m++) {
            Segment axis = truss.axis(m);
            double[] strength = strength(axis);
            double length =
                    (axis.length() + JOINT * spacing) * surcharges.getOrDefault(axis, 1.0) + extra.applyAsDouble(m);
            prices.add(Price.loadPath(length, strength[0] > 0));
            for (int loadCase = 0; loadCase < placement.loadCases(); loadCase++) {
                if (strength[0] > 0 || strength[1] < placement.totalLoad(loadCase)) {
                    limits.add(new Limit(
                            loadCase,
                            new TreeMap<>(Map.of(m, 1.0)),
                            -strength[1],
                            strength[0] > 0 ? (1 - SPARE) * strength[0] : INFINITE));
                }
            }
        }
        try {
            return new LayoutProgram(truss, placement, prices, imbalance, limits)
                    .solve(LpSolver.INTERIOR_POINT)
                    .map(LayoutProgram.Result::forces);
        } catch (UncertifiedSolutionException unproved) {
            return Optional.empty();
        }
    }

    /** In shares of the case's load, so that the program is well scaled. */
    private void addBalance(
            LinearProgram.Builder program, int factor, Placement placement, int loadCase, boolean roughly) {
        double unit = Math.max(placement.totalLoad(loadCase), Double.MIN_NORMAL);
        boolean scalesAll = VariableLoads.scalesAll(problem, problem.loadCases().get(loadCase));
        Point[][] loads = new Point[2][ground.nodeCount()];
        Arrays.stream(loads).forEach(part -> Arrays.fill(part, Point.ZERO));
        for (PointLoad load : placement.loads(loadCase)) {
            Point[] part = loads[load.constant() && !scalesAll ? 1 : 0];
            int node = ground.nodeNear(load.at(), Placement.REACH).orElseThrow();
            part[node] = part[node].plus(load.force().times(1 / unit));
        }
        int leftOver = program.row(-INFINITE, 0);
        program.add(leftOver, factor, -LEFT_OVER);
        List<Map<Point, Integer>> rows = new ArrayList<>();
        for (int node = 0; node < ground.nodeCount(); node++) {
            rows.add(new LinkedHashMap<>());
            for (Point way : placement.restraintAt(ground.point(node)).free()) {
                int row = program.row(-loads[1][node].dot(way), -loads[1][node].dot(way));
                program.add(row, factor, loads[0][node].dot(way));
                rows.get(node).put(way, row);
                for (int sign = -1; roughly && sign <= 1; sign += 2) {
                    int slack = program.variable(0, INFINITE, 0);
                    program.add(row, slack, sign).add(leftOver, slack, 1);
                }
            }
        }
        for (int m = 0; m < ground.memberCount(); m++) {
            double[] strength = strength(ground.axis(m));
            int force = program.variable(-strength[1] / unit, strength[0] / unit, 0);
            Point along = ground.axis(m).direction();
            rows.get(ground.from(m)).forEach((way, row) -> program.add(row, force, along.dot(way)));
            rows.get(ground.to(m)).forEach((way, row) -> program.add(row, force, -along.dot(way)));
        }
    }

    private double[] strength(Segment axis) {
        double[] known = strengths.getOrDefault(axis, strengths.get(new Segment(axis.to(), axis.from())));
        return known != null ? known : new double[] {0, concrete(axis)};
    }

    /** A node's own size anchors bars further than its centre, so the tie is also tried nearer to the middle of its bars. */
    private double tension(BarLines.Line line, Segment tie) {
        Point middle = line.axis().at(0.5);
        double room = middle.distance(tie.at(0.5));
        Point shift = room > BarLines.ON_LINE ? middle.minus(tie.at(0.5)).times(Math.min(1, NODE / room)) : Point.ZERO;
        Point trim = tie.direction().times(Math.min(NODE, tie.length() / 4));
        return line.mesh() * problem.fyd() / 1000
                + Stream.of(
                                tie,
                                new Segment(tie.from().plus(shift), tie.to().plus(shift)),
                                new Segment(tie.from().plus(trim), tie.to().minus(trim)))
                        .mapToDouble(check::existingStrength)
                        .max()
                        .orElseThrow();
    }

    /** What the widest band about the middle half of a strut carries at fcd, in kN. Near its ends a pad may widen it. */
    private double concrete(Segment axis) {
        Region region = problem.region();
        double width = Math.min(region.size(), 2 * region.clearance(new Segment(axis.at(0.25), axis.at(0.75))));
        return problem.fcd() * width * problem.thicknesses().least(axis) / 1000;
    }

    private static boolean isSteep(Segment strut, List<BarLines.Line> lines, double flattest) {
        return lines.stream().allMatch(line -> Math.abs(line.axis().direction().cross(strut.direction())) >= flattest);
    }

    /** Such a member would overlap two shorter ones. */
    private static boolean passesNode(Segment axis, List<Point> nodes) {
        for (Point node : nodes) {
            if (axis.distance(node) <= BarLines.ON_LINE && !node.equals(axis.from()) && !node.equals(axis.to())) {
                return true;
            }
        }
        return false;
    }
}

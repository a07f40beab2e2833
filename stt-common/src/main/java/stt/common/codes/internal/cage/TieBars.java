package stt.common.codes.internal.cage;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.BarGap;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.truss.Truss;

/**
 * Finds the bars of each tie in a cage, from their geometry alone, and checks that they are what the tie relied on.
 *
 * <p>Near each node and at the middle, the tie takes the bars that run along it and lie nearest to its axis, unless a tie
 * beside it has taken them. They must have its area, with their centroid on its axis. Past each node they must have the
 * length, the end, the radius, the gaps and the side cover that its anchorage was found with.
 */
public final class TieBars {
    /** How far the centroid of a tie's bars may lie from its axis, in mm. */
    private static final double ON_AXIS = 25;

    /** The band in which its bars are sought reaches this many layers beyond those that the check expected. */
    private static final double MORE_LAYERS = 2;

    /** How much, in mm, the mean length past a node may lack. It is the tolerance of cutting and fixing. */
    private static final double FIXING = 5;

    private final Problem problem;
    private final Truss truss;
    private final Provisions.Clauses clauses;
    private final List<BarAxis> bars;
    private final int[] memberOf;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** A leg of a bar where it crosses a section of a tie, with its distance to the left of the axis. */
    private record Crossing(int bar, int leg, boolean forward, double offset, double z) {}

    private record Claim(int bar, int leg, Segment axis) {}

    /** Checks the ties of a truss, the heaviest first. */
    public TieBars(Problem problem, Provisions provisions, Truss truss, List<ChosenBars> ties, List<BarAxis> bars) {
        this.problem = problem;
        this.truss = truss;
        this.bars = bars;
        clauses = provisions.clauses();
        memberOf = new int[bars.size()];
        Arrays.fill(memberOf, -1);
        ties.stream()
                .filter(tie -> tie.spread() == 0)
                .sorted(Comparator.comparingDouble(tie -> -tie.area()))
                .forEach(this::check);
    }

    /** One line for the bars of each tie, and one for each end that needs a length. */
    public List<Finding> findings() {
        return findings;
    }

    /** The index of a member that a bar serves, or -1. */
    public int memberOf(int bar) {
        return memberOf[bar];
    }

    private void check(ChosenBars tie) {
        Segment axis = truss.axis(tie.member());
        double band =
                ((tie.layers() - 1) / 2.0 + MORE_LAYERS) * tie.arrangement().pitch() + ON_AXIS;
        double near = Math.min(0.5, band / axis.length());
        List<List<Crossing>> sections = DoubleStream.of(near, 0.5, 1 - near)
                .mapToObj(at -> crossings(tie, axis, at, band))
                .toList();
        sections.stream().flatMap(List::stream).forEach(each -> {
            claims.add(new Claim(each.bar(), each.leg(), axis));
            memberOf[each.bar()] = memberOf[each.bar()] < 0 ? tie.member() : memberOf[each.bar()];
        });
        String name = (tie.compression() ? "strut " : "tie ")
                + truss.members().get(tie.member()).id();
        double area = sections.stream().mapToDouble(this::area).min().orElseThrow();
        double off = sections.stream()
                .filter(some -> !some.isEmpty())
                .mapToDouble(this::eccentricity)
                .max()
                .orElse(0);
        add(
                tie,
                "bars of " + name,
                off > ON_AXIS ? off : tie.needed(),
                off > ON_AXIS ? ON_AXIS : area * (1 + 1e-9),
                off > ON_AXIS ? "mm" : "mm²",
                clauses.tie(),
                "their centroid lies within " + brief(Math.ceil(off)) + " mm of its axis");
        Truss.Member member = truss.members().get(tie.member());
        checkEnd(
                tie,
                tie.from(),
                name + " at node " + truss.nodes().get(member.from()).id(),
                axis.from(),
                sections.get(0),
                false);
        checkEnd(
                tie,
                tie.to(),
                name + " at node " + truss.nodes().get(member.to()).id(),
                axis.to(),
                sections.get(2),
                true);
    }

    /** The nearest that make up its area, and any as near as the last of those. */
    private List<Crossing> crossings(ChosenBars tie, Segment axis, double fraction, double band) {
        Point at = axis.at(fraction);
        Point along = axis.direction();
        List<Crossing> found = new ArrayList<>();
        for (int index = 0; index < bars.size(); index++) {
            Cage.Bar bar = bars.get(index).bar();
            boolean suits = bar.role() == Cage.Role.MAIN
                    && !bar.existing()
                    && (bar.diameter() == tie.diameter() || !tie.thinner().isEmpty());
            for (int leg = 1; suits && leg < bar.path().size(); leg++) {
                Segment line = new Segment(
                        bar.path().get(leg - 1).at(), bar.path().get(leg).at());
                double first = line.from().minus(at).dot(along);
                double last = line.to().minus(at).dot(along);
                if ((first <= 0) != (last <= 0)
                        && Math.abs(line.direction().dot(along)) > BarGap.PARALLEL
                        && !isTaken(index, leg, axis, at)) {
                    Crossing crossing = new Crossing(
                            index,
                            leg,
                            last > first,
                            along.cross(line.at(first / (first - last)).minus(at)),
                            bar.path().get(leg).z());
                    if (Math.abs(crossing.offset()) <= band
                            && found.stream().noneMatch(other -> isLapOf(other, crossing))) {
                        found.add(crossing);
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(each -> Math.abs(each.offset())));
        int count = 0;
        while (count < found.size()
                && (area(found.subList(0, count)) < tie.area() * (1 - 1e-9)
                        || eccentricity(found.subList(0, count)) > ON_AXIS)) {
            count++;
        }
        return found.subList(0, count);
    }

    /** The two ends of a ring lie on each other, and are one bar. */
    private static boolean isLapOf(Crossing one, Crossing other) {
        return one.bar() == other.bar() && one.z() == other.z() && Math.abs(one.offset() - other.offset()) < 1;
    }

    private boolean isTaken(int bar, int leg, Segment axis, Point at) {
        return claims.stream()
                .anyMatch(claim -> claim.bar() == bar
                        && claim.leg() == leg
                        && Math.abs(claim.axis().fractionOf(at) - 0.5) < 0.5
                        && Math.abs(claim.axis().direction().dot(axis.direction())) > BarGap.PARALLEL);
    }

    private double area(List<Crossing> some) {
        return some.stream()
                .mapToDouble(each -> bars.get(each.bar()).bar().area())
                .sum();
    }

    private double eccentricity(List<Crossing> some) {
        return Math.abs(some.stream()
                        .mapToDouble(each ->
                                each.offset() * bars.get(each.bar()).bar().area())
                        .sum())
                / area(some);
    }

    private void checkEnd(
            ChosenBars tie, ChosenBars.End end, String place, Point node, List<Crossing> own, boolean atLast) {
        if (own.isEmpty() || (end.type() == BarEnd.CONTINUED && end.length() == 0)) {
            return;
        }
        double lacking = own.stream()
                .mapToDouble(each -> lacking(tie, end, node, each, each.forward() == atLast))
                .average()
                .orElseThrow();
        double needed = Math.max(end.length(), 2 * tie.diameter());
        add(
                tie,
                "ends of " + place,
                needed,
                Math.max(0, needed + FIXING - lacking),
                "mm",
                clauses.anchorage(),
                end.description() + "; the mean over its bars");
        if (end.length() > 0 && end.least() > 0) {
            checkSpacing(tie, place, node, own);
        }
    }

    /** How much a bar lacks of the length that it needs past a node; negative if it has more. One that runs on to another
     * kind of end than the check relied on needs the full length of that kind. */
    private double lacking(ChosenBars tie, ChosenBars.End end, Point node, Crossing crossing, boolean forward) {
        Cage.Bar bar = bars.get(crossing.bar()).bar();
        int step = forward ? 1 : -1;
        int corner = forward ? crossing.leg() : crossing.leg() - 1;
        Point onward = bar.path()
                .get(corner)
                .at()
                .minus(bar.path().get(corner - step).at())
                .unit();
        double length = bar.path().get(corner).at().minus(node).dot(onward);
        int last = corner;
        for (;
                last + step >= 0
                        && last + step < bar.path().size()
                        && bar.path().get(last + step).z() == crossing.z();
                last += step) {
            length += bar.path()
                    .get(last + step)
                    .at()
                    .distance(bar.path().get(last).at());
        }
        boolean isTip = last + step < 0 || last + step == bar.path().size();
        BarEnd type = isTip ? (forward ? bar.end() : bar.start()) : BarEnd.LOOPED;
        double mandrel =
                corner > 0 && corner < bar.path().size() - 1 ? bar.mandrels().get(corner - 1) : Double.MAX_VALUE;
        if ((mandrel + bar.diameter()) / 2 < end.bendRadius() - CageRules.TOLERANCE
                && bar.diameter() == tie.diameter()) {
            return Math.max(end.length(), 2 * FIXING);
        }
        boolean isBent = type == BarEnd.HOOKED || type == BarEnd.LOOPED;
        double toOutside =
                length + (isBent ? bar.diameter() / 2 : 0) - (type == BarEnd.HOOKED ? hookLength(bar, last, step) : 0);
        AnchorageLengths lengths = tie.arrangement().lengths();
        double inPlaceOfIt =
                switch (type) {
                    case STRAIGHT -> lengths.straight(AnchorageLengths.Bond.full(end.topBar()));
                    case HOOKED, LOOPED -> lengths.hooked(AnchorageLengths.Bond.full(end.topBar()));
                    case HEADED, PLATED, WELDED, CONTINUED -> end.length();
                };
        double had = type == BarEnd.CONTINUED
                ? Double.MAX_VALUE
                : end.type() == BarEnd.STRAIGHT
                        ? length
                        : toOutside - (type == end.type() ? 0 : inPlaceOfIt - end.length());
        return Math.max(end.least() - had, -Math.max(FIXING, tie.arrangement().pitch() * tie.layers()));
    }

    /** From the first corner of a hook to its tip. A half turn has a short leg between two right angles. */
    private static double hookLength(Cage.Bar bar, int tip, int step) {
        double tail =
                bar.path().get(tip).at().distance(bar.path().get(tip - step).at());
        int before = tip - 2 * step;
        if (before <= 0 || before >= bar.path().size() - 1) {
            return tail;
        }
        double across =
                bar.path().get(before).at().distance(bar.path().get(tip - step).at());
        return across <= bar.mandrels().get(before - 1) + bar.diameter() + CageRules.TOLERANCE ? tail + across : tail;
    }

    /** The gaps within a layer, and the side cover, on which the length was found. */
    private void checkSpacing(ChosenBars tie, String place, Point node, List<Crossing> own) {
        double gap = Double.POSITIVE_INFINITY;
        double z = 0;
        for (Crossing one : own) {
            z = Math.max(z, Math.abs(one.z()));
            for (Crossing other : own) {
                boolean sameLayer = !one.equals(other)
                        && Math.abs(one.offset() - other.offset()) < 1
                        && bars.get(one.bar())
                                .bar()
                                .mark()
                                .equals(bars.get(other.bar()).bar().mark());
                gap = sameLayer ? Math.min(gap, Math.abs(one.z() - other.z()) - tie.diameter()) : gap;
            }
        }
        double side = problem.thicknesses().at(node) / 2 - z - tie.diameter() / 2;
        if (side < tie.arrangement().sideCover() - CageRules.TOLERANCE) {
            add(
                    tie,
                    "side cover of " + place,
                    tie.arrangement().sideCover(),
                    Math.max(0, side),
                    "mm",
                    clauses.anchorage(),
                    "its anchorage relies on it");
        }
        if (gap < tie.arrangement().gap() - CageRules.TOLERANCE) {
            add(
                    tie,
                    "gaps of " + place,
                    tie.arrangement().gap(),
                    Math.max(0, gap),
                    "mm",
                    clauses.anchorage(),
                    "its anchorage relies on them");
        }
    }

    private void add(
            ChosenBars tie, String element, double demand, double capacity, String unit, String clause, String note) {
        findings.add(new Finding(
                Rule.CAGE,
                element,
                tie.member(),
                -1,
                demand,
                capacity,
                unit,
                clauses.title() + " " + clause,
                note,
                "give the tie more room, or let fewer ties meet it"));
    }
}

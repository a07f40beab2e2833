package stt.common.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.bars.BentAxis.Corner;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.StandardHook;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;

/**
 * Gives the end of a bar a shape that lies in the concrete, with cover. A hook is the first of these that fits: a bend
 * of 90° in the plane, one of 180° in the plane, or one of 180° across the thickness. What does not fit is warned of.
 */
final class EndShapes {
    /** How far, in mm, an anchorage may fall short, or a bar along a face lean towards it. */
    private static final double PLACING_TOLERANCE = 5;

    /** A bar that leaves by a pad is taken to the face if that lies within this many times the node's depth. */
    private static final double OBLIQUE_EXIT = 4;

    private static final int BISECTIONS = 24;

    private final Problem problem;
    private final Region region;
    private final Provisions provisions;
    private final Set<String> warnings = new LinkedHashSet<>();

    EndShapes(Problem problem) {
        this.problem = problem;
        this.region = problem.region();
        provisions = Provisions.of(problem);
    }

    /** Whether no bar may end straight. */
    boolean arePlain() {
        return provisions.materials().plainBars();
    }

    /** Between the covers of main bars, across the thickness at a place, in mm. */
    double width(Segment place) {
        return problem.thicknesses().least(place) - 2 * mainCover();
    }

    private double mainCover() {
        return problem.cover() + Bars.LINK;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /**
     * The end of bars whose last leg runs along a segment to a node.
     *
     * @param extension how far they must run past the node
     * @param place names the end in a warning
     */
    Shape of(Segment leg, BarEnd type, double extension, double diameter, String place) {
        Point node = leg.to();
        Point onward = leg.direction();
        if (type == BarEnd.CONTINUED) {
            return runningOn(exit(node, onward));
        }
        double asked = Math.max(0, extension);
        double reach = reach(node, onward, asked);
        if (reach < asked && leavesRegion(node.plus(onward.times(reach)), onward)) {
            return runningOn(node.plus(onward.times(Math.max(0, reach - Region.TOLERANCE))));
        }
        if (reach < asked - PLACING_TOLERANCE) {
            warn("the bars of " + place + " should run " + Numbers.decimals(asked, 0) + " mm past it, but the cover"
                    + " stops them after " + Numbers.decimals(reach, 0) + " mm");
        }
        Corner tip = new Corner(node.plus(onward.times(reach)), 0);
        StandardHook hook = provisions.bars().hook(diameter);
        return switch (type == BarEnd.STRAIGHT && arePlain() ? BarEnd.HOOKED : type) {
            case HOOKED ->
                inPlane(leg, reach - diameter / 2, hook).orElseGet(() -> acrossThickness(tip, hook, diameter, place));
            case LOOPED -> loop(tip, hook, diameter, place);
            case HEADED -> new Shape(BarEnd.HEADED, List.of(tip), 0, "head");
            case PLATED -> new Shape(BarEnd.PLATED, List.of(tip), 0, "plate");
            case WELDED -> new Shape(BarEnd.WELDED, List.of(tip), 0, "weld");
            case STRAIGHT, CONTINUED -> Shape.straight(tip.at());
        };
    }

    /** How far, up to a length, a bar can go on from a point before it loses cover. */
    double reach(Point from, Point onward, double length) {
        double cover = Math.min(mainCover(), region.clearance(from) - PLACING_TOLERANCE);
        return longest(length, reach -> isCovered(new Segment(from, from.plus(onward.times(reach))), cover));
    }

    /** Whether there is room for an anchorage of some length, in the region or beyond a clamp or a cut. */
    boolean hasRoom(Point from, Point onward, double length) {
        double reach = reach(from, onward, length);
        return reach == length || leavesRegion(from.plus(onward.times(reach)), onward);
    }

    /** Whether a point lies on a clamp or a cut. */
    boolean isOnCut(Point point) {
        return region.nearestFace(point).distance(point) <= 1 && region.clearance(point) > 1;
    }

    /** The usual cover, or that of a bar at this point if the truss itself puts it nearer to a face. */
    double cover(Point at) {
        return Math.min(mainCover(), region.clearance(at));
    }

    boolean isCovered(Segment piece, double cover) {
        return region.clearance(piece) >= cover - Region.TOLERANCE
                && (piece.length() == 0 ? region.contains(piece.to()) : region.admitsStrut(piece.from(), piece.to()));
    }

    /** The largest length up to a limit that passes a test which all shorter ones pass too. */
    static double longest(double limit, DoublePredicate fits) {
        if (fits.test(limit)) {
            return limit;
        }
        double low = 0;
        double high = limit;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether a bar that has come to a point leaves there by a face that is not free. */
    private boolean leavesRegion(Point at, Point onward) {
        return region.clearance(at) > 1 && !region.contains(at.plus(onward));
    }

    private static Shape runningOn(Point exit) {
        return new Shape(BarEnd.CONTINUED, List.of(new Corner(exit, 0)), 0, "running on");
    }

    /** Where a bar that runs on leaves the region. At a clamp or a cut, that is the node itself. */
    private Point exit(Point node, Point onward) {
        double limit = OBLIQUE_EXIT * region.nearestFace(node).distance(node);
        double inside = longest(limit, reach -> isCovered(new Segment(node, node.plus(onward.times(reach))), 0));
        return inside < limit ? node.plus(onward.times(Math.max(0, inside - Region.TOLERANCE))) : node;
    }

    /** The hook turns to the side where its tip is further from the faces. */
    private Optional<Shape> inPlane(Segment leg, double pastNode, StandardHook hook) {
        Point onward = leg.direction();
        Corner bend = new Corner(leg.to().plus(onward.times(Math.max(0, pastNode))), hook.radius());
        if (leg.from().distance(bend.at()) < 2 * hook.radius()) {
            return Optional.empty();
        }
        List<Point> sides = List.of(onward.left(), onward.left().times(-1));
        return best(
                        leg,
                        sides.stream()
                                .filter(side -> Double.isFinite(hook.rightAngleTail()))
                                .map(side -> rightAngle(bend, side, hook)))
                .or(() -> best(leg, sides.stream().map(side -> halfTurn(bend, onward, side, hook))));
    }

    private static Shape rightAngle(Corner bend, Point side, StandardHook hook) {
        Point tip = bend.at().plus(side.times(hook.radius() + hook.rightAngleTail()));
        return new Shape(BarEnd.HOOKED, List.of(bend, new Corner(tip, 0)), 0, "hook 90°");
    }

    private static Shape halfTurn(Corner bend, Point onward, Point side, StandardHook hook) {
        Corner back = new Corner(bend.at().plus(side.times(2 * hook.radius())), hook.radius());
        Point tip = back.at().minus(onward.times(hook.radius() + hook.halfTurnTail()));
        return new Shape(BarEnd.HOOKED, List.of(bend, back, new Corner(tip, 0)), 0, "hook 180°");
    }

    private Optional<Shape> best(Segment leg, Stream<Shape> shapes) {
        return shapes.filter(shape -> fits(leg, shape))
                .max(Comparator.comparingLong(
                        shape -> Math.round(Math.min(region.size(), region.clearance(shape.tip())))));
    }

    private boolean fits(Segment leg, Shape shape) {
        List<Corner> corners = new ArrayList<>(List.of(new Corner(leg.from(), 0)));
        corners.addAll(shape.corners());
        List<Point> path = new BentAxis(corners).path();
        double cover = cover(leg.to());
        return IntStream.range(2, path.size())
                .allMatch(point -> isCovered(new Segment(path.get(point - 1), path.get(point)), cover));
    }

    /** As wide as the side cover allows, since the check may rely on the bearing within a large mandrel. */
    private Shape loop(Corner tip, StandardHook hook, double diameter, String place) {
        if (!fitsAcross(tip, hook, diameter)) {
            warn("a loop of the bars of " + place
                    + " round the code's least mandrel is wider than the thickness allows;"
                    + " tilt it, or give them heads or a plate");
        }
        double radius = Math.max(hook.radius(), (width(new Segment(tip.at(), tip.at())) - diameter) / 2);
        return new Shape(BarEnd.LOOPED, List.of(tip), (Math.PI / 2 - 1) * radius, "full-width loop");
    }

    private boolean fitsAcross(Corner tip, StandardHook hook, double diameter) {
        return 2 * hook.radius() + diameter <= width(new Segment(tip.at(), tip.at()));
    }

    private Shape acrossThickness(Corner tip, StandardHook hook, double diameter, String place) {
        if (!fitsAcross(tip, hook, diameter)) {
            warn("a standard hook on the bars of " + place + " fits neither in the plane nor across the thickness;"
                    + " give them heads or a plate");
        }
        double hidden = (Math.PI - 1) * hook.radius() + hook.halfTurnTail();
        return new Shape(BarEnd.HOOKED, List.of(tip), hidden, "hook across the thickness");
    }

    /**
     * An end as it is bent.
     *
     * @param corners those that replace the node, outward to the tip
     * @param hiddenLength of each bar beyond them, out of the plane
     * @param name in a schedule; empty for a straight end
     */
    record Shape(BarEnd type, List<Corner> corners, double hiddenLength, String name) {
        static Shape straight(Point tip) {
            return new Shape(BarEnd.STRAIGHT, List.of(new Corner(tip, 0)), 0, "");
        }

        Point tip() {
            return corners.get(corners.size() - 1).at();
        }
    }
}

package stt.common.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;
import stt.common.problem.Tendon;

/**
 * Finds the B-regions: the parts of members that lie more than one depth from every load, support, corner, opening and
 * step of the thickness.
 *
 * <p>Beam theory allows for an even or linear load along a member, so only the ends of a wide load disturb it, and only the sharp or
 * lone bends of a tendon. A face with section forces across a whole member has the stresses of beam theory, and disturbs
 * nothing.
 */
final class SaintVenantRule {
    /** A shorter B-region, in depths, would be a sliver, and goes to the D-regions beside it. */
    private static final double SHORTEST = 0.05;

    /** A member thinner than this many axis distances has no room for two chords and a web. */
    private static final double THINNEST = 3;

    /** Nor has one thinner than this, in mm, at any axis distance. */
    private static final double LEAST_DEPTH = 5;

    /** Beside an opening, a member under this many depths long belongs to its D-region; a longer one is part of a frame. */
    private static final double SLENDER = 6;

    /** Bends under 5 degrees, less than a depth apart, draw a curved tendon, whose load is even. */
    private static final double GENTLE_COSINE = 0.9962;

    private final Problem problem;

    /** Each with the concrete on its left. */
    private final List<Segment> faces = new ArrayList<>();

    private final List<Segment> cuts = new ArrayList<>();
    private final List<Segment> actions = new ArrayList<>();

    SaintVenantRule(Problem problem) {
        this.problem = problem;
        List<Segment> all = problem.region().faces();
        int outer = problem.outline().size();
        faces.addAll(all.subList(0, outer));
        all.subList(outer, all.size()).forEach(face -> faces.add(new Segment(face.to(), face.from())));
        for (Support support : problem.supports()) {
            if (support instanceof Support.Clamp clamp) {
                actions.add(clamp.edge());
            } else if (support instanceof Support.Bearing bearing) {
                actions.add(Pad.contact(problem.region(), bearing.at(), bearing.width()));
            }
        }
        for (LoadCase loadCase : problem.loadCases()) {
            loadCase.sections().stream().map(SectionForce::face).forEach(cuts::add);
            for (Load load : loadCase.loads()) {
                Segment contact = Pad.contact(problem.region(), load.at(), load.width());
                actions.add(point(contact.from()));
                actions.add(point(contact.to()));
            }
            for (LineLoad load : loadCase.lineLoads()) {
                actions.add(point(load.line().from()));
                actions.add(point(load.line().to()));
            }
        }
    }

    List<Span> undisturbedSpans() {
        double leastDepth = Math.max(LEAST_DEPTH, THINNEST * problem.axisDistance());
        List<Segment> sides =
                faces.stream().filter(face -> face.length() > leastDepth).toList();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Cancellation.check();
            for (int j = 0; j < i; j++) {
                MemberStrip.between(sides.get(i), sides.get(j), leastDepth)
                        .filter(member -> !isChordOfAnOpening(member))
                        .ifPresent(member -> spans.addAll(spans(member)));
            }
        }
        return spans;
    }

    private boolean isChordOfAnOpening(MemberStrip member) {
        boolean besideOpening = Math.max(faces.indexOf(member.right()), faces.indexOf(member.left()))
                >= problem.outline().size();
        return besideOpening && member.end() - member.start() < SLENDER * member.depth(member.start());
    }

    private List<Span> spans(MemberStrip member) {
        List<Span> disturbed = disturbances(member)
                .flatMap(place -> member.clip(place).stream())
                .map(inside -> reach(member, inside))
                .sorted(Comparator.comparingDouble(Span::from))
                .toList();
        List<Span> spans = new ArrayList<>();
        double from = member.start();
        for (Span next : disturbed) {
            spans.add(new Span(member, from, next.from()));
            from = Math.max(from, next.to());
        }
        spans.add(new Span(member, from, member.end()));
        spans.removeIf(span -> span.to() - span.from() < SHORTEST * Math.abs(member.depth(span.from())));
        return spans;
    }

    /** One depth each way from the part of a disturbance that lies in a member. */
    private static Span reach(MemberStrip member, Segment inside) {
        double first = Math.min(member.station(inside.from()), member.station(inside.to()));
        double last = Math.max(member.station(inside.from()), member.station(inside.to()));
        return new Span(member, first - member.depth(first), last + member.depth(last));
    }

    private Stream<Segment> disturbances(MemberStrip member) {
        double depth = member.depth((member.start() + member.end()) / 2);
        return Stream.of(
                        faces.stream()
                                .filter(face -> !face.equals(member.right()) && !face.equals(member.left()))
                                .filter(face ->
                                        !isEnd(member, face) || cuts.stream().noneMatch(cut -> isAlike(cut, face))),
                        cuts.stream().filter(cut -> !isEnd(member, cut)),
                        actions.stream(),
                        problem.thicknesses().steps().stream().flatMap(step -> places(step.line(), member)),
                        problem.tendons().stream().flatMap(tendon -> anchorsAndBends(tendon, depth)))
                .flatMap(places -> places);
    }

    /** A step along a member is the edge of a flange, which beam theory allows for, so only its ends disturb. */
    private static Stream<Segment> places(Segment step, MemberStrip member) {
        return Math.abs(step.direction().dot(member.axis())) > GENTLE_COSINE
                ? Stream.of(point(step.from()), point(step.to()))
                : Stream.of(step);
    }

    private static Stream<Segment> anchorsAndBends(Tendon tendon, double depth) {
        List<Point> path = tendon.path();
        List<Point> points = new ArrayList<>(List.of(path.get(0), path.get(path.size() - 1)));
        for (int i = 1; i + 1 < path.size(); i++) {
            Segment before = new Segment(path.get(i - 1), path.get(i));
            Segment after = new Segment(path.get(i), path.get(i + 1));
            boolean straight = new Segment(before.from(), after.to()).distance(path.get(i)) <= Region.TOLERANCE;
            boolean curved = before.direction().dot(after.direction()) > GENTLE_COSINE
                    && Math.max(before.length(), after.length()) <= depth;
            if (!straight && !curved) {
                points.add(path.get(i));
            }
        }
        return points.stream().map(SaintVenantRule::point);
    }

    private static boolean isEnd(MemberStrip member, Segment face) {
        return isAlike(face, member.section(member.start())) || isAlike(face, member.section(member.end()));
    }

    private static boolean isAlike(Segment one, Segment other) {
        return one.from().distance(other.from()) + one.to().distance(other.to()) <= Region.TOLERANCE
                || one.from().distance(other.to()) + one.to().distance(other.from()) <= Region.TOLERANCE;
    }

    private static Segment point(Point point) {
        return new Segment(point, point);
    }
}

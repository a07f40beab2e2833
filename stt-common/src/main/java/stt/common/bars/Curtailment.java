package stt.common.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.bars.BentAxis.Corner;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Detailing.GivenBars;

/**
 * Cuts the bars of a run of ties. The n-th bar of a diameter runs through every tie that has n or more such bars. Where
 * it is no longer needed it goes on for its full development length, so bars of two diameters lap by the sum of theirs.
 * A bar whose anchorage would reach its next use is not cut, and one that reaches the end of the run ends as that does.
 */
final class Curtailment {
    private final TieRun run;
    private final TieRun backward;
    private final EndShapes shapes;
    private final DoubleUnaryOperator developmentLength;

    Curtailment(TieRun run, EndShapes shapes, DoubleUnaryOperator developmentLength) {
        this.run = run;
        this.backward = run.reversed();
        this.shapes = shapes;
        this.developmentLength = developmentLength;
    }

    /** A mark, not yet numbered, for each set of bars that start and stop together. */
    List<BarMark> bars() {
        Map<Stretch, Integer> counts = new LinkedHashMap<>();
        for (double diameter : all().flatMap(bars -> bars.groups().stream())
                .mapToDouble(GivenBars::diameter)
                .distinct()
                .toArray()) {
            int[] needed = all().mapToInt(bars -> bars.groups().stream()
                            .filter(group -> group.diameter() == diameter)
                            .mapToInt(GivenBars::count)
                            .sum())
                    .toArray();
            int below = 0;
            for (int level : IntStream.of(needed)
                    .filter(count -> count > 0)
                    .distinct()
                    .sorted()
                    .toArray()) {
                for (Stretch stretch : stretches(needed, level, diameter)) {
                    counts.merge(stretch, level - below, Integer::sum);
                }
                below = level;
            }
        }
        return counts.entrySet().stream()
                .map(entry -> mark(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Stream<MemberBars> all() {
        return run.links().stream().map(TieRun.Link::bars);
    }

    private List<Stretch> stretches(int[] needed, int level, double diameter) {
        List<Stretch> stretches = new ArrayList<>();
        for (int link = 0; link < needed.length; link++) {
            if (needed[link] >= level) {
                int previous = stretches.size() - 1;
                boolean joins =
                        previous >= 0 && isBridged(stretches.get(previous).last(), link, diameter);
                stretches.add(new Stretch(joins ? stretches.remove(previous).first() : link, link, diameter));
            }
        }
        return stretches;
    }

    private boolean isBridged(int last, int next, double diameter) {
        double gap = IntStream.range(last + 1, next)
                .mapToDouble(link -> run.axis(link).length())
                .sum();
        return gap <= overrun(run, last, diameter) + overrun(backward, run.size() - 1 - next, diameter);
    }

    /** How far past the far node of a link, which is not the last, its bars go when they stop there. */
    private double overrun(TieRun way, int link, double diameter) {
        return Math.max(way.links().get(link).end().extension(), developmentLength.applyAsDouble(diameter))
                + way.bendReach(link);
    }

    private BarMark mark(Stretch stretch, int count) {
        double diameter = stretch.diameter();
        List<Corner> corners = new ArrayList<>();
        EndShapes.Shape start = finish(backward, run.size() - 1 - stretch.first(), diameter, corners);
        Collections.reverse(corners);
        for (int link = stretch.first(); link < stretch.last(); link++) {
            corners.add(new Corner(run.axis(link).to(), run.bendRadius(link)));
        }
        EndShapes.Shape end = finish(run, stretch.last(), diameter, corners);
        List<String> members = IntStream.rangeClosed(stretch.first(), stretch.last())
                .mapToObj(run::memberId)
                .toList();
        String forward = start.name() + "/" + new BentAxis(corners).legs();
        List<Corner> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        // Like bars get one mark only if they are described from the same end.
        return forward.compareTo(end.name() + "/" + new BentAxis(reversed).legs()) <= 0
                ? mark(new BentAxis(corners), start, end, count, diameter, members)
                : mark(new BentAxis(reversed), end, start, count, diameter, members);
    }

    private BarMark mark(
            BentAxis axis,
            EndShapes.Shape start,
            EndShapes.Shape end,
            int count,
            double diameter,
            List<String> members) {
        boolean paired = start.type() == BarEnd.LOOPED || end.type() == BarEnd.LOOPED;
        int pieces = paired ? (count + 1) / 2 : count;
        int legs = paired ? 2 : 1;
        boolean closed = start.type() == BarEnd.LOOPED && end.type() == BarEnd.LOOPED;
        double lap = closed ? 2 * developmentLength.applyAsDouble(diameter) : 0;
        boolean bent =
                axis.legs().size() > start.corners().size() + end.corners().size() - 1;
        return new BarMark(
                0,
                BarMark.Kind.BAR,
                pieces,
                diameter,
                (paired ? "two legs, " : "")
                        + (bent ? "bent" : "straight")
                        + ends(start.name(), end.name())
                        + (closed ? ", lapped" : ""),
                axis.legs(),
                axis.bends(),
                BentAxis.cut(legs * (axis.length() + start.hiddenLength() + end.hiddenLength()) + lap),
                0,
                members,
                List.of(new Reinforcement.Bar(
                        axis.path(), pieces * legs * Bars.areaOf(diameter), diameter, start.type(), end.type())));
    }

    /** Adds the corners from the far node of the last link that needs the bars to their tip, and returns their end. */
    private EndShapes.Shape finish(TieRun way, int last, double diameter, List<Corner> corners) {
        int link = last;
        double rest = last + 1 < way.size() ? overrun(way, last, diameter) : 0;
        while (link + 1 < way.size()) {
            corners.add(new Corner(way.axis(link).to(), way.bendRadius(link)));
            rest = Math.max(rest, way.bendReach(link));
            Segment next = way.axis(++link);
            if (rest < next.length()) {
                Point tip = next.at(rest / next.length());
                EndShapes.Shape straight = shapes.arePlain()
                        ? shapes.of(
                                new Segment(next.from(), tip),
                                BarEnd.HOOKED,
                                0,
                                diameter,
                                "member " + way.memberId(link))
                        : EndShapes.Shape.straight(tip);
                corners.addAll(straight.corners());
                return straight;
            }
            rest -= next.length();
        }
        EndShapes.Shape shape = beyondRun(way, diameter, rest, corners);
        corners.addAll(shape.corners());
        return shape;
    }

    /**
     * The end of the run, made longer for bars that still lack some of their anchorage there, or that must pass their
     * force to a tie outside the run. They turn along that tie where they cannot go straight on, and straight bars that
     * the cover stops too soon are hooked.
     */
    private EndShapes.Shape beyondRun(TieRun way, double diameter, double lacking, List<Corner> corners) {
        int link = way.size() - 1;
        MemberBars.End end = way.links().get(link).end();
        String place = "member " + way.memberId(link) + " at node "
                + way.truss().nodes().get(way.links().get(link).to()).id();
        double least = end.extension();
        double wanted = Math.max(least, end.next() < 0 ? lacking : developmentLength.applyAsDouble(diameter));
        Segment leg = way.axis(link);
        if (end.type() != BarEnd.STRAIGHT && (end.next() < 0 || shapes.hasRoom(leg.to(), leg.direction(), least))) {
            return shapes.of(leg, end.type(), least, diameter, place);
        }
        if (end.next() >= 0
                && ((end.type() == BarEnd.STRAIGHT && end.bendRadius() > 0)
                        || !shapes.hasRoom(leg.to(), leg.direction(), wanted))) {
            Segment next = way.truss().axis(end.next());
            corners.add(new Corner(leg.to(), end.bendRadius()));
            double along = Math.min(wanted, next.length());
            Point onward = next.direction().times(next.from().equals(leg.to()) ? 1 : -1);
            leg = new Segment(leg.to(), leg.to().plus(onward.times(along)));
            least = Math.max(0, least - along);
            wanted -= along;
        }

        return wanted == least || shapes.hasRoom(leg.to(), leg.direction(), wanted)
                ? shapes.of(leg, end.type(), wanted, diameter, place)
                : shapes.of(
                        leg,
                        end.type() == BarEnd.STRAIGHT ? BarEnd.HOOKED : end.type(),
                        Math.max(least, shapes.reach(leg.to(), leg.direction(), wanted)),
                        diameter,
                        place);
    }

    private static String ends(String start, String end) {
        if (start.equals(end)) {
            return start.isEmpty() ? "" : ", " + start + " at both ends";
        }
        return start.isEmpty() || end.isEmpty()
                ? ", " + start + end + " at one end"
                : ", " + start + " at one end, " + end + " at the other";
    }

    /** The first and the last link that need some bars. */
    private record Stretch(int first, int last, double diameter) {}
}

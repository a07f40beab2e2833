package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.detailing.BarPaths.Corner;
import stt.common.internal.detailing.BarSet.Ending;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/**
 * Cuts the bars of a run of ties. The n-th bar of a diameter runs through every tie that has n or more such bars. Where
 * it is no longer needed it goes on for its full development length, so bars of two diameters lap by the sum of theirs.
 * A bar whose anchorage would reach its next use is not cut, and one that reaches the end of the run ends as that does.
 * Where bars are not curtailed, all those of a diameter run through every tie that has any.
 */
final class BarCuts {
    /** The least straight length after a bend, in diameters. */
    private static final double BEYOND_A_BEND = 5;

    private final TieRun run;
    private final TieRun backward;
    private final Formwork formwork;
    private final boolean curtails;

    BarCuts(TieRun run, Formwork formwork, boolean curtails) {
        this.run = run;
        this.backward = run.reversed();
        this.formwork = formwork;
        this.curtails = curtails;
    }

    /** The sets of bars that start and stop together. */
    List<BarSet> sets() {
        Map<Stretch, Integer> counts = new LinkedHashMap<>();
        for (double diameter : all().flatMap(bars -> bars.groups().stream())
                .mapToDouble(GivenBars::diameter)
                .distinct()
                .toArray()) {
            int[] needed = all().mapToInt(bars -> count(bars, diameter)).toArray();
            int most = IntStream.of(needed).max().orElseThrow();
            Arrays.setAll(needed, link -> curtails || needed[link] == 0 ? needed[link] : most);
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
        Map<BarSet, Integer> alike = new LinkedHashMap<>();
        counts.forEach((stretch, count) -> alike.merge(set(stretch), count, Integer::sum));
        return alike.entrySet().stream()
                .map(each -> new BarSet(
                        each.getKey().axis(),
                        each.getKey().start(),
                        each.getKey().end(),
                        each.getValue(),
                        each.getKey().diameter(),
                        each.getKey().layers(),
                        each.getKey().layout()))
                .flatMap(BarSet::lapped)
                .toList();
    }

    private Stream<MemberBars> all() {
        return run.links().stream().map(TieRun.Link::bars);
    }

    private static int count(MemberBars bars, double diameter) {
        return bars.groups().stream()
                .filter(group -> group.diameter() == diameter)
                .mapToInt(GivenBars::count)
                .sum();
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
        return Math.max(way.links().get(link).end().extension(), run.developmentLength(diameter)) + way.bendReach(link);
    }

    /** With no bars yet. It keeps the widest gap and cover that any tie of its diameter relied on. */
    private BarSet set(Stretch stretch) {
        double diameter = stretch.diameter();
        List<Corner> corners = new ArrayList<>();
        Ending start = finish(backward, run.size() - 1 - stretch.first(), diameter, corners);
        Collections.reverse(corners);
        for (int link = stretch.first(); link < stretch.last(); link++) {
            corners.add(new Corner(run.axis(link).to(), run.bendRadius(link)));
        }
        Ending end = finish(run, stretch.last(), diameter, corners);
        List<MemberBars> own = all().filter(bars -> count(bars, diameter) > 0).toList();
        MemberBars.Layout layout = new MemberBars.Layout(
                own.stream().mapToInt(bars -> bars.layout().perLayer()).min().orElseThrow(),
                most(own, MemberBars.Layout::gap),
                most(own, MemberBars.Layout::pitch),
                most(own, MemberBars.Layout::sideCover),
                most(own, MemberBars.Layout::cover),
                run.developmentLength(diameter));
        return new BarSet(
                BarPaths.straightened(corners),
                start,
                end,
                0,
                diameter,
                own.stream().mapToInt(MemberBars::layers).max().orElseThrow(),
                layout);
    }

    private static double most(List<MemberBars> bars, ToDoubleFunction<MemberBars.Layout> measure) {
        return bars.stream().map(MemberBars::layout).mapToDouble(measure).max().orElseThrow();
    }

    /** Adds the corners from the far node of the last link that needs the bars on, and returns their end. */
    private Ending finish(TieRun way, int last, double diameter, List<Corner> corners) {
        int link = last;
        double rest = last + 1 < way.size() ? overrun(way, last, diameter) : 0;
        while (link + 1 < way.size()) {
            corners.add(new Corner(way.axis(link).to(), way.bendRadius(link)));
            rest = Math.max(rest, way.bendReach(link));
            Segment next = way.axis(++link);
            if (rest < next.length()) {
                corners.add(new Corner(next.at(rest / next.length()), 0));
                return Ending.TIP;
            }
            rest -= next.length();
        }
        return beyondRun(way, diameter, rest, corners);
    }

    /**
     * The end of the run, made longer for bars that still lack some of their anchorage there, or that must pass their
     * force to a tie outside the run. They turn along that tie where they cannot go straight on, and straight bars that
     * the cover stops too soon are hooked.
     */
    private Ending beyondRun(TieRun way, double diameter, double lacking, List<Corner> corners) {
        MemberBars.End end = way.links().get(way.size() - 1).end();
        double least = end.extension();
        boolean isBent = end.type() == BarEnd.STRAIGHT && end.bendRadius() > 0;
        double wanted = Math.max(least, end.next() < 0 || isBent ? lacking : run.developmentLength(diameter));
        Segment leg = way.axis(way.size() - 1);
        if (end.type() != BarEnd.STRAIGHT && (end.next() < 0 || hasRoom(leg, least, diameter))) {
            corners.add(new Corner(leg.to(), 0));
            return new Ending(end.type(), least, end.bendRadius());
        }
        if (end.next() >= 0 && (isBent || !hasRoom(leg, wanted, diameter))) {
            Segment next = way.truss().axis(end.next());
            corners.add(new Corner(leg.to(), isBent ? end.bendRadius() : 0));
            wanted = Math.max(wanted, isBent ? end.bendRadius() + BEYOND_A_BEND * diameter : 0);
            double along = Math.min(wanted, next.length());
            Point onward = next.direction().times(next.from().equals(leg.to()) ? 1 : -1);
            leg = new Segment(leg.to(), leg.to().plus(onward.times(along)));
            wanted -= along;
        }
        corners.add(new Corner(leg.to(), 0));
        boolean isShort = end.type() == BarEnd.STRAIGHT && wanted > least && !hasRoom(leg, wanted, diameter);
        return new Ending(isShort ? BarEnd.HOOKED : end.type(), wanted, isBent ? 0 : end.bendRadius());
    }

    private boolean hasRoom(Segment leg, double length, double diameter) {
        return formwork.room(leg.to(), leg.direction(), diameter) >= length;
    }

    /** The first and the last link that need some bars. */
    private record Stretch(int first, int last, double diameter) {}
}

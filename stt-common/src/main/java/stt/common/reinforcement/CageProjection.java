package stt.common.reinforcement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * Sees a cage in the plane. A leg lies in the plane if it runs further in it than across it, and one that is askew keeps
 * only the share of its area that its direction gives. A run of such legs is one bar.
 */
final class CageProjection {
    /** A last leg of at most this many diameters, beyond a leg across the thickness, is the tail of a hook. */
    private static final double LONGEST_TAIL = 16;

    /** A bend whose arc passes within this many diameters of its corner, as a standard one does, is taken as sharp. */
    private static final double SHARP_ENOUGH = 2;

    private static final double MOST_OF_A_LEG = 0.49;

    /** The area of each bar so far, under that bar without an area. */
    private final Map<Bar, Double> areas = new LinkedHashMap<>();

    private CageProjection() {}

    static Reinforcement of(Cage cage) {
        CageProjection projection = new CageProjection();
        cage.bars().forEach(projection::add);
        List<Bar> bars = new ArrayList<>();
        projection.areas.forEach((bar, area) -> bars.add(bar.withArea(area)));
        return new Reinforcement(bars, 0, 0);
    }

    private void add(Cage.Bar bar) {
        int first = 0;
        for (int last = 0; last < bar.path().size(); last++) {
            if (last + 1 == bar.path().size() || !liesInPlane(bar, last)) {
                if (last > first && !isTail(bar, first, last)) {
                    addRun(bar, first, last);
                }
                first = last + 1;
            }
        }
    }

    private void addRun(Cage.Bar bar, int first, int last) {
        List<Point> path = new ArrayList<>();
        double share = 1;
        for (int corner = first; corner <= last; corner++) {
            path.addAll(
                    corner == first || corner == last
                            ? List.of(bar.path().get(corner).at())
                            : rounded(bar, corner));
            if (corner < last) {
                share = Math.min(share, along(bar, corner) / StrictMath.hypot(along(bar, corner), across(bar, corner)));
            }
        }
        BarEnd start = first == 0 ? bar.start() : bend(bar, first - 2);
        BarEnd end = last + 1 == bar.path().size() ? bar.end() : bend(bar, last + 1);
        Bar forwards = new Bar(path, 0, bar.diameter(), start, end, bar.fyk(), bar.existing());
        Collections.reverse(path);
        Bar backwards = new Bar(path, 0, bar.diameter(), end, start, bar.fyk(), bar.existing());
        areas.merge(areas.containsKey(backwards) ? backwards : forwards, share * bar.area(), Double::sum);
    }

    /** A corner, or the ends and the middle of its arc if that is wide. A leg gives an arc less than half of its length. */
    private static List<Point> rounded(Cage.Bar bar, int corner) {
        Point at = bar.path().get(corner).at();
        Point back = bar.path().get(corner - 1).at().minus(at);
        Point ahead = bar.path().get(corner + 1).at().minus(at);
        Point inward = back.unit().plus(ahead.unit());
        double sine = inward.length() / 2;
        double cosine = Math.sqrt(Math.max(Double.MIN_NORMAL, 1 - sine * sine));
        double radius = bar.mandrels().isEmpty() ? 0 : (bar.mandrels().get(corner - 1) + bar.diameter()) / 2;
        if (radius * (1 / cosine - 1) <= SHARP_ENOUGH * bar.diameter()) {
            return List.of(at);
        }
        double tangent = Math.min(radius * sine / cosine, MOST_OF_A_LEG * Math.min(back.length(), ahead.length()));
        return List.of(
                at.plus(back.unit().times(tangent)),
                at.plus(inward.unit().times(tangent * (1 - cosine) / sine)),
                at.plus(ahead.unit().times(tangent)));
    }

    /** A main bar that crosses the thickness and goes on in a further leg is looped there. Any other bend is a hook. */
    private static BarEnd bend(Cage.Bar bar, int furtherLeg) {
        boolean goesOn = furtherLeg >= 0 && furtherLeg + 1 < bar.path().size();
        return goesOn && bar.role() == Cage.Role.MAIN ? BarEnd.LOOPED : BarEnd.HOOKED;
    }

    private static boolean isTail(Cage.Bar bar, int first, int last) {
        boolean atStart = first == 0;
        boolean atEnd = last + 1 == bar.path().size();
        return last == first + 1
                && atStart != atEnd
                && (atStart ? bar.start() : bar.end()) == BarEnd.HOOKED
                && along(bar, first) <= LONGEST_TAIL * bar.diameter();
    }

    /** The tail of a hook of 135° runs as far one way as the other, and counts as across. */
    private static boolean liesInPlane(Cage.Bar bar, int leg) {
        return along(bar, leg) > 1.05 * across(bar, leg);
    }

    private static double along(Cage.Bar bar, int leg) {
        return bar.path().get(leg).at().distance(bar.path().get(leg + 1).at());
    }

    private static double across(Cage.Bar bar, int leg) {
        return Math.abs(bar.path().get(leg).z() - bar.path().get(leg + 1).z());
    }
}

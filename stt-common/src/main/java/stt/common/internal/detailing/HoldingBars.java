package stt.common.internal.detailing;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.codes.internal.layout.Ramp;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** The pairs of bars that hold the corners of a row of stirrups where its chord is a strut, and so has no bars of its own. */
final class HoldingBars {
    /** A main bar within this many mm of the end of a stirrup holds it. */
    private static final double NEAR = 150;

    /** How far they run past the last stirrups, in mm. */
    private static final double OVERHANG = 50;

    private HoldingBars() {}

    /** Adds those that find room inside the corners of some closed links. */
    static void add(List<BarAxis> links, Formwork formwork, PlacedBars placed) {
        List<Cage.Bar> closed = links.stream()
                .map(BarAxis::bar)
                .filter(link -> link.start() == BarEnd.HOOKED)
                .toList();
        for (int corner : closed.size() < 2 ? new int[0] : new int[] {1, 3}) {
            Cage.Bar first = closed.get(0);
            Point inward = first.path()
                    .get(4 - corner)
                    .at()
                    .minus(first.path().get(corner).at())
                    .unit();
            Segment ends = new Segment(
                    first.path().get(corner).at(),
                    closed.get(closed.size() - 1).path().get(corner).at());
            if (!isHeld(ends.at(0.5), ends.direction(), placed)) {
                place(ends, inward, first, formwork, placed);
            }
        }
    }

    private static boolean isHeld(Point at, Point along, PlacedBars placed) {
        return placed.all().stream()
                .map(BarAxis::bar)
                .filter(bar -> bar.role() == Cage.Role.MAIN)
                .anyMatch(bar -> IntStream.range(1, bar.path().size())
                        .mapToObj(leg -> new Segment(
                                bar.path().get(leg - 1).at(),
                                bar.path().get(leg).at()))
                        .anyMatch(leg -> leg.distance(at) <= NEAR
                                && Math.abs(leg.direction().dot(along)) > Ramp.COS_45));
    }

    /** They are as thick as the stirrups, and move inward until they clear them. */
    private static void place(Segment ends, Point inward, Cage.Bar link, Formwork formwork, PlacedBars placed) {
        double diameter = link.diameter();
        Point overhang = ends.direction().times(OVERHANG);
        for (double depth = 2 * diameter; depth <= NEAR; depth += diameter) {
            List<Point> line = List.of(
                    ends.from().minus(overhang).plus(inward.times(depth)),
                    ends.to().plus(overhang).plus(inward.times(depth)));
            Cage.Bar like = straight(line, 0, diameter).bar();
            double z = placed.lanes(line, like)
                    .outermost(Math.abs(link.path().get(0).z()) - diameter);
            List<BarAxis> pair = List.of(straight(line, z, diameter), straight(line, -z, diameter));
            if (z > 2 * diameter && pair.stream().allMatch(bar -> formwork.holds(bar, 0) && placed.admit(bar))) {
                pair.forEach(placed::add);
                return;
            }
        }
    }

    private static BarAxis straight(List<Point> line, double z, double diameter) {
        List<Cage.Corner> path = line.stream().map(at -> new Cage.Corner(at, z)).toList();
        return BarAxis.of(new Cage.Bar(
                "", Cage.Role.MAIN, diameter, path, List.of(), BarEnd.STRAIGHT, BarEnd.STRAIGHT, 0, false));
    }
}

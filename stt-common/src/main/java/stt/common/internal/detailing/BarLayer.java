package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.Point3;
import stt.common.internal.detailing.BarPaths.Corner;
import stt.common.internal.detailing.BarSet.Ending;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** One layer of a set of main bars, at some distance from their axis, with the shapes that its ends may take. */
final class BarLayer {

    private final Map<EndShape, Boolean> fitting = new HashMap<>();
    private final BarSet set;
    private final Formwork formwork;
    private final List<Corner> axis;
    private final List<EndShape> starts;
    private final List<EndShape> ends;

    BarLayer(BarSet set, double offset, Formwork formwork) {
        this.set = set;
        this.formwork = formwork;
        axis = BarPaths.offset(set.axis(), offset);
        double pitch = set.diameter()
                + formwork.code()
                        .gapBetweenLayers(set.diameter(), formwork.code().leastGap(set.diameter()));
        starts = EndShape.all(
                BarPaths.leg(BarPaths.reversed(axis), axis.size() - 1), set.start(), set.diameter(), pitch, formwork);
        ends = EndShape.all(BarPaths.leg(axis, axis.size() - 1), set.end(), set.diameter(), pitch, formwork);
    }

    /** Whether its axis leaves a margin in mm beyond the cover, in which links can pass outside it. */
    boolean hasMargin(double margin) {
        Problem problem = formwork.problem();
        boolean runsOn = set.start().type() == BarEnd.CONTINUED || set.end().type() == BarEnd.CONTINUED;
        return IntStream.range(1, axis.size())
                .mapToObj(leg -> BarPaths.leg(axis, leg))
                .allMatch(leg -> problem.region().clearance(runsOn ? new Segment(leg.at(0.25), leg.at(0.75)) : leg)
                        >= problem.cover() + margin + set.diameter() / 2 - Formwork.ROUNDING);
    }

    /** How far its axis lies from the nearest free face, at its middle, in mm. */
    double clearance() {
        return formwork.problem()
                .region()
                .clearance(BarPaths.leg(axis, (axis.size() + 1) / 2).at(0.5));
    }

    /**
     * Bars that keep clear of those that are placed; empty if there is no room for them.
     *
     * @param reserve what they leave for links and mesh between them and the side cover, in mm
     */
    Optional<List<BarAxis>> place(int count, double reserve, boolean spreads, PlacedBars placed) {
        EndShape bare = new EndShape(
                BarEnd.STRAIGHT,
                List.of(new Corner(BarPaths.leg(axis, axis.size() - 1).at(0.5), 0)));
        Stream<EndShape> free = starts.stream()
                .filter(start -> fits(start, true))
                .filter(start -> starts.size() == 1
                        || start.type() == BarEnd.LOOPED
                        || lanes(inPlane(start, bare), count, reserve, false, placed)
                                .isPresent());
        return free.limit(set.start().type() == BarEnd.LOOPED ? starts.size() : 2)
                .flatMap(start -> ends.stream()
                        .filter(end -> fits(end, false))
                        .flatMap(end -> place(start, end, count, reserve, spreads, placed).stream()))
                .findFirst();
    }

    /** Bars at even spaces with the first shape that fits at each end, whatever they meet. */
    List<BarAxis> nominal(int count, double reserve) {
        EndShape start =
                starts.stream().filter(shape -> fits(shape, true)).findFirst().orElse(starts.get(0));
        EndShape end =
                ends.stream().filter(shape -> fits(shape, false)).findFirst().orElse(ends.get(0));
        double limit = Math.max(set.diameter(), limit(inPlane(start, end), reserve));
        double[] places = new double[count];
        Arrays.setAll(places, i -> count == 1 ? 0 : limit * (1 - 2.0 * i / (count - 1)));
        return bars(start, end, places);
    }

    private Optional<List<BarAxis>> place(
            EndShape start, EndShape end, int count, double reserve, boolean spreads, PlacedBars placed) {
        BarAxis flat = inPlane(start, end);
        if (!formwork.holds(flat, 0)) {
            return Optional.empty();
        }
        return lanes(flat, count, reserve, spreads, placed)
                .map(places -> bars(start, end, places))
                .filter(bars ->
                        !set.isLooped() || bars.stream().allMatch(bar -> formwork.holds(bar, 0) && placed.admit(bar)));
    }

    private Optional<double[]> lanes(BarAxis flat, int count, double reserve, boolean spreads, PlacedBars placed) {
        double loop = set.isLooped() ? Math.max(loopMandrel(set.start()), loopMandrel(set.end())) + set.diameter() : 0;
        return placed.lanes(points(flat), flat.bar())
                .choose(
                        count,
                        limit(flat, reserve),
                        set.diameter() + set.layout().gap(),
                        loop,
                        spreads && !set.isLooped());
    }

    /** Whether an end has its cover and can be bent, whatever the other end is. */
    private boolean fits(EndShape shape, boolean atStart) {
        return fitting.computeIfAbsent(shape, any -> {
            List<Corner> way = atStart ? BarPaths.reversed(axis) : axis;
            List<Corner> corners = new ArrayList<>(
                    List.of(new Corner(BarPaths.leg(way, way.size() - 1).at(0.1), 0)));
            corners.addAll(shape.corners());
            return formwork.holds(bar(corners, 0, BarEnd.CONTINUED, shape.type()), 0);
        });
    }

    private double limit(BarAxis flat, double reserve) {
        return formwork.outermost(points(flat), set.diameter())
                - Math.max(
                        reserve, set.layout().sideCover() - formwork.problem().cover());
    }

    private static List<Point> points(BarAxis flat) {
        return flat.points().stream().map(Point3::inPlane).toList();
    }

    private BarAxis inPlane(EndShape start, EndShape end) {
        return bar(corners(start, end), 0, start.type(), end.type());
    }

    private List<Corner> corners(EndShape start, EndShape end) {
        List<Corner> corners = BarPaths.reversed(start.corners());
        corners.addAll(axis.subList(1, axis.size() - 1));
        corners.addAll(end.corners());
        return corners;
    }

    private List<BarAxis> bars(EndShape start, EndShape end, double[] places) {
        List<Corner> corners = corners(start, end);
        List<BarAxis> bars = new ArrayList<>();
        boolean looped = start.type() == BarEnd.LOOPED || end.type() == BarEnd.LOOPED;
        for (int i = 0; i < places.length; i += looped ? 2 : 1) {
            if (!looped || i + 1 == places.length) {
                bars.add(bar(corners, places[i], start.type(), end.type()));
            } else if (end.type() == BarEnd.LOOPED) {
                bars.add(loop(corners, places[i], places[i + 1], start.type(), set.end()));
            } else {
                bars.add(loop(BarPaths.reversed(corners), places[i], places[i + 1], end.type(), set.start()));
            }
        }
        return bars;
    }

    private BarAxis bar(List<Corner> corners, double z, BarEnd start, BarEnd end) {
        return BarAxis.of(new Cage.Bar(
                "", Cage.Role.MAIN, set.diameter(), at(corners, z), mandrels(corners), start, end, 0, false));
    }

    /** Two bars that are joined at their last corner. If they are joined at the first too, the ring laps on its first leg. */
    private BarAxis loop(List<Corner> corners, double z, double otherZ, BarEnd open, Ending closed) {
        List<Cage.Corner> path = new ArrayList<>(at(corners, z));
        path.addAll(BarPaths.reversed(at(corners, otherZ)));
        List<Double> mandrels = new ArrayList<>(mandrels(corners));
        mandrels.addAll(List.of(loopMandrel(closed), loopMandrel(closed)));
        mandrels.addAll(BarPaths.reversed(mandrels(corners)));
        if (open == BarEnd.LOOPED) {
            Segment first = BarPaths.leg(corners, 1);
            double radius = (loopMandrel(set.start()) + set.diameter()) / 2;
            path.set(0, new Cage.Corner(first.at(radius / first.length()), z));
            path.add(new Cage.Corner(first.from(), z));
            path.add(new Cage.Corner(first.at(Math.min(1, (radius + set.lap()) / first.length())), z));
            mandrels.addAll(List.of(loopMandrel(set.start()), loopMandrel(set.start())));
        }
        BarEnd ends = open == BarEnd.LOOPED ? BarEnd.STRAIGHT : open;
        return BarAxis.of(new Cage.Bar("", Cage.Role.MAIN, set.diameter(), path, mandrels, ends, ends, 0, false));
    }

    private double loopMandrel(Ending ending) {
        return Math.ceil(Math.max(
                        formwork.code().leastMandrel(set.diameter()),
                        ending.type() == BarEnd.LOOPED ? 2 * ending.loopRadius() - set.diameter() : 0)
                - 1e-6);
    }

    private List<Double> mandrels(List<Corner> corners) {
        return corners.subList(1, corners.size() - 1).stream()
                .map(corner ->
                        Math.max(formwork.code().leastMandrel(set.diameter()), 2 * corner.radius() - set.diameter()))
                .toList();
    }

    private static List<Cage.Corner> at(List<Corner> corners, double z) {
        return corners.stream().map(corner -> new Cage.Corner(corner.at(), z)).toList();
    }
}

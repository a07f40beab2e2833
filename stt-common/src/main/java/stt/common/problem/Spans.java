package stt.common.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;

/**
 * The spans and cantilevers beneath a loaded line: the stretches over which the concrete must carry a load sideways.
 *
 * <p>Some lie between the props, or beyond the last one, as in any beam. Others begin where the concrete beneath the line
 * suddenly gets shallower, as over an opening or at the wing of a hammerhead. Such a stretch ends where the concrete gets
 * deeper again, or at a prop, and is a cantilever if it runs to the end of the concrete.
 *
 * <p>A station is a distance across the direction of the load, in mm from the start of the line.
 */
final class Spans {
    /** How far to each side of a corner the depth is measured, in mm. Stations nearer than this are one. */
    private static final double STEP = 0.5;

    /** The depth jumps at a corner if it is this many times greater on one side, which a sloping face does not bring about. */
    private static final double JUMP = 1.05;

    private final Region region;
    private final Segment line;
    private final Point direction;
    private final Point across;
    private final boolean onFace;
    private final double first;
    private final double last;
    private final List<Span> all = new ArrayList<>();

    /**
     * Something that pushes back against a load.
     *
     * @param pinned whether a truss takes its force at its middle, as at a pad, and not anywhere along it, as at a clamp
     */
    record Prop(Segment contact, boolean pinned) {}

    /**
     * One end of a span.
     *
     * @param edge the station at which the support begins. The load beyond it bends nothing.
     * @param centre that at which a truss is supported
     */
    record End(double edge, double centre) {}

    /**
     * A simple span, or a cantilever, which lacks one of its ends.
     *
     * @param depth the least in a span, and that at the root of a cantilever, in mm
     */
    record Span(@Nullable End start, @Nullable End end, double depth) {
        double from() {
            return start == null ? Double.NEGATIVE_INFINITY : start.edge();
        }

        double to() {
            return end == null ? Double.POSITIVE_INFINITY : end.edge();
        }
    }

    /** The depths to the two sides of a corner of the concrete. */
    private record Corner(double station, double before, double after) {
        double depth(int side) {
            return side > 0 ? after : before;
        }
    }

    /** The direction is that of the load, as a unit vector that is not along the line. Its sense does not matter. */
    Spans(Region region, Segment line, Point direction, List<Prop> props) {
        this.region = region;
        this.line = line;
        Segment face = region.nearestFace(line.at(0.5));
        onFace = Math.max(face.distance(line.from()), face.distance(line.to())) <= STEP;
        this.direction = direction.times(onFace && direction.dot(region.inwardNormal(face)) < 0 ? -1 : 1);
        Point along = line.direction();
        across = direction.left().times(Math.signum(direction.left().dot(along)));
        first = station(line.at(0.5).minus(along.times(region.depth(line.at(0.5), along.times(-1)))));
        last = station(line.at(0.5).plus(along.times(region.depth(line.at(0.5), along))));
        List<Corner> corners = region.faces().stream()
                .mapToDouble(each -> station(each.from()))
                .filter(station -> station > first + 2 * STEP && station < last - 2 * STEP)
                .sorted()
                .distinct()
                .mapToObj(station -> new Corner(station, depth(station - STEP), depth(station + STEP)))
                .toList();
        addBetween(props, corners);
        for (Corner corner : corners) {
            for (int side = -1; side <= 1; side += 2) {
                if (corner.depth(-side) > JUMP * corner.depth(side) + 2 * STEP) {
                    addFrom(corner, side, corners, props);
                }
            }
        }
    }

    /** Those that the line reaches. */
    List<Span> all() {
        return all;
    }

    double station(Point point) {
        return point.minus(line.from()).dot(across);
    }

    /** The point of the endless line at a station. */
    Point at(double station) {
        return line.at(station / station(line.to()));
    }

    /** How far the concrete reaches from the line at a station, in the direction of the load or against it, in mm. */
    double depth(double station) {
        Point from = at(Math.max(first + STEP, Math.min(last - STEP, station)));
        return region.depth(from, direction) + (onFace ? 0 : region.depth(from, direction.times(-1)));
    }

    private void addBetween(List<Prop> props, List<Corner> corners) {
        List<Prop> sorted = props.stream()
                .sorted(Comparator.comparingDouble(prop -> end(prop, -1).edge()))
                .toList();
        End reached = null;
        for (Prop prop : sorted) {
            add(reached, end(prop, -1), corners);
            End next = end(prop, 1);
            reached = reached == null || next.edge() > reached.edge() ? next : reached;
        }
        if (reached != null) {
            add(reached, null, corners);
        }
    }

    /** The stretch that starts at a jump of the depth and runs to its shallow side. */
    private void addFrom(Corner root, int side, List<Corner> corners, List<Prop> props) {
        Stream<End> piers = corners.stream()
                .filter(corner ->
                        corner.depth(side) > JUMP * Math.max(corner.depth(-side), root.depth(side)) + 2 * STEP)
                .map(corner -> new End(corner.station(), corner.station()));
        Stream<End> seen = props.stream().filter(this::liesBeneath).map(prop -> end(prop, -side));
        End near = new End(root.station(), root.station());
        End far = Stream.concat(piers, seen)
                .filter(end -> side * (end.centre() - root.station()) > STEP)
                .min(Comparator.comparingDouble(end -> side * end.edge()))
                .orElse(null);
        add(side > 0 ? near : far, side > 0 ? far : near, corners);
    }

    /** Whether concrete lies all the way from the line to the middle of a prop. */
    private boolean liesBeneath(Prop prop) {
        Point middle = prop.contact().at(0.5);
        return region.admitsStrut(at(station(middle)), middle);
    }

    /** The end that a prop gives to the span on one side of it. */
    private End end(Prop prop, int side) {
        double edge = side
                * Math.max(
                        side * station(prop.contact().from()),
                        side * station(prop.contact().to()));
        return new End(edge, prop.pinned() ? station(prop.contact().at(0.5)) : edge);
    }

    private void add(@Nullable End start, @Nullable End end, List<Corner> corners) {
        double from = start == null ? Double.NEGATIVE_INFINITY : start.edge();
        double to = end == null ? Double.POSITIVE_INFINITY : end.edge();
        if (Math.min(to, station(line.to())) - Math.max(from, 0) <= STEP) {
            return;
        }
        double depth = Math.min(
                start == null ? Double.POSITIVE_INFINITY : depth(from + STEP),
                end == null ? Double.POSITIVE_INFINITY : depth(to - STEP));
        for (Corner corner : corners) {
            if (start != null && end != null && corner.station() > from + STEP && corner.station() < to - STEP) {
                depth = Math.min(depth, Math.min(corner.before(), corner.after()));
            }
        }
        Span span = new Span(start, end, depth);
        if (!all.contains(span)) {
            all.add(span);
        }
    }
}

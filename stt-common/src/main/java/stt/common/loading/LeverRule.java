package stt.common.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import stt.common.geometry.Point;
import stt.common.geometry.Region;

/**
 * Shares distributed loads among nodes, keeping their resultant and its moment.
 *
 * <p>A station is a distance across the direction of the loads. What lies between two nodes' stations goes to them as to
 * the supports of a simple span, and what lies beyond the last goes to that one. Nodes at one station share alike. The
 * moment that is then missing is added as a couple, by the least change.
 */
final class LeverRule {
    /** A moment this small a share of the load times its extent is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Point direction;
    private final Point origin;
    private final List<Point> nodes;
    private final double[] stations;
    private final BiPredicate<Point, Point> reaches;
    private final Map<Point, Point> forces = new LinkedHashMap<>();
    private Resultant applied;

    /**
     * Starts with no load.
     *
     * @param nodes at least one
     * @param direction that of the loads, as a unit vector
     * @param reaches whether the load at a point can reach a node. If it reaches none, it goes to them all the same.
     */
    LeverRule(List<Point> nodes, Point direction, BiPredicate<Point, Point> reaches) {
        this.direction = direction;
        this.origin = nodes.get(0);
        this.nodes =
                nodes.stream().sorted(Comparator.comparingDouble(this::station)).toList();
        this.stations = this.nodes.stream().mapToDouble(this::station).toArray();
        this.reaches = reaches;
        this.applied = Resultant.none(origin);
    }

    /** Adds a load whose intensity varies linearly, on a line that is not parallel to the direction. */
    void add(Traction load) {
        applied = applied.plus(load.resultant());
        double start = station(load.line().from());
        double span = station(load.line().to()) - start;
        double[] cuts = Arrays.stream(stations)
                .map(station -> (station - start) / span)
                .filter(fraction -> fraction > 0 && fraction < 1)
                .sorted()
                .toArray();
        for (int i = 0; i <= cuts.length; i++) {
            double from = i == 0 ? 0 : cuts[i - 1];
            double to = i == cuts.length ? 1 : cuts[i];
            if (to > from) {
                add(load, from, to);
            }
        }
    }

    /**
     * The force on each node that takes any, in kN.
     *
     * @param others the nodes that take the couple if the loaded ones lie too close together to do so
     */
    Map<Point, Point> forces(List<Point> others) {
        Map<Point, Double> sizes = new LinkedHashMap<>();
        forces.forEach((node, force) -> sizes.put(node, force.length()));
        double total = sizes.values().stream().mapToDouble(size -> size).sum();
        if (Math.abs(missingMoment()) > ROUNDING * total && !addCouple(sizes, total)) {
            sizes.clear();
            others.forEach(node -> sizes.put(node, 1.0));
            addCouple(sizes, Double.POSITIVE_INFINITY);
        }
        return forces;
    }

    /** The moment that the shares lack, at one of their nodes. After {@link #forces} it is rounding, unless all the nodes lie at one station. */
    Resultant missing() {
        return new Resultant(forces.keySet().stream().findFirst().orElse(origin), Point.ZERO, missingMoment());
    }

    private double missingMoment() {
        double moment = applied.moment();
        for (Map.Entry<Point, Point> each : forces.entrySet()) {
            moment -= Resultant.of(each.getKey(), each.getValue()).about(origin).moment();
        }
        return moment;
    }

    private void add(Traction load, double from, double to) {
        Point middle = load.line().at((from + to) / 2);
        List<Point> before = nearest(middle, -1, reaches);
        List<Point> after = nearest(middle, 1, reaches);
        if (before.isEmpty() && after.isEmpty()) {
            before = nearest(middle, -1, (point, node) -> true);
            after = nearest(middle, 1, (point, node) -> true);
        }
        Point total = load.at((from + to) / 2).times(to - from);
        Point ahead = after.isEmpty() ? Point.ZERO : total;
        if (!before.isEmpty() && !after.isEmpty()) {
            double first = station(before.get(0));
            double span = station(after.get(0)) - first;
            ahead = Point.ZERO;
            // Simpson's rule, which is exact here.
            for (int i = 0; i < 3; i++) {
                double fraction = from + i * (to - from) / 2;
                double lever = (station(load.line().at(fraction)) - first) / span;
                ahead = ahead.plus(load.at(fraction).times(lever * (i == 1 ? 4 : 1) * (to - from) / 6));
            }
        }
        share(ahead, after);
        share(total.minus(ahead), before);
    }

    private void share(Point force, List<Point> among) {
        among.forEach(node -> forces.merge(node, force.times(1.0 / among.size()), Point::plus));
    }

    /** The nodes that a point reaches at the nearest station before it (side -1) or after it (side 1). */
    private List<Point> nearest(Point point, int side, BiPredicate<Point, Point> test) {
        double station = station(point);
        int next = 0;
        while (next < stations.length && stations[next] <= station) {
            next++;
        }
        List<Point> found = new ArrayList<>();
        for (int i = side > 0 ? next : next - 1; i >= 0 && i < stations.length; i += side) {
            if (!found.isEmpty() && Math.abs(stations[i] - station(found.get(0))) > Region.TOLERANCE) {
                break;
            }
            if (test.test(point, nodes.get(i))) {
                found.add(nodes.get(i));
            }
        }
        return found;
    }

    /** Adds forces that grow with each node's weight and distance from their centre, unless together they pass a limit. */
    private boolean addCouple(Map<Point, Double> weights, double limit) {
        double total = 0;
        double moment = 0;
        for (Map.Entry<Point, Double> each : weights.entrySet()) {
            total += each.getValue();
            moment += each.getValue() * station(each.getKey());
        }
        double centre = moment / total;
        double inertia = 0;
        double spread = 0;
        for (Map.Entry<Point, Double> each : weights.entrySet()) {
            double arm = station(each.getKey()) - centre;
            inertia += each.getValue() * arm * arm;
            spread += each.getValue() * Math.abs(arm);
        }
        double turn = missingMoment() * Resultant.MM_PER_M / inertia;
        if (!(spread > total * Placement.REACH && Math.abs(turn) * spread <= limit)) {
            return false;
        }
        weights.forEach((node, weight) ->
                forces.merge(node, direction.times(turn * weight * (station(node) - centre)), Point::plus));
        return true;
    }

    private double station(Point point) {
        return point.minus(origin).cross(direction);
    }
}

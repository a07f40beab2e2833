package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.steel.ExistingBars.Hold;
import stt.common.codes.internal.steel.ExistingBars.Leg;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;

/**
 * The existing bars that lie about one axis, and the force that they can carry along all of it.
 *
 * <p>A bar counts if it runs within a few degrees of the axis and inside a band about it. The resultant of the bars must lie
 * on the axis, to a tolerance, so those that would pull it aside are left out. The force is the least over the places where
 * a member needs it and where a bar starts or stops.
 */
final class BarsAlong {
    /** The half-width in mm of the band in which bars may make up a bundle. */
    static final double BUNDLE = 200;

    /** The resultant counts fully within the first of these distances from the axis, in mm, and not at all from the second. */
    private static final double ON_AXIS = 15;

    private static final double OFF_AXIS = 40;

    private static final double COS_3 = Ramp.cos(3);
    private static final double COS_8 = Ramp.cos(8);

    /** The arc of a bend of 90° passes its corner at this share of the length that it takes from each leg. */
    private static final double ROUND_A_CORNER = 0.45;

    private final ExistingBars existing;
    private final Segment axis;
    private final double spread;
    private final List<Near> near = new ArrayList<>();

    /** A leg with its index, the stations of its ends along the axis, its distance to the left, and how far it is parallel. */
    record Near(int index, Leg leg, double first, double last, double offset, double parallel) {}

    /** The spread is the width of a row of stirrups in mm, or 0. */
    BarsAlong(ExistingBars existing, Segment axis, double spread) {
        this.existing = existing;
        this.axis = axis;
        this.spread = spread;
        Point along = axis.direction();
        for (int i = 0; i < existing.legs().size(); i++) {
            Leg leg = existing.legs().get(i);
            double parallel = Ramp.between(Math.abs(leg.line().direction().dot(along)), COS_8, COS_3);
            double first = leg.line().from().minus(axis.from()).dot(along);
            double last = leg.line().to().minus(axis.from()).dot(along);
            if (parallel > 0 && Math.max(first, last) > 0 && Math.min(first, last) < axis.length()) {
                double offset = along.cross(leg.line().nearest(axis.at(0.5)).minus(axis.from()));
                if (Math.abs(offset) <= (spread > 0 ? spread / 2 + ON_AXIS : BUNDLE)) {
                    near.add(new Near(i, leg, first, last, offset, parallel));
                }
            }
        }
        near.sort(Comparator.comparingDouble(each -> Math.abs(each.offset())));
    }

    List<Near> near() {
        return near;
    }

    /** How far a leg belongs to this axis rather than to another beside it. It is never quite 0. */
    double claim(Near each) {
        return spread > 0 ? 1 : Math.max(0.01, Ramp.between(Math.abs(each.offset()), OFF_AXIS, ON_AXIS));
    }

    /**
     * In kN.
     *
     * @param ahead for each end, how far from it the force is first needed in full, in mm
     * @param holds of the two ends
     * @param shares of each near leg that the member may use
     * @param greatest the most stress that counts, in MPa
     */
    double force(double[] ahead, Hold[] holds, double[] shares, double greatest, boolean compression) {
        double start = ahead[0];
        double end = axis.length() - ahead[1];
        double least = Math.min(
                at(start, holds[0], shares, greatest, compression), at(end, holds[1], shares, greatest, compression));
        for (Near each : near) {
            for (double station : new double[] {each.first(), each.last()}) {
                for (int side = -1; least > 0 && station > start && station < end && side <= 1; side += 2) {
                    least = Math.min(
                            least,
                            at(
                                    station + side * Placement.REACH,
                                    holds[station < axis.length() / 2 ? 0 : 1],
                                    shares,
                                    greatest,
                                    compression));
                }
            }
        }
        return least;
    }

    /** The best of the sets of bars that are nearest to the axis. */
    private double at(double station, Hold hold, double[] shares, double greatest, boolean compression) {
        Point point = axis.at(station / axis.length());
        double force = 0;
        double moment = 0;
        double best = 0;
        for (int i = 0; i < near.size(); i++) {
            Near each = near.get(i);
            Leg leg = each.leg();
            double onLeg = point.minus(leg.line().from()).dot(leg.line().direction());
            double anchored = spread > 0 && leg.isLink() ? 1 : existing.anchored(leg, onLeg, hold, compression);
            double own = shares[i]
                    * each.parallel()
                    * presence(each, point, onLeg)
                    * leg.force()
                    * Math.min(anchored, greatest / leg.strength());
            force += own;
            moment += own * axis.direction().cross(leg.line().nearest(point).minus(point));
            double slack = spread / 4;
            best = force == 0
                    ? best
                    : Math.max(best, force * Ramp.between(Math.abs(moment / force), OFF_AXIS + slack, ON_AXIS + slack));
        }
        return best;
    }

    /** Beyond its own end a leg counts only where its bar bends round the corner there, and no other leg takes over. */
    private double presence(Near each, Point point, double onLeg) {
        Leg leg = each.leg();
        double beyond = Math.max(-onLeg, onLeg - leg.line().length());
        if (beyond <= 0) {
            return 1;
        }
        List<Point> path = (onLeg < 0 ? leg.from() : leg.to()).path();
        if (path.size() == 1) {
            return Ramp.between(beyond, OFF_AXIS, ON_AXIS);
        }
        if (near.stream().anyMatch(other -> other.index() != each.index() && takesOver(other.leg(), path))) {
            return 0;
        }
        double distance = Double.POSITIVE_INFINITY;
        for (int i = 1; i < path.size(); i++) {
            distance = Math.min(distance, new Segment(path.get(i - 1), path.get(i)).distance(point));
        }
        return Ramp.between(distance - Math.abs(each.offset()) - ROUND_A_CORNER * beyond, OFF_AXIS, ON_AXIS);
    }

    private static boolean takesOver(Leg other, List<Point> path) {
        Segment next = new Segment(path.get(0), path.get(1));
        return other.line().equals(next) || other.line().equals(new Segment(next.to(), next.from()));
    }
}

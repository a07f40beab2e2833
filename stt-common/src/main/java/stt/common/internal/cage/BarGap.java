package stt.common.internal.cage;

import java.util.Optional;

/**
 * The place at which two bars come nearest to breaking the distance that they must keep. Lengths are in mm.
 *
 * @param clear between their surfaces there; negative where they pass through each other
 * @param needed there, which is 0 unless they run side by side
 */
public record BarGap(double clear, double needed, Point3 at) {
    /** Bars run side by side within 10° of each other. */
    public static final double PARALLEL = StrictMath.cos(Math.toRadians(10));

    /**
     * Finds the place. It is empty if the bars keep their distance everywhere, to a tolerance.
     *
     * @param gap that they need where they run side by side
     */
    public static Optional<BarGap> broken(BarAxis one, BarAxis other, double gap, double tolerance) {
        double radii = (one.bar().diameter() + other.bar().diameter()) / 2;
        double reach = radii + gap - tolerance;
        BarGap worst = null;
        for (int i = 0; i + 1 < one.points().size() && BarAxis.areNear(one.box(), other.box(), reach, 3); i++) {
            for (int j = 0; j + 1 < other.points().size() && BarAxis.areNear(one.box(i), other.box(), reach, 3); j++) {
                if (BarAxis.areNear(one.box(i), other.box(j), reach, 3)) {
                    BarGap here = between(
                            one.points().get(i),
                            one.points().get(i + 1),
                            other.points().get(j),
                            other.points().get(j + 1),
                            radii,
                            gap);
                    worst = here.lacking() > (worst == null ? tolerance : worst.lacking()) ? here : worst;
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private double lacking() {
        return needed - clear;
    }

    /** The nearest points of two chords, by clamping those of their lines. */
    private static BarGap between(Point3 from, Point3 to, Point3 otherFrom, Point3 otherTo, double radii, double gap) {
        Point3 u = to.minus(from);
        Point3 v = otherTo.minus(otherFrom);
        Point3 w = from.minus(otherFrom);
        double uu = Math.max(Double.MIN_NORMAL, u.dot(u));
        double vv = Math.max(Double.MIN_NORMAL, v.dot(v));
        double uv = u.dot(v);
        double determinant = uu * vv - uv * uv;
        double first = determinant > 1e-12 * uu * vv ? clamped((uv * v.dot(w) - vv * u.dot(w)) / determinant) : 0;
        double t = clamped((uv * first + v.dot(w)) / vv);
        double s = clamped((uv * t - u.dot(w)) / uu);
        Point3 at = from.plus(u.times(s));
        double distance = at.minus(otherFrom.plus(v.times(t))).length();
        return new BarGap(distance - radii, uv * uv > PARALLEL * PARALLEL * uu * vv ? gap : 0, at);
    }

    private static double clamped(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}

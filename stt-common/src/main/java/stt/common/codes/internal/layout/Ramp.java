package stt.common.codes.internal.layout;

/**
 * Weights from 0 to 1 that stand in for yes and no. The codes sort struts and nodes into classes, and a class that
 * flipped at a threshold would let a hair's change of a node or a force pass or fail a design.
 */
public final class Ramp {
    /** A bar is level up to 45°, and the cosines of this range let that fade. */
    public static final double COS_45 = cos(45);

    public static final double COS_50 = cos(50);

    private static final double COS_15 = cos(15);
    private static final double COS_20 = cos(20);
    private static final double COS_30 = cos(30);

    /** The length in mm over which a limit on a distance begins to apply. It lies on the safe side of the limit. */
    private static final double MARGIN = 10;

    private Ramp() {}

    /** How far a distance is beyond a limit, both in mm. */
    public static double beyond(double distance, double limit) {
        return between(distance, limit - MARGIN, limit);
    }

    /** How far a distance is within a limit, both in mm. */
    public static double within(double distance, double limit) {
        return between(distance, limit + MARGIN, limit);
    }

    /** 0 at one value and beyond it, 1 at the other and beyond it, and linear between. */
    public static double between(double value, double zero, double one) {
        return Math.max(0, Math.min(1, (value - zero) / (one - zero)));
    }

    /** How far a force counts beside another: not at all under 1 % of it, and fully from 5 %. */
    public static double significant(double force, double beside) {
        return force <= 0 ? 0 : between(force / beside, 0.01, 0.05);
    }

    /** How far two members with this cosine between them act as one: fully within 15°, and not at all from 30°. */
    public static double parallel(double cosine) {
        return between(cosine, COS_30, COS_15);
    }

    /** cot²θ for an angle with this cosine. It is 0 from a right angle on, and grows no further below 20°. */
    public static double flatness(double cosine) {
        double bounded = Math.max(0, Math.min(COS_20, cosine));
        return bounded * bounded / (1 - bounded * bounded);
    }

    /** A length that stays positive and keeps a slope as it falls below a small value, and is exact above it. */
    public static double positive(double length, double small) {
        return length >= small ? length : small / (2 - length / small);
    }

    /** The cosine of an angle in degrees. */
    public static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    /** The length of a vector, without the guard against overflow that makes {@link Math#hypot} slow. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}

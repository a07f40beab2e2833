package stt.common.internal.cage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stt.common.reinforcement.Cage;

/** The axis of a bar with its corners rounded over their mandrels, as chords that stay within 0.2 mm of the arcs. */
public final class BarAxis {
    /** Of steel, in kg/mm³. */
    private static final double DENSITY = 7850e-9;

    private static final double SAGITTA = 0.2;

    /** A smaller turn than this, in radians, is no bend. */
    private static final double STRAIGHT = 1e-6;

    private final Cage.Bar bar;
    private final List<Point3> points = new ArrayList<>();
    private final List<Double> turns = new ArrayList<>();
    private final double[] box;
    private final double[][] chordBoxes;
    private double length;
    private double lacking = Double.NEGATIVE_INFINITY;

    private BarAxis(Cage.Bar bar) {
        this.bar = bar;
        List<Point3> path = bar.path().stream().map(Point3::of).toList();
        points.add(path.get(0));
        double used = 0;
        for (int i = 1; i < path.size(); i++) {
            double leg = path.get(i).minus(path.get(i - 1)).length();
            double taken = i + 1 < path.size() ? bend(path.get(i - 1), path.get(i), path.get(i + 1), i - 1) : 0;
            lacking = Math.max(lacking, used + taken - leg);
            length += leg - used - taken;
            used = taken;
        }
        add(path.get(path.size() - 1));
        box = box(points);
        chordBoxes = new double[points.size() - 1][];
        Arrays.setAll(chordBoxes, i -> box(points.subList(i, i + 2)));
    }

    /** Of a bar. One that gives no mandrels has sharp corners. */
    public static BarAxis of(Cage.Bar bar) {
        return new BarAxis(bar);
    }

    /** Whose axis it is. */
    public Cage.Bar bar() {
        return bar;
    }

    /** The ends of its chords, in order. */
    public List<Point3> points() {
        return points;
    }

    /** The angle by which it turns at each corner, in degrees. */
    public List<Double> turns() {
        return turns;
    }

    /** Along its legs and its arcs, in mm. */
    public double length() {
        return length;
    }

    /** In kg. */
    public double mass() {
        return bar.area() * length * DENSITY;
    }

    /** By how many mm its shortest leg is too short for the bends at its ends; negative if all are long enough. */
    public double lacking() {
        return lacking;
    }

    /** The least x, y and z of all of it, and then the greatest. The array must not be changed. */
    public double[] box() {
        return box;
    }

    /** The same for one chord. */
    public double[] box(int chord) {
        return chordBoxes[chord];
    }

    /** Whether two boxes come within a distance along each of their first two or three axes. */
    public static boolean areNear(double[] one, double[] other, double distance, int axes) {
        for (int axis = 0; axis < axes; axis++) {
            if (one[axis] - other[axis + 3] > distance || other[axis] - one[axis + 3] > distance) {
                return false;
            }
        }
        return true;
    }

    /** Adds the arc at a corner, and returns how much of each leg it takes. */
    private double bend(Point3 before, Point3 corner, Point3 after, int index) {
        Point3 ahead = corner.minus(before).unit();
        Point3 onward = after.minus(corner).unit();
        Point3 aside = onward.minus(ahead.times(ahead.dot(onward)));
        double angle = StrictMath.atan2(aside.length(), ahead.dot(onward));
        turns.add(Math.toDegrees(angle));
        if (angle < STRAIGHT || bar.mandrels().isEmpty()) {
            add(corner);
            return 0;
        }
        double radius = (bar.mandrels().get(index) + bar.diameter()) / 2;
        double taken = radius * StrictMath.tan(angle / 2);
        int chords = (int) Math.ceil(angle / Math.sqrt(8 * SAGITTA / radius));
        Point3 start = corner.minus(ahead.times(taken));
        Point3 inward = aside.unit();
        for (int chord = 0; chord <= chords; chord++) {
            double swept = angle * chord / chords;
            add(start.plus(ahead.times(radius * StrictMath.sin(swept)))
                    .plus(inward.times(radius * (1 - StrictMath.cos(swept)))));
        }
        length += radius * angle;
        return taken;
    }

    private void add(Point3 point) {
        if (points.size() == 1 || point.minus(points.get(points.size() - 1)).length() > STRAIGHT) {
            points.add(point);
        }
    }

    private static double[] box(List<Point3> some) {
        double[] box = {
            Double.MAX_VALUE,
            Double.MAX_VALUE,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            -Double.MAX_VALUE,
            -Double.MAX_VALUE
        };
        for (Point3 point : some) {
            double[] at = {point.x(), point.y(), point.z()};
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.min(box[axis], at[axis]);
                box[axis + 3] = Math.max(box[axis + 3], at[axis]);
            }
        }
        return box;
    }
}

package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.List;
import stt.common.codes.internal.cage.CageRules;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.BarGap;
import stt.common.internal.cage.Point3;
import stt.common.reinforcement.Cage;

/** The bars that already have their places, among which the next one must find its own. */
final class PlacedBars {
    /** Bars that turn side by side are kept apart from a little beyond the angle at which the check asks it. */
    private static final double NEARLY_PARALLEL = StrictMath.cos(Math.toRadians(12));

    private final BarProvisions code;
    private final List<BarAxis> bars;

    /** Starts with the existing bars of a problem. Those that are known only in the plane have no place to keep clear of. */
    PlacedBars(Formwork formwork) {
        this(
                formwork.code(),
                formwork.problem().existingCage().map(Cage::bars).orElse(List.of()).stream()
                        .map(BarAxis::of)
                        .toList());
    }

    private PlacedBars(BarProvisions code, List<BarAxis> bars) {
        this.code = code;
        this.bars = new ArrayList<>(bars);
    }

    PlacedBars copy() {
        return new PlacedBars(code, bars);
    }

    void add(BarAxis bar) {
        bars.add(bar);
    }

    /** All of them, in the order in which they came. */
    List<BarAxis> all() {
        return bars;
    }

    /** Those that come within some mm of a line, as the plane sees them. */
    PlacedBars near(Segment line, double distance) {
        double[] box = box(line);
        return new PlacedBars(
                code,
                bars.stream()
                        .filter(bar -> BarAxis.areNear(box, bar.box(), distance, 2))
                        .toList());
    }

    /** Whether a bar keeps clear of them all. */
    boolean admit(BarAxis bar) {
        for (BarAxis other : bars) {
            if (BarGap.broken(bar, other, CageRules.gap(code, bar.bar(), other.bar()), Formwork.ROUNDING)
                    .isPresent()) {
                return false;
            }
        }
        return true;
    }

    /** Where across the thickness a bar like this one can follow some points of the plane. */
    Lanes lanes(List<Point> path, Cage.Bar like) {
        Lanes lanes = new Lanes();
        for (int i = 1; i < path.size(); i++) {
            Segment chord = new Segment(path.get(i - 1), path.get(i));
            double[] box = box(chord);
            for (BarAxis other : bars) {
                double radii = (like.diameter() + other.bar().diameter()) / 2;
                double gap = CageRules.gap(code, like, other.bar());
                for (int j = 0;
                        j + 1 < other.points().size() && BarAxis.areNear(box, other.box(), radii + gap, 2);
                        j++) {
                    if (BarAxis.areNear(box, other.box(j), radii + gap, 2)) {
                        take(chord, other.points().get(j), other.points().get(j + 1), radii, gap, lanes);
                    }
                }
            }
        }
        return lanes;
    }

    private static void take(Segment chord, Point3 from, Point3 to, double radii, double gap, Lanes lanes) {
        Point along = chord.direction();
        double cosine = Math.abs(to.minus(from).unit().dot(new Point3(along.x(), along.y(), 0)));
        double keep = radii + (cosine > NEARLY_PARALLEL ? gap : 0);
        double apart = chord.distance(new Segment(from.inPlane(), to.inPlane()));
        if (apart < keep - Formwork.ROUNDING) {
            double reach = Math.sqrt(keep * keep - apart * apart);
            lanes.take(Math.min(from.z(), to.z()) - reach, Math.max(from.z(), to.z()) + reach);
        }
    }

    private static double[] box(Segment line) {
        Point from = line.from();
        Point to = line.to();
        return new double[] {
            Math.min(from.x(), to.x()),
            Math.min(from.y(), to.y()),
            0,
            Math.max(from.x(), to.x()),
            Math.max(from.y(), to.y()),
            0
        };
    }
}

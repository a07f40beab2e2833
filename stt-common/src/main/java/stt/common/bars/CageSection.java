package stt.common.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.Point3;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/**
 * The section of a cage along a line: the concrete and the bars that a cut through the whole thickness meets.
 *
 * <p>A place in the section is its distance along the line from the line's start, and z across the thickness from the
 * mid-plane, both in mm. Bars are cut on their rounded axes, so a cut through a bend finds the bar where it really is.
 *
 * @param line in the plane of the region; it may start and end outside the concrete
 * @param concrete in order along the line, with a gap at each opening
 * @param cuts where bars pass through the section, in order along the line; a link or a U-bar does so more than once
 * @param alongside bars that lie flat beside the section, and so are seen whole: the nearest links and mesh that fit in its
 *     concrete, and main bars that it all but touches
 */
public record CageSection(Segment line, List<Slice> concrete, List<Cut> cuts, List<Outline> alongside) {
    /** In mm. A link or a bar of the mesh that is further from the section belongs to another place. */
    private static final double IN_SIGHT = 400;

    /** Copies the lists. */
    public CageSection {
        concrete = List.copyOf(concrete);
        cuts = List.copyOf(cuts);
        alongside = List.copyOf(alongside);
    }

    /**
     * Cuts a cage.
     *
     * @param problem its concrete
     * @param cage the bars
     * @param line where to cut
     * @return the section, which is empty if the line misses the concrete
     * @throws IllegalArgumentException if the line has no length
     */
    public static CageSection of(Problem problem, Cage cage, Segment line) {
        if (!(line.length() > Region.TOLERANCE)) {
            throw new IllegalArgumentException("a section needs a line of some length, not " + line);
        }
        List<Slice> concrete = slices(problem, line);
        List<Cut> cuts = new ArrayList<>();
        List<Outline> flat = new ArrayList<>();
        for (Cage.Bar bar : cage.bars()) {
            DoubleSummaryStatistics offsets = bar.path().stream()
                    .mapToDouble(corner -> offset(line, corner.at()))
                    .summaryStatistics();
            double distance = Math.abs(offsets.getAverage());
            if (offsets.getMax() - offsets.getMin() > bar.diameter()) {
                if (offsets.getMin() <= 0 && offsets.getMax() >= 0) {
                    cuts.addAll(cuts(bar, line));
                }
            } else if (distance <= (bar.role() == Cage.Role.MAIN ? bar.diameter() : IN_SIGHT)) {
                List<Point> axis = BarAxis.of(bar).points().stream()
                        .map(point -> place(line, point))
                        .toList();
                if (axis.stream().allMatch(place -> concrete.stream().anyMatch(slice -> slice.holds(place)))) {
                    flat.add(new Outline(bar, axis, distance));
                }
            }
        }
        cuts.sort(Comparator.comparingDouble(Cut::along).thenComparingDouble(Cut::z));
        return new CageSection(line, concrete, cuts, nearest(flat, line));
    }

    /**
     * The sections that a drawing needs. They run along x or y, and are few, but one of them cuts every tie's bars.
     *
     * @param problem the concrete
     * @param cage the bars
     * @return the upright ones from left to right, and then the level ones from the top down
     */
    public static List<CageSection> chosenFor(Problem problem, Cage cage) {
        return new SectionChoice(problem, cage).sections();
    }

    static List<Slice> slices(Problem problem, Segment line) {
        List<Slice> slices = new ArrayList<>();
        for (Segment stretch : problem.region().cutAtFaces(line, Region.TOLERANCE)) {
            if (problem.region().contains(stretch.at(0.5))) {
                for (Thickness.Piece piece : problem.thicknesses().pieces(stretch)) {
                    slices.add(new Slice(
                            line.from().distance(piece.line().from()),
                            line.from().distance(piece.line().to()),
                            piece.thickness()));
                }
            }
        }
        return slices;
    }

    private static List<Cut> cuts(Cage.Bar bar, Segment line) {
        List<Point3> axis = BarAxis.of(bar).points();
        List<Cut> cuts = new ArrayList<>();
        for (int point = 1; point < axis.size(); point++) {
            double before = offset(line, axis.get(point - 1).inPlane());
            double after = offset(line, axis.get(point).inPlane());
            if ((before < 0) != (after < 0)) {
                Point place = new Segment(place(line, axis.get(point - 1)), place(line, axis.get(point)))
                        .at(before / (before - after));
                if (place.x() >= 0 && place.x() <= line.length()) {
                    cuts.add(new Cut(bar, place.x(), place.y()));
                }
            }
        }
        return cuts;
    }

    /** Leaves out each bar that a nearer one of its mark would hide. */
    private static List<Outline> nearest(List<Outline> flat, Segment line) {
        List<Outline> seen = new ArrayList<>();
        flat.stream().sorted(Comparator.comparingDouble(Outline::distance)).forEachOrdered(outline -> {
            if (seen.stream().noneMatch(nearer -> hides(nearer, outline, line))) {
                seen.add(outline);
            }
        });
        return seen;
    }

    /** Links hide the links behind them whatever their marks, since those under a sloping face all differ. */
    private static boolean hides(Outline nearer, Outline further, Segment line) {
        boolean alike = nearer.bar().role() == further.bar().role()
                && nearer.bar().existing() == further.bar().existing()
                && (nearer.bar().role() == Cage.Role.STIRRUP
                        || nearer.bar().mark().equals(further.bar().mark()));
        double apart = offset(line, further.bar().path().get(0).at())
                - offset(line, nearer.bar().path().get(0).at());
        boolean together = Math.abs(apart) <= 2 * further.bar().diameter();
        return alike
                && (together ? box(nearer).equals(box(further)) : box(nearer).intersects(box(further)));
    }

    /** To the millimetre. */
    private static Envelope box(Outline outline) {
        Envelope box = new Envelope();
        outline.axis().forEach(place -> box.expandToInclude(Math.rint(place.x()), Math.rint(place.y())));
        return box;
    }

    private static double offset(Segment line, Point point) {
        return line.direction().cross(point.minus(line.from()));
    }

    private static Point place(Segment line, Point3 point) {
        return new Point(line.direction().dot(point.inPlane().minus(line.from())), point.z());
    }

    /**
     * A rectangle of concrete.
     *
     * @param from where it starts along the line
     * @param to where it ends
     * @param thickness half of which lies on each side of the mid-plane
     */
    public record Slice(double from, double to, double thickness) {
        boolean holds(Point place) {
            return place.x() >= from - Region.TOLERANCE
                    && place.x() <= to + Region.TOLERANCE
                    && Math.abs(place.y()) <= thickness / 2;
        }
    }

    /**
     * A place where a bar's axis passes through the section.
     *
     * @param bar the whole bar
     * @param along the line
     * @param z across the thickness
     */
    public record Cut(Cage.Bar bar, double along, double z) {}

    /**
     * A bar that lies parallel to the section.
     *
     * @param bar the whole bar
     * @param axis with x along the line and y across the thickness
     * @param distance from the section, on either side, in mm
     */
    public record Outline(Cage.Bar bar, List<Point> axis, double distance) {
        /** Copies the list. */
        public Outline {
            axis = List.copyOf(axis);
        }
    }
}

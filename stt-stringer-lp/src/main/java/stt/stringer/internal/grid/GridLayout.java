package stt.stringer.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Support;

/** The three ways to lay out a grid: from the geometry alone, at a spacing, or on the user's lines. */
public final class GridLayout {
    /** No grid may have more panels × load cases: at this size a run takes minutes. */
    public static final int MOST_PANELS = 50_000;

    /** Steps are added up to this many panels, beyond which the truss could not be read. */
    public static final int MOST_STEPPED_PANELS = 300;

    /** Lines merge within this share of the region's breadth, which costs a lever arm about as much at worst. */
    private static final double MERGING = 0.1;

    /** With a spacing, they merge within this share of it, so that the grid converges as the spacing shrinks. */
    private static final double MERGING_AT_SPACING = 0.25;

    /** The coarsest grid may lose this share of the region's area in any one cell that a face cuts. */
    private static final double ALLOWED_LOSS = 0.03;

    /** A panel is at most this many times as long as the concrete across it, so a strut meets its chord at 26°. */
    private static final double SLENDEREST = 2;

    /** However thin the region, its bounding box may have only so many times more cells than the limit on panels. */
    private static final double EMPTIEST = 20;

    private final GridDomain domain;
    private final double reach;
    private final Map<LineFamily, List<Double>> given;

    /** The user's lines, by family. A family that is absent is found from the geometry. */
    public GridLayout(GridDomain domain, Map<LineFamily, List<Double>> given) {
        this.domain = domain;
        this.reach = MERGING * domain.breadth();
        this.given = given;
    }

    /** An engineer's grid. Each refinement halves the distance within which lines merge, and the size of the steps. */
    public StringerGrid automatic(int refinement) {
        double scale = Math.pow(0.5, refinement);
        Lattice lattice = featureLines(scale * reach);
        checkSize(lattice.strips(LineFamily.X), lattice.strips(LineFamily.Y));
        if (given.isEmpty()) {
            double allowedLoss = scale * scale * ALLOWED_LOSS * domain.region().area();
            lattice = new Staircase(domain, scale * reach, allowedLoss).step(lattice, MOST_STEPPED_PANELS);
        }
        return divided(lattice, stockyPieces(lattice, LineFamily.X), stockyPieces(lattice, LineFamily.Y));
    }

    /** The lines of the faces, loads and supports, with each strip between them divided evenly down to a spacing. */
    public StringerGrid atSpacing(double spacing) {
        Lattice lattice = featureLines(Math.min(reach, MERGING_AT_SPACING * spacing));
        return divided(
                lattice,
                pieces(lattice, LineFamily.X, strip -> spacing),
                pieces(lattice, LineFamily.Y, strip -> spacing));
    }

    /** The coordinates of loads and bearings that the given lines of a family miss, and which get lines of their own. */
    public List<Double> addedTo(LineFamily axis) {
        return FeatureLines.ofFixedPoints(domain, axis).stream()
                .map(LineRequest::coordinate)
                .filter(at -> given.containsKey(axis)
                        && given.get(axis).stream().allMatch(line -> Math.abs(line - at) > Placement.REACH))
                .sorted()
                .distinct()
                .toList();
    }

    /** The least size of a panel that is no sliver, in mm, in an automatic grid at a refinement. */
    public double sliver(int refinement) {
        return LineMerger.SLIVER * Math.pow(0.5, refinement) * reach;
    }

    private Lattice featureLines(double within) {
        return new Lattice(domain.axes(), lines(LineFamily.X, within), lines(LineFamily.Y, within));
    }

    private List<GridLine> lines(LineFamily axis, double within) {
        List<Double> own = given.get(axis);
        if (own != null) {
            List<LineRequest> requests = new ArrayList<>(FeatureLines.ofFixedPoints(domain, axis));
            own.forEach(at -> requests.add(new LineRequest(LineRequest.Kind.NEAR, at, 0, 0)));
            return merger(axis, Placement.REACH).merge(requests);
        }
        List<GridLine> lines = new ArrayList<>(merger(axis, within).merge(FeatureLines.of(domain, axis, within)));
        // Lines past the pointed ends of the region put all of it into cells, which can then be stepped or divided.
        DoubleSummaryStatistics extent = Arrays.stream(domain.zone().getCoordinates())
                .mapToDouble(corner -> axis.across(Point.of(corner)))
                .summaryStatistics();
        if (!lines.isEmpty() && extent.getMin() < lines.get(0).least() - within) {
            lines.add(0, GridLine.straight(extent.getMin()));
        }
        if (!lines.isEmpty() && extent.getMax() > lines.get(lines.size() - 1).most() + within) {
            lines.add(GridLine.straight(extent.getMax()));
        }
        return lines;
    }

    /** A bent line between two supports would be a flat arch, whose free compression carries load without steel. */
    private LineMerger merger(LineFamily axis, double within) {
        Point along = domain.axes().world(axis == LineFamily.X ? new Point(0, 1) : new Point(1, 0));
        Predicate<Support> resists =
                support -> support.restraint().heldPart(along).length() > 0;
        List<Segment> abutments = Stream.concat(
                        domain.placement().clamps().stream().filter(resists).map(Support.Clamp::edge),
                        domain.placement().bearings().stream()
                                .filter(resists)
                                .map(bearing -> new Segment(bearing.at(), bearing.at())))
                .toList();
        return new LineMerger(
                within,
                line -> abutments.stream().filter(one -> meets(axis, line, one)).count() < 2);
    }

    private boolean meets(LineFamily axis, GridLine line, Segment support) {
        double one = axis.across(domain.axes().local(support.from()));
        double other = axis.across(domain.axes().local(support.to()));
        return Math.min(one, other) <= line.most() + Placement.REACH
                && Math.max(one, other) >= line.least() - Placement.REACH;
    }

    private double[] stockyPieces(Lattice lattice, LineFamily axis) {
        return pieces(lattice, axis, strip -> SLENDEREST * deepestRun(lattice, axis, strip));
    }

    /** The depth of the deepest unbroken run of panels in a strip, a sliver counting as more; infinite if none. */
    private double deepestRun(Lattice lattice, LineFamily axis, int strip) {
        LineFamily other = axis == LineFamily.X ? LineFamily.Y : LineFamily.X;
        double deepest = 0;
        double run = 0;
        for (int k = 0; k < lattice.strips(other); k++) {
            boolean panel = domain.admitsPanel(axis == LineFamily.X ? lattice.cell(strip, k) : lattice.cell(k, strip));
            run = panel ? run + lattice.width(other, k) : 0;
            deepest = Math.max(deepest, run);
        }
        return deepest > 0 ? Math.max(deepest, 2 * reach) : Double.POSITIVE_INFINITY;
    }

    private double[] pieces(Lattice lattice, LineFamily axis, IntToDoubleFunction longest) {
        return IntStream.range(0, lattice.strips(axis))
                .mapToDouble(strip -> given.containsKey(axis)
                        ? 1
                        : Math.max(
                                1,
                                Math.ceil((lattice.width(axis, strip) - Region.TOLERANCE)
                                        / longest.applyAsDouble(strip))))
                .toArray();
    }

    private StringerGrid divided(Lattice lattice, double[] xPieces, double[] yPieces) {
        checkSize(Arrays.stream(xPieces).sum(), Arrays.stream(yPieces).sum());
        return new GridAssembly(domain, lattice.divided(LineFamily.X, xPieces).divided(LineFamily.Y, yPieces)).grid();
    }

    private void checkSize(double columns, double rows) {
        double box = domain.axes()
                .local(domain.region().polygon())
                .getEnvelopeInternal()
                .getArea();
        double panels = Math.max(1, columns)
                * Math.max(1, rows)
                * Math.max(domain.region().area() / box, 1 / EMPTIEST);
        int cases = domain.placement().loadCases();
        if (panels * cases > MOST_PANELS) {
            throw new InvalidInputException("stringer-lp: the grid would have about " + Numbers.decimals(panels, 0)
                    + " panels, and the limit is " + MOST_PANELS / cases
                    + (cases > 1 ? " for " + cases + " load cases" : "")
                    + "; use a wider spacing, fewer lines or fewer loads");
        }
    }
}

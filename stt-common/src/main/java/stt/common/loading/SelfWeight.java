package stt.common.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.problem.Problem;

/**
 * The weight of the concrete as a few point loads: one for each upright strip about as wide as the concrete is high. Each
 * acts at its strip's centroid, or at the nearest point plumb with it where a tie may end, so the sum and its moment are
 * exact. A truss that lacks one of these nodes takes the weight by the {@link LeverRule} at all its nodes that can carry it.
 */
final class SelfWeight {
    /** Two strips give a simple span its exact greatest moment; one would double it. */
    private static final int FEWEST_STRIPS = 2;

    /** Every load is a node that no generator may move. */
    private static final int MOST_STRIPS = 8;

    /** Keeps a ratio of exactly a whole number and a half from depending on rounding. */
    private static final double BIAS = 1e-6;

    private static final Point DOWN = new Point(0, -1);

    private final Region region;

    private final Thickness thickness;

    /** In kN for each mm² of the face of the thinnest concrete. */
    private final double weight;

    private final NodalShares lumps;

    /** Found when a truss first needs them. Threads that race find the same. */
    private volatile @Nullable List<Traction> slices;

    SelfWeight(Problem problem) {
        region = problem.region();
        thickness = problem.thicknesses();
        weight = Actions.weight(problem);
        List<PointLoad> atNodes = new ArrayList<>();
        List<Resultant> neglected = new ArrayList<>();
        for (PointLoad lump : weight == 0 ? List.<PointLoad>of() : strips()) {
            Point node = Pad.node(region, lump.at());
            atNodes.add(new PointLoad(node, lump.force(), true));
            neglected.add(Resultant.of(lump.at(), lump.force()).about(node));
        }
        lumps = new NodalShares(List.of(), atNodes, neglected, Optional.empty(), null);
    }

    /** As generators take it. */
    NodalShares lumps() {
        return lumps;
    }

    /** As a drawn or designed truss takes it. */
    NodalShares on(LoadableNodes nodes) {
        if (lumps.others().stream()
                .allMatch(lump -> NodeZone.at(lump.at()).find(nodes.truss(), DOWN, region) != null)) {
            return lumps;
        }
        List<Point> carrying = nodes.carrying(DOWN);
        if (carrying.isEmpty()) {
            return lumps;
        }
        LeverRule rule = new LeverRule(carrying, DOWN, region::admitsStrut);
        slices().forEach(rule::add);
        List<PointLoad> shares = new ArrayList<>();
        Map<Point, Point> forces = rule.forces(carrying);
        forces.forEach((node, force) -> shares.add(new PointLoad(node, force, true)));
        DoubleFunction<String> note = factor -> "self-weight is taken to " + shares.size() + " of the truss's own nodes"
                + SpanMoments.of(slices(), forces, DOWN, nodes.supports(DOWN)).clause(factor);
        return new NodalShares(List.of(), shares, List.of(rule.missing()), Optional.empty(), note);
    }

    /** The concrete cut upright at every corner into trapezoids, each as a load on its middle line. */
    private List<Traction> slices() {
        List<Traction> known = slices;
        if (known != null) {
            return known;
        }
        List<Traction> found = new ArrayList<>();
        thickness
                .parts()
                .forEach(part -> addSlices(part.edges(), weight * (part.thickness() / thickness.least()), found));
        slices = List.copyOf(found);
        return found;
    }

    private static void addSlices(List<Segment> faces, double weight, List<Traction> found) {
        double[] cuts = faces.stream()
                .mapToDouble(face -> face.from().x())
                .distinct()
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            double left = cuts[i - 1];
            double right = cuts[i];
            List<Segment> edges = faces.stream()
                    .filter(face -> Math.min(face.from().x(), face.to().x()) <= left
                            && Math.max(face.from().x(), face.to().x()) >= right)
                    .map(face -> new Segment(atX(face, left), atX(face, right)))
                    .sorted(Comparator.comparingDouble(edge -> edge.at(0.5).y()))
                    .toList();
            for (int top = 1; top < edges.size(); top += 2) {
                found.add(slice(edges.get(top - 1), edges.get(top), weight));
            }
        }
    }

    private static Traction slice(Segment bottom, Segment top, double weight) {
        Segment left = new Segment(bottom.from(), top.from());
        Segment right = new Segment(bottom.to(), top.to());
        Point forEachMm = DOWN.times(weight * (top.to().x() - top.from().x()));
        return new Traction(
                new Segment(left.at(0.5), right.at(0.5)),
                forEachMm.times(left.length()),
                forEachMm.times((left.length() + right.length()) / 2),
                forEachMm.times(right.length()),
                true);
    }

    private static Point atX(Segment face, double x) {
        return new Point(
                x,
                face.at((x - face.from().x()) / (face.to().x() - face.from().x()))
                        .y());
    }

    private List<PointLoad> strips() {
        Envelope box = region.bounds();
        long slenderness = Math.round(box.getWidth() * box.getWidth() / region.area() + BIAS);
        long strips = Math.max(FEWEST_STRIPS, Math.min(MOST_STRIPS, slenderness));
        double width = box.getWidth() / strips;
        Geometry concrete = region.polygon();
        List<PointLoad> loads = new ArrayList<>();
        for (int i = 0; i < strips; i++) {
            Envelope band = new Envelope(
                    box.getMinX() + i * width, box.getMinX() + (i + 1) * width, box.getMinY(), box.getMaxY());
            Geometry strip =
                    OverlayNGRobust.overlay(concrete, concrete.getFactory().toGeometry(band), OverlayNG.INTERSECTION);
            Point centroid = Point.of(strip.getCentroid().getCoordinate());
            double area = strip.getArea();
            if (!thickness.isUniform()) {
                Point moment = Point.ZERO;
                area = 0;
                for (Thickness.Part part : thickness.within(strip)) {
                    double weighted = part.shape().getArea() * part.thickness() / thickness.least();
                    moment = moment.plus(
                            Point.of(part.shape().getCentroid().getCoordinate()).times(weighted));
                    area += weighted;
                }
                centroid = moment.times(1 / area);
            }
            loads.add(new PointLoad(plumbWith(centroid, region).orElse(centroid), new Point(0, -weight * area), true));
        }
        return loads;
    }

    private static Optional<Point> plumbWith(Point point, Region region) {
        return Stream.of(region.size(), -region.size())
                .flatMap(rise -> TieZoneRay.first(region, new Segment(point, point.plus(new Point(0, rise)))).stream())
                .min(Comparator.comparingLong(found -> Math.round(found.distance(point) / Region.TOLERANCE)));
    }
}

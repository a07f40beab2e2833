package stt.common.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Truss;

/**
 * Places for the nodes of a truss whose ties follow existing bars: under the pads, where bars cross each other, the clamps
 * and the lines of the loads, along the bars, and round re-entrant corners. A coarse lattice fills the rest.
 * Earlier places go before later ones that are near them, and before any that are too many.
 */
final class BarNodes {
    /** The members between this many nodes make a linear program of about a second. */
    private static final int MOST = 130;

    /** Nodes keep this share of the spacing apart. */
    private static final double LEAST_GAP = 0.15;

    /** A node may lie at these distances from the end of a bar, in mm: at a plate, behind a hook, and where bond has built up. */
    private static final double[] FROM_END = {0, 250, 600};

    /** A node may lack this many mm of the axis distance, as the members between them may. */
    private static final double CLOSE_ENOUGH = 0.1;

    private final Region region;
    private final Placement placement;
    private final List<BarLines.Line> lines;
    private final double inset;
    private final double spacing;
    private final List<Point> starts;
    private final List<Segment> ranges;
    private final List<Point> nodes = new ArrayList<>();

    private BarNodes(Problem problem, BarLines bars, double inset, double spacing) {
        region = problem.region();
        placement = Placement.of(problem);
        lines = bars.lines();
        ranges = placement.trueLines();
        starts = placement.fixedPoints();
        this.inset = inset;
        this.spacing = spacing;
    }

    /**
     * The nodes of the loads and bearings come first.
     *
     * @param inset how far from the faces, in mm, a node lies that no bar places
     * @param spacing of the nodes along a bar, in mm
     * @param known a truss whose nodes are kept, which may be empty
     */
    static List<Point> of(Problem problem, BarLines bars, double inset, double spacing, Truss known) {
        return new BarNodes(problem, bars, inset, spacing).nodes(known);
    }

    /** The nodes of a grid, and with them the points of the bars that lie level with those or plumb with them. */
    static List<Point> onGrid(DesignTask task, List<Point> grid, double spacing) {
        if (task.bars().lines().isEmpty()) {
            return grid;
        }
        BarNodes places = new BarNodes(task.problem(), task.bars(), 0, spacing);
        places.nodes.addAll(grid);
        places.addOnClamps();
        for (BarLines.Line line : places.lines) {
            grid.stream()
                    .filter(at -> line.axis().distance(at) < spacing / 2)
                    .forEach(at -> places.add(line.axis().nearest(at), 0.3));
        }
        return places.nodes;
    }

    private void addOnClamps() {
        for (Support.Clamp clamp : placement.clamps()) {
            lines.forEach(line -> meeting(line.axis(), clamp.edge()).ifPresent(at -> add(at, 0.1)));
        }
    }

    private List<Point> nodes(Truss known) {
        for (Segment range : ranges) {
            OptionalInt node = NodePlaces.nodeOn(range, known);
            nodes.add(node.isPresent() ? known.point(node.getAsInt()) : underPad(range));
        }
        known.nodes().forEach(node -> add(node.at(), 0));
        addOnClamps();
        for (boolean atBends : List.of(true, false)) {
            for (int i = 1; i < lines.size(); i++) {
                for (int j = 0; j < i; j++) {
                    List<Segment> pair =
                            List.of(lines.get(j).axis(), lines.get(i).axis());
                    meeting(pair.get(0), pair.get(1))
                            .filter(at -> atBends
                                    == pair.stream()
                                            .allMatch(line -> Math.min(at.distance(line.from()), at.distance(line.to()))
                                                    <= BarLines.ON_LINE))
                            .ifPresent(at -> add(at, atBends ? 0 : 0.5));
                }
            }
        }
        addOnLinesOfAction();
        for (Support.Clamp clamp : placement.clamps()) {
            Segment edge = clamp.edge();
            double share = Math.min(0.25, inset / edge.length());
            DoubleStream.of(share, 1 - share, 0.5, 0.3, 0.7).forEach(fraction -> add(edge.at(fraction), 0.5));
        }
        for (double distance : FROM_END) {
            for (BarLines.Line line : lines) {
                double share = distance / line.axis().length();
                if (line.mesh() > 0) {
                    add(line.axis().at(inset / line.axis().length()), 1);
                    add(line.axis().at(1 - inset / line.axis().length()), 1);
                } else if (share < 0.4) {
                    add(withCover(line.axis(), distance), 1);
                    add(withCover(new Segment(line.axis().to(), line.axis().from()), distance), 1);
                }
            }
        }
        addRoundCorners();
        for (BarLines.Line line : lines) {
            int parts = line.mesh() > 0 ? 0 : (int) Math.ceil(line.axis().length() / spacing);
            IntStream.range(1, parts).forEach(part -> add(line.axis().at((double) part / parts), 2));
        }
        addLattice();
        return nodes;
    }

    /** A single strut from a pad can only run along its force, so it needs a node exactly where that line meets a bar. */
    private void addOnLinesOfAction() {
        for (Segment range : ranges.stream().filter(each -> each.length() > 0).toList()) {
            Segment action = new Segment(
                    range.from(),
                    range.from().plus(range.direction().times(region.depth(range.from(), range.direction()))));
            lines.forEach(line -> meeting(line.axis(), action).ifPresent(at -> add(at, 0.5)));
        }
    }

    /** For struts that meet away from any bar. */
    private void addLattice() {
        Envelope box = region.bounds();
        int columns = (int) Math.ceil(box.getWidth() / spacing);
        int rows = (int) Math.ceil(box.getHeight() / spacing);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns && nodes.size() < ranges.size() + MOST; column++) {
                add(
                        new Point(
                                box.getMinX() + box.getWidth() * (column + 0.5) / columns,
                                box.getMinY() + box.getHeight() * (row + 0.5) / rows),
                        3);
            }
        }
    }

    /** On the heaviest bars that the node can reach, or else as near to the inset as it may go. */
    private Point underPad(Segment range) {
        if (range.length() == 0) {
            return range.from();
        }
        double depth = Math.max(0, Math.min(range.length(), inset - region.axisDistance()));
        return lines.stream()
                .flatMap(line -> meeting(line.axis(), range).stream())
                .map(range::nearest)
                .findFirst()
                .orElse(range.at(depth / range.length()));
    }

    private void addRoundCorners() {
        List<Segment> faces = region.freeFaces();
        for (Segment face : faces) {
            for (Segment next : faces) {
                if (face.to().equals(next.from()) && region.inwardNormal(face).dot(next.direction()) < -0.5) {
                    Point between = region.inwardNormal(face).plus(region.inwardNormal(next));
                    add(face.to().plus(between.times(region.axisDistance())), 0.5);
                    add(face.to().plus(between.times(inset)), 0.5);
                }
            }
        }
    }

    /** The point at a distance along a bar, or further along if the bar starts nearer to a face than a tie may. */
    private Point withCover(Segment bar, double distance) {
        Point at = bar.at(distance / bar.length());
        return at.plus(bar.direction().times(1.5 * Math.max(0, region.axisDistance() - region.clearance(at))));
    }

    private static Optional<Point> meeting(Segment bar, Segment line) {
        return BarLines.crossing(line, bar)
                .filter(at -> Math.max(bar.distance(at), line.distance(at)) <= BarLines.ON_LINE);
    }

    /** A node nearer to a pad than that pad's own would take its load. */
    private void add(Point at, double gaps) {
        double gap = Math.max(gaps * LEAST_GAP * spacing, 4 * BarLines.ON_LINE);
        boolean hidesNode = IntStream.range(0, ranges.size())
                .anyMatch(i -> starts.get(i).distance(at) < starts.get(i).distance(nodes.get(i)) + BarLines.ON_LINE);
        if (nodes.size() < ranges.size() + MOST
                && !hidesNode
                && region.contains(at)
                && region.clearance(at) >= region.axisDistance() - CLOSE_ENOUGH
                && nodes.stream().allMatch(node -> node.distance(at) >= gap)) {
            nodes.add(at);
        }
    }
}

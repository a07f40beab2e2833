package stt.common.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Support;

/**
 * Places for the nodes of a new layout: where the lines of a coarse orthogonal grid cross each other, the clamped edges
 * and the sloping faces. The lines run through the loads and bearings, along the faces and round the openings, far
 * enough in to leave struts some width.
 */
final class GridNodes {
    /** Lines keep this share of the spacing apart, unless a load or a narrow passage needs them nearer. */
    private static final double LEAST_GAP = 0.3;

    /** Nodes and lines nearer than this, in mm, would be taken for one. */
    private static final double NEAREST = 2;

    /** A distance is asked for at this share, so that what lies exactly at it is not lost to rounding. */
    private static final double NEARLY = 0.9;

    /** A loaded node goes at least this share of the way to the inset, or stays where it is. */
    private static final double LEAST_DEEPENING = 0.1;

    /** The cosine of 14°. A face that is as square as this to a direction gets a grid line along it. */
    private static final double SQUARE = 0.97;

    /** The two outermost lines are added only if no line lies within this share of the spacing. */
    private static final double OUTER_GAP = 0.7;

    /** A line that does not fit moves towards its face until it is this near to the axis distance, in mm. */
    private static final double LEAST_INSET = 5;

    /** Each time it keeps this share of its distance from there. */
    private static final double RETREAT = 0.7;

    /** It fits if no other face is nearer than this share of its depth. */
    private static final double CLEAR = 0.99;

    private final DesignTask task;
    private final Region region;
    private final double inset;
    private final double spacing;
    private final List<Point> nodes = new ArrayList<>();

    /** The inset is the distance in mm from the faces to the outer lines, and the spacing the widest gap between lines. */
    private GridNodes(DesignTask task, double inset, double spacing) {
        this.task = task;
        this.region = task.region();
        this.inset = inset;
        this.spacing = spacing;
    }

    /** The nodes of the loads and bearings come first, each as near to the inset as it may go. */
    static List<Point> of(DesignTask task, double inset, double spacing) {
        return new GridNodes(task, inset, spacing).nodes();
    }

    private List<Point> nodes() {
        task.places().ranges().stream().map(this::deepened).forEachOrdered(nodes::add);
        Point along = task.grid();
        Point across = along.left();
        List<Double> columns = lines(along);
        List<Double> rows = lines(across);
        for (Support.Clamp clamp : task.placement().clamps()) {
            crossings(clamp.edge(), columns, rows).forEach(at -> add(at, 0, 1));
            add(clamp.edge().at(0.5), 0, LEAST_GAP * spacing);
        }
        for (double column : columns) {
            rows.forEach(row -> add(along.times(column).plus(across.times(row)), region.axisDistance(), 1));
        }
        for (Segment face : region.freeFaces()) {
            if (!task.liesInGrid(face)) {
                Point shift = inwards(face);
                crossings(new Segment(face.from().plus(shift), face.to().plus(shift)), columns, rows)
                        .forEach(at -> add(at, NEARLY * shift.length(), LEAST_GAP * spacing));
            }
        }
        return nodes;
    }

    private void add(Point at, double clearance, double gap) {
        boolean hidesNode = false;
        for (int i = 0; i < task.places().ranges().size(); i++) {
            Point start = task.places().starts().get(i);
            hidesNode |= start.distance(at) < start.distance(nodes.get(i)) + 1;
        }
        if (!hidesNode
                && region.contains(at)
                && region.clearance(at) >= clearance - Region.TOLERANCE
                && nodes.stream().allMatch(node -> node.distance(at) >= Math.max(gap, NEAREST))) {
            nodes.add(at);
        }
    }

    private Point deepened(Segment range) {
        Point start = range.from();
        for (double share = 1; share > LEAST_DEEPENING && range.length() > 0; share /= 2) {
            double depth = Math.min(range.length(), share * (inset - region.axisDistance()));
            Point at = start.plus(range.direction().times(depth));
            if (region.clearance(at) >= region.clearance(start) - Region.TOLERANCE) {
                return at;
            }
        }
        return start;
    }

    /** The coordinates along a direction of the lines that run across it. */
    private List<Double> lines(Point direction) {
        List<Double> lines = new ArrayList<>();
        nodes.subList(0, task.places().ranges().size()).forEach(node -> addLine(lines, node.dot(direction), NEAREST));
        List<Segment> faces = new ArrayList<>(region.freeFaces());
        faces.sort(Comparator.comparingDouble(face -> -Math.rint(face.length())));
        for (Segment face : faces) {
            Point normal = region.inwardNormal(face);
            if (Math.abs(normal.dot(direction)) > SQUARE) {
                Point shift = inwards(face);
                double side = Math.signum(normal.dot(direction));
                double outermost = Math.max(
                        side * face.from().dot(direction), side * face.to().dot(direction));
                double gap = Math.max(NEAREST, Math.min(LEAST_GAP * spacing, shift.length() - region.axisDistance()));
                addLine(lines, side * (outermost + shift.length()), NEARLY * gap);
            }
        }
        for (List<Point> opening : task.problem().openings()) {
            var span = opening.stream().mapToDouble(direction::dot).summaryStatistics();
            addLine(lines, span.getMin() - inset, inset - region.axisDistance());
            addLine(lines, span.getMax() + inset, inset - region.axisDistance());
        }
        var whole =
                task.problem().outline().stream().mapToDouble(direction::dot).summaryStatistics();
        addLine(lines, whole.getMin() + inset, OUTER_GAP * spacing);
        addLine(lines, whole.getMax() - inset, OUTER_GAP * spacing);
        lines.sort(null);
        for (int i = lines.size() - 1; i > 0; i--) {
            double width = lines.get(i) - lines.get(i - 1);
            int parts = (int) Math.ceil(width / spacing);
            for (int part = 1; part < parts; part++) {
                lines.add(lines.get(i - 1) + width * part / parts);
            }
        }
        return lines;
    }

    private static void addLine(List<Double> lines, double line, double gap) {
        if (lines.stream().allMatch(other -> Math.abs(other - line) >= gap)) {
            lines.add(line);
        }
    }

    /** From a face to the line along it: the inset, or less where the concrete is too narrow for that. */
    private Point inwards(Segment face) {
        Point normal = region.inwardNormal(face);
        double depth = inset;
        while (depth - region.axisDistance() > LEAST_INSET) {
            Point at = face.at(0.5).plus(normal.times(depth));
            if (region.contains(at) && region.clearance(at) > CLEAR * depth) {
                break;
            }
            depth = region.axisDistance() + RETREAT * (depth - region.axisDistance());
        }
        return normal.times(depth);
    }

    private List<Point> crossings(Segment edge, List<Double> columns, List<Double> rows) {
        return Stream.concat(
                        crossings(edge, task.grid(), columns),
                        crossings(edge, task.grid().left(), rows))
                .toList();
    }

    private static Stream<Point> crossings(Segment edge, Point direction, List<Double> lines) {
        double from = edge.from().dot(direction);
        double run = edge.to().dot(direction) - from;
        return lines.stream()
                .map(line -> (line - from) / run)
                .filter(fraction -> Math.abs(run) > 1 && fraction >= 0 && fraction <= 1)
                .map(edge::at);
    }
}

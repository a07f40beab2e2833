package stt.common.fem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;

/**
 * Traces evenly spaced lines along the greatest tension or compression, after Jobard and Lefer (1997). The first starts
 * where the stress is highest, and later ones a spacing beside earlier ones. A line is followed both ways by the midpoint
 * rule until it leaves the body, its stress fades, its direction is lost, or it comes within half a spacing of another.
 */
final class StreamlineTracer {
    /** Under this share of the body's mean stress, a direction is noise. */
    private static final double FADED = 0.05;

    /** A turn of more than 30 degrees in one step means that the two principal stresses have changed places. */
    private static final double SHARPEST_COSINE = 0.866;

    /** A step is at most this share of the spacing, so that no line can jump another. */
    private static final double STEP = 0.25;

    /** A seed is made exactly a spacing from its line, and must not be refused for that. */
    private static final double SEED_GAP = 0.95;

    private static final double LINE_GAP = 0.5;

    private final StressField field;
    private final Mesh mesh;
    private final int sign;
    private final double spacing;
    private final IntPredicate within;
    private final double step;
    private final double threshold;
    private final Map<Point, List<Point>> taken = new HashMap<>();

    /** The sign is 1 for tension and -1 for compression. */
    StreamlineTracer(StressField field, int sign, double spacing, IntPredicate within) {
        this.field = field;
        this.mesh = field.mesh();
        this.sign = sign;
        this.spacing = spacing;
        this.within = within;
        double area = elements().mapToDouble(mesh::area).sum();
        double load = elements()
                .mapToDouble(element -> mesh.area(element)
                        * Math.max(
                                field.element(element).major(),
                                -field.element(element).minor()))
                .sum();
        threshold = FADED * load / area;
        step = Math.min(STEP * spacing, Math.sqrt(area / elements().count()));
    }

    List<List<Point>> trace() {
        List<List<Point>> lines = new ArrayList<>();
        Deque<Point> seeds = new ArrayDeque<>();
        for (Point start : strongestFirst()) {
            seeds.add(start);
            while (!seeds.isEmpty()) {
                Cancellation.check();
                List<Point> line = through(seeds.remove());
                if ((line.size() - 1) * step >= spacing) {
                    lines.add(line);
                    take(line, seeds);
                }
            }
        }
        return lines;
    }

    private IntStream elements() {
        return IntStream.range(0, mesh.elementCount()).filter(within);
    }

    private List<Point> strongestFirst() {
        return elements()
                .filter(element -> strength(field.element(element)) > threshold)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -strength(field.element(element))))
                .map(mesh::centroid)
                .toList();
    }

    private List<Point> through(Point seed) {
        Optional<Point> heading = isClear(seed, SEED_GAP) ? direction(seed) : Optional.empty();
        List<Point> line = new ArrayList<>(List.of(seed));
        if (heading.isPresent()) {
            extend(line, heading.get());
            Collections.reverse(line);
            extend(line, heading.get().times(-1));
        }
        return line;
    }

    private void extend(List<Point> line, Point firstHeading) {
        Point at = line.get(line.size() - 1);
        Point heading = firstHeading;
        while (true) {
            Optional<Point> middle = following(at.plus(heading.times(step / 2)), heading);
            if (middle.isEmpty()) {
                return;
            }
            Point next = at.plus(middle.get().times(step));
            Optional<Point> onward = following(next, middle.get());
            if (onward.isEmpty() || !isClear(next, LINE_GAP) || closes(line, next)) {
                return;
            }
            line.add(next);
            at = next;
            heading = onward.get();
        }
    }

    /** Whether a line has come round to itself, as it may about an opening. */
    private boolean closes(List<Point> line, Point next) {
        int earlier = Math.max(0, line.size() - (int) Math.ceil(spacing / step));
        return isNear(next, line.subList(0, earlier), LINE_GAP);
    }

    private Optional<Point> following(Point point, Point heading) {
        return direction(point)
                .map(along -> along.dot(heading) < 0 ? along.times(-1) : along)
                .filter(along -> along.dot(heading) > SHARPEST_COSINE);
    }

    private Optional<Point> direction(Point point) {
        return mesh.locate(point)
                .filter(location -> within.test(location.element()))
                .map(field::at)
                .filter(stress -> strength(stress) > threshold)
                .map(stress -> sign > 0 ? stress.majorDirection() : stress.minorDirection());
    }

    private double strength(Stress stress) {
        return sign > 0 ? stress.major() : -stress.minor();
    }

    private void take(List<Point> line, Deque<Point> seeds) {
        for (int i = 0; i < line.size(); i++) {
            Point point = line.get(i);
            taken.computeIfAbsent(cell(point, 0, 0), cell -> new ArrayList<>()).add(point);
            if (i > 0) {
                Point beside = point.minus(line.get(i - 1)).unit().left().times(spacing);
                seeds.add(point.plus(beside));
                seeds.add(point.minus(beside));
            }
        }
    }

    private boolean isClear(Point point, double gap) {
        for (int k = 0; k < 9; k++) {
            if (isNear(point, taken.getOrDefault(cell(point, k % 3 - 1, k / 3 - 1), List.of()), gap)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNear(Point point, List<Point> others, double gap) {
        for (int k = 0; k < others.size(); k++) {
            if (others.get(k).distance(point) < gap * spacing) {
                return true;
            }
        }
        return false;
    }

    /** The column and row of a square of one spacing. */
    private Point cell(Point point, int right, int up) {
        return new Point(Math.floor(point.x() / spacing) + right, Math.floor(point.y() / spacing) + up);
    }
}

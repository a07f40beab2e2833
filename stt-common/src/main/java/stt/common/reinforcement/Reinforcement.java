package stt.common.reinforcement;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * All the steel of a region.
 *
 * @param meshX the area of the mesh's bars that run along x, in mm²/m, both faces together, over the whole region
 * @param meshY the same for those that run along y
 */
public record Reinforcement(List<Bar> bars, double meshX, double meshY) {
    /** Copies the list. */
    public Reinforcement {
        bars = List.copyOf(bars);
    }

    /** The same steel, with every bar marked as already there. */
    public Reinforcement asExisting() {
        return new Reinforcement(
                bars.stream().map(bar -> bar.existingAt(at -> at)).toList(), meshX, meshY);
    }

    /**
     * Parallel bars that share one axis in the plane.
     *
     * @param path the axis, with the anchorages
     * @param area of all of them, in mm²
     * @param diameter of one, in mm; 0 if it is not known
     * @param start how they end at the first point of the path
     * @param end how they end at the last
     * @param fyk their characteristic yield strength in MPa; 0 for that of the problem's steel
     * @param existing whether they are already there
     */
    public record Bar(
            List<Point> path, double area, double diameter, BarEnd start, BarEnd end, double fyk, boolean existing) {
        /** Copies the list. */
        public Bar {
            path = List.copyOf(path);
        }

        /** New bars of the problem's steel. */
        public Bar(List<Point> path, double area, double diameter, BarEnd start, BarEnd end) {
            this(path, area, diameter, start, end, 0, false);
        }

        /** The straight pieces of the path, in order. */
        public List<Segment> legs() {
            return IntStream.range(1, path.size())
                    .mapToObj(i -> new Segment(path.get(i - 1), path.get(i)))
                    .toList();
        }

        /** Of the path, in mm. */
        public double length() {
            return legs().stream().mapToDouble(Segment::length).sum();
        }

        /** The same bars along another path, with other ends. */
        public Bar along(List<Point> otherPath, BarEnd otherStart, BarEnd otherEnd) {
            return new Bar(otherPath, area, diameter, otherStart, otherEnd, fyk, existing);
        }

        /** More or fewer of the same bars, by their area in mm². */
        public Bar withArea(double value) {
            return new Bar(path, value, diameter, start, end, fyk, existing);
        }

        /** The same bars, already there, with each point of their path moved. */
        public Bar existingAt(UnaryOperator<Point> move) {
            return new Bar(path.stream().map(move).toList(), area, diameter, start, end, fyk, true);
        }
    }
}

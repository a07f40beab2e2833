package stt.common.bars.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.Cage;

/**
 * Bars of one mark that lie side by side, as a row of links or the layers of a tie do. A drawing names them once.
 *
 * @param bars in order across the row
 * @param lines the longest leg of each place in the row, in the same order; bars behind each other share a place
 */
public record BarRow(List<Cage.Bar> bars, List<Segment> lines) {
    /** In mm. Bars whose axes are this close in the plane lie behind each other. */
    private static final double SAME_PLACE = 1;

    /** The sine of the greatest angle between the bars of a row. */
    private static final double PARALLEL = 0.02;

    /** Layers of main bars are at most this many diameters apart. */
    private static final double LAYER_PITCH = 5;

    /** In mm. No code lets links or a mesh be wider apart. */
    private static final double WIDEST_SPACING = 610;

    /** Copies the lists. */
    public BarRow {
        bars = List.copyOf(bars);
        lines = List.copyOf(lines);
    }

    /** Divides the bars of one mark into rows. */
    public static List<BarRow> of(List<Cage.Bar> bars) {
        List<BarRow> rows = new ArrayList<>();
        Deque<Cage.Bar> left = new ArrayDeque<>(bars);
        while (!left.isEmpty()) {
            List<Cage.Bar> row = new ArrayList<>(List.of(left.remove()));
            for (int reached = 0; reached < row.size(); reached++) {
                Cage.Bar member = row.get(reached);
                Segment leg = longestLeg(member);
                for (Iterator<Cage.Bar> others = left.iterator(); others.hasNext(); ) {
                    Cage.Bar other = others.next();
                    if (areNeighbours(member, leg, longestLeg(other))) {
                        row.add(other);
                        others.remove();
                    }
                }
            }
            rows.add(ordered(row));
        }
        return rows;
    }

    /** The legs of a bar from corner to corner, as the plane sees them. A leg across the thickness has no length. */
    public static List<Segment> legs(Cage.Bar bar) {
        return IntStream.range(1, bar.path().size())
                .mapToObj(corner -> new Segment(
                        bar.path().get(corner - 1).at(), bar.path().get(corner).at()))
                .toList();
    }

    /** The longest of those. */
    public static Segment longestLeg(Cage.Bar bar) {
        return legs(bar).stream()
                .max(Comparator.comparingDouble(Segment::length))
                .orElseThrow();
    }

    /** The distances in mm between neighbouring places. The pieces of a lapped or broken line count as one. */
    public double[] gaps() {
        Point across = direction(lines.get(0)).left();
        double lapped = bars.get(0).role() == Cage.Role.MESH ? 2 * bars.get(0).diameter() : SAME_PLACE;
        return IntStream.range(1, lines.size())
                .mapToDouble(line -> Math.abs(across.dot(
                        lines.get(line).at(0.5).minus(lines.get(line - 1).at(0.5)))))
                .filter(gap -> gap > lapped)
                .toArray();
    }

    private static boolean areNeighbours(Cage.Bar bar, Segment leg, Segment other) {
        Point along = direction(leg);
        if (Math.abs(along.cross(direction(other))) > PARALLEL) {
            return false;
        }
        Point between = other.at(0.5).minus(leg.at(0.5));
        return switch (bar.role()) {
            case MESH -> true;
            case STIRRUP -> Math.abs(along.cross(between)) <= WIDEST_SPACING && areAbreast(leg, other);
            case MAIN -> Math.abs(along.cross(between)) <= LAYER_PITCH * bar.diameter() && areAbreast(leg, other);
        };
    }

    private static boolean areAbreast(Segment leg, Segment other) {
        return Math.abs(direction(leg).dot(other.at(0.5).minus(leg.at(0.5)))) <= leg.length() / 4 + SAME_PLACE;
    }

    private static BarRow ordered(List<Cage.Bar> bars) {
        Point across = direction(longestLeg(bars.get(0))).left();
        List<Cage.Bar> sorted = bars.stream()
                .sorted(Comparator.comparingDouble(
                        bar -> across.dot(longestLeg(bar).at(0.5))))
                .toList();
        List<Segment> lines = new ArrayList<>();
        for (Cage.Bar bar : sorted) {
            Segment leg = longestLeg(bar);
            if (lines.stream().noneMatch(line -> line.at(0.5).distance(leg.at(0.5)) <= SAME_PLACE)) {
                lines.add(leg);
            }
        }
        return new BarRow(sorted, lines);
    }

    /** A bar that runs only across the thickness is taken as upright. */
    private static Point direction(Segment leg) {
        return leg.length() > 0 ? leg.direction() : new Point(0, 1);
    }
}

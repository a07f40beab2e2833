package stt.common.reinforcement;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import stt.common.geometry.Point;

/**
 * Every physical bar of a region, each in its place in three dimensions.
 *
 * @param bars one entry for each bar, those of the mesh too
 */
public record Cage(List<Cage.Bar> bars) {
    /** Copies the list. */
    public Cage {
        bars = List.copyOf(bars);
    }

    /**
     * The same steel as the plane sees it. A bar is cut at each leg that runs across the thickness, and the bend there
     * anchors it. Legs that lie behind each other become one entry.
     *
     * @return bars along paths, with no smeared mesh
     */
    public Reinforcement reinforcement() {
        return CageProjection.of(this);
    }

    /** What a bar is for. */
    public enum Role {
        /** A bar of a tie or a strut. */
        MAIN,
        /** A link or a stirrup. */
        STIRRUP,
        /** A bar of the mesh. */
        MESH;

        /** Its name in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A point of a bar's axis.
     *
     * @param at in the plane
     * @param z across the thickness, from the mid-plane, in mm
     */
    public record Corner(Point at, double z) {}

    /**
     * One bar.
     *
     * @param mark its name in the schedule, which it shares with the bars that are like it
     * @param role what it is for
     * @param diameter in mm
     * @param path the ends of its axis and the corners where its straight legs would meet, with its hooks
     * @param mandrels a diameter in mm for each corner, or none if they are not known
     * @param start how it ends at the first point of the path
     * @param end how it ends at the last
     * @param fyk its characteristic yield strength in MPa; 0 for that of the problem's steel
     * @param existing whether it is already there
     */
    public record Bar(
            String mark,
            Role role,
            double diameter,
            List<Corner> path,
            List<Double> mandrels,
            BarEnd start,
            BarEnd end,
            double fyk,
            boolean existing) {
        /** Copies the lists. */
        public Bar {
            path = List.copyOf(path);
            mandrels = List.copyOf(mandrels);
        }

        /** In mm². */
        public double area() {
            return Math.PI / 4 * diameter * diameter;
        }

        /** The same bar, already there, with each point of its path moved in the plane. */
        public Bar existingAt(UnaryOperator<Point> move) {
            List<Corner> moved = path.stream()
                    .map(corner -> new Corner(move.apply(corner.at()), corner.z()))
                    .toList();
            return new Bar(mark, role, diameter, moved, mandrels, start, end, fyk, true);
        }
    }
}

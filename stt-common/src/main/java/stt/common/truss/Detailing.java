package stt.common.truss;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.reinforcement.BarEnd;

/**
 * What a detailer says about the members of a truss. Where it is silent, the check chooses the bars, and ends them
 * straight or hooked.
 *
 * @param members by the member's index
 */
public record Detailing(Map<Integer, Detail> members) {
    /** Says nothing. */
    public static final Detailing NONE = new Detailing(Map.of());

    /** Copies the map, in the order of the members. */
    public Detailing {
        members = Collections.unmodifiableMap(new TreeMap<>(members));
    }

    /** What is said about the member with this index. */
    public Detail of(int member) {
        return members.getOrDefault(member, Detail.NONE);
    }

    /**
     * What is said about one member. Null leaves a choice to the check.
     *
     * @param bars those that carry its tension
     * @param compressionBars those that help the concrete to carry its compression
     * @param fromEnd how the bars end at its first node
     * @param toEnd how they end at its second
     */
    public record Detail(
            @Nullable GivenBars bars,
            @Nullable GivenBars compressionBars,
            @Nullable BarEnd fromEnd,
            @Nullable BarEnd toEnd) {
        /** Says nothing. */
        public static final Detail NONE = new Detail(null, null, null, null);
    }

    /**
     * A number of bars of one diameter, perhaps with thinner ones beside them, as in 4x25 + 2x20.
     *
     * @param count of the thickest bars
     * @param diameter of those, in mm
     * @param thinner the other bars, one entry for each diameter, the thickest first
     */
    public record GivenBars(int count, double diameter, List<GivenBars> thinner) {
        /** Copies the list. */
        public GivenBars {
            thinner = List.copyOf(thinner);
        }

        /** Bars of one diameter. */
        public GivenBars(int count, double diameter) {
            this(count, diameter, List.of());
        }

        /** One entry for each diameter, the thickest first. */
        public List<GivenBars> groups() {
            return Stream.concat(Stream.of(new GivenBars(count, diameter)), thinner.stream())
                    .toList();
        }

        /** Of all the bars, in mm². */
        public double area() {
            return groups().stream()
                    .mapToDouble(group -> Math.PI / 4 * group.diameter * group.diameter * group.count)
                    .sum();
        }
    }
}

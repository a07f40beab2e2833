package stt.common.reinforcement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The sizes of bar from which new steel may be chosen.
 *
 * @param diameters in mm, ascending
 */
public record BarStock(List<Double> diameters) {
    /** The nominal diameters of ASTM A615 in mm, by the number of the bar. */
    private static final Map<Integer, Double> US_SIZES = Map.ofEntries(
            Map.entry(3, 9.525),
            Map.entry(4, 12.7),
            Map.entry(5, 15.875),
            Map.entry(6, 19.05),
            Map.entry(7, 22.225),
            Map.entry(8, 25.4),
            Map.entry(9, 28.6512),
            Map.entry(10, 32.258),
            Map.entry(11, 35.814),
            Map.entry(14, 43.0022),
            Map.entry(18, 57.3278));

    /** A diameter this near to that of a US bar, in mm, is that bar: tables round them to a tenth. */
    private static final double SAME = 0.06;

    /** The usual metric bars, from 8 to 32 mm. */
    public static final BarStock METRIC = new BarStock(List.of(8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0));

    /** The usual US bars, from No. 3 to No. 11. */
    public static final BarStock US = new BarStock(IntStream.rangeClosed(3, 11)
            .mapToObj(number -> usDiameter(number).orElseThrow())
            .toList());

    /** Sorts the diameters, and keeps each once. */
    public BarStock {
        diameters = diameters.stream().distinct().sorted().toList();
    }

    /**
     * The diameter of a US bar.
     *
     * @param number such as 8 for No. 8
     * @return in mm; empty if there is no such bar
     */
    public static Optional<Double> usDiameter(int number) {
        return Optional.ofNullable(US_SIZES.get(number));
    }

    /**
     * The number of a US bar.
     *
     * @param diameter in mm
     * @return empty if no US bar has that diameter
     */
    public static Optional<Integer> usNumber(double diameter) {
        return US_SIZES.entrySet().stream()
                .filter(size -> Math.abs(size.getValue() - diameter) <= SAME)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

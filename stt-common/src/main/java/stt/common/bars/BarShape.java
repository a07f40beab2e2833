package stt.common.bars;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import stt.common.internal.cage.BarAxis;
import stt.common.reinforcement.Cage;

/**
 * What a bar bender needs to know of a bar: its shape code of BS 8666, its outside dimensions and its mandrels.
 *
 * <p>A leg is measured on the outside of its bends: to where the outer edges of two legs would meet, or to the back of
 * the bend if that turns by more than 90°. A bar that is bent in two planes, or has none of the standard shapes that
 * are known here, has the code 99.
 *
 * @param code such as {@code 21}
 * @param dimensions in mm, by their letters in alphabetical order
 * @param letters the letter of each leg, in the order of the path
 * @param path the bar's corners, from the end at which the shape code starts
 * @param bends the turn at each corner in degrees: the first is positive, as is each that does not turn the other way
 * @param mandrels a diameter in mm for each corner; 0 if it is not known
 * @param length to cut, along the axis, in mm
 * @param words such as {@code straight, hook 90° at both ends}
 */
public record BarShape(
        String code,
        SortedMap<String, Double> dimensions,
        List<String> letters,
        List<Cage.Corner> path,
        List<Double> bends,
        List<Double> mandrels,
        double length,
        String words) {
    /** Copies the collections. */
    public BarShape {
        dimensions = Collections.unmodifiableSortedMap(new TreeMap<>(dimensions));
        letters = List.copyOf(letters);
        path = List.copyOf(path);
        bends = List.copyOf(bends);
        mandrels = List.copyOf(mandrels);
    }

    /**
     * Measures a bar.
     *
     * @param bar any bar of a cage
     * @return its shape, which is the same from whichever end the bar is given
     */
    public static BarShape of(Cage.Bar bar) {
        BentLegs legs = Stream.of(BentLegs.of(bar), BentLegs.of(bar).reversed())
                .min(Comparator.comparing(ShapeCode::of).thenComparing(BentLegs::roundedLengths, Arrays::compare))
                .orElseThrow();
        ShapeCode code = ShapeCode.of(legs);
        return new BarShape(
                code.number(),
                code.dimensions(legs),
                code.letters(legs),
                legs.path(),
                legs.bends(),
                legs.mandrels(),
                BarAxis.of(bar).length(),
                ShapeWords.of(legs, bar.role()));
    }
}

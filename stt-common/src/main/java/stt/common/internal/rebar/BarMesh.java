package stt.common.internal.rebar;

import static stt.common.Numbers.brief;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.reinforcement.BarStock;

/**
 * A square mesh at each of the two faces of a wall.
 *
 * @param diameter in mm
 * @param spacing between the axes of its bars, in mm
 * @param layers the number of meshes at each face, which is 1 unless the heaviest mesh is too light
 */
public record BarMesh(double diameter, int spacing, long layers) {
    /** A metric mesh may also be of this wire, in mm. */
    private static final double WIRE = 6;

    private static final double THICKEST = 26;

    private static final int[] SPACINGS = {100, 125, 150, 175, 200, 250, 300};

    /** Used only where a code allows none of the usual spacings. */
    private static final int[] CLOSE_SPACINGS = {50, 75};

    /** The lightest mesh that gives an area in mm²/m in each direction, both faces together. */
    public static BarMesh choose(double areaPerMetre) {
        return choose(areaPerMetre, Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** The same from a stock, with a spacing of at most some mm, or of 50 mm if the limit is closer still. */
    public static BarMesh choose(double areaPerMetre, double widestSpacing, Optional<BarStock> stock) {
        int[] spacings = IntStream.of(widestSpacing < SPACINGS[0] ? CLOSE_SPACINGS : SPACINGS)
                .filter(spacing -> spacing <= Math.max(widestSpacing, CLOSE_SPACINGS[0]))
                .toArray();
        return Stream.concat(
                        stock.isEmpty() ? Stream.of(WIRE) : Stream.empty(),
                        Bars.upTo(stock.orElse(BarStock.METRIC), THICKEST).stream())
                .flatMap(diameter -> IntStream.of(spacings).mapToObj(spacing -> of(areaPerMetre, diameter, spacing)))
                .min(Comparator.comparingLong(BarMesh::layers).thenComparingDouble(BarMesh::areaPerMetre))
                .orElseThrow();
    }

    /** In each direction, both faces together, in mm²/m. */
    public double areaPerMetre() {
        return 2.0 * layers * Bars.areaOf(diameter) * 1000 / spacing;
    }

    /** Of both directions and both faces, in kg, over an area of wall in mm². */
    public double mass(double wallArea) {
        return Bars.massOf(2 * areaPerMetre() / 1000 * wallArea);
    }

    /** Such as {@code Ø10/150 each face}. */
    @Override
    public String toString() {
        return (layers > 1 ? layers + " × " : "") + "Ø" + brief(diameter) + "/" + spacing + " each face";
    }

    private static BarMesh of(double areaPerMetre, double diameter, int spacing) {
        double single = new BarMesh(diameter, spacing, 1).areaPerMetre();
        return new BarMesh(diameter, spacing, (long) Math.max(1, Math.ceil(areaPerMetre / single)));
    }
}

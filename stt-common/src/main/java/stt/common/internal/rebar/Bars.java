package stt.common.internal.rebar;

import java.util.Comparator;
import java.util.List;
import stt.common.reinforcement.BarStock;

/**
 * Parallel bars of one diameter, side by side across the thickness in one layer or several.
 *
 * @param diameter in mm
 */
public record Bars(long count, int diameter, long layers) {
    /** Of steel, in kg/mm³. */
    private static final double DENSITY = 7850e-9;

    /** What is allowed for a link, in mm, between the cover and the main bars. */
    public static final double LINK = 10;

    /** From each side face to the main bars where no problem says more, in mm. */
    private static final double SIDE_COVER = 25 + LINK;

    /** The least gap between bars, in mm, unless they are thicker: EN 1992-1-1, 8.2(2), with 20 mm aggregate. */
    private static final double LEAST_GAP = 25;

    /** Bars of this diameter in mm, or less, are thin. */
    public static final double THIN = 10;

    private static final int MOST_THIN_BARS = 24;

    /**
     * The bars for an area in mm² and a thickness in mm: of the choices with the fewest layers, the one with the least
     * steel, and then the fewest bars. There is a bar at each face wherever two fit.
     */
    public static Bars choose(double area, double thickness) {
        return choices(area, thickness).get(0);
    }

    /** All the choices with the fewest layers, the best first. */
    public static List<Bars> choices(double area, double thickness) {
        List<Bars> all = BarStock.METRIC.diameters().stream()
                .map(diameter -> of(area, thickness, diameter.intValue()))
                .sorted(Comparator.comparingLong(Bars::layers)
                        .thenComparingDouble(Bars::area)
                        .thenComparingLong(Bars::count))
                .toList();
        return all.stream().filter(bars -> bars.layers() == all.get(0).layers()).toList();
    }

    /** The diameters of a stock up to a size in mm, or its thinnest if it has none so thin. */
    public static List<Double> upTo(BarStock stock, double thickest) {
        double limit = Math.max(thickest, stock.diameters().get(0));
        return stock.diameters().stream().filter(diameter -> diameter <= limit).toList();
    }

    /** Whether a tie has so many thin bars that they are hard to place. */
    public static boolean isCrowd(int count, double diameter) {
        return diameter <= THIN && count > MOST_THIN_BARS;
    }

    /** The area of one bar, in mm². */
    public static double areaOf(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    /** The mass of a volume of steel in mm³, in kg. */
    public static double massOf(double volume) {
        return DENSITY * volume;
    }

    /** In mm². */
    public double area() {
        return Math.PI / 4 * ((double) count * diameter * diameter);
    }

    /** In kg, over a length in mm. */
    public double mass(double length) {
        return massOf(area() * length);
    }

    /** Such as {@code 4 Ø16}, or {@code 9 Ø25 in 2 layers}. */
    @Override
    public String toString() {
        return count + " Ø" + diameter + (layers > 1 ? " in " + layers + " layers" : "");
    }

    private static Bars of(double area, double thickness, int diameter) {
        double gap = Math.max(LEAST_GAP, diameter);
        double perLayer = Math.max(1, Math.floor((thickness - 2 * SIDE_COVER + gap) / (diameter + gap)));
        double count = Math.max(Math.min(2, perLayer), Math.ceil(area / areaOf(diameter)));
        return new Bars((long) count, diameter, (long) Math.ceil(count / perLayer));
    }
}

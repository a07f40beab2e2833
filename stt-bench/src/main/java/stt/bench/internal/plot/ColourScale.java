package stt.bench.internal.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import stt.common.generator.Layer;

/** Turns values into colours, by even steps through a list of colours between a low and a high value. */
record ColourScale(double low, double high, boolean clipped, List<Color> colors) {
    /** A field has singular peaks under its loads: the scale ends at this quantile if the peak is far above it. */
    private static final double QUANTILE = 0.99;

    private static final double FAR_ABOVE = 1.5;

    static ColourScale of(Layer.Scale scale, double[] values) {
        double[] sizes = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
        double usual = sizes.length == 0 ? 0 : sizes[(int) (QUANTILE * sizes.length)];
        boolean clipped = usual > 0 && largest > FAR_ABOVE * usual;
        double top = clipped ? usual : largest > 0 ? largest : 1;
        return switch (scale) {
            case DENSITY -> new ColourScale(0, 1, false, colors(0xffffff, 0x000000));
            case MAGNITUDE ->
                new ColourScale(0, top, clipped, colors(0xfdfbe9, 0xc9e6b8, 0x62b9b4, 0x2f7aa8, 0x26306f));
            case SIGNED ->
                new ColourScale(-top, top, clipped, colors(0x2f6db0, 0x9cc4e2, 0xffffff, 0xf2a88d, 0xc0343a));
        };
    }

    private static List<Color> colors(int... rgb) {
        return Arrays.stream(rgb).mapToObj(Color::new).toList();
    }

    /** The same colours for values in another unit. */
    ColourScale times(double factor) {
        return new ColourScale(factor * low, factor * high, clipped, colors);
    }

    /** A value that is not a number is grey. */
    Color at(double value) {
        return Double.isNaN(value) ? Inks.GUIDE : atShare((value - low) / (high - low));
    }

    Color atShare(double share) {
        double position = Math.max(0, Math.min(1, share)) * (colors.size() - 1);
        int step = Math.min((int) position, colors.size() - 2);
        double rest = position - step;
        Color from = colors.get(step);
        Color to = colors.get(step + 1);
        return new Color(
                between(from.getRed(), to.getRed(), rest),
                between(from.getGreen(), to.getGreen(), rest),
                between(from.getBlue(), to.getBlue(), rest));
    }

    String lowLabel() {
        return (clipped && low < 0 ? "≤ " : "") + Lettering.number(low);
    }

    String highLabel() {
        return (clipped ? "≥ " : "") + Lettering.number(high);
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}

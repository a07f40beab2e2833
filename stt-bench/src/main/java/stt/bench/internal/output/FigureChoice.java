package stt.bench.internal.output;

/**
 * Which figures a command writes, and in what formats. Each has a PNG and an SVG file.
 *
 * @param pdf whether each has a PDF file too
 */
public record FigureChoice(Extent extent, boolean pdf) {
    /** For a command that offers no choice. */
    public static final FigureChoice USUAL = new FigureChoice(Extent.ALL, false);

    /** How many are drawn. */
    public enum Extent {
        ALL,
        /** Without the figures of single load cases, the fields of a capacity, and all but a method's first drawing. */
        MAIN,
        NONE
    }

    public boolean takesAll() {
        return extent == Extent.ALL;
    }
}

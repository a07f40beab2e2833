package stt.bench.internal.report;

import stt.bench.internal.output.FigureChoice;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.Fonts;

/**
 * A figure as a page shows it.
 *
 * @param caption may be empty
 * @param file the name, without extension, of its PNG and SVG in the output folder; empty if it has none
 */
public record PageFigure(Figure figure, String caption, String file, boolean hasPdf) {
    /** Whether any figures go into a folder: the user wants them, and this machine can draw them. */
    public static boolean areDrawn(OutputFolder folder) {
        return Fonts.available() && folder.figures().extent() != FigureChoice.Extent.NONE;
    }

    /** Writes a figure's files, under a name that lacks the extension, and returns its plate. */
    public static PageFigure write(OutputFolder folder, String file, Figure figure, String caption) {
        figure.writeTo(folder, file);
        return new PageFigure(figure, caption, file, folder.figures().pdf());
    }
}

package stt.bench.internal.cli;

import picocli.CommandLine.Option;
import stt.bench.internal.output.FigureChoice;

/** The option {@code --figures} of the commands whose figures go into papers, as a picocli mixin. */
final class FigureOptions {
    @Option(
            names = "--figures",
            paramLabel = "all|main|none",
            description = "How many figures to write, each as PNG, SVG and PDF (default: all).")
    FigureChoice.Extent extent = FigureChoice.Extent.ALL;

    FigureChoice choice() {
        return new FigureChoice(extent, true);
    }
}

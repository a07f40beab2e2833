package stt.bench.internal.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Gallery;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.DetailedDesign;
import stt.common.model.Model;

/**
 * The designs of some runs side by side, such as those of a paper's own trusses and of the generators.
 *
 * @param designs by the names of the runs
 * @param file the name of their figure in the folder, without an extension
 */
record DesignedRuns(Map<String, DesignRun> designs, OutputFolder folder, String file) {
    /** Adds their picture, their table and the reason of each that fails, and writes the picture's files. */
    void addTo(Page page) {
        List<Measure> measures = Measures.ofDesigns(Measure.Prominence.PRINT);
        List<List<Object>> rows = new ArrayList<>();
        List<Gallery.Picture> pictures = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        designs.forEach((run, design) -> {
            Map<String, Object> values = new HashMap<>(design.measures());
            rows.add(Stream.concat(
                            Stream.<Object>of(run, design.verdict()),
                            measures.stream().map(measure -> values.getOrDefault(measure.key(), "")))
                    .toList());
            Optional<Model> model = design.design().value().map(DetailedDesign::model);
            pictures.add(new Gallery.Picture(
                    run, model.map(Model::problem), model.map(Model::forces), design.verdict(), !design.passes()));
            if (!design.reason().isEmpty()) {
                failures.add(run + ": " + design.reason());
            }
        });
        if (PageFigure.areDrawn(folder) && !pictures.isEmpty()) {
            page.figures(List.of(PageFigure.write(folder, file, Gallery.of("The designs", pictures), "")));
        }
        List<String> headers = Stream.concat(
                        Stream.of("Run", "Design"), measures.stream().map(Measure::shortHeading))
                .toList();
        page.table(
                        new Table(headers, rows),
                        (row, column) -> column == 1 && !rows.get(row).get(1).equals(DesignRun.PASSES)
                                ? Page.Emphasis.BAD
                                : Page.Emphasis.NONE)
                .failures(failures);
    }
}

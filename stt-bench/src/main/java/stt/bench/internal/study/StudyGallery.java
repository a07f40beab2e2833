package stt.bench.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.plot.Gallery;
import stt.bench.internal.report.Page;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.run.Parallel;
import stt.bench.internal.study.StudyResults.Row;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.io.TrussFile;
import stt.common.problem.Problem;
import stt.common.truss.DrawnTruss;
import stt.common.truss.LoadedTruss;

/** The trusses of a study's runs as small pictures, a figure for each problem. They are read back from the runs' files. */
public final class StudyGallery {
    /** This bound keeps the page quick to make and to open. */
    private static final int MOST_PICTURES = 600;

    private static final int MOST_OF_A_PROBLEM = 36;

    private StudyGallery() {}

    /** Adds a section with the proposals and, if there are any, the designs. */
    public static void addTo(Page page, List<Row> rows, OutputFolder folder) {
        Map<String, List<Row>> problems = new LinkedHashMap<>();
        int shown = 0;
        for (Row row : rows) {
            if (shown < MOST_PICTURES
                    && problems.computeIfAbsent(row.problem(), name -> new ArrayList<>())
                                    .size()
                            < MOST_OF_A_PROBLEM) {
                problems.computeIfAbsent(row.problem(), name -> new ArrayList<>())
                        .add(row);
                shown++;
            }
        }
        boolean designed = rows.stream().anyMatch(row -> row.result().design().isPresent());
        FileNames names = new FileNames();
        page.section("Trusses")
                .paragraph("Ties are dark red and struts pale blue, each as wide as its largest force."
                        + (shown < rows.size() ? " These are " + shown + " of the " + rows.size() + " runs." : ""))
                .choice(
                        "Stage",
                        designed ? List.of("Proposals", "Designs") : List.of("Proposals"),
                        (content, stage) -> {
                            String ending = stage == 0 ? "" : "-designs";
                            List<Map.Entry<String, List<Row>>> files = problems.entrySet().stream()
                                    .map(problem -> Map.entry(
                                            "gallery/" + names.claim(problem.getKey() + ending), problem.getValue()))
                                    .toList();
                            Parallel.map(
                                            files,
                                            Runtime.getRuntime().availableProcessors(),
                                            file -> figure(folder, file.getKey(), file.getValue(), stage == 1))
                                    .forEach(figure -> content.figures(List.of(figure)));
                        });
    }

    private static PageFigure figure(OutputFolder folder, String file, List<Row> rows, boolean designs) {
        String title = rows.get(0).problem() + (designs ? ": designs" : ": proposals");
        return PageFigure.write(
                folder,
                file,
                Gallery.of(
                        title,
                        rows.stream().map(row -> picture(row, folder, designs)).toList()),
                "");
    }

    private static Gallery.Picture picture(Row row, OutputFolder folder, boolean ofDesign) {
        Measure measure = ofDesign ? Measures.TOTAL_STEEL : Measures.LOAD_PATH;
        Optional<Number> value = row.value(measure);
        String file = ofDesign ? RunStore.design(row.key()) + "/model.json" : RunStore.model(row.key());
        boolean fails = value.isEmpty() || (ofDesign && !row.passes(measure));
        String remark = value.map(number -> measure.label() + " " + Numbers.brief(number.doubleValue()) + " "
                        + measure.unit() + (fails ? ", fails" : ""))
                .orElse(row.isOk() ? "no design" : row.result().status().key());
        return new Gallery.Picture(
                row.run().methodLabel(),
                problem(row),
                value.flatMap(present -> forces(folder.resolve(file))),
                remark,
                fails);
    }

    private static Optional<Problem> problem(Row row) {
        try {
            return Optional.of(row.run().problem());
        } catch (InvalidInputException noSuchShape) {
            return Optional.empty();
        }
    }

    /** Empty if the file has been removed or damaged, which costs only its picture. */
    private static Optional<LoadedTruss> forces(Path model) {
        try {
            DrawnTruss drawn = TrussFile.readDrawn(model, note -> {});
            return Optional.of(new LoadedTruss(
                    drawn.truss(),
                    drawn.forces().values().stream()
                            .map(forces -> forces.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray())
                            .toArray(double[][]::new)));
        } catch (InvalidInputException damaged) {
            return Optional.empty();
        }
    }
}

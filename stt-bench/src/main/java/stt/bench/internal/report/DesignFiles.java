package stt.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stt.bench.internal.drawing.BarDrawing;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.ScheduleTable;
import stt.bench.internal.plot.BarFigure;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.run.DetailedDesign;
import stt.common.bars.BarSchedule;
import stt.common.capacity.Capacity;
import stt.common.model.Model;
import stt.common.reinforcement.CageFile;
import stt.common.reinforcement.ReinforcementFile;

/** Writes everything about one design: the files of its model, its bars, and what was changed in the proposal. */
public final class DesignFiles {
    /** A drawing names this many faults of its cage. */
    private static final int MOST_FAULTS = 3;

    private final OutputFolder folder;
    private final String prefix;
    private final DetailedDesign design;
    private final ModelFiles files;
    private final BarDrawing drawing;
    private final List<PageFigure> changes = new ArrayList<>();
    private final List<PageFigure> bars = new ArrayList<>();

    private Optional<CapacityFiles> capacity = Optional.empty();

    private DesignFiles(OutputFolder folder, String prefix, DetailedDesign design) {
        this.folder = folder;
        this.prefix = prefix;
        this.design = design;
        this.files = ModelFiles.withoutEvidence(folder, prefix, design.model());
        this.drawing = new BarDrawing(
                design.model().problem(),
                design.schedule(),
                ModelFiles.title(design.model()) + ", bars",
                verdict(design));
    }

    private static BarDrawing.Verdict verdict(DetailedDesign design) {
        List<String> sentences = new ArrayList<>(List.of(design.verdict()));
        List<String> faults = design.schedule().warnings();
        faults.stream().limit(MOST_FAULTS).forEach(fault -> sentences.add("Warning: " + fault + "."));
        if (faults.size() > MOST_FAULTS) {
            sentences.add("The report lists " + (faults.size() - MOST_FAULTS) + " more faults of the cage.");
        }
        boolean sound = design.passes() && faults.isEmpty();
        if (!sound) {
            sentences.add(0, "NOT TO BE BUILT: THE " + (design.passes() ? "CAGE" : "DESIGN") + " FAILS.");
        }
        return new BarDrawing.Verdict(sound, sentences);
    }

    /**
     * Writes all but the figures, whose scale may depend on other models.
     *
     * @param prefix what goes before each file's name: empty, or folders ending in a slash
     */
    public static DesignFiles write(OutputFolder folder, String prefix, DetailedDesign design) {
        DesignFiles written = new DesignFiles(folder, prefix, design);
        BarSchedule schedule = design.schedule();
        written.files.data("cage.json", CageFile.toJson(schedule.cage()));
        written.files.data("reinforcement.json", ReinforcementFile.toJson(schedule.reinforcement()));
        written.files.data("schedule.csv", ScheduleTable.of(schedule).csv());
        written.files.data("bending.csv", ScheduleTable.bending(schedule).csv());
        written.files.data("bars.dxf", written.drawing.dxf());
        schedule.warnings().forEach(written.files::warn);
        return written;
    }

    /** Writes the files of the design's capacity beside its own. */
    public void add(Capacity analysed) {
        capacity = Optional.of(CapacityFiles.write(folder, prefix, analysed));
    }

    /** The files of its capacity, if they were added. */
    public Optional<CapacityFiles> capacity() {
        return capacity;
    }

    /** Writes the figures of the forces, the check, the changes and the bars. */
    public DesignFiles draw(TrussFigures figures) {
        if (PageFigure.areDrawn(folder)) {
            String title = ModelFiles.title(design.model());
            files.drawForces(figures, title + ", designed");
            Figure changed = figures.changes(design.result(), title + ", changes");
            changes.add(PageFigure.write(folder, prefix + "changes", changed, ""));
            BarFigure.of(drawing.sheet(), drawing.title()).writeTo(folder, prefix + "bars");
            bars.add(onPage(drawing.elevation()));
        }
        return this;
    }

    /** Some views of the bars, with links to the files of the whole sheet. */
    private PageFigure onPage(List<BarDrawing.Placed> views) {
        return new PageFigure(
                BarFigure.of(views, drawing.title()),
                "",
                prefix + "bars",
                folder.figures().pdf());
    }

    public DetailedDesign design() {
        return design;
    }

    /** The files of the designed model. */
    public ModelFiles modelFiles() {
        return files;
    }

    /** The design over its proposal, unless there are no fonts. */
    public List<PageFigure> changes() {
        return List.copyOf(changes);
    }

    /** The elevation of the bars, unless there are no fonts. */
    public List<PageFigure> bars() {
        return List.copyOf(bars);
    }

    /** If the design fails, why and what would mend it; else nothing. */
    public List<String> failure() {
        return design.passes()
                ? List.of()
                : Stream.concat(
                                Stream.of(design.verdict()),
                                design.result().remedies().stream().map(remedy -> "Remedy: " + remedy))
                        .toList();
    }

    /** The schedule, and links to the files. */
    public void addSchedule(Page page) {
        page.table(ScheduleTable.forReading(design.schedule())).files(files.data());
    }

    /** The report of {@code stt design}. */
    public String page(String command) {
        Model model = design.model();
        Page page = new Page(model.problem().name() + ": design");
        page.section("Summary").paragraph(ModelSections.describe(model.problem()));
        if (design.passes()) {
            page.paragraph(design.verdict());
        }
        ModelSections.headlines(page.failures(failure()), model, Measures.ofDesigns(Measure.Prominence.SINGLE_REPORT));
        page.warnings(Fonts.available() ? List.of() : List.of(Fonts.ADVICE)).warnings(files.warnings());
        page.section("Bars")
                .figures(bars.isEmpty() ? List.of() : List.of(onPage(drawing.column())))
                .table(ScheduleTable.forReading(design.schedule()));
        capacity.ifPresent(analysed -> analysed.addTo(page.section("Capacity")));
        page.section("Truss").figures(changes);
        ModelSections.rest(page, files, command);
        return page.html();
    }
}

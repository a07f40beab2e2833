package stt.bench.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import stt.bench.internal.output.Dxf;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.output.Texts;
import stt.bench.internal.output.Vtu;
import stt.bench.internal.plot.Charts;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.Plan;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.run.GuardedRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Status;
import stt.common.generator.Evidence;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.problem.LoadCase;

/**
 * Writes everything about one model, and keeps what a page needs of it. Evidence comes from plug-ins too, so its names
 * are made safe, and an item that cannot be drawn costs only a warning.
 */
public final class ModelFiles {
    /** For one item of evidence to be drawn: many times what the largest mesh allowed needs. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** A figure's title has this much of the problem's name, so that there is room for the generator's. */
    private static final int LONGEST_NAME = 80;

    private final OutputFolder folder;
    private final String prefix;
    private final Model model;
    private final FileNames names =
            new FileNames("model", "members", "nodes", "reactions", "truss", "design", "checks", "ties", "index");
    private final List<String> data = new ArrayList<>();
    private final List<PageFigure> forces = new ArrayList<>();
    private final List<PageFigure> design = new ArrayList<>();
    private final List<PageFigure> drawings = new ArrayList<>();
    private final List<PageFigure> charts = new ArrayList<>();
    private final List<Map.Entry<String, Table>> tables = new ArrayList<>();
    private final Set<String> warnings;

    private ModelFiles(OutputFolder folder, String prefix, Model model) {
        this.folder = folder;
        this.prefix = prefix;
        this.model = model;
        this.warnings = new LinkedHashSet<>(model.warnings());
    }

    /**
     * Writes all but the figures of the forces, whose scale may depend on other models.
     *
     * @param prefix what goes before each file's name: empty, or folders ending in a slash
     */
    public static ModelFiles write(OutputFolder folder, String prefix, Model model) {
        ModelFiles files = withoutEvidence(folder, prefix, model);
        model.solution().evidence().forEach(files::evidence);
        return files;
    }

    /** For a design, since the evidence is its proposal's. */
    static ModelFiles withoutEvidence(OutputFolder folder, String prefix, Model model) {
        ModelFiles files = new ModelFiles(folder, prefix, model);
        files.data("model.json", ModelFile.toJson(model));
        files.data("members.csv", ModelTables.members(model).csv());
        files.data("nodes.csv", ModelTables.nodes(model).csv());
        files.data("reactions.csv", ModelTables.reactions(model).csv());
        files.data("checks.csv", DesignTables.checks(model.design().lines()).csv());
        files.data("ties.csv", DesignTables.ties(model).csv());
        files.data("truss.dxf", Dxf.of(model, DesignTables.verdict(model)));
        return files;
    }

    /** Writes the figures of the largest forces and of the design and, if there are several load cases, one for each. */
    public ModelFiles drawForces(TrussFigures figures) {
        return drawForces(figures, title(model));
    }

    static String title(Model model) {
        return Texts.shortened(model.problem().name(), LONGEST_NAME) + ": " + model.generator();
    }

    ModelFiles drawForces(TrussFigures figures, String title) {
        if (PageFigure.areDrawn(folder)) {
            forces.add(PageFigure.write(folder, prefix + "model", figures.envelope(model, title), ""));
            design.add(PageFigure.write(folder, prefix + "design", figures.design(model, title + ", check"), ""));
            List<LoadCase> loadCases = model.problem().loadCases();
            for (int index = 0;
                    folder.figures().takesAll() && loadCases.size() > 1 && index < loadCases.size();
                    index++) {
                String name = loadCases.get(index).name();
                Figure figure = figures.loadCase(model, index, title + ", " + name);
                forces.add(PageFigure.write(folder, prefix + names.claim("model-" + name), figure, ""));
            }
        }
        return this;
    }

    /** Adds a warning about the run, which the model itself does not hold. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public Model model() {
        return model;
    }

    /** The model's warnings, and then one for each item of evidence that could not be shown. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The figure of the largest forces, followed by that of each load case if there are several. */
    public List<PageFigure> forces() {
        return List.copyOf(forces);
    }

    /** The figure of the design check, unless there are no fonts. */
    List<PageFigure> design() {
        return List.copyOf(design);
    }

    List<PageFigure> drawings() {
        return List.copyOf(drawings);
    }

    List<PageFigure> charts() {
        return List.copyOf(charts);
    }

    /** The generator's tables, by title. */
    List<Map.Entry<String, Table>> tables() {
        return List.copyOf(tables);
    }

    /** The names of the files that are not figures. */
    List<String> data() {
        return List.copyOf(data);
    }

    void data(String name, String text) {
        folder.write(prefix + name, text);
        data.add(prefix + name);
    }

    private void evidence(Evidence item) {
        Outcome<Evidence> outcome = GuardedRun.call(PATIENCE, () -> {
            show(item, names.claim(item.name()));
            return item;
        });
        if (outcome.status() != Status.OK) {
            warn("the evidence \"" + item.name() + "\" cannot be shown: " + outcome.reason());
        }
    }

    private void show(Evidence item, String name) {
        if (item instanceof Evidence.Table given) {
            Table table = new Table(
                    given.headers(),
                    given.rows().stream().map(ModelFiles::plainCells).toList());
            data(name + ".csv", table.csv());
            tables.add(Map.entry(given.title(), table));
        } else if (item instanceof Evidence.Chart chart) {
            data(name + ".csv", points(chart).csv());
            draw(charts, name, () -> Charts.lines(chart), "");
        } else if (item instanceof Evidence.Drawing drawing
                && (folder.figures().takesAll() || (drawings.isEmpty() && PageFigure.areDrawn(folder)))) {
            draw(
                    drawings,
                    name,
                    () -> Plan.of(model.problem(), drawing),
                    Objects.requireNonNullElse(drawing.caption(), ""));
            Vtu.of(drawing.layers()).forEach(grid -> data(names.claim(name + "-field") + ".vtu", grid));
        }
    }

    private void draw(List<PageFigure> plates, String name, Supplier<Figure> figure, String caption) {
        if (PageFigure.areDrawn(folder)) {
            Figure drawn = figure.get();
            drawn.writeTo(folder, prefix + name);
            plates.add(new PageFigure(
                    drawn.withSvgOnly(),
                    caption,
                    prefix + name,
                    folder.figures().pdf()));
        }
    }

    /** Asks a plug-in's own objects for their values once, here, where a failure is caught. */
    private static List<Object> plainCells(List<Object> row) {
        return row.stream()
                .<Object>map(cell -> cell instanceof Number number ? number.doubleValue() : cell.toString())
                .toList();
    }

    private static Table points(Evidence.Chart chart) {
        return new Table(
                List.of("curve", chart.xLabel(), chart.yLabel()),
                chart.curves().stream()
                        .flatMap(curve -> curve.points().stream()
                                .map(point -> List.<Object>of(curve.label(), point.x(), point.y())))
                        .toList());
    }
}

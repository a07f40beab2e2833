package stt.bench.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.MeasuredModel;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Fonts;
import stt.common.Numbers;
import stt.common.Version;
import stt.common.codes.CheckLine;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;

/** The parts of a page that are the same for one model and for a comparison. */
public final class ModelSections {
    /** A page shows this many rows of a table, and leaves the rest to its file. */
    private static final int MOST_ROWS = 150;

    private ModelSections() {}

    /** The report of {@code run} or {@code check}. */
    public static String page(ModelFiles files, String command) {
        Model model = files.model();
        Page page = new Page(model.problem().name() + ": " + model.generator());
        page.section("Summary").paragraph(describe(model.problem()));
        headlines(page, model, Measures.ofProposals(Measure.Prominence.SINGLE_REPORT));
        if (model.design().passes()) {
            page.paragraph(DesignTables.verdict(model));
        } else {
            page.failures(List.of(DesignTables.verdict(model)));
        }
        page.warnings(Fonts.available() ? List.of() : List.of(Fonts.ADVICE)).warnings(files.warnings());
        rest(page.section("Model"), files, command);
        return page.html();
    }

    /** A table of one row, with those of some measures that the model has. */
    static void headlines(Page page, Model model, List<Measure> measures) {
        Map<String, Object> values = new LinkedHashMap<>();
        measures.forEach(measure -> measure.reading()
                .apply(MeasuredModel.of(model))
                .ifPresent(value -> values.put(measure.shortHeading(), value)));
        page.table(new Table(List.copyOf(values.keySet()), List.of(List.copyOf(values.values()))));
    }

    /** The forces of one model, its check, its details and its inputs. */
    static void rest(Page page, ModelFiles files, String command) {
        forces(page, List.of(files));
        page.section("Design check");
        design(page, List.of(files));
        Calculation.addTo(page, files.model());
        page.section("Details");
        details(page, files);
        page.section("To repeat this");
        inputs(page, command, List.of(files.model().problem()));
    }

    /** A sentence on the size and materials of a problem. */
    public static String describe(Problem problem) {
        Envelope bounds = problem.region().bounds();
        int cases = problem.loadCases().size();
        return Numbers.brief(bounds.getWidth()) + " × " + Numbers.brief(bounds.getHeight()) + " mm, "
                + problem.thicknesses() + " mm thick; fck "
                + Numbers.brief(problem.concrete().fck())
                + " MPa, fyk " + Numbers.brief(problem.steel().fyk()) + " MPa; " + cases
                + (cases == 1 ? " load case" : " load cases") + "; checked to "
                + problem.code().key() + ".";
    }

    /** The models of one problem side by side, with a switch if it has several load cases. */
    public static void forces(Page page, List<ModelFiles> models) {
        if (models.isEmpty() || models.get(0).forces().isEmpty()) {
            return;
        }
        page.hint("Point at a member or a node for its details, and click on a figure to enlarge it.");
        BiConsumer<Page, Integer> row = (part, view) -> part.figures(
                models.stream().map(files -> files.forces().get(view)).toList());
        List<LoadCase> loadCases = models.get(0).model().problem().loadCases();
        if (models.get(0).forces().size() == 1) {
            row.accept(page, 0);
        } else {
            page.choice(
                    "Load case",
                    Stream.concat(
                                    Stream.of("largest forces of all"),
                                    loadCases.stream().map(LoadCase::name))
                            .toList(),
                    row);
        }
    }

    /** The design figures of the models of one problem, their worst lines, and all their lines folded away. */
    public static void design(Page page, List<ModelFiles> models) {
        page.figures(models.stream().flatMap(files -> files.design().stream()).toList());
        List<Model> all = models.stream().map(ModelFiles::model).toList();
        UnaryOperator<String> lead = name -> all.size() > 1 ? name + ": " : "";
        page.list(all.stream()
                .map(model -> lead.apply(model.generator()) + DesignTables.verdict(model))
                .toList());
        Table worst = all.size() > 1
                ? DesignTables.sideBySide(all)
                : DesignTables.worst(all.get(0).design());
        page.table(
                worst,
                (row, column) ->
                        DesignTables.showsFailure(worst, row, column) ? Page.Emphasis.BAD : Page.Emphasis.NONE);
        for (Model model : all) {
            List<CheckLine> lines = model.design().lines().stream()
                    .sorted(Comparator.comparingDouble(line -> -line.utilisation()))
                    .toList();
            folded(
                    page,
                    lead.apply(model.generator()) + "Every check, the worst first",
                    DesignTables.withoutWorking(lines));
        }
        page.folded(
                "What the check assumes", part -> part.list(all.get(0).design().assumptions()));
    }

    /** A method's own figures and evidence, and the tables and files of its model. */
    public static void details(Page page, ModelFiles files) {
        Model model = files.model();
        page.figures(files.drawings()).figures(files.charts());
        if (!model.solution().details().isEmpty()) {
            page.paragraph("Its own figures: " + pairs(model.solution().details(), model.solution()::detailUnit) + ".");
        }
        if (!model.options().isEmpty()) {
            page.folded("Options", part -> part.paragraph(pairs(model.options(), name -> "")));
        }
        files.tables().forEach(table -> folded(page, table.getKey(), table.getValue()));
        folded(page, "Members", ModelTables.members(model));
        folded(page, "Bars", DesignTables.ties(model));
        folded(page, "Reactions", ModelTables.reactions(model));
        page.files(files.data());
    }

    /** The command, the version and the problems in full. */
    public static void inputs(Page page, String command, List<Problem> problems) {
        page.paragraph("Made by stt " + Version.current() + " with the command below. Each model.json holds its problem"
                        + " and every option, and the same input gives the same file, byte for byte.")
                .code(command);
        problems.forEach(problem ->
                page.folded("Problem file: " + problem.name(), part -> part.code(ProblemFile.toJson(problem))));
    }

    private static void folded(Page page, String title, Table table) {
        int rows = table.rows().size();
        String count =
                rows > MOST_ROWS ? "the first " + MOST_ROWS + " of " + rows + "; all are in the CSV file" : "" + rows;
        page.folded(
                title + " (" + count + ")",
                part -> part.table(new Table(table.headers(), table.rows().subList(0, Math.min(rows, MOST_ROWS)))));
    }

    /** Each name with its value and unit, kept on one line. */
    private static String pairs(Map<String, ?> values, UnaryOperator<String> units) {
        return values.entrySet().stream()
                .map(entry -> {
                    Object value = entry.getValue() instanceof Double number ? Table.brief(number) : entry.getValue();
                    return (entry.getKey() + " = " + value + " " + units.apply(entry.getKey()))
                            .strip()
                            .replace(' ', '\u00a0');
                })
                .collect(Collectors.joining(", "));
    }
}

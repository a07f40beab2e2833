package stt.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.output.Table;
import stt.common.Numbers;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.model.Model;

/** The results of the design check as tables and sentences. */
public final class DesignTables {
    private DesignTables() {}

    /** Whether a utilisation is above 1 by more than rounding, as a line of the check would judge it. */
    public static boolean fails(double utilisation) {
        return !new CheckLine("", CheckLine.Kind.STRUT, utilisation, 1, "", "", "", "").passes();
    }

    /** Whether a cell of a table of worst lines is a utilisation that fails. */
    static boolean showsFailure(Table table, int row, int column) {
        String header = table.headers().get(column);
        return (header.equals("Utilisation") || header.endsWith("(utilisation)"))
                && (table.rows().get(row).get(column) instanceof Double utilisation
                        ? fails(utilisation)
                        : !table.rows().get(row).get(column).equals(""));
    }

    /** A row for each of some lines. */
    public static Table checks(List<CheckLine> lines) {
        return new Table(
                List.of(
                        "element",
                        "check",
                        "demand",
                        "capacity",
                        "unit",
                        "utilisation",
                        "verdict",
                        "loadCase",
                        "clause",
                        "note",
                        "working",
                        "remedy"),
                lines.stream()
                        .map(line -> List.<Object>of(
                                line.element(),
                                line.kind().label(),
                                line.demand(),
                                line.capacity(),
                                line.unit(),
                                figure(line),
                                line.passes() ? "passes" : "fails",
                                line.loadCase(),
                                line.clause(),
                                line.note(),
                                line.working(),
                                line.passes() ? "" : line.remedy()))
                        .toList());
    }

    /** The same without its last two columns, which are too wide for a page. */
    static Table withoutWorking(List<CheckLine> lines) {
        Table all = checks(lines);
        return all.columns(IntStream.range(0, all.headers().size() - 2).toArray());
    }

    /** The worst line of each kind, and how many of that kind fail. */
    public static Table worst(Design design) {
        List<List<Object>> rows = new ArrayList<>();
        for (CheckLine.Kind kind : CheckLine.Kind.values()) {
            worst(design, kind)
                    .ifPresent(line -> rows.add(List.of(
                            kind.label(),
                            failing(design, kind),
                            line.element(),
                            figure(line),
                            line.demand(),
                            line.capacity(),
                            line.unit(),
                            line.loadCase(),
                            line.clause())));
        }
        return new Table(
                List.of(
                        "Check",
                        "Failing",
                        "Worst",
                        "Utilisation",
                        "Demand",
                        "Capacity",
                        "Unit",
                        "Load case",
                        "Clause"),
                rows);
    }

    /** The same in brief, with three columns for each model. */
    static Table sideBySide(List<Model> models) {
        List<String> headers = new ArrayList<>(List.of("Check"));
        models.forEach(model -> headers.addAll(List.of(model.generator() + " (utilisation)", "worst at", "failing")));
        List<List<Object>> rows = new ArrayList<>();
        for (CheckLine.Kind kind : CheckLine.Kind.values()) {
            List<Object> row = new ArrayList<>(List.of(kind.label()));
            for (Model model : models) {
                row.addAll(worst(model.design(), kind)
                        .map(line -> List.<Object>of(figure(line), line.element(), failing(model.design(), kind)))
                        .orElse(List.of("", "", "")));
            }
            rows.add(row);
        }
        return new Table(headers, rows);
    }

    /** The utilisation, or the words that stand in its place where there is no capacity. */
    private static Object figure(CheckLine line) {
        return Double.isInfinite(line.utilisation()) ? line.kind().lack() : line.utilisation();
    }

    private static Optional<CheckLine> worst(Design design, CheckLine.Kind kind) {
        return lines(design, kind).max(Comparator.comparingDouble(CheckLine::utilisation));
    }

    private static String failing(Design design, CheckLine.Kind kind) {
        return lines(design, kind).filter(line -> !line.passes()).count() + " of "
                + lines(design, kind).count();
    }

    private static Stream<CheckLine> lines(Design design, CheckLine.Kind kind) {
        return design.lines().stream().filter(line -> line.kind() == kind);
    }

    /** Whether the design passes, what governs it, and the devices that it relies on. */
    public static String verdict(Model model) {
        Design design = model.design();
        String code = model.problem().code().key();
        String governing = design.governing()
                .map(line -> Double.isInfinite(line.utilisation())
                        ? " There is " + line.kind().lack() + " at " + line.element() + "."
                        : " The utilisation is " + Numbers.decimals(line.utilisation(), 3) + ", set by the "
                                + line.kind().label() + " at " + line.element() + ".")
                .orElse("");
        return (design.passes()
                        ? "Passes all " + design.lines().size() + " checks of " + code + "."
                        : "Fails " + design.failures().size() + " of "
                                + design.lines().size() + " checks of " + code + ".")
                + governing
                + " " + String.join(" ", design.memberClauses())
                + (design.devices().isEmpty()
                        ? ""
                        : " It relies on these: " + String.join("; ", design.devices()) + ".");
    }

    /** The bars chosen for each tie. */
    public static Table ties(Model model) {
        return new Table(
                List.of("member", "needed (mm2)", "bars", "provided (mm2)", "mass (kg)"),
                model.design().ties().stream()
                        .map(tie -> List.<Object>of(
                                model.truss().members().get(tie.member()).id(),
                                tie.area(),
                                tie.bars(),
                                tie.providedArea(),
                                tie.mass()))
                        .toList());
    }
}

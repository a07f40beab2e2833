package stt.bench.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Texts;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.run.Outcome;
import stt.common.capacity.Capacity;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.design.Assessment;
import stt.common.model.Model;
import stt.common.problem.Problem;

/**
 * Writes everything about an assessment: the truss under the given loads, the same truss at its limit in the folder
 * {@code limit}, and the nonlinear capacity. Either of the two analyses may have given nothing.
 */
public final class AssessmentFiles {
    private final Problem problem;
    private final Outcome<Assessment> truss;
    private final Outcome<Capacity> field;
    private final Optional<ModelFiles> given;
    private final Optional<ModelFiles> atLimit;
    private final Optional<CapacityFiles> capacity;

    private AssessmentFiles(OutputFolder folder, Problem problem, Outcome<Assessment> truss, Outcome<Capacity> field) {
        this.problem = problem;
        this.truss = truss;
        this.field = field;
        given = truss.value().map(found -> drawn(folder, "", found.model(), "under the given loads"));
        atLimit = truss.value()
                .map(found -> drawn(
                        folder,
                        "limit/",
                        found.atLimit(),
                        found.loadFactor() > 0 ? "at " + factor(found) + " times the loads" : "nearest to passing"));
        capacity = field.value().map(found -> CapacityFiles.write(folder, "", found));
        if (truss.value().isEmpty()) {
            folder.write("failure.txt", truss.reason() + "\n");
        }
    }

    /** Writes all but the page. */
    public static AssessmentFiles write(
            OutputFolder folder, Problem problem, Outcome<Assessment> truss, Outcome<Capacity> field) {
        return new AssessmentFiles(folder, problem, truss, field);
    }

    /** Those of the truss at its limit. */
    public List<String> warnings() {
        return atLimit.map(ModelFiles::warnings).orElse(List.of());
    }

    /** The report of {@code stt assess}. */
    public String page(String command) {
        Page page = new Page(problem.name() + ": assessment");
        page.section("Summary").paragraph(ModelSections.describe(problem));
        if (truss.value()
                .filter(found ->
                        found.loadFactor() >= 1 && found.atLimit().design().passes())
                .isPresent()) {
            page.list(verdicts());
        } else {
            page.failures(verdicts());
        }
        page.warnings(Fonts.available() ? List.of() : List.of(Fonts.ADVICE)).warnings(warnings());
        atLimit.ifPresent(files -> {
            ModelSections.forces(page.section("Truss"), List.of(files));
            ModelSections.design(page.section("Design check"), List.of(files));
        });
        capacity.ifPresent(files -> files.addTo(page.section("Capacity")));
        atLimit.ifPresent(files -> ModelSections.details(page.section("Details"), files));
        given.ifPresent(
                files -> page.paragraph("The same truss under the given loads:").files(files.data()));
        ModelSections.inputs(page.section("To repeat this"), command, List.of(problem));
        return page.html();
    }

    /** For the terminal. */
    public String text() {
        return truss.value()
                        .map(found ->
                                DesignTables.worst(found.atLimit().design()).text() + "\n")
                        .orElse("")
                + field.value()
                        .map(found -> CapacityFiles.table(found).text() + "\n")
                        .orElse("")
                + verdicts().stream().map(line -> Texts.oneLine(line) + "\n").collect(Collectors.joining());
    }

    private List<String> verdicts() {
        return List.of(
                truss.value().map(this::verdict).orElse("There is no assessed load factor: " + truss.reason() + "."),
                field.value()
                        .map(found -> "By the nonlinear analysis, which applies no rule of the code: "
                                + CapacityFiles.verdict(found))
                        .orElse("The nonlinear analysis gave nothing: " + field.reason() + "."));
    }

    private String verdict(Assessment found) {
        String code = problem.code().key();
        Design design = found.atLimit().design();
        if (found.loadFactor() == 0) {
            return "No truss was found that passes " + code + " under any load. The nearest fails the "
                    + named(design.failures()) + ".";
        }
        String carried = "Under " + code + " the existing steel carries " + factor(found)
                + " times the loads that are not constant.";
        if (!design.passes()) {
            return carried + " Under any load, the member fails the " + named(design.failures()) + ".";
        }
        return carried
                + design.lines().stream()
                        .filter(line -> line.kind() != CheckLine.Kind.ANGLE
                                && !line.loadCase().isEmpty())
                        .max(Comparator.comparingDouble(CheckLine::utilisation))
                        .map(line -> " The " + named(List.of(line)) + " governs.")
                        .orElse("");
    }

    private static String named(List<CheckLine> lines) {
        return lines.stream()
                        .limit(2)
                        .map(line -> line.kind().label() + " at " + line.element() + " (" + line.clause() + ")")
                        .collect(Collectors.joining(" and the "))
                + (lines.size() > 2 ? ", and " + (lines.size() - 2) + " more" : "");
    }

    /** Rounded down, so that it never flatters. */
    private static String factor(Assessment found) {
        return BigDecimal.valueOf(found.loadFactor())
                .round(new MathContext(3, RoundingMode.FLOOR))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static ModelFiles drawn(OutputFolder folder, String prefix, Model model, String state) {
        return ModelFiles.withoutEvidence(folder, prefix, model)
                .drawForces(
                        new TrussFigures(model.problem(), List.of(model.forces())),
                        ModelFiles.title(model) + ", " + state);
    }
}

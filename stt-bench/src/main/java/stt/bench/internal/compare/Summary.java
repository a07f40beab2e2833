package stt.bench.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.bench.internal.external.HandMadeTruss;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measure.Prominence;
import stt.bench.internal.measure.Measure.Stage;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.output.Texts;
import stt.bench.internal.report.Page;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Status;

/** The comparison as tables, with a row for each run, and in sentences. The designs come before the proposals. */
final class Summary {
    private final List<ComparedRun> runs;
    private final Comparison.Protocol protocol;
    private final List<ComparedProblem> subjects;

    Summary(List<ComparedRun> runs, Comparison.Protocol protocol) {
        this.runs = runs;
        this.protocol = protocol;
        this.subjects = runs.stream().map(ComparedRun::subject).distinct().toList();
    }

    void writeTo(OutputFolder folder) {
        folder.write("summary.csv", complete().csv());
        Table proposals = proposals(Prominence.PRINT).table();
        folder.write("summary.md", proposals.markdown());
        folder.write("summary.tex", proposals.latex());
        if (isDesigned()) {
            Table designs = designs(Prominence.PRINT).table();
            folder.write("designs.md", designs.markdown());
            folder.write("designs.tex", designs.latex());
        }
        if (protocol.sensitivity()) {
            folder.write("sensitivity.csv", Sensitivity.complete(runs).csv());
        }
        Table formulas = CorbelBaseline.formulas(subjects);
        if (!formulas.rows().isEmpty()) {
            folder.write("corbel-formulas.csv", formulas.csv());
        }
    }

    /** For the terminal. */
    String text() {
        List<String> parts = new ArrayList<>();
        if (isDesigned()) {
            parts.add(designs(Prominence.PRINT).table().text() + lines(designFailures()));
        }
        parts.add(proposals(Prominence.PRINT).table().text());
        if (hasOptimised()) {
            parts.add(optimiser().table().text());
        }
        if (protocol.sensitivity()) {
            parts.add(Sensitivity.brief(runs).text() + lines(Sensitivity.gaps(runs)));
        }
        Table formulas = CorbelBaseline.brief(subjects);
        if (!formulas.rows().isEmpty()) {
            parts.add(formulas.text());
        }
        return String.join("\n", parts);
    }

    void addTo(Page page) {
        if (isDesigned()) {
            page.heading("Designs").list(subjects.stream().map(this::onDesigns).toList());
            designs(Prominence.PAGE).addTo(page);
            page.paragraph(
                            "One search, the same for every method, changed each proposal until it passed its code. Green"
                                    + " marks the best of the designs that pass, and red a failure. Values within a measure's noise are a"
                                    + " draw. One problem proves little: to rank methods, use stt suite.")
                    .failures(designFailures());
            meanings(page, Measures.ofDesigns(Prominence.PAGE));
            page.files(List.of("designs.md", "designs.tex")).heading("Proposals");
        }
        page.list(subjects.stream().map(this::onProposals).toList());
        proposals(Prominence.PAGE).add("Warnings", run -> run.warnings().size()).addTo(page);
        page.paragraph("Every model here is admissible: it balances its loads, stays in the concrete and keeps its ties"
                        + " clear of the faces. One that fails its check could not be built as it is, so its figures are"
                        + " grey. Green marks the least for each problem, if that model passes.")
                .hint("Click on a header to sort.");
        if (runs.stream().anyMatch(run -> run.generator() instanceof HandMadeTruss)) {
            page.paragraph(
                    "A truss made by hand is judged as stt check judges it. It keeps its own reactions, and a member"
                            + " too near a face gives only a warning. Its design meets the same rules as the others.");
        }
        page.failures(runs.stream()
                .filter(run -> run.files().isEmpty())
                .map(run -> run.name() + ": " + run.outcome().reason())
                .toList());
        meanings(page, Measures.ofProposals(Prominence.PAGE));
        page.files(List.of("summary.csv", "summary.md", "summary.tex"));
        if (hasOptimised()) {
            page.heading("The geometry optimiser")
                    .paragraph(
                            "This step moves the nodes of a truss after the method proper, and is the same for every"
                                    + " method. What it gains is not the method's. To give it to all, use --optimise-geometry.");
            optimiser().addTo(page);
        }
        if (protocol.sensitivity()) {
            page.heading("Sensitivity")
                    .paragraph(
                            "Each run was made again on a finer and a coarser mesh, and with its loads moved slightly to"
                                    + " either side. The table and the lines on the charts show the spread. A difference between"
                                    + " two methods that is smaller than their spread means nothing, and is ranked as a draw.")
                    .table(Sensitivity.brief(runs))
                    .warnings(Sensitivity.gaps(runs))
                    .files(List.of("sensitivity.csv"));
        }
    }

    /** Every measure, under headers for programs. The columns are the same whether or not any run succeeds. */
    private Table complete() {
        RunTable table = new RunTable(runs, "problem", "generator")
                .add("status", run -> run.outcome().status().key())
                .measures(Measures.of(Stage.PROPOSAL, Stage.TIME), Measure::column)
                .add(
                        "folder",
                        run -> run.subject().folder() + "/" + run.generator().name())
                .add("warnings", run -> String.join(" | ", run.warnings()))
                .add("reason", run -> run.outcome().reason())
                .add("check", ComparedRun::check)
                .add("optimised", ComparedRun::optimised)
                .measures(Measures.of(Stage.DETAIL), Measure::column);
        if (isDesigned()) {
            table.add("design", Summary::verdict)
                    .measures(Measures.of(Stage.DESIGN), Measure::column)
                    .add("design.warnings", run -> String.join(" | ", run.designWarnings()))
                    .add(
                            "design.reason",
                            run -> run.design().map(DesignRun::reason).orElse(""));
        }
        return table.table();
    }

    private RunTable designs(Prominence level) {
        RunTable table =
                new RunTable(runs, "Problem", "Generator").verdict("Design", Summary::verdict, DesignRun.PASSES);
        for (Measure measure : Measures.ofDesigns(level)) {
            if (!measure.equals(Measures.MAIN_TIE)) {
                table.measures(List.of(measure), Measure::shortHeading);
            } else if (subjects.stream()
                    .anyMatch(subject -> subject.problem().corbel().isPresent())) {
                table.measures(List.of(measure), Measure::shortHeading)
                        .add("Formulas (mm²)", run -> Sensitivity.range(CorbelBaseline.areas(run.subject())));
            }
        }
        return table.add(
                "Members kept",
                run -> Double.isNaN(kept(run))
                        ? ""
                        : Math.round(kept(run)) + " of " + Math.round(run.value(Measures.MEMBERS)));
    }

    /** How many of the proposal's members its design has; not a number if there is no design. */
    private static double kept(ComparedRun run) {
        return run.value(Measures.MEMBERS) - run.value(Measures.MEMBERS_REMOVED);
    }

    /** A generator's own figure has a column only if some run has it. */
    private RunTable proposals(Prominence level) {
        return new RunTable(runs, "Problem", "Generator")
                .verdict("Status", run -> run.outcome().status().key(), Status.OK.key())
                .verdict("Proposal", ComparedRun::check, DesignRun.PASSES)
                .measures(
                        Measures.ofProposals(level).stream()
                                .filter(measure -> measure.stage() != Stage.DETAIL
                                        || runs.stream().anyMatch(run -> run.has(measure)))
                                .toList(),
                        Measure::shortHeading);
    }

    private RunTable optimiser() {
        RunTable table = new RunTable(runs, "Problem", "Generator").add("Optimiser", ComparedRun::optimised);
        beforeAndAfter(table, Measures.LOAD_PATH_BEFORE, Measures.LOAD_PATH);
        beforeAndAfter(table, Measures.TIE_WORK_BEFORE, Measures.TIE_WORK);
        beforeAndAfter(table, Measures.MEMBERS_BEFORE, Measures.MEMBERS);
        return table;
    }

    /** A method without the optimiser stands in the column before it, where it can fairly be compared. */
    private static void beforeAndAfter(RunTable table, Measure before, Measure after) {
        table.add(before.heading(), run -> run.cell(run.optimised().equals("yes") ? before : after));
        table.add(
                after.unit().isEmpty() ? "after" : "after (" + after.unit() + ")",
                run -> run.optimised().equals("yes") ? run.cell(after) : "");
    }

    private static String verdict(ComparedRun run) {
        return run.design().map(DesignRun::verdict).orElse(Status.NO_MODEL.key());
    }

    private boolean isDesigned() {
        return protocol.design().isPresent();
    }

    private boolean hasOptimised() {
        return runs.stream().anyMatch(run -> run.optimised().equals("yes"));
    }

    private List<String> designFailures() {
        return runs.stream()
                .flatMap(run -> run.design().stream()
                        .map(DesignRun::reason)
                        .filter(reason -> !reason.isEmpty())
                        .map(reason -> run.name() + ": " + reason))
                .toList();
    }

    private String onDesigns(ComparedProblem subject) {
        String code = subject.problem().code().key();
        long passing =
                of(subject).filter(run -> run.passes(Measures.TOTAL_STEEL)).count();
        if (passing == 0) {
            return subject.label() + ": no design passes " + code + ".";
        }
        String replaced = names(of(subject).filter(run -> kept(run) < run.value(Measures.MEMBERS_ADDED)));
        String efficient = leaders(subject, Measures.LOAD_PER_STEEL);
        return subject.label() + ": " + passing + " of " + of(subject).count() + " designs pass " + code
                + ". Of those, least total steel, " + leaders(subject, Measures.TOTAL_STEEL)
                + (efficient.isEmpty() ? "" : "; most load for each kg, " + efficient) + "."
                + (replaced.isEmpty()
                        ? ""
                        : " Most members in the design of " + replaced
                                + " were not proposed, so that result says little about the method.");
    }

    private String onProposals(ComparedProblem subject) {
        if (of(subject).allMatch(run -> run.files().isEmpty())) {
            return subject.label() + ": no generator found a model.";
        }
        String passing = names(of(subject).filter(run -> run.passes(Measures.STEEL_MASS)));
        return subject.label() + ": " + (passing.isEmpty() ? "no model passes" : "the model of " + passing + " passes")
                + " every check of " + subject.problem().code().key() + ". Passing or not: least steel, "
                + leaders(subject, Measures.STEEL_MASS) + "; shortest load path, "
                + leaders(subject, Measures.LOAD_PATH)
                + ".";
    }

    private String leaders(ComparedProblem subject, Measure measure) {
        List<ComparedRun> leaders = RunTable.leaders(runs, subject, measure);
        return (leaders.size() > 1 ? "a draw between " : "") + names(leaders.stream());
    }

    private Stream<ComparedRun> of(ComparedProblem subject) {
        return runs.stream().filter(run -> run.subject().equals(subject));
    }

    private static String names(Stream<ComparedRun> some) {
        return some.map(run -> run.generator().name()).collect(Collectors.joining(" and "));
    }

    private static String lines(List<String> sentences) {
        return sentences.stream().map(line -> Texts.oneLine(line) + "\n").collect(Collectors.joining());
    }

    private static void meanings(Page page, List<Measure> measures) {
        List<String> lines = measures.stream().map(Measure::definition).toList();
        page.folded("What the columns mean", part -> part.list(lines));
    }
}

package stt.bench.internal.compare;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.MeasuredModel;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.report.DesignFiles;
import stt.bench.internal.report.ModelFiles;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Outcome;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.model.Model;
import stt.common.refine.GeometryStep;

/**
 * One generator's result on one problem.
 *
 * @param files present if it has a model
 * @param design present if that model was to be designed
 * @param designFiles present if a design came of that
 * @param variants the same run on slightly different inputs, if its sensitivity was asked for
 * @param measures those of its model, its times and its design, by key; the times alone if it failed
 */
record ComparedRun(
        ComparedProblem subject,
        Generator generator,
        Outcome<Model> outcome,
        Optional<ModelFiles> files,
        Optional<DesignRun> design,
        Optional<DesignFiles> designFiles,
        List<Sensitivity.Variant> variants,
        Map<String, Number> measures) {
    ComparedRun(
            ComparedProblem subject,
            Generator generator,
            Outcome<Model> outcome,
            Optional<ModelFiles> files,
            Optional<DesignRun> design,
            Optional<DesignFiles> designFiles,
            List<Sensitivity.Variant> variants) {
        this(subject, generator, outcome, files, design, designFiles, variants, measures(outcome, design));
    }

    static Map<String, Number> measures(Outcome<Model> outcome, Optional<DesignRun> design) {
        Map<String, Number> measures = new LinkedHashMap<>();
        outcome.value()
                .ifPresent(model -> measures.putAll(
                        Measures.read(MeasuredModel.of(model), Measure.Stage.PROPOSAL, Measure.Stage.DETAIL)));
        measures.put(Measures.CPU_TIME.key(), outcome.cpuSeconds());
        measures.put(Measures.WALL_TIME.key(), outcome.wallSeconds());
        design.ifPresent(run -> {
            measures.putAll(run.times());
            measures.putAll(run.measures());
        });
        return measures;
    }

    /** Not a number if it has no such measure. */
    double value(Measure measure) {
        return measures().getOrDefault(measure.key(), Double.NaN).doubleValue();
    }

    boolean has(Measure measure) {
        return measures().containsKey(measure.key());
    }

    /** For a table: empty if it has no such measure. */
    Object cell(Measure measure) {
        return Objects.<Object>requireNonNullElse(measures().get(measure.key()), "");
    }

    /** The least and the greatest value of a measure, in this run and its variants. */
    DoubleSummaryStatistics spread(Measure measure) {
        return Stream.concat(Stream.of(measures()), variants.stream().map(Sensitivity.Variant::measures))
                .flatMap(measures -> Stream.ofNullable(measures.get(measure.key())))
                .mapToDouble(Number::doubleValue)
                .summaryStatistics();
    }

    /** Whether the model that a measure belongs to passes its code: the design, or the proposal. */
    boolean passes(Measure measure) {
        return measure.isOfDesign() ? design.filter(DesignRun::passes).isPresent() : check().equals(DesignRun.PASSES);
    }

    /** Whether the proposal passes or fails its code; empty if there is none. */
    String check() {
        return check(outcome);
    }

    static String check(Outcome<Model> outcome) {
        return outcome.value()
                .map(model -> model.design().passes() ? DesignRun.PASSES : DesignRun.FAILS)
                .orElse("");
    }

    /** Whether the shared geometry optimiser worked on its truss; empty if there is none. */
    String optimised() {
        return outcome.value()
                .map(model -> model.solution().details().containsKey(GeometryStep.LOAD_PATH_BEFORE)
                                || Objects.equals(model.options().get(Options.OPTIMISE_GEOMETRY.name()), true)
                        ? "yes"
                        : "no")
                .orElse("");
    }

    List<String> warnings() {
        return files.map(ModelFiles::warnings).orElse(List.of());
    }

    /** Those that the design has and its proposal has not. */
    List<String> designWarnings() {
        return design.stream()
                .flatMap(run -> run.warnings().stream())
                .filter(warning -> !warnings().contains(warning))
                .toList();
    }

    String name() {
        return subject.label() + ", " + generator.name();
    }

    /** Where its files go, ending in a slash. */
    String prefix() {
        return subject.folder() + "/" + generator.name() + "/";
    }

    ComparedRun with(Outcome<Model> timed, List<Sensitivity.Variant> others) {
        return new ComparedRun(subject, generator, timed, files, design, designFiles, others);
    }
}

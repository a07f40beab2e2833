package stt.bench.internal.study;

import static stt.common.internal.text.JsonText.object;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.MeasuredModel;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Status;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.model.Model;

/**
 * What is kept of a finished run. Times are in seconds.
 *
 * @param figures the model's metrics, and then the generator's details, each led by {@link #DETAIL} and followed by its unit,
 *     and then the measures of its design
 * @param design what is kept of its design, if it was to have one
 */
record RunRecord(
        Status status,
        String reason,
        Map<String, Number> figures,
        List<String> warnings,
        double timeLimit,
        double cpuTime,
        double wallTime,
        Optional<DesignRecord> design) {
    static final String DETAIL = "details.";

    static RunRecord of(Outcome<Model> outcome, Optional<DesignRun> design, Duration limit) {
        Map<String, Number> figures = new LinkedHashMap<>();
        outcome.value().ifPresent(model -> {
            figures.putAll(Measures.read(MeasuredModel.of(model), Measure.Stage.PROPOSAL));
            model.solution()
                    .details()
                    .forEach((name, value) ->
                            figures.put(detail(name, model.solution().detailUnit(name)), value));
        });
        design.ifPresent(run -> {
            figures.putAll(run.measures());
            figures.putAll(new TreeMap<>(run.times()));
        });
        List<String> warnings = outcome.value().map(Model::warnings).orElse(List.of());
        return new RunRecord(
                outcome.status(),
                outcome.reason(),
                figures,
                warnings,
                seconds(limit),
                outcome.cpuSeconds(),
                outcome.wallSeconds(),
                design.map(run -> new DesignRecord(run.ending(), run.verdict(), run.reason(), run.warnings())));
    }

    /** Throws {@link stt.common.InvalidInputException} if the file is damaged. */
    static RunRecord read(Source source) {
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        Map<String, Number> figures = new LinkedHashMap<>();
        // JSON has no infinity, so the utilisation of a strut that has no room is written as null.
        root.find("figures")
                .entries(key -> key)
                .forEach(figure -> figures.put(
                        figure.key().intern(), figure.isGiven() ? figure.number() : Double.POSITIVE_INFINITY));
        RunRecord result = new RunRecord(
                status(root),
                root.find("reason").text(),
                figures,
                warnings(root),
                root.find("timeLimit").number(),
                root.find("cpuTime").number(),
                root.find("wallTime").number(),
                Optional.of(root.find("design"))
                        .filter(JsonField::isGiven)
                        .map(design -> new DesignRecord(
                                status(design),
                                design.find("verdict").text(),
                                design.find("reason").text(),
                                warnings(design))));
        root.faults().refuseIfAny();
        return result;
    }

    /** With the run's label, for whoever opens the file. */
    String toJson(String label) {
        Map<String, Object> file =
                object("format", JsonField.FORMAT, "run", label, "status", status.key(), "reason", reason);
        file.putAll(object("figures", figures, "warnings", warnings));
        file.putAll(object("timeLimit", timeLimit, "cpuTime", cpuTime, "wallTime", wallTime));
        design.ifPresent(kept -> file.put(
                "design",
                object(
                        "status",
                        kept.status.key(),
                        "verdict",
                        kept.verdict,
                        "reason",
                        kept.reason,
                        "warnings",
                        kept.warnings)));
        return JsonText.of(file);
    }

    /** How its last stage ended. */
    Status ending() {
        return design.map(DesignRecord::status).orElse(status);
    }

    /** What counts towards the command's exit status: of the later stages, only a crash. */
    Status exitStatus() {
        return ending() == Status.CRASHED ? Status.CRASHED : status;
    }

    /** Whether the model that a measure belongs to passes its code: the design, or the proposal. */
    boolean passes(Measure measure) {
        return measure.isOfDesign()
                ? design.filter(kept -> kept.verdict.equals(DesignRun.PASSES)).isPresent()
                : figures.getOrDefault(Measures.FAILED_CHECKS.key(), 1).intValue() == 0;
    }

    /** Its value of a measure, if it has one. */
    Optional<Number> value(Measure measure) {
        return switch (measure.stage()) {
            case TIME ->
                Optional.ofNullable(Map.<Measure, Number>of(Measures.CPU_TIME, cpuTime, Measures.WALL_TIME, wallTime)
                        .getOrDefault(measure, figures.get(measure.key())));
            case DETAIL ->
                Optional.ofNullable(figures.get(
                        detail(measure.name().replaceFirst("^" + Pattern.quote(DETAIL), ""), measure.unit())));
            case PROPOSAL, DESIGN -> Optional.ofNullable(figures.get(measure.key()));
        };
    }

    /** Whether it ran out of time, and would now be given more. */
    boolean deservesMoreTime(Duration limit) {
        return ending() == Status.TIMEOUT && seconds(limit) > timeLimit;
    }

    private static Status status(JsonField owner) {
        return owner.find("status")
                .choice(List.of(Status.values()), Status::key)
                .orElse(Status.CRASHED);
    }

    private static List<String> warnings(JsonField owner) {
        return owner.find("warnings").items().stream().map(JsonField::text).toList();
    }

    /** Details of one name in different units are different figures. */
    private static String detail(String name, String unit) {
        return DETAIL + name + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static double seconds(Duration limit) {
        return limit.toMillis() / 1000.0;
    }

    /** How the later stages ended, in the terms of {@link DesignRun}. */
    record DesignRecord(Status status, String verdict, String reason, List<String> warnings) {}
}

package stt.bench.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.MeasuredModel;
import stt.bench.internal.measure.Measures;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityOptions;
import stt.common.capacity.CaseCapacity;
import stt.common.design.DesignOptions;
import stt.common.generator.Progress;
import stt.common.model.Model;

/**
 * What came of designing a proposal and of loading the design to failure, as every command that designs does it.
 *
 * <p>The capacity has a vote. A design that passes its code but carries under 95 % of its load without softening does not
 * pass, nor does one whose capacity could not be found. Softening is left out of the vote because the codes give concrete
 * strengths of their own, which the check has applied.
 *
 * @param analysis present if there is a design
 * @param unsoftened the load factor without softening, found only where a design passes its code and yet is not
 *     shown to carry its load with softening
 */
public record DesignRun(
        Outcome<DetailedDesign> design, Optional<Outcome<Capacity>> analysis, OptionalDouble unsoftened) {
    /** The word for a model that passes every line of the check, or for a design that passes the vote too. */
    public static final String PASSES = "passes";

    /** The word for one that does not. */
    public static final String FAILS = "fails";

    /** The least load factor without softening. The analysis meets the exact solutions of plasticity within this margin. */
    private static final double LEAST_FACTOR = 0.95;

    /** Runs the two stages, each within the time limit. */
    public static DesignRun of(Model proposal, DesignOptions options, Duration limit, Progress progress) {
        Outcome<DetailedDesign> design = GuardedRun.call(
                limit, () -> DetailedDesign.of(proposal, options, (stage, share) -> progress.report(stage, share / 2)));
        return analysed(design, limit, (stage, share) -> progress.report(stage, (1 + share) / 2));
    }

    /** Loads a design to failure, and gives the capacity its vote. */
    static DesignRun analysed(Outcome<DetailedDesign> design, Duration limit, Progress progress) {
        if (design.value().isEmpty()) {
            return new DesignRun(design, Optional.empty(), OptionalDouble.empty());
        }
        DetailedDesign found = design.value().get();
        Outcome<Capacity> softened = analyse(found, CapacityOptions.DEFAULT, limit, progress);
        // Softening only takes strength away, so a design that carries its load with it needs no second analysis.
        if (!found.passes() || factor(softened).orElse(0) >= 1) {
            return new DesignRun(design, Optional.of(softened), OptionalDouble.empty());
        }
        Outcome<Capacity> plastic = analyse(found, CapacityOptions.DEFAULT.withSoftening(false), limit, Progress.NONE);
        DetailedDesign judged =
                veto(plastic, factor(softened)).map(found::vetoed).orElse(found);
        return new DesignRun(
                new Outcome<>(design.status(), Optional.of(judged), "", design.cpuSeconds(), design.wallSeconds()),
                Optional.of(softened),
                factor(plastic));
    }

    private static Optional<String> veto(Outcome<Capacity> plastic, OptionalDouble softened) {
        OptionalDouble factor = factor(plastic);
        double reached = plastic.value().map(DesignRun::reached).orElse(0.0);
        if (factor.orElse(Math.max(reached, softened.orElse(0))) >= LEAST_FACTOR) {
            return Optional.empty();
        }
        return Optional.of(
                factor.isEmpty()
                        ? "The nonlinear analysis could not show that it carries its load: " + cause(plastic) + "."
                        : "Even without softening, the nonlinear analysis finds that it carries only "
                                + DetailedDesign.percent(factor.getAsDouble()) + " of the load, where "
                                + DetailedDesign.percent(LEAST_FACTOR) + " are needed: " + cause(plastic) + ".");
    }

    /** The load factor that every case is known to carry. An analysis that did not find its peak still shows that much. */
    public static double reached(Capacity capacity) {
        return capacity.cases().stream()
                .mapToDouble(each -> each.loadFactor()
                        .orElse(each.curve().stream()
                                .mapToDouble(CaseCapacity.Step::loadFactor)
                                .max()
                                .orElse(0)))
                .min()
                .orElseThrow();
    }

    private static String cause(Outcome<Capacity> analysis) {
        return analysis.value()
                .map(found -> "in " + found.governing().name() + " "
                        + found.governing().failure())
                .orElse(analysis.reason());
    }

    private static Outcome<Capacity> analyse(
            DetailedDesign design, CapacityOptions options, Duration limit, Progress progress) {
        return GuardedRun.call(
                limit,
                () -> Capacity.of(design.model().problem(), design.schedule().reinforcement(), options, progress));
    }

    private static OptionalDouble factor(Outcome<Capacity> analysis) {
        return analysis.value().map(Capacity::loadFactor).orElse(OptionalDouble.empty());
    }

    /** Present if the analysis ran to its end, whether or not it converged. */
    public Optional<Capacity> capacity() {
        return analysis.flatMap(Outcome::value);
    }

    /** Whether there is a design, and it passes. */
    public boolean passes() {
        return design.value().filter(DetailedDesign::passes).isPresent();
    }

    /** {@code passes} or {@code fails}, or else the status of a search that gave nothing. */
    public String verdict() {
        return design.value().isEmpty() ? design.status().key() : passes() ? PASSES : FAILS;
    }

    /** Why the design fails or is missing, and why its load factor is missing or below 1; else empty. */
    public String reason() {
        String ofDesign =
                passes() ? "" : design.value().map(DetailedDesign::verdict).orElse(design.reason());
        return (ofDesign + " " + shortfall().orElse("")).strip();
    }

    /** Why the load factor of a design is missing or below 1. */
    public Optional<String> shortfall() {
        return analysis.flatMap(outcome -> {
            OptionalDouble factor = factor(outcome);
            String cause = cause(outcome);
            if (factor.isEmpty()) {
                return Optional.of("Its capacity is not known: " + cause + ".");
            }
            return Optional.of(
                            "By the nonlinear analysis it carries only " + DetailedDesign.percent(factor.getAsDouble())
                                    + " of the load: " + cause + "." + explanation())
                    .filter(sentence -> factor.getAsDouble() < 1);
        });
    }

    /** Whether the check and the analysis differ only in the strength that they give the concrete. */
    private String explanation() {
        if (unsoftened.isEmpty() || !passes()) {
            return "";
        }
        return " Without softening it carries " + DetailedDesign.percent(unsoftened.getAsDouble())
                + (unsoftened.getAsDouble() >= 1
                        ? ", so the code gives this concrete more strength than the analysis does."
                        : ", which is within the margin of the analysis.");
    }

    /** How the last stage that was reached ended. */
    public Status ending() {
        return analysis.map(Outcome::status).orElse(design.status());
    }

    /** A design that fails, or is not found in time, is a result. Only a crash is the command's own failure. */
    public Status status() {
        return ending() == Status.CRASHED ? Status.CRASHED : Status.OK;
    }

    /** The measures of the design and of its capacity, by their keys. */
    public Map<String, Number> measures() {
        OptionalDouble factor = analysis.map(DesignRun::factor).orElse(OptionalDouble.empty());
        return design.value()
                .map(found -> Measures.read(
                        new MeasuredModel(found.model(), Optional.of(found.schedule()), factor, passes()),
                        Measure.Stage.DESIGN))
                .orElse(Map.of());
    }

    /** The processor times of its two stages, by their keys. */
    public Map<String, Number> times() {
        return Map.of(
                Measures.DESIGN_TIME.key(),
                design.cpuSeconds(),
                Measures.CAPACITY_TIME.key(),
                analysis.map(Outcome::cpuSeconds).orElse(0.0));
    }

    /** Those of the designed model, of its bars and of their analysis. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        design.value().ifPresent(found -> {
            warnings.addAll(found.model().warnings());
            warnings.addAll(found.schedule().warnings());
        });
        capacity().ifPresent(found -> warnings.addAll(found.notes()));
        return warnings;
    }
}

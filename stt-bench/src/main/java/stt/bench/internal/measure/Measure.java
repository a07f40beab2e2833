package stt.bench.internal.measure;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/**
 * A number by which models are compared: how it is named, how it is found, and where it is shown. {@link Measures}
 * declares them all.
 *
 * @param name as in {@code model.json}
 * @param unit empty for a count or a ratio
 * @param meaning what follows its label and a colon in a list of definitions
 * @param noise the share by which two values on one problem may differ and yet be a draw
 * @param isRanked whether {@code stt suite} ranks the methods by it
 * @param failure whether a value shows that the model is overloaded or cannot be detailed
 * @param reading its value, if the model has one
 */
public record Measure(
        Stage stage,
        String name,
        String label,
        String unit,
        String meaning,
        Better better,
        double noise,
        Prominence prominence,
        boolean isRanked,
        DoublePredicate failure,
        Function<MeasuredModel, Optional<Number>> reading) {
    /** What leads the key of a design's measure, so that none is taken for the proposal's. */
    public static final String DESIGN_PREFIX = "design.";

    /** On the two corbels, another mesh changes the tie work of one method by 2 to 8 %. */
    private static final double USUAL_NOISE = 0.05;

    /** A figure that a generator reports of itself, which no table compares and nothing ranks. */
    public static Measure own(String name, String unit) {
        return of(Stage.DETAIL, name, name, unit, "a generator's own figure, which another may define otherwise");
    }

    /** Read from the model's metrics, or from the generator's details, by its name, and shown in files only. */
    static Measure of(Stage stage, String name, String label, String unit, String meaning) {
        return new Measure(
                stage,
                name,
                label,
                unit,
                meaning,
                Better.NEITHER,
                USUAL_NOISE,
                Prominence.FILES,
                false,
                value -> false,
                measured -> Optional.ofNullable(
                        stage == Stage.DETAIL
                                ? measured.model().solution().details().get(name)
                                : measured.model().metrics().get(name)));
    }

    Measure better(Better way) {
        return new Measure(stage, name, label, unit, meaning, way, noise, prominence, isRanked, failure, reading);
    }

    Measure noise(double share) {
        return new Measure(stage, name, label, unit, meaning, better, share, prominence, isRanked, failure, reading);
    }

    Measure shown(Prominence where) {
        return new Measure(stage, name, label, unit, meaning, better, noise, where, isRanked, failure, reading);
    }

    Measure ranked() {
        return new Measure(stage, name, label, unit, meaning, better, noise, prominence, true, failure, reading);
    }

    Measure failing(DoublePredicate values) {
        return new Measure(stage, name, label, unit, meaning, better, noise, prominence, isRanked, values, reading);
    }

    Measure from(Function<MeasuredModel, Optional<Number>> source) {
        return new Measure(stage, name, label, unit, meaning, better, noise, prominence, isRanked, failure, source);
    }

    /** The same measure taken of the design, shown in files only. */
    Measure ofDesign(String designLabel) {
        return new Measure(
                Stage.DESIGN,
                name,
                designLabel,
                unit,
                meaning,
                better,
                noise,
                Prominence.FILES,
                false,
                failure,
                reading);
    }

    /** Its name in tables for programs, such as {@code loadPath} or {@code design.loadPath}. */
    public String key() {
        return isOfDesign() ? DESIGN_PREFIX + name : name;
    }

    public boolean isOfDesign() {
        return stage == Stage.DESIGN;
    }

    /** Its header for readers, such as "Tie work (kN·m)" or "Design: Total steel (kg)". */
    public String heading() {
        return (isOfDesign() ? "Design: " : "") + shortHeading();
    }

    /** The same where it is plain whether designs or proposals are meant. */
    public String shortHeading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** Its header in CSV, all in ASCII, such as "tieWork (kNm)". */
    public String column() {
        return unit.isEmpty() ? key() : key() + " (" + unit.replace("·", "").replace("²", "2") + ")";
    }

    /** Its label and meaning as a sentence. */
    public String definition() {
        return label + ": " + meaning + ".";
    }

    /** What a measure is taken of. */
    public enum Stage {
        /** The generator's model, by the judge that all share. */
        PROPOSAL,
        /** The run that made it. */
        TIME,
        /** The generator's own account, by a convention that any generator may follow. */
        DETAIL,
        /** The design that was made from the model, its bars and their capacity. */
        DESIGN
    }

    /** Which way is better. */
    public enum Better {
        LESS,
        MORE,
        NEITHER
    }

    /** Where a measure is shown. Each level includes those before it. */
    public enum Prominence {
        /** In the CSV files. */
        FILES,
        /** At the head of the report of a single model or design. */
        SINGLE_REPORT,
        /** In the tables of a comparison's page. */
        PAGE,
        /** In the tables for the terminal and for a paper. */
        PRINT,
        /** In the short table of a study's runs. */
        STUDY,
        /** In the charts of a comparison, and in its table of sensitivity. */
        CHART
    }
}

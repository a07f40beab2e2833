package stt.bench.internal.measure;

import static stt.bench.internal.measure.Measure.Better.LESS;
import static stt.bench.internal.measure.Measure.Better.MORE;
import static stt.bench.internal.measure.Measure.Prominence.CHART;
import static stt.bench.internal.measure.Measure.Prominence.PAGE;
import static stt.bench.internal.measure.Measure.Prominence.PRINT;
import static stt.bench.internal.measure.Measure.Prominence.SINGLE_REPORT;
import static stt.bench.internal.measure.Measure.Prominence.STUDY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import stt.bench.internal.measure.Measure.Prominence;
import stt.bench.internal.measure.Measure.Stage;
import stt.common.codes.CheckLine;
import stt.common.codes.CorbelFormulas;
import stt.common.refine.GeometryStep;
import stt.common.trace.DensityTracer;

/**
 * Every measure, in the order of a table's columns. To add one, declare it here: tables, CSV files, charts, studies and
 * the suite follow. It is read from the model's metrics by its name, unless {@code from} says how to compute it. Every
 * measure of the proposal is taken of the design too. A measure needs a constant only if some code refers to it.
 */
public final class Measures {
    private static final Map<String, Measure> BY_KEY = new LinkedHashMap<>();

    public static final Measure TIE_WORK =
            add(proposal("tieWork", "Tie work", "kN·m", "the sum of length × largest tension")
                    .better(LESS)
                    .shown(STUDY));
    public static final Measure LOAD_PATH = add(
            proposal("loadPath", "Load path", "kN·m", "the sum of length × largest force, in tension or compression")
                    .better(LESS)
                    .noise(0.02)
                    .shown(CHART)
                    .ranked());
    public static final Measure STEEL_MASS = add(
            proposal("steelMass", "Steel", "kg", "the mass of the ties at the design yield stress, without anchorage")
                    .better(LESS)
                    .shown(CHART));

    static {
        add(detail(
                        "ownSteelMass",
                        "Own steel",
                        "kg",
                        "the steel that a method finds for itself, such as stringers and mesh, before it is turned into a truss")
                .shown(PRINT));
        add(proposal(
                "requiredSteel",
                "Required steel",
                "kg",
                "the steel that the forces need in the ties and across the struts"));
        add(proposal("barMass", "Bars", "kg", "the mass of the bars chosen for the ties"));
        add(proposal("nodes", "Nodes", "", "the number of joints"));
    }

    public static final Measure MEMBERS = add(proposal("members", "Members", "", "the number of members")
            .better(LESS)
            .shown(CHART));

    static {
        add(proposal("ties", "Ties", "", "the number of members in tension in some load case"));
        add(proposal("struts", "Struts", "", "the number of members in compression in some load case"));
        add(proposal("neglectedMoment", "Neglected moment", "kN·m", "lost by moving the loads to the axis distance"));
    }

    private static final Measure UTILISATION = add(proposal(
                    "utilisation",
                    "Utilisation",
                    "",
                    "the largest demand over capacity of a strut, node or bearing; above 1 fails, and a strut on a"
                            + " face, which has no room, has no figure")
            .failing(Measures::isOverloaded)
            .shown(STUDY));
    private static final Measure DETAILING = add(proposal(
                    "detailingUtilisation",
                    "Detailing",
                    "",
                    "the same for anchorage, room for bars, angles, links, materials and the clauses for the member")
            .failing(Measures::isOverloaded)
            .shown(PRINT));
    public static final Measure FAILED_CHECKS =
            add(proposal("failedChecks", "Failed checks", "", "the number of lines of the design check that fail")
                    .failing(count -> count > 0));

    static {
        add(proposal(
                        "inclinedSteelShare",
                        "Inclined steel",
                        "",
                        "the share of the steel that is neither level nor upright")
                .shown(PRINT));
        add(proposal(
                        "misalignment",
                        "Misalignment",
                        "deg",
                        "the mean angle between members and the elastic principal directions")
                .better(LESS)
                .shown(PRINT));
        add(proposal(
                        "tieStrainEnergy",
                        "Tie strain energy",
                        "kN·m",
                        "Schlaich's criterion: the model with the least is preferred")
                .better(LESS)
                .shown(PAGE)
                .ranked());
        add(proposal("deflection", "Deflection", "mm", "that of the sized truss")
                .shown(PAGE));
        add(detail(DensityTracer.STS, "STS", "", "Xia's index of how like a truss the densities are, at best 1")
                .better(MORE)
                .shown(PAGE));
        add(detail(
                        DensityTracer.TRS,
                        "TRS",
                        "",
                        "Xia's index of how like the uncracked concrete's their zones of tension are, at best 1")
                .better(MORE)
                .shown(PAGE));
        add(detail(
                        DensityTracer.SR,
                        "SR",
                        "",
                        "Xia's index of the steel that their tension needs, as a share of the concrete")
                .better(LESS)
                .shown(PAGE));
    }

    public static final Measure CPU_TIME =
            add(time("cpuTime", "CPU time", "the processor time of the run's own threads")
                    .better(LESS)
                    .shown(CHART)
                    .ranked());
    public static final Measure WALL_TIME =
            add(time("wallTime", "Wall time", "the time on the clock, which other runs lengthen"));

    public static final Measure DESIGN_TIME =
            add(time("designTime", "Design time", "the processor time of the design stage"));
    public static final Measure CAPACITY_TIME =
            add(time("capacityTime", "Capacity time", "the processor time of the analysis of the design's capacity"));

    public static final Measure LOAD_PATH_BEFORE = add(beforeOptimiser(GeometryStep.LOAD_PATH_BEFORE, LOAD_PATH));
    public static final Measure TIE_WORK_BEFORE = add(beforeOptimiser(GeometryStep.TIE_WORK_BEFORE, TIE_WORK));
    public static final Measure MEMBERS_BEFORE = add(beforeOptimiser(GeometryStep.MEMBERS_BEFORE, MEMBERS));

    public static final Measure PASSING =
            add(design("passing", "Passing", "", "1 if the design passes its code and its capacity bears that out")
                    .from(design -> Optional.of(design.passes() ? 1 : 0))
                    .better(MORE)
                    .ranked());
    public static final Measure TOTAL_STEEL = add(
            design("totalSteel", "Total steel", "kg", "the mass of all bars with their anchorages, stirrups and mesh")
                    .better(LESS)
                    .noise(0.1)
                    .shown(CHART)
                    .ranked());
    public static final Measure REQUIRED_STEEL = add(design(
                    "requiredSteel",
                    "Required steel",
                    "kg",
                    "the steel that the forces need in the ties and across the struts, with no rounding to bars and no minimum")
            .better(LESS)
            .shown(CHART)
            .ranked());
    public static final Measure MESH_STEEL =
            add(design("meshSteel", "Mesh", "kg", "the part of the total steel that is mesh")
                    .shown(PAGE));
    public static final Measure MAIN_TIE = add(
            design("mainTie", "Main tie", "mm²", "the tension of a corbel's ties square to the column's face, over fyd")
                    .from(design -> boxed(CorbelFormulas.steelAtColumn(
                            design.model().problem(), design.model().forces())))
                    .shown(PRINT));

    static {
        add(design(
                        "loadFactor",
                        "Load factor",
                        "",
                        "the multiple of the load that the bars and concrete carry in a nonlinear analysis at design"
                                + " strengths, in the worst case")
                .from(design -> boxed(design.loadFactor()))
                .failing(factor -> factor < 1)
                .shown(CHART));
    }

    public static final Measure LOAD_PER_STEEL = add(design(
                    "loadPerSteel",
                    "Load per steel",
                    "kN/kg",
                    "the load factor times the loads of the heaviest case, without the section forces that balance"
                            + " them, over the total steel")
            .from(Measures::loadPerSteel)
            .better(MORE)
            .noise(0.1)
            .shown(CHART)
            .ranked());

    static {
        add(design("loadShare", "Load share", "", "the share of the load that the design carries by the check")
                .failing(share -> share < 1));
        add(design(
                "redistribution",
                "Redistribution",
                "",
                "the furthest that a reaction is from the elastic one, as a share of the load"));
    }

    public static final Measure NODE_SHIFT =
            add(design("nodeShift", "Node shift", "mm", "the furthest that a node lies from its place in the proposal")
                    .shown(CHART));
    public static final Measure MEMBERS_ADDED =
            add(design("membersAdded", "Added", "", "the number of members that the proposal lacks")
                    .shown(PAGE));
    public static final Measure MEMBERS_REMOVED =
            add(design("membersRemoved", "Removed", "", "the number of the proposal's members that are gone")
                    .shown(SINGLE_REPORT));
    public static final Measure BAR_MARKS =
            add(design("barMarks", "Bar marks", "", "the number of different bars in the schedule")
                    .from(design -> design.bars().map(bars -> bars.marks().size()))
                    .better(LESS)
                    .shown(PAGE)
                    .ranked());
    public static final Measure CAGE_COST = add(design(
                    "cageCost",
                    "Cage cost",
                    "",
                    "what the cage costs to build by the problem's weights, which by default count a kilogram of steel as 1")
            .better(LESS)
            .shown(PAGE)
            .ranked());
    public static final Measure HEADS_AND_PLATES = add(design(
                    "headsAndPlates",
                    "Heads, plates",
                    "",
                    "the number of heads and anchor plates relied on, which are not weighed")
            .shown(PRINT));

    static {
        // A measure that is declared for the design itself keeps that declaration.
        of(Stage.PROPOSAL).stream()
                .map(measure -> measure.ofDesign(measure.label()))
                .forEach(measure -> BY_KEY.putIfAbsent(measure.key(), measure));
        add(STEEL_MASS.ofDesign("Tie steel").shown(PRINT));
        add(UTILISATION.ofDesign(UTILISATION.label()).shown(SINGLE_REPORT));
        add(DETAILING.ofDesign(DETAILING.label()).shown(SINGLE_REPORT));
    }

    private Measures() {}

    /** Those of some stages. */
    public static List<Measure> of(Stage... stages) {
        return where(measure -> List.of(stages).contains(measure.stage()));
    }

    /** Those of a proposal and of its run that are shown at some level. */
    public static List<Measure> ofProposals(Prominence level) {
        return where(measure -> !measure.isOfDesign() && measure.prominence().compareTo(level) >= 0);
    }

    /** Those of a design that are shown at some level. */
    public static List<Measure> ofDesigns(Prominence level) {
        return where(measure -> measure.isOfDesign() && measure.prominence().compareTo(level) >= 0);
    }

    /** Those of both that are shown at some level, the design's first. */
    public static List<Measure> shown(Prominence level) {
        List<Measure> all = new ArrayList<>(ofDesigns(level));
        all.addAll(ofProposals(level));
        return all;
    }

    /** The measure that a key in a file stands for. */
    public static Optional<Measure> withKey(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    /** The values that a model has of the measures of some stages, by their keys. */
    public static Map<String, Number> read(MeasuredModel measured, Stage... stages) {
        Map<String, Number> values = new LinkedHashMap<>();
        of(stages)
                .forEach(measure ->
                        measure.reading().apply(measured).ifPresent(value -> values.put(measure.key(), value)));
        return values;
    }

    private static List<Measure> where(Predicate<Measure> wanted) {
        return BY_KEY.values().stream().filter(wanted).toList();
    }

    private static Measure add(Measure measure) {
        BY_KEY.put(measure.key(), measure);
        return measure;
    }

    private static Measure proposal(String name, String label, String unit, String meaning) {
        return Measure.of(Stage.PROPOSAL, name, label, unit, meaning);
    }

    private static Measure detail(String name, String label, String unit, String meaning) {
        return Measure.of(Stage.DETAIL, name, label, unit, meaning);
    }

    private static Measure design(String name, String label, String unit, String meaning) {
        return Measure.of(Stage.DESIGN, name, label, unit, meaning);
    }

    private static Measure time(String name, String label, String meaning) {
        return Measure.of(Stage.TIME, name, label, "s", meaning);
    }

    private static Measure beforeOptimiser(String name, Measure after) {
        return detail(name, after.label() + " before", after.unit(), "its value before the geometry optimiser");
    }

    /** By the check's own tolerance. */
    private static boolean isOverloaded(double utilisation) {
        return utilisation > 1 && !new CheckLine("", CheckLine.Kind.STRUT, utilisation, 1, "", "", "", "").passes();
    }

    private static Optional<Number> loadPerSteel(MeasuredModel design) {
        return design.bars()
                .filter(bars -> bars.totalSteel() > 0 && design.loadFactor().isPresent())
                .map(bars -> design.loadFactor().getAsDouble()
                        * AppliedLoad.of(design.model().problem())
                        / bars.totalSteel());
    }

    private static Optional<Number> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }
}

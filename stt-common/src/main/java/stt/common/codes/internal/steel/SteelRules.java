package stt.common.codes.internal.steel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.geometry.Thickness;
import stt.common.problem.Casting;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarStock;

/** What the rules for bars need of a problem where its concrete has one thickness, prepared once. Immutable. */
public final class SteelRules {
    private final Problem problem;
    private final Boundary boundary;
    private final DesignStrengths strengths;
    private final BarProvisions code;
    private final boolean plain;
    private final double thickness;
    private final double width;
    private final List<BarArrangement> standard;
    private final List<BarArrangement> standardLoops;
    private final Anchorage anchorage;
    private final StirrupRules stirrups;
    private final Map<Double, SteelRules> byThickness;

    private SteelRules(
            Problem problem,
            Boundary boundary,
            Provisions provisions,
            double thickness,
            double crossing,
            Map<Double, SteelRules> byThickness) {
        this.problem = problem;
        this.boundary = boundary;
        this.thickness = thickness;
        width = thickness - 2 * crossing;
        this.byThickness = byThickness;
        strengths = provisions.strengths();
        code = provisions.bars();
        plain = provisions.materials().plainBars();
        BarStock stock = problem.stock().orElse(BarStock.METRIC);
        standard = BarArrangement.standard(code, stock, width, boundary.cover());
        standardLoops = BarArrangement.inLoops(standard, code, width);
        anchorage = new Anchorage(code, strengths, thickness, width);
        stirrups = new StirrupRules(provisions, stock, thickness, boundary.cover());
    }

    /** Prepares the rules for every thickness of a problem, and returns those for the least. Main bars leave some mm
     * more at each side for links that cross the first ones. */
    public static SteelRules of(Problem problem, Boundary boundary, Provisions provisions, double crossing) {
        Map<Double, SteelRules> all = new HashMap<>();
        for (Thickness.Part part : problem.thicknesses().parts()) {
            all.computeIfAbsent(
                    part.thickness(),
                    thickness -> new SteelRules(problem, boundary, provisions, thickness, crossing, all));
        }
        return Objects.requireNonNull(all.get(problem.thickness()));
    }

    /** The rules where the concrete has one of the problem's thicknesses. */
    public SteelRules in(double other) {
        return Objects.requireNonNull(byThickness.get(other));
    }

    /** Bars of a diameter in mm at their least gaps and cover. */
    public BarArrangement closest(double diameter) {
        for (BarArrangement bars : standard) {
            if (bars.diameter() == diameter) {
                return bars;
            }
        }
        return arrangements(diameter).get(0);
    }

    /** How far bars at a point that run along a unit vector have the poor bond of top bars, from 0 to 1. */
    public double topBar(double x, double y, double dx) {
        double level = problem.casting() == Casting.FLAT ? 0 : Ramp.between(Math.abs(dx), Ramp.COS_50, Ramp.COS_45);
        return level == 0 ? 0 : level * code.topBar(boundary.room(x, y, 0, -1, 0), boundary.room(x, y, 0, 1, 0));
    }

    /** The code's clauses for bars. */
    public BarProvisions code() {
        return code;
    }

    /** In mm. */
    public double thickness() {
        return thickness;
    }

    /** The thickness less what main bars leave for crossing links, in mm. */
    double width() {
        return width;
    }

    /** The ways of laying out bars of a diameter, the closest first. */
    List<BarArrangement> arrangements(double diameter) {
        return BarArrangement.of(code, diameter, 1, width, boundary.cover());
    }

    Problem problem() {
        return problem;
    }

    Boundary boundary() {
        return boundary;
    }

    DesignStrengths strengths() {
        return strengths;
    }

    /** Whether the bars have no ribs, and so cannot end straight. */
    boolean plain() {
        return plain;
    }

    List<BarArrangement> standard() {
        return standard;
    }

    List<BarArrangement> standardLoops() {
        return standardLoops;
    }

    Anchorage anchorage() {
        return anchorage;
    }

    StirrupRules stirrups() {
        return stirrups;
    }
}

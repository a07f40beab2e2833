package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import stt.common.codes.internal.layout.SectionTension;
import stt.common.codes.internal.members.Bracket;
import stt.common.codes.internal.members.BracketSearch;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Corbel;
import stt.common.problem.DesignCode;
import stt.common.problem.Factor;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;

/**
 * The area of a corbel's main tie by the formulas of NBR 9062, PCI, EN 1992-1-1 and ACI 318: a baseline for generated models.
 *
 * <p>Each formula uses its own code's partial factors; the problem's overrides apply to the formula of the problem's
 * code, and γn always. The PCI and EC2 procedures are those inferred from Cedrim, Lages and Barboza (2021). Only
 * that of ACI 318 includes a minimum area, and none a minimum horizontal force.
 */
public final class CorbelFormulas {
    /** NBR 9062 counts on no more than this design strength, in MPa. */
    private static final double STRONGEST_STEEL = 435;

    private final Problem problem;
    private final Corbel corbel;
    private final CorbelClass type;
    private final List<Action> actions = new ArrayList<>();

    private CorbelFormulas(Problem problem, Corbel corbel) {
        this.problem = problem;
        this.corbel = corbel;
        this.type = CorbelClass.of(corbel);
        BracketSearch.corbels(problem)
                .forEach(bracket -> problem.loadCases().forEach(loadCase -> addAction(bracket, loadCase)));
    }

    /** The results of NBR 9062, PCI, EC2 and ACI 16.5, in that order; none unless the problem declares a corbel. */
    public static List<Result> of(Problem problem) {
        return problem.corbel()
                .map(corbel -> new CorbelFormulas(problem, corbel).results())
                .orElse(List.of());
    }

    /**
     * What a model has in the place of the formulas' main tie: the tension that its ties carry across the column's face,
     * at right angles to it, over fyd. In mm², in the worst load case; empty if no declared corbel is loaded.
     */
    public static OptionalDouble steelAtColumn(Problem problem, LoadedTruss forces) {
        return problem.corbel().stream()
                .map(corbel -> new CorbelFormulas(problem, corbel))
                .flatMapToDouble(formulas ->
                        formulas.actions.stream().mapToDouble(action -> tensionAcross(action.bracket(), forces)))
                .map(tension -> 1000 * tension / problem.fyd())
                .max();
    }

    private static double tensionAcross(Bracket bracket, LoadedTruss forces) {
        Segment section = bracket.section();
        Segment outward =
                bracket.out().cross(section.direction()) < 0 ? section : new Segment(section.to(), section.from());
        return IntStream.range(0, forces.loadCases())
                .mapToDouble(loadCase -> SectionTension.across(outward, forces, loadCase))
                .max()
                .orElse(0);
    }

    private List<Result> results() {
        Problem nbr = under(DesignCode.NBR6118);
        Problem aci = under(problem.code() == DesignCode.ACI318_14 ? DesignCode.ACI318_14 : DesignCode.ACI318_19);
        Problem ec2 = under(DesignCode.EC2);
        return List.of(
                worst("NBR 9062", action -> nbr(nbr, action)),
                worst("PCI", action -> pci(aci, action)),
                worst("EC2", action -> ec2(ec2, action)),
                worst("ACI 16.5", action -> aci(aci, action)));
    }

    private Result worst(String method, Function<Action, Tie> formula) {
        if (problem.loadCases().stream()
                .anyMatch(loadCase -> !loadCase.lineLoads().isEmpty())) {
            return new Result(method, type, OptionalDouble.empty(), "", "the formulas take no line load");
        }
        if (type == CorbelClass.CANTILEVER || actions.isEmpty()) {
            String why = type == CorbelClass.CANTILEVER
                    ? "a/d is above 1: design it as a cantilever beam"
                    : "no load presses on a corbel of the declared size";
            return new Result(method, type, OptionalDouble.empty(), "", why);
        }
        Action action = actions.stream()
                .max(Comparator.comparingDouble(
                        each -> formula.apply(each).area().orElse(Double.MAX_VALUE)))
                .orElseThrow();
        Tie tie = formula.apply(action);
        return new Result(method, type, tie.area(), action.loadCase(), tie.note());
    }

    /** NBR 9062, 7.3.5: a truss if short, shear friction if very short. */
    private Tie nbr(Problem nbr, Action action) {
        boolean truss = type == CorbelClass.SHORT;
        double ratio = truss ? 0.1 + corbel.shearSpan() / corbel.effectiveDepth() : 0.8 / corbel.friction();
        double force = problem.factor(Factor.GAMMA_N) * (ratio * action.v() + action.h());
        return Tie.of(
                force, Math.min(nbr.fyd(), STRONGEST_STEEL), truss ? "((0.1 + a/d) V + H)/fyd" : "(0.8 V/μ + H)/fyd");
    }

    /** Moments about the column's far bar give the width of the column's strut; moments about that strut, the tie. */
    private Tie pci(Problem aci, Action action) {
        double lever = corbel.columnDepth() - problem.axisDistance();
        double moment = action.v() * (corbel.shearSpan() + lever) + action.h() * corbel.depth();
        double width = blockDepth(moment, lever, Strengths.of(aci).node(NodeClass.CCT), action);
        double force =
                (action.v() * (corbel.shearSpan() + width / 2) + action.h() * corbel.depth()) / corbel.effectiveDepth();
        return Double.isNaN(width)
                ? new Tie(OptionalDouble.empty(), "the column's strut would crush")
                : Tie.of(force, aci.fyd(), "strut and tie, with a column strut of " + brief(Math.rint(width)) + " mm");
    }

    /** EN 1992-1-1, J.3, with a hydrostatic node at the foot of the corbel. */
    private Tie ec2(Problem ec2, Action action) {
        double strength = Strengths.of(ec2).node(NodeClass.CCC);
        double perWidth = strength * thickness(action) / 1000;
        double span = corbel.shearSpan() + action.v() / perWidth / 2;
        double moment = action.v() * span + action.h() * (corbel.depth() - corbel.effectiveDepth());
        double height = blockDepth(moment, corbel.effectiveDepth(), strength, action);
        if (Double.isNaN(height)) {
            return new Tie(OptionalDouble.empty(), "the node at the foot would crush");
        }
        double slope = (corbel.effectiveDepth() - height / 2) / span;
        String range = slope < 1 || slope > 2.5 ? ", outside the range of J.3, 1 to 2.5" : "";
        return Tie.of(perWidth * height + action.h(), ec2.fyd(), "strut and tie, with tan θ = " + brief(slope) + range);
    }

    /**
     * ACI 318, 16.5.4 and 16.5.5: the largest of Af + An, 2 Avf/3 + An and 0.04 (f′c/fy) b d. Shear friction counts on no more
     * than 420 MPa, and on λ = 0.75 in lightweight concrete.
     */
    private Tie aci(Problem aci, Action action) {
        Provisions code = Provisions.of(aci);
        DesignStrengths strengths = code.strengths();
        double depth = corbel.effectiveDepth();
        double moment = action.v() * corbel.shearSpan() + action.h() * (corbel.depth() - depth);
        double block = blockDepth(moment, depth, strengths.prismatic(), action);
        if (1000 * action.v() > strengths.shear() * thickness(action) * depth || Double.isNaN(block)) {
            return new Tie(OptionalDouble.empty(), "the section at the column would crush");
        }
        if (action.h() > action.v()) {
            return new Tie(OptionalDouble.empty(), "the method takes no H above V");
        }
        double axial = 1000 * action.h() / strengths.tie();
        double bending = 1000 * moment / (depth - block / 2) / strengths.tie() + axial;
        double friction = corbel.friction() * (code.materials().isLightweight() ? 0.75 : 1);
        double sliding = 2.0 / 3 * 1000 * action.v() / (friction * strengths.stirrup()) + axial;
        double least = code.members().corbel(1).orElseThrow().leastTie(thickness(action) * depth);
        double area = Math.max(least, Math.max(bending, sliding));
        return new Tie(
                OptionalDouble.of(area),
                area == least ? "0.04 (f′c/fy) b d" : area == bending ? "Af + An" : "2 Avf/3 + An");
    }

    private double thickness(Action action) {
        return action.bracket().thickness(problem.thicknesses());
    }

    /** The depth y of a block at a stress for which σ b y (lever − y/2) is a moment in kN·mm; NaN if none is enough. */
    private double blockDepth(double moment, double lever, double stress, Action action) {
        return lever - Math.sqrt(lever * lever - 2000 * moment / (stress * thickness(action)));
    }

    private Problem under(DesignCode code) {
        return code == problem.code()
                ? problem
                : problem.toBuilder().code(code).factors(Map.of()).build();
    }

    private void addAction(Bracket bracket, LoadCase loadCase) {
        Point force = loadCase.loads().stream()
                .filter(load -> bracket.carries(load.at()))
                .map(Load::force)
                .reduce(Point.ZERO, Point::plus);
        if (force.dot(bracket.down()) > 0) {
            actions.add(new Action(
                    loadCase.name(), force.dot(bracket.down()), Math.max(0, force.dot(bracket.out())), bracket));
        }
    }

    /**
     * What one formula gives in its worst load case.
     *
     * @param steelArea of the main tie, in mm²; empty where the formula does not apply, and the note says why
     */
    public record Result(String method, CorbelClass type, OptionalDouble steelArea, String loadCase, String note) {}

    /** The force on a corbel, in kN: V down on it, and H away from the column. */
    private record Action(String loadCase, double v, double h, Bracket bracket) {}

    private record Tie(OptionalDouble area, String note) {
        static Tie of(double force, double strength, String note) {
            return new Tie(OptionalDouble.of(1000 * force / strength), note);
        }
    }
}

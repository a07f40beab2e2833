package stt.common.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import stt.common.Numbers;
import stt.common.codes.CheckLine;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.CodeCheck;
import stt.common.design.Utilisations.Requirement;
import stt.common.geometry.Thickness;
import stt.common.geometry.Zone;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Concrete;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/** Changes to a problem that would mend a design that fails. A thicker wall and stronger concrete are tried on the check. */
final class Remedies {
    /** Cylinder strengths of the classes of EN 206, in MPa. */
    private static final double[] STRENGTHS = {25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90};

    /** Thicknesses are tried in steps of this ratio, up to four times the problem's. */
    private static final double THICKER = 1.05;

    private final Problem problem;
    private final Candidate design;

    private Remedies(Problem problem, Candidate design) {
        this.problem = problem;
        this.design = design;
    }

    /** There is at least one. */
    static List<String> of(Model model, Candidate design) {
        List<String> ofCage = model.design().failures().stream()
                .map(CheckLine::remedy)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return design.passes() && !ofCage.isEmpty() ? ofCage : new Remedies(model.problem(), design).list();
    }

    private List<String> list() {
        ElasticReactions reactions = ElasticReactions.of(problem);
        double redistribution = reactions.redistribution(design.forces());
        if (redistribution > reactions.limit()) {
            return List.of(
                    "this truss needs a redistribution of " + Numbers.decimals(Math.ceil(100 * redistribution) / 100, 2)
                            + " in place of " + Numbers.brief(problem.redistribution())
                            + "; allow that only if the concrete is ductile enough, or state the supports as they really act");
        }
        List<String> remedies = new ArrayList<>(widerPads());
        CodeCheck.of(problem, CodeCheck.Purpose.DESIGN).check(design.forces(), design.detailing()).failures().stream()
                .filter(line -> line.kind() == Kind.BENDING
                        || (line.member() < 0 && Utilisations.BEYOND_ANY_TRUSS.contains(line.kind())))
                .map(line -> line.kind() == Kind.BENDING
                        ? "the " + line.element() + " hides bending: " + line.note()
                        : line.remedy())
                .distinct()
                .forEach(remedies::add);
        DoubleStream thicknesses = DoubleStream.iterate(THICKER, ratio -> ratio <= 4, ratio -> THICKER * ratio)
                .map(ratio -> centimetres(ratio * problem.thickness()));
        firstPassing(thicknesses, this::atLeast)
                .ifPresent(thickness -> remedies.add("a thickness of " + Numbers.brief(thickness) + " mm in place of "
                        + Numbers.brief(problem.thickness()) + " lets this truss pass"
                        + (problem.unitWeight() == 0 ? "" : ", if the added weight is left out")));
        Concrete own = problem.concrete();
        firstPassing(DoubleStream.of(STRENGTHS).filter(fck -> fck > own.fck()), fck -> problem.toBuilder()
                        .concrete(new Concrete(fck, own.modulus(), own.poisson()))
                        .build())
                .ifPresent(fck -> remedies.add("concrete with fck = " + Numbers.brief(fck) + " MPa in place of "
                        + Numbers.brief(own.fck()) + " lets this truss pass"));
        if (remedies.isEmpty()) {
            remedies.add(
                    "neither a thicker wall nor stronger concrete is enough: give the region more room in its plane"
                            + " round " + worstPlace());
        }
        return remedies;
    }

    /** The problem with all its concrete at least so thick. */
    private Problem atLeast(double thickness) {
        Thickness own = problem.thicknesses();
        return problem.toBuilder()
                .thickness(Math.max(thickness, own.elsewhere()))
                .zones(own.zones().stream()
                        .map(zone -> new Zone(zone.outline(), Math.max(thickness, zone.thickness())))
                        .toList())
                .build();
    }

    /** The stress under a pad falls as its width grows. */
    private List<String> widerPads() {
        Truss truss = design.forces().truss();
        Map<Integer, Double> worst = new TreeMap<>();
        for (Requirement line : design.requirements().failing()) {
            if (line.kind() == Kind.BEARING && line.member() < 0 && line.node() >= 0) {
                worst.merge(line.node(), line.utilisation(), Math::max);
            }
        }
        List<String> remedies = new ArrayList<>();
        for (Pad pad : Placement.of(problem).on(truss).pads()) {
            Double utilisation =
                    worst.get(truss.nodeNear(pad.node(), Placement.REACH).orElse(-1));
            double width = pad.contact().length();
            double face = problem.region().nearestFace(pad.contact().at(0.5)).length();
            if (utilisation != null && width > 0) {
                remedies.add("the pad at " + pad.contact().at(0.5) + " needs a width of "
                        + Numbers.brief(centimetres(utilisation * width)) + " mm in place of " + Numbers.brief(width)
                        + " for its bearing stress"
                        + (utilisation * width > face ? ", which is more than its face has" : ""));
            }
        }
        return remedies;
    }

    private OptionalDouble firstPassing(DoubleStream values, DoubleFunction<Problem> changed) {
        return values.filter(value -> CodeCheck.of(changed.apply(value), CodeCheck.Purpose.DESIGN)
                        .check(design.forces(), design.detailing())
                        .passes())
                .findFirst();
    }

    private String worstPlace() {
        Truss truss = design.forces().truss();
        return design.requirements().failing().stream()
                .filter(line -> line.node() >= 0 || line.member() >= 0)
                .max(Comparator.comparingDouble(Requirement::utilisation))
                .map(line -> line.node() >= 0
                        ? truss.point(line.node())
                        : truss.axis(line.member()).at(0.5))
                .map(Object::toString)
                .orElse("the governing line");
    }

    private static double centimetres(double length) {
        return 10 * Math.ceil(length / 10);
    }
}

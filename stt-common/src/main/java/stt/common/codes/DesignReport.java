package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.CodeCheck.Evaluation;
import stt.common.codes.WorstRequirements.Requirement;
import stt.common.codes.internal.concrete.BurstingWarnings;
import stt.common.codes.internal.layout.NeglectedMoments;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;

/** Turns the requirements on a truss into the lines, figures and warnings of a {@link Design}. */
final class DesignReport {
    /** The kinds of line that do not grow in step with the load. */
    static final Set<Kind> DETAILING = Set.of(
            Kind.ANCHORAGE,
            Kind.BAR_FIT,
            Kind.ANGLE,
            Kind.BENDING,
            Kind.TRANSVERSE,
            Kind.SPACING,
            Kind.BAR_END,
            Kind.MEMBER,
            Kind.MATERIAL,
            Kind.CAGE);

    private final CodeCheck check;
    private final Evaluation found;
    private final SteelReport steel;
    private final ConcreteReport concrete;
    private final AddedSteel added;
    private final List<Finding> findings;
    private final List<CheckLine> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable CheckLine governing;
    private double detailingUtilisation;

    DesignReport(CodeCheck check, Evaluation found, WorstRequirements worst) {
        this.check = check;
        this.found = found;
        worst.unordered().forEach(each -> noteDetailing(each.rule(), each.utilisation()));
        found.ties()
                .reportBest((rule, loadCase, member, node, part, demand, capacity, detail) ->
                        noteDetailing(rule, CheckLine.ratio(demand, capacity)));
        ElementNames names = new ElementNames(check, found.truss().forces().truss());
        List<ChosenBars> ties = found.ties().build(worst);
        steel = new SteelReport(found, ties, names);
        List<Requirement> requirements = worst.all();
        concrete = new ConcreteReport(check, found, requirements, names);
        added = new AddedSteel(check, found, ties, concrete);
        findings = Stream.concat(check.ofProblem().stream(), added.findings().stream())
                .toList();
        if (check.purpose() != CodeCheck.Purpose.ASSESS) {
            lines.addAll(steel.areaLines());
        }
        findings.forEach(each -> lines.add(names.line(each)));
        for (Requirement each : requirements) {
            CheckLine line = steel.describes(each.rule()) ? steel.line(each) : concrete.line(each);
            lines.add(line);
            if (!DETAILING.contains(line.kind())
                    && (governing == null || line.utilisation() > governing.utilisation())) {
                governing = line;
            }
            if (each.rule() == Rule.POINT_BEARING) {
                warnings.add(line.element() + ": the load or bearing has no width, so the widest plate that fits is"
                        + " taken for its bearing stress; it needs "
                        + brief(Math.ceil(each.detail() * each.utilisation()))
                        + " mm");
            }
        }
        lines.sort(Comparator.comparing(CheckLine::kind));
        lines.stream()
                .filter(line -> DETAILING.contains(line.kind()) && !line.passes())
                .forEach(line -> detailingUtilisation = Math.max(detailingUtilisation, line.utilisation()));
        warnings.addAll(steel.warnings());
        NeglectedMoments.warning(found.given(), found.truss().forces()).ifPresent(warnings::add);
        warnings.addAll(check.members().warnings());
        Problem problem = check.problem();
        if (check.strengths().tie() < problem.fyd() * (1 - 1e-9)
                && problem.steel().fyk() == check.provisions().materials().fyk()) {
            warnings.add(check.provisions().clauses().title() + " lets a tie count on no more than fy = "
                    + brief(problem.steel().fyk() * check.strengths().tie() / problem.fyd())
                    + " MPa, so the bars are sized for that");
        }
    }

    List<CheckLine> lines() {
        return List.copyOf(lines);
    }

    @Nullable
    CheckLine governing() {
        return governing;
    }

    double detailingUtilisation() {
        return detailingUtilisation;
    }

    List<Finding> findings() {
        return findings;
    }

    CageCheck cageCheck() {
        return new CageCheck(
                new ElementNames(check, found.truss().forces().truss()),
                found.truss().forces(),
                steel.chosen(),
                added.rows(),
                added.mesh());
    }

    AddedSteel added() {
        return added;
    }

    /** In kg. */
    double requiredSteel() {
        return Bars.massOf(
                1e6 * found.truss().forces().tieWork() / check.strengths().tie() + added.requiredVolume());
    }

    SteelReport steel() {
        return steel;
    }

    ConcreteReport concrete() {
        return concrete;
    }

    /** The warnings about ties on a cut need an elastic analysis, so they are found only if they are asked for. */
    Supplier<List<String>> warnings() {
        List<String> known = List.copyOf(warnings);
        CodeCheck by = check;
        LoadedTruss forces = found.truss().forces();
        return () -> Stream.concat(known.stream(), BurstingWarnings.of(by.problem(), by.boundary(), forces).stream())
                .toList();
    }

    /** In kN·m. */
    double tieStrainEnergy() {
        return found.faces().stream()
                .mapToDouble(faces -> tieWork(faces.forces()) / 2000)
                .max()
                .orElse(0);
    }

    /** In mm. */
    double deflection() {
        double most = 0;
        for (int loadCase = 0; loadCase < found.faces().size(); loadCase++) {
            NodeForces forces = found.faces().get(loadCase).forces();
            double work = tieWork(forces) + strutWork(forces);
            most = work == 0 ? most : Math.max(most, work / found.placement().totalLoad(loadCase));
        }
        return most;
    }

    private void noteDetailing(Rule rule, double utilisation) {
        if (DETAILING.contains(CodeCheck.kindOf(rule))) {
            detailingUtilisation = Math.max(detailingUtilisation, utilisation);
        }
    }

    /** Σ F² L/EA over the ties, in kN·mm. */
    private double tieWork(NodeForces forces) {
        Problem problem = check.problem();
        double work = 0;
        for (int m = 0; m < found.truss().members(); m++) {
            double force = forces.tension()[m];
            if (force > 0) {
                double stiffness = problem.steel().modulus() * found.truss().tension(m) / problem.fyd();
                work += force * force * found.truss().length(m) / stiffness;
            }
        }
        return work;
    }

    /** The same over the struts. */
    private double strutWork(NodeForces forces) {
        Problem problem = check.problem();
        double work = 0;
        for (Design.Strut strut : concrete.struts()) {
            double force = forces.compression()[strut.member()];
            double stiffness = problem.concrete().modulus()
                    * strut.width()
                    * problem.thicknesses().least(found.truss().wholeAxis(strut.member()))
                    / 1000;
            work += force * force * found.truss().length(strut.member()) / stiffness;
        }
        return work;
    }
}

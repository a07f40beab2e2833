package stt.common.codes.internal.provisions;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;

/** The lines that fail a material outside its code's range. A material within the range has none. */
public final class MaterialRules {
    /** In MPa. A strength in these units is about ten times too large. */
    private static final double KGF_PER_CM2 = 0.0980665;

    private final Materials materials;
    private final String title;
    private final String clause;
    private final List<Finding> findings = new ArrayList<>();

    private MaterialRules(Provisions provisions) {
        materials = provisions.materials();
        title = provisions.clauses().title();
        clause = title + " " + provisions.clauses().materials();
    }

    /** What the code does not cover. */
    public static List<Finding> of(Provisions provisions) {
        MaterialRules rules = new MaterialRules(provisions);
        rules.check();
        return List.copyOf(rules.findings);
    }

    private void check() {
        Materials.Range range = materials.range();
        Problem problem = materials.problem();
        strength("concrete", "fck", problem.concrete().fck(), range.leastFck(), range.greatestFck());
        strength("steel", "fyk", problem.steel().fyk(), range.leastFyk(), range.greatestFyk());
        problem.existing().stream()
                .flatMap(steel -> steel.bars().stream())
                .mapToDouble(Reinforcement.Bar::fyk)
                .filter(fyk -> fyk > 0)
                .distinct()
                .forEach(fyk -> strength("existing bars", "fyk", fyk, range.leastFyk(), range.greatestFyk()));
        if (materials.density() < range.leastDensity()) {
            add(
                    "concrete",
                    range.leastDensity(),
                    Math.rint(materials.density()),
                    "kg/m³",
                    "its density is below the least that " + title + " covers",
                    "use a code that covers it, or state concrete.density if the unit weight is not that of the concrete");
        }
        if (materials.plainBars() && range.plainUpTo() == 0) {
            add(
                    "steel",
                    1,
                    0,
                    "",
                    title + " covers only ribbed bars",
                    "use ribbed bars, or a code that covers plain ones");
        }
    }

    private void strength(String element, String name, double value, double least, double greatest) {
        String note = name + " = " + brief(value) + " MPa is outside the range of " + title + ", " + brief(least)
                + " to " + brief(greatest) + " MPa";
        String remedy = "use a material that the code covers";
        if (value > greatest) {
            double converted = value * KGF_PER_CM2;
            boolean slip = converted >= least && converted <= greatest;
            add(
                    element,
                    value,
                    greatest,
                    "MPa",
                    note + (slip ? "; if it is in kgf/cm², it is " + brief(converted) + " MPa" : "")
                            + "; the other lines take " + brief(greatest),
                    slip ? "give " + name + " in MPa" : remedy);
        } else if (value < least) {
            add(element, least, value, "MPa", note, remedy);
        }
    }

    private void add(String element, double demand, double capacity, String unit, String note, String remedy) {
        findings.add(new Finding(Rule.MATERIAL, element, -1, -1, demand, capacity, unit, clause, note, remedy));
    }
}

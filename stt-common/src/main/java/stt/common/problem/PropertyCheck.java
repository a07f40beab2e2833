package stt.common.problem;

import java.util.Map;
import stt.common.Numbers;

/** Checks the numbers of a problem that do not depend on its shape. */
final class PropertyCheck {
    /** No code's partial factor is near these bounds; one beyond them is a percentage or a slip. */
    private static final double LEAST_FACTOR = 0.1;

    private static final double LARGEST_FACTOR = 10;

    /** No truss jacks more than this many loads between its supports, so a larger number is a percentage. */
    private static final double GREATEST_REDISTRIBUTION = 10;

    /** In kg/m³. A density beyond these is in another unit, such as pcf or t/m³. */
    private static final double LEAST_DENSITY = 300;

    private static final double LARGEST_DENSITY = 7000;

    private PropertyCheck() {}

    /** Adds what is wrong to the faults. */
    static void of(ProblemParts parts, ProblemFaults faults) {
        ActionCheck.name("name", parts.name, faults);
        faults.positive("thickness", parts.thickness);
        faults.notNegative("unitWeight", parts.unitWeight);
        faults.require(
                parts.redistribution >= 0 && parts.redistribution <= GREATEST_REDISTRIBUTION,
                "redistribution",
                parts.redistribution,
                "a share of the load from 0 to 10, such as 0.3 for 30 %");
        if (parts.meshSize != null) {
            faults.positive("meshSize", parts.meshSize);
        }
        materials(parts.concrete, parts.steel, parts.factors, faults);
        parts.costs.byName().forEach((name, weight) -> faults.notNegative("costs." + name, weight));
        if (parts.density != null) {
            double density = parts.density;
            faults.require(
                    density >= LEAST_DENSITY && density <= LARGEST_DENSITY,
                    "concrete.density",
                    density,
                    "from " + Numbers.brief(LEAST_DENSITY) + " to " + Numbers.brief(LARGEST_DENSITY)
                            + " kg/m³ (2400 is usual)");
        }
        if (parts.corbel != null) {
            corbel(parts.corbel, faults);
        }
    }

    private static void materials(Concrete concrete, Steel steel, Map<Factor, Double> factors, ProblemFaults faults) {
        faults.positive("concrete.fck", concrete.fck());
        faults.positive("concrete.E", concrete.modulus());
        double poisson = concrete.poisson();
        faults.require(
                poisson >= 0 && poisson < 0.5, "concrete.nu", poisson, "at least 0 and less than 0.5 (0.2 is usual)");
        faults.positive("steel.fyk", steel.fyk());
        faults.positive("steel.E", steel.modulus());
        factors.forEach((factor, value) -> faults.require(
                value >= LEAST_FACTOR && value <= LARGEST_FACTOR,
                "factors." + factor.key(),
                value,
                "a factor from " + Numbers.brief(LEAST_FACTOR) + " to " + Numbers.brief(LARGEST_FACTOR)));
    }

    private static void corbel(Corbel corbel, ProblemFaults faults) {
        faults.positive("corbel.shearSpan", corbel.shearSpan());
        faults.positive("corbel.columnDepth", corbel.columnDepth());
        faults.positive("corbel.friction", corbel.friction());
        boolean deep = faults.positive("corbel.depth", corbel.depth());
        if (faults.positive("corbel.effectiveDepth", corbel.effectiveDepth()) && deep) {
            faults.require(
                    corbel.effectiveDepth() <= corbel.depth(),
                    "corbel.effectiveDepth",
                    corbel.effectiveDepth(),
                    "at most the depth of " + Numbers.brief(corbel.depth()) + " mm");
        }
    }
}

package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.DesignStrengths.ByTies;
import stt.common.problem.Factor;
import stt.common.problem.Problem;

/** EN 1992-1-1:2004 with its recommended values. Lightweight concrete follows its section 11. */
final class Ec2Of2004 implements Provisions {
    static final String TITLE = "EN 1992-1-1";

    /** 3.1.2(2), 3.2.2(3), 3.2.2(4) and 11.1.1(4). */
    private static final Materials.Range RANGE = new Materials.Range(12, 90, 400, 600, 800, 2200, 0);

    /** αlcc of 11.3.5. */
    private static final double LIGHTWEIGHT = 0.85;

    private final Materials materials;

    Ec2Of2004(Problem problem) {
        materials = Materials.of(problem, RANGE);
    }

    @Override
    public Clauses clauses() {
        return new Clauses(
                TITLE,
                "3.1.2, 3.2.2",
                "6.5.3(1)",
                "6.5.2",
                "6.5.4(4)",
                "6.2.2(6)",
                "8.4.4",
                "8.2",
                "9.2.2",
                "6.2.3(2)");
    }

    @Override
    public Materials materials() {
        return materials;
    }

    /** 6.5.2, 6.5.4(4) and (6.5) of 6.2.2(6). Cracked lightweight concrete has the ν of (11.6.6N). */
    @Override
    public DesignStrengths strengths() {
        double fcd = materials.fcd() * longTerm(materials);
        double reduced = (1 - materials.fck() / 250) * fcd;
        double cracked = (materials.isLightweight() ? 0.5 * eta1(materials) : 0.6) * reduced;
        ByTies node = new ByTies(reduced, 0.85 * reduced, 0.75 * reduced);
        double fyd = materials.fyd();
        return new DesignStrengths(
                fcd,
                fcd,
                cracked,
                cracked,
                cracked,
                node,
                node,
                0.5 * cracked,
                fyd,
                fyd,
                DesignStrengths.atPeakStrain(materials),
                0);
    }

    /** That of the struts of a web, cot θ ≤ 2.5. */
    @Override
    public AngleLimits angles() {
        return new AngleLimits(AngleLimits.slope(0.4), AngleLimits.slope(0.4), 90);
    }

    /**
     * (6.58) and (6.59). Programs differ on whether (6.59) divides by the whole length H or by h = H/2. This takes H, which
     * gives more tension. It is also what statics gives for a strut that spreads to 0.5 H + 0.65 a with a lever arm of H/4.
     */
    @Override
    public Optional<Spreading> spreading() {
        return Optional.of(new Spreading() {
            @Override
            public String clause() {
                return TITLE + " 6.5.3(3)";
            }

            @Override
            public double tension(double start, double room, double length) {
                double spreading = room <= length / 2 ? (room - start) / room : 1 - 0.7 * start / length;
                return room <= start ? 0 : Math.max(0, spreading) / 4;
            }
        });
    }

    /** 9.7(1). */
    @Override
    public double leastMesh(double thickness) {
        return Math.max(2 * thickness, 300);
    }

    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 0;
    }

    /** 9.7(2). */
    @Override
    public double widestMeshSpacing(double thickness, double depth) {
        return Math.min(2 * thickness, 300);
    }

    /** 6.7(2). The lower gain of lightweight concrete is not counted on. */
    @Override
    public double greatestConfinement() {
        return materials.isLightweight() ? 1 : 3;
    }

    @Override
    public BarProvisions bars() {
        return new Ec2BarsOf2004(materials);
    }

    @Override
    public MemberProvisions members() {
        return new Ec2Members(materials);
    }

    @Override
    public List<String> standIns() {
        return List.of("EN 1992-1-1 has no rule for headed bars, so ACI 318-19, 25.4.4, stands in.");
    }

    /** η1 of (11.1), which multiplies the strengths that depend on tension. */
    static double eta1(Materials materials) {
        return materials.isLightweight() ? 0.4 + 0.6 * materials.density() / 2200 : 1;
    }

    /** What lightweight concrete keeps of its design strengths. A lower αcc of the problem's own is not taken twice. */
    static double longTerm(Materials materials) {
        return materials.isLightweight() ? Math.min(1, LIGHTWEIGHT / materials.factor(Factor.ALPHA_CC)) : 1;
    }
}

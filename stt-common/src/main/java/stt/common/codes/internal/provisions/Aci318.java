package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.DesignStrengths.ByTies;
import stt.common.problem.Problem;

/** What the editions of ACI 318 share. */
abstract class Aci318 implements Provisions {
    /**
     * 19.2.1.1, 20.2.1.3 and 19.2.4. The code has no greatest strength of concrete. Beyond 20 ksi it is another material,
     * or a strength in another unit.
     */
    private static final Materials.Range RANGE = new Materials.Range(17, 138, 275, 690, 1440, 2160, 0);

    /** The most fy that Table 20.2.2.4(a) lets stirrups, and the bars in a strut, count on. */
    static final double STIRRUP = 420;

    /** The same for a longitudinal tie in the inch-pound edition: 80 ksi. */
    private static final double GRADE_80 = 551.6;

    /** From this a/d a bracket is a deep beam: 23.2.10 of 2019. */
    static final double LONGEST_CORBEL = 2;

    final Materials materials;
    private final String title;

    Aci318(Problem problem, String title) {
        materials = Materials.of(problem, RANGE);
        this.title = title;
    }

    /** βs of a strut that spreads with no steel across it. */
    abstract double unreinforcedStrut();

    @Override
    public final Clauses clauses() {
        return new Clauses(
                title,
                "19.2.1, 20.2.1",
                "23.7.2",
                "23.4.3",
                "23.9.2",
                "9.9.2.1, 16.5.2.4",
                "23.8.3, 25.4",
                "25.2",
                "9.7.6.2.2, 25.4.3",
                "23.2.7");
    }

    @Override
    public final Materials materials() {
        return materials;
    }

    /** 23.4.3, 23.9.2, and 9.9.2.1 or, for a corbel, 16.5.2.4. */
    @Override
    public final DesignStrengths strengths() {
        double fc = materials.fck();
        double block = 0.85 * materials.fcd();
        double cracked = block * (materials.meshed() ? 0.75 : unreinforcedStrut());
        ByTies node = new ByTies(block, 0.80 * block, 0.60 * block);
        double shear = materials
                .problem()
                .corbel()
                .map(corbel -> corbel.shearSpan() / corbel.effectiveDepth())
                .filter(slenderness -> slenderness < LONGEST_CORBEL)
                .map(slenderness -> corbelShear(materials, slenderness))
                .orElse(0.83 * Math.sqrt(fc));
        double tie = AciBars.isInchPound(materials)
                ? GRADE_80
                : materials.problem().code().greatestYieldStrength();
        return new DesignStrengths(
                materials.fcd(),
                block,
                cracked,
                cracked,
                0.40 * block,
                node,
                node,
                shear * materials.fcd() / fc,
                materials.fyd(tie),
                materials.fyd(STIRRUP),
                materials.fyd(STIRRUP),
                0);
    }

    @Override
    public final AngleLimits angles() {
        return new AngleLimits(25, 25, 90);
    }

    @Override
    public final Optional<Spreading> spreading() {
        return Optional.empty();
    }

    /** 9.9.3.1 and 23.5.1. */
    @Override
    public final double leastMesh(double thickness) {
        return 2.5 * thickness;
    }

    /** 9.9.4.3. */
    @Override
    public final double widestMeshSpacing(double thickness, double depth) {
        return Math.min(depth / 5, 300);
    }

    @Override
    public final MemberProvisions members() {
        return new AciMembers(materials, title + " 16.5", title + " 9.9.3", 0, true);
    }

    @Override
    public final List<String> standIns() {
        return List.of(title + " has no rule for the bearing inside a loop, so EN 1992-1-1, (8.1), stands in.");
    }

    /** The most Vn/(b d) of a corbel with some a/d: 16.5.2.4, and 16.5.2.5 in lightweight concrete. */
    static double corbelShear(Materials materials, double slenderness) {
        double fc = materials.fck();
        return materials.isLightweight()
                ? Math.min((0.2 - 0.07 * slenderness) * fc, 5.5 - 1.9 * slenderness)
                : Math.min(Math.min(0.2 * fc, 3.3 + 0.08 * fc), 11);
    }
}

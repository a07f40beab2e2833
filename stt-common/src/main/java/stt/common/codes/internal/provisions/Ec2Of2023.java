package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.DesignStrengths.ByTies;
import stt.common.problem.Problem;

/** EN 1992-1-1:2023 with its recommended values. Where a rule was not found, that of 2004 stands in. */
final class Ec2Of2023 implements Provisions {
    private static final String TITLE = "EN 1992-1-1:2023";

    /** Tables 5.1 and 5.4. */
    private static final Materials.Range RANGE = new Materials.Range(12, 100, 400, 700, 800, 2200, 0);

    /** A strut that a tie crosses at θ has ν = 1/(1.11 + 0.22 cot²θ). */
    private static final double SQUARE = 1.11;

    private static final double BY_ANGLE = 0.22;

    private final Materials materials;
    private final Ec2Of2004 older;

    Ec2Of2023(Problem problem) {
        materials = Materials.of(problem, RANGE);
        older = new Ec2Of2004(problem);
    }

    @Override
    public Clauses clauses() {
        return new Clauses(
                TITLE, "5.1.3, 5.2.2", "8.5.3", "8.5.2", "8.5.4", "8.2.3", "11.4", "11.2", "12.3.1", "8.5.2");
    }

    @Override
    public Materials materials() {
        return materials;
    }

    /**
     * 5.1.6, 8.5.2 and 8.5.4. A strut that spreads is crossed by its own transverse steel at a right angle. A section has
     * ν = 0.5 and a lever arm of 0.9 d.
     */
    @Override
    public DesignStrengths strengths() {
        double brittleness = Math.min(1, StrictMath.cbrt(40 / materials.fck()));
        double fcd = brittleness * materials.fcd() * Ec2Of2004.longTerm(materials);
        double light = Ec2Of2004.eta1(materials);
        double cracked = light * fcd / SQUARE;
        ByTies node = new ByTies(fcd, cracked, cracked);
        double fyd = materials.fyd();
        return new DesignStrengths(
                fcd,
                fcd,
                cracked,
                cracked,
                cracked,
                node,
                node,
                0.9 * 0.25 * light * fcd,
                fyd,
                fyd,
                DesignStrengths.atPeakStrain(materials),
                BY_ANGLE / SQUARE);
    }

    @Override
    public AngleLimits angles() {
        return new AngleLimits(20, 20, 90);
    }

    /** (8.123) to (8.125): F/2 · tan θ. */
    @Override
    public Optional<Spreading> spreading() {
        return Optional.of(new Spreading() {
            @Override
            public String clause() {
                return TITLE + " 8.5.5";
            }

            @Override
            public double tension(double start, double room, double length) {
                return room <= start ? 0 : (room <= start + length / 2 ? (1 - start / room) / 2 : 0.5) / 2;
            }
        });
    }

    @Override
    public double leastMesh(double thickness) {
        return older.leastMesh(thickness);
    }

    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 0;
    }

    @Override
    public double widestMeshSpacing(double thickness, double depth) {
        return older.widestMeshSpacing(thickness, depth);
    }

    /** 8.6. */
    @Override
    public double greatestConfinement() {
        return older.greatestConfinement();
    }

    @Override
    public BarProvisions bars() {
        return new Ec2BarsOf2023(materials);
    }

    @Override
    public MemberProvisions members() {
        return new Ec2Members(materials);
    }

    @Override
    public List<String> standIns() {
        return List.of(
                "The least mesh of EN 1992-1-1:2023 was not found, so 9.7 of the 2004 edition stands in.",
                "Its clauses for corbels were not found, so J.3 of the 2004 edition stands in.",
                "Its Annex M on lightweight concrete was not found, so section 11 of the 2004 edition stands in.",
                "Its rule for headed bars is not used: ACI 318-19, 25.4.4, stands in.");
    }
}

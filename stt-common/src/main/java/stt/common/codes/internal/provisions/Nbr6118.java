package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.DesignStrengths.ByTies;
import stt.common.problem.Problem;

/** ABNT NBR 6118. */
final class Nbr6118 implements Provisions {
    static final String TITLE = "NBR 6118";

    /** 8.2.1, 8.2.2 and 8.3.1. The steel CA-25 is plain. The code does not cover lightweight concrete. */
    private static final Materials.Range RANGE = new Materials.Range(20, 90, 250, 600, 2000, 0, 250);

    /** The most design stress of a stirrup: 17.4.2.2. */
    private static final double STIRRUP = 435;

    private final Materials materials;

    Nbr6118(Problem problem) {
        materials = Materials.of(problem, RANGE);
    }

    @Override
    public Clauses clauses() {
        return new Clauses(
                TITLE,
                "8.2, 8.3",
                "22.3.3",
                "22.3.2",
                "22.3.2",
                "17.4.2.2",
                "9.4.2.5",
                "18.3.2.2",
                "18.3.3.2",
                "22.3.1");
    }

    @Override
    public Materials materials() {
        return materials;
    }

    /** 22.3.2, and VRd2 of 17.4.2.2. */
    @Override
    public DesignStrengths strengths() {
        double reduced = (1 - materials.fck() / 250) * materials.fcd();
        ByTies node = new ByTies(0.85 * reduced, 0.72 * reduced, 0.60 * reduced);
        return new DesignStrengths(
                materials.fcd(),
                node.none(),
                materials.meshed() ? node.one() : node.more(),
                node.more(),
                node.more(),
                node,
                node,
                0.27 * reduced,
                materials.fyd(),
                Math.min(materials.fyd(), STIRRUP),
                DesignStrengths.atPeakStrain(materials),
                0);
    }

    /** 22.3.1, whose angles are those to the longitudinal bars. */
    @Override
    public AngleLimits angles() {
        return new AngleLimits(AngleLimits.slope(0.57), 90 - AngleLimits.slope(2), AngleLimits.slope(2));
    }

    @Override
    public Optional<Spreading> spreading() {
        return Optional.empty();
    }

    /** 22.4.4.3. */
    @Override
    public double leastMesh(double thickness) {
        return 1.5 * thickness;
    }

    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 0;
    }

    @Override
    public double widestMeshSpacing(double thickness, double depth) {
        return 300;
    }

    /** 21.2.1. */
    @Override
    public double greatestConfinement() {
        return 3.3;
    }

    @Override
    public BarProvisions bars() {
        return new NbrBars(materials, strengths());
    }

    @Override
    public MemberProvisions members() {
        return new NbrMembers(materials);
    }

    @Override
    public List<String> standIns() {
        return List.of(
                "NBR 6118 has no strength for a strut that spreads with no steel across it, so its lowest, fcd2, stands in.",
                "It has no rule for headed bars, so ACI 318-19, 25.4.4, stands in, and for the bearing inside a loop EN 1992-1-1, (8.1).");
    }
}

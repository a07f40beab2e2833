package stt.common.codes.internal.provisions;

import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.DesignStrengths.ByTies;
import stt.common.problem.Factor;
import stt.common.problem.Problem;

/** AASHTO LRFD Bridge Design Specifications, 9th edition. */
final class Aashto implements Provisions {
    private static final String TITLE = "AASHTO LRFD";

    /** 5.4.2.1 and 5.4.3.1: from 2.4 to 15 ksi, and steel of up to 100 ksi. */
    private static final Materials.Range RANGE = new Materials.Range(16.5, 103.5, 275, 690, 1440, 2160, 0);

    private final Materials materials;

    Aashto(Problem problem) {
        materials = Materials.of(problem, RANGE);
    }

    @Override
    public Clauses clauses() {
        return new Clauses(
                TITLE,
                "5.4.2.1, 5.4.3.1",
                "5.8.2.4.1",
                "5.8.2.5",
                "5.8.2.5.3",
                "5.7.3.3, 5.8.4.2.2",
                "5.8.2.4.2, 5.10.8",
                "5.10.3.1",
                "5.7.2.6, 5.10.8.2.4c",
                "5.8.2.2");
    }

    @Override
    public Materials materials() {
        return materials;
    }

    /** Table 5.8.2.5.3a-1. */
    @Override
    public DesignStrengths strengths() {
        double fcd = materials.fcd();
        double face =
                fcd * (materials.meshed() ? Math.max(0.45, Math.min(0.65, 0.85 - materials.fck() / 137.9)) : 0.45);
        ByTies strutFace = new ByTies(face, face, face);
        ByTies bearing = materials.meshed() ? new ByTies(0.85 * fcd, 0.70 * fcd, face) : strutFace;
        double compressionBar = materials.factor(Factor.PHI)
                * Math.min(materials.fyk(), Aci318.STIRRUP)
                / materials.factor(Factor.GAMMA_S);
        return new DesignStrengths(
                fcd,
                bearing.none(),
                face,
                face,
                0.45 * fcd,
                bearing,
                strutFace,
                shear(),
                materials.fyd(),
                materials.fyd(),
                compressionBar,
                0);
    }

    /** (5.7.3.3-2) with dv = 0.9 d, or 5.8.4.2.2 for a corbel. The φ of shear is that of ties. */
    private double shear() {
        double fc = materials.fck();
        double nominal = materials
                .problem()
                .corbel()
                .map(corbel -> corbel.shearSpan() / corbel.effectiveDepth())
                .filter(slenderness -> slenderness < Aci318.LONGEST_CORBEL)
                .map(slenderness -> materials.isLightweight()
                        ? Aci318.corbelShear(materials, slenderness)
                        : Math.min(0.2 * fc, 5.5))
                .orElse(0.25 * 0.9 * fc);
        return nominal * materials.fcd() / fc * materials.factor(Factor.PHI_TIE) / materials.factor(Factor.PHI);
    }

    @Override
    public AngleLimits angles() {
        return new AngleLimits(25, 25, 90);
    }

    @Override
    public Optional<Spreading> spreading() {
        return Optional.empty();
    }

    /** 5.8.2.6. */
    @Override
    public double leastMesh(double thickness) {
        return 3 * thickness;
    }

    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 0;
    }

    /** 5.8.2.6. */
    @Override
    public double widestMeshSpacing(double thickness, double depth) {
        return Math.min(depth / 4, 305);
    }

    /** m of 5.8.2.5.3a. */
    @Override
    public double greatestConfinement() {
        return 2;
    }

    @Override
    public BarProvisions bars() {
        return new AashtoBars(materials, strengths());
    }

    @Override
    public MemberProvisions members() {
        return new AciMembers(materials, TITLE + " 5.8.4.2", TITLE + " 5.8.2.6", 0.2, false);
    }

    @Override
    public List<String> standIns() {
        return List.of(
                "AASHTO LRFD's rules for headed bars and for the legs of stirrups were not found, so those of ACI 318-19 stand"
                        + " in, and for the bearing inside a loop EN 1992-1-1, (8.1).");
    }
}

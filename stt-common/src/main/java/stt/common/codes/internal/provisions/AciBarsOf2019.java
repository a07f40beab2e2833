package stt.common.codes.internal.provisions;

import java.util.List;

/** 25.4 of ACI 318-19. */
final class AciBarsOf2019 extends AciBars {
    AciBarsOf2019(Materials materials, DesignStrengths strengths) {
        super(materials, strengths);
    }

    @Override
    public List<Spacing> spacings() {
        return List.of(new Spacing(1, 0), new Spacing(2, 0), new Spacing(2, 2), new Spacing(5, 2), new Spacing(5, 6));
    }

    /** ψg is 1.15 for Grade 80, which is 551.6 MPa. No hook is shortened for excess steel. */
    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double straight = byTable(bars) * (materials.fyk() <= 420 ? 1 : materials.fyk() <= 552 ? 1.15 : 1.3);
        return new Lengths(
                straight,
                1.3 * straight,
                300,
                hookOrHead(materials, bars) / 23,
                false,
                Math.max(8 * bars.diameter(), 150),
                headed(materials, bars),
                inCompression(slenderness(materials), bars.diameter()));
    }

    /** 25.4.4. It is infinite if the bars are too close, plain, or in lightweight concrete. */
    static double headed(Materials materials, BarPosition bars) {
        double diameter = bars.diameter();
        boolean allowed = bars.gap() >= 2 * diameter
                && bars.sideCover() >= 2 * diameter
                && diameter <= 36
                && !materials.isLightweight()
                && !materials.plainBars();
        return allowed
                ? Math.max(hookOrHead(materials, bars) / 31, Math.max(8 * diameter, 150))
                : Double.POSITIVE_INFINITY;
    }

    /** fy ψr ψo ψc db^1.5/(λ √f′c), where ψp of a head is as ψr of a hook. */
    private static double hookOrHead(Materials materials, BarPosition bars) {
        double diameter = bars.diameter();
        double psiR = bars.gap() >= 5 * diameter && diameter <= 36 ? 1 : 1.6;
        double psiO = bars.sideCover() >= 6 * diameter && diameter <= 36 ? 1 : 1.25;
        double psiC = Math.min(1, materials.fck() / 105 + 0.6);
        return slenderness(materials) * diameter * Math.sqrt(diameter) * psiC * psiR * psiO;
    }
}

package stt.common.codes.internal.provisions;

import java.util.List;

/** 25.4 of ACI 318-14. */
final class AciBarsOf2014 extends AciBars {
    AciBarsOf2014(Materials materials, DesignStrengths strengths) {
        super(materials, strengths);
    }

    @Override
    public List<Spacing> spacings() {
        return List.of(new Spacing(1, 0), new Spacing(2, 0), new Spacing(2, 2), new Spacing(4, 2));
    }

    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double diameter = bars.diameter();
        double straight = byTable(bars);
        double leastHook = Math.max(8 * diameter, 150);
        boolean heads = bars.gap() >= 4 * diameter
                && bars.sideCover() >= 2 * diameter
                && diameter <= 36
                && materials.fyk() <= 420
                && !materials.isLightweight();
        double headed = 0.19 * materials.fyk() * diameter / Math.sqrt(Math.min(materials.fck(), 40));
        return new Lengths(
                straight,
                1.3 * straight,
                300,
                0.24 * slenderness(materials) * diameter,
                true,
                leastHook,
                heads ? Math.max(headed, leastHook) : Double.POSITIVE_INFINITY,
                inCompression(slenderness(materials), diameter));
    }
}

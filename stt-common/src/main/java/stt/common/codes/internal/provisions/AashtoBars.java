package stt.common.codes.internal.provisions;

import java.util.List;
import stt.common.problem.Factor;

/** 5.10 of AASHTO LRFD, 9th edition, without its reductions for confinement. */
final class AashtoBars extends AciBars {
    /** Above 10 ksi, in MPa, λrl is 1.3 for every straight bar, as it is for a top bar: 5.10.8.2.1b. */
    private static final double STRONG = 69;

    AashtoBars(Materials materials, DesignStrengths strengths) {
        super(materials, strengths);
    }

    /** 5.10.3.1.1, for concrete that is cast in place, with aggregate of up to 25 mm. */
    @Override
    public double leastGap(double diameter) {
        return Math.max(38, 1.5 * diameter);
    }

    @Override
    public List<Spacing> spacings() {
        return List.of(new Spacing(1, 0), new Spacing(2, 2), new Spacing(4, 2));
    }

    /** 5.10.3.1.3. */
    @Override
    public double gapBetweenLayers(double diameter, double gap) {
        return Math.max(25, diameter);
    }

    /** 5.10.8.2.1 and 5.10.8.2.4. */
    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double diameter = bars.diameter();
        double slenderness = materials.fyk() / (lambda(materials) * Math.min(Math.sqrt(materials.fck()), 10.2));
        double straight = 0.914 * slenderness * diameter;
        return new Lengths(
                materials.fck() > STRONG ? 1.3 * straight : straight,
                1.3 * straight,
                305,
                0.241 * slenderness * diameter,
                true,
                Math.max(8 * diameter, 152),
                AciBarsOf2019.headed(materials, bars),
                inCompression(slenderness, diameter));
    }

    @Override
    public boolean countsExcessAtSupports() {
        return true;
    }

    @Override
    public double cornerRadius(LoadedBend bend) {
        return 0;
    }

    /** 5.7.2.6, with dv = 0.9 d. */
    @Override
    public double widestStirrupSpacing(double depth, double shear) {
        boolean high = shear / 0.9 >= 0.125 * materials.factor(Factor.PHI_TIE) * materials.fck();
        return Math.min(0.8 * 0.9 * depth, 600) / (high ? 2 : 1);
    }
}

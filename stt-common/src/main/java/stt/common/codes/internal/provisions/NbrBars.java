package stt.common.codes.internal.provisions;

import java.util.List;
import stt.common.codes.internal.layout.Ramp;
import stt.common.problem.Factor;

/** Sections 9 and 18 of NBR 6118. */
record NbrBars(Materials materials, DesignStrengths strengths) implements BarProvisions {
    /** The gain from a hook with three diameters of cover beside it: 9.4.2.5. */
    private static final double HOOKED = 0.7;

    /** 18.3.2.2, with aggregate of 20 mm, rounded up. */
    @Override
    public double leastGap(double diameter) {
        return Math.max(25, diameter);
    }

    @Override
    public List<Spacing> spacings() {
        return List.of(new Spacing(1, 0), new Spacing(1, 3), new Spacing(2, 3));
    }

    @Override
    public double gapBetweenLayers(double diameter, double gap) {
        return leastGap(diameter);
    }

    /** 9.3.2.1 and 9.4.2.4. Table 8.2 of 2023 has η1 = 1 in place of 2.25 for the steels CA-25 and CA-60. */
    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double diameter = bars.diameter();
        double fck = materials.fck();
        double fctm = fck <= 50 ? 0.3 * StrictMath.pow(fck, 2.0 / 3) : 2.12 * StrictMath.log(1 + 0.11 * fck);
        double eta1 = materials.plainBars() || materials.fyk() >= 600 ? 1 : 2.25;
        double fbd = eta1 * Ec2BarsOf2004.thickBars(diameter) * 0.7 * fctm / materials.factor(Factor.GAMMA_C);
        return new Lengths(
                diameter,
                diameter / 4 * materials.fyd() / fbd,
                bars.sideCover() >= 3 * diameter ? HOOKED : 1,
                AciBarsOf2019.headed(materials, bars));
    }

    @Override
    public boolean countsExcessAtSupports() {
        return true;
    }

    /** 9.3.1: bond is good in the lowest 300 mm of a member under 600 mm deep, and below the top 300 mm of any other. */
    @Override
    public double topBar(double below, double above) {
        return Ramp.beyond(below, 300) * Ramp.within(above, 300);
    }

    /** Table 9.1. */
    @Override
    public double leastMandrel(double diameter) {
        return diameter * (diameter >= 20 ? 8 : materials.fyk() > 500 ? 6 : 5);
    }

    /** Table 9.2. */
    @Override
    public double leastLinkMandrel(double diameter) {
        return diameter * (diameter <= 10 ? 3 : diameter < 20 ? 5 : 8);
    }

    /** 9.4.2.3, by which a plain bar needs a half turn. */
    @Override
    public StandardHook hook(double diameter) {
        return StandardHook.of(
                diameter, leastMandrel(diameter), materials.plainBars() ? Double.POSITIVE_INFINITY : 8, 2);
    }

    @Override
    public double hookCoverWithoutTies() {
        return 0;
    }

    /** 18.2.2. */
    @Override
    public double cornerRadius(LoadedBend bend) {
        double mandrel = bend.stress() * (materials.fyk() > 500 ? 18 : 15) * bend.diameter();
        return bend.layers() * Math.max(leastMandrel(bend.diameter()), mandrel) / 2;
    }

    @Override
    public boolean radiusGrowsWithLayers() {
        return true;
    }

    @Override
    public double loopMandrel(LoadedBend bend) {
        return Ec2BarsOf2004.byBearing(bend, strengths.tie(), materials);
    }

    /** 18.3.3.2. */
    @Override
    public double widestStirrupSpacing(double depth, double shear) {
        return shear <= 0.67 * strengths.shear() ? Math.min(0.6 * depth, 300) : Math.min(0.3 * depth, 200);
    }

    /** 18.3.3.2. */
    @Override
    public double widestLegSpacing(double depth, double shear) {
        return shear <= 0.2 * strengths.shear() ? Math.min(depth, 800) : Math.min(0.6 * depth, 350);
    }

    /** 9.4.2.5. */
    private record Lengths(double diameter, double good, double alpha, double headed) implements AnchorageLengths {
        @Override
        public double straight(Bond bond) {
            return reduced(bond, 1);
        }

        @Override
        public double hooked(Bond bond) {
            return reduced(bond, alpha);
        }

        @Override
        public double looped(Bond bond) {
            return hooked(bond);
        }

        @Override
        public double compressed(double topBar) {
            return Math.max(basic(topBar), 100);
        }

        @Override
        public double basic(double topBar) {
            return Math.max(good * Ec2BarsOf2004.poorBond(topBar), 25 * diameter);
        }

        private double reduced(Bond bond, double factor) {
            return Math.max(Math.max(factor * bond.stress(), 0.3) * basic(bond.topBar()), Math.max(10 * diameter, 100));
        }
    }
}

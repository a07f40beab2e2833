package stt.common.codes.internal.provisions;

import stt.common.codes.internal.layout.Ramp;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Factor;

/** Section 8 of EN 1992-1-1:2004, with 11.8 for lightweight concrete. */
final class Ec2BarsOf2004 extends Ec2Bars {
    /** The gain from a hook, and the most from cover and pressure together: Table 8.2. It is also η1 of poor bond. */
    private static final double REDUCED = 0.7;

    /** The strongest concrete that counts in bond, by 8.4.2(2), and inside a bend, by (8.1). */
    private static final double STRONGEST_IN_BOND = 60;

    private static final double STRONGEST_IN_BEND = 55;

    Ec2BarsOf2004(Materials materials) {
        super(materials);
    }

    /** (8.2) and (8.3). Plain bars, which the code does not cover, get the bond of NBR 6118. */
    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double diameter = bars.diameter();
        double fck = Math.min(materials.fck(), STRONGEST_IN_BOND);
        double fctm = fck <= 50 ? 0.3 * StrictMath.pow(fck, 2.0 / 3) : 2.12 * StrictMath.log(1 + (fck + 8) / 10);
        double light = materials.isLightweight() ? 0.85 * Ec2Of2004.eta1(materials) : 1;
        double fctd = light * 0.7 * fctm / materials.factor(Factor.GAMMA_C);
        double fbd = (materials.plainBars() ? 1 : 2.25) * thickBars(diameter) * fctd;
        double aside = Math.min(bars.gap() / 2, bars.sideCover());
        return new Lengths(
                diameter,
                diameter / 4 * materials.fyd() / fbd,
                aside >= 3 * diameter ? REDUCED : 1,
                Math.min(1, 1 - 0.15 * (Math.min(aside, bars.cover()) - diameter) / diameter),
                AciBarsOf2019.headed(materials, bars));
    }

    /** Figure 8.2: bond is good in the lowest 250 mm, and below the top 300 mm of a member that is over 600 mm deep. */
    @Override
    public double topBar(double below, double above) {
        return Ramp.beyond(below, 250) * Math.max(Ramp.within(above, 300), Ramp.within(below + above, 600));
    }

    @Override
    public double cornerRadius(LoadedBend bend) {
        return loopMandrel(bend) / 2;
    }

    @Override
    public double loopMandrel(LoadedBend bend) {
        return mandrelFactor() * byBearing(bend, materials.fyd(), materials);
    }

    /** The mandrel of (8.1), for bars with a design strength. */
    static double byBearing(LoadedBend bend, double strength, Materials materials) {
        double force = bend.stress() * Bars.areaOf(bend.diameter()) * strength;
        double ab = Math.min(bend.spacing() / 2, bend.cover() + bend.diameter() / 2);
        double fcd = materials.fcd() * Math.min(1, STRONGEST_IN_BEND / materials.fck());
        return force * (1 / ab + 1 / (2 * bend.diameter())) / fcd;
    }

    /** η2 of 8.4.2(2), which is also η3 of NBR 6118. */
    static double thickBars(double diameter) {
        return Math.max(0.1, Math.min(1, (132 - diameter) / 100));
    }

    /** What multiplies a length where bond is poor, under NBR 6118 too. */
    static double poorBond(double topBar) {
        return 1 + topBar * (1 / REDUCED - 1);
    }

    /** 8.4.4, with α1 for a hook, α2 for the cover of a straight bar, and α5 for pressure. */
    private record Lengths(double diameter, double good, double alpha1, double alpha2, double headed)
            implements AnchorageLengths {
        @Override
        public double straight(Bond bond) {
            return reduced(bond, Math.max(REDUCED, alpha2 * alpha5(bond)));
        }

        @Override
        public double hooked(Bond bond) {
            return reduced(bond, alpha1 * alpha5(bond));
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
            return good * poorBond(topBar);
        }

        private double reduced(Bond bond, double alphas) {
            return Math.max(Math.max(alphas, 0.3) * bond.stress() * basic(bond.topBar()), Math.max(10 * diameter, 100));
        }

        private static double alpha5(Bond bond) {
            return Math.max(REDUCED, 1 - 0.04 * bond.pressure());
        }
    }
}

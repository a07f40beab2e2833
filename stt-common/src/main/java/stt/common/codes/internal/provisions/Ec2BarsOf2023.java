package stt.common.codes.internal.provisions;

import stt.common.codes.internal.layout.Ramp;
import stt.common.problem.Factor;

/** Section 11 of EN 1992-1-1:2023, as the library structuralcodes of fib has it. */
final class Ec2BarsOf2023 extends Ec2Bars {
    /** The roughness ddg of a crack, in mm, for the smallest aggregate that the code covers, 8 mm. */
    private static final double ROUGHNESS = 24;

    Ec2BarsOf2023(Materials materials) {
        super(materials);
    }

    /** (11.3), with no gain from confinement or pressure. */
    @Override
    public AnchorageLengths lengths(BarPosition bars) {
        double diameter = bars.diameter();
        double cd = Math.min(Math.min(bars.gap() / 2, bars.sideCover()), Math.min(bars.cover(), 3.75 * diameter));
        double good = 50
                * diameter
                * StrictMath.pow(materials.fyd() / 435, 1.5)
                * Math.sqrt(Math.max(0.3, 25 / materials.fck()))
                * StrictMath.cbrt(Math.max(0.6, diameter / 20))
                * Math.sqrt(1.5 * diameter / Math.max(1, cd));
        return new Lengths(diameter, good / Ec2Of2004.eta1(materials), AciBarsOf2019.headed(materials, bars));
    }

    /** 11.4.2(4). */
    @Override
    public double topBar(double below, double above) {
        return Ramp.beyond(below, 300) * Ramp.within(above, 300);
    }

    @Override
    public double cornerRadius(LoadedBend bend) {
        return mandrel(bend, 90) / 2;
    }

    @Override
    public double loopMandrel(LoadedBend bend) {
        return mandrel(bend, 180);
    }

    /** (11.1), solved for the mandrel of a bend through some degrees. */
    private double mandrel(LoadedBend bend, double angle) {
        double diameter = bend.diameter();
        double cd = Math.min(bend.cover(), (bend.spacing() - diameter) / 2);
        double splitting = Math.sqrt(materials.fck())
                / materials.factor(Factor.GAMMA_C)
                * StrictMath.cbrt(ROUGHNESS / diameter)
                * (cd / diameter + 0.5);
        double stress = bend.stress() * materials.fyd() - splitting * 32 * 45 / angle;
        double fcd = materials.fcd() * Math.min(1, StrictMath.cbrt(40 / materials.fck()));
        return mandrelFactor() * diameter * Math.max(0, stress) / (0.65 * fcd + 0.7 * splitting);
    }

    /** A hook saves 15 diameters, by 11.4.4, and a loop 20, by 11.4.6. The length round the bend is not counted. */
    private record Lengths(double diameter, double good, double headed) implements AnchorageLengths {
        @Override
        public double straight(Bond bond) {
            return saving(0, bond);
        }

        @Override
        public double hooked(Bond bond) {
            return saving(15, bond);
        }

        @Override
        public double looped(Bond bond) {
            return saving(20, bond);
        }

        @Override
        public double compressed(double topBar) {
            return straight(Bond.full(topBar));
        }

        @Override
        public double basic(double topBar) {
            return good * (1 + 0.2 * topBar);
        }

        private double saving(int diameters, Bond bond) {
            double length = basic(bond.topBar()) * bond.stress() * Math.sqrt(bond.stress());
            return Math.max(length - diameters * diameter, 10 * diameter);
        }
    }
}

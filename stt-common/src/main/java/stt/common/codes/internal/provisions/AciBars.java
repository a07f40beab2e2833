package stt.common.codes.internal.provisions;

import stt.common.codes.internal.layout.Ramp;
import stt.common.problem.Factor;

/** The clauses for bars that the editions of ACI 318 share. AASHTO LRFD has the same hooks, bends and top bars. */
abstract class AciBars implements BarProvisions {
    private static final double KSI = 6.894757;

    /** √(psi per MPa), which turns the divisors of the inch-pound edition into metric ones. */
    private static final double ROOT_PSI = 12.0432;

    /** A No. 6 bar, of 19.05 mm, is the thickest that counts as thin. */
    private static final double THIN = 19.5;

    final Materials materials;
    final DesignStrengths strengths;

    AciBars(Materials materials, DesignStrengths strengths) {
        this.materials = materials;
        this.strengths = strengths;
    }

    /** 25.2.1. */
    @Override
    public double leastGap(double diameter) {
        return Math.max(25, diameter);
    }

    /** The factors of 25.4 ask for a spacing between any two bars. */
    @Override
    public double gapBetweenLayers(double diameter, double gap) {
        return gap;
    }

    /** 25.4.10.2(a). */
    @Override
    public boolean countsExcessAtSupports() {
        return false;
    }

    /** ψt of 25.4.2. */
    @Override
    public final double topBar(double below, double above) {
        return Ramp.beyond(below, 300);
    }

    /** Table 25.3.1. */
    @Override
    public final double leastMandrel(double diameter) {
        return diameter * (diameter < 26 ? 6 : diameter < 37 ? 8 : 10);
    }

    /** Table 25.3.2. */
    @Override
    public double leastLinkMandrel(double diameter) {
        return diameter * (diameter <= 16 ? 4 : 6);
    }

    /** Table 25.3.1. */
    @Override
    public final StandardHook hook(double diameter) {
        return StandardHook.of(diameter, leastMandrel(diameter), 12, Math.max(4, 65 / diameter));
    }

    /** 25.4.3.4 of 2019. */
    @Override
    public final double hookCoverWithoutTies() {
        return 65;
    }

    /** 23.10.2 and 23.10.3 of 2019. */
    @Override
    public double cornerRadius(LoadedBend bend) {
        return 2
                * bend.perThickness()
                / (bend.stress() * strengths.full())
                * Math.max(1, 2 * bend.diameter() / bend.cover());
    }

    @Override
    public final boolean radiusGrowsWithLayers() {
        return false;
    }

    @Override
    public final double loopMandrel(LoadedBend bend) {
        return Ec2BarsOf2004.byBearing(bend, strengths.tie(), materials) / lambda(materials);
    }

    /** Table 9.7.6.2.2. */
    @Override
    public double widestStirrupSpacing(double depth, double shear) {
        return Math.min(depth / 2, 600) / (isHigh(shear) ? 2 : 1);
    }

    /** Table 9.7.6.2.2 of 2019. */
    @Override
    public double widestLegSpacing(double depth, double shear) {
        return Math.min(depth, 600) / (isHigh(shear) ? 2 : 1);
    }

    private boolean isHigh(double shear) {
        return shear > 0.33 * materials.factor(Factor.PHI) * Math.sqrt(materials.fck());
    }

    /** The simplified table of 25.4.2. Its short lengths need gaps of two diameters, since no stirrups are counted on. */
    final double byTable(BarPosition bars) {
        int column = (bars.diameter() <= THIN ? 0 : 2) + (bars.gap() >= 2 * bars.diameter() ? 0 : 1);
        double divisor = isInchPound(materials)
                ? new double[] {25, 50.0 / 3, 20, 40.0 / 3}[column] / ROOT_PSI
                : new double[] {2.1, 1.4, 1.7, 1.1}[column];
        return slenderness(materials) * bars.diameter() / divisor;
    }

    /** 25.4.9.2. */
    final double inCompression(double slenderness, double diameter) {
        return Math.max(Math.max(0.24 * slenderness, 0.043 * materials.fyk()) * diameter, 200);
    }

    /** fy/(λ √f′c), with the cap of 25.4.1.4. */
    static double slenderness(Materials materials) {
        return materials.fyk() / (lambda(materials) * Math.min(Math.sqrt(materials.fck()), 8.3));
    }

    /** λ as 25.4 has it, which is one value for all lightweight concrete. */
    static double lambda(Materials materials) {
        return materials.isLightweight() ? 0.75 : 1;
    }

    /** Whether the steel is of Grade 40, 60, 80 or 100. The inch-pound edition then applies, whose lengths are a little longer. */
    static boolean isInchPound(Materials materials) {
        double grade = materials.fyk() / KSI;
        return Math.abs(grade - 20 * Math.rint(grade / 20)) < 0.07;
    }

    /**
     * The lengths for bars with good bond. A top bar needs 1.3 times the straight one, and the same hook.
     *
     * @param top what the straight length becomes for a top bar
     * @param hookFollowsStress whether excess steel shortens a hook
     */
    record Lengths(
            double good,
            double top,
            double leastStraight,
            double hook,
            boolean hookFollowsStress,
            double leastHook,
            double headed,
            double inCompression)
            implements AnchorageLengths {
        @Override
        public double straight(Bond bond) {
            return Math.max(bond.stress() * basic(bond.topBar()), leastStraight);
        }

        @Override
        public double hooked(Bond bond) {
            return Math.max((hookFollowsStress ? bond.stress() : 1) * hook, leastHook);
        }

        @Override
        public double looped(Bond bond) {
            return hooked(bond);
        }

        @Override
        public double compressed(double topBar) {
            return inCompression;
        }

        @Override
        public double basic(double topBar) {
            return good + topBar * (top - good);
        }
    }
}

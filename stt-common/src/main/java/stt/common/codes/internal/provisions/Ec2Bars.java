package stt.common.codes.internal.provisions;

import java.util.List;

/** The clauses for bars that the two editions of EN 1992-1-1 share. */
abstract class Ec2Bars implements BarProvisions {
    final Materials materials;

    Ec2Bars(Materials materials) {
        this.materials = materials;
    }

    /** With aggregate of 20 mm. */
    @Override
    public double leastGap(double diameter) {
        return Math.max(25, diameter);
    }

    @Override
    public List<Spacing> spacings() {
        return List.of(new Spacing(1, 0), new Spacing(3, 2), new Spacing(6, 3));
    }

    /** The cover cd knows only the gap within a layer. */
    @Override
    public double gapBetweenLayers(double diameter, double gap) {
        return leastGap(diameter);
    }

    @Override
    public boolean countsExcessAtSupports() {
        return true;
    }

    @Override
    public double leastMandrel(double diameter) {
        return (diameter <= 16 ? 4 : 7) * diameter * mandrelFactor();
    }

    @Override
    public double leastLinkMandrel(double diameter) {
        return leastMandrel(diameter);
    }

    @Override
    public StandardHook hook(double diameter) {
        return StandardHook.of(diameter, leastMandrel(diameter), 5, 5);
    }

    @Override
    public double hookCoverWithoutTies() {
        return 0;
    }

    @Override
    public boolean radiusGrowsWithLayers() {
        return false;
    }

    @Override
    public double widestStirrupSpacing(double depth, double shear) {
        return 0.75 * depth;
    }

    @Override
    public double widestLegSpacing(double depth, double shear) {
        return Math.min(0.75 * depth, 600);
    }

    /** Lightweight concrete needs mandrels half as large again: 11.8.1 of 2004. */
    final double mandrelFactor() {
        return materials.isLightweight() ? 1.5 : 1;
    }
}

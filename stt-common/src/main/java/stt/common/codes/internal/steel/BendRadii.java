package stt.common.codes.internal.steel;

import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.BarProvisions.LoadedBend;
import stt.common.codes.internal.provisions.DesignStrengths;

/**
 * How gently bars under load must be bent so that the concrete inside them can bear.
 * A force is that of the tie's bundle in kN, a stress is a share of the bars'
 * design strength, and lengths are in mm.
 */
final class BendRadii {

    /** Keeps a full layer from counting as two. */
    private static final double ROUNDING = 1e-9;

    private final DesignStrengths strengths;
    private final BarProvisions code;
    private final double thickness;

    BendRadii(BarProvisions code, DesignStrengths strengths, double thickness) {
        this.code = code;
        this.strengths = strengths;
        this.thickness = thickness;
    }

    /** Of the axis of a bend round a corner. */
    double corner(double force, BarArrangement bars, double stress) {
        return corner(force, bars, stress, Math.ceil(layers(force, bars, stress)));
    }

    /** No less than that, and with no step where a layer is added. */
    double cornerAtMost(double force, BarArrangement bars, double stress) {
        return corner(force, bars, stress, layers(force, bars, stress) + 1);
    }

    /**
     * How far a bend uses the largest radius that fits. Where the radius grows with the layers, each whole
     * number is judged by the bars that it holds and by the radius that it needs, and the best counts.
     */
    double utilisation(double force, BarArrangement bars, double stress, double largest) {
        double full = code.radiusGrowsWithLayers() ? layers(force, bars, stress) : 0;
        double best = Double.POSITIVE_INFINITY;
        double used = 0;
        for (int layers = 1; used < best; layers++) {
            used = corner(force, bars, stress, layers) / largest;
            best = Math.min(best, Math.max(full / layers, used));
        }
        return best;
    }

    /** The inside diameter of a loop across the thickness, which is at least the code's least. */
    double loopMandrel(BarArrangement bars, double stress) {
        LoadedBend loop = new LoadedBend(bars.diameter(), bars.pitch(), bars.cover(), stress, 0, 1);
        return Math.max(code.loopMandrel(loop), code.leastMandrel(bars.diameter()));
    }

    /** Under every code the inside of the bend also bears on the node, with T/(r t). */
    private double corner(double force, BarArrangement bars, double stress, double layers) {
        double diameter = bars.diameter();
        double least = code.leastMandrel(diameter) / 2;
        double perThickness = 1000 * force / thickness;
        double byCode = code.cornerRadius(
                new LoadedBend(diameter, diameter + bars.gap(), bars.sideCover(), stress, perThickness, layers));
        double byNode = perThickness / strengths.strutFace().more();
        return Math.max(Math.max(byCode, byNode), least) + diameter / 2;
    }

    /** The layers that the bars fill, with a fraction for the last. */
    private double layers(double force, BarArrangement bars, double stress) {
        return 1000 * force / (stress * strengths.tie() * bars.barArea() * bars.perLayer()) * (1 - ROUNDING);
    }
}

package stt.simp.internal.density;

import stt.common.mesh.Mesh;
import stt.common.trace.ConeSum;

/**
 * The step from design variables to densities, and back for sensitivities. With w the cone's weights and a the areas:
 *
 * <ul>
 *   <li>The density filter gives x̃ᵢ = Σ wᵢⱼ aⱼ xⱼ / Σ wᵢⱼ aⱼ, which the projection may then sharpen about the middle
 *       of the range. Sensitivities follow by the chain rule, and are exact.
 *   <li>Sigmund's sensitivity filter leaves the densities alone, and replaces xᵢ ∂c/∂xᵢ for each unit of area by its
 *       mean in the same weights. That is a heuristic, and the gradient of nothing.
 * </ul>
 *
 * <p>Passive elements keep the greatest density. Nothing is allocated after construction.
 */
final class Regularisation {
    /** The sensitivity filter divides by a density, but by none below this, as in Andreassen et al. (2011). */
    private static final double LEAST_DIVISOR = 1e-3;

    private final SimpParameters settings;
    private final ConeSum cone;
    private final double[] areas;
    private final boolean[] passive;
    private final double[] weights;
    private final double[] slopes;
    private final double[] work;

    Regularisation(Mesh mesh, double[] areas, boolean[] passive, SimpParameters settings) {
        this.settings = settings;
        this.areas = areas;
        this.passive = passive;
        cone = ConeSum.of(mesh, settings.filterRadius());
        weights = new double[areas.length];
        slopes = new double[areas.length];
        work = new double[areas.length];
        cone.sum(areas, weights);
    }

    /** Fills in the densities of a design, projected with a sharpness β unless that is 0. */
    void densities(double[] design, double sharpness, double[] densities) {
        if (settings.filter() == SimpParameters.Filter.SENSITIVITY) {
            System.arraycopy(design, 0, densities, 0, design.length);
            return;
        }
        for (int e = 0; e < work.length; e++) {
            work[e] = areas[e] * design[e];
        }
        cone.sum(work, densities);
        for (int e = 0; e < work.length; e++) {
            densities[e] = passive[e] ? settings.maxDensity() : densities[e] / weights[e];
            slopes[e] = passive[e] ? 0 : 1;
        }
        if (sharpness > 0) {
            project(sharpness, densities);
        }
    }

    /** Turns derivatives of the compliance by the last densities into those by the design, in place. */
    void complianceSensitivities(double[] design, double[] derivatives) {
        if (settings.filter() == SimpParameters.Filter.DENSITY) {
            chain(derivatives);
            return;
        }
        for (int e = 0; e < work.length; e++) {
            work[e] = design[e] * derivatives[e];
        }
        cone.sum(work, derivatives);
        for (int e = 0; e < work.length; e++) {
            derivatives[e] *= areas[e] / (weights[e] * Math.max(LEAST_DIVISOR, design[e]));
        }
    }

    /** Fills in the derivatives by the design of the area that the last densities cover. */
    void volumeSensitivities(double[] derivatives) {
        System.arraycopy(areas, 0, derivatives, 0, areas.length);
        if (settings.filter() == SimpParameters.Filter.DENSITY) {
            chain(derivatives);
        }
    }

    private void chain(double[] derivatives) {
        for (int e = 0; e < work.length; e++) {
            work[e] = slopes[e] * derivatives[e] / weights[e];
        }
        cone.sum(work, derivatives);
        for (int e = 0; e < work.length; e++) {
            derivatives[e] *= areas[e];
        }
    }

    /** The smoothed Heaviside step ½ + tanh(β (s − ½)) / (2 tanh(β/2)), where s runs from 0 to 1 over the range. */
    private void project(double sharpness, double[] densities) {
        double range = settings.maxDensity() - settings.minDensity();
        double middle = settings.minDensity() + range / 2;
        double height = 0.5 / StrictMath.tanh(sharpness / 2);
        for (int e = 0; e < densities.length; e++) {
            double step = StrictMath.tanh(sharpness * (densities[e] - middle) / range);
            densities[e] = Math.max(settings.minDensity(), middle + range * height * step);
            slopes[e] *= height * sharpness * (1 - step * step);
        }
    }
}

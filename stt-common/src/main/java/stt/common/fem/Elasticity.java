package stt.common.fem;

import stt.common.geometry.Point;
import stt.common.mesh.Quad;
import stt.common.problem.Plane;
import stt.common.problem.Problem;

/**
 * Hooke's law in the plane, and the bilinear element that follows from it. An element's eight freedoms are x and y of
 * each corner in turn.
 *
 * @param lambda Lamé's first constant in MPa, reduced for plane stress
 * @param mu the shear modulus in MPa
 *
 */
record Elasticity(double lambda, double mu) {
    private static final double KN_PER_N = 1e-3;

    static Elasticity of(Problem problem) {
        double nu = problem.concrete().poisson();
        double mu = problem.concrete().modulus() / (2 * (1 + nu));
        double lambda = 2 * mu * nu / (problem.plane() == Plane.STRESS ? 1 - nu : 1 - 2 * nu);
        return new Elasticity(lambda, mu);
    }

    /** The 8 × 8 stiffness matrix in kN/mm, row by row, for a thickness in mm. */
    double[] stiffness(Quad quad, double thickness) {
        double[] matrix = new double[64];
        for (Point gauss : Quad.GAUSS_POINTS) {
            Point[] gradients = quad.gradients(gauss);
            double volume = quad.jacobian(gauss) * thickness * KN_PER_N;
            for (int j = 0; j < 8; j++) {
                Stress stress = stress(gradients[j / 2], j % 2 == 0 ? new Point(1, 0) : new Point(0, 1));
                for (int i = 0; i < 4; i++) {
                    Point force = stress.traction(gradients[i]);
                    matrix[16 * i + j] += volume * force.x();
                    matrix[16 * i + 8 + j] += volume * force.y();
                }
            }
        }
        return matrix;
    }

    /** The stress from one corner's displacement, where its shape function has this gradient. */
    Stress stress(Point gradient, Point displacement) {
        double pressure = lambda * gradient.dot(displacement);
        return new Stress(
                pressure + 2 * mu * gradient.x() * displacement.x(),
                pressure + 2 * mu * gradient.y() * displacement.y(),
                mu * (gradient.x() * displacement.y() + gradient.y() * displacement.x()));
    }
}

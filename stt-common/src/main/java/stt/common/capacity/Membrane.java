package stt.common.capacity;

import static stt.common.capacity.MaterialLaws.RESIDUAL_STIFFNESS;
import static stt.common.capacity.MaterialLaws.slope;
import static stt.common.capacity.MaterialLaws.stress;

import java.util.Arrays;
import java.util.BitSet;
import stt.common.fem.Stress;
import stt.common.internal.sparse.SymmetricPattern;

/**
 * The concrete and the smeared mesh, as bilinear elements in plane stress. The principal stresses of the concrete follow
 * the principal strains, each by the same law: no tension, and elastic-plastic in compression. For given strengths the
 * energy is convex in the displacements.
 */
final class Membrane {
    /**
     * The smeared bars that run one way.
     *
     * @param area in mm² for each mm across them
     * @param strength their yield stress in MPa
     */
    record SmearedBars(double area, double strength) {}

    /** Principal stresses closer than this, in MPa, are equal and have no direction. */
    private static final double EQUAL = 1e-12;

    private final GaussPoints points;
    private final double[] thickness;
    private final double modulus;
    private final double steelModulus;
    private final double plasticStrength;
    private final double tension;
    private final SmearedBars alongX;
    private final SmearedBars alongY;

    /** The least and the greatest stress of the concrete at each point. */
    private final double[] lowest;

    private final double[] highest;
    private final double[] strains;
    private final double[] changes;
    private final int[] slots;

    /** One point's stresses and the upper triangle of its tangent, and one element's matrix. */
    private final double[] response = new double[9];

    private final double[] block = new double[36];

    /** Each element has its thickness in mm. The concrete takes a tension in MPa, which is zero or next to it. */
    Membrane(GaussPoints points, double[] thickness, MaterialLaws laws, double tension, SmearedBars x, SmearedBars y) {
        this.points = points;
        this.thickness = thickness;
        this.tension = tension;
        modulus = laws.concreteModulus();
        steelModulus = laws.steelModulus();
        plasticStrength = laws.concreteStrength();
        alongX = x;
        alongY = y;
        lowest = new double[points.areas.length];
        highest = new double[lowest.length];
        strains = new double[3 * lowest.length];
        changes = new double[strains.length];
        slots = new int[36 * points.elements];
    }

    /** Makes these elements linear elastic, and gives the others their full strength. */
    void keepElastic(BitSet elements) {
        for (int point = 0; point < lowest.length; point++) {
            boolean elastic = elements.get(point / 4);
            lowest[point] = elastic ? Double.NEGATIVE_INFINITY : -plasticStrength;
            highest[point] = elastic ? Double.POSITIVE_INFINITY : tension;
        }
    }

    /** Gives each element this share of its strength. */
    void soften(double[] shares) {
        for (int point = 0; point < lowest.length; point++) {
            if (lowest[point] > Double.NEGATIVE_INFINITY) {
                lowest[point] = -plasticStrength * shares[point / 4];
            }
        }
    }

    /** The share of its strength that an element has now. */
    double share(int element) {
        return Math.min(1, -lowest[4 * element] / plasticStrength);
    }

    void addTo(SymmetricPattern.Builder pattern) {
        int[] freedoms = new int[8];
        for (int element = 0; element < points.elements; element++) {
            for (int i = 0; i < 8; i++) {
                freedoms[i] = freedom(element, i);
            }
            pattern.addClique(freedoms);
        }
    }

    /** Looks up where each element's stiffness goes in a matrix. */
    void findSlots(SymmetricPattern pattern) {
        int slot = 0;
        for (int element = 0; element < points.elements; element++) {
            for (int i = 0; i < 8; i++) {
                for (int j = 0; j <= i; j++) {
                    slots[slot++] = pattern.slot(freedom(element, i), freedom(element, j));
                }
            }
        }
    }

    /** Takes the strains of these displacements, and returns them as {@link GaussPoints#strains} lists them. */
    double[] strain(double[] displacements) {
        points.strains(displacements, strains);
        return strains;
    }

    /** Sets the direction along which {@link #workRate} looks. */
    void aim(double[] direction) {
        points.strains(direction, changes);
    }

    /** Adds the elements' forces and stiffness. The width of {@link MaterialLaws#slope} is a share of each strength. */
    void assemble(double width, double[] forces, double[] matrix) {
        for (int element = 0; element < points.elements; element++) {
            Arrays.fill(block, 0);
            for (int point = 4 * element; point < 4 * element + 4; point++) {
                respond(point, width);
                integrate(point, forces);
            }
            for (int k = 0; k < 36; k++) {
                matrix[slots[36 * element + k]] += block[k];
            }
        }
    }

    /** The derivative of the energy along the direction, at a distance along it. */
    double workRate(double distance) {
        double sum = 0;
        for (int point = 0; point < lowest.length; point++) {
            double dx = changes[3 * point];
            double dy = changes[3 * point + 1];
            double dShear = changes[3 * point + 2];
            double x = strains[3 * point] + distance * dx;
            double y = strains[3 * point + 1] + distance * dy;
            double half = modulus * (x - y) / 2;
            double shear = modulus * (strains[3 * point + 2] + distance * dShear) / 2;
            double radius = Math.sqrt(half * half + shear * shear) + EQUAL;
            double first = stress(modulus * (x + y) / 2 + radius, lowest[point], highest[point]);
            double second = stress(modulus * (x + y) / 2 - radius, lowest[point], highest[point]);
            double concrete =
                    (first + second) * (dx + dy) + (first - second) * (half * (dx - dy) + shear * dShear) / radius;
            sum += points.areas[point]
                    * (thickness[point / 4] * concrete / 2 + smeared(alongX, x) * dx + smeared(alongY, y) * dy);
        }
        return sum;
    }

    /** The work of the residual stiffness's stresses along the direction. */
    double residualWork() {
        double sum = 0;
        for (int point = 0; point < lowest.length; point++) {
            double x = strains[3 * point] * changes[3 * point];
            double y = strains[3 * point + 1] * changes[3 * point + 1];
            double shear = strains[3 * point + 2] * changes[3 * point + 2];
            double steel = alongX.area() * x + alongY.area() * y;
            sum += points.areas[point] * (thickness[point / 4] * modulus * (x + y + shear / 2) + steelModulus * steel);
        }
        return RESIDUAL_STIFFNESS * sum;
    }

    /** The state of an element: the mean over its points. */
    ElementState state(int element) {
        double area = 0;
        double[] sum = new double[8];
        for (int point = 4 * element; point < 4 * element + 4; point++) {
            double x = strains[3 * point];
            double y = strains[3 * point + 1];
            double shear = strains[3 * point + 2];
            double radius = Math.sqrt((x - y) * (x - y) + shear * shear) / 2 + EQUAL / modulus;
            double major = (x + y) / 2 + radius;
            double minor = (x + y) / 2 - radius;
            double first = Math.max(lowest[point], Math.min(highest[point], modulus * major));
            double second = Math.max(lowest[point], Math.min(highest[point], modulus * minor));
            double half = (first - second) / (4 * radius);
            double[] values = {
                (first + second) / 2 + half * (x - y),
                (first + second) / 2 - half * (x - y),
                half * shear,
                Math.min(0, second) / lowest[point],
                major,
                Math.max(0, second * (minor - second / modulus))
                        + Math.max(0, Math.min(0, first) * (major - first / modulus)),
                plasticWork(alongX, x) + plasticWork(alongY, y),
            };
            for (int k = 0; k < values.length; k++) {
                sum[k] += points.areas[point] * values[k];
            }
            area += points.areas[point];
        }
        return new ElementState(
                new Stress(sum[0] / area, sum[1] / area, sum[2] / area),
                sum[3] / area,
                sum[4] / area,
                sum[5] * thickness[element],
                sum[6]);
    }

    /**
     * How an element is stressed.
     *
     * @param stress of the concrete
     * @param utilisation its compression over its strength there
     * @param opening its greatest principal strain
     * @param crushingWork the plastic work of its concrete, in N·mm
     * @param meshWork the plastic work of its smeared bars, in N·mm
     */
    record ElementState(Stress stress, double utilisation, double opening, double crushingWork, double meshWork) {}

    private double plasticWork(SmearedBars bars, double strain) {
        return bars.area() * bars.strength() * Math.max(0, Math.abs(strain) - bars.strength() / steelModulus);
    }

    private double smeared(SmearedBars bars, double strain) {
        return bars.area() * stress(steelModulus * strain, -bars.strength(), bars.strength());
    }

    private double smearedSlope(SmearedBars bars, double strain, double width) {
        return bars.area()
                * steelModulus
                * slope(steelModulus * strain, -bars.strength(), bars.strength(), width * bars.strength());
    }

    /** Finds the stresses and the tangent at a point, times its volume. */
    private void respond(int point, double width) {
        double x = strains[3 * point];
        double y = strains[3 * point + 1];
        double half = modulus * (x - y) / 2 + EQUAL;
        double shear = modulus * strains[3 * point + 2] / 2;
        double radius = Math.sqrt(half * half + shear * shear);
        double cos = half / radius;
        double sin = shear / radius;
        double major = modulus * (x + y) / 2 + radius;
        double minor = modulus * (x + y) / 2 - radius;
        double first = stress(major, lowest[point], highest[point]);
        double second = stress(minor, lowest[point], highest[point]);
        double firstSlope = slope(major, lowest[point], highest[point], width * plasticStrength);
        double secondSlope = slope(minor, lowest[point], highest[point], width * plasticStrength);
        double secant = Math.min(1 + RESIDUAL_STIFFNESS, (first - second) / (2 * radius));
        double area = points.areas[point];
        double volume = area * thickness[point / 4];
        double mean = modulus * (firstSlope + secondSlope) / 4;
        double skew = modulus * (firstSlope - secondSlope) / 4;
        double turning = modulus * Math.max(secant, Math.min(firstSlope, secondSlope)) / 2;
        response[0] = volume * (first + second + (first - second) * cos) / 2 + area * smeared(alongX, x);
        response[1] = volume * (first + second - (first - second) * cos) / 2 + area * smeared(alongY, y);
        response[2] = volume * (first - second) * sin / 2;
        double direct = mean * (1 + cos * cos) + turning * sin * sin;
        response[3] = volume * (direct + 2 * skew * cos) + area * smearedSlope(alongX, x, width);
        response[4] = volume * (mean - turning) * sin * sin;
        response[5] = volume * (skew + (mean - turning) * cos) * sin;
        response[6] = volume * (direct - 2 * skew * cos) + area * smearedSlope(alongY, y, width);
        response[7] = volume * (skew - (mean - turning) * cos) * sin;
        response[8] = volume * (mean * sin * sin + turning * cos * cos);
    }

    /** Adds Bᵀσ of a point to the forces, and the lower triangle of BᵀDB to the element's matrix. */
    private void integrate(int point, double[] forces) {
        double[] gradients = points.gradients;
        for (int i = 0; i < 4; i++) {
            double byX = gradients[8 * point + 2 * i];
            double byY = gradients[8 * point + 2 * i + 1];
            int node = points.corners[(point & ~3) + i];
            forces[2 * node] += byX * response[0] + byY * response[2];
            forces[2 * node + 1] += byY * response[1] + byX * response[2];
            double ux = byX * response[3] + byY * response[5];
            double uy = byX * response[4] + byY * response[7];
            double us = byX * response[5] + byY * response[8];
            double vx = byY * response[4] + byX * response[5];
            double vy = byY * response[6] + byX * response[7];
            double vs = byY * response[7] + byX * response[8];
            int rowU = i * (2 * i + 1);
            int rowV = rowU + 2 * i + 1;
            for (int j = 0; j <= i; j++) {
                double otherX = gradients[8 * point + 2 * j];
                double otherY = gradients[8 * point + 2 * j + 1];
                block[rowU + 2 * j] += ux * otherX + us * otherY;
                if (j < i) {
                    block[rowU + 2 * j + 1] += uy * otherY + us * otherX;
                }
                block[rowV + 2 * j] += vx * otherX + vs * otherY;
                block[rowV + 2 * j + 1] += vy * otherY + vs * otherX;
            }
        }
    }

    private int freedom(int element, int i) {
        return 2 * points.corners[4 * element + i / 2] + i % 2;
    }
}

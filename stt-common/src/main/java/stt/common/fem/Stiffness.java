package stt.common.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.geometry.Point;
import stt.common.internal.fem.Restraints;
import stt.common.internal.sparse.SymmetricPattern;
import stt.common.mesh.Mesh;
import stt.common.mesh.Quad;

/**
 * The stiffness matrix Tᵀ K T of a mesh, ready to be assembled again and again. Each element keeps the lower triangle of
 * its matrix and the slot of each entry. Congruent elements of one thickness share a matrix; one with a constrained freedom has its own.
 */
final class Stiffness {
    /** Elements whose corners agree to this share of their size are congruent. */
    private static final double CONGRUENT = 1e-8;

    private final Mesh mesh;
    private final SymmetricPattern pattern;
    private final double[][] matrices;
    private final double[][] entries;
    private final int[][] slots;

    /** The same for the springs of the supports. */
    private final List<double[]> springEntries = new ArrayList<>();

    private final List<int[]> springSlots;

    Stiffness(
            Mesh mesh,
            Elasticity elasticity,
            IndependentFreedoms freedoms,
            double[] thicknesses,
            Restraints restraints) {
        this.mesh = mesh;
        int count = mesh.elementCount();
        matrices = new double[count][];
        entries = new double[count][];
        slots = new int[count][];
        int[][] equations = new int[count][];
        SymmetricPattern.Builder builder = SymmetricPattern.builder(freedoms.equations());
        Map<QuadShape, double[][]> byShape = new HashMap<>();
        for (int element = 0; element < count; element++) {
            Cancellation.check();
            Quad quad = mesh.quad(element);
            double thickness = thicknesses[element];
            double[][] shared = byShape.computeIfAbsent(QuadShape.of(quad, thickness), shape -> {
                double[] matrix = elasticity.stiffness(quad, thickness);
                return new double[][] {matrix, lowerTriangle(matrix)};
            });
            matrices[element] = shared[0];
            entries[element] = shared[1];
            equations[element] = new int[8];
            boolean plain = !quad.isTriangle();
            for (int i = 0; i < 8; i++) {
                equations[element][i] = freedoms.equation(freedom(element, i));
                plain &= equations[element][i] >= 0;
            }
            if (!plain) {
                equations[element] = transform(element, freedoms);
            }
            builder.addClique(equations[element]);
        }
        List<int[]> coupled = new ArrayList<>();
        for (int k = 0; k < restraints.constraints().size(); k++) {
            if (restraints.stiffness(k) < Double.POSITIVE_INFINITY) {
                coupled.add(addSpring(restraints.constraints().get(k), restraints.stiffness(k), freedoms));
            }
        }
        coupled.forEach(builder::addClique);
        pattern = builder.build();
        springSlots = coupled.stream().map(this::slotsOf).toList();
        Arrays.setAll(slots, element -> slotsOf(equations[element]));
    }

    SymmetricPattern pattern() {
        return pattern;
    }

    /** Sets the values of the pattern to the sum of the elements' matrices, each times its factor. */
    void assemble(double[] factors, double[] values) {
        Arrays.fill(values, 0);
        for (int spring = 0; spring < springSlots.size(); spring++) {
            for (int k = 0; k < springSlots.get(spring).length; k++) {
                values[springSlots.get(spring)[k]] += springEntries.get(spring)[k];
            }
        }
        for (int element = 0; element < slots.length; element++) {
            double factor = factors[element];
            double[] entry = entries[element];
            int[] slot = slots[element];
            for (int k = 0; k < slot.length; k++) {
                values[slot[k]] += factor * entry[k];
            }
        }
    }

    /** uᵀ k u of an element at full stiffness, in kN·mm. Its first corner is taken as at rest, which saves digits. */
    double energy(int element, double[] displacements, double[] scratch) {
        int first = 2 * mesh.corner(element, 0);
        for (int i = 2; i < 8; i++) {
            scratch[i] = displacements[freedom(element, i)] - displacements[first + i % 2];
        }
        double[] matrix = matrices[element];
        double energy = 0;
        for (int i = 2; i < 8; i++) {
            double force = 0;
            for (int j = 2; j < 8; j++) {
                force += matrix[8 * i + j] * scratch[j];
            }
            energy += force * scratch[i];
        }
        return Math.max(0, energy);
    }

    /** The part of k u at one corner of an element at full stiffness, in kN. */
    Point force(int element, int corner, double[] displacements) {
        double x = 0;
        double y = 0;
        for (int j = 2; j < 8; j++) {
            double move = displacements[freedom(element, j)] - displacements[freedom(element, j % 2)];
            x += matrices[element][16 * corner + j] * move;
            y += matrices[element][16 * corner + 8 + j] * move;
        }
        return new Point(x, y);
    }

    private int freedom(int element, int local) {
        return 2 * mesh.corner(element, local / 2) + local % 2;
    }

    /** Gives an element the entries of Tᵀ k T, and returns the equations that they couple. */
    private int[] transform(int element, IndependentFreedoms freedoms) {
        List<SortedMap<Integer, Double>> rows = IntStream.range(0, 8)
                .mapToObj(i -> freedoms.row(freedom(element, i)))
                .toList();
        int[] equations = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(Integer::intValue)
                .sorted()
                .distinct()
                .toArray();
        double[] lower = new double[equations.length * (equations.length + 1) / 2];
        for (int k = 0; k < 64; k++) {
            for (var left : rows.get(k / 8).entrySet()) {
                int a = Arrays.binarySearch(equations, left.getKey());
                for (var right : rows.get(k % 8).headMap(left.getKey() + 1).entrySet()) {
                    int b = Arrays.binarySearch(equations, right.getKey());
                    lower[a * (a + 1) / 2 + b] += left.getValue() * matrices[element][k] * right.getValue();
                }
            }
        }
        entries[element] = lower;
        return equations;
    }

    /** Adds the entries of k w wᵀ for a spring that a weighted sum of freedoms stretches, and returns their equations. */
    private int[] addSpring(Map<Integer, Double> weights, double stiffness, IndependentFreedoms freedoms) {
        SortedMap<Integer, Double> stretch = new TreeMap<>();
        weights.forEach((freedom, weight) -> freedoms.row(freedom)
                .forEach((equation, share) -> stretch.merge(equation, weight * share, Double::sum)));
        double[] shares =
                stretch.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] lower = new double[shares.length * (shares.length + 1) / 2];
        for (int a = 0, k = 0; a < shares.length; a++) {
            for (int b = 0; b <= a; b++) {
                lower[k++] = stiffness * shares[a] * shares[b];
            }
        }
        springEntries.add(lower);
        return stretch.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    private int[] slotsOf(int[] equations) {
        int[] found = new int[equations.length * (equations.length + 1) / 2];
        for (int a = 0, k = 0; a < equations.length; a++) {
            for (int b = 0; b <= a; b++) {
                found[k++] = pattern.slot(equations[a], equations[b]);
            }
        }
        return found;
    }

    private static double[] lowerTriangle(double[] matrix) {
        return IntStream.range(0, 64)
                .filter(k -> k % 8 <= k / 8)
                .mapToDouble(k -> matrix[k])
                .toArray();
    }

    /** An element's corners from its first, over its size: in the plane, stiffness does not depend on size. */
    private record QuadShape(Point b, Point c, Point d, double thickness) {
        static QuadShape of(Quad quad, double thickness) {
            double step = CONGRUENT * Math.sqrt(quad.area());
            return new QuadShape(steps(quad, 1, step), steps(quad, 2, step), steps(quad, 3, step), thickness);
        }

        private static Point steps(Quad quad, int corner, double step) {
            Point offset = quad.corner(corner).minus(quad.a());
            return new Point(Math.rint(offset.x() / step), Math.rint(offset.y() / step));
        }
    }
}

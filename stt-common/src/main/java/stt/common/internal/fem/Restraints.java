package stt.common.internal.fem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Resultant;
import stt.common.mesh.Mesh;
import stt.common.problem.Fix;
import stt.common.problem.Problem;
import stt.common.problem.Restraint;
import stt.common.problem.Support;

/**
 * A problem's supports as linear constraints on the freedoms. A clamp holds each node on it. A bearing holds the mean
 * displacement over its width, which is to say that its reaction is spread evenly. A spring does not hold that
 * displacement at zero, but resists it. A region without supports is held in
 * three freedoms, just enough to stop it drifting, at which its balanced loads cause no reaction.
 */
public final class Restraints {
    /** The mesher may move a node by the tolerance, and the clamp may be off its face by as much. */
    private static final double ON_CLAMP = 3 * Region.TOLERANCE;

    /** Supports that share no node need one sweep to share out the reactions, and those that do a few more. */
    private static final int SWEEPS = 200;

    private final Mesh mesh;
    private final List<SortedMap<Integer, Double>> constraints = new ArrayList<>();

    /** The index of the support that each constraint comes from. */
    private final List<Integer> owners = new ArrayList<>();

    /** The unit vector along which each constraint acts, and its stiffness. */
    private final List<Point> directions = new ArrayList<>();

    private final List<Double> stiffnesses = new ArrayList<>();

    /** The middle of each support so far. */
    private final List<Point> middles = new ArrayList<>();

    /** Takes the nodal forces of every load case. */
    public Restraints(Problem problem, Mesh mesh, double[][] forces) {
        this.mesh = mesh;
        for (Support support : problem.supports()) {
            if (support instanceof Support.Clamp clamp) {
                middles.add(clamp.edge().at(0.5));
                clamp(clamp);
            } else if (support instanceof Support.Bearing bearing) {
                middles.add(bearing.at());
                Segment contact = Pad.contact(problem.region(), bearing.at(), bearing.width());
                hold(NodalWeights.along(mesh, contact, fraction -> 1), bearing.restraint(), bearing.stiffness());
            }
        }
        if (problem.supports().isEmpty()) {
            anchor(forces);
        }
    }

    public List<SortedMap<Integer, Double>> constraints() {
        return constraints;
    }

    /** The index of the support that a constraint comes from, or -1 if it only stops a drift. */
    public int owner(int constraint) {
        return owners.get(constraint);
    }

    /** The unit vector along which a constraint acts. */
    public Point direction(int constraint) {
        return directions.get(constraint);
    }

    /** In kN/mm; infinite unless the constraint is a spring. */
    public double stiffness(int constraint) {
        return stiffnesses.get(constraint);
    }

    /** The constraints that hold exactly. */
    public List<SortedMap<Integer, Double>> rigid() {
        return IntStream.range(0, constraints.size())
                .filter(k -> stiffness(k) == Double.POSITIVE_INFINITY)
                .mapToObj(constraints::get)
                .toList();
    }

    /** Shares out the nodal forces K u − f among the supports, by projecting them on each constraint in turn. */
    public List<Resultant> reactions(double[] nodalForces) {
        double[] left = nodalForces.clone();
        Resultant[] reactions = middles.stream().map(Resultant::none).toArray(Resultant[]::new);
        for (int sweep = 0; sweep < SWEEPS && reactions.length > 0; sweep++) {
            for (int i = 0; i < constraints.size(); i++) {
                reactions[owners.get(i)] = reactions[owners.get(i)].plus(project(constraints.get(i), left));
            }
        }
        return List.of(reactions);
    }

    /** Takes out of the forces the part that a constraint can exert, and returns it. */
    private Resultant project(Map<Integer, Double> constraint, double[] forces) {
        double along = 0;
        double square = 0;
        for (var term : constraint.entrySet()) {
            along += term.getValue() * forces[term.getKey()];
            square += term.getValue() * term.getValue();
        }
        Resultant sum = Resultant.none(middles.get(0));
        for (var term : constraint.entrySet()) {
            double force = term.getValue() * along / square;
            forces[term.getKey()] -= force;
            sum = sum.plus(Resultant.of(
                    mesh.node(term.getKey() / 2), term.getKey() % 2 == 0 ? new Point(force, 0) : new Point(0, force)));
        }
        return sum;
    }

    /** On a mesh without nodes at the clamp's ends, a clamp that holds fewer than two is held at those ends too. */
    private void clamp(Support.Clamp clamp) {
        Segment edge = clamp.edge();
        int[] nodes = IntStream.range(0, mesh.nodeCount())
                .filter(node -> edge.distance(mesh.node(node)) <= ON_CLAMP)
                .toArray();
        for (int node : nodes) {
            hold(Map.of(node, 1.0), clamp.fix());
        }
        if (nodes.length < 2) {
            for (Point end : List.of(edge.from(), edge.to())) {
                hold(NodalWeights.along(mesh, new Segment(end, end), fraction -> 1), clamp.fix());
            }
        }
    }

    /** Holds two well-loaded nodes far apart: those keep their stiffness when an optimiser removes material. */
    private void anchor(double[][] forces) {
        double[] load = new double[mesh.nodeCount()];
        for (double[] loadCase : forces) {
            for (int freedom = 0; freedom < loadCase.length; freedom++) {
                load[freedom / 2] += loadCase[freedom] * loadCase[freedom];
            }
        }
        int first = greatest(Comparator.comparingDouble(node -> load[node]));
        Point pin = mesh.node(first);
        int second = greatest(
                Comparator.<Integer>comparingDouble(node -> Math.sqrt(load[node]) * pin.distance(mesh.node(node)))
                        .thenComparingDouble(node -> pin.distance(mesh.node(node))));
        Point arm = mesh.node(second).minus(pin);
        hold(Map.of(first, 1.0), Fix.XY);
        hold(Map.of(second, 1.0), Math.abs(arm.x()) > Math.abs(arm.y()) ? Fix.Y : Fix.X);
    }

    private int greatest(Comparator<Integer> order) {
        return IntStream.range(0, mesh.nodeCount()).boxed().max(order).orElseThrow();
    }

    private void hold(Map<Integer, Double> weights, Fix fix) {
        hold(weights, Restraint.of(fix), Point.ZERO);
    }

    private void hold(Map<Integer, Double> weights, Restraint restraint, Point springs) {
        for (int axis = 0; axis < 2; axis++) {
            if (restraint.holds(axis)) {
                Point way = restraint.axis(axis);
                SortedMap<Integer, Double> constraint = new TreeMap<>();
                for (var weight : weights.entrySet()) {
                    constraint.put(2 * weight.getKey(), way.x() * weight.getValue());
                    constraint.put(2 * weight.getKey() + 1, way.y() * weight.getValue());
                }
                constraint.values().removeIf(weight -> weight == 0);
                double spring = axis == 0 ? springs.x() : springs.y();
                stiffnesses.add(spring > 0 ? spring : Double.POSITIVE_INFINITY);
                directions.add(way);
                constraints.add(constraint);
                owners.add(middles.size() - 1);
            }
        }
    }
}

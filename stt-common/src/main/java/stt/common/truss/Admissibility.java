package stt.common.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Fix;
import stt.common.problem.Problem;
import stt.common.problem.Restraint;

/**
 * The four rules of an admissible model, checked from the forces alone and apart from whatever computed them.
 *
 * <ol>
 *   <li>In every load case every node balances to 1e-6 of the applied load.
 *   <li>Each load acts at its own point, and reactions occur only at supports, in their fixed directions.
 *   <li>No member leaves the concrete or crosses an opening.
 *   <li>Every tie keeps the axis distance from every free face.
 * </ol>
 *
 * <p>Reactions are not taken on trust: they are what is left at a supported node in the directions that it holds.
 */
public final class Admissibility {
    /** Rule 1's share of the sum of a case's loads. */
    private static final double FORCE_TOLERANCE = 1e-6;

    /** The allowance of rules 3 and 4, in mm, so that coordinates may be rounded to the millimetre. */
    private static final double LENGTH_TOLERANCE = 0.5;

    private final Problem problem;
    private final Placement placement;
    private final LoadedTruss loaded;
    private final Truss truss;
    private final List<Reaction> reactions = new ArrayList<>();
    private final List<String> equilibriumFaults = new ArrayList<>();
    private final List<String> geometryFaults = new ArrayList<>();

    private Admissibility(Problem problem, Placement placement, LoadedTruss loaded) {
        this.problem = problem;
        this.placement = placement;
        this.loaded = loaded;
        this.truss = loaded.truss();
        if (loaded.loadCases() != placement.loadCases()) {
            throw new IllegalArgumentException(
                    "forces for " + loaded.loadCases() + " load cases, but the problem has " + placement.loadCases());
        }
        for (int loadCase = 0; loadCase < placement.loadCases(); loadCase++) {
            checkBalance(loadCase);
        }
        checkGeometry();
    }

    /** Checks a truss and its forces against a problem. Its nodes may lie deeper, as {@link Placement#on} allows. */
    public static Admissibility of(Problem problem, LoadedTruss loaded) {
        return new Admissibility(problem, Placement.of(problem).on(loaded.truss()), loaded);
    }

    /** The same for a generator's truss, which must take every load and bearing where {@link Placement#of} puts it. */
    public static Admissibility ofGenerated(Problem problem, LoadedTruss loaded) {
        return new Admissibility(problem, Placement.of(problem), loaded);
    }

    /** Whether all four rules hold. */
    public boolean holds() {
        return equilibriumFaults.isEmpty() && geometryFaults.isEmpty();
    }

    /** Breaches of rules 1 and 2: loads without a node, and the worst node of each load case with its direction. */
    public List<String> equilibriumFaults() {
        return List.copyOf(equilibriumFaults);
    }

    /** Breaches of rules 3 and 4, one for each member. */
    public List<String> geometryFaults() {
        return List.copyOf(geometryFaults);
    }

    /** One for every supported node in every load case. */
    public List<Reaction> reactions() {
        return List.copyOf(reactions);
    }

    private void checkBalance(int loadCase) {
        Point[] net = netForces(loadCase);
        int worst = -1;
        double most = FORCE_TOLERANCE * placement.totalLoad(loadCase);
        for (int node = 0; node < net.length; node++) {
            Restraint restraint = placement.restraintAt(truss.point(node));
            if (restraint.fix() != Fix.NONE) {
                Point reaction = restraint.heldPart(net[node]).times(-1);
                reactions.add(new Reaction(node, loadCase, reaction));
                net[node] = net[node].plus(reaction);
            }
            if (net[node].length() > most) {
                most = net[node].length();
                worst = node;
            }
        }
        if (worst >= 0) {
            equilibriumFaults.add(
                    named(loadCase) + "node " + truss.nodes().get(worst).id() + " at " + truss.point(worst)
                            + " is out of balance by " + components(net[worst]));
        }
    }

    private Point[] netForces(int loadCase) {
        Point[] net = new Point[truss.nodes().size()];
        Arrays.fill(net, Point.ZERO);
        for (PointLoad load : placement.loads(loadCase)) {
            OptionalInt node = truss.nodeNear(load.at(), Placement.REACH);
            if (node.isPresent()) {
                net[node.getAsInt()] = net[node.getAsInt()].plus(load.force());
            } else {
                equilibriumFaults.add(named(loadCase) + "no node under the load at " + load.at());
            }
        }
        for (int m = 0; m < truss.members().size(); m++) {
            Truss.Member member = truss.members().get(m);
            Point pull = truss.axis(m).direction().times(loaded.force(loadCase, m));
            net[member.from()] = net[member.from()].plus(pull);
            net[member.to()] = net[member.to()].minus(pull);
        }
        return net;
    }

    private void checkGeometry() {
        Region region = problem.region();
        for (int m = 0; m < truss.members().size(); m++) {
            Segment axis = truss.axis(m);
            String id = truss.members().get(m).id();
            if (!region.admitsStrut(axis.from(), axis.to()) && !isNearlyInside(axis)) {
                geometryFaults.add("member " + id + " leaves the concrete");
            } else if (loaded.isTie(m) && region.clearance(axis) < region.axisDistance() - LENGTH_TOLERANCE) {
                geometryFaults.add("tie " + id + " is " + Numbers.decimals(region.clearance(axis), 1)
                        + " mm from a free face, less than the axis distance of "
                        + Numbers.brief(region.axisDistance()) + " mm");
            }
        }
    }

    private boolean isNearlyInside(Segment axis) {
        Geometry allowed = problem.region().polygon().buffer(LENGTH_TOLERANCE);
        Coordinate[] ends = {axis.from().coordinate(), axis.to().coordinate()};
        return allowed.covers(allowed.getFactory().createLineString(ends));
    }

    private String named(int loadCase) {
        return "load case " + problem.loadCases().get(loadCase).name() + ": ";
    }

    private static String components(Point force) {
        String x = Numbers.brief(force.x()) + " kN in x";
        String y = Numbers.brief(force.y()) + " kN in y";
        double unseen = 1e-4 * force.length();
        return Math.abs(force.y()) < unseen ? x : Math.abs(force.x()) < unseen ? y : x + " and " + y;
    }
}

package stt.common.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Actions;
import stt.common.loading.Traction;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * How the forces of one load case get into concrete that takes no tension.
 *
 * <p>A pad that presses on a face needs nothing. A force at a point, inside the concrete, or on a pad that pulls or
 * shears needs a steel part that the problem does not describe. The concrete there is kept elastic in its place, as far
 * as the nearest ties, so that the force reaches the bars. A long line that pulls gets no such part, which would act as
 * a chord: its load goes to the bars that are continued through it, or else hangs on the mesh.
 */
final class LoadIntroduction {
    /** A pad is compact if it is no longer than this many times the depth of its steel part. */
    private static final double COMPACT = 6;

    private static final double N_PER_KN = 1000;

    private final Problem problem;
    private final Mesh mesh;
    private final Contacts contacts;
    private final double strength;
    private final List<Point> continuedEnds = new ArrayList<>();
    private final BitSet elastic = new BitSet();
    private final List<Point> steelParts = new ArrayList<>();

    /** The problem has the size of the mesh. */
    LoadIntroduction(Problem problem, Mesh mesh, Contacts contacts, MaterialLaws laws, List<Bar> bars) {
        this.problem = problem;
        this.mesh = mesh;
        this.contacts = contacts;
        strength = laws.concreteStrength();
        for (Bar bar : bars) {
            if (bar.start() == BarEnd.CONTINUED) {
                continuedEnds.add(bar.path().get(0));
            }
            if (bar.end() == BarEnd.CONTINUED) {
                continuedEnds.add(bar.path().get(bar.path().size() - 1));
            }
        }
        continuedEnds.removeIf(
                end -> contacts.continuation(end, Contacts.ON_FACE).isPresent());
    }

    /** The elements that stand for steel parts. */
    BitSet elasticElements() {
        return elastic;
    }

    /** Where those parts are. */
    List<Point> steelParts() {
        return steelParts;
    }

    /** Adds the parts that a case's loads need, and returns statically equivalent loads that act on them. */
    Actions load(Actions actions) {
        List<Traction> tractions = new ArrayList<>();
        for (Traction traction : actions.tractions()) {
            Segment line = traction.line();
            Point force = Contacts.forceOn(line, actions);
            if (contacts.isCut(line) || bearsDirectly(line, force)) {
                tractions.add(traction);
            } else if (line.length() <= COMPACT * depth(line, force)
                    && stations(line).size() < 3) {
                addPart(line, force, endsNear(line));
                tractions.add(traction);
            } else {
                tractions.addAll(hung(traction));
            }
        }
        return actions.withTractions(tractions);
    }

    /** Adds the part that a bearing needs for its reaction in kN, if any. */
    void support(Segment contact, Point reaction) {
        if (!bearsDirectly(contact, reaction) || !endsNear(contact).isEmpty()) {
            addPart(contact, reaction, endsNear(contact));
        }
    }

    private boolean bearsDirectly(Segment line, Point force) {
        return force.length() == 0 || (line.length() > Contacts.ON_FACE && contacts.presses(line, force));
    }

    /** Deep enough to reach the ties, and for the concrete round a point to bear the force. */
    private double depth(Segment contact, Point force) {
        return Math.max(
                1.5 * problem.axisDistance(),
                Math.min(
                        N_PER_KN * force.length() / (problem.thicknesses().least(contact) * strength),
                        problem.region().size() / 20));
    }

    private List<Point> endsNear(Segment line) {
        return continuedEnds.stream()
                .filter(end -> line.distance(end) <= BarsInConcrete.reach(problem))
                .toList();
    }

    /** The fractions along a line at which bars are continued through it, those close together as one. */
    private SortedSet<Double> stations(Segment line) {
        TreeSet<Double> stations = new TreeSet<>();
        endsNear(line).stream().map(line::fractionOf).sorted().forEachOrdered(fraction -> {
            if (stations.isEmpty()
                    || (fraction - stations.last()) * line.length() > 2 * problem.axisDistance() + Contacts.ON_FACE) {
                stations.add(Math.max(0, Math.min(1, fraction)));
            }
        });
        return stations;
    }

    /** A long line's load, shared among its continued bars by the lever rule. */
    private List<Traction> hung(Traction traction) {
        Segment line = traction.line();
        List<Double> stations = new ArrayList<>(stations(line));
        if (stations.isEmpty()) {
            return List.of(traction);
        }
        Point[] forces = new Point[stations.size()];
        Arrays.fill(forces, Point.ZERO);
        if (stations.size() == 1) {
            double weight = traction.atStart().length()
                    + 4 * traction.atMiddle().length()
                    + traction.atEnd().length();
            stations.set(
                    0,
                    weight == 0
                            ? 0.5
                            : (2 * traction.atMiddle().length()
                                            + traction.atEnd().length())
                                    / weight);
            forces[0] = traction.resultant().force();
        }
        for (int k = 0; k + 1 < stations.size(); k++) {
            double from = k == 0 ? 0 : stations.get(k);
            double half = ((k + 2 == stations.size() ? 1 : stations.get(k + 1)) - from) / 2;
            for (int side = -1; side <= 1; side += 2) {
                double fraction = from + half + side * half / Math.sqrt(3);
                double onNext = (fraction - stations.get(k)) / (stations.get(k + 1) - stations.get(k));
                forces[k] = forces[k].plus(traction.at(fraction).times(half * (1 - onNext)));
                forces[k + 1] = forces[k + 1].plus(traction.at(fraction).times(half * onNext));
            }
        }
        List<Traction> hung = new ArrayList<>();
        for (int k = 0; k < forces.length; k++) {
            Segment point = new Segment(line.at(stations.get(k)), line.at(stations.get(k)));
            addPart(point, forces[k], forces.length == 1 ? endsNear(line) : endsNear(point));
            hung.add(new Traction(point, forces[k], forces[k], forces[k], traction.constant()));
        }
        return hung;
    }

    private void addPart(Segment contact, Point force, List<Point> ends) {
        keepElastic(contact, depth(contact, force));
        ends.forEach(end -> keepElastic(new Segment(contact.nearest(end), end), 0));
        if (!steelParts.contains(contact.at(0.5))) {
            steelParts.add(contact.at(0.5));
        }
    }

    /** The elements that a line touches, and those whose centres are within a distance of it. */
    private void keepElastic(Segment line, double distance) {
        for (int element = 0; element < mesh.elementCount(); element++) {
            double away = line.distance(mesh.centroid(element));
            boolean near = away <= distance;
            for (int edge = 0; edge < 4 && !near && away < 2 * problem.meshSize(); edge++) {
                near = line.distance(mesh.quad(element).edge(edge)) <= Contacts.ON_FACE;
            }
            if (near) {
                elastic.set(element);
            }
        }
        elastic.set(mesh.nearest(line.at(0.5)).element());
    }
}

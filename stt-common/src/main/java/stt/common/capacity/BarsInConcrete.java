package stt.common.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * The bars as the analysis takes them. Each lies in the concrete and has a diameter, and an end is continued only where
 * something beyond the concrete holds it. What had to be assumed for that goes into the notes.
 */
final class BarsInConcrete {
    /** A bar without a diameter is taken as two bars, or as more if they would be thicker than this, in mm. */
    private static final double THICKEST_ASSUMED = 25;

    private static final int FAULTS_SHOWN = 20;

    private final Region region;
    private final Contacts contacts;
    private final double reach;
    private final List<String> faults = new ArrayList<>();
    private final TreeSet<Integer> withoutDiameter = new TreeSet<>();
    private final TreeSet<Integer> takenAsContinued = new TreeSet<>();
    private final TreeSet<Integer> stoppedAtOutlet = new TreeSet<>();
    private final TreeSet<Integer> notContinued = new TreeSet<>();

    private BarsInConcrete(Problem problem, Contacts contacts) {
        this.region = problem.region();
        this.contacts = contacts;
        reach = reach(problem);
    }

    /**
     * The bars in their order.
     *
     * @throws InvalidInputException if a bar leaves the concrete, or an amount of steel cannot be right
     */
    static List<Bar> of(Problem problem, Contacts contacts, Reinforcement steel, List<String> notes) {
        BarsInConcrete placing = new BarsInConcrete(problem, contacts);
        double solid = 1000 * problem.thickness();
        if (!(steel.meshX() >= 0 && steel.meshY() >= 0 && Math.max(steel.meshX(), steel.meshY()) < solid)) {
            placing.faults.add("mesh: each area must be from 0 to under the concrete's own " + Numbers.brief(solid)
                    + " mm²/m, but they are " + Numbers.brief(steel.meshX()) + " and " + Numbers.brief(steel.meshY()));
        }
        List<Bar> bars = IntStream.range(0, steel.bars().size())
                .mapToObj(index -> placing.place(index, steel.bars().get(index)))
                .toList();
        if (!placing.faults.isEmpty()) {
            List<String> shown =
                    new ArrayList<>(placing.faults.stream().limit(FAULTS_SHOWN).toList());
            if (placing.faults.size() > FAULTS_SHOWN) {
                shown.add(
                        "and " + (placing.faults.size() - FAULTS_SHOWN) + " more; are the bars those of this problem?");
            }
            throw new InvalidInputException(shown);
        }
        note(
                placing.withoutDiameter,
                "no diameter is given, so the bond of a straight end is that of two bars, or of"
                        + " 25 mm bars if two would be thicker; an end that is not stated is straight",
                notes);
        note(
                placing.takenAsContinued,
                "an end reaches a clamp, a cut or a pad that pulls, and is taken to go on there",
                notes);
        note(
                placing.stoppedAtOutlet,
                "a straight end stops at a clamp, a cut or a pad that pulls, and takes no force there;"
                        + " if the bar goes on, write \"continued\" in its ends",
                notes);
        note(placing.notContinued, "a continued end is near no clamp, cut or pad, and is taken as straight", notes);
        return bars;
    }

    /** How far a continued end may be from what holds it: a tie may stop at its node, the axis distance inside. */
    static double reach(Problem problem) {
        return 2 * problem.axisDistance() + Contacts.ON_FACE;
    }

    private static void note(SortedSet<Integer> bars, String what, List<String> notes) {
        if (!bars.isEmpty()) {
            notes.add("bars[" + bars.first() + "]" + (bars.size() > 1 ? " and " + (bars.size() - 1) + " more" : "")
                    + ": " + what);
        }
    }

    private Bar place(int index, Bar bar) {
        String name = "bars[" + index + "]";
        if (!(bar.area() > 0 && bar.area() < region.area() && bar.diameter() >= 0 && bar.diameter() < region.size())) {
            faults.add(name + ": an area of " + Numbers.brief(bar.area()) + " mm² with a diameter of "
                    + Numbers.brief(bar.diameter()) + " mm cannot be right; check the units");
            return bar;
        }
        if (!(bar.fyk() >= 0 && Double.isFinite(bar.fyk()))) {
            faults.add(name + ".fyk: a yield strength cannot be " + bar.fyk());
        }
        List<Point> path = inside(name, bar);
        if (path.isEmpty()) {
            return bar;
        }
        boolean closed = path.get(0).distance(path.get(path.size() - 1)) <= Contacts.ON_FACE && path.size() > 3;
        boolean cutAtStart = !path.get(0).equals(bar.path().get(0));
        boolean cutAtEnd =
                !path.get(path.size() - 1).equals(bar.path().get(bar.path().size() - 1));
        BarEnd start = end(index, bar, closed ? BarEnd.HOOKED : bar.start(), cutAtStart, path, true);
        BarEnd end = end(index, bar, closed ? BarEnd.HOOKED : bar.end(), cutAtEnd, path, false);
        if (bar.diameter() == 0 && (start == BarEnd.STRAIGHT || end == BarEnd.STRAIGHT)) {
            withoutDiameter.add(index);
        }
        double assumed = Math.min(THICKEST_ASSUMED, Math.sqrt(2 * bar.area() / Math.PI));
        return new Bar(
                path, bar.area(), bar.diameter() > 0 ? bar.diameter() : assumed, start, end, bar.fyk(), bar.existing());
    }

    /**
     * How an end really acts. A bar that is given by its path and area alone goes on where it reaches an outlet. An end
     * that is continued just short of a clamp or a cut is drawn on to it.
     */
    private BarEnd end(int index, Bar bar, BarEnd stated, boolean cutOff, List<Point> path, boolean first) {
        Point tip = path.get(first ? 0 : path.size() - 1);
        if (stated != BarEnd.CONTINUED) {
            if (!cutOff && !contacts.isOutlet(tip)) {
                return stated;
            }
            boolean stops = stated == BarEnd.STRAIGHT && !cutOff && bar.diameter() > 0;
            (stops ? stoppedAtOutlet : takenAsContinued).add(index);
            return stops ? stated : BarEnd.CONTINUED;
        }
        Optional<Point> beyond = contacts.continuation(tip, reach);
        double toPad = contacts.distanceToPad(tip);
        if (beyond.isPresent() && beyond.get().distance(tip) <= toPad) {
            if (beyond.get().distance(tip) > Region.TOLERANCE) {
                path.add(first ? 0 : path.size(), beyond.get());
            }
        } else if (toPad > reach) {
            notContinued.add(index);
            return BarEnd.STRAIGHT;
        }
        return BarEnd.CONTINUED;
    }

    /** The path without what lies beyond an outlet at either end. It is empty, with a fault, if any more is outside. */
    private List<Point> inside(String name, Bar bar) {
        if (!bar.path().stream().allMatch(point -> Double.isFinite(point.x() + point.y()))) {
            faults.add(name + ".path: has a coordinate that is not a finite number");
            return List.of();
        }
        List<Segment> pieces = bar.legs().stream()
                .filter(leg -> leg.length() > 0)
                .flatMap(leg -> region.cutAtFaces(leg, Contacts.ON_FACE).stream())
                .toList();
        int[] within = IntStream.range(0, pieces.size())
                .filter(i -> region.covers(pieces.get(i), Contacts.ON_FACE))
                .toArray();
        if (within.length == 0) {
            faults.add(name + ".path: "
                    + (pieces.isEmpty()
                            ? "has no length"
                            : "lies outside the concrete, from " + bar.path().get(0)
                                    + "; give it in mm, in the problem's coordinates"));
            return List.of();
        }
        List<Point> path = new ArrayList<>(List.of(pieces.get(within[0]).from()));
        List<Point> exits = new ArrayList<>();
        for (int k = 0; k < within.length; k++) {
            path.add(pieces.get(within[k]).to());
            if (k + 1 < within.length && within[k + 1] > within[k] + 1) {
                exits.add(pieces.get(within[k]).to());
            }
        }
        if (within[0] > 0 && !mayLeave(path.get(0), bar.start())) {
            exits.add(path.get(0));
        }
        if (within[within.length - 1] < pieces.size() - 1 && !mayLeave(path.get(path.size() - 1), bar.end())) {
            exits.add(path.get(path.size() - 1));
        }
        if (!exits.isEmpty()) {
            faults.add(name + ".path: goes outside the concrete at " + exits.get(0)
                    + "; a bar may leave only through a clamp, a cut or a pad that pulls");
            return List.of();
        }
        return path;
    }

    private boolean mayLeave(Point exit, BarEnd end) {
        return contacts.isOutlet(exit) || (end == BarEnd.CONTINUED && contacts.distanceToPad(exit) <= reach);
    }
}

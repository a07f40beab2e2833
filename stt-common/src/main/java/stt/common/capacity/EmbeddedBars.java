package stt.common.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import stt.common.Cancellation;
import stt.common.capacity.Springs.Spring;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.fem.NodalWeights;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * Cuts bars into pieces at the edges of the elements. Each piece is a spring between two points of the concrete.
 *
 * <p>Near a straight end a piece yields at the force that bond can build up from the tip, which is the bar pulling out.
 * An anchored end bears on a line across the bar, as long as the concrete needs to take the yield force, so that the
 * anchor does not shrink with the mesh.
 */
final class EmbeddedBars {
    /**
     * A piece of a bar.
     *
     * @param bar its index in the reinforcement
     * @param area in mm²
     * @param limitedByBond whether it pulls out before it yields
     */
    record Piece(int bar, Segment line, double area, boolean limitedByBond, Spring spring) {}

    /** No piece is shorter than this many element sizes, unless its whole leg is. */
    private static final double SHORTEST = 0.1;

    private final Problem problem;
    private final Mesh mesh;
    private final MaterialLaws laws;
    private final List<Piece> pieces = new ArrayList<>();

    private EmbeddedBars(Problem problem, Mesh mesh, MaterialLaws laws) {
        this.problem = problem;
        this.mesh = mesh;
        this.laws = laws;
    }

    /** The pieces of all the bars, in order. The problem has the size of the mesh. */
    static List<Piece> of(Problem problem, Mesh mesh, MaterialLaws laws, List<Bar> bars) {
        EmbeddedBars embedded = new EmbeddedBars(problem, mesh, laws);
        for (int index = 0; index < bars.size(); index++) {
            Cancellation.check();
            embedded.add(index, bars.get(index));
        }
        return embedded.pieces;
    }

    private void add(int index, Bar bar) {
        List<Segment> lines = lines(bar.path());
        double length = lines.stream().mapToDouble(Segment::length).sum();
        double behind = 0;
        SortedMap<Integer, Double> from = end(bar, bar.start(), lines.get(0).from(), lines.get(0));
        for (int i = 0; i < lines.size(); i++) {
            Segment line = lines.get(i);
            SortedMap<Integer, Double> to =
                    i + 1 == lines.size() ? end(bar, bar.end(), line.to(), line) : at(line.to());
            double middle = behind + line.length() / 2;
            double bonded = Math.min(
                    bar.start() == BarEnd.STRAIGHT ? middle : Double.POSITIVE_INFINITY,
                    bar.end() == BarEnd.STRAIGHT ? length - middle : Double.POSITIVE_INFINITY);
            double stress = Math.min(laws.strengthOf(bar), 4 * laws.bondStrength() * bonded / bar.diameter());
            SortedMap<Integer, Double> elongation = new TreeMap<>();
            addAlong(elongation, to, line.direction());
            addAlong(elongation, from, line.direction().times(-1));
            Spring spring =
                    new Spring(elongation, laws.steelModulus() * bar.area() / line.length(), stress * bar.area());
            pieces.add(new Piece(index, line, bar.area(), stress < laws.strengthOf(bar), spring));
            behind += line.length();
            from = to;
        }
    }

    /** Adds the displacement along a direction of a point, given by its weights on the nodes. */
    static void addAlong(SortedMap<Integer, Double> sum, Map<Integer, Double> point, Point direction) {
        point.forEach((node, weight) -> {
            sum.merge(2 * node, weight * direction.x(), Double::sum);
            sum.merge(2 * node + 1, weight * direction.y(), Double::sum);
        });
    }

    private SortedMap<Integer, Double> end(Bar bar, BarEnd kind, Point tip, Segment leg) {
        if (kind == BarEnd.STRAIGHT || kind == BarEnd.CONTINUED) {
            return at(tip);
        }
        double half =
                bar.area() * laws.strengthOf(bar) / (2 * problem.thicknesses().at(tip) * laws.concreteStrength());
        Point across = leg.direction().left();
        while (half > Contacts.ON_FACE
                && !problem.region().admitsStrut(tip.minus(across.times(half)), tip.plus(across.times(half)))) {
            half *= 0.8;
        }
        return NodalWeights.along(
                mesh, new Segment(tip.minus(across.times(half)), tip.plus(across.times(half))), fraction -> 1);
    }

    private SortedMap<Integer, Double> at(Point point) {
        return NodalWeights.at(mesh, point);
    }

    private List<Segment> lines(List<Point> path) {
        double shortest = SHORTEST * problem.meshSize();
        List<Segment> lines = new ArrayList<>();
        for (Segment leg : IntStream.range(1, path.size())
                .mapToObj(i -> new Segment(path.get(i - 1), path.get(i)))
                .toList()) {
            Point from = leg.from();
            for (double fraction : NodalWeights.cuts(mesh, leg)) {
                Point to = leg.at(fraction);
                if (to.distance(from) >= shortest && to.distance(leg.to()) >= shortest) {
                    lines.add(new Segment(from, to));
                    from = to;
                }
            }
            lines.add(new Segment(from, leg.to()));
        }
        return lines;
    }
}

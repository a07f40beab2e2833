package stt.common.codes.internal.links;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.steel.ExistingBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarStock;

/** The links that the check has added to one truss so far, and what they carry together with the existing bars. */
public final class Links {
    /** The thickest link, in mm. A hook round a bar anchors no thicker one: ACI 318, 25.7.1.3. */
    private static final double THICKEST = 16;

    /** The closest and the widest spacing that is chosen, in mm. */
    private static final double CLOSEST = 60;

    private static final double WIDEST = 300;

    /** A link that is shorter than this, in mm, cannot be bent. */
    private static final double SHORTEST = 60;

    /** A link that would stop this near to the cover, in mm, goes on to it, where there is a bar to close round. */
    private static final double NEAR_A_FACE = 200;

    /** A leg is worth this much steel, in mm², when the lightest row is chosen. */
    private static final double WORK = 20;

    /** How often a row is made heavier where some of its links found no room. */
    private static final int TRIALS = 3;

    private final Problem problem;
    private final Boundary boundary;
    private final ExistingBars existing;
    private final BitSet taken;
    private final double strength;
    private final List<LinkRow> rows = new ArrayList<>();

    /**
     * Where a row is wanted. Its links are spread evenly over a band, and each runs along a unit vector from there.
     *
     * @param back how far against that vector, in mm, unless the concrete ends first, as is ahead along it
     * @param widest spacing, in mm
     * @param multiple of which their number must be one
     */
    record Place(
            String purpose, Segment band, Point direction, double back, double ahead, double widest, int multiple) {}

    /** Starts with no links. The legs that are taken carry ties, and the strength of stirrups is in MPa. */
    public Links(Problem problem, Boundary boundary, ExistingBars existing, BitSet taken, double strength) {
        this.problem = problem;
        this.boundary = boundary;
        this.existing = existing;
        this.taken = taken;
        this.strength = strength;
    }

    /** In the order in which they were added. */
    public List<LinkRow> rows() {
        return List.copyOf(rows);
    }

    /** The strength of a link, in MPa. */
    double strength() {
        return strength;
    }

    /** The area in mm², at the links' strength, that crosses a line and pulls along a unit vector with at least a cosine. */
    double across(Segment cut, Point direction, double leastCosine) {
        double area = 1000 * existing.across(cut, direction, leastCosine, taken) / strength;
        for (LinkRow row : rows) {
            for (Segment line : row.lines()) {
                double cosine = Math.abs(line.direction().dot(direction));
                area += cosine >= leastCosine && line.distance(cut) == 0 ? cosine * row.legArea() : 0;
            }
        }
        return area;
    }

    /** Adds links until the area in mm² that is still lacking falls to 0, and returns their row. It is empty if they do not fit. */
    Optional<LinkRow> add(Place place, DoubleSupplier lacking) {
        double area = lacking.getAsDouble();
        for (int trial = 1; area > 0 && trial <= TRIALS; trial++) {
            LinkRow row = row(place, area);
            if (row.lines().isEmpty()) {
                break;
            }
            rows.add(row);
            double left = lacking.getAsDouble();
            if (left <= 0) {
                return Optional.of(row);
            }
            rows.remove(rows.size() - 1);
            area = row.legArea() * row.lines().size() + 2 * trial * left;
        }
        return Optional.empty();
    }

    /** Adds the lightest links that keep a spacing. */
    Optional<LinkRow> addLightest(Place place) {
        LinkRow row = row(place, 0);
        if (!row.lines().isEmpty()) {
            rows.add(row);
        }
        return Optional.of(row).filter(rows::contains);
    }

    /** The lightest with two legs that keeps its spacing, and else with four, and so on. */
    private LinkRow row(Place place, double area) {
        double width = Math.abs(place.band().to().minus(place.band().from()).cross(place.direction()));
        int fewest = roundedUp(width / Math.min(WIDEST, place.widest()), place.multiple());
        int most = Math.max(fewest, (int) (width / CLOSEST));
        List<Double> stock = Bars.upTo(problem.stock().orElse(BarStock.METRIC), THICKEST);
        int legs = 2
                * roundedUp(
                        area / (2 * (most - most % place.multiple()) * Bars.areaOf(stock.get(stock.size() - 1))), 1);
        double best = stock.get(0);
        double least = Double.POSITIVE_INFINITY;
        int number = fewest;
        for (double diameter : stock) {
            int count = Math.max(fewest, roundedUp(area / (legs * Bars.areaOf(diameter)), place.multiple()));
            double cost = count * (Bars.areaOf(diameter) + WORK);
            if (count <= most && cost < least) {
                least = cost;
                best = diameter;
                number = count;
            }
        }
        List<Segment> lines = new ArrayList<>();
        for (int i = 0; i < number; i++) {
            line(place, place.band().at((i + 0.5) / number), problem.cover() + best / 2)
                    .ifPresent(lines::add);
        }
        return new LinkRow(place.purpose(), best, legs, width / number, List.copyOf(lines));
    }

    private Optional<Segment> line(Place place, Point through, double cover) {
        Point onward = place.direction();
        Point back = onward.times(-1);
        Segment line = new Segment(
                through.plus(back.times(reach(through, back, place.back(), cover))),
                through.plus(onward.times(reach(through, onward, place.ahead(), cover))));
        boolean fits = line.length() >= SHORTEST
                && problem.region().contains(through)
                && problem.region().clearance(line) >= cover - Placement.REACH;
        return fits ? Optional.of(line) : Optional.empty();
    }

    private double reach(Point from, Point onward, double wanted, double cover) {
        double room = Math.min(
                boundary.room(from.x(), from.y(), onward.x(), onward.y(), cover),
                problem.region().depth(from, onward));
        return room <= wanted + Math.min(wanted, NEAR_A_FACE) ? room : wanted;
    }

    private static int roundedUp(double number, int multiple) {
        return multiple * (int) Math.max(1, Math.ceil(number / multiple - 1e-9));
    }
}

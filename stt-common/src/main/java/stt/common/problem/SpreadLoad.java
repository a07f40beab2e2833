package stt.common.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;

/**
 * A load on a pad or along a line, with the spans, cantilevers and openings beneath it. It tells how much bending is hidden
 * when a truss takes the load as point loads. Those keep the resultant and its moment, yet they may stand on the piers to
 * either side of a lintel, or over the column of a hammerhead, and bend nothing.
 *
 * <p>Each span is judged as a simple one, by its greatest moment, and each cantilever by the moment at its root. The point
 * loads may fall short of that by 5 %, and by what the least mesh carries. Within a span they must also stand close enough
 * for the concrete to arch from one to the next. Immutable and safe to share between threads.
 */
public final class SpreadLoad {
    /** The share of a moment that may be hidden: the margin that the capacity's vote leaves too. */
    private static final double MAY_BE_HIDDEN = 0.05;

    /** Times t d², the moment in N·mm that a quarter of the codes' least mesh carries, and half of what plain C30 does. */
    private static final double UNAIDED = 0.1;

    /** Concrete arches over this many depths, which is the reach of the flattest strut that the codes allow. */
    private static final double ARCH = 2.5;

    /** A load may reach this many depths beyond the last node of a cantilever, over the anchorage of its tie, unless it leans that way. */
    private static final double OVERHANG = 0.5;

    /** Stations tried in each span, besides the nodes'. They find the peak of a parabola to 0.1 %. */
    private static final int STATIONS = 32;

    /** The sine of 20 degrees. A direction nearer than this to the line runs along it, and bends nothing beneath it. */
    private static final double GLANCING = 0.342;

    /** Another load props this one if it pushes back with at least this share of its force. */
    private static final double PROPPING = 0.25;

    /** A pad narrower than this, in mm, is a point. */
    private static final double NO_WIDTH = 1;

    private static final double MM_PER_M = 1000;

    private final LineLoad load;
    private final Thickness thickness;
    private final Point direction;
    private final boolean mustArch;
    private final @Nullable Spans spans;

    /**
     * The worst that point loads hide.
     *
     * @param hidden the moment that they miss, in kN·m
     * @param allowed the moment that they may miss there, in kN·m; always positive
     * @param missingNode the point of the loaded line under which a node would help most
     * @param place such as "the span from (600, 3000) to (1400, 3000)"
     */
    public record HiddenBending(double hidden, double allowed, Point missingNode, Supplier<String> place) {
        /** {@return the hidden moment over the allowed one} */
        public double utilisation() {
            return hidden / allowed;
        }
    }

    /** What a load is judged against: all that a problem has apart from its loads. */
    record Structure(Region region, Thickness thickness, List<Support> supports, Map<List<Object>, Spans> known) {
        Structure(Region region, Thickness thickness, List<Support> supports) {
            this(region, thickness, supports, new ConcurrentHashMap<>());
        }
    }

    SpreadLoad(Structure structure, LoadCase loadCase, LineLoad load) {
        this(structure, loadCase, load, true);
    }

    private SpreadLoad(Structure structure, LoadCase loadCase, LineLoad load, boolean mustArch) {
        this.load = load;
        this.mustArch = mustArch;
        thickness = structure.thickness();
        if (load.line().length() < NO_WIDTH) {
            direction = Point.ZERO;
            spans = null;
        } else {
            direction = direction(structure.region(), load);
            List<Spans.Prop> props = props(
                    structure, loadCase, mustArch ? PROPPING * load.force().length() : 0);
            spans = structure
                    .known()
                    .computeIfAbsent(
                            List.of(load.line(), direction, props),
                            any -> new Spans(structure.region(), load.line(), direction, props));
        }
    }

    /**
     * Finds what lies beneath a line load.
     *
     * @param problem has the concrete and its supports
     * @param loadCase one of the problem's, whose other loads may push back
     * @param load one of that case's
     * @return the load with its spans
     */
    public static SpreadLoad of(Problem problem, LoadCase loadCase, LineLoad load) {
        return new SpreadLoad(problem.structure(), loadCase, load);
    }

    /**
     * The same for a load on a pad.
     *
     * @param problem has the concrete and its supports
     * @param loadCase one of the problem's, whose other loads may push back
     * @param load one of that case's
     * @return the load with its spans
     */
    public static SpreadLoad of(Problem problem, LoadCase loadCase, Load load) {
        return of(problem, loadCase, alongPad(problem.region(), load));
    }

    /**
     * The same for the reaction of a bearing, which bends a footing as a load bends a hammerhead.
     *
     * @param problem has the concrete and its supports
     * @param loadCase one of the problem's, whose loads push back
     * @param bearing one of the problem's
     * @return a reaction of 1 kN that pushes square to the bearing's face, with its spans
     */
    public static SpreadLoad of(Problem problem, LoadCase loadCase, Support.Bearing bearing) {
        Region region = problem.region();
        Load reaction = new Load(bearing.at(), bearing.width(), region.inwardNormal(region.nearestFace(bearing.at())));
        return new SpreadLoad(problem.structure(), loadCase, alongPad(region, reaction), false);
    }

    /** {@return the load, as a line load even if it is on a pad} */
    public LineLoad load() {
        return load;
    }

    /**
     * Judges point loads that stand for this load.
     *
     * @param shares each force in kN, by the point of the line, or of its continuation, at which it acts
     * @param factor multiplies the load and its shares
     * @return the worst place; empty if nothing is hidden
     */
    public Optional<HiddenBending> hiddenBy(Map<Point, Point> shares, double factor) {
        Spans beneath = spans;
        if (beneath == null) {
            return Optional.empty();
        }
        Bending bending = new Bending(beneath, shares, factor);
        for (Spans.Span span : beneath.all()) {
            bending.compare(span);
            if (mustArch) {
                bending.compareGaps(span);
            }
        }
        return Optional.ofNullable(bending.worst);
    }

    /**
     * Judges the load in equal parts.
     *
     * @param parts their number
     * @return the worst place; empty if nothing is hidden
     */
    public Optional<HiddenBending> hiddenBy(int parts) {
        Map<Point, Point> shares = new LinkedHashMap<>();
        LineLoad divided = load.withParts(parts);
        for (int i = 0; i < parts && spans != null; i++) {
            shares.put(load.line().at((i + 0.5) / parts), divided.part(i));
        }
        return hiddenBy(shares, 1);
    }

    static LineLoad alongPad(Region region, Load load) {
        Point half = region.nearestFace(load.at()).direction().times(load.width() / 2);
        Point intensity = load.force().times(MM_PER_M / Math.max(NO_WIDTH, load.width()));
        return new LineLoad(
                new Segment(load.at().minus(half), load.at().plus(half)),
                intensity,
                intensity,
                load.parts(),
                load.constant());
    }

    /** Spans are measured square to the line or along the grid of the faces, whichever the load follows more nearly. */
    private static Point direction(Region region, LineLoad load) {
        Point force = load.atStart().length() > load.atEnd().length() ? load.atStart() : load.atEnd();
        Point along = load.line().direction();
        Point best = along.left();
        for (Point grid : List.of(region.gridDirection(), region.gridDirection().left())) {
            if (Math.abs(along.cross(grid)) > GLANCING && Math.abs(grid.dot(force)) > Math.abs(best.dot(force))) {
                best = grid;
            }
        }
        return best.times(best.dot(force) < 0 ? -1 : 1);
    }

    /** The supports that hold the load's direction, the cuts, and the loads that push back with more than some force. */
    private List<Spans.Prop> props(Structure structure, LoadCase loadCase, double least) {
        Region region = structure.region();
        List<Spans.Prop> props = new ArrayList<>();
        for (Support support : structure.supports()) {
            if (!support.restraint().holdsMostOf(direction)) {
                continue;
            }
            if (support instanceof Support.Clamp clamp) {
                props.add(new Spans.Prop(clamp.edge(), false));
            } else if (support instanceof Support.Bearing bearing) {
                Segment contact = alongPad(region, new Load(bearing.at(), bearing.width(), Point.ZERO))
                        .line();
                if (mustArch || !contact.equals(load.line())) {
                    props.add(new Spans.Prop(contact, true));
                }
            }
        }
        loadCase.sections().forEach(section -> props.add(new Spans.Prop(section.face(), false)));
        loadCase.loads().stream()
                .filter(other -> other.force().dot(direction) < -least)
                .forEach(other ->
                        props.add(new Spans.Prop(alongPad(region, other).line(), true)));
        loadCase.lineLoads().stream()
                .filter(other -> other.force().dot(direction) < -least)
                .forEach(other -> props.add(new Spans.Prop(other.line(), false)));
        return props;
    }

    /** The moments of the load and of one set of shares, in kN·mm, at stations across its direction. */
    private final class Bending {
        private final Spans spans;
        private final double length;
        private final double atStart;
        private final double atEnd;
        private final NavigableMap<Double, Double> shares = new TreeMap<>();
        private @Nullable HiddenBending worst;

        Bending(Spans spans, Map<Point, Point> given, double factor) {
            this.spans = spans;
            length = spans.station(load.line().to());
            double perStation = factor * load.line().length() / length / MM_PER_M;
            atStart = perStation * load.atStart().dot(direction);
            atEnd = perStation * load.atEnd().dot(direction);
            given.forEach((at, force) -> shares.merge(spans.station(at), factor * force.dot(direction), Double::sum));
        }

        void compare(Spans.Span span) {
            Spans.End start = span.start();
            Spans.End end = span.end();
            if (start != null && end != null) {
                compareSimpleSpan(span, start.centre(), end.centre());
            } else if (start != null) {
                compareCantilever(span, start, 1);
            } else if (end != null) {
                compareCantilever(span, end, -1);
            }
        }

        /** The load counts from the edge of the support, and the truss's lever arms from where it is supported. */
        private void compareCantilever(Spans.Span span, Spans.End root, int side) {
            double real = ofLoad(span.from(), span.to(), station -> side * (station - root.edge()));
            double taken = ofShares(station -> Math.max(0, side * (station - root.centre())));
            double middle = (Math.max(0, span.from()) + Math.min(length, span.to())) / 2;
            note(real, taken, span.depth(), middle, () -> "the cantilever from " + spans.at(root.edge()));
        }

        private void compareSimpleSpan(Spans.Span span, double from, double to) {
            List<Double> stations = new ArrayList<>(shares.subMap(from, to).keySet());
            double first = Math.max(0, span.from());
            double last = Math.min(length, span.to());
            IntStream.rangeClosed(0, STATIONS).forEach(i -> stations.add(first + i * (last - first) / STATIONS));
            for (int sign = -1; sign <= 1; sign += 2) {
                double real = 0;
                double taken = 0;
                double peak = first;
                for (double section : stations) {
                    DoubleUnaryOperator influence = station -> Math.max(
                            0, (Math.min(station, section) - from) * (to - Math.max(station, section)) / (to - from));
                    double moment = sign
                            * (ofLoad(span.from(), Math.min(section, span.to()), influence)
                                    + ofLoad(Math.max(section, span.from()), span.to(), influence));
                    peak = moment > real ? section : peak;
                    real = Math.max(real, moment);
                    taken = Math.max(taken, sign * ofShares(influence));
                }
                note(real, taken, span.depth(), peak, () -> "the span from " + spans.at(from) + " to " + spans.at(to));
            }
        }

        /** Between two nodes or supports the load is a simple span of its own, and beyond the last a cantilever. */
        void compareGaps(Spans.Span span) {
            List<Double> holds = new ArrayList<>(List.of(span.from()));
            holds.addAll(shares.subMap(span.from(), false, span.to(), false).keySet());
            holds.add(span.to());
            for (int i = 1; i < holds.size() && holds.size() > 2; i++) {
                double from = Math.max(0, holds.get(i - 1));
                double to = Math.min(length, holds.get(i));
                double gap = holds.get(i) - holds.get(i - 1);
                if (to > from) {
                    boolean tip = Double.isInfinite(gap);
                    double depth = spans.depth(tip ? i == 1 ? to : from : (from + to) / 2);
                    double reach = Math.min(to - from, gap / 2);
                    double free = depth * (tip ? OVERHANG * (1 - lean(i == 1 ? -1 : 1)) : ARCH / 2);
                    double intensity = Math.abs(ofLoad(from, to, station -> 1)) / (to - from);
                    keep(
                            intensity * (reach * reach - free * free) / 2,
                            0,
                            depth,
                            (from + to) / 2,
                            () -> "the stretch from " + spans.at(from) + " to " + spans.at(to) + ", which has no node");
                }
            }
        }

        /** How far the load leans towards one end of the line, from 0 to 1 at 45°. Its outer part then passes beyond the tie. */
        private double lean(int side) {
            double outward = side * spans.station(load.line().from().plus(load.force()));
            return Math.max(
                    0,
                    Math.min(
                            1,
                            outward
                                    / Math.max(
                                            Double.MIN_NORMAL,
                                            Math.abs(load.force().dot(direction)))));
        }

        private void note(double real, double taken, double depth, double station, Supplier<String> place) {
            keep(Math.signum(real) * (real - taken), MAY_BE_HIDDEN * Math.abs(real), depth, station, place);
        }

        private void keep(double hidden, double margin, double depth, double station, Supplier<String> place) {
            if (hidden > 0) {
                Point at = spans.at(station);
                double unaided = UNAIDED * thickness.at(at) * Math.pow(Math.max(NO_WIDTH, depth), 2) / MM_PER_M;
                HiddenBending found = new HiddenBending(hidden / MM_PER_M, (margin + unaided) / MM_PER_M, at, place);
                worst = worst == null || found.utilisation() > worst.utilisation() ? found : worst;
            }
        }

        /** The load between two stations times a lever that is linear there, by Simpson's rule, which is exact. */
        private double ofLoad(double from, double to, DoubleUnaryOperator lever) {
            double first = Math.max(0, from);
            double last = Math.min(length, to);
            double sum = 0;
            for (int i = 0; i < 3 && last > first; i++) {
                double station = first + i * (last - first) / 2;
                double intensity = atStart + (atEnd - atStart) * station / length;
                sum += (i == 1 ? 4 : 1) * intensity * lever.applyAsDouble(station) * (last - first) / 6;
            }
            return sum;
        }

        private double ofShares(DoubleUnaryOperator lever) {
            double sum = 0;
            for (Map.Entry<Double, Double> share : shares.entrySet()) {
                sum += share.getValue() * lever.applyAsDouble(share.getKey());
            }
            return sum;
        }
    }
}

package stt.common.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/**
 * Chooses where to cut a cage, by a greedy cover. Each long leg of a new main bar must be cut on its straight part, at
 * 45° or more. Of the lines along x and y that cut most of the legs that are left, one is taken that is clear of bends,
 * ends and corners and meets little concrete, so that a corbel's tie is shown in the corbel and not in its column. A row of links that no section shows then gets one of its own.
 */
final class SectionChoice {
    private static final Point X = new Point(1, 0);
    private static final Point Y = new Point(0, 1);

    /** Where along a leg a section is tried. */
    private static final double[] FRACTIONS = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

    /** In diameters. A leg that is no longer is part of a hook or a loop, and serves no tie. */
    private static final double SHORT = 12;

    /** The cosine of the flattest angle between a leg and the normal of a section that shows it, a little over 45°. */
    private static final double STEEP = 0.7;

    /** In mm. A section that is this far from every bend, end and corner is as clear as any. */
    private static final double CLEAR = 150;

    private final Problem problem;
    private final Cage cage;
    private final List<Segment> legs;
    private final List<Segment> links;
    private final List<Point> obstacles;

    SectionChoice(Problem problem, Cage cage) {
        this.problem = problem;
        this.cage = cage;
        List<Cage.Bar> main = added(Cage.Role.MAIN);
        this.legs = main.stream()
                .flatMap(SectionChoice::straightParts)
                .distinct()
                .flatMap(this::inEachThickness)
                .toList();
        this.links = added(Cage.Role.STIRRUP).stream().map(BarRow::longestLeg).toList();
        this.obstacles = Stream.of(
                        main.stream().flatMap(bar -> bar.path().stream()).map(Cage.Corner::at),
                        problem.region().faces().stream().map(Segment::from),
                        problem.thicknesses().steps().stream()
                                .flatMap(step -> Stream.of(
                                        step.line().from(), step.line().to())))
                .flatMap(points -> points)
                .distinct()
                .toList();
    }

    List<CageSection> sections() {
        List<CageSection> sections = new ArrayList<>();
        throughMainBars().forEach(plane -> sections.add(cut(plane)));
        for (Cage.Bar link : unlikeLinks()) {
            if (sections.stream().noneMatch(section -> shows(section, link))) {
                Segment leg = BarRow.longestLeg(link);
                Point normal = leg.length() > 0 && isSteep(leg, X) ? Y : X;
                sections.add(cut(new Plane(normal, normal.dot(leg.at(0.5)))));
            }
        }
        if (sections.isEmpty()) {
            Envelope box = problem.region().bounds();
            Point normal = box.getWidth() >= box.getHeight() ? X : Y;
            sections.add(cut(new Plane(
                    normal,
                    normal.dot(Point.of(
                            problem.region().polygon().getInteriorPoint().getCoordinate())))));
        }
        return sections.stream()
                .filter(section -> !section.concrete().isEmpty())
                .sorted(Comparator.comparing(SectionChoice::isLevel)
                        .thenComparingDouble(section -> isLevel(section)
                                ? -section.line().from().y()
                                : section.line().from().x()))
                .toList();
    }

    private List<Plane> throughMainBars() {
        List<Candidate> candidates = legs.stream()
                .flatMap(leg -> Arrays.stream(FRACTIONS).mapToObj(fraction -> {
                    Point normal = isSteep(leg, X) ? X : Y;
                    return new Plane(normal, normal.dot(leg.at(fraction)));
                }))
                .distinct()
                .map(plane -> new Candidate(plane, legsCutBy(plane), merit(plane)))
                .toList();
        List<Plane> chosen = new ArrayList<>();
        while (true) {
            Optional<Candidate> best = candidates.stream()
                    .filter(candidate -> !candidate.legs().isEmpty())
                    .max(Comparator.<Candidate>comparingInt(
                                    candidate -> candidate.legs().cardinality())
                            .thenComparingDouble(Candidate::merit));
            if (best.isEmpty()) {
                return chosen;
            }
            chosen.add(best.get().plane());
            BitSet done = (BitSet) best.get().legs().clone();
            candidates.forEach(candidate -> candidate.legs().andNot(done));
        }
    }

    /** The parts of a bar's legs between its bends, without those across the thickness and the tails of hooks. */
    private static Stream<Segment> straightParts(Cage.Bar bar) {
        List<Segment> all = BarRow.legs(bar);
        Segment longest = BarRow.longestLeg(bar);
        List<Segment> parts = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Segment leg = all.get(index);
            boolean tail = (index == 0 && bar.start() == BarEnd.HOOKED)
                    || (index == all.size() - 1 && bar.end() == BarEnd.HOOKED);
            if (leg.length() > 0 && (leg.equals(longest) || (!tail && leg.length() > SHORT * bar.diameter()))) {
                parts.add(new Segment(leg.at(bent(bar, index - 1, leg)), leg.at(1 - bent(bar, index, leg))));
            }
        }
        return parts.stream();
    }

    /** A leg that passes from a column into a corbel has other covers there, so it is cut in both. */
    private Stream<Segment> inEachThickness(Segment leg) {
        List<Segment> pieces = problem.thicknesses().pieces(leg).stream()
                .map(Thickness.Piece::line)
                .filter(piece -> piece.length() >= CLEAR)
                .toList();
        return pieces.size() > 1 ? pieces.stream() : Stream.of(leg);
    }

    /** About the share of a leg that a bend or an end takes, but never so much that nothing is left. */
    private static double bent(Cage.Bar bar, int corner, Segment leg) {
        double mandrel =
                corner >= 0 && corner < bar.mandrels().size() ? bar.mandrels().get(corner) : 0;
        return Math.min(0.4, (mandrel / 2 + bar.diameter()) / leg.length());
    }

    private BitSet legsCutBy(Plane plane) {
        BitSet cut = new BitSet();
        for (int index = 0; index < legs.size(); index++) {
            Segment leg = legs.get(index);
            cut.set(index, isSteep(leg, plane.normal()) && plane.offset(leg.from()) * plane.offset(leg.to()) <= 0);
        }
        return cut;
    }

    /** A plane that shows a link is worth twice another, since it may save a section. */
    private double merit(Plane plane) {
        boolean besideLink = links.stream()
                .anyMatch(link ->
                        Math.abs(plane.offset(link.from())) < CLEAR && Math.abs(plane.offset(link.to())) < CLEAR);
        return (besideLink ? 2 : 1) * clearance(plane) / concrete(plane);
    }

    private double clearance(Plane plane) {
        return obstacles.stream()
                .mapToDouble(point -> Math.abs(plane.offset(point)))
                .reduce(CLEAR, Math::min);
    }

    /** The middle link of each size and direction. */
    private List<Cage.Bar> unlikeLinks() {
        return added(Cage.Role.STIRRUP).stream()
                .collect(
                        Collectors.groupingBy(SectionChoice::sizeAndDirection, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(links -> links.get(links.size() / 2))
                .toList();
    }

    private static List<Object> sizeAndDirection(Cage.Bar link) {
        Segment leg = BarRow.longestLeg(link);
        return List.of(link.diameter(), leg.length() > 0 && isSteep(leg, X));
    }

    private static boolean shows(CageSection section, Cage.Bar link) {
        return Stream.concat(
                        section.cuts().stream().map(CageSection.Cut::bar),
                        section.alongside().stream().map(CageSection.Outline::bar))
                .anyMatch(bar -> bar.role() == link.role()
                        && !bar.existing()
                        && sizeAndDirection(bar).equals(sizeAndDirection(link)));
    }

    /** In mm², and never 0. */
    private double concrete(Plane plane) {
        return CageSection.slices(problem, across(plane)).stream()
                .mapToDouble(slice -> (slice.to() - slice.from()) * slice.thickness())
                .reduce(1, Double::sum);
    }

    /** Through the whole region and well beyond, upward or to the right. */
    private Segment across(Plane plane) {
        Envelope box = problem.region().bounds().copy();
        box.expandBy(Math.ceil(problem.region().size()));
        return plane.normal().equals(X)
                ? new Segment(new Point(plane.station(), box.getMinY()), new Point(plane.station(), box.getMaxY()))
                : new Segment(new Point(box.getMinX(), plane.station()), new Point(box.getMaxX(), plane.station()));
    }

    /** From the first concrete on the plane to the last, and further for a bar that has found no room in it. */
    private CageSection cut(Plane plane) {
        Segment across = across(plane);
        CageSection whole = CageSection.of(problem, cage, across);
        if (whole.concrete().isEmpty()) {
            return whole;
        }
        DoubleSummaryStatistics reach = DoubleStream.concat(
                        whole.concrete().stream().flatMapToDouble(slice -> DoubleStream.of(slice.from(), slice.to())),
                        whole.cuts().stream()
                                .flatMapToDouble(cut -> DoubleStream.of(
                                        cut.along() - cut.bar().diameter() / 2,
                                        cut.along() + cut.bar().diameter() / 2)))
                .summaryStatistics();
        return CageSection.of(
                problem,
                cage,
                new Segment(
                        across.from().plus(across.direction().times(reach.getMin())),
                        across.from().plus(across.direction().times(reach.getMax()))));
    }

    private List<Cage.Bar> added(Cage.Role role) {
        return cage.bars().stream()
                .filter(bar -> bar.role() == role && !bar.existing())
                .toList();
    }

    private static boolean isSteep(Segment leg, Point normal) {
        return Math.abs(leg.direction().dot(normal)) >= STEEP;
    }

    private static boolean isLevel(CageSection section) {
        return isSteep(section.line(), X);
    }

    /** The points at a distance from the origin along a normal. */
    private record Plane(Point normal, double station) {
        double offset(Point point) {
            return normal.dot(point) - station;
        }
    }

    /** A plane, the legs that it cuts and no chosen plane does, and its merit. */
    private record Candidate(Plane plane, BitSet legs, double merit) {}
}

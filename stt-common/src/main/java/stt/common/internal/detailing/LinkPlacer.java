package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.cage.StirrupChords;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/**
 * Gives links and mesh their places among the main bars.
 *
 * <p>Each is moved along its row as little as lets it pass, and lies in the outermost free lane of its level. Each of its
 * ends then moves, outward first, until the leg that crosses the thickness there is clear. A link is a closed rectangle with
 * two hooks of 90°. A bar of the mesh has each end bent across the thickness, which anchors it. One that finds no room is
 * put in all the same, so that the check of the cage can say what it meets.
 */
final class LinkPlacer {
    /** The steps in mm by which a bar is moved along its row, and by which an end is moved. */
    private static final double STEP = 6;

    /** The furthest that an end moves outward, and that an end of the mesh moves inward, in mm. */
    private static final double FURTHEST = 120;

    /** The straight tail of a hook, in diameters: EN 1992-1-1, Figure 8.5. */
    private static final double TAIL = 10;

    /** The furthest that a bar moves along its row, as a share of the spacing. */
    private static final double ALONG_THE_ROW = 0.45;

    /** How far inside its level a bar may lie at first, in mm. If it must lie deeper, every other place is tried before. */
    private static final double NEAR_ITS_LEVEL = 3;

    private final Formwork formwork;
    private final LinkLevels levels;
    private final PlacedBars placed;
    private final Point centre;

    /** The diameter and the length of each link so far. */
    private final Set<List<Double>> lengths = new LinkedHashSet<>();

    /**
     * One link or one pair of mesh bars that is wanted.
     *
     * @param least the part of its line that it must cover
     * @param width the share of the whole width that it spans, which is under 1 for an inner link
     * @param chords round which it must go, if any
     */
    private record Wanted(
            Cage.Role role,
            double diameter,
            Segment line,
            Segment least,
            double spacing,
            double width,
            @Nullable StirrupChords chords) {}

    LinkPlacer(Formwork formwork, LinkLevels levels, PlacedBars placed) {
        this.formwork = formwork;
        this.levels = levels;
        this.placed = placed;
        centre = Point.of(formwork.problem().region().bounds().centre());
    }

    /** Returns the outer links of the row as they were placed. */
    List<BarAxis> place(LinkSet row) {
        List<BarAxis> outer = new ArrayList<>();
        List<Integer> shortestFirst = IntStream.range(0, row.lines().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> Math.rint(row.lines().get(i).length())))
                .toList();
        for (int i : shortestFirst) {
            for (int link = 0; link < row.closed(); link++) {
                Wanted wanted = new Wanted(
                        Cage.Role.STIRRUP,
                        row.diameter(),
                        row.lines().get(i),
                        row.least().get(i),
                        row.spacing(),
                        1 - 2.0 * link / (2 * row.closed() - 1),
                        row.chords());
                List<BarAxis> bars = find(wanted).orElseGet(() -> misfit(wanted));
                bars.forEach(placed::add);
                List<Cage.Corner> path = bars.get(0).bar().path();
                lengths.add(List.of(
                        row.diameter(),
                        path.get(path.size() / 2)
                                .at()
                                .distance(path.get(path.size() > 4 ? 1 : 0).at())));
                outer.addAll(link == 0 ? bars : List.of());
            }
        }
        Point left = row.direction().left();
        outer.sort(
                Comparator.comparingDouble(link -> link.bar().path().get(0).at().dot(left)));
        return outer;
    }

    /** A piece that has no room anywhere near its line is left out, and the check judges what remains. */
    void place(MeshSet mesh) {
        for (Segment line : mesh.lines(formwork)) {
            double share = Math.min(0.35, (FURTHEST + formwork.problem().cover()) / line.length());
            find(new Wanted(
                            Cage.Role.MESH,
                            mesh.bars().diameter(),
                            line,
                            new Segment(line.at(share), line.at(1 - share)),
                            mesh.bars().spacing(),
                            1,
                            null))
                    .ifPresent(bars -> bars.forEach(placed::add));
        }
    }

    private List<BarAxis> misfit(Wanted wanted) {

        return bars(wanted, wanted.line(), Math.max(3 * wanted.diameter(), limit(wanted, wanted.line())));
    }

    /** A bar moves first towards the middle of the region, so that a symmetric region gets a symmetric cage. */
    private Optional<List<BarAxis>> find(Wanted wanted) {
        Point left = wanted.line().direction().left();
        Point inward = left.times(centre.minus(wanted.line().from()).dot(left) >= 0 ? 1 : -1);
        double furthest = Math.max(2 * wanted.diameter(), Math.min(FURTHEST, ALONG_THE_ROW * wanted.spacing()));
        PlacedBars near = placed.near(wanted.line(), furthest + FURTHEST + 2 * wanted.diameter());
        for (double slack : new double[] {wanted.width() < 1 ? Double.MAX_VALUE : NEAR_ITS_LEVEL, Double.MAX_VALUE}) {
            for (double shift : shifts(furthest)) {
                Optional<List<BarAxis>> bars = at(wanted, inward.times(shift), slack, near);
                if (bars.isPresent()) {
                    return bars;
                }
            }
        }
        return Optional.empty();
    }

    private static double[] shifts(double furthest) {
        return DoubleStream.iterate(0, shift -> Math.abs(shift) <= furthest, shift -> shift > 0 ? -shift : STEP - shift)
                .toArray();
    }

    private Optional<List<BarAxis>> at(Wanted wanted, Point shift, double slack, PlacedBars near) {
        Point along = wanted.line().direction();
        Point middle = wanted.least().at(0.5).plus(shift);
        Region region = formwork.problem().region();
        if (!region.contains(middle)) {
            return Optional.empty();
        }
        double half = wanted.least().length() / 2;
        double[] back = reaches(
                middle,
                along.times(-1),
                half,
                wanted.least().at(0.5).distance(wanted.line().from()),
                wanted);
        double[] ahead = reaches(
                middle,
                along,
                half,
                wanted.least().at(0.5).distance(wanted.line().to()),
                wanted);
        if (back.length == 0 || ahead.length == 0) {
            return Optional.empty();
        }
        Segment first = new Segment(middle.minus(along.times(back[0])), middle.plus(along.times(ahead[0])));
        double limit = limit(wanted, first);
        Cage.Bar like = new Cage.Bar(
                "", wanted.role(), wanted.diameter(), List.of(), List.of(), BarEnd.HOOKED, BarEnd.HOOKED, 0, false);
        // An inner stirrup passes between the bars of all the layers of its chords.
        Segment passing = wanted.chords() != null && wanted.width() < 1
                ? first
                : new Segment(middle.minus(along.times(half)), middle.plus(along.times(half)));
        double z = near.lanes(List.of(passing.from(), passing.to()), like).outermost(limit);
        if (z < limit - slack || 2 * z < formwork.linkMandrel(wanted.diameter()) + wanted.diameter()) {
            return Optional.empty();
        }
        if (wanted.role() == Cage.Role.STIRRUP) {
            Optional<List<BarAxis>> alike = likeAnother(wanted, middle, back, ahead, z, near);
            if (alike.isPresent()) {
                return alike;
            }
        }
        Optional<Point> from = clearEnd(wanted, middle, along.times(-1), back, z, near);
        Optional<Point> to = from.flatMap(any -> clearEnd(wanted, middle, along, ahead, z, near));
        return to.flatMap(end -> admitted(wanted, new Segment(from.orElseThrow(), end), z, near));
    }

    private Optional<List<BarAxis>> admitted(Wanted wanted, Segment line, double z, PlacedBars near) {
        StirrupChords chords = wanted.chords();
        return chords != null && !chords.areHeldBy(line, near.all())
                ? Optional.empty()
                : Optional.of(bars(wanted, line, z))
                        .filter(bars -> bars.stream().allMatch(bar -> formwork.holds(bar, 0) && near.admit(bar)));
    }

    /** A link that is as long as an earlier one shares its mark. One of its ends lies where it is best. */
    private Optional<List<BarAxis>> likeAnother(
            Wanted wanted, Point middle, double[] back, double[] ahead, double z, PlacedBars near) {
        Point along = wanted.line().direction();
        return lengths.stream()
                .filter(known -> known.get(0) == wanted.diameter())
                .flatMap(known -> Stream.of(
                        new double[] {back[0], known.get(1) - back[0]},
                        new double[] {known.get(1) - ahead[0], ahead[0]}))
                .filter(ends -> isAmong(ends[0], back) && isAmong(ends[1], ahead))
                .flatMap(ends -> admitted(
                        wanted,
                        new Segment(middle.minus(along.times(ends[0])), middle.plus(along.times(ends[1]))),
                        z,
                        near)
                        .stream())
                .findFirst();
    }

    private static boolean isAmong(double reach, double[] allowed) {
        DoubleSummaryStatistics range = Arrays.stream(allowed).summaryStatistics();
        return reach >= range.getMin() - Formwork.ROUNDING && reach <= range.getMax() + Formwork.ROUNDING;
    }

    /** The distances from its middle at which an end may lie, the best first. */
    private double[] reaches(Point middle, Point onward, double least, double wanted, Wanted bar) {
        double room = formwork.room(middle, onward, bar.diameter());
        double depth = formwork.depth(middle, onward);
        if (depth < room) {
            room = bar.role() == Cage.Role.MESH || wanted > depth - STEP ? depth - Region.TOLERANCE : depth - STEP;
        }
        double most = Math.min(room, wanted + FURTHEST);
        double best = Math.min(room, wanted);
        double shortest = bar.role() == Cage.Role.MESH ? Math.min(least, best - FURTHEST) : Math.min(least, best);
        return best < 2 * bar.diameter()
                ? new double[0]
                : DoubleStream.concat(
                                DoubleStream.iterate(best, reach -> reach <= most, reach -> reach + STEP),
                                DoubleStream.iterate(
                                        best - STEP,
                                        reach -> reach >= Math.max(shortest, 2 * bar.diameter()),
                                        reach -> reach - STEP))
                        .toArray();
    }

    /** The first place at which half of a link, closed at that end alone, meets nothing. */
    private Optional<Point> clearEnd(
            Wanted wanted, Point middle, Point onward, double[] reaches, double z, PlacedBars near) {
        double mandrel = formwork.linkMandrel(wanted.diameter());
        for (double reach : reaches) {
            Point end = middle.plus(onward.times(reach));
            Point start = middle.plus(
                    onward.times(Math.min(reach - mandrel, wanted.least().length() / 2)));
            List<Cage.Corner> path = formwork.isOnCut(end)
                    ? List.of(new Cage.Corner(start, z), new Cage.Corner(end, z))
                    : List.of(
                            new Cage.Corner(start, z),
                            new Cage.Corner(end, z),
                            new Cage.Corner(end, wanted.role() == Cage.Role.MESH ? z - tail(wanted, z) : -z));
            if (near.admit(bar(wanted, path, BarEnd.HOOKED, BarEnd.HOOKED))) {
                return Optional.of(end);
            }
        }
        return Optional.empty();
    }

    private double limit(Wanted wanted, Segment line) {
        return wanted.width()
                * (formwork.outermost(List.of(line.from(), line.to()), wanted.diameter())
                        - levels.depth(line.direction()));
    }

    /** An end on a clamp or a cut runs on, so a link there is a U, or two straight bars. */
    private List<BarAxis> bars(Wanted wanted, Segment line, double z) {
        boolean firstRunsOn = formwork.isOnCut(line.from());
        boolean lastRunsOn = formwork.isOnCut(line.to());
        if (wanted.role() == Cage.Role.MESH || (firstRunsOn && lastRunsOn)) {
            return List.of(
                    atFace(wanted, line, z, firstRunsOn, lastRunsOn),
                    atFace(wanted, line, -z, firstRunsOn, lastRunsOn));
        }
        Point open = lastRunsOn ? line.to() : line.from();
        Point far = lastRunsOn ? line.from() : line.to();
        if (firstRunsOn || lastRunsOn) {
            List<Cage.Corner> path = List.of(
                    new Cage.Corner(open, z),
                    new Cage.Corner(far, z),
                    new Cage.Corner(far, -z),
                    new Cage.Corner(open, -z));
            return List.of(bar(wanted, path, BarEnd.CONTINUED, BarEnd.CONTINUED));
        }
        double tail = hook(wanted);
        List<Cage.Corner> path = List.of(
                new Cage.Corner(line.at(Math.min(1, tail / line.length())), z),
                new Cage.Corner(open, z),
                new Cage.Corner(open, -z),
                new Cage.Corner(far, -z),
                new Cage.Corner(far, z),
                new Cage.Corner(open, z),
                new Cage.Corner(
                        open,
                        z
                                - Math.min(
                                        tail,
                                        2 * z - formwork.linkMandrel(wanted.diameter()) / 2 - wanted.diameter() / 2)));
        return List.of(bar(wanted, path, BarEnd.HOOKED, BarEnd.HOOKED));
    }

    private BarAxis atFace(Wanted wanted, Segment line, double z, boolean firstRunsOn, boolean lastRunsOn) {
        double tip = z - Math.signum(z) * tail(wanted, Math.abs(z));
        List<Cage.Corner> path =
                new ArrayList<>(List.of(new Cage.Corner(line.from(), z), new Cage.Corner(line.to(), z)));
        if (!firstRunsOn) {
            path.add(0, new Cage.Corner(line.from(), tip));
        }
        if (!lastRunsOn) {
            path.add(new Cage.Corner(line.to(), tip));
        }
        return bar(
                wanted,
                path,
                firstRunsOn ? BarEnd.CONTINUED : BarEnd.HOOKED,
                lastRunsOn ? BarEnd.CONTINUED : BarEnd.HOOKED);
    }

    /** From the corner to the tip. */
    private double hook(Wanted wanted) {
        return (formwork.linkMandrel(wanted.diameter()) + wanted.diameter()) / 2 + TAIL * wanted.diameter();
    }

    /** The tails of the two faces' mesh stop short of each other. */
    private double tail(Wanted wanted, double z) {
        return Math.min(hook(wanted), z - wanted.diameter() / 2);
    }

    private BarAxis bar(Wanted wanted, List<Cage.Corner> path, BarEnd start, BarEnd end) {
        List<Double> mandrels = Collections.nCopies(path.size() - 2, formwork.linkMandrel(wanted.diameter()));
        return BarAxis.of(new Cage.Bar("", wanted.role(), wanted.diameter(), path, mandrels, start, end, 0, false));
    }
}

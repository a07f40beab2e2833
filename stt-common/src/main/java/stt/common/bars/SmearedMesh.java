package stt.common.bars;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/**
 * The bars of a mesh as an area per metre, which is how an analysis takes them.
 *
 * <p>The region is cut at even steps across the bars, and each cut gives the steel that it meets over the concrete that
 * it meets. The result is their mean, weighted by that concrete. No cut counts for more than the median, so a lap adds
 * nothing, while a part that has no mesh lowers the result.
 */
final class SmearedMesh {
    static final Point X = new Point(1, 0);
    static final Point Y = new Point(0, 1);

    private static final int CUTS = 48;

    /** The sine of the greatest angle at which a leg counts as along x or y. */
    private static final double ALONG = 0.02;

    /** The first and last cuts keep this many diameters inside the cover, beyond which the bars have ended. */
    private static final double END_ZONE = 3;

    private SmearedMesh() {}

    /** Whether a bar is new mesh that runs along a direction. */
    static boolean holds(Cage.Bar bar, Point direction) {
        return bar.role() == Cage.Role.MESH && !bar.existing() && runsAlong(BarRow.longestLeg(bar), direction);
    }

    /** In mm²/m, of the bars along {@link #X} or {@link #Y} at all faces. */
    static double areaPerMetre(Problem problem, Cage cage, Point direction) {
        List<Cage.Bar> bars =
                cage.bars().stream().filter(bar -> holds(bar, direction)).toList();
        if (bars.isEmpty()) {
            return 0;
        }
        Envelope box = problem.region().bounds();
        Point corner = new Point(box.getMinX(), box.getMinY());
        Point diagonal = new Point(box.getWidth(), box.getHeight());
        double extent = diagonal.dot(direction);
        double margin =
                Math.min(extent / 4, problem.cover() + END_ZONE * bars.get(0).diameter());
        double[] concrete = new double[CUTS];
        double[] ratios = new double[CUTS];
        for (int cut = 0; cut < CUTS; cut++) {
            Point from = corner.plus(direction.times(margin + (extent - 2 * margin) * (cut + 0.5) / CUTS));
            Segment line = new Segment(from, from.plus(diagonal).minus(direction.times(extent)));
            concrete[cut] = CageSection.slices(problem, line).stream()
                    .mapToDouble(slice -> slice.to() - slice.from())
                    .sum();
            ratios[cut] = concrete[cut] > 0 ? areaAt(bars, from, direction) / concrete[cut] : 0;
        }
        double median = Arrays.stream(ratios).sorted().toArray()[CUTS / 2];
        double steel = IntStream.range(0, CUTS)
                .mapToDouble(cut -> concrete[cut] * Math.min(median, ratios[cut]))
                .sum();
        return 1000 * steel / Arrays.stream(concrete).sum();
    }

    private static double areaAt(List<Cage.Bar> bars, Point station, Point direction) {
        double area = 0;
        for (Cage.Bar bar : bars) {
            for (Segment leg : BarRow.legs(bar)) {
                boolean crosses = (leg.from().minus(station).dot(direction) < 0)
                        != (leg.to().minus(station).dot(direction) < 0);
                area += crosses && runsAlong(leg, direction) ? bar.area() : 0;
            }
        }
        return area;
    }

    private static boolean runsAlong(Segment leg, Point direction) {
        return leg.length() > 0 && Math.abs(leg.direction().cross(direction)) <= ALONG;
    }
}

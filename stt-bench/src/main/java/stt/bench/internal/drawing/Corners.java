package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;
import stt.common.problem.Problem;

/** The points of a problem's concrete that a drawing gives dimensions to. */
public final class Corners {
    /** A corner that turns by less than this is taken as part of a curve, which has chords of up to 15°. */
    private static final double LEAST_TURN = Math.toRadians(16);

    private Corners() {}

    /** Those of the outline and the openings, and the ends of each step of the thickness. */
    public static List<Point> of(Problem problem) {
        return Stream.concat(
                        Stream.concat(Stream.of(problem.outline()), problem.openings().stream())
                                .flatMap(Corners::of),
                        problem.thicknesses().steps().stream()
                                .flatMap(step -> Stream.of(
                                        step.line().from(), step.line().to())))
                .toList();
    }

    /** The sharp corners of a ring, and the ends of its bounding box, which are all that a curve has. */
    private static Stream<Point> of(List<Point> ring) {
        List<Point> found = new ArrayList<>();
        Envelope box = new Envelope();
        for (int i = 0; i < ring.size(); i++) {
            Point in = ring.get(i).minus(ring.get((i + ring.size() - 1) % ring.size()));
            Point out = ring.get((i + 1) % ring.size()).minus(ring.get(i));
            if (Math.abs(Math.atan2(in.cross(out), in.dot(out))) > LEAST_TURN) {
                found.add(ring.get(i));
            }
            box.expandToInclude(ring.get(i).coordinate());
        }
        found.addAll(List.of(new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY())));
        return found.stream();
    }
}

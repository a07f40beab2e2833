package stt.common.codes.internal.links;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.LineLoad;
import stt.common.problem.Problem;

/**
 * The steel from which a line load hangs. A truss takes a load that pulls on a face at a few nodes. But the load pulls all along
 * its line, and the concrete between those nodes cannot bring it to them, since it takes no tension. So the mesh and closed
 * links over the whole line must lift it to the far face. They come on top of the truss's ties.
 *
 * <p>A load that drags along a face enters by struts at 45°, which push off that face as hard as the load drags. What its own
 * pressure does not hold back needs such steel too, as in shear friction.
 */
public final class Hangers {
    /** Nodes that stand this near together, in mm, are a row of hangers themselves. It is the widest spacing of links. */
    private static final double CLOSE_NODES = 300;

    private Hangers() {}

    /**
     * Adds links over each line load that pulls or drags, if it may.
     *
     * @param clause names the code
     */
    public static List<Finding> check(
            Problem problem, List<NodeForces> cases, WebSteel.Mesh mesh, Links links, boolean mayAdd, String clause) {
        Map<Segment, Pull> worst = new LinkedHashMap<>();
        for (NodeForces forces : cases) {
            for (LineLoad load : problem.loadCases().get(forces.loadCase()).lineLoads()) {
                forces.plates().stream()
                        .filter(plate -> plate.isOnFace() && plate.width() > 0 && liesOn(plate, load.line()))
                        .map(plate -> new Pull(forces.loadCase(), lifting(plate) / plate.width()))
                        .filter(pull -> pull.perMm() > 0)
                        .forEach(pull -> worst.merge(
                                load.line(), pull, (one, other) -> other.perMm() > one.perMm() ? other : one));
            }
        }
        List<Finding> findings = new ArrayList<>();
        worst.forEach((line, pull) -> {
            Point inward = problem.region().inwardNormal(line);
            Point shift = inward.times(2 * problem.axisDistance());
            Segment band = new Segment(line.from().plus(shift), line.to().plus(shift));
            double smeared =
                    (mesh.x() * inward.x() * inward.x() + mesh.y() * inward.y() * inward.y()) * line.length() / 1000;
            double tension = pull.perMm() * line.length();
            String element = "hangers of the line load from " + line;
            Optional<LinkRow> row = mayAdd
                    ? links.add(
                            new Links.Place(
                                    element,
                                    band,
                                    inward,
                                    problem.region().size(),
                                    problem.region().size(),
                                    Double.MAX_VALUE,
                                    1),
                            () -> 1000 * tension / links.strength() - smeared - links.across(band, inward, 0))
                    : Optional.empty();
            String steel = Stream.of(mesh.name(), row.map(LinkRow::toString).orElse(""))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", and "));
            findings.add(new Finding(
                    Rule.TRANSVERSE,
                    element,
                    -1,
                    pull.loadCase(),
                    tension,
                    (smeared + links.across(band, inward, 0)) * links.strength() / 1000,
                    "kN",
                    clause,
                    "it lifts the face with " + brief(1000 * pull.perMm()) + " kN/m; it has "
                            + (steel.isEmpty() ? "only the bars that cross it" : steel),
                    "add closed links all along the load"));
        });
        return findings;
    }

    /** In kN; negative if the load presses harder than it drags. */
    private static double lifting(Plate plate) {
        double pressing = plate.face().inward(plate.fx(), plate.fy());
        return Math.abs(plate.face().tangential(plate.fx(), plate.fy()))
                - (plate.width() > CLOSE_NODES ? pressing : Math.max(0, pressing));
    }

    private static boolean liesOn(Plate plate, Segment line) {
        return line.distance(
                        new Point(plate.face().xAt(plate.centre()), plate.face().yAt(plate.centre())))
                <= Placement.REACH;
    }

    /** In kN for each mm of the line. */
    private record Pull(int loadCase, double perMm) {}
}

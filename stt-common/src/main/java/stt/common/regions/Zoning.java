package stt.common.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.loading.Actions;
import stt.common.loading.Resultant;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;

/**
 * A structure divided into B- and D-regions (Schlaich 1992, section 2; the CALC_BT manual, section 2.4).
 *
 * <p>Saint-Venant's rule gives the B-regions, and all else is disturbed. An elastic analysis of the whole gives the
 * reactions, and statics the forces at the cuts. Each D-region becomes a problem of its own, and each B-region is designed
 * by the truss model, with its chords at the axis distance. Both kinds are numbered from left to right, then upwards.
 */
public record Zoning(List<DRegion> dRegions, List<BRegion> bRegions) {
    /** The range of the strut angle in degrees. It takes in what every design code allows. */
    private static final double FLATTEST = 15;

    private static final double STEEPEST = 75;

    /** Keeps a length of a whole number of depths from gaining stations by rounding. */
    private static final double BIAS = 1e-6;

    /** Copies the lists. */
    public Zoning {
        dRegions = List.copyOf(dRegions);
        bRegions = List.copyOf(bRegions);
    }

    /**
     * Divides a structure.
     *
     * @param strutAngle the angle in degrees between the web struts of B-regions and their axes, from 15 to 75
     * @throws InvalidInputException if the angle is out of range, or the structure has no supports and does not balance
     */
    public static Zoning of(Problem structure, double strutAngle) {
        if (!(strutAngle >= FLATTEST && strutAngle <= STEEPEST)) {
            throw new InvalidInputException("the strut angle must be from " + Numbers.brief(FLATTEST) + " to "
                    + Numbers.brief(STEEPEST) + " degrees, but is " + Numbers.brief(strutAngle));
        }
        List<Span> spans = new SaintVenantRule(structure).undisturbedSpans();
        Partition partition = new Partition(structure.region(), spans);
        List<Integer> spanPieces =
                spans.stream().map(span -> partition.pieceAt(span.centre())).toList();
        List<List<FreeBodies>> cases = freeBodies(structure, partition, spanPieces.isEmpty() ? 0 : spanPieces.get(0));
        List<DRegion> disturbed = new ArrayList<>();
        List<BRegion> beams = new ArrayList<>();
        for (int piece = 0; piece < partition.pieces().size(); piece++) {
            if (spanPieces.contains(piece)) {
                Span span = spans.get(spanPieces.indexOf(piece));
                beams.add(new BRegion(
                        "B" + (beams.size() + 1), span.outline(), stations(structure, span, strutAngle, cases)));
            } else {
                disturbed.add(new DRegionIsolation(structure, partition, piece, strutAngle, cases)
                        .region("D" + (disturbed.size() + 1)));
            }
        }
        return new Zoning(disturbed, beams);
    }

    private static List<List<FreeBodies>> freeBodies(Problem structure, Partition partition, int root) {
        int count = structure.loadCases().size();
        List<Actions> parts = IntStream.range(0, count)
                .mapToObj(loadCase -> Actions.of(structure, loadCase))
                .flatMap(actions -> Stream.of(actions.part(false), actions.part(true)))
                .toList();
        ElasticModel model =
                ElasticModel.of(structure, QuadMesher.mesh(structure), parts).solve();
        return IntStream.range(0, count)
                .mapToObj(loadCase -> Stream.of(false, true)
                        .map(constant ->
                                new FreeBodies(structure, partition, model, loadCase, constant).balancedTowards(root))
                        .toList())
                .toList();
    }

    private static List<BRegion.Station> stations(
            Problem structure, Span span, double strutAngle, List<List<FreeBodies>> cases) {
        MemberStrip member = span.member();
        Point axis = member.axis();
        double length = span.to() - span.from();
        double depth = Math.min(member.depth(span.from()), member.depth(span.to()));
        int steps = 2 * (int) Math.ceil(length / (2 * depth) - BIAS);
        List<BRegion.Station> stations = new ArrayList<>();
        for (int loadCase = 0; loadCase < cases.size(); loadCase++) {
            List<FreeBodies> parts = cases.get(loadCase);
            for (int step = 0; step <= steps; step++) {
                double at = span.from() + length * step / steps;
                Resultant sum =
                        parts.get(0).atStation(span, at).plus(parts.get(1).atStation(span, at));
                SectionForce forces = new SectionForce(
                        member.section(at),
                        sum.force().dot(axis),
                        sum.force().dot(axis.left()),
                        sum.moment(),
                        strutAngle,
                        false);
                double leverArm = member.depth(at) - 2 * structure.axisDistance();
                double web = structure.thicknesses().least(member.section(at));
                stations.add(
                        new BRegion.Station(loadCase, forces, BeamTruss.of(forces, leverArm, member.taper(), web)));
            }
        }
        return stations;
    }
}

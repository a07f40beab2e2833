package stt.common.problem;

import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * The usual number of parts of a line load that names none, which {@link AutomaticParts} raises if it hides bending.
 * It is even, which gives a simple span its exact greatest moment. A
 * part is no longer than the concrete is deep, nor than half the shortest span, lest it stand on a bearing and bend nothing.
 */
final class LineLoadParts {
    /** Every part is a node that no generator may move, so depth alone asks for no more pairs than this. */
    private static final int MOST_PAIRS = 6;

    /** Short spans may ask for this many parts. */
    static final int MOST = 24;

    /** Bearings closer than this share of the depth act as one. */
    private static final double SHORTEST_SPAN = 0.25;

    /** Keeps a length of a whole number of depths or spans from gaining parts by rounding. */
    private static final double BIAS = 1e-6;

    private LineLoadParts() {}

    /** For a line on concrete of some mean depth, in mm. */
    static int of(Segment line, double depth, List<Support> supports) {
        Point along = line.direction();
        double[] stations = supports.stream()
                .filter(support -> support.restraint().heldPart(along.left()).length() > BIAS)
                .filter(Support.Bearing.class::isInstance)
                .mapToDouble(support ->
                        ((Support.Bearing) support).at().minus(line.from()).dot(along))
                .sorted()
                .toArray();
        double pairs = Math.min(MOST_PAIRS, line.length() / (2 * depth));
        for (int i = 1; i < stations.length; i++) {
            double span = stations[i] - stations[i - 1];
            if (span >= SHORTEST_SPAN * depth && stations[i] > 0 && stations[i - 1] < line.length()) {
                pairs = Math.max(pairs, line.length() / span);
            }
        }
        return 2 * Math.max(1, (int) Math.min(MOST / 2.0, Math.ceil(pairs - BIAS)));
    }
}

package stt.common.loading;

import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/** How far a pad reaches across the thickness. */
public final class PadBreadth {
    private PadBreadth() {}

    /**
     * The breadth over which a pad, or a part of one, bears. It is the least thickness of the concrete there, or the
     * breadth that the problem gives to the pad if that is less. Of several pads in one place the narrowest counts.
     *
     * @param problem has the loads and the bearings
     * @param contact the line of contact, as in {@link Pad#contact()}
     * @return in mm
     */
    public static double of(Problem problem, Segment contact) {
        Stream<Load> bearings = problem.supports().stream()
                .flatMap(support -> support instanceof Support.Bearing bearing
                        ? Stream.of(new Load(bearing.at(), bearing.width(), Point.ZERO, 1, false, bearing.breadth()))
                        : Stream.empty());
        return Stream.concat(problem.givenLoadCases().stream().flatMap(given -> given.loads().stream()), bearings)
                .filter(pad -> pad.breadth() > 0)
                .filter(pad ->
                        Pad.contact(problem.region(), pad.at(), pad.width()).distance(contact.at(0.5))
                                <= Placement.REACH)
                .mapToDouble(Load::breadth)
                .reduce(problem.thicknesses().least(contact), Math::min);
    }
}

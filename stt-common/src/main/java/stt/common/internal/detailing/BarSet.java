package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.codes.MemberBars;
import stt.common.geometry.Segment;
import stt.common.internal.detailing.BarPaths.Corner;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;

/**
 * Bars of one diameter that start and stop together, before they have their places. Lengths are in mm.
 *
 * @param axis about which they lie, from the first node or tip to the last
 * @param layers over which they are spread if there is room
 * @param layout what the check relied on
 */
record BarSet(
        List<Corner> axis, Ending start, Ending end, int count, double diameter, int layers, MemberBars.Layout layout) {
    /** The longest bar that is delivered, less what its ends may add. */
    private static final double STOCK_LENGTH = 12_000 - 1500;

    /** A lap of all the bars in one place, in development lengths: α6 of EN 1992-1-1, which is more than ACI's 1.3. */
    private static final double LAP = 1.5;

    /**
     * How the bars end.
     *
     * @param extension past the end of the axis, to the tip or to the outside of a hook or a loop
     * @param loopRadius of the axis of a loop
     */
    record Ending(BarEnd type, double extension, double loopRadius) {
        static final Ending TIP = new Ending(BarEnd.STRAIGHT, 0, 0);
    }

    BarSet reversed() {
        return new BarSet(BarPaths.reversed(axis), end, start, count, diameter, layers, layout);
    }

    boolean isLooped() {
        return start.type() == BarEnd.LOOPED || end.type() == BarEnd.LOOPED;
    }

    /** The length of a lap. */
    double lap() {
        return LAP * layout.developmentLength();
    }

    /** In mm³. */
    double volume() {
        return count * Bars.areaOf(diameter) * BarPaths.length(axis);
    }

    /** This set, or pieces of it that lap on its longest leg if it is longer than the stock. A ring is two U-bars that lap. */
    Stream<BarSet> lapped() {
        int longest = IntStream.range(1, axis.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> BarPaths.leg(axis, i).length()))
                .orElseThrow();
        Segment leg = BarPaths.leg(axis, longest);
        double length = BarPaths.length(axis);
        boolean isRing = start.type() == BarEnd.LOOPED && end.type() == BarEnd.LOOPED;
        if (length <= (isRing ? STOCK_LENGTH / 2 : STOCK_LENGTH) || leg.length() < 2 * lap()) {
            return Stream.of(this);
        }
        // A third of the way along, since the middle of a span is where the force is greatest.
        List<Corner> first = new ArrayList<>(axis.subList(0, longest));
        first.add(new Corner(leg.at(1.0 / 3 + lap() / 2 / leg.length()), 0));
        List<Corner> second = new ArrayList<>(axis.subList(longest, axis.size()));
        second.add(0, new Corner(leg.at(1.0 / 3 - lap() / 2 / leg.length()), 0));
        return Stream.of(
                        new BarSet(first, start, Ending.TIP, count, diameter, layers, layout),
                        new BarSet(second, Ending.TIP, end, count, diameter, layers, layout))
                .flatMap(BarSet::lapped);
    }
}

package stt.common.internal.detailing;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.Ramp;
import stt.common.geometry.Point;
import stt.common.internal.cage.BarAxis;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** The cost of the new bars of a cage, by the weights of its problem. */
public final class CageCost {
    /** A leg is inclined from 5° off the grid of the faces. */
    private static final double SIN_5 = Ramp.cos(85);

    /** A smaller turn than this, in degrees, is rounding. */
    private static final double STRAIGHT = 0.05;

    private CageCost() {}

    /** With the default weights it is in kg of steel. */
    public static double of(Cage cage, Problem problem) {
        BarCosts costs = problem.costs();
        Point grid = problem.region().gridDirection();
        List<Cage.Bar> bars =
                cage.bars().stream().filter(bar -> !bar.existing()).toList();
        double cost = costs.mark()
                * (double) bars.stream().map(Cage.Bar::mark).distinct().count();
        for (Cage.Bar bar : bars) {
            BarAxis axis = BarAxis.of(bar);
            cost += costs.mass() * axis.mass()
                    + costs.piece()
                    + costs.bend() * bar.mandrels().size()
                    + ofEnd(bar.start(), costs)
                    + ofEnd(bar.end(), costs);
            if (bar.role() == Cage.Role.MAIN) {
                cost += isInclined(bar, grid) ? costs.inclined() : 0;
                cost += hasKink(axis) ? costs.inclined() + costs.mark() : 0;
            }
        }
        return cost;
    }

    static double ofEnd(@Nullable BarEnd end, BarCosts costs) {
        return end == BarEnd.PLATED ? costs.plate() : end == BarEnd.HEADED || end == BarEnd.WELDED ? costs.head() : 0;
    }

    private static boolean hasKink(BarAxis axis) {
        return axis.turns().stream().anyMatch(turn -> turn > STRAIGHT && Math.toRadians(turn) < BarPaths.LEAST_BEND);
    }

    private static boolean isInclined(Cage.Bar bar, Point grid) {
        return IntStream.range(1, bar.path().size())
                .mapToObj(leg -> bar.path()
                        .get(leg)
                        .at()
                        .minus(bar.path().get(leg - 1).at())
                        .unit())
                .anyMatch(along -> Math.min(Math.abs(along.dot(grid)), Math.abs(along.cross(grid))) > SIN_5);
    }
}

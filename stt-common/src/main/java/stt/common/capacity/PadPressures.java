package stt.common.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stt.common.capacity.Equilibrium.State;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.PadBreadth;
import stt.common.problem.Problem;

/**
 * The pressure on each pad, over the design strength of the concrete. The elements spread a pad that is narrower than they
 * are, so they would let it press with any stress. Tests show plates bearing more than the cylinder strength, since they
 * confine the concrete, and ACI 318 (22.8.3) counts on confinement for at most twice the strength.
 */
final class PadPressures {
    /** The greatest pressure, as a multiple of the strength. */
    static final double LIMIT = 2;

    private static final double N_PER_KN = 1000;

    /**
     * The pad that presses hardest in a state.
     *
     * @param ratio its pressure over the strength
     */
    record Pressure(Point at, double ratio, double loadFactor) {}

    private record LoadedPad(Segment contact, double breadth, Function<State, Point> force) {}

    private final Problem problem;
    private final List<LoadedPad> pads = new ArrayList<>();

    PadPressures(Problem problem) {
        this.problem = problem;
    }

    /** Adds a pad, with its force in kN in any state. One without width is passed over. */
    void add(Segment contact, Function<State, Point> force) {
        if (contact.length() > Contacts.ON_FACE) {
            pads.add(new LoadedPad(contact, PadBreadth.of(problem, contact), force));
        }
    }

    /** The centres of the pads that are narrower than the concrete under them. */
    List<Point> narrow() {
        return pads.stream()
                .filter(pad -> pad.breadth() < problem.thicknesses().least(pad.contact()))
                .map(pad -> pad.contact().at(0.5))
                .toList();
    }

    /** The greatest pressure in the last of some states, or the first to reach the limit on the way there. */
    Optional<Pressure> greatest(List<State> states) {
        Optional<Pressure> greatest = Optional.empty();
        for (LoadedPad pad : pads) {
            Pressure pressure = onTheWay(pad, states);
            if (greatest.isEmpty()
                    || pressure.ratio() > greatest.get().ratio()
                    || (pressure.ratio() == LIMIT
                            && pressure.loadFactor() < greatest.get().loadFactor())) {
                greatest = Optional.of(pressure);
            }
        }
        return greatest;
    }

    private Pressure onTheWay(LoadedPad pad, List<State> states) {
        Point at = pad.contact().at(0.5);
        double strengthPerWidth = problem.fcd() * pad.breadth() / N_PER_KN;
        Pressure before = new Pressure(at, 0, 0);
        for (State state : states) {
            double normal =
                    Math.abs(pad.force().apply(state).cross(pad.contact().direction()));
            Pressure now = new Pressure(at, normal / pad.contact().length() / strengthPerWidth, state.loadFactor());
            if (now.ratio() >= LIMIT) {
                double share = (LIMIT - before.ratio()) / (now.ratio() - before.ratio());
                return new Pressure(at, LIMIT, before.loadFactor() + share * (now.loadFactor() - before.loadFactor()));
            }
            before = now;
        }
        return before;
    }
}

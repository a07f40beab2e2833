package stt.common.capacity;

import java.util.ArrayList;
import java.util.List;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * The steel that is analysed: a reinforcement, and what it leaves out of the problem's existing steel. No bar is counted
 * twice. A reinforcement that marks any bar as existing is taken to list them all. Otherwise an existing bar is added
 * unless one of its size has the same axis. The mesh is the larger of the two.
 */
final class AllSteel {
    private AllSteel() {}

    /** The added bars come last, so that the others keep their indices. */
    static Reinforcement of(Problem problem, Reinforcement given, List<String> notes) {
        if (problem.existing().isEmpty()) {
            return given;
        }
        Reinforcement existing = problem.existing().get();
        List<Bar> bars = new ArrayList<>(given.bars());
        if (given.bars().stream().noneMatch(Bar::existing)) {
            existing.bars().stream()
                    .filter(bar -> given.bars().stream().noneMatch(other -> repeats(other, bar)))
                    .forEachOrdered(bars::add);
        }
        if (bars.size() > given.bars().size() && !given.bars().isEmpty()) {
            notes.add("the problem's existing bars are added to those of the reinforcement, as bars["
                    + given.bars().size() + "] and after");
        }
        boolean meshAdded = existing.meshX() > given.meshX() || existing.meshY() > given.meshY();
        if (meshAdded && given.meshX() + given.meshY() > 0) {
            notes.add("the reinforcement's mesh is taken to include the existing one, so the larger of the two counts");
        }
        return new Reinforcement(
                bars, Math.max(given.meshX(), existing.meshX()), Math.max(given.meshY(), existing.meshY()));
    }

    private static boolean repeats(Bar one, Bar other) {
        boolean sameSize =
                one.diameter() == 0 || other.diameter() == 0 || Math.abs(one.diameter() - other.diameter()) < 0.5;
        return sameSize && liesOn(one, other) && liesOn(other, one);
    }

    private static boolean liesOn(Bar one, Bar other) {
        return one.path().stream()
                .allMatch(point -> other.legs().stream().anyMatch(leg -> leg.distance(point) <= Contacts.ON_FACE));
    }
}

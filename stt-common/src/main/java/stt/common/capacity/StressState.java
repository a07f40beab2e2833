package stt.common.capacity;

import java.util.List;
import stt.common.capacity.CaseCapacity.BarStress;
import stt.common.capacity.CaseCapacity.ConcreteState;

/**
 * The concrete and the bars at one step of a load case's curve.
 *
 * @param concrete the state of each element of {@link Capacity#mesh()}
 * @param bars the stress along the bars
 * @param isPeak whether this is the step that carries most
 */
public record StressState(List<ConcreteState> concrete, List<BarStress> bars, boolean isPeak) {
    /** Copies the lists. */
    public StressState {
        concrete = List.copyOf(concrete);
        bars = List.copyOf(bars);
    }
}

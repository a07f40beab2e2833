package stt.bench.internal.measure;

import java.util.Optional;
import java.util.OptionalDouble;
import stt.common.bars.BarSchedule;
import stt.common.model.Model;

/**
 * What measures are read from: a proposal, or a design with what the later stages made of it.
 *
 * @param bars present for a design
 * @param loadFactor present if the design's capacity was found
 * @param passes the whole verdict, in which the capacity of a design has a vote
 */
public record MeasuredModel(Model model, Optional<BarSchedule> bars, OptionalDouble loadFactor, boolean passes) {
    /** A model without bars or capacity. */
    public static MeasuredModel of(Model model) {
        return new MeasuredModel(
                model, Optional.empty(), OptionalDouble.empty(), model.design().passes());
    }
}

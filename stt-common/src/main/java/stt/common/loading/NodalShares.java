package stt.common.loading;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import stt.common.problem.SpreadLoad;

/**
 * A distributed load as a truss takes it.
 *
 * @param onPads the shares that act through a stretch of a loaded line
 * @param others the shares that have no plate
 * @param neglected the moments that are lost, each at the node whose share lost it
 * @param hidden the bending that the shares hide, if any
 * @param account says, for a factor on the load, how it was taken to a truss's own nodes; null if it acts in the
 *     generators' parts. It is a function because a design search reads none of them.
 */
record NodalShares(
        List<PadLoad> onPads,
        List<PointLoad> others,
        List<Resultant> neglected,
        Optional<SpreadLoad.HiddenBending> hidden,
        @Nullable DoubleFunction<String> account) {
    private static final NodalShares NONE = new NodalShares(List.of(), List.of(), List.of(), Optional.empty(), null);

    /** Whether the load is at a truss's own nodes. */
    boolean isShared() {
        return account != null;
    }

    String note() {
        return account == null ? "" : account.apply(1);
    }

    /** For self-weight, which has no pads. */
    NodalShares times(double factor) {
        DoubleFunction<String> given = account;
        return factor == 0
                ? NONE
                : new NodalShares(
                        onPads,
                        others.stream()
                                .map(load ->
                                        new PointLoad(load.at(), load.force().times(factor), load.constant()))
                                .toList(),
                        neglected.stream().map(each -> each.times(factor)).toList(),
                        hidden,
                        given == null ? null : further -> given.apply(further * factor));
    }
}

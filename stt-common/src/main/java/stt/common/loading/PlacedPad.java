package stt.common.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.problem.Load;
import stt.common.problem.SpreadLoad;

/**
 * A load on a pad as point loads, one for each of its equal parts.
 *
 * <p>A pad that is so wide that one part would hide bending is a line load in all but name. If a truss lacks a node for one
 * of its parts, it is shared among the truss's own nodes in the same way, and the check then tells what those hide.
 */
final class PlacedPad {
    private final Region region;
    private final Optional<SpreadLoad.HiddenBending> hiddenByParts;
    private final NodalShares parts;
    private final @Nullable PlacedLineLoad asLine;

    PlacedPad(Load load, SpreadLoad spread, Region region) {
        this.region = region;
        hiddenByParts = spread.hiddenBy(load.parts());
        parts = inParts(PadLoad.parts(region, load));
        boolean isWide = load.parts() > 1
                && spread.hiddenBy(1).filter(hidden -> hidden.utilisation() > 1).isPresent();
        asLine = isWide ? new PlacedLineLoad(spread, region) : null;
    }

    /** As generators take it. */
    NodalShares parts() {
        return parts;
    }

    /** As a drawn or designed truss takes it, given the sum of all that acts on each pad. A part that finds no node stays where it is. */
    NodalShares on(LoadableNodes nodes, Function<Pad, Point> sums) {
        List<PadLoad> moved = new ArrayList<>(parts.onPads().size());
        boolean lacksNode = false;
        for (PadLoad part : parts.onPads()) {
            Point node = part.zone().find(nodes.truss(), sums.apply(part.pad()), region);
            lacksNode |= node == null;
            moved.add(node == null ? part : part.at(node));
        }
        NodalShares own = moved.equals(parts.onPads()) ? parts : inParts(moved);
        return lacksNode && asLine != null
                ? asLine.shared(nodes, "load on the pad").orElse(own)
                : own;
    }

    private NodalShares inParts(List<PadLoad> pads) {
        return new NodalShares(
                pads, List.of(), pads.stream().map(PadLoad::neglected).toList(), hiddenByParts, null);
    }
}

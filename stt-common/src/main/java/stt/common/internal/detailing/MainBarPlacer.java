package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;

/**
 * Gives the main bars their places, one set after another: first the loops, which need their width, and then the heaviest.
 *
 * <p>A set lies in layers about its axis, each in the lanes across the thickness that the bars before it have left. It may
 * take more or fewer layers than the check expected, move a little off its axis, or gain a bar to be symmetric. A set that
 * finds no room is put in all the same, so that the check of the cage can say what it meets.
 */
final class MainBarPlacer {
    /** How far a set may be moved off its axis, in mm. */
    private static final double[] SHIFTS = {0, 4, -4, 8, -8, 12, -12, 20, -20};

    /** How many layers more than the check's a set may take. */
    private static final int MORE_LAYERS = 3;

    private final Formwork formwork;
    private final LinkLevels levels;
    private final boolean spreads;
    private PlacedBars placed;
    private final List<BarSet> misfits = new ArrayList<>();

    /** The bars lie evenly across the thickness if they spread, and else close to the faces, which leaves room between. */
    MainBarPlacer(Formwork formwork, LinkLevels levels, boolean spreads) {
        this.formwork = formwork;
        this.levels = levels;
        this.spreads = spreads;
        placed = new PlacedBars(formwork);
    }

    /** The order in which sets are placed. It does not depend on how the truss is numbered. */
    static List<BarSet> ordered(List<BarSet> sets) {
        return sets.stream()
                .map(set -> compare(
                                        set.axis().get(0).at(),
                                        set.axis().get(set.axis().size() - 1).at())
                                <= 0
                        ? set
                        : set.reversed())
                .sorted(Comparator.comparing((BarSet set) -> !set.isLooped())
                        .thenComparingDouble(set -> -Math.rint(set.volume() / 1000))
                        .thenComparing(set -> set.axis().get(0).at(), MainBarPlacer::compare))
                .toList();
    }

    void place(BarSet set) {
        Map<Double, BarLayer> known = new HashMap<>();
        int unit = set.isLooped() ? 2 : 1;
        int count = set.count() + set.count() % unit;
        for (int pass = 0; pass < 3; pass++) {
            double reserve = pass < 2 ? levels.both() : Math.min(levels.outer(), Bars.LINK);
            for (int layers : layerCounts(set, count)) {
                for (double shift : SHIFTS) {
                    List<BarLayer> all = IntStream.range(0, layers)
                            .mapToObj(layer -> known.computeIfAbsent(
                                    offset(set, layer, layers) + shift, offset -> new BarLayer(set, offset, formwork)))
                            .toList();
                    double margin = pass == 0 ? levels.thickest() : 0;
                    if (all.stream().allMatch(layer -> layer.hasMargin(margin))
                            && place(
                                    all,
                                    counts(count / unit, layers, unit),
                                    reserve,
                                    set.start().type() == BarEnd.HOOKED
                                            || set.end().type() == BarEnd.HOOKED)) {
                        return;
                    }
                }
            }
        }
        misfits.add(set);
        int layers = layerCounts(set, count).get(0);
        int[] counts = counts(count / unit, layers, unit);
        for (int layer = 0; layer < layers; layer++) {
            new BarLayer(set, offset(set, layer, layers), formwork)
                    .nominal(counts[layer], levels.both())
                    .forEach(placed::add);
        }
    }

    PlacedBars placed() {
        return placed;
    }

    /** The sets that found no room. */
    List<BarSet> misfits() {
        return misfits;
    }

    /** Hooks nest best if the layer furthest from the face goes first, unless the cover leaves the others no room beyond it. */
    private boolean place(List<BarLayer> layers, int[] counts, double reserve, boolean areHooked) {
        List<Integer> order = IntStream.range(0, counts.length).boxed().toList();
        order = layers.get(0).clearance() >= layers.get(counts.length - 1).clearance()
                ? order
                : BarPaths.reversed(order);
        return place(layers, counts, reserve, order)
                || (areHooked && counts.length > 1 && place(layers, counts, reserve, BarPaths.reversed(order)));
    }

    private boolean place(List<BarLayer> layers, int[] counts, double reserve, List<Integer> order) {
        PlacedBars tried = placed.copy();
        for (int i : order) {
            BarLayer layer = layers.get(i);
            int count = counts[i];
            Optional<List<BarAxis>> bars = layer.place(count, reserve, spreads, tried)
                    .or(() -> count % 2 == 1 ? layer.place(count + 1, reserve, spreads, tried) : Optional.empty());
            if (bars.isEmpty()) {
                return false;
            }
            bars.get().forEach(tried::add);
        }
        placed = tried;
        return true;
    }

    /** The check's number first, then fewer, and then more. A layer has two bars at least. */
    private static List<Integer> layerCounts(BarSet set, int count) {
        int most = Math.max(1, count / Math.min(2, set.layout().perLayer()));
        int own = Math.min(most, set.layers());
        int fewest = (count + set.layout().perLayer() - 1) / set.layout().perLayer();
        return IntStream.concat(
                        IntStream.iterate(own, n -> n == own || n >= fewest, n -> n - 1)
                                .filter(n -> n > 0),
                        IntStream.rangeClosed(own + 1, Math.min(most, own + MORE_LAYERS)))
                .boxed()
                .toList();
    }

    private static double offset(BarSet set, int layer, int layers) {
        return (layer - (layers - 1) / 2.0) * set.layout().pitch();
    }

    /** Shares bars, or loops of two, between layers. What is left over goes to the middle ones. */
    private static int[] counts(int units, int layers, int unit) {
        int[] counts = new int[layers];
        int over = units % layers;
        int first = (layers - over) / 2;
        Arrays.setAll(counts, layer -> unit * (units / layers + (layer >= first && layer < first + over ? 1 : 0)));
        return counts;
    }

    private static int compare(Point one, Point other) {
        return Math.rint(one.x()) != Math.rint(other.x())
                ? Double.compare(one.x(), other.x())
                : Double.compare(Math.rint(one.y()), Math.rint(other.y()));
    }
}

package stt.common.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;

/**
 * Chooses the number of parts of the pads and line loads that name none: the fewest that hide no bending in any load case.
 * See {@link SpreadLoad}. Loads in one place get one number, so that all cases share their nodes.
 */
final class AutomaticParts {
    /** Every part is a node that no generator may move. If this many still hide bending, the best number is taken. */
    static final int MOST = 48;

    /** Where more than the usual number are needed anyway, they should use no more than this of what may be hidden. */
    private static final double WITH_RESERVE = 0.5;

    private final SpreadLoad.Structure structure;
    private final double meanDepth;
    private final Map<Set<Point>, List<SpreadLoad>> byPlace = new HashMap<>();
    private final Map<List<Object>, Integer> chosen = new HashMap<>();

    /** The cases are those that are designed for. */
    AutomaticParts(SpreadLoad.Structure structure, List<LoadCase> loadCases) {
        this.structure = structure;
        Region region = structure.region();
        meanDepth = 2
                * region.area()
                / region.faces().stream().mapToDouble(Segment::length).sum();
        for (LoadCase loadCase : loadCases) {
            Stream.concat(
                            loadCase.loads().stream()
                                    .filter(load -> load.parts() == Load.AUTOMATIC)
                                    .map(this::alongPad),
                            loadCase.lineLoads().stream())
                    .filter(load -> load.parts() == LineLoad.AUTOMATIC)
                    .forEach(load -> byPlace.computeIfAbsent(place(load.line()), any -> new ArrayList<>())
                            .add(new SpreadLoad(structure, loadCase, load)));
        }
    }

    /** The case with every number of parts filled in. */
    LoadCase filledIn(LoadCase given) {
        return given.with(
                given.loads().stream()
                        .map(load -> load.parts() == Load.AUTOMATIC
                                ? load.withParts(parts(alongPad(load).line(), 1))
                                : load)
                        .toList(),
                given.sections(),
                given.lineLoads().stream()
                        .map(load -> load.parts() == LineLoad.AUTOMATIC
                                ? load.withParts(parts(
                                        load.line(), LineLoadParts.of(load.line(), meanDepth, structure.supports())))
                                : load)
                        .toList());
    }

    private int parts(Segment line, int usual) {
        return chosen.computeIfAbsent(
                List.of(place(line), usual), any -> fewest(byPlace.getOrDefault(place(line), List.of()), usual));
    }

    private static int fewest(List<SpreadLoad> loads, int usual) {
        int best = usual;
        double least = utilisation(loads, usual);
        for (int parts = usual + 1; parts <= MOST && least > (best == usual ? 1 : WITH_RESERVE); parts++) {
            double utilisation = utilisation(loads, parts);
            best = utilisation < least ? parts : best;
            least = Math.min(least, utilisation);
        }
        return best;
    }

    private static double utilisation(List<SpreadLoad> loads, int parts) {
        return loads.stream()
                .flatMap(load -> load.hiddenBy(parts).stream())
                .mapToDouble(SpreadLoad.HiddenBending::utilisation)
                .max()
                .orElse(0);
    }

    private LineLoad alongPad(Load load) {
        return SpreadLoad.alongPad(structure.region(), load);
    }

    private static Set<Point> place(Segment line) {
        return Set.copyOf(List.of(line.from(), line.to()));
    }
}

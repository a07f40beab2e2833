package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.internal.cage.BarAxis;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.truss.LoadedTruss;

/**
 * Turns the bars that the check chose for a truss into a cage. It tries a few ways of cutting and setting them, and returns
 * the cheapest that the check accepts, or else the one with the fewest faults. The same input gives the same cage.
 */
public final class CageAssembly {
    /** How many settings of the main bars get their links and their mesh, and are checked. */
    private static final int MOST_FINISHED = 3;

    private final Formwork formwork;
    private final LoadedTruss forces;
    private final Design design;
    private final List<LinkSet> rows;
    private final List<MeshSet> meshes;
    private final LinkLevels levels;

    /** A cage, and the design with the check's lines on it. */
    public record Assembled(Cage cage, Design design) {}

    private CageAssembly(Problem problem, LoadedTruss forces, Design design) {
        formwork = new Formwork(problem);
        this.forces = forces;
        this.design = design;
        rows = Stream.concat(
                        design.bars().stream()
                                .filter(MemberBars::isSmeared)
                                .map(tie -> LinkSet.of(tie, forces, formwork)),
                        design.links().stream().map(LinkSet::of))
                .sorted(Comparator.comparing((LinkSet row) -> !row.isTie())
                        .thenComparingDouble(row -> -Math.rint(row.volume() / 1000)))
                .toList();
        meshes = MeshSet.of(design, problem);
        levels = LinkLevels.of(rows, meshes);
    }

    /** Assembles the cage of a checked truss, whether or not that passes. */
    public static Assembled of(Problem problem, LoadedTruss forces, Design design) {
        return new CageAssembly(problem, forces, design).best();
    }

    /** The cost of the main bars alone, if they can be placed, which is far quicker to find than a cage. */
    static OptionalDouble costOfMainBars(Problem problem, LoadedTruss forces, Design design) {
        CageAssembly assembly = new CageAssembly(problem, forces, design);
        return assembly.settings().stream()
                .filter(placer -> placer.misfits().isEmpty())
                .mapToDouble(assembly::cost)
                .min();
    }

    private Assembled best() {
        Assembled best = null;
        for (MainBarPlacer setting : settings()) {
            Assembled found = finish(setting.placed());
            best = best == null
                            || found.design().failures().size()
                                    < best.design().failures().size()
                    ? found
                    : best;
            if (best.design().failures().size() == design.failures().size()
                    || !setting.misfits().isEmpty()) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Bars that run through or are curtailed, and that lap or bend at a slight turn. Those that fit come first. */
    private List<MainBarPlacer> settings() {
        List<TieRun> whole = TieRun.all(forces.truss(), design.bars());
        List<TieRun> cut =
                whole.stream().flatMap(run -> run.cutAtKinks().stream()).toList();
        Set<List<BarSet>> tried = new HashSet<>();
        List<MainBarPlacer> settings = new ArrayList<>();
        for (List<TieRun> runs : List.of(cut, whole)) {
            for (boolean curtails : new boolean[] {false, true}) {
                List<BarSet> sets = MainBarPlacer.ordered(runs.stream()
                        .flatMap(run -> new BarCuts(run, formwork, curtails).sets().stream())
                        .toList());
                if (tried.add(sets)) {
                    settings.add(place(sets));
                }
            }
        }
        return settings.stream()
                .sorted(Comparator.comparingInt(
                                (MainBarPlacer placer) -> placer.misfits().size())
                        .thenComparingDouble(this::cost))
                .limit(MOST_FINISHED)
                .toList();
    }

    /** If bars that are spread evenly leave a set no room, they are set close, and then that set goes first. */
    private MainBarPlacer place(List<BarSet> sets) {
        MainBarPlacer best = place(sets, true);
        if (!best.misfits().isEmpty() && sets.size() > 1) {
            MainBarPlacer close = place(sets, false);
            MainBarPlacer promoted = close.misfits().isEmpty()
                    ? close
                    : place(
                            Stream.concat(
                                            close.misfits().stream(),
                                            sets.stream().filter(set -> !close.misfits()
                                                    .contains(set)))
                                    .toList(),
                            true);
            return Stream.of(best, close, promoted)
                    .min(Comparator.comparingInt(placer -> placer.misfits().size()))
                    .orElseThrow();
        }
        return best;
    }

    private MainBarPlacer place(List<BarSet> sets, boolean spreads) {
        MainBarPlacer placer = new MainBarPlacer(formwork, levels, spreads);
        for (BarSet set : sets) {
            Cancellation.check();
            placer.place(set);
        }
        return placer;
    }

    private double cost(MainBarPlacer placer) {
        return CageCost.of(BarMarks.of(placer.placed().all()), formwork.problem());
    }

    private Assembled finish(PlacedBars placed) {
        LinkPlacer links = new LinkPlacer(formwork, levels, placed);
        List<List<BarAxis>> stirrups = new ArrayList<>();
        for (LinkSet row : rows) {
            List<BarAxis> outer = links.place(row);
            stirrups.add(row.isTie() ? outer : List.of());
        }
        stirrups.forEach(row -> HoldingBars.add(row, formwork, placed));
        meshes.forEach(links::place);
        Cage cage = BarMarks.of(placed.all());
        return new Assembled(cage, design.with(cage));
    }
}

package stt.common.bars;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.bars.internal.BarRow;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.Point3;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;

/**
 * The new bars of a cage, mark by mark, with their mass. Immutable.
 *
 * <p>It is a view of the cage, and adds nothing to it. No rule of strength or bond is applied here, so the schedule of a
 * model that fails its check is no better than the model.
 */
public final class BarSchedule {
    private final Cage cage;
    private final Map<BarMark, List<Cage.Bar>> bars = new LinkedHashMap<>();
    private final List<BarMark> marks;
    private final Reinforcement reinforcement;
    private final List<String> warnings;

    private BarSchedule(
            Problem problem, Cage cage, Function<List<Cage.Bar>, List<String>> members, List<String> warnings) {
        this.cage = cage;
        Map<String, List<Cage.Bar>> byName = cage.bars().stream()
                .filter(bar -> !bar.existing())
                .collect(Collectors.groupingBy(Cage.Bar::mark, LinkedHashMap::new, Collectors.toUnmodifiableList()));
        byName.values().stream()
                .sorted(Comparator.<List<Cage.Bar>>comparingInt(
                                alike -> alike.get(0).mark().length())
                        .thenComparing(alike -> alike.get(0).mark()))
                .forEachOrdered(alike -> bars.put(mark(bars.size() + 1, alike, members.apply(alike)), alike));
        this.marks = List.copyOf(bars.keySet());
        this.reinforcement = inThePlane(problem, cage);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Schedules the cage of a model.
     *
     * @param model any model, whether or not it passes
     * @return its schedule
     */
    public static BarSchedule of(Model model) {
        return new BarSchedule(model.problem(), model.cage(), alike -> ServedMembers.of(model, alike), faults(model));
    }

    /**
     * Schedules a cage that has no truss, so that its marks serve no members.
     *
     * @param problem its concrete, and the steel that is already there
     * @param cage in which the bars of a mark have one role and one diameter
     * @return its schedule
     * @throws IllegalArgumentException if the bars of a mark differ in role or diameter
     */
    public static BarSchedule of(Problem problem, Cage cage) {
        return new BarSchedule(problem, cage, alike -> List.of(), List.of());
    }

    /** {@return every bar in its place, the existing ones too} */
    public Cage cage() {
        return cage;
    }

    /** {@return the lines of the schedule, in the order of the cage's marks} */
    public List<BarMark> marks() {
        return marks;
    }

    /**
     * The bars of a mark.
     *
     * @param mark one of {@link #marks()}
     * @return each of its pieces in its place
     */
    public List<Cage.Bar> bars(BarMark mark) {
        List<Cage.Bar> found = bars.get(mark);
        if (found == null) {
            throw new IllegalArgumentException("mark " + mark.mark() + " is of another schedule");
        }
        return found;
    }

    /** {@return the new and the existing steel as paths and areas, with the mesh smeared, which is what capacity takes} */
    public Reinforcement reinforcement() {
        return reinforcement;
    }

    /** {@return the mass in kg of all the new steel within the region, with anchorages, stirrups and mesh} */
    public double totalSteel() {
        return marks.stream().mapToDouble(BarMark::mass).sum();
    }

    /** {@return the part of the total that is mesh, in kg} */
    public double meshSteel() {
        return marks.stream()
                .filter(mark -> mark.kind() == BarMark.Kind.MESH)
                .mapToDouble(BarMark::mass)
                .sum();
    }

    /** {@return the number of ends of new bars that have a head or a plate, whose own mass is not in the total} */
    public long headsAndPlates() {
        return cage.bars().stream()
                .filter(bar -> !bar.existing())
                .flatMap(bar -> Stream.of(bar.start(), bar.end()))
                .filter(end -> end == BarEnd.HEADED || end == BarEnd.PLATED)
                .count();
    }

    /** {@return a sentence for each line of the check that the cage fails, the worst first} */
    public List<String> warnings() {
        return warnings;
    }

    /** A model that is only checked has no lines on its cage until they are asked for. */
    private static List<String> faults(Model model) {
        Design design = model.design();
        boolean judged = design.lines().stream().anyMatch(line -> line.kind() == CheckLine.Kind.CAGE);
        return (judged ? design : design.with(model.cage()))
                .failures().stream()
                        .filter(line -> line.kind() == CheckLine.Kind.CAGE)
                        .map(line -> "the cage fails at " + line.element() + " (" + line.clause() + "): " + line.note()
                                + "; it needs " + Numbers.brief(line.demand()) + " and has "
                                + (Numbers.brief(line.capacity()) + " " + line.unit()).strip())
                        .toList();
    }

    private static BarMark mark(int number, List<Cage.Bar> alike, List<String> members) {
        Cage.Bar first = alike.get(0);
        if (alike.stream().anyMatch(bar -> bar.role() != first.role() || bar.diameter() != first.diameter())) {
            throw new IllegalArgumentException("the bars of mark " + first.mark() + " differ in role or diameter");
        }
        BarShape shape = BarShape.of(first);
        boolean mesh = first.role() == Cage.Role.MESH;
        DoubleSummaryStatistics lengths =
                alike.stream().mapToDouble(bar -> BarAxis.of(bar).length()).summaryStatistics();
        String suited = lengths.getMax() - lengths.getMin() > 1 ? ", cut to suit" : "";
        return new BarMark(
                number,
                mesh ? BarMark.Kind.MESH : first.role() == Cage.Role.MAIN ? BarMark.Kind.BAR : BarMark.Kind.STIRRUP,
                alike.size(),
                first.diameter(),
                (mesh ? meshWords(alike) : shape.words()) + suited,
                mesh ? List.of() : legs(shape.path()),
                mesh ? List.of() : shape.bends(),
                lengths.getAverage(),
                first.role() == Cage.Role.MAIN ? 0 : spacing(alike),
                members,
                new Cage(alike).reinforcement().bars());
    }

    private static String meshWords(List<Cage.Bar> alike) {
        if (alike.stream().allMatch(bar -> SmearedMesh.holds(bar, SmearedMesh.X))) {
            return "mesh along x";
        }
        return alike.stream().allMatch(bar -> SmearedMesh.holds(bar, SmearedMesh.Y)) ? "mesh along y" : "mesh";
    }

    private static List<Double> legs(List<Cage.Corner> path) {
        return IntStream.range(1, path.size())
                .mapToObj(corner ->
                        Point3.between(path.get(corner - 1), path.get(corner)).length())
                .toList();
    }

    /** The median, since a bar may be moved to clear another. */
    private static double spacing(List<Cage.Bar> alike) {
        double[] gaps = BarRow.of(alike).stream()
                .flatMapToDouble(row -> Arrays.stream(row.gaps()))
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : Math.rint(10 * gaps[gaps.length / 2]) / 10;
    }

    /** The problem's existing steel may be known in the plane alone, so it comes from there if there is any. */
    private static Reinforcement inThePlane(Problem problem, Cage cage) {
        Reinforcement existing = problem.existing().orElseGet(() -> projected(cage, Cage.Bar::existing));
        Reinforcement added = projected(
                cage,
                bar -> !bar.existing()
                        && !SmearedMesh.holds(bar, SmearedMesh.X)
                        && !SmearedMesh.holds(bar, SmearedMesh.Y));
        return new Reinforcement(
                Stream.concat(added.bars().stream(), existing.bars().stream()).toList(),
                SmearedMesh.areaPerMetre(problem, cage, SmearedMesh.X) + existing.meshX(),
                SmearedMesh.areaPerMetre(problem, cage, SmearedMesh.Y) + existing.meshY());
    }

    private static Reinforcement projected(Cage cage, Predicate<Cage.Bar> wanted) {
        return new Cage(cage.bars().stream().filter(wanted).toList()).reinforcement();
    }
}

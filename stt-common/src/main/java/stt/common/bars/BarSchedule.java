package stt.common.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.internal.rebar.Bars;
import stt.common.model.Model;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

/**
 * The bars of a model, with their anchorages, its stirrups and its mesh. Immutable.
 *
 * <p>Every tie has at least the bars that the check chose for it, from node to node. Ties that the check carries on
 * into one another share continuous bars. No rule of strength or bond is applied here, so the schedule of a model that
 * fails its check is no better than the model.
 */
public final class BarSchedule {
    private final List<BarMark> marks;
    private final Reinforcement reinforcement;
    private final List<String> warnings;

    private BarSchedule(List<BarMark> marks, Reinforcement reinforcement, List<String> warnings) {
        this.marks = marks;
        this.reinforcement = reinforcement;
        this.warnings = warnings;
    }

    /**
     * Details a model.
     *
     * @param model any model, whether or not it passes
     * @return its schedule
     */
    public static BarSchedule of(Model model) {
        Design design = model.design();
        EndShapes ends = new EndShapes(model.problem());
        List<BarMark> bars = new ArrayList<>();
        TieRun.all(model.truss(), design.bars())
                .forEach(run -> bars.addAll(new Curtailment(
                                run,
                                ends,
                                diameter ->
                                        Math.max(design.developmentLength(diameter), run.developmentLength(diameter)))
                        .bars()));
        design.bars().stream()
                .filter(MemberBars::isSmeared)
                .forEach(tie -> bars.addAll(new Stirrups(model.truss(), model.forces()::isTie, tie, ends).marks()));

        design.links().forEach(row -> bars.addAll(LinkMarks.of(row, List.of(), ends)));
        Reinforcement existing = model.problem().existing().orElse(new Reinforcement(List.of(), 0, 0));
        FaceMesh x = new FaceMesh(model.problem(), new Point(1, 0), design.meshX(), design.meshSpacing());
        FaceMesh y = new FaceMesh(model.problem(), new Point(0, 1), design.meshY(), design.meshSpacing());

        List<BarMark> merged = merged(bars);
        List<BarMark> all = Stream.of(merged.stream(), x.mark().stream(), y.mark().stream())
                .flatMap(some -> some)
                .toList();
        return new BarSchedule(
                IntStream.range(0, all.size())
                        .mapToObj(index -> all.get(index).numbered(index + 1))
                        .toList(),
                new Reinforcement(
                        Stream.concat(merged.stream().flatMap(mark -> mark.placed().stream()), existing.bars().stream())
                                .toList(),
                        x.areaPerMetre() + existing.meshX(),
                        y.areaPerMetre() + existing.meshY()),
                ends.warnings());
    }

    /** {@return the lines of the schedule: the bars, the heaviest first, then the stirrups, then the mesh} */
    public List<BarMark> marks() {
        return marks;
    }

    /** {@return the same steel and the existing steel as paths and areas, which is what an analysis of capacity takes} */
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

    /** {@return the number of heads and anchor plates, whose own mass is not in the total} */
    public long headsAndPlates() {
        return reinforcement.bars().stream()
                .filter(bar -> !bar.existing())
                .mapToLong(bar -> devices(bar, bar.start()) + devices(bar, bar.end()))
                .sum();
    }

    /** {@return a sentence for each end or stirrup that does not fit in the concrete as the check asks} */
    public List<String> warnings() {
        return warnings;
    }

    private static long devices(Reinforcement.Bar bar, BarEnd end) {
        if (end == BarEnd.HEADED) {
            return Math.round(bar.area() / Bars.areaOf(bar.diameter()));
        }
        return end == BarEnd.PLATED ? 1 : 0;
    }

    private static List<BarMark> merged(List<BarMark> bars) {
        Map<List<Object>, BarMark> alike = new LinkedHashMap<>();
        for (BarMark bar : bars) {
            alike.merge(
                    List.of(
                            bar.kind(),
                            bar.diameter(),
                            bar.shape(),
                            bar.legs(),
                            bar.bends(),
                            bar.length(),
                            bar.spacing()),
                    bar,
                    BarSchedule::sum);
        }
        return alike.values().stream()
                .sorted(Comparator.comparing(BarMark::kind).thenComparingDouble(mark -> -mark.mass()))
                .toList();
    }

    private static BarMark sum(BarMark a, BarMark b) {
        return new BarMark(
                a.mark(),
                a.kind(),
                a.number() + b.number(),
                a.diameter(),
                a.shape(),
                a.legs(),
                a.bends(),
                a.length(),
                a.spacing(),
                Stream.concat(a.members().stream(), b.members().stream())
                        .distinct()
                        .toList(),
                Stream.concat(a.placed().stream(), b.placed().stream()).toList());
    }
}

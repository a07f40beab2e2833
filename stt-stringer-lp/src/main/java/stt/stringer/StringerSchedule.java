package stt.stringer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.common.generator.BarChoice;
import stt.common.generator.Evidence;
import stt.common.geometry.Segment;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.Stresses;

/**
 * The reinforcement that the loads as given need, like Table A1.3 of the thesis: a row for each line and for each mesh.
 *
 * <p>A line has one set of bars for its largest tension, which runs along its stringers that need steel. Panels that
 * get the same mesh share a row. Steel that the user gave is listed as it is, and in material mode what must be added to
 * it. Anchorage, laps and minimum reinforcement are not included.
 */
final class StringerSchedule {
    /** Steel that falls short by less than this share is enough: the rest is the solver's tolerance. */
    private static final double SLACK = 1e-6;

    private static final List<String> HEADERS = List.of(
            "element",
            "extent",
            "area needed",
            "area provided",
            "unit",
            "reinforcement",
            "steel utilisation",
            "concrete utilisation",
            "mass (kg)");

    private final StringerModel model;
    private final StringerGrid grid;
    private final Stresses stresses;
    private final double[] steelForces;
    private final List<List<Object>> rows = new ArrayList<>();
    private double mass;

    StringerSchedule(StringerModel model, Stresses stresses) {
        this.model = model;
        this.grid = model.grid();
        this.stresses = stresses;
        this.steelForces = model.variables().steelForces(stresses);
        for (List<Integer> run : grid.runs()) {
            run.stream()
                    .collect(Collectors.groupingBy(this::given, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(this::addLine);
        }
        IntStream.range(grid.stringers().size(), grid.elements())
                .filter(panel -> needed(panel) > 0 || given(panel) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(this::needed).reversed())
                .collect(Collectors.groupingBy(
                        panel -> List.of(given(panel), mesh(panel)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addMesh);
    }

    Evidence table() {
        return new Evidence.Table("schedule", "Reinforcement schedule for the loads as given", HEADERS, rows);
    }

    /** Of all the steel listed, in kg. */
    double mass() {
        return mass;
    }

    private void addLine(List<Integer> stringers) {
        int worst = Collections.max(stringers, Comparator.comparingDouble(this::needed));
        double concrete = stringers.stream()
                .mapToDouble(s -> stresses.compression(s) / model.capacities().concreteCompression(s))
                .reduce(0, (most, one) -> one > most ? one : most);
        if (needed(worst) == 0 && given(worst) == 0 && concrete == 0) {
            return;
        }
        Optional<BarChoice> bars = lacking(worst)
                .map(area -> BarChoice.bars(
                        area,
                        stringers.stream()
                                .mapToDouble(model.capacities()::thickness)
                                .min()
                                .orElseThrow()));
        double volume = stringers.stream()
                .mapToDouble(s -> grid.axis(s).length()
                        * (given(s)
                                + (lacking(s).isPresent() ? bars.orElseThrow().area() : 0)))
                .sum();
        Segment extent = new Segment(
                grid.axis(stringers.get(0)).from(),
                grid.axis(stringers.get(stringers.size() - 1)).to());
        String name = grid.stringers().get(worst).line().map(Object::toString).orElse("connector");
        addRow(name, extent.toString(), worst, bars, concrete, BarChoice.massOf(volume));
    }

    /** The panels come in descending order of need. */
    private void addMesh(List<Integer> panels) {
        int worst = panels.get(0);
        Optional<BarChoice> added = mesh(worst);
        double metres = panels.stream().mapToDouble(grid::steelLength).sum();
        double concrete = panels.stream()
                .mapToDouble(
                        panel -> stresses.steelForce(panel) / model.capacities().concreteShear(panel))
                .reduce(0, Math::max);
        List<String> numbers = panels.stream()
                .sorted()
                .map(element -> String.valueOf(element - grid.stringers().size() + 1))
                .toList();
        double weight = BarChoice.massOf(provided(worst, added) * metres * 1000);
        addRow("panels", MessageText.some(numbers, 12), worst, added, concrete, weight);
    }

    private void addRow(
            String name, String extent, int worst, Optional<BarChoice> added, double concrete, double weight) {
        double provided = provided(worst, added);
        String text = given(worst) > 0
                ? "as given"
                        + added.map(BarChoice::description)
                                .map(more -> " + " + more)
                                .orElse("")
                : added.map(BarChoice::description).orElse("none");
        rows.add(List.of(
                name,
                extent,
                needed(worst),
                provided,
                worst < grid.stringers().size() ? "mm²" : "mm²/m",
                text,
                provided > 0 ? needed(worst) / provided : 0.0,
                concrete,
                weight));
        mass += weight;
    }

    private Optional<BarChoice> mesh(int panel) {
        return lacking(panel).map(BarChoice::mesh);
    }

    /** An assessment adds nothing to steel that the user gave: its utilisation shows whether that is enough. */
    private Optional<Double> lacking(int element) {
        boolean assessed = model.optimisesLoad() && given(element) > 0;
        return !assessed && needed(element) > (1 + SLACK) * given(element)
                ? Optional.of(needed(element) - given(element))
                : Optional.empty();
    }

    private double needed(int element) {
        return 1000 * steelForces[element] / model.problem().fyd();
    }

    private double given(int element) {
        return 1000 * model.capacities().existing(element) / model.problem().fyd();
    }

    private double provided(int element, Optional<BarChoice> added) {
        return given(element) + added.map(BarChoice::area).orElse(0.0);
    }
}

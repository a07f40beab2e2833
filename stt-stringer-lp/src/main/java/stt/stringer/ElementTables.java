package stt.stringer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stt.common.generator.Evidence;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.stringer.internal.grid.StringerGrid;
import stt.stringer.internal.program.Mechanism;
import stt.stringer.internal.program.Stresses;

/** The forces, capacities and plastic strains of every element, and the design variables, as tables. */
final class ElementTables {
    private final StringerModel model;
    private final StringerGrid grid;
    private final Stresses stresses;
    private final Mechanism mechanism;

    ElementTables(StringerModel model, Stresses stresses, Mechanism mechanism) {
        this.model = model;
        this.grid = model.grid();
        this.stresses = stresses;
        this.mechanism = mechanism;
    }

    List<Evidence> all() {
        boolean linked = model.variables().groups().size() < grid.elements();
        return linked ? List.of(stringers(), panels(), designVariables()) : List.of(stringers(), panels());
    }

    private Evidence stringers() {
        List<List<Object>> rows = new ArrayList<>();
        ElementCapacities capacities = model.capacities();
        for (int loadCase = 0; loadCase < stresses.loadCases(); loadCase++) {
            for (int s = 0; s < grid.stringers().size(); s++) {
                rows.add(row(
                        s,
                        loadCase,
                        grid.axis(s),
                        stresses.endForce(loadCase, s, 0),
                        stresses.endForce(loadCase, s, 1),
                        limit(capacities.positive(s)),
                        limit(capacities.negative(s)),
                        capacities.width(s),
                        capacities.concreteCompression(s),
                        mechanism.endStrain(loadCase, s, 0),
                        mechanism.endStrain(loadCase, s, 1)));
            }
        }
        return new Evidence.Table(
                "stringers",
                title("Stringers"),
                headers(
                        "stringer",
                        "N1 (kN)",
                        "N2 (kN)",
                        "tension limit (kN)",
                        "compression limit (kN)",
                        "width (mm)",
                        "concrete capacity (kN)",
                        "plastic strain 1",
                        "plastic strain 2"),
                rows);
    }

    private Evidence panels() {
        List<List<Object>> rows = new ArrayList<>();
        for (int loadCase = 0; loadCase < stresses.loadCases(); loadCase++) {
            for (int p = 0; p < grid.panels().size(); p++) {
                int element = grid.stringers().size() + p;
                double limit = model.capacities().positive(element);
                rows.add(row(
                        p,
                        loadCase,
                        grid.panels().get(p).shape().chord(0, 2),
                        model.stress(element, stresses.shearFlow(loadCase, p)),
                        limit(model.stress(element, limit)),
                        model.stress(element, model.capacities().concreteShear(element)),
                        mechanism.shearStrain(loadCase, p)));
            }
        }
        return new Evidence.Table(
                "panels",
                title("Panels"),
                headers("panel", "shear (MPa)", "shear limit (MPa)", "concrete capacity (MPa)", "plastic strain"),
                rows);
    }

    /** Those of the groups with more than one element; any other equals its element's largest force. */
    private Evidence designVariables() {
        List<List<Object>> rows = new ArrayList<>();
        model.variables().groups().forEach((name, group) -> {
            if (group.size() == 1) {
                return;
            }
            double steel = group.stream().mapToDouble(stresses::steelForce).reduce(0, Math::max);
            if (group.get(0) < grid.stringers().size()) {
                double concrete =
                        group.stream().mapToDouble(stresses::compression).reduce(0, Math::max);
                rows.add(List.of(name, "compression", concrete, "kN"));
                rows.add(List.of(name, "tension", steel, "kN"));
            } else {
                double shear = group.stream()
                        .mapToDouble(panel -> model.stress(panel, steel))
                        .reduce(0, Math::max);
                rows.add(List.of(name, "shear", shear, "MPa"));
            }
        });
        return new Evidence.Table(
                "design-variables", title("Linked design variables"), List.of("group", "kind", "value", "unit"), rows);
    }

    private String title(String subject) {
        return model.optimisesLoad() ? subject + " at collapse" : subject;
    }

    private static List<String> headers(String element, String... own) {
        return Stream.concat(
                        Stream.of(element, "load case", "x1 (mm)", "y1 (mm)", "x2 (mm)", "y2 (mm)"), Stream.of(own))
                .toList();
    }

    private List<Object> row(int index, int loadCase, Segment place, Object... own) {
        Point from = place.from();
        Point to = place.to();
        return Stream.concat(
                        Stream.<Object>of(index + 1, model.caseName(loadCase), from.x(), from.y(), to.x(), to.y()),
                        Stream.of(own))
                .toList();
    }

    private static Object limit(double value) {
        return Double.isFinite(value) ? value : "none";
    }
}

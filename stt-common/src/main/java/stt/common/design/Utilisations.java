package stt.common.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stt.common.codes.CheckLine.Kind;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/** What the check asks of one truss, requirement by requirement. */
record Utilisations(List<Requirement> all) {
    /** A line of these kinds that names no member fails whatever the truss is. The search leaves it to the verdict. */
    static final Set<Kind> BEYOND_ANY_TRUSS = Set.of(Kind.MATERIAL, Kind.MEMBER, Kind.TRANSVERSE);

    /** One requirement, as {@link stt.common.codes.CodeCheck.Sink} describes it. */
    record Requirement(long key, Kind kind, int member, int node, double utilisation) {
        boolean fails() {
            return utilisation > 1 + 1e-9;
        }

        /** Whether it is on a pad or on a whole section, which the shape of the truss hardly changes. */
        boolean isOfProblem() {
            return kind == Kind.SHEAR || (kind == Kind.BENDING && node < 0) || (kind == Kind.BEARING && member < 0);
        }

        double excess() {
            return Utilisations.excess(utilisation);
        }
    }

    static Utilisations of(DesignTask task, LoadedTruss forces, Detailing detailing) {
        List<Requirement> all = new ArrayList<>();
        task.check(forces, detailing, (key, kind, member, node, utilisation) -> {
            if (member >= 0 || !BEYOND_ANY_TRUSS.contains(kind)) {
                all.add(new Requirement(key, kind, member, node, utilisation));
            }
        });
        return new Utilisations(all);
    }

    /**
     * How far a utilisation is above 1. Beyond 1 it is the share of the demand that is not met, which is linear in a
     * width that is too small, and keeps one hopeless line from hiding the rest.
     */
    static double excess(double utilisation) {
        return utilisation <= 1 ? utilisation - 1 : 1 - 1 / utilisation;
    }

    /** The sum over all that fail. */
    double excess() {
        return all.stream()
                .filter(Requirement::fails)
                .mapToDouble(Requirement::excess)
                .sum();
    }

    /** The largest utilisation of the pads and sections, and at least 1. */
    double ofProblem() {
        return all.stream()
                .filter(Requirement::isOfProblem)
                .mapToDouble(Requirement::utilisation)
                .reduce(1, Math::max);
    }

    List<Requirement> failing() {
        return all.stream().filter(Requirement::fails).toList();
    }
}

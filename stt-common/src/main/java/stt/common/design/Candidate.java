package stt.common.design;

import java.util.Comparator;
import java.util.Optional;
import stt.common.internal.detailing.Detailer;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/**
 * A truss in balance that the search has judged.
 *
 * @param cost the objective, which is about 1 for a poor truss
 * @param excess the sum of what its requirements and distances fail by
 * @param admissible whether its members lie where they may
 * @param detailed its bars in their places, once it has been through the {@link Detailer}
 */
record Candidate(
        LoadedTruss forces,
        Detailing detailing,
        Utilisations requirements,
        double cost,
        double excess,
        boolean admissible,
        Optional<Detailer.Detailed> detailed) {
    /** Those that pass by their cost, and then the rest by their excess. */
    static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingDouble(Candidate::excess).thenComparingDouble(Candidate::cost);

    Candidate(
            LoadedTruss forces,
            Detailing detailing,
            Utilisations requirements,
            double cost,
            double excess,
            boolean admissible) {
        this(forces, detailing, requirements, cost, excess, admissible, Optional.empty());
    }

    Candidate with(Detailer.Detailed bars) {
        return new Candidate(forces, detailing, requirements, cost, excess, admissible, Optional.of(bars));
    }

    /** The lines that its cage fails and that another truss might pass; endless if it has no cage. */
    long cageFaults() {
        return detailed.map(bars -> bars.design().failures().stream()
                        .filter(line -> line.member() >= 0 || !Utilisations.BEYOND_ANY_TRUSS.contains(line.kind()))
                        .count())
                .orElse(Long.MAX_VALUE);
    }

    /** Whether it passes with a cage. */
    boolean canBeBuilt() {
        return passes() && cageFaults() == 0;
    }

    /** Whether it passes every requirement that the search can see. Its bars may yet find no room. */
    boolean passes() {
        return excess == 0;
    }

    Candidate orBetter(Candidate other) {
        return BEST_FIRST.compare(other, this) < 0 ? other : this;
    }
}

package stt.common.codes.internal.cage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.BarCover;
import stt.common.internal.cage.BarGap;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/**
 * The rules that let the bars of a cage exist together in their concrete: cover, mandrels, legs, clashes and gaps. Existing
 * bars are as they are, so only what involves a new bar is judged. Each rule gets a line for its worst bar, and one for each
 * further mark that breaks it.
 */
public final class CageRules {
    /** How far, in mm, a link that the check laid out may stop short at an end, to lie inside a main bar there. */
    public static final double LINK_SHORTER = 70;

    /** What the chords of an arc, and rounding, may cost a distance, in mm. */
    static final double TOLERANCE = 0.5;

    private final Problem problem;
    private final BarProvisions code;
    private final String clause;
    private final List<BarAxis> bars;
    private final IntUnaryOperator memberOf;

    /** For the axes of all the bars of a cage, and the index of the member that each serves, or -1. */
    public CageRules(Problem problem, Provisions provisions, List<BarAxis> bars, IntUnaryOperator memberOf) {
        this.problem = problem;
        this.bars = bars;
        this.memberOf = memberOf;
        code = provisions.bars();
        clause = provisions.clauses().title() + " " + provisions.clauses().spacing();
    }

    /** The clear gap, in mm, that two bars need where they run side by side. Only main bars need one. */
    public static double gap(BarProvisions code, Cage.Bar one, Cage.Bar other) {
        double diameter = Math.max(one.diameter(), other.diameter());
        return one.role() == Cage.Role.MAIN && other.role() == Cage.Role.MAIN
                ? code.gapBetweenLayers(diameter, code.leastGap(diameter))
                : 0;
    }

    /** Applies the rules. */
    public List<Finding> findings() {
        List<Finding> covers = new ArrayList<>();
        List<Finding> bends = new ArrayList<>();
        List<Finding> gaps = new ArrayList<>();
        for (int i = 0; i < bars.size(); i++) {
            Cancellation.check();
            if (!bars.get(i).bar().existing()) {
                covers.add(cover(i));
                bends.addAll(bends(i));
            }
            for (int j = 0; j < i; j++) {
                between(j, i).ifPresent(gaps::add);
            }
        }
        if (gaps.isEmpty() && !covers.isEmpty()) {
            gaps.add(new Finding(
                    Rule.CAGE,
                    "clashes and gaps",
                    -1,
                    -1,
                    0,
                    1,
                    "",
                    clause,
                    "no two bars meet, and main bars that run side by side have their gaps",
                    ""));
        }
        return Stream.of(covers, bends, gaps).flatMap(CageRules::worst).toList();
    }

    private static Stream<Finding> worst(List<Finding> all) {
        Set<String> seen = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(each -> each.capacity() / Math.max(TOLERANCE, each.demand())))
                .toList()
                .stream()
                .filter(each -> (seen.isEmpty() || each.demand() > each.capacity()) && seen.add(each.element()));
    }

    private Finding cover(int index) {
        BarCover cover = BarCover.of(bars.get(index), problem);
        return new Finding(
                Rule.CAGE,
                "cover of " + mark(index),
                memberOf.applyAsInt(index),
                -1,
                Math.max(TOLERANCE, problem.cover()),
                rounded(cover.clear(), Math.max(TOLERANCE, problem.cover())),
                "mm",
                "the problem's cover",
                "at " + cover.at(),
                "move the tie from the face, or use thinner bars or another end");
    }

    private List<Finding> bends(int index) {
        BarAxis axis = bars.get(index);
        Cage.Bar bar = axis.bar();
        double least = bar.role() == Cage.Role.MAIN
                ? code.leastMandrel(bar.diameter())
                : code.leastLinkMandrel(bar.diameter());
        String element = "bends of " + mark(index);
        if (axis.lacking() > TOLERANCE) {
            return List.of(new Finding(
                    Rule.CAGE,
                    element,
                    memberOf.applyAsInt(index),
                    -1,
                    axis.lacking(),
                    0,
                    "mm",
                    clause,
                    "a leg is too short for the bends at its ends",
                    "use thinner bars"));
        }
        double mandrel =
                bar.mandrels().stream().mapToDouble(Double::doubleValue).min().orElse(0);
        return bar.path().size() == 2
                ? List.of()
                : List.of(new Finding(
                        Rule.CAGE,
                        element,
                        memberOf.applyAsInt(index),
                        -1,
                        least,
                        rounded(mandrel, least),
                        "mm",
                        clause,
                        "the least mandrel",
                        "bend it round a larger mandrel"));
    }

    private Optional<Finding> between(int first, int second) {
        Cage.Bar one = bars.get(first).bar();
        Cage.Bar other = bars.get(second).bar();
        if (one.existing() && other.existing()) {
            return Optional.empty();
        }
        int member = memberOf.applyAsInt(second) >= 0 ? memberOf.applyAsInt(second) : memberOf.applyAsInt(first);
        String pair = one.mark().equals(other.mark()) ? "bars of " + mark(first) : mark(first) + " and " + mark(second);
        return BarGap.broken(bars.get(first), bars.get(second), gap(code, one, other), TOLERANCE)
                .map(gap -> new Finding(
                        Rule.CAGE,
                        pair,
                        member,
                        -1,
                        Math.max(TOLERANCE, gap.needed()),
                        Math.max(0, gap.clear()),
                        "mm",
                        clause,
                        (gap.clear() < 0 ? "they pass through each other at " : "they run side by side at ") + gap.at(),
                        "let fewer ties meet there, or thicken the concrete"));
    }

    private String mark(int index) {
        return "mark " + bars.get(index).bar().mark();
    }

    /** A length that is within the tolerance of what is needed counts as that. */
    static double rounded(double length, double needed) {
        return length < needed && length >= needed - TOLERANCE ? needed : Math.max(0, length);
    }
}

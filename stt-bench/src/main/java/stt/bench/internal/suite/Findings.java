package stt.bench.internal.suite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.statistics.Ranking;

/** What the rankings show, in sentences. A method is called better than another only where the tests say so. */
final class Findings {
    private Findings() {}

    /** A sentence or two on one measure. */
    static String of(Measure measure, Ranking ranking, List<String> methods) {
        String lead = measure.label() + ": ";
        if (methods.size() < 2) {
            return lead + "one method alone cannot be ranked.";
        }
        String sure = "Friedman's " + probability(ranking.friedman().p());
        List<Integer> order = ranking.order();
        if (ranking.pairs().stream().noneMatch(ranking::isFinding)) {
            return lead + "no method can be told from another (" + sure
                    + (ranking.friedman().p() < Ranking.LEVEL ? ", but no pair differs clearly)." : ").");
        }
        int best = order.get(0);
        List<String> sentences = new ArrayList<>();
        boolean winner = order.stream().skip(1).allMatch(other -> ranking.beats(best, other));
        sentences.add(lead + (winner ? methods.get(best) + " is best" : "no method beats all the others") + " (" + sure
                + ").");
        Map<List<String>, List<String>> byBeaten = new LinkedHashMap<>();
        for (int method : order) {
            List<String> beaten = order.stream()
                    .filter(other -> ranking.beats(method, other))
                    .map(methods::get)
                    .toList();
            if (!beaten.isEmpty() && !(winner && method == best)) {
                byBeaten.computeIfAbsent(beaten, key -> new ArrayList<>()).add(methods.get(method));
            }
        }
        byBeaten.forEach((beaten, better) ->
                sentences.add(listed(better) + (better.size() == 1 ? " beats " : " beat ") + listed(beaten) + "."));
        return String.join(" ", sentences);
    }

    /** Empty if there are problems enough for the tests to find anything among so many methods. */
    static Optional<String> tooFew(int problems, int methods) {
        double pairs = methods * (methods - 1) / 2.0;
        int needed = (int) Math.floor(Math.log(2 * pairs / Ranking.LEVEL) / Math.log(2)) + 1;
        return methods < 2 || problems >= needed
                ? Optional.empty()
                : Optional.of("With " + methods + " methods, the tests need at least " + needed
                        + " problems to tell any two apart, even if one wins on all of them. This suite has " + problems
                        + ".");
    }

    /** Such as {@code p = 0.87}. */
    static String probability(double p) {
        return p < 0.001
                ? "p < 0.001"
                : "p = "
                        + new BigDecimal(p, new MathContext(2))
                                .stripTrailingZeros()
                                .toPlainString();
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}

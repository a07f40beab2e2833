package stt.common.codes.internal.provisions;

/**
 * A requirement that comes with its own words, because it is found once for a problem or a finished truss and not at each
 * step of a search.
 *
 * @param member its index, or -1 if no change to that member could mend it
 * @param loadCase its index, or -1 if it holds in all alike
 * @param note how the demand and the capacity were found
 * @param remedy what would mend it
 */
public record Finding(
        Rule rule,
        String element,
        int member,
        int loadCase,
        double demand,
        double capacity,
        String unit,
        String clause,
        String note,
        String remedy) {}

package stt.common.codes;

/**
 * One requirement on one element, in the load case that is worst for it.
 *
 * @param element such as {@code strut 3-4} or {@code node 3}
 * @param demand what the forces call for
 * @param capacity what is there, in the same unit. It is 0 where there is nothing, as beside a strut that lies on a face.
 * @param note how the two were found
 * @param member the index of the member that it is about, or -1
 * @param node the index of the node that it is about, or -1
 * @param working the formula with its numbers put in
 * @param remedy what would mend it if it failed
 */
public record CheckLine(
        String element,
        Kind kind,
        double demand,
        double capacity,
        String unit,
        String loadCase,
        String clause,
        String note,
        int member,
        int node,
        String working,
        String remedy) {
    /** A demand this share above its capacity is rounding. */
    private static final double ROUNDING = 1e-9;

    /** A line with no place in a truss and no working. */
    public CheckLine(
            String element,
            Kind kind,
            double demand,
            double capacity,
            String unit,
            String loadCase,
            String clause,
            String note) {
        this(element, kind, demand, capacity, unit, loadCase, clause, note, -1, -1, "", "");
    }

    /** Demand over capacity. It is infinite where there is no capacity, and {@link Kind#lack()} then stands in its place. */
    public double utilisation() {
        return ratio(demand, capacity);
    }

    /**
     * Every verdict comes through here. A capacity that is zero, negative or not finite, and a demand that is negative or
     * not a number, can never pass.
     */
    static double ratio(double demand, double capacity) {
        return capacity > 0 && Double.isFinite(capacity) && demand >= 0 ? demand / capacity : Double.POSITIVE_INFINITY;
    }

    /** Whether the demand is within the capacity. */
    public boolean passes() {
        return utilisation() <= 1 + ROUNDING;
    }

    /** What a line checks. */
    public enum Kind {
        /** Steel area needed, against that of the bars chosen or given. */
        TIE("tie area", "no steel"),
        /** Tension across a strut that spreads, against the strength of the steel that crosses it. */
        TRANSVERSE("transverse tension", "no steel"),
        /** Width needed, against the width available in the concrete. */
        STRUT("strut width"),
        /** The width that a strut needs at its node's strength, against that of the face on which it bears. */
        NODE("nodal zone"),
        /** Stress under a plate, or in front of the heads, plate or weld of a tie, against the strength of its node. */
        BEARING("bearing stress"),
        /** Length needed to anchor a tie's bars, against the length available. */
        ANCHORAGE("anchorage"),
        /** The angle between a strut and a tie, against the code's limit. */
        ANGLE("strut angle"),
        /** The shear across a section, against the code's limit for it. */
        SHEAR("section shear"),
        /** The depth that the layers of a tie's bars need about its axis, against the depth that there is. */
        BAR_FIT("room for bars"),
        /** The moment that the nodes under a pad or a line load miss, against what they may miss. */
        BENDING("hidden bending"),
        /** The spacing of stirrups, of their legs or of the ties round hooks, against the code's widest. */
        SPACING("spacing of links"),
        /** An end of a tie that the truss declares, where the code does not allow it. */
        BAR_END("end of bars", "not allowed"),
        /** A clause for a declared corbel, deep beam or dapped end. */
        MEMBER("member clause", "not met"),
        /** A material that lies outside the range which the code covers. */
        MATERIAL("material", "not allowed"),
        /** The cover, bends, gaps, areas and ends of the bars of a cage, as they are placed. */
        CAGE("cage");

        private final String label;
        private final String lack;

        Kind(String label) {
            this(label, "no room");
        }

        Kind(String label, String lack) {
            this.label = label;
            this.lack = lack;
        }

        /** What a report says in place of the utilisation of a line that has no capacity, such as {@code no room}. */
        public String lack() {
            return lack;
        }

        /** Its name in a report. */
        public String label() {
            return label;
        }
    }
}

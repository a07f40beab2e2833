package stt.common.codes;

/**
 * One requirement on one element, in the load case that is worst for it.
 *
 * @param element such as {@code strut 3-4} or {@code node 3}
 * @param demand what the forces call for
 * @param capacity what is there, in the same unit; always positive
 * @param note how the two were found
 */
public record CheckLine(
        String element,
        Kind kind,
        double demand,
        double capacity,
        String unit,
        String loadCase,
        String clause,
        String note) {
    /** A demand this share above its capacity is rounding. */
    private static final double ROUNDING = 1e-9;

    /** Demand over capacity. */
    public double utilisation() {
        return demand / capacity;
    }

    /** Whether the demand is within the capacity. */
    public boolean passes() {
        return utilisation() <= 1 + ROUNDING;
    }

    /** What a line checks. */
    public enum Kind {
        /** Steel area needed, against that of the bars chosen or given. */
        TIE("tie area"),
        /** Tension across a strut that spreads, against the strength of the mesh chosen. */
        TRANSVERSE("transverse tension"),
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
        BENDING("hidden bending");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Its name in a report. */
        public String label() {
            return label;
        }
    }
}

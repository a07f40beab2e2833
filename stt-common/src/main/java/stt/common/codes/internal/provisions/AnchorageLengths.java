package stt.common.codes.internal.provisions;

/**
 * The lengths, in mm, that anchor uncoated bars of one diameter. A code's reductions for a hook, for cover and for spacing
 * are taken only as far as the bars' gap and cover earn them.
 */
public interface AnchorageLengths {
    /** For a straight end. */
    double straight(Bond bond);

    /** For a standard hook. */
    double hooked(Bond bond);

    /** For a loop that anchors by bond. */
    double looped(Bond bond);

    /** For heads of four times the bar's area. It is infinite where the code does not let such heads count. */
    double headed();

    /** For a bar in compression, which is a top bar as far as a weight from 0 to 1 says. */
    double compressed(double topBar);

    /** For a straight bar at its design strength, with no reduction. */
    double basic(double topBar);

    /**
     * What an end must anchor, and how well it is held.
     *
     * @param stress as a share of the design strength
     * @param pressure across the bars, in MPa, as a mean over the basic length
     * @param topBar how far the bars have the poor bond of top bars, from 0 to 1
     */
    record Bond(double stress, double pressure, double topBar) {
        /** At the design strength, with no pressure. */
        public static Bond full(double topBar) {
            return new Bond(1, 0, topBar);
        }
    }
}

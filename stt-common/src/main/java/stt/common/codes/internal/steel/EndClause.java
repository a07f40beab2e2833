package stt.common.codes.internal.steel;

import org.jspecify.annotations.Nullable;
import stt.common.reinforcement.BarEnd;

/**
 * What a clause for the member asks of one end of a tie.
 *
 * @param mayBeStraight whether the bars may end straight
 * @param mayBeHooked whether they may end in a hook or a bend in the plane
 * @param developsYield whether the end must anchor the bars at yield
 * @param pastNode how far past the node the straight part of the bars must run, in mm, to reach the far edge of a pad
 * @param fromRoot how far along the bars that edge lies from the corbel's root, in mm; 0 if there is no such rule
 * @param clause with the code's name
 */
public record EndClause(
        boolean mayBeStraight,
        boolean mayBeHooked,
        boolean developsYield,
        double pastNode,
        double fromRoot,
        String clause) {
    /** Asks nothing. */
    public static final EndClause NONE = new EndClause(true, true, false, 0, 0, "");

    /** The same for bars without ribs, which never end straight. */
    EndClause forPlainBars() {
        return new EndClause(false, mayBeHooked, developsYield, pastNode, fromRoot, clause);
    }

    /** Whether a truss may declare such an end. */
    boolean allows(@Nullable BarEnd declared) {
        return (declared != BarEnd.STRAIGHT || mayBeStraight) && (declared != BarEnd.HOOKED || mayBeHooked);
    }
}

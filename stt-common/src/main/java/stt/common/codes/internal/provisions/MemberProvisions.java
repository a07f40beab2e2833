package stt.common.codes.internal.provisions;

import java.util.Optional;

/** What a code lays down for the kinds of member that a problem may declare, with a method for each clause. */
public interface MemberProvisions {
    /** The clauses for a corbel of this a/d; empty if the code designs it as a beam. */
    Optional<CorbelProvisions> corbel(double slenderness);

    /** Whether steel across each strut may take the place of the least mesh, in a corbel whose column has its own bars. */
    boolean allowsLocalWebSteel();

    /** The clause for dapped ends, whose nibs are then corbels with hangers behind them; empty if there is none. */
    Optional<String> dappedEnd();

    /** The clause for deep beams, which asks for the least mesh. */
    String deepBeam();

    /** Whether the main tie of a deep beam may end at a support in a hook or a bend in its plane. */
    boolean deepBeamMayBeHooked();

    /** The clauses for a corbel, or for the nib of a dapped end. Lengths are in mm, areas in mm² and forces in kN. */
    interface CorbelProvisions {
        /** With the code's name. */
        String clause();

        /** The least area of the main tie, for the section b d at the root. */
        double leastTie(double section);

        /** The least outward force that the tie is designed for, as a share of the downward one. */
        double leastOutwardShare();

        /** The area of the closed stirrups along the main tie, which lie within 2 d/3 of it. */
        double stirrupsAlong(Loading corbel);

        /** The area of the closed stirrups across it, between the root and the load. */
        double stirrupsAcross(Loading corbel);

        /** Whether the tie must end in a flat loop, a welded bar, heads or a plate. */
        boolean needsPositiveAnchorage();

        /** Whether its end must anchor the bars at yield, whatever their force. */
        boolean developsYield();

        /** Whether the pad may not reach past the straight part of the tie, or past its anchor bar. */
        boolean keepsPadWithinTie();

        /** The least depth at the pad's outer edge, as a share of d. */
        double leastDepthAtPad();
    }

    /**
     * A corbel with its load.
     *
     * @param tie the area of its main bars
     * @param down the force that presses on it
     * @param outward the force that pulls it from its root
     */
    record Loading(double shearSpan, double depth, double thickness, double tie, double down, double outward) {}
}

package stt.common.codes.internal.provisions;

import java.util.Optional;

/** ACI 318, 9.9 for deep beams and 16.5 for corbels. AASHTO LRFD, 5.8.4.2, is the same but for its outward force, and for its mesh, which must be a grid. */
record AciMembers(
        Materials materials, String clause, String deepBeam, double leastOutwardShare, boolean allowsLocalWebSteel)
        implements MemberProvisions, MemberProvisions.CorbelProvisions {
    /** 23.2.10 of 2019. */
    @Override
    public Optional<CorbelProvisions> corbel(double slenderness) {
        return slenderness < Aci318.LONGEST_CORBEL ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Optional<String> dappedEnd() {
        return Optional.empty();
    }

    @Override
    public boolean deepBeamMayBeHooked() {
        return true;
    }

    /** 16.5.5.1(c). */
    @Override
    public double leastTie(double section) {
        return 0.04
                * materials.fck()
                / Math.min(materials.fyk(), materials.problem().code().greatestYieldStrength())
                * section;
    }

    /** 16.5.5.2: half of what the tie has beyond the outward force. */
    @Override
    public double stirrupsAlong(Loading corbel) {
        return 0.5 * Math.max(0, corbel.tie() - 1000 * corbel.outward() / materials.fyd());
    }

    @Override
    public double stirrupsAcross(Loading corbel) {
        return 0;
    }

    @Override
    public boolean needsPositiveAnchorage() {
        return false;
    }

    /** 16.5.6.3. */
    @Override
    public boolean developsYield() {
        return true;
    }

    /** 16.5.2.3. */
    @Override
    public boolean keepsPadWithinTie() {
        return true;
    }

    /** 16.5.2.2. */
    @Override
    public double leastDepthAtPad() {
        return 0.5;
    }
}

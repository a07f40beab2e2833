package stt.common.codes.internal.provisions;

import java.util.Optional;

/** NBR 6118, 22.4 for deep beams and 22.5 for corbels and dapped ends, with the least steel of NBR 9062, 7.3. */
record NbrMembers(Materials materials) implements MemberProvisions, MemberProvisions.CorbelProvisions {
    /** 22.5.1.1. A longer bracket is a cantilever beam. */
    @Override
    public Optional<CorbelProvisions> corbel(double slenderness) {
        return slenderness <= 1 ? Optional.of(this) : Optional.empty();
    }

    @Override
    public boolean allowsLocalWebSteel() {
        return true;
    }

    @Override
    public Optional<String> dappedEnd() {
        return Optional.of(Nbr6118.TITLE + " 22.5.2");
    }

    @Override
    public String deepBeam() {
        return Nbr6118.TITLE + " 22.4.4";
    }

    /** 22.4.4.2. */
    @Override
    public boolean deepBeamMayBeHooked() {
        return false;
    }

    @Override
    public String clause() {
        return Nbr6118.TITLE + " 22.5.1, NBR 9062 7.3";
    }

    @Override
    public double leastTie(double section) {
        return 0.04 * materials.fck() / materials.fyk() * section;
    }

    @Override
    public double leastOutwardShare() {
        return 0;
    }

    @Override
    public double stirrupsAlong(Loading corbel) {
        return 0.4 * corbel.tie();
    }

    @Override
    public double stirrupsAcross(Loading corbel) {
        return 0.0015 * corbel.thickness() * corbel.depth();
    }

    /** The hook that the code allows in a continuous and lightly loaded corbel is not counted on. */
    @Override
    public boolean needsPositiveAnchorage() {
        return true;
    }

    @Override
    public boolean developsYield() {
        return false;
    }

    @Override
    public boolean keepsPadWithinTie() {
        return false;
    }

    @Override
    public double leastDepthAtPad() {
        return 0;
    }
}

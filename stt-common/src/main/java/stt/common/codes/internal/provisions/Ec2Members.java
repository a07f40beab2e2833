package stt.common.codes.internal.provisions;

import java.util.Optional;

/** EN 1992-1-1:2004, 9.7 for deep beams and J.3 for corbels. */
record Ec2Members(Materials materials) implements MemberProvisions, MemberProvisions.CorbelProvisions {
    /** J.3(1) asks for a shear span under the lever arm. A longer bracket is a beam. */
    @Override
    public Optional<CorbelProvisions> corbel(double slenderness) {
        return slenderness <= 1 ? Optional.of(this) : Optional.empty();
    }

    @Override
    public boolean allowsLocalWebSteel() {
        return true;
    }

    /** 10.9.4.6 only sketches two trusses. */
    @Override
    public Optional<String> dappedEnd() {
        return Optional.empty();
    }

    @Override
    public String deepBeam() {
        return Ec2Of2004.TITLE + " 9.7";
    }

    @Override
    public boolean deepBeamMayBeHooked() {
        return true;
    }

    @Override
    public String clause() {
        return Ec2Of2004.TITLE + " J.3";
    }

    @Override
    public double leastTie(double section) {
        return 0;
    }

    @Override
    public double leastOutwardShare() {
        return 0;
    }

    /** J.3(2). */
    @Override
    public double stirrupsAlong(Loading corbel) {
        return corbel.shearSpan() <= 0.5 * corbel.depth() ? 0.25 * corbel.tie() : 0;
    }

    /** J.3(3), which lets them be left out below VRd,c. That is not counted on. */
    @Override
    public double stirrupsAcross(Loading corbel) {
        return corbel.shearSpan() > 0.5 * corbel.depth() ? 500 * corbel.down() / materials.fyd() : 0;
    }

    @Override
    public boolean needsPositiveAnchorage() {
        return false;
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

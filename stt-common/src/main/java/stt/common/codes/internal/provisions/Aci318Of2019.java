package stt.common.codes.internal.provisions;

import stt.common.problem.Problem;

/** ACI 318-19. */
final class Aci318Of2019 extends Aci318 {
    Aci318Of2019(Problem problem) {
        super(problem, "ACI 318-19");
    }

    /** Table 23.4.3(a). */
    @Override
    double unreinforcedStrut() {
        return 0.40;
    }

    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 0;
    }

    /** βc of Table 23.4.3(b). */
    @Override
    public double greatestConfinement() {
        return 2;
    }

    @Override
    public BarProvisions bars() {
        return new AciBarsOf2019(materials, strengths());
    }
}

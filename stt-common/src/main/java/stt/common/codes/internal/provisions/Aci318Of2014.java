package stt.common.codes.internal.provisions;

import stt.common.problem.Problem;

/** ACI 318-14. */
final class Aci318Of2014 extends Aci318 {
    Aci318Of2014(Problem problem) {
        super(problem, "ACI 318-14");
    }

    /** Table 23.4.3. */
    @Override
    double unreinforcedStrut() {
        return 0.60 * AciBars.lambda(materials);
    }

    /** 23.5.3: Σ ρ sin α is at least 0.003. */
    @Override
    public double leastMeshAcross(double thickness, double sines) {
        return 3 * thickness / sines;
    }

    /** 23.9.3 asks for tests before confinement counts. */
    @Override
    public double greatestConfinement() {
        return 1;
    }

    @Override
    public BarProvisions bars() {
        return new AciBarsOf2014(materials, strengths());
    }
}

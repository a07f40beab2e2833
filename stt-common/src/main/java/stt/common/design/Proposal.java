package stt.common.design;

import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The truss that a search starts from and stays near, with its problem. Unlike a model's, its forces need not quite balance. */
record Proposal(Problem problem, LoadedTruss forces, Detailing detailing) {
    static Proposal of(Model model) {
        return new Proposal(model.problem(), model.forces(), model.detailing());
    }

    Truss truss() {
        return forces.truss();
    }
}

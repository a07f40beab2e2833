package stt.common.refine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.internal.nodes.TrussEquations;
import stt.common.internal.nodes.TrussVariables;
import stt.common.truss.LoadedTruss;

/**
 * Takes a nearly balanced trial to a truss that balances to rounding, by the least change of its forces and its nodes that meets
 * its {@link TrussEquations}. A force changes in proportion to its size, and so keeps its sign.
 */
final class NewtonBalancer {
    private NewtonBalancer() {}

    /** The balanced truss next to a trial, if there is one and it is admissible. */
    static Optional<TrialTruss> of(DesignSpace space, TrialTruss trial) {
        MovableTruss shape = trial.shape();
        double[] scales = new double[shape.nodes().size()];
        Arrays.fill(scales, space.detail());
        TrussVariables variables = new TrussVariables(trial.loaded(), freedoms(space, trial), scales, loadCase -> 0);
        return new TrussEquations(variables, space::load, member -> Optional.empty())
                .restore(new double[variables.count()])
                .map(change -> {
                    Point[] shifts = variables.points(change);
                    Arrays.setAll(shifts, node -> shifts[node].minus(shape.at(node)));
                    return TrialTruss.along(space, shape.moved(shifts), variables.forces(change));
                })
                .filter(balanced -> isAdmissible(space, balanced));
    }

    private static List<NodeFreedom> freedoms(DesignSpace space, TrialTruss trial) {
        MovableTruss shape = trial.shape();
        List<Point[]> loads = IntStream.range(0, space.placement().loadCases())
                .mapToObj(loadCase -> space.loads(shape, loadCase))
                .toList();
        return IntStream.range(0, shape.nodes().size())
                .mapToObj(node -> new NodeFreedom(
                        shape.nodes().get(node).freedoms().stream()
                                .map(NodeFreedom.Move::endless)
                                .toList(),
                        space.placement().restraintAt(shape.at(node)),
                        loads.stream().map(ofCase -> ofCase[node]).toList()))
                .toList();
    }

    private static boolean isAdmissible(DesignSpace space, TrialTruss trial) {
        LoadedTruss loaded = trial.loaded();
        return trial.members()
                .allMatch(member -> space.admitsStrut(loaded.truss().axis(member))
                        && (!loaded.isTie(member)
                                || space.hasCover(loaded.truss().axis(member))));
    }
}

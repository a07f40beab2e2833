package stt.simp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.fem.Trajectories;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.generator.Layer.Role;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.simp.internal.density.OptimisedDensities;

/** The evidence of a run that follows the tracer's: the stress trajectories and the history. */
final class SimpEvidence {
    /** Trajectories lie the square root of the area divided by this apart: a few in every member. */
    private static final double TRAJECTORIES = 45;

    private final Problem problem;
    private final OptimisedDensities optimum;

    private final double[] densities;
    private final double threshold;

    SimpEvidence(Problem problem, OptimisedDensities optimum, double threshold) {
        this.problem = problem;
        this.optimum = optimum;

        this.threshold = threshold;
        densities = optimum.densities().values();
    }

    List<Evidence> all() {
        List<Evidence> figures = new ArrayList<>();
        for (int loadCase = 0; loadCase < optimum.stresses().size(); loadCase++) {
            figures.addAll(trajectories(loadCase));
        }
        figures.add(history());
        return figures;
    }

    /** The first load case's are named plainly, and the others' end in their number. */
    private List<Evidence> trajectories(int loadCase) {
        Trajectories lines = Trajectories.of(
                optimum.stresses().get(loadCase),
                Math.sqrt(problem.region().area()) / TRAJECTORIES,
                element -> densities[element] >= threshold);
        String suffix = loadCase == 0 ? "" : "-" + (loadCase + 1);
        String caption = "Principal stress directions in the solid part of the optimised body, load case "
                + problem.loadCases().get(loadCase).name() + ".";
        return List.of(
                new Evidence.Drawing(
                        "tension-trajectories" + suffix,
                        "Tension trajectories",
                        caption,
                        List.of(solid(), new Layer.Polylines("Tension", lines.tension(), Role.TENSION))),
                new Evidence.Drawing(
                        "compression-trajectories" + suffix,
                        "Compression trajectories",
                        caption,
                        List.of(solid(), new Layer.Polylines("Compression", lines.compression(), Role.COMPRESSION))));
    }

    private Evidence history() {
        return new Evidence.Chart(
                "convergence",
                "Convergence history",
                "Iteration",
                "Ratio",
                true,
                List.of(
                        curve("Compliance / final", step -> step.compliance() / optimum.compliance()),
                        curve("Change of compliance", OptimisedDensities.Iteration::objectiveChange),
                        curve("Change of densities", OptimisedDensities.Iteration::densityChange)));
    }

    /** A logarithmic axis has no place for zero, so such points are left out. */
    private Evidence.Curve curve(String label, ToDoubleFunction<OptimisedDensities.Iteration> value) {
        List<OptimisedDensities.Iteration> history = optimum.history();
        return new Evidence.Curve(
                label,
                IntStream.range(0, history.size())
                        .mapToObj(k -> new Point(k + 1, value.applyAsDouble(history.get(k))))
                        .filter(point -> point.y() > 0)
                        .toList());
    }

    /** The elements at or above the threshold, in a grey on which lines can be read. */
    private Layer solid() {
        double[] shades = Arrays.stream(densities)
                .map(density -> density >= threshold ? 0.12 : 0)
                .toArray();
        return new Layer.Field("", optimum.densities().mesh(), shades, Layer.Scale.DENSITY);
    }
}

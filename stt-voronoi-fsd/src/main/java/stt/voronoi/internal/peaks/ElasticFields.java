package stt.voronoi.internal.peaks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import stt.common.fem.ElasticModel;
import stt.common.fem.Stress;
import stt.common.fem.StressField;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;

/**
 * The manual's continuous model: the linear elastic stresses of each load case.
 *
 * @param loadPath the integral of |σI| + |σIII| over the concrete, taking the worst case in each element, in kN·m: the
 *     load path of a truss that would follow the stresses everywhere
 */
public record ElasticFields(Mesh mesh, List<StressField> cases, double loadPath) {
    private static final double KNM_PER_NMM = 1e-6;

    public static ElasticFields of(Problem problem) {
        ElasticModel model = ElasticModel.of(problem).solve();
        List<StressField> cases =
                IntStream.range(0, model.loadCases()).mapToObj(model::stresses).toList();
        double integral = 0;
        for (int element = 0; element < model.mesh().elementCount(); element++) {
            double worst = 0;
            for (StressField field : cases) {
                Stress stress = field.element(element);
                worst = Math.max(worst, Math.abs(stress.major()) + Math.abs(stress.minor()));
            }
            integral += worst * model.mesh().area(element) * model.thickness(element);
        }
        return new ElasticFields(model.mesh(), cases, integral * KNM_PER_NMM);
    }

    /** Each case's smoothed stresses on a grid. */
    public List<StressGrid.Reading> on(StressGrid grid) {
        return cases.stream().map(this::smoothed).map(grid::read).toList();
    }

    private Function<Point, Stress> smoothed(StressField field) {
        return point -> field.at(mesh.nearest(point));
    }
}

package stt.common.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;

class ConeSumTest {
    @Test
    void aWideConeOnTheGridSmoothsAsTheExactOneDoes() {
        Mesh mesh = QuadMesher.mesh(Problem.builder()
                .outline(List.of(new Point(0, 0), new Point(6000, 0), new Point(6000, 2000), new Point(0, 2000)))
                .thickness(300)
                .meshSize(100)
                .supports(List.of(new Support.Clamp(new Segment(new Point(0, 0), new Point(0, 2000)), Fix.XY)))
                .loadCases(
                        List.of(new LoadCase("a", List.of(new Load(new Point(5000, 2000), 200, new Point(0, -100))))))
                .build());
        double[] step = IntStream.range(0, mesh.elementCount())
                .mapToDouble(e -> mesh.centroid(e).x() + mesh.centroid(e).y() < 4000 ? 1 : 0)
                .toArray();

        assertThat(mean(new GriddedConeSum(mesh, 600), step))
                .containsExactly(mean(new StoredConeSum(mesh, 600), step), within(0.01));
    }

    private static double[] mean(ConeSum cone, double[] values) {
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        double[] weights = new double[values.length];
        double[] sums = new double[values.length];
        cone.sum(ones, weights);
        cone.sum(values, sums);
        Arrays.setAll(sums, e -> sums[e] / weights[e]);
        return sums;
    }
}

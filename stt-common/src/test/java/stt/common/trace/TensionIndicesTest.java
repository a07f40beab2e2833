package stt.common.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.mesh.Mesh;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.truss.Truss;

class TensionIndicesTest {
    /** A bar of 300 by 200 mm under 120 kN has 2 MPa all over, so by hand it needs 2/fyd of its volume as steel. */
    @ParameterizedTest
    @CsvSource({"120, 2", "-120, 0"})
    void aBarNeedsItsTensionOverTheYieldStrength(double force, double tension) {
        Problem problem = bar(force);
        ElasticModel body = ElasticModel.of(problem).solve();

        assertThat(new TensionIndices(problem, body.mesh(), List.of(body.stresses(0))).steelRatio())
                .isCloseTo(tension / problem.fyd(), within(1e-9));
    }

    @Test
    void aLayoutIsLessLikeTheSolidTheMoreItGathersTheTension() {
        assertThat(similarity(300)).isCloseTo(1, within(1e-9));
        assertThat(similarity(180)).isLessThan(0.95).isGreaterThan(similarity(60));
    }

    /** The value is NumPy's, with scipy.ndimage.gaussian_filter of the masked images over that of the mask. */
    @Test
    void theStructuralSimilarityIsThatOfAnIndependentProgram() {
        Raster raster = new Raster(new Envelope(0, 20, 0, 12), 1);
        IntPredicate inside = pixel ->
                new Envelope(0, 20, 0, 12).contains(raster.centre(pixel).coordinate());
        double[] one = image(raster, at -> Math.abs(Math.sin(at.x() / 3 + at.y() / 5)));
        double[] other = image(raster, at -> at.x() * at.y() / 240);

        assertThat(StructuralSimilarity.of(raster, one, other, inside)).isCloseTo(0.04072388917614779, within(1e-12));
    }

    private static double[] image(Raster raster, ToDoubleFunction<Point> shade) {
        return IntStream.range(0, raster.size())
                .mapToObj(raster::centre)
                .mapToDouble(shade)
                .toArray();
    }

    /** Of a layout that keeps a strip along the bar's middle. */
    private static double similarity(double strip) {
        Problem problem = bar(120);
        ElasticModel body = ElasticModel.of(problem);
        Mesh mesh = body.mesh();
        body.solve(IntStream.range(0, mesh.elementCount())
                .mapToObj(mesh::centroid)
                .mapToDouble(at -> Math.abs(at.y() - 150) < strip / 2 || Math.abs(at.x() - 600) > 500 ? 1 : 1e-6)
                .toArray());
        Truss.Builder tie = Truss.builder();
        tie.member(new Point(0, 150), new Point(1200, 150));
        return new TensionIndices(problem, mesh, List.of(body.stresses(0))).similarity(tie.build());
    }

    private static Problem bar(double force) {
        List<Point> corners = List.of(new Point(0, 0), new Point(1200, 0), new Point(1200, 300), new Point(0, 300));
        List<SectionForce> ends = List.of(
                new SectionForce(new Segment(corners.get(0), corners.get(3)), force, 0, 0),
                new SectionForce(new Segment(corners.get(1), corners.get(2)), force, 0, 0));
        return Problem.builder()
                .outline(corners)
                .thickness(200)
                .meshSize(30)
                .loadCases(List.of(new LoadCase("a", List.of(), ends)))
                .build();
    }
}

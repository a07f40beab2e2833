package stt.simp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stt.common.InvalidInputException;
import stt.common.generator.Evidence;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.refine.GeometryStep;
import stt.common.truss.Admissibility;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;
import stt.testkit.Pose;
import stt.testkit.RandomProblems;

class SimpGeneratorTest {
    private static Problem sample(String name) {
        return ProblemFile.read(Path.of("../examples", name + ".json"));
    }

    private static Model run(Problem problem, Map<String, ?> options) {
        return Model.generate(new SimpGenerator(), problem, options, Progress.NONE);
    }

    private static double detail(Model model, String name) {
        return model.solution().details().get(name).doubleValue();
    }

    /** The least load paths were computed by a linear program over a dense ground structure. */
    @ParameterizedTest
    @CsvSource({
        "rectangular-corbel, 2202",
        "trapezoidal-corbel, 4102",
        "deep-beam-with-opening, 31177",
        "deep-beam-line-load, 7858",
        "dapped-end, 3094",
        "unit-wall, 8164"
    })
    void eachSampleGetsASmallTrussInItsMaterialNearTheLeastLoadPath(String name, double least) {
        Problem problem = sample("problems/" + name);
        Model model = run(problem, Map.of());

        assertThat(model.truss().nodes()).hasSizeLessThanOrEqualTo(30);
        assertThat(IntStream.range(0, model.truss().members().size()))
                .noneMatch(model.forces()::isIdle)
                .allMatch(member -> model.truss().axis(member).length() >= problem.meshSize());
        assertThat(model.forces().loadPath()).isBetween(0.98 * least, 1.25 * least);
        assertThat(detail(model, "solidShare")).isGreaterThanOrEqualTo(0.9);
        assertThat(detail(model, "stsBefore")).isLessThan(0.95);
        assertThat(detail(model, "stsAfter")).isGreaterThan(0.999);
    }

    /** The limits are the load paths of the better of the paper's two trusses, computed from its printed nodes. */
    @ParameterizedTest
    @CsvSource({"rectangular, 0.4, 2450", "rectangular, 0.5, 2450", "trapezoidal, 0.4, 4935", "trapezoidal, 0.5, 4935"})
    void theCorbelsDoAsWellAsThePapersHandTracedTrusses(String shape, double volume, double papers) {
        Model model = run(sample("problems/" + shape + "-corbel"), Map.of("volumeFraction", volume));

        assertThat(model.forces().loadPath()).isLessThanOrEqualTo(papers);
    }

    /** Computed by an independent Octave program with the parameters of the paper's Table 1. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.584", "0.4, 0.735"})
    void thePapersRunHasTheReferenceCompliance(double volume, double compliance) {
        Model model = run(sample("reference/simp-point-load"), Map.of("volumeFraction", volume));

        assertThat(detail(model, "elements")).isEqualTo(2832);
        assertThat(detail(model, "compliance")).isCloseTo(compliance, withinPercentage(2));
    }

    @Test
    void halvingTheMeshUnderTheSameFilterHardlyChangesTheLoadPath() {
        Problem coarse = sample("problems/unit-wall");
        Map<String, Double> radius = Map.of("filterRadius", 75.0);

        assertThat(run(coarse.toBuilder().meshSize(25).build(), radius).forces().loadPath())
                .isCloseTo(run(coarse, radius).forces().loadPath(), withinPercentage(5));
    }

    /** The limits are what this project asks of a converged method. */
    @Test
    void aFinerMeshHardlyChangesTheCorbelUnderTheDefaultOptions() {
        Problem corbel = sample("problems/trapezoidal-corbel");
        LoadedTruss coarse = run(corbel, Map.of()).forces();
        LoadedTruss fine =
                run(corbel.toBuilder().meshSize(12.5).build(), Map.of()).forces();

        assertThat(fine.loadPath()).isCloseTo(coarse.loadPath(), withinPercentage(5));
        assertThat(fine.tieWork()).isCloseTo(coarse.tieWork(), withinPercentage(15));
    }

    /** The search for this wall's added members has near ties, which rounding would decide. */
    @Test
    void everyPositionGetsTheSameTruss() {
        Problem wall = ProblemFile.parse(
                """
                {"format": 1, "name": "wall", "outline": [[0, 0], [4900, 0], [4900, 3200], [0, 3200]],
                 "openings": [[[700, 900], [1400, 900], [1400, 1700], [700, 1700]],
                              [[3500, 600], [4200, 600], [4200, 1400], [3500, 1400]]],
                 "thickness": 300, "axisDistance": 50, "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"at": [200, 0], "width": 300, "fix": "xy"}, {"at": [4700, 0], "width": 300, "fix": "y"}],
                 "loadCases": [{"name": "a", "loads": [{"at": [3100, 3200], "width": 300, "fy": -1000}]}]}
                """,
                "wall");
        Model plain = run(wall, Map.of());

        for (Pose position : Pose.values()) {
            Model placed = run(position.apply(wall), Map.of());
            assertThat(placed.truss().members()).isEqualTo(plain.truss().members());
            assertThat(plain.truss().nodes()).allMatch(node -> placed.truss()
                    .nodeNear(position.point(node.at()), 0.01)
                    .isPresent());
        }
    }

    /** The neck is too thin for a node, and the two blocks are equally near. */
    @Test
    void aLoadThatEitherOfTwoNodesCouldTakeIsBalancedInEveryPositionWithAWarning() {
        Problem blocks = ProblemFile.parse(
                """
                {"format": 1, "name": "blocks", "thickness": 300, "axisDistance": 50, "meshSize": 40,
                 "outline": [[0, 0], [900, 0], [900, 400], [1100, 400], [1100, 0], [2000, 0], [2000, 900],
                             [1100, 900], [1100, 480], [900, 480], [900, 900], [0, 900]],
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"from": [0, 0], "to": [900, 0], "fix": "xy"},
                              {"from": [1100, 0], "to": [2000, 0], "fix": "xy"}],
                 "loadCases": [{"name": "a", "loads": [{"at": [1000, 480], "width": 0, "fy": -100},
                                                       {"at": [1600, 900], "width": 100, "fy": -50}]}]}
                """,
                "blocks");

        List<String> warnings = new ArrayList<>();
        for (Pose position : Pose.values()) {
            Problem placed = position.apply(blocks);
            Model model = run(placed, Map.of());
            assertThat(Admissibility.of(placed, model.forces()).holds()).isTrue();
            warnings.addAll(model.warnings());
        }
        assertThat(warnings).anyMatch(warning -> warning.contains("own position"));
    }

    @Test
    void theFiguresBeforeTheOptimiserAreThoseOfARunWithoutIt() {
        Model on = run(sample("problems/unit-wall"), Map.of());
        Model off = run(sample("problems/unit-wall"), Map.of("optimiseGeometry", false));

        assertThat(detail(on, GeometryStep.LOAD_PATH_BEFORE))
                .isCloseTo(off.forces().loadPath(), withinPercentage(0.01))
                .isGreaterThan(on.forces().loadPath());
        assertThat(off.solution().details()).doesNotContainKey(GeometryStep.LOAD_PATH_BEFORE);
        assertThat(off.warnings()).anyMatch(warning -> warning.contains("nodes were not moved"));
    }

    @Test
    void saysWhenItStoppedAtTheIterationLimit() {
        Model model = run(sample("problems/unit-wall"), Map.of("maxIterations", 3));

        assertThat(detail(model, "iterations")).isEqualTo(3);
        assertThat(detail(model, "converged")).isZero();
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("limit of 3 iterations"));
    }

    @Test
    void saysWhenTooLittleMaterialLeavesTheTrussInTheVoid() {
        Model model = run(sample("problems/unit-wall"), Map.of("volumeFraction", 0.08));

        assertThat(detail(model, "solidShare")).isLessThan(0.9);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("lies in solid material"));
    }

    @Test
    void showsTheDensitiesFirstAndTheTwoKindsOfTrajectoryApart() {
        assertThat(run(sample("problems/unit-wall"), Map.of()).solution().evidence())
                .extracting(Evidence::name)
                .containsExactly(
                        "densities",
                        "skeleton",
                        "balanced",
                        "tension-trajectories",
                        "compression-trajectories",
                        "convergence");
    }

    @ParameterizedTest
    @CsvSource({
        "projection, true, filter, sensitivity, needs filter=density",
        "volumeFraction, 0.6, maxDensity, 0.5, at most maxDensity (0.5)",
        "threshold, 0.9, maxDensity, 0.8, 'threshold is 0.9, but must be at most maxDensity (0.8)'",
        "threshold, 0.1, minDensity, 0.2, above minDensity (0.2)",
        "volumeFraction, 0.1, passiveDepth, 600, lower passiveDepth from 600 mm"
    })
    void refusesOptionsThatDoNotSuitEachOther(String one, String first, String other, String second, String message) {
        assertThatThrownBy(() -> run(sample("problems/unit-wall"), Map.of(one, first, other, second)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    /** One shape of each kind, beside the contract's. More are run with -Dsimp.seeds=300. */
    static LongStream seeds() {
        return LongStream.range(12, Long.getLong("simp.seeds", 17));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomShapeGetsAnAdmissibleModelWithNoIdleMember(long seed) {
        Problem problem = RandomProblems.of(seed);
        Model model = run(problem, Map.of());

        assertThat(Admissibility.of(problem, model.forces()).holds()).isTrue();
        assertThat(IntStream.range(0, model.truss().members().size())).noneMatch(model.forces()::isIdle);
    }

    @Test
    void aSymmetricBeamGetsASymmetricTruss() {
        Problem problem = Problem.builder()
                .outline(List.of(new Point(0, 0), new Point(4000, 0), new Point(4000, 2000), new Point(0, 2000)))
                .thickness(300)
                .axisDistance(50)
                .supports(List.of(
                        new Support.Bearing(new Point(200, 0), 200, Fix.XY),
                        new Support.Bearing(new Point(3800, 0), 200, Fix.Y)))
                .loadCases(
                        List.of(new LoadCase("hung", List.of(new Load(new Point(2000, 0), 300, new Point(0, -400))))))
                .meshSize(80)
                .build();
        Truss truss = Model.generate(new SimpGenerator(), problem).truss();

        assertThat(truss.nodes()).allMatch(node -> truss.nodeNear(
                        new Point(4000 - node.at().x(), node.at().y()), 25)
                .isPresent());
    }
}

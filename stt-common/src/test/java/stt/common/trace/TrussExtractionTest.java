package stt.common.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Evidence;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.io.ProblemFile;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.refine.GeometryStep;
import stt.common.truss.Admissibility;
import stt.common.truss.Truss;

/** The densities here are painted by hand, so that the truss to be found is known. */
class TrussExtractionTest {
    private static final Point LEFT = new Point(200, 50);
    private static final Point RIGHT = new Point(3800, 50);
    private static final Point TOP = new Point(2000, 1950);
    private static final List<Segment> TRIANGLE =
            List.of(new Segment(LEFT, TOP), new Segment(TOP, RIGHT), new Segment(LEFT, RIGHT));

    /** By hand, for 400 kN at the top: two struts of 200 L/1900 kN, and a tie of 200 × 1800/1900 kN. */
    private static final double TRIANGLE_LOAD_PATH = (400 * (1.8 * 1.8 + 1.9 * 1.9) + 200 * 1.8 * 3.6) / 1.9;

    private static Problem beam(String openings) {
        return ProblemFile.parse(
                """
                {"format": 1, "name": "beam", "outline": [[0, 0], [4000, 0], [4000, 2000], [0, 2000]],
                 "openings": [OPENINGS], "thickness": 300, "axisDistance": 50, "meshSize": 50,
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"at": [200, 0], "width": 200, "fix": "xy"}, {"at": [3800, 0], "width": 200, "fix": "y"}],
                 "loadCases": [{"name": "a", "loads": [{"at": [2000, 2000], "width": 200, "fy": -400}]}]}
                """
                        .replace("OPENINGS", openings),
                "beam");
    }

    private static DensityField painted(Problem problem, List<Segment> solid, List<Segment> grey) {
        Mesh mesh = QuadMesher.mesh(problem);
        double[] densities = new double[mesh.elementCount()];
        Arrays.setAll(densities, element -> {
            Predicate<Segment> covers = stroke -> stroke.distance(mesh.centroid(element)) < 120;
            return solid.stream().anyMatch(covers) ? 1 : grey.stream().anyMatch(covers) ? 0.3 : 0;
        });
        return new DensityField(mesh, densities);
    }

    private static TrussExtraction extract(Problem problem, List<Segment> solid, List<Segment> grey) {
        TrussExtraction extraction =
                TrussExtraction.of(problem, painted(problem, solid, grey), 0.5, 75, TRIANGLE_LOAD_PATH, true);
        assertThat(Admissibility.of(problem, extraction.forces()).holds()).isTrue();
        return extraction;
    }

    @Test
    void findsAPaintedTriangleAndPrunesItsSpur() {
        List<Segment> spurred = new ArrayList<>(TRIANGLE);
        spurred.add(new Segment(new Point(1100, 1000), new Point(300, 1700)));
        TrussExtraction truss = extract(beam(""), spurred, List.of());

        assertThat(truss.forces().truss().nodes())
                .extracting(Truss.Node::at)
                .containsExactlyInAnyOrder(LEFT, RIGHT, TOP);
        assertThat(truss.forces().loadPath()).isCloseTo(TRIANGLE_LOAD_PATH, within(1e-6));
        assertThat(truss.addedMembers()).isEmpty();
        assertThat(truss.solidShare()).isEqualTo(1);
    }

    @Test
    void tracesAGreyTieButDoesNotCountItAsSolid() {
        TrussExtraction truss = extract(beam(""), TRIANGLE.subList(0, 2), TRIANGLE.subList(2, 3));
        double tieInGrey = 200 * 1.8 / 1.9 * (3.6 - 2 * 0.165);

        assertThat(truss.addedMembers()).isEmpty();
        assertThat(truss.solidShare()).isCloseTo(1 - tieInGrey / TRIANGLE_LOAD_PATH, within(0.01));
    }

    @Test
    void addsTheTieThatTheDensitiesLackAndSaysSo() {
        TrussExtraction truss = extract(beam(""), TRIANGLE.subList(0, 2), List.of());

        assertThat(truss.addedMembers()).isNotEmpty();
        assertThat(truss.solidShare()).isLessThan(0.9);
        assertThat(truss.stsAfter().plain()).isGreaterThan(0.999);
    }

    @Test
    void leadsATieRoundAnOpeningWhereTheMaterialIsTooThinForIt() {
        Problem problem = beam("[[1600, 70], [2400, 70], [2400, 600], [1600, 600]]");

        assertThat(extract(problem, TRIANGLE, List.of()).addedMembers()).isNotEmpty();
    }

    @Test
    void namesTheCauseWhenNoTieCanCrossTheSpan() {
        Problem problem = beam("[[1800, 70], [2200, 70], [2200, 1930], [1800, 1930]]").toBuilder()
                .loadCases(
                        List.of(new LoadCase("a", List.of(new Load(new Point(1000, 2000), 200, new Point(0, -400))))))
                .meshSize(250)
                .build();

        assertThatThrownBy(() -> extract(problem, TRIANGLE, List.of()))
                .isInstanceOf(NoAdmissibleModelException.class)
                .hasMessageContaining("50 mm from every free face");
    }

    /** Without the tie, each leg carries its vertical reaction: N and V are as its rise to its run. */
    @Test
    void theStsIndexOfAnOpenFrameFollowsFromItsSlope() {
        OptimisedBody body = new OptimisedBody(beam(""), painted(beam(""), TRIANGLE, List.of())::at, 0.5, 75);
        Truss.Builder frame = Truss.builder();
        frame.member(LEFT, TOP);
        frame.member(TOP, RIGHT);

        assertThat(SlenderFrame.stsIndex(body, frame.build()).plain()).isCloseTo(1900.0 / (1900 + 1800), within(1e-4));
    }

    /** The same frame under a load at the quarter point: each leg's share is its sine over its sine and cosine. */
    @Test
    void xiasOwnStsWeighsTheMembersByTheirLengths() {
        Point top = new Point(1000, 1950);
        Problem problem = beam("").toBuilder()
                .loadCases(
                        List.of(new LoadCase("a", List.of(new Load(new Point(1000, 2000), 200, new Point(0, -400))))))
                .build();
        Truss.Builder frame = Truss.builder();
        frame.member(LEFT, top);
        frame.member(top, RIGHT);
        double steep = LEFT.distance(top);
        double flat = RIGHT.distance(top);

        assertThat(SlenderFrame.stsIndex(new OptimisedBody(problem, at -> 1, 0.5, 75), frame.build())
                        .byLength())
                .isCloseTo((steep * 1900 / (1900 + 800) + flat * 1900 / (1900 + 2800)) / (steep + flat), within(1e-4));
    }

    /** A body of thin members has nearly the load path of the truss along them. */
    @Test
    void theTracerGivesAWholeSolutionForDensitiesAlone() {
        Problem problem = beam("");
        Solution solution = new DensityTracer(problem, painted(problem, TRIANGLE, List.of()))
                .trace()
                .build();

        assertThat(solution.forces().loadPath()).isCloseTo(TRIANGLE_LOAD_PATH, within(1e-6));
        assertThat(solution.details())
                .containsKeys(DensityTracer.STS, DensityTracer.TRS, GeometryStep.LOAD_PATH_BEFORE);
        assertThat(solution.details().get("bodyLoadPath").doubleValue())
                .isCloseTo(TRIANGLE_LOAD_PATH, withinPercentage(10));
        assertThat(solution.evidence()).extracting(Evidence::name).containsExactly("densities", "skeleton", "balanced");
    }

    /** Each combination is a multiple of one load, so the heaviest alone decides the load path. */
    @Test
    void manyCombinationsAreTracedForAFewAndSolvedForAll() {
        Problem problem = beam("").toBuilder()
                .loadCases(IntStream.rangeClosed(1, 20)
                        .mapToObj(k -> new LoadCase(
                                "K" + k, List.of(new Load(new Point(2000, 2000), 200, new Point(0, -20.0 * k)))))
                        .toList())
                .build();

        TrussExtraction truss = extract(problem, TRIANGLE, List.of());

        assertThat(truss.forces().loadCases()).isEqualTo(20);
        assertThat(truss.forces().loadPath()).isCloseTo(TRIANGLE_LOAD_PATH, within(1e-3));
        assertThat(truss.addedMembers()).isEmpty();
        assertThat(truss.sampling().orElseThrow()).contains("6 of the 20 load cases", "K20");
    }
}

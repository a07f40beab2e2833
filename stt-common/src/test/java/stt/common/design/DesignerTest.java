package stt.common.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static stt.common.truss.Walls.truss;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.codes.CheckLine;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Admissibility;
import stt.common.truss.Detailing;
import stt.common.truss.Truss;

/** Expected values are hand calculations, in C30 under EC2 unless a test says otherwise: fcd = 20 and ν′ = 0.88. */
class DesignerTest {
    private static final Truss TRAPEZIUM =
            truss(600, 60, 1800, 1440, 1800, 1440, 2800, 1440, 2800, 1440, 4000, 60, 600, 60, 4000, 60);

    @Test
    void aTrussThatPassesComesBackUnchanged() {
        Model proposal = Model.drawn(beam(300, 400), TRAPEZIUM);
        DesignResult result = design(proposal);

        assertThat(proposal.design().passes()).isTrue();
        assertThat(result.model().truss()).isEqualTo(proposal.truss());
        assertThat(result.model().forces().tieWork())
                .isEqualTo(proposal.forces().tieWork());
        assertThat(List.of(result.nodeShift(), result.membersAdded(), result.membersRemoved()))
                .isEqualTo(List.of(0.0, 0, 0));
    }

    @ParameterizedTest
    @EnumSource(DesignCode.class)
    void nodesGoJustDeepEnoughUnderEveryCode(DesignCode code) {
        Model proposal = Model.drawn(beam(850, 400).toBuilder().code(code).build(), TRAPEZIUM);
        DesignResult result = design(proposal);

        assertThat(proposal.design().passes()).isFalse();
        checkPasses(result);
        assertThat(Math.max(
                        result.model().design().utilisation(),
                        result.model().design().detailingUtilisation()))
                .isGreaterThan(0.97);
        assertThat(result.membersAdded() + result.membersRemoved()).isZero();
        assertThat(result.model().design().ties()).singleElement().satisfies(tie -> assertThat(
                        result.model().truss().axis(tie.member()).direction().y())
                .isCloseTo(0, within(1e-8)));
        double furthest = IntStream.range(0, 4)
                .mapToDouble(node ->
                        TRAPEZIUM.point(node).distance(result.model().truss().point(node)))
                .max()
                .orElseThrow();
        assertThat(result.nodeShift()).isEqualTo(furthest).isPositive();
    }

    /** The tie has over 1,100 kN, which is 51 Ø8 or 33 Ø10, and the beam ends too soon to anchor thicker bars by bond. */
    @Test
    void devicesSpareATieACrowdOfThinBars() {
        Problem problem = beam(1300, 200).toBuilder()
                .outline(List.of(new Point(480, 0), new Point(4120, 0), new Point(4120, 1500), new Point(480, 1500)))
                .thickness(700)
                .build();
        DesignResult result = design(Model.drawn(problem, TRAPEZIUM));

        checkPasses(result);
        assertThat(result.model().design().devices()).hasSize(2);
        assertThat(result.model().design().bars()).singleElement().satisfies(bars -> assertThat(bars.count())
                .isLessThan(25));
    }

    /** 1,000 kN on 100 × 250 mm is 40 MPa against 17.6: the pad takes 44 %, and needs 228 mm. */
    @Test
    void anOverloadedPadFailsWithItsShareAndItsRemedy() {
        Problem problem = block(new Load(new Point(1000, 1000), 100, new Point(0, -1000)));
        DesignResult result = design(Model.drawn(problem, truss(1000, 0, 1000, 940)));

        assertThat(result.passes()).isFalse();
        assertThat(result.model().problem()).isSameAs(problem);
        assertThat(result.governing()).map(CheckLine::utilisation).get().matches(worst -> worst >= 40 / 17.6 - 1e-6);
        assertThat(result.loadShare()).isBetween(0.25, 0.44);
        assertThat(result.remedies().get(0)).contains("(1000, 1000)", "230 mm in place of 100");
    }

    @Test
    void aStrutOnAFaceIsMovedOffIt() {
        Problem problem = block(new Load(new Point(200, 1000), 300, new Point(-100, -500)));
        Model proposal = Model.drawn(problem, truss(0, 0, 200, 940, 200, 940, 1200, 0));
        DesignResult result = design(proposal);

        assertThat(proposal.design().passes()).isFalse();
        checkPasses(result);
    }

    @Test
    void orthogonalTiesReplaceInclinedOnes() {
        Problem problem = block(new Load(new Point(0, 700), 200, new Point(200, 0)));
        Model proposal = Model.drawn(problem, truss(60, 700, 300, 0, 60, 700, 1200, 0));
        DesignResult result =
                Designer.design(proposal, new DesignOptions(Objective.NEAREST, Ties.ORTHOGONAL), Progress.NONE);

        checkPasses(result);
        assertThat(proposal.metrics().get("inclinedSteelShare")).isEqualTo(1.0);
        assertThat(result.model().metrics().get("inclinedSteelShare")).isEqualTo(0.0);
        assertThat(result.model().forces().tieWork()).isPositive();
    }

    /** The moment is 360 kN·m and no lever arm is longer than 1.44 m, over the 1 m between the loads at least. */
    @Test
    void theSteelObjectiveSavesSteelButNoMoreThanStaticsAllows() {
        Truss shallow = truss(600, 60, 1800, 1100, 1800, 1100, 2800, 1100, 2800, 1100, 4000, 60, 600, 60, 4000, 60);
        Model proposal = Model.drawn(beam(300, 400), shallow);
        DesignResult result = Designer.design(proposal, new DesignOptions(Objective.STEEL, Ties.ANY), Progress.NONE);

        checkPasses(result);
        assertThat(result.model().forces().tieWork()).isBetween(360 / 1.44 * (1 + 1.2), 1.01 * 360 / 1.38 * 3.4);
    }

    /** A load midway between two clamps goes half to each in an elastic body, and the drawn strut takes all to one. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.3})
    void redundantReactionsComeWithinTheRedistribution(double redistribution) {
        Problem problem = block(new Load(new Point(1000, 500), 400, new Point(0, -100))).toBuilder()
                .supports(List.of(clamp(0), clamp(1000)))
                .redistribution(redistribution)
                .build();
        Model proposal = Model.drawn(problem, truss(1000, 0, 1000, 500));
        DesignResult result = design(proposal);

        assertThat(proposal.design().passes()).isTrue();
        assertThat(proposal.warnings()).anyMatch(text -> text.contains("50 kN away from the elastic one, 50 %"));
        checkPasses(result);
        double atBottom = result.model().reactions().stream()
                .filter(reaction ->
                        result.model().truss().point(reaction.node()).y() < 1)
                .mapToDouble(reaction -> reaction.force().y())
                .sum();
        assertThat(atBottom).isCloseTo(50, within(Math.max(1, 100 * redistribution)));
        assertThat(result.model().warnings()).noneMatch(text -> text.contains("elastic"));
    }

    @Test
    void aLargerRedistributionLeavesTheReactionsAlone() {
        Problem problem = block(new Load(new Point(1000, 500), 400, new Point(0, -100))).toBuilder()
                .supports(List.of(clamp(0), clamp(1000)))
                .redistribution(0.6)
                .build();
        DesignResult result = design(Model.drawn(problem, truss(1000, 0, 1000, 500)));

        assertThat(result.model().truss().members()).hasSize(1);
        assertThat(result.model().metrics().get("redistribution").doubleValue()).isCloseTo(0.5, within(0.005));
    }

    @Test
    void givenBarsThatFailAreReplacedAndTheResultSaysSo() {
        Detailing thin =
                new Detailing(Map.of(3, new Detailing.Detail(new Detailing.GivenBars(2, 8), null, null, null)));
        DesignResult result = design(Model.drawn(beam(300, 400), TRAPEZIUM, thin));

        checkPasses(result);
        assertThat(result.model().warnings()).anyMatch(text -> text.contains("bars that were given were replaced"));
    }

    @Test
    void selfWeightOnADrawnTrussStaysInBalance() {
        Problem problem = beam(850, 400).toBuilder().unitWeight(34).build();
        DesignResult result = design(Model.drawn(problem, TRAPEZIUM));

        checkPasses(result);
        double reactions = result.model().reactions().stream()
                .mapToDouble(reaction -> reaction.force().y())
                .sum();
        assertThat(reactions).isCloseTo(1700 + 34 * 4.6 * 1.5 * 0.25, within(1e-3));
    }

    /** Forty mixes of two loads. By hand the heaviest, both at 850 kN, bend the span with 1,020 kN·m on a lever arm of at most 1.38 m. */
    @Test
    void manyLoadCasesAreDesignedByThoseThatGovern() {
        List<Load> both = beam(850, 400).loadCases().get(0).loads();
        List<LoadCase> mixes = IntStream.range(0, 40)
                .mapToObj(i -> new LoadCase(
                        "mix " + i,
                        List.of(
                                both.get(0).withForce(both.get(0).force().times((4 + i % 5) / 8.0)),
                                both.get(1).withForce(both.get(1).force().times((9 + i / 5) / 16.0)))))
                .toList();
        Model proposal = Model.drawn(
                beam(850, 400).toBuilder().loadCases(mixes).build(),
                truss(
                        600, 60, 1800, 1440, 1800, 1440, 2800, 1440, 2800, 1440, 4000, 60, 600, 60, 2300, 60, 2300, 60,
                        4000, 60, 1800, 1440, 2300, 60, 2300, 60, 2800, 1440));
        DesignResult result = design(proposal);

        assertThat(proposal.design().passes()).isFalse();
        checkPasses(result);
        assertThat(result.model().forces().loadCases()).isEqualTo(40);
        assertThat(result.model().forces().tieWork()).isGreaterThan(1020 / 1.38 * 3.3);
    }

    @Test
    void theOrderOfTheNodesChangesNothing() {
        Problem problem = ProblemFile.read(Path.of("../examples/problems/dapped-end.json"));
        Path folder = Path.of("src/test/resources/stt/common/design/node-order");
        Model listed = design(Model.drawn(problem, TrussFile.read(folder.resolve("truss.json"))))
                .model();
        Model reversed = design(Model.drawn(problem, TrussFile.read(folder.resolve("truss-reversed.json"))))
                .model();

        assertThat(listed.design().failures()).isEmpty();
        assertThat(reversed.cage()).isEqualTo(listed.cage());
    }

    /** The hanger under the apex lifts the tie by 40 mm over 1,700, a kink of 2.7°, and carries under 5 % of that tie's force. */
    @Test
    void aGeneratorsKinkIsStraightenedButAPersonsIsKept() {
        Problem problem = beam(300, 400).toBuilder()
                .loadCases(
                        List.of(new LoadCase("ULS", List.of(new Load(new Point(2300, 1500), 400, new Point(0, -500))))))
                .build();
        Model drawn = Model.drawn(
                problem,
                truss(
                        600, 60, 2300, 1440, 2300, 1440, 4000, 60, 600, 60, 2300, 100, 2300, 100, 4000, 60, 2300, 100,
                        2300, 1440));
        Model generated = Model.restore("some-method", "", problem, Map.of(), drawn.solution());
        DesignResult result = design(generated);

        checkPasses(result);
        assertThat(result.model().truss().members()).hasSize(3);
        assertThat(design(drawn).model().truss()).isEqualTo(drawn.truss());
    }

    @Test
    void theSameInputGivesTheSameBytes() {
        assertThat(ModelFile.toJson(
                        design(Model.drawn(beam(850, 400), TRAPEZIUM)).model()))
                .isEqualTo(ModelFile.toJson(
                        design(Model.drawn(beam(850, 400), TRAPEZIUM)).model()));
    }

    @Test
    void anInterruptStopsTheSearch() {
        Model proposal = Model.drawn(beam(850, 400), TRAPEZIUM);
        try {
            assertThatThrownBy(() ->
                            Designer.design(proposal, DesignOptions.DEFAULT, (stage, fraction) -> Thread.currentThread()
                                    .interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static DesignResult design(Model proposal) {
        return Designer.design(proposal, DesignOptions.DEFAULT, Progress.NONE);
    }

    /** Judges the design afresh, from its forces and its detailing alone. */
    private static void checkPasses(DesignResult result) {
        Model model = result.model();
        Model again = Model.restore(
                "", "", model.problem(), Map.of(), Solution.of(model.forces()).build(), model.detailing());
        assertThat(again.design().failures()).isEmpty();
        assertThat(Admissibility.of(model.problem(), model.forces()).holds()).isTrue();
        assertThat(result.passes()).isTrue();
        assertThat(result.loadShare()).isEqualTo(1);
        assertThat(result.remedies()).isEmpty();
    }

    /** A span of 3.4 m under two equal loads, each 1.2 m from its bearing. */
    private static Problem beam(double load, double pads) {
        return rectangle(4600, 1500)
                .supports(List.of(
                        new Support.Bearing(new Point(600, 0), pads, Fix.XY),
                        new Support.Bearing(new Point(4000, 0), pads, Fix.Y)))
                .loadCases(List.of(new LoadCase(
                        "ULS",
                        List.of(
                                new Load(new Point(1800, 1500), pads, new Point(0, -load)),
                                new Load(new Point(2800, 1500), pads, new Point(0, -load))))))
                .build();
    }

    private static Problem block(Load load) {
        return rectangle(2000, 1000)
                .supports(List.of(clamp(0)))
                .loadCases(List.of(new LoadCase("ULS", List.of(load))))
                .build();
    }

    private static Support clamp(double y) {
        return new Support.Clamp(new Segment(new Point(0, y), new Point(2000, y)), Fix.XY);
    }

    private static Problem.Builder rectangle(double width, double height) {
        return Problem.builder()
                .outline(List.of(Point.ZERO, new Point(width, 0), new Point(width, height), new Point(0, height)))
                .thickness(250)
                .axisDistance(60);
    }
}

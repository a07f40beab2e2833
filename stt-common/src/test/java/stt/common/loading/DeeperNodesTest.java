package stt.common.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.NoAdmissibleModelException;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Admissibility;
import stt.common.truss.Truss;

/** Expected values are hand calculations. */
class DeeperNodesTest {
    private static final String INCLINED = "{at: [2000, 2000], width: 800, fx: 500, fy: -1000}";
    private static final Truss DEEPER = Beams.truss("A 500 150, B 3500 150, C 2000 1750", "AB AC BC");

    @Test
    void loadsAndReactionsActAtDeeperNodesAndTheLengthSlidCounts() {
        Model model = Model.drawn(Beams.loaded(Beams.PAD), DEEPER);
        assertThat(model.forces().force(0, 0)).isCloseTo(750 * 1500 / 1600.0, within(1e-6));
        assertThat(model.loadPath() - model.forces().loadPath()).isCloseTo(1500 * 0.15 + 2 * 750 * 0.05, within(1e-6));
        assertThat(model.metrics()).containsEntry("loadPath", model.loadPath()).containsEntry("neglectedMoment", 0.0);
    }

    @Test
    void aDrawnNodeMayLieDeeperThanADesignsButIsNoted() {
        Model model = Model.drawn(Beams.loaded(Beams.PAD), Beams.triangle(2000, 1000));
        assertThat(model.warnings())
                .anyMatch(line -> line.startsWith("the node at (2000, 1000) lies more than its pad's"));
    }

    @Test
    void aGeneratorMayNotDeepenItsNodes() {
        Model model = Model.drawn(Beams.loaded(Beams.PAD), DEEPER);
        assertThat(Admissibility.of(model.problem(), model.forces()).holds()).isTrue();
        assertThat(Admissibility.ofGenerated(model.problem(), model.forces()).holds())
                .isFalse();
    }

    @Test
    void theMomentsOfLoadAndReactionAreReported() {
        Model model = Model.drawn(Beams.loaded(INCLINED), DEEPER);
        assertThat(model.metrics().getOrDefault("neglectedMoment", 0).doubleValue())
                .isCloseTo(500 * 0.25 + 500 * 0.05, within(1e-6));
        assertThat(model.warnings())
                .anyMatch(line -> line.endsWith("moving the loads to their nodes neglects a moment of 125 kN·m"))
                .anyMatch(line -> line.endsWith("50 mm deeper, neglects a moment of 25 kN·m"));
    }

    @Test
    void aLoadActsBetweenTheNormalAndItsLineOfActionAndNowhereElse() {
        Placement placement = Placement.of(Beams.loaded(INCLINED));
        for (double x : new double[] {1990, 2000, 2050, 2150, 2160}) {
            assertThat(placement.on(Beams.triangle(x, 1700)).loads(0).get(0).at())
                    .isEqualTo(x >= 2000 && x <= 2150 ? new Point(x, 1700) : new Point(2000, 1900));
        }
    }

    /** With H/V = 0.5 the line of action is 50 mm aside at the axis distance of 100. Several cases share the steepest line. */
    @Test
    void aTrueLineStartsAtTheFace() {
        assertThat(Placement.of(Beams.loaded(INCLINED)).trueLines().get(0))
                .isEqualTo(new Segment(new Point(2050, 1900), new Point(2450, 1100)));
        Problem two =
                Beams.with("loadCases: [{loads: " + INCLINED + "}, {loads: " + INCLINED.replace("500", "250") + "}]");
        assertThat(Placement.of(two).trueLines().get(0).from()).isEqualTo(new Point(2025, 1900));
    }

    @Test
    void aTrueLineStopsWhereATieCouldNotEnd() {
        Problem atTheEnd = Beams.loaded("{at: [3870, 2000], width: 200, fx: 100, fy: -100}");
        assertThat(Placement.of(atTheEnd).trueLines().get(0).from().x()).isCloseTo(3900, within(0.01));
    }

    @Test
    void aLoadThatPullsOrLiesInsideOrBeyondAnOpeningStaysWhereItIs() {
        for (Problem problem : List.of(
                Beams.loaded("{at: [2000, 2000], width: 800, fy: 100}"),
                Beams.loaded("{at: [2000, 1900], width: 800, fy: -100}"),
                Beams.with("openings: [[[1900, 1600], [2100, 1600], [2000, 1700]]], loadCases: {loads: " + Beams.PAD
                        + "}"))) {
            assertThatThrownBy(() -> Model.drawn(problem, Beams.triangle(2000, 1400)))
                    .isInstanceOf(NoAdmissibleModelException.class)
                    .hasMessageContaining("no node under the load at (2000, 1900)");
        }
    }

    @Test
    void aDesignMovesANodeOnePadsWidthAlongWhatItsCasesShare() {
        Point start = new Point(2000, 1900);
        assertThat(Placement.of(Beams.loaded(INCLINED)).nodeRanges())
                .containsExactly(
                        new Segment(start, new Point(2400, 1100)),
                        new Segment(new Point(500, 100), new Point(500, 600)),
                        new Segment(new Point(3500, 100), new Point(3500, 600)));
        assertThat(range(INCLINED, Beams.PAD)).isEqualTo(new Segment(start, new Point(2000, 1100)));
        assertThat(range(Beams.PAD, "{at: [2000, 2000], width: 800, fy: 1}")).isEqualTo(new Segment(start, start));
        assertThat(range("{at: [2000, 2000], width: 3000, fy: -1}", "{at: [2000, 2000], width: 2500, fy: -1}")
                        .to()
                        .y())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aBodyWithoutSupportsStillBalancesAtDeeperNodes() {
        Problem free = Beams.loaded(INCLINED + ", {at: [500, 0], width: 500, fx: -500, fy: 166.6667}"
                        + ", {at: [3500, 0], width: 500, fy: 833.3333}")
                .toBuilder()
                .supports(List.of())
                .build();
        Resultant left = Resultant.of(Placement.of(free).on(DEEPER).loads(0), Point.ZERO);
        assertThat(left.force().length() + Math.abs(left.moment())).isLessThan(1e-9);
        assertThat(Model.drawn(free, DEEPER).warnings()).anyMatch(line -> line.contains("were added to the loads"));
    }

    private static Segment range(String first, String second) {
        return Placement.of(Beams.with("loadCases: [{loads: " + first + "}, {loads: " + second + "}]"))
                .nodeRanges()
                .get(0);
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.TRIANGLE;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;
import static stt.common.problem.DesignCode.EC2;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.codes.CheckLine.Kind;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Zone;
import stt.common.model.Model;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.LoadedTruss;

/** The check of members with two thicknesses, narrow pads, their own cover and stock, and existing steel. All is by hand. */
class AsBuiltTest {
    private static final List<Point> TIE = points(40, 100, 2960, 100);

    @Test
    void oneZoneOverTheWholeRegionIsItsThickness() {
        Problem.Builder zoned =
                beam(EC2, 600).thickness(900).zones(List.of(new Zone(points(0, 0, 3000, 0, 3000, 1100, 0, 1100), 250)));
        assertThat(design(zoned).lines()).isEqualTo(design(beam(EC2, 600)).lines());
    }

    /** A prismatic strut of 400 × 400 mm that steps to 200 mm: 1000 kN over 400 × 200 mm, against 20 MPa. */
    @Test
    void aSteppedStrutHasTheStrengthOfItsThinnerPart() {
        Design design = Model.drawn(
                        pier(400)
                                .zones(List.of(new Zone(points(0, 600, 400, 600, 400, 900, 0, 900), 200)))
                                .build(),
                        truss("AB", 200, 0, 200, 1450))
                .design();
        assertThat(line(design, Kind.STRUT, "strut AB").utilisation()).isCloseTo(12.5 / 20, within(1e-9));
        assertThat(line(design, Kind.BEARING, "node B").demand()).isCloseTo(6.25, within(1e-9));
    }

    /** The strut has 200 mm over all its 400, and 200 mm more over the 200 that lie within the step on each side of its axis. */
    @Test
    void aStrutBesideAStepCountsOnlyWhatLiesAboutItsAxis() {
        Design design = Model.drawn(
                        pier(400)
                                .zones(List.of(new Zone(points(300, 600, 400, 600, 400, 900, 300, 900), 200)))
                                .build(),
                        truss("AB", 200, 0, 200, 1450))
                .design();
        assertThat(line(design, Kind.STRUT, "strut AB").utilisation())
                .isCloseTo(1e6 / (400 * 200 + 200 * 200) / 20, within(1e-9));
    }

    /** Ø20 lie four abreast in 250 mm, and two in the 150 mm that the tie passes through. */
    @Test
    void theBarsOfATieFitItsThinnestPart() {
        Problem problem = beam(EC2, 600)
                .zones(List.of(new Zone(points(1300, 0, 1700, 0, 1700, 300, 1300, 300), 150)))
                .build();
        assertThat(Model.drawn(problem, TRIANGLE, given(new GivenBars(4, 20)))
                        .design()
                        .bars()
                        .get(0)
                        .layers())
                .isEqualTo(2);
    }

    /**
     * 1000 kN on 200 × 150 mm are 33.3 MPa. The pad can spread to twice its size in the plane, which raises a CCC node's 17.6
     * or 19.125 MPa, but not under ACI 318-14. Mörsch gives 1000 × (1 − 150/450)/4 across the thickness.
     */
    @ParameterizedTest
    @CsvSource({"EC2, 35.2", "ACI318_19, 38.25", "ACI318_14, 19.125"})
    void aNarrowPadIsConfinedAndNeedsLinksAcrossTheThickness(DesignCode code, double strength) {
        Problem problem = pier(450)
                .code(code)
                .loadCases(loads(new Load(new Point(200, 1500), 200, new Point(0, -1000), 1, false, 150)))
                .build();
        Design design = Model.drawn(problem, truss("AB", 200, 0, 200, 1450)).design();
        assertThat(line(design, Kind.BEARING, "node B").demand()).isCloseTo(33.333, within(1e-3));
        assertThat(line(design, Kind.BEARING, "node B").capacity()).isCloseTo(strength, within(1e-9));
        CheckLine bursting = line(design, Kind.TRANSVERSE, "across the thickness under the pad at (200, 1500)");
        assertThat(bursting.demand()).isCloseTo(166.67, within(0.01));
        assertThat(bursting.passes()).isTrue();
    }

    /** With 50 mm and a link, there are 300 − 60 mm behind the node, where the default of 25 mm leaves 265. */
    @Test
    void theCoverShortensAnAnchorageAndIsShown() {
        Design design = design(beam(EC2, 600).cover(50));
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").capacity()).isCloseTo(548.33 - 25, within(0.01));
        assertThat(design.assumptions()).anyMatch(sentence -> sentence.startsWith("The cover is 50 mm"));
    }

    @Test
    void everyNewBarComesFromTheStock() {
        assertThat(BarSchedule.of(Model.drawn(beam(EC2, 900).stock(BarStock.US).build(), TRIANGLE))
                        .marks())
                .hasSizeGreaterThan(2)
                .allMatch(mark -> BarStock.US.diameters().contains(mark.diameter()));
    }

    /** 920 mm² are needed, and 2 Ø20 + 2 Ø16 have 1030.4. */
    @Test
    void mixedBarsAllCountAndAreAllScheduled() {
        Model model = Model.drawn(
                beam(EC2, 600).build(), TRIANGLE, given(new GivenBars(2, 20, List.of(new GivenBars(2, 16)))));
        assertThat(line(model.design(), Kind.TIE, "tie AB").utilisation()).isCloseTo(920 / 1030.44, within(1e-4));
        assertThat(BarSchedule.of(model).marks())
                .filteredOn(mark -> mark.kind() == BarMark.Kind.BAR)
                .map(BarMark::diameter)
                .containsExactlyInAnyOrder(20.0, 16.0);
    }

    /** The tie needs 920 mm², of which plated bars give 400, or 320 if they are of 400 MPa steel. */
    @ParameterizedTest
    @CsvSource({"400, 0, 520", "400, 400, 600", "1000, 0, 0"})
    void onlyWhatExistingBarsLackIsAdded(double area, double fyk, double added) {
        Design design = design(existing(new Reinforcement.Bar(TIE, area, 16, BarEnd.PLATED, BarEnd.PLATED, fyk, true)));
        assertThat(design.ties().get(0).area()).isCloseTo(added, within(1e-6));
        assertThat(design.bars()).hasSize(added > 0 ? 1 : 0);
        assertThat(design.failures()).isEmpty();
    }

    /**
     * Straight Ø32 need 8 × 434.78/3.0413 = 1143.7 mm. They have 260 mm behind the node and 283.3 ahead of it. With cd = 35
     * and the bearing's pressure, α2 α5 = 0.9859 × 0.9580.
     */
    @Test
    void existingBarsCountAsFarAsTheyAreAnchored() {
        CheckLine line = line(
                assessed(existing(new Reinforcement.Bar(TIE, 1608.5, 32, BarEnd.STRAIGHT, BarEnd.STRAIGHT))),
                Kind.TIE,
                "tie AB");
        assertThat(line.capacity()).isCloseTo(1608.5 * 0.43478 * 543.33 / (1143.7 * 0.9859 * 0.9580), within(0.1));
    }

    @Test
    void barsCountOnlyIfTheirResultantLiesOnTheTie() {
        Reinforcement.Bar low = plated(50);
        assertThat(line(assessed(existing(low)), Kind.TIE, "tie AB").capacity()).isZero();
        assertThat(line(assessed(existing(low, plated(150))), Kind.TIE, "tie AB")
                        .capacity())
                .isCloseTo(434.78, within(0.01));
    }

    @Test
    void aBarThatStopsAlongATieDoesNotCarryIt() {
        Reinforcement.Bar half =
                new Reinforcement.Bar(points(40, 100, 1500, 100), 2000, 16, BarEnd.PLATED, BarEnd.STRAIGHT);
        assertThat(line(assessed(existing(half)), Kind.TIE, "tie AB").passes()).isFalse();
    }

    @Test
    void tiesThatOverlapShareTheBars() {
        Problem problem = existing(plated(100)).build();
        LoadedTruss doubled =
                Redrawing.overlapping(Model.drawn(problem, TRIANGLE).forces(), 0, 0.5, 0.5);
        assertThat(CodeCheck.of(problem, CodeCheck.Purpose.ASSESS)
                        .check(doubled, Detailing.NONE)
                        .utilisation())
                .isCloseTo(920.0 / 500, within(1e-6));
    }

    /** The least mesh is 500 mm²/m. */
    @Test
    void designAddsOnlyTheMeshThatIsMissing() {
        Problem problem =
                beam(EC2, 600).existing(new Reinforcement(List.of(), 500, 200)).build();
        Design design = CodeCheck.of(problem, CodeCheck.Purpose.DESIGN)
                .check(Model.drawn(problem, TRIANGLE).forces(), Detailing.NONE);
        assertThat(List.of(design.meshX(), design.meshY())).containsExactly(0.0, 300.0);
    }

    private static Reinforcement.Bar plated(double y) {
        return new Reinforcement.Bar(points(40, y, 2960, y), 500, 16, BarEnd.PLATED, BarEnd.PLATED);
    }

    private static Problem.Builder existing(Reinforcement.Bar... bars) {
        return beam(EC2, 600).existing(new Reinforcement(List.of(bars), 0, 0));
    }

    private static Problem.Builder pier(double thickness) {
        return Problem.builder()
                .outline(points(0, 0, 400, 0, 400, 1500, 0, 1500))
                .thickness(thickness)
                .supports(List.of(new Support.Clamp(new Segment(Point.ZERO, new Point(400, 0)), Fix.XY)))
                .loadCases(loads(load(200, 1500, 400, 0, -1000)));
    }

    private static Detailing given(GivenBars bars) {
        return new Detailing(Map.of(0, new Detail(bars, null, null, null)));
    }

    private static Design design(Problem.Builder problem) {
        return Model.drawn(problem.build(), TRIANGLE).design();
    }

    private static Design assessed(Problem.Builder problem) {
        return CodeCheck.of(problem.build(), CodeCheck.Purpose.ASSESS)
                .check(Model.drawn(problem.build(), TRIANGLE).forces(), Detailing.NONE);
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.TRIANGLE;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.bearing;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;
import static stt.common.problem.DesignCode.ACI318_19;
import static stt.common.problem.DesignCode.EC2;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stt.common.InvalidInputException;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.model.Model;
import stt.common.problem.Concrete;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Problem;
import stt.common.problem.Steel;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** Bars, their room and their anchorage, by hand for C30 and 500 MPa steel. */
class TieRulesTest {
    /**
     * For Ø20, with fy/√f′c = 91.287:
     *
     * <pre>
     * EC2     5 × 434.78/3.0413; α2 = 1 − 0.15 × 15/20 for cd = 35; α1 = 0.7 only for cd of 3 Ø
     * NBR     5 × 434.78/3.2585; α = 0.7 only for a side cover of 3 Ø
     * ACI-14  91.287 × 20/1.1, or /1.7 with gaps of 2 Ø; a hook 0.24 × 91.287 × 20
     * ACI-19  the same × ψg 1.15; a hook 91.287 × 0.88571 × 20^1.5/23 × ψr 1.6 × ψo 1.25, each 1 at 6 Ø
     * AASHTO  0.914 and 0.241 × 91.287 × 20
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({
        "EC2, 25, 35, 714.8, 714.8",
        "EC2, 120, 35, 634.4, 714.8",
        "EC2, 120, 60, 634.4, 500.4",
        "NBR6118, 120, 35, 667.1, 667.1",
        "NBR6118, 25, 60, 667.1, 467.0",
        "ACI318_14, 25, 35, 1659.8, 438.2",
        "ACI318_14, 40, 35, 1074.0, 438.2",
        "ACI318_19, 40, 35, 1235.1, 628.9",
        "ACI318_19, 100, 35, 1235.1, 393.0",
        "ACI318_19, 100, 120, 1235.1, 314.4",
        "AASHTO, 25, 35, 1668.7, 440.0"
    })
    void aReductionIsEarnedByGapsAndCover(DesignCode code, double gap, double side, double straight, double hooked) {
        AnchorageLengths lengths = lengths(beam(code, 600).build(), 20, gap, side);
        assertThat(lengths.straight(Bond.full(0))).isCloseTo(straight, within(0.1));
        assertThat(lengths.hooked(Bond.full(0))).isCloseTo(hooked, within(0.1));
    }

    /**
     * There are 300 − 35 mm behind the node and 150 + 100 × 4/3 ahead of it. 400 kN stress 4 Ø20 to 318.31 MPa, which
     * needs 523.3 mm. The bearing's 300 kN over 714.8 × 250 mm press with 1.679 MPa, so α5 = 0.9328.
     */
    @Test
    void anchorageCountsFromTheExtendedNodalZoneAndWithTheBearingsPressure() {
        CheckLine line =
                line(design(beam(EC2, 600), new GivenBars(4, 20), BarEnd.STRAIGHT), Kind.ANCHORAGE, "tie AB at node A");
        assertThat(line.capacity()).isCloseTo(548.33, within(0.01));
        assertThat(line.demand()).isCloseTo(488.2, within(0.1));
    }

    /** A wall of 150 mm leaves Ø25 less than 3 Ø of side cover, so a hook gains nothing. */
    @Test
    void aHookWithThinCoverIsNoShorterThanAStraightBar() {
        Problem.Builder thin = beam(EC2, 600).thickness(150);
        Design hooked = design(thin, new GivenBars(2, 25), BarEnd.HOOKED);
        assertThat(hooked.passes()).isFalse();
        assertThat(hooked.detailingUtilisation())
                .isGreaterThanOrEqualTo(
                        design(thin, new GivenBars(2, 25), BarEnd.STRAIGHT).detailingUtilisation());
    }

    /** 400 kN over 200 × 250 mm, against a CCT node. The straight bars that a plate replaces would be far too long. */
    @ParameterizedTest
    @EnumSource(names = {"PLATED", "WELDED"})
    void aPlateAnchorsATieAtTheEndOfTheConcreteByBearing(BarEnd end) {
        Problem.Builder problem = beam(EC2, 600)
                .outline(points(200, 0, 2800, 0, 2800, 1100, 200, 1100))
                .supports(List.of(bearing(300, 0, 200, Fix.XY), bearing(2700, 0, 200, Fix.Y)));
        assertThat(design(problem, new GivenBars(2, 25), null).failures())
                .allMatch(line -> line.kind() != Kind.STRUT)
                .isNotEmpty();
        Design design = design(problem, new GivenBars(2, 25), end);
        assertThat(design.failures()).isEmpty();
        assertThat(line(design, Kind.BEARING, "tie AB at node A").utilisation()).isCloseTo(8 / 14.96, within(1e-9));
        assertThat(design.devices())
                .containsExactly("tie AB at node A is " + end.key(), "tie AB at node B is " + end.key());
    }

    /** ACI 318-19, 25.4.10.2(a): 6 Ø20 are stressed to 57 %, and still need all of 91.287 × 20 × 1.15/1.7. */
    @Test
    void aciShortensNoAnchorageAtASupportForExcessSteel() {
        Design design = design(beam(ACI318_19, 600), new GivenBars(6, 20), BarEnd.STRAIGHT);
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").demand()).isCloseTo(1235.1, within(0.1));
    }

    /** NBR 6118, 9.3.2.1, with fctd = 1.2825 for C25: 2.5 × 434.78/(2.25 fctd) for CA-50, and 2 × 521.74/fctd for CA-60. */
    @ParameterizedTest
    @CsvSource({"500, 10, 376.7", "600, 8, 813.6"})
    void nbrGivesEachSteelItsOwnBond(double fyk, double diameter, double length) {
        Problem problem = beam(DesignCode.NBR6118, 600)
                .concrete(Concrete.of(25))
                .steel(Steel.of(fyk))
                .build();
        assertThat(lengths(problem, diameter, 25, 35).basic(0)).isCloseTo(length, within(0.1));
    }

    /** AASHTO LRFD, 5.10.8.2.1b, as WSDOT's library WBFL has it: 1.3 × 0.914 × 20 × 500/√81. */
    @Test
    void aashtoLengthensStraightBarsInConcreteAbove10Ksi() {
        Problem problem = beam(DesignCode.AASHTO, 600).concrete(Concrete.of(81)).build();
        assertThat(lengths(problem, 20, 25, 35).basic(0)).isCloseTo(1320.2, within(0.1));
    }

    /**
     * Ø25 that take over from Ø12 near the bearing need 0.94 × 6.25 × 407.44/3.0413 mm beyond that node, with α2 for
     * cd = 35, and have 400 − 35.
     */
    @Test
    void barsOfAnotherDiameterDoNotCarryATieOn() {
        Problem problem = beam(EC2, 600).build();
        LoadedTruss forces = Redrawing.inLine(Model.drawn(problem, TRIANGLE).forces(), 0, 100.0 / 2400);
        Detail thin = new Detail(new GivenBars(9, 12), null, null, null);
        Detail thick = new Detail(new GivenBars(2, 25), null, BarEnd.STRAIGHT, BarEnd.PLATED);
        Design design = CodeCheck.of(problem).check(forces, new Detailing(Map.of(2, thin, 3, thick)));
        assertThat(design.failures()).singleElement().satisfies(line -> {
            assertThat(line.demand()).isCloseTo(787.1, within(0.1));
            assertThat(line.capacity()).isCloseTo(365, within(0.1));
        });
    }

    /** ACI 318-19, 25.4.4.1: Ø25 that lie 55 mm from a face lack 2 Ø of cover, so standard heads do not count. */
    @Test
    void standardHeadsNeedTheirCoverInThePlaneToo() {
        Problem problem = beam(ACI318_19, 600).thickness(450).axisDistance(55).build();
        Detail headed = new Detail(new GivenBars(3, 25), null, BarEnd.HEADED, BarEnd.HEADED);
        Design design = Model.drawn(
                        problem, truss("AB AC BC", 300, 55, 2700, 55, 1500, 1045), new Detailing(Map.of(0, headed)))
                .design();
        assertThat(design.devices()).hasSize(2).allMatch(device -> device.contains("heads of up to ten times"));
    }

    /** EN 1992-1-1, (8.1), counts on C55 at most: 40000 × (1/24 + 1/24)/36.67 = 90.9 mm. */
    @Test
    void aLoopBearsOnNoStrongerConcreteThanC55() {
        Problem.Builder problem = beam(EC2, 120)
                .concrete(Concrete.of(90))
                .outline(points(200, 0, 2800, 0, 2800, 1100, 200, 1100))
                .supports(List.of(bearing(300, 0, 20, Fix.XY), bearing(2700, 0, 20, Fix.Y)));
        Design design = design(problem.thickness(170), new GivenBars(2, 12), BarEnd.LOOPED);
        // The wall leaves 76 mm for the mandrel, so the loop needs a hook's length instead.
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").demand()).isGreaterThan(120);
    }

    /** ACI 318-19, 25.4.4.2, for Ø25 at 6 Ø with thin side cover: 91.287 × 0.88571 × 125/31 × 1.25. */
    @Test
    void headsNeedTheirDevelopmentLengthAndTheirBearing() {
        Design design = design(beam(ACI318_19, 600).thickness(450), new GivenBars(3, 25), BarEnd.HEADED);
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").demand()).isCloseTo(407.5, within(0.1));
        assertThat(line(design, Kind.BEARING, "tie AB at node A").demand()).isCloseTo(400e3 / 200 / 450, within(1e-9));
    }

    /** EN 1992-1-1, (8.1): 40 kN in each leg of Ø12 need a mandrel of 40000 × (1/24 + 1/24)/20 = 166.7 mm. */
    @Test
    void aLoopAnchorsByBearingIfItsMandrelFitsInTheThickness() {
        Problem.Builder problem = beam(EC2, 120)
                .outline(points(200, 0, 2800, 0, 2800, 1100, 200, 1100))
                .supports(List.of(bearing(300, 0, 20, Fix.XY), bearing(2700, 0, 20, Fix.Y)));
        Design wide = design(problem.thickness(300), new GivenBars(2, 12), BarEnd.LOOPED);
        assertThat(line(wide, Kind.ANCHORAGE, "tie AB at node A").demand()).isCloseTo(166.67 / 2 + 12, within(0.01));
        Design thin = design(problem.thickness(200), new GivenBars(2, 12), BarEnd.LOOPED);
        assertThat(line(thin, Kind.ANCHORAGE, "tie AB at node A").passes()).isFalse();
    }

    /** Ø25 need a mandrel of 7 Ø, and 250 mm leave 250 − 70 − 50 = 130 mm. */
    @Test
    void aLoopThatCannotBeBentWithinTheThicknessFails() {
        assertThat(design(beam(EC2, 60), new GivenBars(2, 25), BarEnd.LOOPED).detailingUtilisation())
                .isCloseTo(175.0 / 130, within(1e-9));
    }

    /** Four Ø20 fit in a layer. Three layers reach 35 + 10 + 45 mm from their axis, and a fourth 112.5 mm. */
    @Test
    void theLayersOfBarsMustFitAboutTheirAxis() {
        CheckLine three = line(design(beam(EC2, 600), new GivenBars(12, 20), null), Kind.BAR_FIT, "tie AB");
        assertThat(three.utilisation()).isCloseTo(0.9, within(1e-9));
        assertThat(design(beam(EC2, 600), new GivenBars(16, 20), null).detailingUtilisation())
                .isCloseTo(1.125, within(1e-9));
    }

    /**
     * ACI 318-19, Table 25.4.3.2: ψr is 1 only for hooks 6 Ø apart. Six Ø20 at that spacing take three layers, which
     * reach 35 + 10 + 120 mm from an axis that has 100. So they lie closer, and need the 628.9 mm of ψr = 1.6.
     */
    @Test
    void aciHooksInLayersNeedTheirSpacingBetweenTheLayersToo() {
        Design design = design(beam(ACI318_19, 600), new GivenBars(6, 20), BarEnd.HOOKED);
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").demand()).isCloseTo(628.9, within(0.1));
        assertThat(design.passes()).isFalse();
    }

    /** 700 kN need 1610 mm². So short an end anchors only thin bars, and of Ø8 that makes 33. */
    @Test
    void aCrowdOfThinBarsGetsAWarning() {
        Problem.Builder problem = beam(EC2, 1050)
                .thickness(700)
                .axisDistance(60)
                .outline(points(240, 0, 2760, 0, 2760, 1100, 240, 1100))
                .supports(List.of(bearing(300, 0, 100, Fix.XY), bearing(2700, 0, 100, Fix.Y)));
        assertThat(design(problem, null, null).warnings()).anyMatch(warning -> warning.startsWith("tie AB has 33 Ø8"));
        assertThat(design(problem, null, BarEnd.PLATED).warnings()).isEmpty();
    }

    @Test
    void tiesThatOverlapAreOneBundle() {
        Problem problem = beam(EC2, 600).build();
        LoadedTruss doubled =
                Redrawing.overlapping(Model.drawn(problem, TRIANGLE).forces(), 0, 0.5, 0.5);
        Detail eight = new Detail(new GivenBars(8, 20), null, null, null);
        Design design = CodeCheck.of(problem).check(doubled, new Detailing(Map.of(2, eight, 3, eight, 4, eight)));
        assertThat(design.detailingUtilisation()).isCloseTo(1.125, within(1e-9));
    }

    /** 920 mm² are needed, and 2 Ø20 have 628.3. */
    @Test
    void barsThatAreGivenCountInTheUtilisation() {
        assertThat(design(beam(EC2, 600), new GivenBars(2, 20), null).utilisation())
                .isCloseTo(920 / 628.32, within(1e-4));
    }

    @Test
    void aciSizesATieForNoMoreThan550Mpa() {
        Design design = design(beam(ACI318_19, 600).steel(Steel.of(690)), null, null);
        assertThat(design.ties().get(0).area()).isCloseTo(400e3 / (0.75 * 550), within(1e-6));
        assertThat(design.warnings()).singleElement().asString().contains("fy = 550 MPa");
    }

    @ParameterizedTest
    @EnumSource(DesignCode.class)
    void theBarsChosenSufficeAndRunThroughTheirNode(DesignCode code) {
        Design design = design(beam(code, 600), null, null);
        assertThat(design.failures()).isEmpty();
        assertThat(design.devices()).isEmpty();
        assertThat(design.bars()).singleElement().satisfies(bars -> {
            assertThat(bars.area()).isGreaterThanOrEqualTo(design.ties().get(0).area());
            assertThat(bars.from().extension()).isBetween(150.0, 265.0);
        });
    }

    /** The first row of a web stands half a panel from the support, and still spreads over a whole one. */
    @Test
    void stirrupsBesideAFanSpreadAsFarAsTheSupport() {
        Problem.Builder problem = beam(EC2, 600);
        Truss truss = truss(
                "AB BC CD AE BE BF EF FG CF CG DG",
                300,
                100,
                700,
                100,
                2300,
                100,
                2700,
                100,
                700,
                1000,
                1500,
                1000,
                2300,
                1000);
        Design design = Model.drawn(problem.build(), truss).design();
        assertThat(design.bars())
                .filteredOn(MemberBars::isSmeared)
                .map(MemberBars::spread)
                .containsExactly(800.0, 800.0);
    }

    @Test
    void aHangerRunsOnIntoThePlateThatPullsIt() {
        Problem problem =
                beam(EC2, 0).loadCases(loads(load(1500, 0, 200, 0, -200))).build();
        Design design = Model.drawn(problem, truss("AD DB AC BC CD", 300, 100, 2700, 100, 1500, 1000, 1500, 100))
                .design();
        assertThat(design.bars().get(2).to().type()).isEqualTo(BarEnd.CONTINUED);
        assertThat(design.lines()).noneMatch(line -> line.element().equals("tie CD at node D"));
    }

    @Test
    void detailingOfAMemberThatIsNotThereIsRefused() {
        Model model = Model.drawn(beam(EC2, 600).build(), TRIANGLE);
        assertThatThrownBy(() ->
                        CodeCheck.of(model.problem()).check(model.forces(), new Detailing(Map.of(3, Detail.NONE))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("member 3");
    }

    private static AnchorageLengths lengths(Problem problem, double diameter, double gap, double side) {
        return Provisions.of(problem).bars().lengths(new BarProvisions.BarPosition(diameter, gap, side, 35));
    }

    private static Design design(Problem.Builder problem, @Nullable GivenBars bars, @Nullable BarEnd ends) {
        return Model.drawn(problem.build(), TRIANGLE, new Detailing(Map.of(0, new Detail(bars, null, ends, ends))))
                .design();
    }
}

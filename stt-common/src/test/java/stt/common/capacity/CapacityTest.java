package stt.common.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.InvalidInputException;
import stt.common.generator.Progress;
import stt.common.io.ProblemFile;
import stt.common.problem.DesignCode;
import stt.common.problem.Problem;
import stt.common.problem.Steel;
import stt.common.reinforcement.ReinforcementFile;

/** Every expected value is an exact solution of plasticity or a hand calculation, as its test says. */
class CapacityTest {
    private static final CapacityOptions PLASTIC = CapacityOptions.DEFAULT.withSoftening(false);

    private static final String BEAM =
            """
            outline: [[0, 0], [4420.9, 0], [4420.9, 1000], [0, 1000]], axisDistance: 100,
            supports: [{at: [570.15, 0], width: 140.3, fix: 'xy'}, {at: [3850.75, 0], width: 140.3, fix: 'y'}],
            loadCases: [{name: 'ULS', loads: [
              {at: [1710.45, 1000], width: 140.3, fy: -1000}, {at: [2710.45, 1000], width: 140.3, fy: -1000}]}]
            """;

    /** A wall 600 mm wide that hangs from a clamp or stands on one, with the loads of one case. */
    private static final String HANGER =
            """
            outline: [[0, 0], [600, 0], [600, 1000], [0, 1000]], meshSize: 30,
            supports: [{from: [0, 1000], to: [600, 1000], fix: 'xy'}], loadCases: [{name: 'ULS', loads: [%s]}]
            """;

    private static final String PANEL = "outline: [[0, 0], [1000, 0], [1000, 1000], [0, 1000]], meshSize: 50, ";

    private static final String PURE_SHEAR = PANEL
            + """
            supports: [], loadCases: [{name: 'shear', loads: [
              {at: [500, 1000], width: 1000, fx: 200}, {at: [500, 0], width: 1000, fx: -200},
              {at: [1000, 500], width: 1000, fy: 200}, {at: [0, 500], width: 1000, fy: -200}]}]
            """;

    /** Nielsen: V = ½ b fc (√(a² + 4 Φ (1 − Φ) h²) − a), with Φ = 0.2 and a clear span of 1000 mm. */
    @Test
    void aDirectStrutMeetsItsExactSolution() {
        CaseCapacity result = check(0.8419, BEAM, "bars: [{path: [[0, 100], [4420.9, 100]], area: 2400}]");
        assertThat(result.mode()).isEqualTo(FailureMode.BAR_YIELD);
    }

    /** Nielsen: p = 4 Φ h² fc / ((1 + Φ) L²), with Φ = 0.075. */
    @Test
    void aWallUnderUniformLoadMeetsItsExactSolution() {
        String wall =
                """
                outline: [[0, 0], [6000, 0], [6000, 2000], [0, 2000]], axisDistance: 0,
                supports: [{from: [0, 0], to: [0, 2000], fix: 'y'}, {from: [6000, 0], to: [6000, 2000], fix: 'y'},
                           {at: [3000, 0], width: 200, fix: 'x'}],
                loadCases: [{name: 'ULS', loads: [{at: [3000, 2000], width: 6000, fy: -1200}]}]
                """;
        assertThat(analyse(wall, 20, "mesh: {x: 600, y: 600}", PLASTIC)
                        .loadFactor()
                        .orElseThrow())
                .isCloseTo(0.6202, withinPercentage(2));
    }

    /** By hand: the mesh of 1000 mm²/m takes 500 kN/m, and the combination hangs 1.35 · 100 + 1.5 · 50 kN/m on it. */
    @Test
    void aCombinationOfLineLoadsHasItsOwnFactor() {
        String wall =
                """
                outline: [[0, 0], [600, 0], [600, 1000], [0, 1000]], supports: [{from: [0, 1000], to: [600, 1000], fix: 'xy'}],
                loadCases: [{name: 'G', loads: [{from: [0, 0], to: [600, 0], qy: -100}]},
                            {name: 'Q', loads: [{from: [0, 0], to: [600, 0], qy: -50}]}],
                combinations: [{name: 'ULS', factors: {G: 1.35, Q: 1.5}}]
                """;
        assertThat(check(500 / 210.0, wall, "mesh: {x: 1000, y: 1000}").name()).isEqualTo("ULS");
    }

    /** τ = √(ρx fy · ρy fy) = √(5 · 2) MPa, and the loads are 1 MPa. */
    @Test
    void aPanelInPureShearMeetsItsExactSolution() {
        assertThat(check(Math.sqrt(10), PURE_SHEAR, "mesh: {x: 2000, y: 800}").mode())
                .isEqualTo(FailureMode.MESH_YIELD);
    }

    /**
     * By hand: with ρ = 5 % both ways the steel stays elastic, so ε1 = 2 τ/(ρ Es) + 2 τ/Ec, and the concrete crushes at
     * 2 τ (0.4 + 30 ε1) = 30^(2/3). With Ec = 32,837 MPa that is τ = 10.08 MPa. The strain is uniform, so its mean is too.
     */
    @Test
    void aPanelWithMuchSteelCrushesAtItsSoftenedStrength() {
        CaseCapacity result = analyse(PURE_SHEAR, 30, "mesh: {x: 10000, y: 10000}", CapacityOptions.DEFAULT)
                .governing();
        assertThat(result.loadFactor().orElseThrow()).isCloseTo(10.08, withinPercentage(2));
        assertThat(result.mode()).isEqualTo(FailureMode.CRUSHING);
        assertThat(result.curve().get(result.curve().size() - 1).loadFactor()).isLessThan(0.95 * 10.08);
    }

    /** By hand: 1000 mm² at 500 MPa against 100 kN. A bar given by its path alone goes on where it reaches the ends. */
    @Test
    void aTieCarriesAPullingPadToAClamp() {
        String pulled = HANGER.formatted("{at: [300, 0], width: 150, fy: -100}");
        check(5, pulled, "bars: [{path: [[300, 50], [300, 980]], area: 1000, diameter: 16, ends: 'continued'}]");
        check(5, pulled, "bars: [{path: [[300, 0], [300, 1400]], area: 1000}]");
    }

    /** By hand: three ties of 200 mm² at 500 MPa against 100 kN. The middle one lies between the halves of the load. */
    @Test
    void aLongPullingLoadHangsOnItsTies() {
        String tie = "{path: [[%1$d, 0], [%1$d, 1000]], area: %2$d, ends: 'continued'}";
        check(
                3,
                HANGER.formatted("{at: [300, 0], width: 600, fy: -100}"),
                "bars: [" + tie.formatted(100, 225) + "," + tie.formatted(300, 150) + "," + tie.formatted(500, 225)
                        + "]");
    }

    /** By hand: 500 kN less the constant 200 kN, against 100 kN; and nothing if the constant load is 600 kN. */
    @Test
    void constantLoadsKeepTheirSize() {
        String loads = "{at: [300, 0], width: 150, fy: -100}, {at: [300, 0], width: 150, fy: %d, constant: true}";
        String tie = "bars: [{path: [[300, 0], [300, 1000]], area: 1000}]";
        check(3, HANGER.formatted(loads.formatted(-200)), tie);
        CaseCapacity overloaded = analyse(HANGER.formatted(loads.formatted(-600)), 30, tie, PLASTIC)
                .governing();
        assertThat(overloaded.loadFactor()).hasValue(0);
        assertThat(overloaded.failure()).contains("constant loads alone");
    }

    /** The constant load pulls a tie of 50 kN with 60 kN, far from a variable load that the concrete carries easily. */
    @Test
    void constantLoadsThatBreakAnotherPartLeaveNoCapacity() {
        String fork =
                """
                outline: [[0, 0], [300, 0], [300, 800], [700, 800], [700, 0], [1000, 0], [1000, 1000], [0, 1000]],
                meshSize: 25, supports: [{from: [0, 1000], to: [1000, 1000], fix: 'xy'}],
                loadCases: [{name: 'ULS', loads: [
                  {at: [150, 0], width: 150, fy: -60, constant: true}, {at: [850, 0], width: 300, fy: 100}]}]
                """;
        assertThat(analyse(fork, 30, "bars: [{path: [[150, 0], [150, 1000]], area: 100}]", PLASTIC)
                        .loadFactor())
                .hasValue(0);
    }

    /** By hand: M = T (d − T / (2 b fc)) = 500 kN · (900 − 41.7) mm = 429.2 kN·m, against 100 kN·m. */
    @Test
    void sectionForcesBendAMemberToItsPlasticMoment() {
        String bent =
                """
                outline: [[0, 0], [1000, 0], [1000, 1000], [0, 1000]], meshSize: 25, supports: [],
                loadCases: [{name: 'M', sections: [
                  {from: [0, 0], to: [0, 1000], M: -100}, {from: [1000, 0], to: [1000, 1000], M: 100}]}]
                """;
        check(4.292, bent, "bars: [{path: [[0, 100], [1000, 100]], area: 1000}]");
    }

    /** By hand: the tendon's 500 kN gives 429.2 kN·m as above, less 8 kN·m from 4 kN/m of weight, against P L/4 − P w/8. */
    @Test
    void aTendonAndTheWeightAreConstantLoads() {
        String beam =
                """
                outline: [[0, 0], [4400, 0], [4400, 1000], [0, 1000]], unitWeight: 20, meshSize: 30,
                tendons: [{path: [[0, 500], [2200, 100], [4400, 500]], force: 508.2, anchorWidth: 300}],
                supports: [{at: [200, 0], width: 200, fix: 'xy'}, {at: [4200, 0], width: 200, fix: 'y'}],
                loadCases: [{name: 'ULS', loads: [{at: [2200, 1000], width: 100, fy: -100}]}]
                """;
        Capacity capacity = analyse(beam, 30, "bars: []", PLASTIC);
        assertThat(capacity.loadFactor().orElseThrow()).isCloseTo((429.2 - 7.92) / (100 - 1.25), withinPercentage(3));
    }

    /** By hand: bond is 0.6 · 30^(2/3) = 5.79 MPa, so the 170 to 340 mm of a 25 mm bar behind the strut take 0.3 to 0.63 of fy. */
    @Test
    void aShortStraightEndSlipsAndAnAnchoredOneDoesNot() {
        String tie = "bars: [{path: [[400, 100], [4020.9, 100]], area: 2400, diameter: 25, ends: '%s'}]";
        CaseCapacity straight =
                analyse(BEAM, 30, tie.formatted("straight"), PLASTIC).governing();
        assertThat(straight.mode()).isEqualTo(FailureMode.ANCHORAGE);
        assertThat(straight.loadFactor().orElseThrow()).isBetween(0.3 * 0.8419, 0.7 * 0.8419);
        check(0.8419, BEAM, tie.formatted("plated"));
    }

    /** By hand: 2 · 2.12 ln(1 + 98/10) / 1.5 = 6.73 MPa. The formula for concrete up to C50 would give 8.03. */
    @Test
    void bondAboveC50FollowsTheSlowerGrowthOfTheTensileStrength() {
        Problem problem = problem(BEAM, 90).toBuilder().factors(Map.of()).build();
        assertThat(MaterialLaws.of(problem, true).bondStrength()).isCloseTo(6.73, withinPercentage(0.1));
    }

    /** By hand: the tie's 500 kN against 100 kN, whatever the concrete. No code's 1 − fck/250 has a part in it. */
    @ParameterizedTest
    @ValueSource(doubles = {250, 280})
    void concreteOutsideEveryCodesRangeHasACapacity(double fck) {
        String tie = "bars: [{path: [[300, 0], [300, 1000]], area: 1000}]";
        assertThat(analyse(HANGER.formatted("{at: [300, 0], width: 150, fy: -100}"), fck, tie, CapacityOptions.DEFAULT)
                        .loadFactor()
                        .orElseThrow())
                .isCloseTo(5, withinPercentage(2));
    }

    /** By hand: the strut crushes in its thinner part, at 30 MPa on 600 by 120 mm, against 1000 kN. */
    @Test
    void aSteppedStrutCrushesInItsThinPart() {
        String strut = HANGER.formatted("{at: [300, 0], width: 600, fy: 1000}")
                + ", zones: [{outline: [[0, 310], [600, 310], [600, 1000], [0, 1000]], thickness: 120}]";
        CaseCapacity result = check(2.16, strut, "mesh: {x: 0, y: 0}");
        assertThat(result.place().orElseThrow().y()).isGreaterThan(310);
    }

    /** By hand, as above. The groove is a sixth of an element wide. */
    @Test
    void aGrooveNarrowerThanAnElementIsNotLost() {
        check(
                2.16,
                HANGER.formatted("{at: [300, 0], width: 600, fy: 1000}")
                        + ", zones: [{outline: [[0, 500], [600, 500], [600, 510], [0, 510]], thickness: 120}]",
                "mesh: {x: 0, y: 0}");
    }

    /** By hand: 1000 mm²/m over 600 mm at 500 MPa against 100 kN. The mesh is the same in thick and thin concrete. */
    @Test
    void aSteppedBarInTensionYieldsItsMesh() {
        check(
                3,
                HANGER.formatted("{at: [300, 0], width: 600, fy: -100}")
                        + ", zones: [{outline: [[0, 400], [600, 400], [600, 1000], [0, 1000]], thickness: 450}]",
                "mesh: {x: 1000, y: 1000}");
    }

    /** By hand: twice 30 MPa on 150 by 40 mm is 360 kN, against 100 kN. */
    @Test
    void aNarrowPadBearsOnItsOwnBreadth() {
        String pressed = HANGER.formatted("{at: [300, 0], width: 150, breadth: 40, fy: 100}");
        Capacity capacity = analyse(pressed, 30, "mesh: {x: 500, y: 500}", PLASTIC);
        assertThat(capacity.loadFactor().orElseThrow()).isCloseTo(3.6, withinPercentage(1));
        assertThat(capacity.notes()).anyMatch(note -> note.contains("splitting across the thickness"));
    }

    /** By hand: φ = 0.75 on 1000 mm² at ACI's 550 MPa in place of the 690 given, against 100 kN. */
    @Test
    void steelYieldsAtNoMoreThanItsCodeLetsItCountOn() {
        Problem problem = problem(HANGER.formatted("{at: [300, 0], width: 150, fy: -100}"), 60).toBuilder()
                .code(DesignCode.ACI318_19)
                .steel(Steel.of(690))
                .build();
        Capacity capacity = Capacity.of(
                problem, ReinforcementFile.parse("{bars: [{path: [[300, 0], [300, 1000]], area: 1000}]}", "steel"));
        assertThat(capacity.loadFactor().orElseThrow()).isCloseTo(4.125, withinPercentage(1));
        assertThat(capacity.notes()).anyMatch(note -> note.contains("fy = 550 MPa"));
    }

    /** By hand: 1000 mm² at their own 240 MPa and 400 mm² at 500 MPa, against 100 kN. */
    @Test
    void existingBarsCountOnceAndWithTheirOwnStrength() {
        String old = "{path: [[300, 0], [300, 1000]], area: 1000, diameter: 20, fyk: 240, ends: 'continued'}";
        String added = "{path: [[300, 0], [300, 1000]], area: 400, diameter: 16, ends: 'continued'}";
        String problem = HANGER.formatted("{at: [300, 0], width: 150, fy: -100}") + ", existing: {bars: [" + old + "]}";
        check(2.4, problem, "bars: []");
        check(4.4, problem, "bars: [" + added + "]");
        check(4.4, problem, "bars: [" + added + ", " + old + "]");
    }

    /**
     * By hand, at mid-span: the tie's 500 kN and the roller's thrust H = V tan 10° meet a block C = T + H, which is
     * C/(b fc) deep. Moments about the top give P (L/4 − w/8) = 900 T + 1000 H − C²/(2 b fc). The spring changes nothing.
     */
    @Test
    void anInclinedRollerRelievesTheTie() {
        String beam =
                """
                outline: [[0, 0], [4400, 0], [4400, 1000], [0, 1000]], meshSize: 30,
                supports: [{at: [200, 0], width: 200, fix: 'xy'}, {at: [4200, 0], width: 200, fix: 'y', angle: 10, ky: 500}],
                loadCases: [{name: 'ULS', loads: [{at: [2200, 1000], width: 100, fy: -100}]}]
                """;
        double thrust = Math.tan(Math.toRadians(10));
        double factor = 0;
        for (int i = 0; i < 50; i++) {
            double compression = 500 + 50 * factor * thrust;
            factor = (500 * 900 + 50 * factor * thrust * 1000 - compression * compression / 12) / (100 * (1000 - 12.5));
        }
        check(factor, beam, "bars: [{path: [[0, 100], [4400, 100]], area: 1000, ends: 'plated'}]");
    }

    @Test
    void plainConcreteCarriesNoBending() {
        CaseCapacity result =
                analyse(BEAM, 30, "bars: []", CapacityOptions.DEFAULT).governing();
        assertThat(result.loadFactor().orElseThrow()).isLessThan(0.005);
        assertThat(result.mode()).isEqualTo(FailureMode.CRACKING);
    }

    /** By hand: twice 30 MPa on 5 mm by 200 mm is 60 kN, against 100 kN. */
    @Test
    void aPadThatTheMeshCannotResolveStillCrushes() {
        CaseCapacity result =
                check(0.6, HANGER.formatted("{at: [300, 0], width: 5, fy: 100}"), "mesh: {x: 500, y: 500}");
        assertThat(result.failure()).contains("under the pad");
    }

    @Test
    void aPointLoadGetsASteelPartAndANote() {
        Capacity capacity = analyse(HANGER.formatted("{at: [300, 0], fy: 500}"), 30, "mesh: {x: 500, y: 500}", PLASTIC);
        assertThat(capacity.loadFactor().orElseThrow()).isBetween(1.0, 7.5);
        assertThat(capacity.notes()).anyMatch(note -> note.contains("steel part"));
    }

    /** A corbel whose strut crushes, so that the softening decides. */
    @Test
    void halvingTheMeshChangesLittle() {
        String corbel =
                """
                outline: [[0, 0], [700, 0], [700, 600], [0, 600]], meshSize: 15,
                supports: [{from: [0, 0], to: [0, 600], fix: 'xy'}],
                loadCases: [{name: 'ULS', loads: [{at: [500, 600], width: 250, fy: -500}]}]
                """;
        String steel = "bars: [{path: [[0, 540], [670, 540]], area: 2500, ends: 'plated'}], mesh: {x: 400, y: 400}";
        CaseCapacity coarse =
                analyse(corbel, 30, steel, CapacityOptions.DEFAULT).governing();
        assertThat(coarse.mode()).isEqualTo(FailureMode.CRUSHING);
        assertThat(analyse(corbel, 30, steel, CapacityOptions.DEFAULT.withRefinement(2))
                        .loadFactor()
                        .orElseThrow())
                .isCloseTo(coarse.loadFactor().orElseThrow(), withinPercentage(5));
    }

    @Test
    void aRunThatDoesNotConvergeGivesNoFactor() {
        Capacity capacity = analyse(BEAM, 30, "mesh: {x: 400, y: 400}", CapacityOptions.DEFAULT.withMaxIterations(2));
        assertThat(capacity.loadFactor()).isEmpty();
        assertThat(capacity.governing().mode()).isEqualTo(FailureMode.NOT_CONVERGED);
        assertThat(CapacityFile.toJson(capacity)).contains("\"converged\": false", "\"loadFactors\": {}");
    }

    @Test
    void barsOutsideTheConcreteAreAllNamed() {
        String wall = BEAM + ", openings: [[[2000, 300], [2400, 300], [2400, 600], [2000, 600]]]";
        String steel =
                """
                bars: [{path: [[0, 400], [4000, 400]], area: 100}, {path: [[0, 100], [5000, 100]], area: 100},
                       {path: [[0, -100], [4000, -100]], area: 100}]
                """;
        assertThatThrownBy(() -> analyse(wall, 30, steel, PLASTIC))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "bars[0].path: goes outside the concrete at (2000",
                        "bars[1].path: goes outside",
                        "bars[2].path: lies outside");
    }

    @Test
    void itStopsWhenCancelled() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> analyse(BEAM, 30, "mesh: {x: 400, y: 400}", PLASTIC))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** In C30 without softening, to 2 %. */
    private static CaseCapacity check(double expected, String problem, String steel) {
        CaseCapacity result = analyse(problem, 30, steel, PLASTIC).governing();
        assertThat(result.loadFactor().orElseThrow()).as(result.failure()).isCloseTo(expected, withinPercentage(2));
        return result;
    }

    /** In a wall 200 mm thick, with steel of 500 MPa and no partial factors. */
    private static Capacity analyse(String problem, double fck, String steel, CapacityOptions options) {
        return Capacity.of(
                problem(problem, fck), ReinforcementFile.parse("{" + steel + "}", "steel"), options, Progress.NONE);
    }

    private static Problem problem(String problem, double fck) {
        String materials =
                "thickness: 200, concrete: {fck: " + fck + "}, steel: {fyk: 500}, factors: {gammaC: 1, gammaS: 1}, ";
        return ProblemFile.parse("{" + materials + problem + "}", "problem");
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stt.common.codes.Sketch.line;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stt.common.bars.BarSchedule;
import stt.common.codes.CheckLine.Kind;
import stt.common.design.DesignOptions;
import stt.common.design.DesignResult;
import stt.common.design.Designer;
import stt.common.generator.Progress;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Casting;
import stt.common.problem.Concrete;
import stt.common.problem.DesignCode;
import stt.common.problem.Problem;
import stt.common.problem.Steel;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.DrawnTruss;

/** Trusses that an earlier release passed although their code does not, with the right values by hand. */
class UnsafePassesTest {
    private static final Path CASES = Path.of("src/test/resources/stt/common/codes/verdict");

    /** 1518 kN spread from 345 mm over 2174 mm: (1 − 0.7 × 345/2174)/4 of that is 334 kN, over each half. */
    @Test
    void noMeshIsInventedWhereTheProblemHasNone() {
        Model model = model("no-web-steel");
        CheckLine line = line(model.design(), Kind.TRANSVERSE, "strut A-C");
        assertThat(line.demand()).isCloseTo(334, within(0.5));
        assertThat(line.capacity()).isZero();
        assertThat(model.design().passes()).isFalse();
        assertThat(model.design().meshX()).isZero();
        assertThat(model.design().links()).isEmpty();
    }

    /** 334 kN over 1087 mm at 434.8 MPa need 707 mm²/m. */
    @ParameterizedTest
    @CsvSource({"335, true, false", "335, false, false", "1100, false, true"})
    void anExistingMeshIsJudgedAsItIs(double mesh, boolean distributed, boolean passes) {
        Design design = model("no-web-steel", problem -> problem.distributedReinforcement(distributed)
                        .existing(new Reinforcement(List.of(), mesh, mesh)))
                .design();
        assertThat(line(design, Kind.TRANSVERSE, "strut A-C").utilisation())
                .isCloseTo(707 / mesh, withinPercentage(0.2));
        assertThat(design.passes()).isEqualTo(passes);
        assertThat(design.meshX()).isZero();
        assertThat(design.links()).isEmpty();
    }

    /** At 150 mm thick the least mesh is 300 mm²/m, and the struts need over twice that. They are flat, so links stand upright. */
    @Test
    void aStrutThatNeedsMoreThanTheLeastMeshGetsLinksOfItsOwn() {
        Design design = model("no-web-steel", problem -> problem.distributedReinforcement(true)
                        .thickness(150))
                .design();
        assertThat(design.meshX()).isEqualTo(300);
        assertThat(line(design, Kind.TRANSVERSE, "strut A-C").passes()).isTrue();
        assertThat(design.links())
                .map(Design.Links::purpose)
                .containsExactlyInAnyOrder("across strut A-C", "across strut B-D");
        assertThat(design.links().stream().flatMap(row -> row.lines().stream()))
                .allMatch(link -> link.from().x() == link.to().x()
                        && link.from().x() > 600
                        && link.from().x() < 4400);
    }

    @ParameterizedTest
    @EnumSource(names = {"ACI318_14", "ACI318_19", "NBR6118", "AASHTO"})
    void theFormulaOfEc2IsNotForcedOnOtherCodes(DesignCode code) {
        assertThat(model("no-web-steel", problem -> problem.distributedReinforcement(true)
                                .code(code))
                        .design()
                        .lines())
                .noneMatch(line -> line.kind() == Kind.TRANSVERSE);
    }

    @Test
    void aTieThatStartsOnAClampRunsOnAndIsAnchoredAtItsOtherEnd() {
        Design design = model("tie-on-clamp").design();
        assertThat(design.bars())
                .hasSize(2)
                .allMatch(bars -> !bars.isSmeared() && bars.from().type() == BarEnd.CONTINUED);
        assertThat(line(design, Kind.ANCHORAGE, "tie A-C at node C").demand()).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource({"fck-280, concrete, 280, 90", "fyk-1860, steel, 1860, 600"})
    void aMaterialOutsideTheCodesRangeFails(String name, String element, double value, double greatest) {
        Design design = model(name).design();
        CheckLine line = line(design, Kind.MATERIAL, element);
        assertThat(List.of(line.demand(), line.capacity())).containsExactly(value, greatest);
        assertThat(line.note().contains("kgf/cm²")).isEqualTo(name.equals("fck-280"));
        assertThat(design.passes()).isFalse();
        assertThat(design.lines()).allMatch(each -> each.capacity() > 0);
    }

    @ParameterizedTest
    @EnumSource(DesignCode.class)
    void noCodePassesOrCrashesOnAbsurdMaterials(DesignCode code) {
        for (double fck : new double[] {8, 250, 280}) {
            assertThat(model("fck-280", problem -> problem.code(code).concrete(Concrete.of(fck)))
                            .design()
                            .failures())
                    .anyMatch(line -> line.kind() == Kind.MATERIAL);
        }
        assertThat(model("fyk-1860", problem -> problem.code(code)).design().failures())
                .anyMatch(line -> line.kind() == Kind.MATERIAL);
    }

    @ParameterizedTest
    @CsvSource({"37.5, -22.4", "-37.5, -22.4", "0, 0", "1, Infinity", "NaN, 1", "1, NaN", "-1, 1"})
    void aCapacityThatIsNotAPositiveNumberNeverPasses(double demand, double capacity) {
        assertThat(new CheckLine("", Kind.BEARING, demand, capacity, "", "", "", "").passes())
                .isFalse();
    }

    /**
     * <pre>
     * lightweight  420/√30 × 20/1.7 = 902 mm, over λ = 0.75
     * top-bars     342 mm with good bond, over 0.7
     * us-bars      60000/(25 √4000) × 0.75 in = 28.46 in
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({"lightweight, 1203, false", "top-bars, 488, false", "us-bars, 723, true"})
    void anAnchorageHasItsLength(String name, double length, boolean passes) {
        CheckLine line = line(model(name).design(), Kind.ANCHORAGE, "tie AB at node A");
        assertThat(line.demand()).isCloseTo(length, within(1.0));
        assertThat(line.passes()).isEqualTo(passes);
    }

    @Test
    void aCorbelThatIsCastFlatHasNoTopBars() {
        CheckLine line = line(
                model("top-bars", problem -> problem.casting(Casting.FLAT)).design(),
                Kind.ANCHORAGE,
                "tie AB at node A");
        assertThat(line.demand()).isCloseTo(342, within(1.0));
        assertThat(line.passes()).isTrue();
    }

    /** 80000 × 1.15/(25 √4000) × 0.75 in, since no excess steel counts at a support. */
    @Test
    void grade80HasItsOwnFactor() {
        Design design =
                model("us-bars", problem -> problem.steel(Steel.of(551.58))).design();
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").demand()).isCloseTo(43.64 * 25.4, within(1.0));
    }

    /** 0.04 × 40/420 × 400 × 550 = 838 mm², and stirrups of half the tie within 2 × 550/3 of it. */
    @Test
    void aCorbelGetsItsLeastTieAndItsClosedStirrups() {
        Model model = model("corbel-clauses");
        Design.Tie tie = model.design().ties().get(0);
        assertThat(tie.area()).isCloseTo(838.1, within(0.1));
        double stirrups = BarSchedule.of(model).reinforcement().bars().stream()
                .filter(bar -> bar.path().stream()
                        .allMatch(point ->
                                point.y() == bar.path().get(0).y() && point.y() < 540 && point.y() >= 550 - 366.7))
                .mapToDouble(Reinforcement.Bar::area)
                .sum();
        assertThat(stirrups).isGreaterThanOrEqualTo(tie.providedArea() / 2);
    }

    @Test
    void barsThatAreGivenMustMakeUpTheLeastTie() {
        Design design = model(
                        "corbel-clauses",
                        UnaryOperator.identity(),
                        new Detail(new GivenBars(3, 16), null, BarEnd.WELDED, null))
                .design();
        assertThat(design.failures()).singleElement().satisfies(line -> assertThat(line.utilisation())
                .isCloseTo(838.1 / 603.2, within(1e-3)));
    }

    /** Half of d is 275 mm, and under the pad's edge at 225 mm a tip of 100 mm leaves 600 − 500 × 225/240. */
    @Test
    void aCorbelMustBeDeepEnoughAtItsPad() {
        Design design = model(
                        "corbel-clauses", problem -> problem.outline(Sketch.points(0, 0, 240, 500, 240, 600, 0, 600)))
                .design();
        CheckLine line = line(design, Kind.MEMBER, "depth of the corbel at (0, 600)");
        assertThat(line.demand()).isEqualTo(275);
        assertThat(line.capacity()).isCloseTo(131.25, within(1.5));
    }

    /** The pad reaches the tip, and even a plate lies 35 mm from there. */
    @Test
    void noDesignPassesWithAPadBeyondItsTie() {
        DesignResult result = Designer.design(model("pad-beyond-tie"), DesignOptions.DEFAULT, Progress.NONE);
        assertThat(result.passes()).isFalse();
        assertThat(result.model().design().failures())
                .anyMatch(line -> line.kind() == Kind.MEMBER && line.note().contains("edge of the pad"));
    }

    @Test
    void underNbrACorbelsTieEndsInALoopAndNeverInAHook() {
        assertThat(model("nbr-hook").design().bars().get(0).from().type()).isEqualTo(BarEnd.LOOPED);
        Design hooked = model("nbr-hook", UnaryOperator.identity(), new Detail(null, null, BarEnd.HOOKED, null))
                .design();
        assertThat(line(hooked, Kind.BAR_END, "tie AB at node A").passes()).isFalse();
    }

    /** 500 kN × 380/560 over 434.78 MPa is 780 mm². */
    @Test
    void gammaNRaisesTheActionsOnACorbel() {
        Model model = model("nbr-gamma-n");
        assertThat(model.design().ties().get(0).area()).isCloseTo(936.4, within(0.1));
        assertThat(model.steelArea(0)).isCloseTo(936.4, within(0.1));
    }

    @Test
    void plainBarsEndInHooks() {
        assertThat(BarSchedule.of(model("nbr-plain-bars")).marks().get(0).shape())
                .endsWith("hook 180° at both ends");
        Design straight = model(
                        "nbr-plain-bars", UnaryOperator.identity(), new Detail(null, null, BarEnd.STRAIGHT, null))
                .design();
        assertThat(line(straight, Kind.BAR_END, "tie AB at node A").passes()).isFalse();
    }

    /** Ø20 hooks that need 528 mm get ties at 60 mm or less along all of it, at each end. */
    @Test
    void hooksWithLittleCoverLieInTies() {
        assertThat(model("aci-hook-ties").design().links()).hasSize(2).allSatisfy(row -> {
            assertThat(row.spacing()).isLessThanOrEqualTo(60);
            assertThat(row.spacing() * row.lines().size()).isGreaterThan(528);
        });
    }

    /** With gaps of 1.5 × 32 mm, only three bars fit in 230 mm. */
    @Test
    void aashtoHasWiderGaps() {
        MemberBars bars = model("aashto-gaps").design().bars().get(0);
        assertThat(bars.layout().gap()).isGreaterThanOrEqualTo(48);
        assertThat(bars.layers()).isEqualTo(2);
    }

    /** ACI 318-19, Table 9.7.6.2.2: d/2 along the beam with d = 350, and d across it with d = 540. */
    @Test
    void stirrupsKeepTheirSpacingAlongAndAcross() {
        assertThat(model("stirrups-along").design().bars())
                .filteredOn(MemberBars::isSmeared)
                .hasSize(2)
                .allMatch(row -> row.spread() / row.layers() <= 175);
        assertThat(model("stirrups-across").design().bars())
                .filteredOn(MemberBars::isSmeared)
                .hasSize(2)
                .allMatch(row -> 1145.0 / (row.count() / row.layers() - 1) <= 540);
    }

    @Test
    void stirrupsThatAreGivenFailWhereTheyLieTooFarApart() {
        Model drawn = model("stirrups-along");
        Detailing fourLegs = new Detailing(Map.of(4, new Detail(new GivenBars(4, 8), null, null, null)));
        CheckLine line =
                line(Model.drawn(drawn.problem(), drawn.truss(), fourLegs).design(), Kind.SPACING, "tie BE");
        assertThat(line.utilisation()).isCloseTo(280.0 / 175, within(1e-9));
    }

    private static Model model(String name) {
        return model(name, UnaryOperator.identity());
    }

    private static Model model(String name, UnaryOperator<Problem.Builder> change) {
        DrawnTruss drawn = TrussFile.readDrawn(CASES.resolve(name).resolve("truss.json"), note -> {});
        Problem problem = change.apply(ProblemFile.read(CASES.resolve(name).resolve("problem.json")).toBuilder())
                .build();
        return Model.drawn(problem, drawn.truss(), drawn.detailing());
    }

    /** With a word on the first member. */
    private static Model model(String name, UnaryOperator<Problem.Builder> change, Detail first) {
        Model model = model(name, change);
        return Model.drawn(model.problem(), model.truss(), new Detailing(Map.of(0, first)));
    }
}

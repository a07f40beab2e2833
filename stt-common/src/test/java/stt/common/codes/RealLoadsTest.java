package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.design.DesignOptions;
import stt.common.design.DesignResult;
import stt.common.design.Designer;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** No truss passes by bending that its nodes hide, or by a moment that it neglects. Expected values are hand calculations. */
class RealLoadsTest {
    private static final Path CASES = Path.of("src/test/resources/stt/common/codes/verdict");

    /** Each wing has 800 kN, 600 mm from the column. Five parts give exactly that: 400 · (0.9 + 0.3) = 480 kN·m. */
    @Test
    void aHammerheadWithOneNodeFails() {
        Model model = drawn("wide-pad", "truss.json");
        CheckLine line = bending(model);

        assertThat(line.passes()).isFalse();
        assertThat(line.demand()).isCloseTo(480, within(1e-6));
        assertThat(line.note()).containsPattern("a node is missing under \\((600|2400), 1200\\)");
        assertThat(parts(model.problem())).isEqualTo(5);
    }

    @Test
    void aStoredSinglePartOpensAndFails() {
        String stored = ModelFile.toJson(drawn("wide-pad", "truss.json")).replace("\"parts\": 5", "\"parts\": 1");
        Model model = ModelFile.parse(stored, "model.json");
        DesignResult design = Designer.design(model, DesignOptions.DEFAULT, Progress.NONE);

        assertThat(parts(model.problem())).isEqualTo(1);
        assertThat(bending(model).demand()).isCloseTo(480, within(1e-6));
        assertThat(design.passes()).isFalse();
        assertThat(design.remedies()).anyMatch(remedy -> remedy.contains("give the load more parts"));
    }

    /** No lever arm is longer than the 1,140 mm from the top bars to the clamp, so the top ties need 480/1.14 kN. */
    @Test
    void theDesignOfThatHammerheadHasTies() {
        DesignResult design = Designer.design(drawn("wide-pad", "truss.json"), DesignOptions.DEFAULT, Progress.NONE);
        LoadedTruss forces = design.model().forces();

        assertThat(design.passes()).isTrue();
        assertThat(IntStream.range(0, forces.truss().memberCount())
                        .mapToDouble(forces::tension)
                        .max()
                        .orElseThrow())
                .isGreaterThan(480 / 1.14);
    }

    /** 450 kN/m over 800 mm is 360 kN, and q l²/8 = 36 kN·m. */
    @Test
    void aLintelWithoutANodeFails() {
        Model model = drawn("lintel", "truss.json");

        assertThat(bending(model).passes()).isFalse();
        assertThat(bending(model).demand()).isCloseTo(36, within(1e-6));
        assertThat(bending(model).note()).contains("a node is missing under (1000, 3000)");
        assertThat(Placement.of(model.problem()).fixedPoints())
                .filteredOn(at -> at.x() > 600 && at.x() < 1400)
                .hasSizeGreaterThan(1);
    }

    /** The wings of a column overhang whatever the column stands on, here a footing whose clamp is as wide as they are. */
    @Test
    void aWingOverAWideFootingIsStillACantilever() {
        Problem problem = problem(
                """
                outline: [[0, 0], [3000, 0], [3000, 500], [1800, 500], [1800, 1500], [3000, 1500], [3000, 2100], [0, 2100],
                          [0, 1500], [1200, 1500], [1200, 500], [0, 500]], supports: [{from: [0, 0], to: [3000, 0], fix: 'xy'}],
                loadCases: [{name: 'ULS', loads: [{at: [1500, 2100], width: 3000, fy: -2000, parts: 1}]}]
                """);

        assertThat(bending(post(problem, 1500, 2050, 0)).demand()).isCloseTo(480, within(1e-6));
    }

    /** The hammerhead upside down: the bearing's pressure on each wing is 800 kN, 600 mm from the column. */
    @Test
    void aWideBearingHidesTheBendingOfItsFooting() {
        Problem problem = problem(
                """
                outline: [[0, 0], [3000, 0], [3000, 600], [1800, 600], [1800, 1200], [1200, 1200], [1200, 600], [0, 600]],
                supports: [{at: [1500, 0], width: 3000, fix: 'xy'}, {at: [1200, 1000], width: 100, fix: 'x'}],
                loadCases: [{name: 'ULS', loads: [{at: [1500, 1200], width: 600, fy: -2000}]}]
                """);
        CheckLine line = bending(post(problem, 1500, 1150, 50));

        assertThat(line.element()).isEqualTo("bearing at (1500, 0)");
        assertThat(line.demand()).isCloseTo(480, within(1e-6));
        assertThat(line.passes()).isFalse();
    }

    @Test
    void aWidePadOnASolidWallStaysInOnePart() {
        Problem problem = problem(
                """
                outline: [[0, 0], [3000, 0], [3000, 600], [0, 600]], supports: [{from: [0, 0], to: [3000, 0], fix: 'xy'}],
                loadCases: [{name: 'ULS', loads: [{at: [1500, 600], width: 3000, fy: -2000}]}]
                """);

        assertThat(parts(problem)).isEqualTo(1);
        assertThat(post(problem, 1500, 550, 0).design().lines()).noneMatch(line -> line.kind() == Kind.BENDING);
    }

    /** With one point load at each quarter, the middle half of a slender span would have no shear and get no stirrups. */
    @Test
    void partsStandCloseEnoughForTheConcreteToArch() {
        Problem problem = problem(
                """
                outline: [[0, 0], [8000, 0], [8000, 400], [0, 400]],
                supports: [{at: [100, 0], width: 200, fix: 'xy'}, {at: [7900, 0], width: 200, fix: 'y'}],
                loadCases: [{name: 'ULS', loads: [{at: [4000, 400], width: 8000, fy: -3200}]}]
                """);

        assertThat(8000.0 / parts(problem)).isLessThan(3 * 400);
    }

    /** Struts at 45° from the outer part of this pad would leave by the tip, so the overhang that a plumb load has is gone. */
    @Test
    void aWidePadThatLeansTowardsATipGetsMoreParts() {
        String bracket =
                """
                outline: [[0, 0], [600, 0], [600, 500], [0, 500]], supports: [{from: [0, 0], to: [0, 500], fix: 'xy'}],
                loadCases: [{name: 'ULS', loads: [{at: [270, 500], width: 460, fx: %d, fy: -500}]}]
                """;

        assertThat(parts(problem(bracket.formatted(0)))).isEqualTo(1);
        assertThat(parts(problem(bracket.formatted(-500)))).isEqualTo(1);
        assertThat(parts(problem(bracket.formatted(500)))).isGreaterThan(1);
    }

    /** T = (300 · 150 + 150 · 330)/260 = 363.5 kN, against the 349.7 of four bars of 16 mm, wherever the node is drawn. */
    @ParameterizedTest
    @ValueSource(strings = {"truss.json", "truss-on-line.json"})
    void aHorizontalLoadActsOnTheFace(String truss) {
        Model model = drawn("horizontal-load", truss);

        assertThat(model.design().failures())
                .filteredOn(line -> line.kind() == Kind.TIE)
                .singleElement()
                .satisfies(line -> assertThat(line.utilisation()).isCloseTo(363.46 / 349.67, within(1e-3)));
    }

    /** 150 kN × 200 mm = 30 kN·m. The line may pass 70 mm and half a zone of 335.4 kN/(26.67 MPa × 400 mm) from the node. */
    @Test
    void aDeepNodeFarOffTheTrueLineFails() {
        Truss.Builder truss = Truss.builder();
        truss.member(new Point(150, 200), new Point(0, 330));
        truss.member(new Point(150, 200), new Point(0, 70));
        CheckLine line =
                bending(Model.drawn(drawn("horizontal-load", "truss.json").problem(), truss.build()));

        assertThat(line.demand()).isCloseTo(30, within(1e-9));
        assertThat(line.capacity()).isCloseTo(335.41 * (0.070 + 0.01572), within(0.01));
        assertThat(line.passes()).isFalse();
    }

    @Test
    void aDesignTakesALoadOnItsTrueLine() {
        Model drawn = drawn("horizontal-load", "truss.json");
        Model design =
                Designer.design(drawn, DesignOptions.DEFAULT, Progress.NONE).model();

        assertThat(drawn.warnings()).anyMatch(text -> text.contains("is checked for 363.5 kN in place of 323.1"));
        assertThat(drawn("horizontal-load", "truss-on-line.json").forces().force(0, 0))
                .isCloseTo(363.46, within(0.01));
        assertThat(design.design().passes()).isTrue();
        assertThat(design.metrics().get("neglectedMoment").doubleValue()).isCloseTo(0, within(1e-6));
    }

    /** 1,000 mm that pull with 400 kN/m need 400 kN of hangers; with a drag of 100 kN/m, 500. A pressure holds back as much drag. */
    @ParameterizedTest
    @CsvSource({"0, 0, -400, 400", "0, 100, -400, 500", "1000, 300, -100, 200", "1000, 100, -400, 0"})
    void aLineLoadThatPullsOrDragsGetsHangers(int y, int qx, int qy, double lifting) {
        Problem problem = problem(
                """
                outline: [[0, 0], [3000, 0], [3000, 1000], [0, 1000]], distributedReinforcement: false,
                supports: [{at: [300, 0], width: 300, fix: 'xy'}, {at: [2700, 0], width: 300, fix: 'y'}],
                loadCases: [{name: 'ULS', loads: [{from: [1000, %d], to: [2000, %d], qx: %d, qy: %d, parts: 2}]}]
                """
                        .formatted(y, y, qx, qy));
        Truss.Builder truss = Truss.builder();
        for (int panel = 0; panel < 3; panel++) {
            double[] x = {300, 1250, 1750, 2700};
            truss.member(new Point(x[panel], 50), new Point(x[panel + 1], 50));
            truss.member(new Point(x[panel], panel == 2 ? 950 : 50), new Point(x[panel + 1], panel == 2 ? 50 : 950));
        }
        truss.member(new Point(1250, 950), new Point(1750, 950));
        truss.member(new Point(1250, 50), new Point(1250, 950));
        truss.member(new Point(1750, 50), new Point(1750, 950));
        Design design = Model.drawn(problem, truss.build()).design();

        assertThat(design.lines().stream()
                        .filter(line -> line.element().startsWith("hangers"))
                        .mapToDouble(CheckLine::demand)
                        .sum())
                .isCloseTo(lifting, within(1e-6));
        assertThat(design.links().stream()
                        .filter(row -> row.purpose().startsWith("hangers"))
                        .mapToDouble(row -> row.lines().size()
                                * row.legs()
                                * Math.PI
                                * Math.pow(row.diameter() / 2, 2)
                                * problem.fyd()
                                / 1000)
                        .sum())
                .isBetween(lifting, 1.3 * lifting);
    }

    private static Model drawn(String name, String truss) {
        return Model.drawn(
                ProblemFile.read(CASES.resolve(name).resolve("problem.json")),
                TrussFile.readDrawn(CASES.resolve(name).resolve(truss), note -> {}));
    }

    private static Problem problem(String shape) {
        return ProblemFile.parse(
                "{thickness: 400, concrete: {fck: 35}, steel: {fyk: 500}, code: 'ec2', " + shape + "}", "test");
    }

    private static Model post(Problem problem, double x, double top, double bottom) {
        Truss.Builder truss = Truss.builder();
        truss.member(new Point(x, top), new Point(x, bottom));
        return Model.drawn(problem, truss.build());
    }

    private static int parts(Problem problem) {
        return problem.loadCases().get(0).loads().get(0).parts();
    }

    private static CheckLine bending(Model model) {
        return model.design().lines().stream()
                .filter(line -> line.kind() == Kind.BENDING)
                .findFirst()
                .orElseThrow();
    }
}

package stt.common.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.position.Isometry;
import stt.common.problem.Problem;
import stt.common.regions.Zoning;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Detailing.GivenBars;

/** The cover, the stock and the existing steel of a problem, and the bars of a truss. */
class SteelKeysTest {
    private static final String WALL =
            """
            outline: [[0, 0], [6000, 0], [6000, 600], [0, 600]], thickness: 200, concrete: {fck: 30}, steel: {fyk: 500},
            supports: [{from: [0, 0], to: [0, 600], fix: 'xy'}], loadCases: [{loads: [{at: [5800, 600], width: 200, fy: -50}]}],
            """;

    private static final String CAGE = "{bars: [{mark: 'A', diameter: 20, path: [[-300, 550, 60], [5950, 550, 60]]}]}";

    @Test
    void theAxisDistanceFollowsTheCoverAndTheResultShowsBoth() {
        assertThat(ProblemFile.toJson(parse(""))).contains("\"cover\": 25", "\"axisDistance\": 50");
        assertThat(parse("cover: '4 cm'").axisDistance()).isEqualTo(65);
        assertThat(parse("cover: 40, axisDistance: 90").axisDistance()).isEqualTo(90);
    }

    @Test
    void aStockHasANameOrItsSizes() {
        assertThat(parse("").stock()).isEmpty();
        assertThat(again(parse("stock: 'US'")).stock()).contains(BarStock.US);
        assertThat(again(parse("stock: [16, '#8', 12]")).stock().orElseThrow().diameters())
                .containsExactly(12.0, 16.0, 25.4);
    }

    @Test
    void existingSteelInAFileIsWrittenIntoTheProblem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("old bars.json"), CAGE);
        Files.writeString(folder.resolve("wall.json"), "{" + WALL + "existing: 'old bars.json'}");
        Problem problem = ProblemFile.read(folder.resolve("wall.json"));
        assertThat(again(problem).existingCage())
                .isPresent()
                .isEqualTo(parse("existing: " + CAGE).existingCage());
        assertThat(problem.existing().orElseThrow().bars()).singleElement().matches(Reinforcement.Bar::existing);
    }

    @Test
    void anObjectTakesTheProblemsUnits() {
        Problem problem = ProblemFile.parse(
                """
                {units: {length: 'm'}, outline: [[0, 0], [2, 0], [2, 1], [0, 1]], thickness: 0.2, concrete: {fck: 30}, steel: {fyk: 500},
                 supports: [{from: [0, 0], to: [0, 1], fix: 'xy'}], loadCases: [{loads: [{at: [1.8, 1], fy: -50}]}],
                 existing: {bars: [{path: [[0, 0.9], [1.9, 0.9]], area: '6 cm2'}], mesh: {x: '3.35 cm2/m'}}}
                """,
                "wall.json");
        Reinforcement steel = again(problem).existing().orElseThrow();
        assertThat(steel.meshX()).isEqualTo(335);
        assertThat(steel.bars().get(0).area()).isEqualTo(600);
        assertThat(steel.bars().get(0).length()).isEqualTo(1900);
    }

    @Test
    void existingSteelTurnsWithItsProblem() {
        Problem turned = new Isometry(Point::left, Point::left)
                .apply(parse("existing: {bars: [{path: [[0, 550], [5950, 550]], area: 600}], mesh: {x: 300, y: 100}}"))
                .build();
        Reinforcement steel = turned.existing().orElseThrow();
        assertThat(steel.meshY()).isEqualTo(300);
        assertThat(steel.bars().get(0).path()).containsExactly(new Point(-550, 0), new Point(-550, 5950));
    }

    @Test
    void eachDisturbedRegionKeepsItsPartOfABar() {
        assertThat(Zoning.of(parse("existing: " + CAGE), 45).dRegions())
                .flatExtracting(region ->
                        region.problem().orElseThrow().existing().orElseThrow().bars())
                .extracting(bar ->
                        bar.path() + " " + bar.start().key() + " " + bar.end().key())
                .containsExactly(
                        "[(0, 550), (600, 550)] continued continued", "[(5100, 550), (5950, 550)] continued straight");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
        cover: 1.5                                                            | cover: 1.5 mm is below 5
        cover: 100                                                            | less than half the thickness
        stock: []                                                             | one size of bar or more
        stock: [0.5, 0.75]                                                    | diameters from 3 to 80 mm
        stock: ['#12']                                                        | a US bar from #3 to #11
        existing: 'bars.json'                                                 | only a problem file can refer to another file
        existing: {bars: [{path: [[0, 50], [6500, 50]], area: 600}]}          | existing.bars[0].path: goes outside the concrete at (6000, 50)
        existing: {bars: [{path: [[0, 900], [6000, 900]], area: 600}]}        | lies outside the concrete
        existing: {bars: [{path: [[0, 50, 160], [900, 50, 160]], diameter: 8}]} | z is measured from the mid-plane
        """)
    void aWrongValueIsRefusedWithItsCause(String keys, String cause) {
        assertThatThrownBy(() -> parse(keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6 #8", "6#8", "6-#8", "(6) #8", "6 No. 8", "6 x #8", "4 #8 + 2 #8"})
    void usBarsAreRead(String text) {
        assertThat(DetailText.bars(text, Assertions::fail)).isEqualTo(new GivenBars(6, 25.4));
    }

    /** By hand: 4 · 490.9 + 2 · 314.2 mm². */
    @Test
    void mixedBarsAreReadWithTheThickestFirst() {
        GivenBars bars = DetailText.bars("2x20 + 4 Ø25", Assertions::fail);
        assertThat(bars.groups()).containsExactly(new GivenBars(4, 25), new GivenBars(2, 20));
        assertThat(bars.area()).isCloseTo(2591.8, within(0.1));
        Problem wall = parse("");
        String truss = "{nodes: [{id: 'A', x: 0, y: 550}, {id: 'B', x: 5800, y: 550}, {id: 'C', x: 0, y: 50}],"
                + " members: [{from: 'A', to: 'B', bars: '4x25 + 2x20'}, {from: 'B', to: 'C'}]}";
        Model model = Model.drawn(wall, TrussFile.parseDrawn(truss, "truss.json"));
        assertThat(ModelFile.parse(ModelFile.toJson(model), "model.json")
                        .detailing()
                        .of(0)
                        .bars())
                .isEqualTo(bars);
    }

    private static Problem parse(String keys) {
        return ProblemFile.parse("{" + WALL + keys + "}", "wall.json");
    }

    private static Problem again(Problem problem) {
        return ProblemFile.parse(ProblemFile.toJson(problem), "again.json");
    }
}

package stt.common.reinforcement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.reinforcement.Reinforcement.Bar;

class ReinforcementFileTest {
    private static final List<Point> PATH = List.of(new Point(35, 100), new Point(3965.5, 100));

    @Test
    void whatIsWrittenReadsBack() {
        Reinforcement steel = new Reinforcement(
                List.of(
                        new Bar(PATH, 1473, 25, BarEnd.HOOKED, BarEnd.CONTINUED),
                        new Bar(PATH, 100, 0, BarEnd.STRAIGHT, BarEnd.PLATED)),
                300,
                150);
        assertThat(ReinforcementFile.parse(ReinforcementFile.toJson(steel), "steel"))
                .isEqualTo(steel);
    }

    @Test
    void aBarWithOnlyPathAndAreaHasStraightEndsAndNoDiameter() {
        assertThat(ReinforcementFile.parse("{bars: [{path: [[35, 100], [3965.5, 100]], area: 1473}]}", "steel"))
                .isEqualTo(new Reinforcement(List.of(new Bar(PATH, 1473, 0, BarEnd.STRAIGHT, BarEnd.STRAIGHT)), 0, 0));
    }

    @Test
    void everyFaultIsNamed() {
        String text =
                "{bars: [{path: [[0, 0], [0, 0]], area: -1, ends: 'hoked'}, {path: [[0], [1, 1]]}], mesh: {x: -3}}";
        assertThatThrownBy(() -> ReinforcementFile.parse(text, "steel"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "bars[0].path: has no length",
                        "bars[0].area: expected an area",
                        "hooked",
                        "bars[1].path[0]: expected a point",
                        "bars[1].area: is missing",
                        "mesh.x");
    }

    @Test
    void aFileMayNameItsUnits() {
        Reinforcement metres = ReinforcementFile.parse(
                "{units: {length: 'm'}, bars: [{path: [[0.035, 0.1], [3.9655, 0.1]], area: 0.001473, diameter: 0.025}]}",
                "steel");
        assertThat(metres.bars()).containsExactly(new Bar(PATH, 1473, 25, BarEnd.STRAIGHT, BarEnd.STRAIGHT));
        Reinforcement us = ReinforcementFile.parse(
                "{units: {length: 'in', mesh: 'in2/ft', stress: 'ksi'}, bars: [{path: [[0, 4], [100, 4]], area: 2, diameter: '#8', fyk: 60}], mesh: {x: 0.3}}",
                "steel");
        assertThat(us.bars().get(0).area()).isEqualTo(1290.32);
        assertThat(us.bars().get(0).diameter()).isEqualTo(25.4);
        assertThat(us.bars().get(0).fyk()).isCloseTo(413.69, within(0.01));
        assertThat(us.meshX()).isCloseTo(635, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        bars: [{path: [[0.035, 0.1], [3.965, 0.1]], area: 1473}]          | bars: the longest bar is 3.93 mm long
        bars: [{path: [[35, 100], [3965, 100]], area: 14.73, diameter: 25}] | area: 14.73 mm² is less than one bar of 25 mm
        bars: [{path: [[35, 100], [3965, 100]], area: 14.73}]             | the largest area is 14.73 mm²
        bars: [{path: [[35, 100], [3965, 100]], area: 900, diameter: 1}]  | diameter: a diameter of 1 mm
        bars: [{path: [[35, 100], [3965, 100]], area: 900, fyk: 60}]      | fyk: 60 MPa
        mesh: {x: 3, y: 300}                                              | mesh.x: 3 mm²/m
        """)
    void aValueThatIsPlainlyInAnotherUnitIsRefusedUnlessItIsConfirmed(String keys, String cause) {
        assertThatThrownBy(() -> ReinforcementFile.parse("{" + keys + "}", "steel"))
                .hasMessageContainingAll(cause, "looks like another unit");
        Reinforcement meant = ReinforcementFile.parse("{confirmUnits: true, " + keys + "}", "steel");
        assertThat(ReinforcementFile.parse(ReinforcementFile.toJson(meant), "again"))
                .isEqualTo(meant);
    }

    @Test
    void aMeshNeedsItsUnitBesideAnotherLength() {
        assertThatThrownBy(() -> ReinforcementFile.parse("{units: {length: 'in'}, mesh: {x: 0.3}}", "steel"))
                .hasMessageContaining("mesh.x: its unit is unclear");
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertThatThrownBy(() -> ReinforcementFile.parse("{outline: []}", "wall.json"))
                .hasMessageContaining("holds a problem");
        assertThatThrownBy(() -> ReinforcementFile.parse("{}", "empty.json")).hasMessageContaining("bars: is missing");
    }
}

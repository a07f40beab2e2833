package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.capacity.Capacity;
import stt.common.generator.Generators;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.ReinforcementFile;

/** Zones of thickness and inclined rollers, through every generator. */
class MembersAsBuiltTest {
    private static final String BEAM =
            """
            {outline: [[0, 0], [3000, 0], [3000, 1400], [0, 1400]], meshSize: 100, unitWeight: 25, concrete: {fck: 30}, steel: {fyk: 500},
             loadCases: [{loads: [{at: [1200, 1400], width: 400, fy: -1000}]}], %s}
            """;

    private static final String LEVEL =
            "supports: [{at: [300, 0], width: 300, fix: 'xy'}, {at: [2700, 0], width: 300, fix: 'y'}], ";

    private static final Problem PLAIN = parse(LEVEL + "thickness: 300");
    private static final Problem ZONED = parse(LEVEL
            + "thickness: 120, zones: [{outline: [[-50, -50], [3000, 0], [3000, 1400], [0, 1500]], thickness: 300}]");

    @ParameterizedTest
    @ValueSource(strings = {"simp", "stringer-lp", "voronoi-fsd"})
    void oneZoneOverTheWholeRegionGivesTheModelOfThatThickness(String name) {
        Model plain = Model.generate(Generators.named(name), PLAIN);
        Model zoned = Model.generate(Generators.named(name), ZONED);
        assertThat(zoned.truss().nodes()).isEqualTo(plain.truss().nodes());
        assertThat(zoned.metrics()).isEqualTo(plain.metrics());
    }

    @Test
    void andItsCapacity() {
        Reinforcement steel = ReinforcementFile.parse(
                "{bars: [{path: [[40, 60], [2960, 60]], area: 1500}], mesh: {x: 300, y: 300}}", "steel");
        assertThat(Capacity.of(ZONED, steel).loadFactor())
                .isPresent()
                .isEqualTo(Capacity.of(PLAIN, steel).loadFactor());
    }

    /** By statics, the roller's reaction leans 25° to the left of the upright. */
    @ParameterizedTest
    @ValueSource(strings = {"simp", "stringer-lp", "voronoi-fsd"})
    void everyGeneratorStandsOnAnInclinedRollerAcrossAStep(String name) {
        Problem sloped = parse(
                LEVEL.replace("fix: 'y'", "fix: 'y', angle: 25")
                        + "thickness: 300, zones: [{outline: [[1800, 0], [3000, 0], [3000, 1400], [2100, 1400]], thickness: 450}]");
        Model model = Model.generate(Generators.named(name), sloped);
        Point roller = model.reactions().stream()
                .filter(each -> model.truss().point(each.node()).x() > 2000)
                .findFirst()
                .orElseThrow()
                .force();
        assertThat(roller.x() / roller.y()).isCloseTo(-Math.tan(Math.toRadians(25)), within(1e-9));
    }

    private static Problem parse(String keys) {
        return ProblemFile.parse(BEAM.formatted(keys), "beam.json");
    }
}

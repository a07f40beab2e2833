package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.bench.internal.cli.Problems;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.DetailedDesign;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityOptions;
import stt.common.design.Assessor;
import stt.common.design.DesignOptions;
import stt.common.generator.Generators;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.ReinforcementFile;

/** Zones of thickness, existing steel and inclined rollers, through every stage. */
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

    @ParameterizedTest
    @ValueSource(strings = {"simp", "stringer-lp", "voronoi-fsd"})
    void everyMethodDesignsACorbelOnAColumnWithItsOwnBars(String name) {
        Model proposal = Model.propose(
                Generators.named(name), Problems.bundled("column-corbel").orElseThrow(), Map.of(), Progress.NONE);
        DesignRun run = DesignRun.of(proposal, DesignOptions.DEFAULT, Duration.ofMinutes(10), Progress.NONE);
        assertThat(run.passes()).as(run.reason()).isTrue();
        assertThat(run.capacity().orElseThrow().loadFactor().orElseThrow()).isGreaterThanOrEqualTo(1);
    }

    /** The design shows that its steel carries the load, and the stress field bounds what any truss may carry. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theSteelOfADesignIsAssessedBetweenItsLoadAndItsCapacity(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem beam = ProblemFile.parse(
                BEAM.replace("[1200, 1400]", "[" + random.nextInt(900, 2100) + ", 1400]")
                        .replace("-1000", "-" + random.nextInt(500, 1100))
                        .formatted(LEVEL + "thickness: " + random.nextInt(300, 450) + ", axisDistance: 80"),
                "beam.json");
        DetailedDesign design = DetailedDesign.of(
                Model.generate(Generators.named("stringer-lp"), beam), DesignOptions.DEFAULT, Progress.NONE);
        assertThat(design.passes()).as(design.verdict()).isTrue();
        Reinforcement steel = design.schedule().reinforcement();
        double capacity = Capacity.of(beam, steel, CapacityOptions.DEFAULT.withSoftening(false), Progress.NONE)
                .loadFactor()
                .orElseThrow();
        assertThat(Assessor.assess(beam.toBuilder().existing(steel).build(), Progress.NONE)
                        .loadFactor())
                .isBetween(0.9, 1.05 * capacity);
    }

    private static Problem parse(String keys) {
        return ProblemFile.parse(BEAM.formatted(keys), "beam.json");
    }
}

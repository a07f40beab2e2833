package stt.common.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Progress;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/** A wall on two bearings 3600 mm apart, under 1000 kN at mid-span. Its bars lie 100 mm above the soffit. All is by hand. */
class AssessorTest {
    private static final String WALL =
            """
            {outline: [[0, 0], [4400, 0], [4400, 1800], [0, 1800]], thickness: 400, concrete: {fck: 30}, steel: {fyk: 500},
             supports: [{at: [400, 0], width: 400, fix: 'xy'}, {at: [4000, 0], width: 400, fix: 'y'}],
             loadCases: [{name: 'ULS', loads: [{at: [2200, 1800], width: 600, fy: -1000}%s]}],
             existing: {bars: [%s], mesh: {x: 800, y: 800}}}
            """;

    private static final String TIE = "{path: [[40, %1$d], [4360, %1$d]], area: %2$d, diameter: 16, ends: 'plated'}";

    /** The lever arm reaches from the bars to the axis distance, 1650 mm, so 800 mm² carry 2 · 347.8 · 1650/1800 kN. */
    private static final double YIELD = 2 * 800 / 1.15 * 0.5 * 1650 / 1800 / 1000;

    @Test
    void theFactorIsThatAtWhichTheTieYields() {
        Problem wall = wall("", TIE.formatted(100, 800));
        Assessment found = Assessor.assess(wall, Progress.NONE);
        assertThat(found.loadFactor()).isBetween(0.98 * YIELD, YIELD);
        assertThat(found.atLimit().design().failures()).isEmpty();
        assertThat(found.model().problem()).isSameAs(wall);
        Model stored = ModelFile.parse(ModelFile.toJson(found.model()), "model.json");
        assertThat(stored.metrics().get("loadFactor").doubleValue()).isCloseTo(found.loadFactor(), within(1e-6));
        assertThat(stored.design().passes()).isFalse();
    }

    /** 200 kN of those 638 are taken by a constant load. */
    @Test
    void aConstantLoadKeepsItsSize() {
        Problem wall = wall(", {at: [2200, 1800], width: 600, fy: -200, constant: true}", TIE.formatted(100, 800));
        assertThat(Assessor.assess(wall, Progress.NONE).loadFactor()).isBetween(0.98 * YIELD - 0.2, YIELD - 0.2);
    }

    @Test
    void twoLayersActAtTheirCentroid() {
        Problem wall = wall("", TIE.formatted(55, 400) + ", " + TIE.formatted(145, 400));
        assertThat(Assessor.assess(wall, Progress.NONE).loadFactor()).isBetween(0.98 * YIELD, YIELD);
    }

    @Test
    void barsThatNoTieMayFollowAreNamed() {
        assertThatThrownBy(() -> Assessor.assess(wall("", TIE.formatted(35, 800)), Progress.NONE))
                .isInstanceOf(NoAdmissibleModelException.class)
                .hasMessageContaining("lower axisDistance");
    }

    @Test
    void aProblemWithoutExistingSteelIsRefused() {
        Problem bare = wall("", "").toBuilder().existing(null).build();
        assertThatThrownBy(() -> Assessor.assess(bare, Progress.NONE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("existing: is missing");
    }

    /** The drawn tie lies 150 mm below the bars, where it passes with new steel. On the bars it needs no new steel. */
    @Test
    void designLeadsATieAlongExistingBars() {
        Problem wall = wall("", TIE.formatted(200, 2000));
        Truss drawn = TrussFile.parse(
                """
                {nodes: [{id: 'A', x: 400, y: 50}, {id: 'B', x: 4000, y: 50}, {id: 'C', x: 2200, y: 1750}],
                 members: [{from: 'A', to: 'B'}, {from: 'A', to: 'C'}, {from: 'B', to: 'C'}]}
                """,
                "truss.json");
        DesignResult design = Designer.design(Model.drawn(wall, drawn), DesignOptions.DEFAULT, Progress.NONE);
        assertThat(design.passes()).isTrue();
        assertThat(design.model().truss().point(0).y()).isCloseTo(200, within(1.0));
        assertThat(design.model().design().bars()).isEmpty();
    }

    private static Problem wall(String otherLoads, String bars) {
        return ProblemFile.parse(WALL.formatted(otherLoads, bars), "wall.json");
    }
}

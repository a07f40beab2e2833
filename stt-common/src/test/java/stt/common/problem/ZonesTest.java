package stt.common.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.loading.PadBreadth;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.loading.Resultant;
import stt.common.regions.Zoning;

/** Zones of thickness in the file, the elastic body, the self-weight and the regions. All values are by hand. */
class ZonesTest {
    /** A bar 400 mm deep. It is 200 thick for 2030 mm, and then 500 thick for 1970 mm. */
    private static final String BAR =
            """
            outline: [[0, 0], [4000, 0], [4000, 400], [0, 400]], thickness: 200, meshSize: 100,
            zones: [{outline: [[2030, 0], [4000, 0], [4000, 400], [2030, 400]], thickness: 500}],
            concrete: {fck: 30, E: 30000, nu: 0}, steel: {fyk: 500},
            """;

    private static final String BEAM = BAR
            + """
            unitWeight: 25, supports: [{at: [200, 0], width: 100, breadth: 150, fix: 'xy'}, {at: [3800, 0], width: 100, fix: 'y'}],
            loadCases: [{name: 'G'}]
            """;

    /** The stresses are F/(h t), and the extension is F Σ L/(E h t). */
    @Test
    void aSteppedBarInTensionMeetsItsHandSolution() {
        ElasticModel body = ElasticModel.of(
                        parse(
                                BAR
                                        + "supports: [{from: [0, 0], to: [0, 400], fix: 'xy'}], loadCases: [{loads: [{at: [4000, 200], width: 400, fx: 400}]}]"))
                .solve();
        assertThat(body.stresses(0).at(new Point(1000, 200)).orElseThrow().major())
                .isCloseTo(5, within(1e-9));
        assertThat(body.stresses(0).at(new Point(3000, 200)).orElseThrow().major())
                .isCloseTo(2, within(1e-9));
        assertThat(body.compliance(0)).isCloseTo(0.4 * (5 * 2030 + 2 * 1970) / 30_000, within(1e-9));
    }

    /** The parts weigh 4.06 kN at x = 1015 and 9.85 kN at x = 3015. */
    @Test
    void theBodyAndTheTrussTakeTheWeightOfEachZone() {
        Problem beam = parse(BEAM);
        double moment = 4.06 * (1015 - 200) + 9.85 * (3015 - 200);
        List<Resultant> reactions = ElasticModel.of(beam).solve().reactions(0);
        assertThat(reactions.get(1).force().y()).isCloseTo(moment / 3600, within(1e-6));
        assertThat(reactions.get(0).force().y()).isCloseTo(13.91 - moment / 3600, within(1e-6));
        List<PointLoad> lumps = Placement.of(beam).loads(0);
        assertThat(lumps.stream().mapToDouble(lump -> lump.force().y()).sum()).isCloseTo(-13.91, within(1e-9));
        assertThat(lumps.stream()
                        .mapToDouble(lump -> lump.force().y() * (lump.at().x() - 200))
                        .sum())
                .isCloseTo(-moment, within(1e-6));
    }

    @Test
    void aStepAcrossAMemberIsADisturbedRegionThatKeepsItsZone() {
        Zoning zoning = Zoning.of(parse(BEAM), 45);
        assertThat(zoning.dRegions())
                .extracting(
                        region -> region.problem().orElseThrow().thicknesses().toString())
                .containsExactly("200", "200 and 500", "500");
        zoning.dRegions().forEach(region -> assertThat(
                        Placement.of(region.problem().orElseThrow()).loads(0))
                .isNotEmpty());
    }

    @Test
    void zonesAndBreadthsAreWrittenAndReadBack() {
        Problem again = ProblemFile.parse(ProblemFile.toJson(parse(BEAM)), "again");
        assertThat(again.thicknesses().zones())
                .isEqualTo(parse(BEAM).thicknesses().zones());
        assertThat(Placement.of(again).bearingPads())
                .extracting(pad -> PadBreadth.of(again, pad.contact()))
                .containsExactly(150.0, 500.0);
    }

    /** The corner (333, 111) is 0.3 mm inside the sloping face, where it would leave a sliver of the thin concrete. */
    @Test
    void aRoundedCornerLeavesNoSliver() {
        Problem wedge = parse(
                """
                outline: [[0, 0], [1000, 332.4], [1000, 800], [0, 800]], thickness: 100, concrete: {fck: 30}, steel: {fyk: 500},
                zones: [{outline: [[0, 0], [333, 111], [333, 800], [0, 800]], thickness: 300}],
                supports: [{from: [0, 0], to: [0, 800], fix: 'xy'}], loadCases: [{loads: [{at: [900, 800], fy: -1}]}]
                """);
        assertThat(wedge.thicknesses().steps()).hasSize(1);
        assertThat(wedge.thicknesses().at(new Point(200, 66.48))).isEqualTo(300);
    }

    @Test
    void aZoneInAnotherUnitOrBesideTheConcreteIsRefused() {
        assertThatThrownBy(() -> parse(BEAM.replace("thickness: 500", "thickness: 0.5")))
                .hasMessageContaining("zones[0].thickness: 0.5 mm is below 10");
        assertThatThrownBy(() -> parse(BEAM.replace(
                        "[[2030, 0], [4000, 0], [4000, 400], [2030, 400]]", "[[0, 500], [90, 500], [0, 600]]")))
                .hasMessageContaining("covers none of the concrete");
    }

    private static Problem parse(String keys) {
        return ProblemFile.parse("{" + keys + "}", "bar.json");
    }
}

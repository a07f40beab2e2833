package stt.common.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.loading.Resultant;
import stt.common.model.Model;
import stt.common.position.Isometry;

/** Inclined rollers and springs. All values are by statics, as each test says. */
class SupportsTest {
    private static final String BEAM =
            """
            {outline: [[0, 0], [4000, 0], [4000, 1500], [0, 1500]], thickness: 300, meshSize: 100, axisDistance: 0,
             concrete: {fck: 30}, steel: {fyk: 500}, loadCases: [{loads: [{at: [2000, 1500], width: 400, fy: -1000}]}],
             supports: [%s]}
            """;

    private static final String PIN = "{at: [200, 0], width: 200, fix: 'xy'}, ";
    private static final Problem SLOPED = parse(PIN + "{at: [3800, 0], width: 200, fix: 'y', angle: 30}");
    private static final double THRUST = 500 * Math.tan(Math.toRadians(30));

    /** The roller's 500 kN upwards come with 500 tan 30° to the left. */
    @Test
    void anInclinedRollerPushesAlongItsNormal() {
        List<Resultant> reactions = ElasticModel.of(SLOPED).solve().reactions(0);
        assertThat(reactions.get(1).force().distance(new Point(-THRUST, 500))).isLessThan(1e-6);
        assertThat(reactions.get(0).force().distance(new Point(THRUST, 500))).isLessThan(1e-6);
    }

    /** The tie of a triangle takes 500 · 1800/1500 kN, less that thrust. */
    @Test
    void itsThrustRelievesTheTieOfATruss() {
        Model model = Model.drawn(
                SLOPED,
                TrussFile.parse(
                        """
                {nodes: [{id: 'A', x: 200, y: 0}, {id: 'B', x: 3800, y: 0}, {id: 'C', x: 2000, y: 1500}],
                 members: [{from: 'A', to: 'B'}, {from: 'A', to: 'C'}, {from: 'B', to: 'C'}]}
                """,
                        "truss.json"));
        assertThat(model.forces().force(0, 0)).isCloseTo(600 - THRUST, within(1e-6));
        assertThat(model.reactions().get(1).force().distance(new Point(-THRUST, 500)))
                .isLessThan(1e-6);
    }

    @Test
    void aMirroredRollerSlopesTheOtherWay() {
        UnaryOperator<Point> mirror = point -> new Point(-point.x(), point.y());
        Problem mirrored = new Isometry(mirror, mirror).apply(SLOPED).build();
        assertThat(ElasticModel.of(mirrored).solve().reactions(0).get(1).force().distance(new Point(THRUST, 500)))
                .isLessThan(1e-6);
    }

    /** The beam is some thousand times stiffer than its springs, so they share the load as 1 : 2 : 1 and sink by 250 mm. */
    @Test
    void softSpringsShareALoadByTheirStiffness() {
        Problem floating = parse(
                "{at: [200, 0], width: 200, fix: 'xy', ky: 1}, {at: [2000, 0], width: 200, fix: 'y', ky: '2000 kN/m'}, {at: [3800, 0], width: 200, fix: 'y', ky: 1}");
        ElasticModel body = ElasticModel.of(ProblemFile.parse(ProblemFile.toJson(floating), "again"))
                .solve();
        assertThat(body.reactions(0).get(1).force().y()).isCloseTo(500, within(0.5));
        assertThat(body.reactions(0).get(2).force().y()).isCloseTo(250, within(0.5));
        assertThat(body.compliance(0)).isCloseTo(1000 * 0.25, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
        {at: [200, 0], fix: 'y', angle: 30}, {at: [3800, 0], fix: 'y', angle: 30}    | can slide along
        {at: [200, 0], fix: 'y', angle: -45}, {at: [3800, 0], fix: 'y', angle: 45}   | can turn about (2000, 1800)
        {at: [200, 0], fix: 'xy'}, {at: [3800, 0], fix: 'y', kx: 100}                | supports[1].kx: is a spring in a direction
        {at: [200, 0], fix: 'xy'}, {at: [3800, 0], fix: 'y', ky: 0}                  | supports[1].ky: expected a stiffness above 0
        {at: [200, 0], fix: 'xy'}, {at: [3800, 0], fix: 'y', angle: 120}             | between -90 and 90 degrees
        {from: [0, 0], to: [0, 1500], fix: 'xy', ky: 100}                            | cannot be turned or stand on springs
        """)
    void aWrongSupportIsRefusedWithItsCause(String supports, String cause) {
        assertThatThrownBy(() -> parse(supports)).hasMessageContaining(cause);
    }

    private static Problem parse(String supports) {
        return ProblemFile.parse(BEAM.formatted(supports), "beam.json");
    }
}

package stt.common.bars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Truss;

/** Every expected value is worked by hand. */
class StirrupsTest {
    private static final MemberBars.End ROUND_CHORD = new MemberBars.End(BarEnd.HOOKED, 0, 0, -1);

    private final Problem wall = CurtailmentTest.wall(1200, 300);
    private final EndShapes shapes = new EndShapes(wall);

    @Test
    void stirrupsAreSpacedOverTheBandAndFollowASlopingChord() {
        Truss truss = CurtailmentTest.chain(1000, 50, 2000, 50, 2000, 950, 3000, 1150);
        BarMark mark = marks(truss, 1, 8, 4, 800).get(0);

        assertThat(mark.spacing()).isEqualTo(200);
        assertThat(mark.shape()).isEqualTo("closed stirrup, 840 to 960 mm long");
        assertThat(mark.placed())
                .extracting(bar -> bar.path().get(0).x())
                .containsExactly(2300.0, 2100.0, 1900.0, 1700.0);
        // 2 × (900 + 240), and two hooks of 10 Ø.
        assertThat(mark.number() * mark.length()).isEqualTo(4 * 2480);
        assertThat(shapes.warnings()).isEmpty();
    }

    @Test
    void aBandThatOverhangsTheConcreteKeepsAllItsSteelAndIsWarnedOf() {
        List<Reinforcement.Bar> bars = marks(CurtailmentTest.chain(100, 50, 100, 1150), 0, 12, 4, 800).stream()
                .flatMap(mark -> mark.placed().stream())
                .toList();

        assertThat(bars.stream().mapToDouble(Reinforcement.Bar::area).sum()).isCloseTo(12 * 78.54, within(0.1));
        assertThat(bars).allMatch(bar -> bar.path().get(0).x() > 34.99);
        assertThat(shapes.warnings()).singleElement().asString().contains("closer than their spacing");
    }

    @Test
    void theMeshWeighsItsAreaOverTheRegion() {
        FaceMesh mesh = new FaceMesh(wall, new Point(1, 0), 500, 300);

        // Ø8/200 at each face is 503 mm²/m, and 0.395 kg/m × 10 m/m² over 4.8 m².
        assertThat(mesh.areaPerMetre()).isCloseTo(502.7, within(0.1));
        assertThat(mesh.mark().orElseThrow().mass()).isCloseTo(18.94, within(0.01));
        assertThat(new FaceMesh(wall, new Point(1, 0), 0, 300).mark()).isEmpty();
    }

    private List<BarMark> marks(Truss truss, int member, int legs, int stirrups, double spread) {
        MemberBars tie = new MemberBars(member, false, legs, 10, stirrups, spread, ROUND_CHORD, ROUND_CHORD);
        return new Stirrups(truss, any -> true, tie, shapes).marks();
    }
}

package stt.common.reinforcement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.reinforcement.Reinforcement.Bar;

/** The expected bars are read off the cages by hand. */
class CageTest {
    private static final String LINK =
            """
            {mark: 'C2', role: 'stirrup', diameter: 10, mandrels: [40, 40, 40, 40, 40], ends: 'hooked', existing: true, fyk: 240,
             path: [[145, 50, 215], [35, 50, 215], [35, 50, -215], [465, 50, -215], [465, 50, 215], [35, 50, 215], [35, 50, 105]]}
            """;

    private static final String LOOP =
            """
            {mark: '1', diameter: 16,
             path: [[100, 650, 135], [100, 1210, 135], [860, 1210, 135], [860, 1210, -135], [100, 1210, -135], [100, 650, -135]]}
            """;

    @Test
    void aClosedLinkIsTwoHookedLegsWithoutItsTails() {
        assertThat(cage(LINK).reinforcement().bars())
                .containsExactly(new Bar(
                        List.of(new Point(35, 50), new Point(465, 50)),
                        50 * Math.PI,
                        10,
                        BarEnd.HOOKED,
                        BarEnd.HOOKED,
                        240,
                        true));
    }

    @Test
    void aLoopIsTwoBarsThatAreLoopedWhereItCrosses() {
        List<Point> path = List.of(new Point(100, 650), new Point(100, 1210), new Point(860, 1210));
        assertThat(cage(LOOP).reinforcement().bars())
                .containsExactly(new Bar(path, 128 * Math.PI, 16, BarEnd.STRAIGHT, BarEnd.LOOPED));
    }

    /** It runs 400 mm in the plane and 300 mm across it, so four fifths of its force lie in the plane. */
    @Test
    void aBarThatIsAskewKeepsItsShareInThePlane() {
        Bar seen = cage("{diameter: 20, path: [[0, 0, -150], [400, 0, 150]]}")
                .reinforcement()
                .bars()
                .get(0);
        assertThat(seen.area()).isCloseTo(0.8 * 100 * Math.PI, within(1e-9));
    }

    @Test
    void whatIsWrittenReadsBackAndServesAsAReinforcement() {
        Cage cage = cage(LINK + "," + LOOP);
        assertThat(CageFile.parse(CageFile.toJson(cage), "again")).isEqualTo(cage);
        assertThat(ReinforcementFile.parse(CageFile.toJson(cage), "again")).isEqualTo(cage.reinforcement());
    }

    @Test
    void everyFaultIsNamed() {
        assertThatThrownBy(
                        () -> cage(
                                "{path: [[0, 0, 0], [500, 0]], role: 'mian'}, {diameter: 12, path: [[0, 0, 0], [500, 0, 0]], mandrels: [48]}"))
                .hasMessageContainingAll(
                        "bars[0].path[1]: expected a point [x, y, z]",
                        "did you mean main",
                        "bars[0].diameter: is missing",
                        "bars[1].mandrels");
    }

    private static Cage cage(String bars) {
        return CageFile.parse("{bars: [" + bars + "]}", "cage.json");
    }

    /** By hand: an arc of 300 mm round a right angle passes 300 (√2 − 1) mm inside its corner, at 87.87 mm from each leg. */
    @Test
    void aWideBendIsSeenAsItsArc() {
        List<Cage.Corner> path = List.of(
                new Cage.Corner(new Point(0, 1000), 0),
                new Cage.Corner(Point.ZERO, 0),
                new Cage.Corner(new Point(1000, 0), 0));
        Cage cage = new Cage(List.of(new Cage.Bar(
                "1", Cage.Role.MAIN, 20, path, List.of(580.0), BarEnd.STRAIGHT, BarEnd.STRAIGHT, 0, false)));
        List<Point> seen = cage.reinforcement().bars().get(0).path();
        assertThat(seen).hasSize(5);
        assertThat(seen.get(1).distance(new Point(0, 300))).isLessThan(1e-6);
        assertThat(seen.get(2).distance(new Point(87.87, 87.87))).isLessThan(0.01);
    }
}

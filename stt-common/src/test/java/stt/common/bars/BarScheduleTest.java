package stt.common.bars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;
import stt.common.truss.Truss;

/** The expected values are read off the cages, or worked out by hand. */
class BarScheduleTest {
    /** A bend of 90° is shorter than its two legs by (2 − π/2) times the radius of its axis. */
    @Test
    void theNewBarsAreWeighedAlongTheirBends() {
        BarSchedule schedule = BarSchedule.of(HandCages.CORBEL, HandCages.corbel());
        double saved = 2 - Math.PI / 2;
        double loops = 3 * (2 * 560 + 2 * 722 + 270 - saved * (2 * 128 + 2 * 88));
        double links = 2 * (2 * (110 + 224 + 815) - saved * 5 * 25);

        assertThat(schedule.totalSteel()).isCloseTo(7850e-9 * Math.PI * (64 * loops + 25 * links), within(1e-9));
        assertThat(schedule.marks())
                .extracting(mark -> mark.mark() + " " + mark.kind() + " " + mark.number() + " " + mark.spacing())
                .containsExactly("1 BAR 1 0.0", "2 BAR 1 0.0", "3 BAR 1 0.0", "4 STIRRUP 2 85.0");
        assertThat(schedule.marks().get(0).legs()).containsExactly(560.0, 760.0, 270.0, 760.0, 560.0);
        assertThat(schedule.reinforcement().bars())
                .extracting(Reinforcement.Bar::existing)
                .containsExactly(false, false, false, false, false, true);
    }

    /** Over the whole height of 1950 mm, five bars of Ø10 cross the column, which is 500 mm wide. */
    @Test
    void aMeshIsSmearedOverTheConcreteAndItsLapsAddNothing() {
        Problem column = HandCages.CORBEL.toBuilder()
                .zones(List.of())
                .outline(List.of(new Point(0, 0), new Point(500, 0), new Point(500, 1950), new Point(0, 1950)))
                .loadCases(
                        List.of(new LoadCase("ULS", List.of(new Load(new Point(250, 1950), 300, new Point(0, -100))))))
                .build();
        List<Cage.Bar> lower = new ArrayList<>();
        List<Cage.Bar> both = new ArrayList<>();
        for (double x = 50; x < 500; x += 100) {
            lower.add(HandCages.bar("1", Cage.Role.MESH, 10, 0, BarEnd.STRAIGHT, x, 0, 200, x, 1432.5, 200));
            both.add(HandCages.bar("1", Cage.Role.MESH, 10, 0, BarEnd.STRAIGHT, x + 10, 1000, 200, x + 10, 1915, 200));
        }
        both.addAll(lower);
        BarSchedule lapped = BarSchedule.of(column, new Cage(both));

        assertThat(lapped.reinforcement().meshY()).isCloseTo(785.4, within(0.1));
        assertThat(lapped.reinforcement().meshX()).isZero();
        assertThat(lapped.reinforcement().bars()).isEmpty();
        assertThat(lapped.marks().get(0).shape()).isEqualTo("mesh along y, cut to suit");
        assertThat(lapped.meshSteel()).isEqualTo(lapped.totalSteel());
        // The cuts run from 60 to 1890 mm, and the lower bars reach three quarters of that.
        assertThat(BarSchedule.of(column, new Cage(lower)).reinforcement().meshY())
                .isCloseTo(0.75 * 785.4, within(0.1));
    }

    @Test
    void aMarkServesTheTiesThatItRunsAlong() {
        Truss.Builder truss = Truss.builder();
        Point left = new Point(200, 50);
        Point right = new Point(2200, 50);
        Point top = new Point(1200, 1150);
        truss.member(left, top);
        truss.member(right, top);
        int tie = truss.member(left, right);
        Model model = Model.drawn(HandCages.WALL.toBuilder().openings(List.of()).build(), truss.build());

        assertThat(BarSchedule.of(model).marks()).isNotEmpty().allSatisfy(mark -> assertThat(mark.members())
                .isEqualTo(
                        mark.kind() == BarMark.Kind.BAR
                                ? List.of(model.truss().members().get(tie).id())
                                : List.of()));
        assertThat(ServedMembers.of(
                        model,
                        List.of(HandCages.bar("1", Cage.Role.MAIN, 16, 0, BarEnd.STRAIGHT, 50, 400, 0, 2350, 400, 0))))
                .isEmpty();
    }

    @Test
    void unlikeBarsCannotShareAMark() {
        Cage cage = new Cage(Stream.of(12, 16)
                .map(size -> HandCages.bar("7", Cage.Role.MAIN, size, 0, BarEnd.STRAIGHT, 50, 50, 0, 900, 50, 0))
                .toList());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BarSchedule.of(HandCages.WALL, cage))
                .withMessageContaining("mark 7");
    }
}

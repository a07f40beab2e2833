package stt.common.internal.detailing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.codes.MemberBars;
import stt.common.codes.MemberBars.End;
import stt.common.geometry.Point;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Truss;

/** Every expected length is worked by hand, with a development length of 40 diameters. */
class BarCutsTest {
    private static final End TIP = new End(BarEnd.STRAIGHT, 100, 0, -1);

    /** 3600 + 2 × 100, and 1000 + 2 × 40 × 16. */
    @Test
    void tiesInLineShareTheirBarsAndTheRestAreCurtailed() {
        Truss truss = chain(200, 50, 1500, 50, 2500, 50, 3800, 50);
        MemberBars[] ties = {tie(0, 2, 16, TIP, onto(1)), tie(1, 5, 16, onto(0), onto(2)), tie(2, 2, 16, onto(1), TIP)};
        assertThat(cut(truss, true, ties)).map(BarCutsTest::describe).containsExactly("2 × 3800", "3 × 2280");
        assertThat(cut(truss, false, ties)).map(BarCutsTest::describe).containsExactly("5 × 3800");
    }

    /** The second pair has 300 + 167 mm of its 640 before the cover, so it is hooked there. */
    @Test
    void aShortGapIsBridgedAndBarsThatLackRoomAreHooked() {
        List<BarSet> sets = cut(
                chain(200, 50, 500, 50, 1500, 50, 2500, 50, 3800, 50),
                true,
                tie(0, 2, 16, TIP, onto(1)),
                tie(1, 4, 16, onto(0), onto(2)),
                tie(2, 2, 16, onto(1), onto(3)),
                tie(3, 4, 16, onto(2), TIP));
        assertThat(sets).map(set -> set.start().type()).containsExactly(BarEnd.STRAIGHT, BarEnd.HOOKED);
    }

    @Test
    void barsOfTwoDiametersLap() {
        assertThat(cut(
                        chain(200, 50, 2000, 50, 3800, 50),
                        true,
                        tie(0, 2, 10, TIP, onto(1)),
                        tie(1, 2, 20, onto(0), TIP)))
                .map(BarCutsTest::describe)
                .containsExactly("2 × 2300", "2 × 2700");
    }

    @Test
    void aBranchThatHasNoRoomStraightOnTurnsAlongTheTieThatItJoins() {
        Truss.Builder fork = Truss.builder();
        Point joint = new Point(2000, 50);
        fork.member(new Point(200, 50), joint);
        fork.member(joint, new Point(3800, 50));
        fork.member(joint, new Point(1200, 650));
        List<BarSet> sets = cut(
                fork.build(),
                true,
                tie(0, 2, 10, TIP, onto(1)),
                tie(1, 2, 10, onto(0), TIP),
                tie(2, 2, 10, onto(1), TIP));
        assertThat(sets.get(1).axis()).map(BarPaths.Corner::at).contains(joint, new Point(2400, 50));
    }

    /** A node 5 mm off the line is passed, and at one 100 mm off the bars cross and lap. */
    @Test
    void noBarIsBentByAFewDegrees() {
        MemberBars[] ties = {tie(0, 2, 16, TIP, onto(1)), tie(1, 2, 16, onto(0), TIP)};
        assertThat(cut(chain(200, 500, 2000, 505, 3800, 500), true, ties))
                .singleElement()
                .matches(set -> set.axis().size() == 2);
        assertThat(cut(chain(200, 500, 2000, 600, 3800, 500), true, ties))
                .hasSize(2)
                .allMatch(set -> set.axis().size() == 2);
    }

    /** The two pieces overlap by 1.5 × 640 mm. */
    @Test
    void aBarLongerThanTheStockIsLapped() {
        assertThat(cut(chain(200, 50, 15200, 50), true, tie(0, 2, 16, TIP, TIP)))
                .map(BarCutsTest::describe)
                .containsExactly("2 × 5580", "2 × 10580");
    }

    private static String describe(BarSet set) {
        return set.count() + " × "
                + Math.round(BarPaths.length(set.axis())
                        + set.start().extension()
                        + set.end().extension());
    }

    private static List<BarSet> cut(Truss truss, boolean curtails, MemberBars... ties) {
        double length =
                truss.nodes().stream().mapToDouble(node -> node.at().x()).max().orElseThrow() + 200;
        Formwork wall = new Formwork(Problem.builder()
                .outline(List.of(Point.ZERO, new Point(length, 0), new Point(length, 1200), new Point(0, 1200)))
                .thickness(300)
                .supports(List.of(
                        new Support.Bearing(new Point(200, 0), 200, Fix.XY),
                        new Support.Bearing(new Point(length - 200, 0), 200, Fix.Y)))
                .loadCases(
                        List.of(new LoadCase("ULS", List.of(new Load(new Point(2000, 1200), 300, new Point(0, -100))))))
                .build());
        return TieRun.all(truss, List.of(ties)).stream()
                .flatMap(run -> run.cutAtKinks().stream())
                .flatMap(run -> new BarCuts(run, wall, curtails).sets().stream())
                .toList();
    }

    private static MemberBars tie(int member, int count, double diameter, End from, End to) {
        return new MemberBars(
                member,
                false,
                count,
                diameter,
                1,
                0,
                from,
                to,
                List.of(),
                new MemberBars.Layout(5, 25, 25 + diameter, 35, 35, 40 * diameter));
    }

    private static End onto(int next) {
        return new End(BarEnd.STRAIGHT, 0, 0, next);
    }

    private static Truss chain(double... xy) {
        Truss.Builder truss = Truss.builder();
        for (int at = 2; at < xy.length; at += 2) {
            truss.member(new Point(xy[at - 2], xy[at - 1]), new Point(xy[at], xy[at + 1]));
        }
        return truss.build();
    }
}

package stt.common.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;

/** The expected places are by hand: the height of a funicular polygon above its tie is the bending moment over H. */
class NodeDragTest {
    private static final double MM = 0.01;

    /** Loads of 300 and 600 kN at the third points of a span of 3600 mm give moments of 480 and 600 kN·m. */
    private static final Problem TWO_LOADS = beam(
            """
            {"at": [1400, 2000], "width": 600, "fy": -300, "parts": 1},
            {"at": [2600, 2000], "width": 600, "fy": -600, "parts": 1}""");

    private static Problem beam(String loads) {
        return ProblemFile.parse(
                """
                {"outline": [[0, 0], [4000, 0], [4000, 2000], [0, 2000]], "thickness": 300, "axisDistance": 50,
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"at": [200, 0], "width": 300, "fix": "xy"}, {"at": [3800, 0], "width": 300, "fix": "y"}],
                 "loadCases": [{"name": "ULS", "loads": [%s]}]}"""
                        .formatted(loads),
                "beam");
    }

    /** An arch through some points, from one bearing to the other, with a tie between these. They are nodes 0 and 1. */
    private static Truss.Builder arch(Point... points) {
        Truss.Builder truss = Truss.builder();
        Point last = new Point(200, 50);
        truss.member(last, new Point(3800, 50));
        for (Point point : points) {
            truss.member(last, point);
            last = point;
        }
        truss.member(last, new Point(3800, 50));
        return truss;
    }

    private static Truss trapezium() {
        return arch(new Point(1400, 50 + 0.8 * 1900), new Point(2600, 1950)).build();
    }

    @Test
    void theOtherLoadsNodeKeepsTheRatioOfTheMoments() {
        NodeDrag.Result result = NodeDrag.of(TWO_LOADS, trapezium(), 2, new Point(1400, 1410));

        assertThat(result.balanced()).isTrue();
        assertThat(result.truss().point(3).distance(new Point(2600, 50 + 1360 / 0.8)))
                .isLessThan(MM);
        assertThat(result.truss().nodes().subList(0, 2))
                .isEqualTo(trapezium().nodes().subList(0, 2));
    }

    @Test
    void aNodeUnderAPadStaysOnItsLine() {
        Truss moved =
                NodeDrag.of(TWO_LOADS, trapezium(), 3, new Point(2900, 1850)).truss();

        assertThat(moved.point(3).distance(new Point(2600, 1850))).isLessThan(MM);
    }

    @Test
    void aFollowerTakesTheShortestWay() {
        // Node 2 is an unloaded joint in the left strut, so it must stay on the line from the bearing to the load.
        Problem problem = beam("{\"at\": [2000, 2000], \"width\": 300, \"fy\": -600, \"parts\": 1}");
        Truss.Builder truss = arch(new Point(1100, 1000), new Point(2000, 1950));
        Truss moved =
                NodeDrag.of(problem, truss.build(), 3, new Point(2000, 1850)).truss();

        // The strut now rises at 45°, and the foot of the perpendicular from (1100, 1000) is (1125, 975).
        assertThat(moved.point(2).distance(new Point(1125, 975))).isLessThan(MM);
    }

    @Test
    void aRigidTrussNeedsNoFollowers() {
        Truss.Builder braced = arch(new Point(1400, 1950), new Point(2600, 1950));
        braced.member(0, 3);
        NodeDrag.Result result = NodeDrag.of(TWO_LOADS, braced.build(), 2, new Point(1400, 1700));

        assertThat(result.balanced()).isTrue();
        assertThat(result.truss().point(3)).isEqualTo(new Point(2600, 1950));
    }

    @Test
    void whereNothingBalancesOnlyTheDraggedNodeMoves() {
        Problem problem = beam("{\"at\": [2000, 2000], \"width\": 100, \"fy\": -600, \"parts\": 1}");
        Truss kinked = arch(new Point(1100, 1000), new Point(2000, 1950)).build();
        NodeDrag.Result result = NodeDrag.of(problem, kinked, 2, new Point(1700, 500));

        assertThat(result.balanced()).isFalse();
        assertThat(result.truss()).isEqualTo(kinked.withNodesAt(Map.of(2, new Point(1700, 500))));
        assertThat(Imbalance.of(problem, result.truss())).isPresent();
    }

    @Test
    void anArchUnderALineLoadFollowsAnyOfItsNodes() {
        Problem problem = beam("{\"from\": [200, 2000], \"to\": [3800, 2000], \"qy\": -200}");
        Point[] parabola = new Point[6];
        for (int i = 1; i <= parabola.length; i++) {
            parabola[i - 1] = new Point(200 + 3600.0 / 7 * i, 50 + 130 * i * (7 - i));
        }
        Truss arch = arch(parabola).build();
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int node = 2 + random.nextInt(parabola.length);
            Point target = arch.point(node).plus(new Point(random.nextDouble(-60, 60), random.nextDouble(-60, 60)));
            NodeDrag.Result result = NodeDrag.of(problem, arch, node, target);

            assertThat(result.truss().point(node)).isEqualTo(target);
            assertThat(Imbalance.of(problem, result.truss()))
                    .as("node %d to %s", node, target)
                    .isEmpty();
        }
    }

    @Test
    void aNodeThatIsNotThereIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> NodeDrag.of(TWO_LOADS, trapezium(), 4, Point.ZERO));
    }
}

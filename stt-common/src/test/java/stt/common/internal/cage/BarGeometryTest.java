package stt.common.internal.cage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** Lengths, gaps and covers of bars in three dimensions, by hand. */
class BarGeometryTest {
    /** Two legs of 1000 − 108 mm, and a quarter circle of radius 108. */
    @Test
    void aBendIsRoundedOverItsMandrel() {
        BarAxis axis = bar(200, 0, 0, 0, 1000, 0, 0, 1000, 1000, 0);
        assertThat(axis.length()).isCloseTo(1784 + 54 * Math.PI, within(1e-9));
        assertThat(axis.mass()).isCloseTo(1.5783 * 1.95365, within(1e-3));
        assertThat(axis.turns()).containsExactly(90.0);
    }

    @Test
    void aLegMayBeTooShortForItsBend() {
        assertThat(bar(200, 0, 0, 0, 1000, 0, 0, 1000, 100, 0).lacking()).isCloseTo(8, within(1e-9));
    }

    @Test
    void barsThatCrossMayTouchAndThoseSideBySideNeedTheirGap() {
        BarAxis level = bar(0, 0, 0, 0, 1000, 0, 0);
        assertThat(BarGap.broken(level, bar(0, 500, -500, 16, 500, 500, 16), 25, 0.5))
                .isEmpty();
        assertThat(BarGap.broken(level, bar(0, 500, -500, 10, 500, 500, 10), 25, 0.5)
                        .orElseThrow()
                        .clear())
                .isCloseTo(-6, within(1e-9));
        assertThat(BarGap.broken(level, bar(0, 200, 18, 24, 1500, 18, 24), 25, 0.5)
                        .orElseThrow()
                        .clear())
                .isCloseTo(14, within(1e-9));
    }

    /** The bar lies 15 mm short of a step, and 20 mm inside its thinner side: 25 mm from the edge between them. */
    @Test
    void theCoverIsKeptAtAStepToo() {
        Problem problem = ProblemFile.parse(
                """
                {"outline": [[0, 0], [1000, 0], [1000, 1000], [0, 1000]], "thickness": 400, "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "zones": [{"outline": [[500, 0], [1000, 0], [1000, 1000], [500, 1000]], "thickness": 200}],
                 "supports": [{"from": [0, 0], "to": [1000, 0], "fix": "xy"}],
                 "loadCases": [{"name": "ULS", "loads": [{"at": [250, 1000], "width": 200, "fy": -100}]}]}
                """,
                "step");
        assertThat(BarCover.of(bar(0, 485, 0, 80, 485, 900, 80), problem).clear())
                .isCloseTo(25 - 8, within(1e-9));
        assertThat(BarCover.of(bar(0, 100, 0, 120, 100, 1100, 120), problem).clear())
                .isNegative();
    }

    private static BarAxis bar(double mandrel, double... xyz) {
        List<Cage.Corner> path = IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new Cage.Corner(new Point(xyz[3 * i], xyz[3 * i + 1]), xyz[3 * i + 2]))
                .toList();
        return BarAxis.of(new Cage.Bar(
                "1",
                Cage.Role.MAIN,
                16,
                path,
                Collections.nCopies(path.size() - 2, mandrel),
                BarEnd.STRAIGHT,
                BarEnd.STRAIGHT,
                0,
                false));
    }
}

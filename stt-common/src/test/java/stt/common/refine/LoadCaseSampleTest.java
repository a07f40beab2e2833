package stt.common.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Admissibility;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

class LoadCaseSampleTest {
    @Test
    void aCaseThatIsNoSumOfOthersIsTakenHoweverLight() {
        List<LoadCase> cases = multiples();
        cases.add(loadCase("wind", new Point(0.5, 0)));

        assertThat(LoadCaseSample.of(beam(cases)).problem().loadCases())
                .hasSize(6)
                .extracting(LoadCase::name)
                .contains("wind", "K12");
    }

    @Test
    void aFewCasesAreSearchedWhole() {
        Problem problem = beam(multiples().subList(0, 6));

        assertThat(LoadCaseSample.of(problem).problem()).isSameAs(problem);
        assertThat(LoadCaseSample.of(problem).warning()).isEmpty();
    }

    /** By statics, the triangle's tie takes 1800/1900 of half the load. */
    @Test
    void everyCaseGetsItsForces() {
        Problem problem = beam(multiples());
        LoadCaseSample sample = LoadCaseSample.of(problem);
        Truss.Builder triangle = Truss.builder();
        triangle.member(new Point(200, 50), new Point(3800, 50));
        triangle.member(new Point(200, 50), new Point(2000, 1950));
        triangle.member(new Point(3800, 50), new Point(2000, 1950));

        LoadedTruss all = sample.forAllCases(new Statics(triangle.build(), Placement.of(sample.problem()))
                        .solve()
                        .forces())
                .orElseThrow();

        assertThat(Admissibility.of(problem, all).holds()).isTrue();
        for (int k = 1; k <= 12; k++) {
            assertThat(all.force(k - 1, 0)).isCloseTo(15.0 * k * 1800 / 1900, within(1e-6));
        }
    }

    private static List<LoadCase> multiples() {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(k -> loadCase("K" + k, new Point(0, -30.0 * k)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static LoadCase loadCase(String name, Point force) {
        return new LoadCase(name, List.of(new Load(new Point(2000, 2000), 200, force)));
    }

    private static Problem beam(List<LoadCase> cases) {
        return Problem.builder()
                .outline(List.of(new Point(0, 0), new Point(4000, 0), new Point(4000, 2000), new Point(0, 2000)))
                .thickness(300)
                .axisDistance(50)
                .supports(List.of(
                        new Support.Bearing(new Point(200, 0), 200, Fix.XY),
                        new Support.Bearing(new Point(3800, 0), 200, Fix.Y)))
                .loadCases(cases)
                .build();
    }
}

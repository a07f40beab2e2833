package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.bars.BarSchedule;
import stt.common.bars.CageSection;
import stt.common.generator.Generators;
import stt.common.internal.cage.BarAxis;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.ReinforcementFile;
import stt.testkit.RandomProblems;

/** What holds for the bars of any model, tried on generated models of random problems. */
class RandomBarsTest {
    /** In mm. */
    private static final double ROUNDING = 1;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aBarWithoutItsCoverIsReportedAndEveryTieIsInASection(long seed) {
        String name = seed % 2 == 0 ? "stringer-lp" : "voronoi-fsd";
        check(Model.generate(Generators.named(name, Generators.all()), RandomProblems.of(seed)));
    }

    private static void check(Model model) {
        BarSchedule schedule = BarSchedule.of(model);
        Reinforcement steel = schedule.reinforcement();
        Problem problem = model.problem();
        List<Cage.Bar> bars = schedule.cage().bars();

        boolean bare = bars.stream()
                .filter(bar -> bar.start() != BarEnd.CONTINUED && bar.end() != BarEnd.CONTINUED)
                .flatMap(bar -> BarAxis.of(bar).points().stream()
                        .map(point -> problem.region().contains(point.inPlane())
                                ? problem.region().clearance(point.inPlane()) - bar.diameter() / 2
                                : 0))
                .anyMatch(cover -> cover < problem.cover() - ROUNDING);
        assertThat(!bare || schedule.warnings().stream().anyMatch(warning -> warning.contains("cover of mark")))
                .isTrue();

        assertThat(CageSection.chosenFor(problem, schedule.cage()).stream()
                        .flatMap(section -> section.cuts().stream())
                        .map(cut -> cut.bar().mark())
                        .distinct())
                .containsAll(bars.stream()
                        .filter(bar -> bar.role() == Cage.Role.MAIN)
                        .map(Cage.Bar::mark)
                        .toList());
        assertThat(ReinforcementFile.toJson(BarSchedule.of(model).reinforcement()))
                .isEqualTo(ReinforcementFile.toJson(steel));
    }
}

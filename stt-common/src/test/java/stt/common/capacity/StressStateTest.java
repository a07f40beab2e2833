package stt.common.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

class StressStateTest {
    /** By statics: at midspan of a beam without other steel, the moment is the bar's force times about 0.9 d. */
    @Test
    void eachStepHasTheStressesOfItsOwnLoad() {
        Problem beam = ProblemFile.parse(
                """
                {"outline": [[0, 0], [2000, 0], [2000, 800], [0, 800]], "thickness": 200, "meshSize": 50,
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"at": [200, 0], "width": 200, "fix": "xy"}, {"at": [1800, 0], "width": 200, "fix": "y"}],
                 "loadCases": [{"name": "ULS", "loads": [{"at": [1000, 800], "width": 200, "fy": -200}]}]}""",
                "beam");
        Reinforcement tie = new Reinforcement(
                List.of(new Reinforcement.Bar(
                        List.of(new Point(30, 100), new Point(1970, 100)), 400, 16, BarEnd.PLATED, BarEnd.PLATED)),
                0,
                0);

        Capacity capacity = Capacity.withStates(beam, tie, CapacityOptions.DEFAULT, Progress.NONE);

        CaseCapacity result = capacity.governing();
        List<StressState> states = capacity.states(0);
        assertThat(states).hasSameSizeAs(result.curve()).hasSizeGreaterThan(2);
        assertThat(states.stream().filter(StressState::isPeak))
                .containsExactly(new StressState(result.concrete(), result.bars(), true));
        for (int step = 0; !states.get(step).isPeak(); step++) {
            double force = 0.4
                    * states.get(step).bars().stream()
                            .mapToDouble(CaseCapacity.BarStress::stress)
                            .max()
                            .orElseThrow();
            double moment = result.curve().get(step).loadFactor() * 100 * (800 - 50);
            assertThat(moment / force).as("the lever arm at step %d", step).isCloseTo(0.9 * 700, withinPercentage(15));
        }
        assertThat(Capacity.of(beam, tie).states(0)).isEmpty();
    }
}

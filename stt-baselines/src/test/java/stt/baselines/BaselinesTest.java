package stt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.InvalidInputException;
import stt.common.generator.Progress;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.testkit.RandomProblems;

class BaselinesTest {
    /** The least load paths, in kN·m, are an independent linear program's: see Yardsticks in docs/models.md. */
    @ParameterizedTest
    @CsvSource({"rectangular-corbel, 2202", "deep-beam-with-opening, 31177", "dapped-end, 3094", "unit-wall, 8164"})
    void bothComeNearTheLeastLoadPath(String name, double least) {
        Problem problem = ProblemFile.read(Path.of("../examples/problems", name + ".json"));

        assertThat(Model.generate(new GroundStructureGenerator(), problem).loadPath())
                .isBetween(0.97 * least, 1.15 * least);
        assertThat(Model.generate(new BesoGenerator(), problem).loadPath()).isBetween(0.97 * least, 1.15 * least);
    }

    /** Shapes that no choice was made on. Set baselines.seeds for more. */
    @Test
    void bothAreWithinHalfAgainOfADenseGroundStructureOnRandomShapes() {
        for (long seed = 100; seed < 100 + Long.getLong("baselines.seeds", 3); seed++) {
            Problem problem = RandomProblems.of(seed);
            double spacing = Math.sqrt(problem.region().area()) / 14;
            double least = generate(problem, Map.of("jointCost", 0, "spacing", spacing))
                    .loadPath();

            assertThat(generate(problem, Map.of()).loadPath())
                    .as("ground-structure, seed %d", seed)
                    .isLessThan(1.5 * least);
            assertThat(Model.generate(new BesoGenerator(), problem).loadPath())
                    .as("beso, seed %d", seed)
                    .isLessThan(1.5 * least);
        }
    }

    @Test
    void theJointCostTradesLoadPathForFewerMembersAndTheSteelObjectiveForLessSteel() {
        Problem problem = ProblemFile.read(Path.of("../examples/problems/dapped-end.json"));
        Model usual = generate(problem, Map.of());
        Model free = generate(problem, Map.of("jointCost", 0));

        assertThat(usual.truss().memberCount()).isLessThan(free.truss().memberCount());
        assertThat(usual.loadPath()).isGreaterThan(free.loadPath());
        assertThat(generate(problem, Map.of("jointCost", 0, "objective", "steel"))
                        .forces()
                        .tieWork())
                .isLessThan(free.forces().tieWork());
    }

    @Test
    void aLatticeTooFineToSolveIsRefused() {
        assertThatThrownBy(() -> generate(RandomProblems.of(0), Map.of("spacing", 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("more than 5000 nodes");
    }

    @Test
    void besoEndsAtItsVolumeAndSaysIfItDoesNot() {
        Problem problem = ProblemFile.read(Path.of("../examples/problems/unit-wall.json"));
        Model whole = Model.generate(new BesoGenerator(), problem, Map.of("volumeFraction", 0.5), Progress.NONE);
        Model cut = Model.generate(new BesoGenerator(), problem, Map.of("maxIterations", 5), Progress.NONE);

        assertThat(whole.solution().details().get("volumeFraction").doubleValue())
                .isCloseTo(0.5, within(0.01));
        assertThat(cut.solution().details().get("volumeFraction").doubleValue())
                .isCloseTo(Math.pow(0.98, 5), within(0.01));
        assertThat(cut.warnings()).anyMatch(warning -> warning.contains("limit of 5 iterations"));
    }

    private static Model generate(Problem problem, Map<String, ?> options) {
        return Model.generate(new GroundStructureGenerator(), problem, options, Progress.NONE);
    }
}

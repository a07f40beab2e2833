package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.design.DesignOptions;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.design.DesignResult;
import stt.common.design.Designer;
import stt.common.generator.Generators;
import stt.common.generator.Progress;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.truss.Admissibility;
import stt.testkit.RandomProblems;

/** Design on the trusses that users bring: those of the generators and of a paper. */
class DesignTargetsTest {
    /** Chords that leave their struts room lose up to a fifth of their lever arm on these corbels, so ties grow by up to a quarter. */
    private static final double MOST_GROWTH = 1.25;

    @ParameterizedTest
    @CsvSource({
        "rectangular-corbel, simp",
        "rectangular-corbel, stringer-lp",
        "rectangular-corbel, voronoi-fsd",
        "trapezoidal-corbel, simp",
        "trapezoidal-corbel, stringer-lp",
        "trapezoidal-corbel, voronoi-fsd"
    })
    void everyCorbelModelBecomesADesignThatIsStillItsMethods(String problem, String generator) {
        Model proposal = generate(generator, example(problem));
        DesignResult result = Designer.design(proposal, DesignOptions.DEFAULT, Progress.NONE);

        assertThat(passesAfresh(result)).isTrue();
        assertThat(result.model().metrics().get("redistribution").doubleValue()).isLessThan(0.3);
        assertThat(result.membersAdded())
                .isLessThanOrEqualTo(result.model().truss().members().size() / 2);
        assertThat(result.model().cage().bars().stream().map(Cage.Bar::mark).distinct())
                .hasSizeLessThanOrEqualTo(14);
        assertThat(result.model().forces().tieWork())
                .isLessThan(MOST_GROWTH * proposal.forces().tieWork());
        assertThat(result.model().metrics().get("neglectedMoment").doubleValue())
                .isLessThan(0.01);
        if (proposal.metrics().get("inclinedSteelShare").doubleValue() == 0) {
            assertThat(result.model().metrics().get("inclinedSteelShare")).isEqualTo(0.0);
        }
    }

    /** The limits are what an independent random search reached on a truss of 7 nodes and 8 members, with any reactions. */
    @ParameterizedTest
    @CsvSource({"rectangular-corbel, 16.3", "trapezoidal-corbel, 32.6"})
    void theSteelObjectiveBeatsARandomSearch(String problem, double limit) {
        Problem free = example(problem).toBuilder().redistribution(10).build();
        DesignResult result = Designer.design(
                generate("stringer-lp", free), new DesignOptions(Objective.STEEL, Ties.ANY), Progress.NONE);

        assertThat(passesAfresh(result)).isTrue();
        assertThat(result.passes()).isTrue();
        assertThat(result.model().metrics().get("steelMass").doubleValue()).isLessThan(limit);
    }

    @ParameterizedTest
    @CsvSource({"rectangular, 40", "rectangular, 50", "trapezoidal, 40", "trapezoidal, 50"})
    void theCorbelPapersTrussesCanBeDesigned(String shape, int volume) {
        Path truss = Path.of("../papers/cedrim-2021/truss-" + shape + "-" + volume + ".json");
        Model proposal = Model.drawn(example(shape + "-corbel"), TrussFile.read(truss));

        assertThat(passesAfresh(Designer.design(proposal, DesignOptions.DEFAULT, Progress.NONE)))
                .isTrue();
    }

    /** Seeds 13 and 16 overload a pad. */
    @ParameterizedTest
    @ValueSource(longs = {3, 5, 8, 13, 16, 18})
    void aRandomProblemGetsTheVerdictOfTheCheck(long seed) {
        Model proposal = generate("voronoi-fsd", RandomProblems.of(seed));
        DesignResult result = Designer.design(proposal, DesignOptions.DEFAULT, Progress.NONE);

        assertThat(passesAfresh(result))
                .isEqualTo(result.passes())
                .isEqualTo(result.remedies().isEmpty())
                .isEqualTo(result.loadShare() == 1)
                .isEqualTo(seed != 13 && seed != 16);
    }

    /** From the design's file alone. */
    private static boolean passesAfresh(DesignResult result) {
        Model read = ModelFile.parse(ModelFile.toJson(result.model()), "model.json");
        assertThat(Admissibility.of(read.problem(), read.forces()).holds()).isTrue();
        return read.design().passes();
    }

    private static Model generate(String generator, Problem problem) {
        return Model.propose(Generators.named(generator), problem, Map.of(), Progress.NONE);
    }

    private static Problem example(String name) {
        return ProblemFile.read(Path.of("../examples/problems/" + name + ".json"));
    }
}

package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.DetailedDesign;
import stt.common.NoAdmissibleModelException;
import stt.common.Numbers;
import stt.common.bars.BarSchedule;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityOptions;
import stt.common.codes.CheckLine;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.generator.Progress;
import stt.common.model.Model;
import stt.common.problem.Problem;

/**
 * Sets the check, without the capacity's vote, against the capacity without softening. No truss that the check passes, be it a
 * design or a proposal, may carry under 0.9 of its load.
 *
 * <p>CI runs a few seeds. For the whole hunt give {@code -Dstt.hunt=300}; it then prints a line for each seed.
 */
class CheckAgainstCapacityTest {
    private static final int SEEDS = Integer.getInteger("stt.hunt", 12);
    private static final double LEAST_FACTOR = 0.9;

    /** A problem that cannot be designed shows nothing, and nor does one with much in reserve, so its loads are lowered in turn. */
    private static final double[] SHARES = {1.5, 1, 0.5};

    /** The quick ones. What is under test is the check, to which it is all one who proposed the truss. */
    private static final List<String> GENERATORS = List.of("voronoi-fsd", "stringer-lp");

    @Test
    void whatTheCheckPassesCarriesItsLoad() {
        List<Trial> passed = new ArrayList<>();
        for (long seed = 0; seed < SEEDS; seed++) {
            Optional<Trial> trial = trial(seed);
            trial.ifPresent(passed::add);
            if (Integer.getInteger("stt.hunt") != null) {
                System.out.println(trial.map(Trial::toString).orElse("seed " + seed + ": no design passes"));
            }
        }

        assertThat(passed).as("a hunt in which few pass shows little").hasSizeGreaterThan(SEEDS / 3);
        assertThat(passed)
                .filteredOn(trial -> trial.loadFactor() < LEAST_FACTOR)
                .isEmpty();
    }

    /** The hunt found these: a line load that drags along a face, one that hangs from a soffit, and a wide pad that leans towards a tip. */
    @ParameterizedTest
    @CsvSource({"155, true", "203, true", "3, false"})
    void whatOnceFellShortNowCarriesItsLoadOrFails(long seed, boolean passes) {
        assertThat(trial(seed).map(trial -> trial.loadFactor() > LEAST_FACTOR))
                .isEqualTo(passes ? Optional.of(true) : Optional.empty());
    }

    /** The weaker of the design and, if it passes too, its proposal; empty if no design passes. */
    static Optional<Trial> trial(long seed) {
        return Arrays.stream(SHARES)
                .mapToObj(share -> design(AwkwardProblems.of(seed, share), seed))
                .filter(design -> design.filter(DetailedDesign::passes).isPresent())
                .findFirst()
                .flatMap(design -> design)
                .flatMap(design -> Stream.concat(
                                Stream.of(analysed(seed, design.model(), design.schedule())), ofProposal(seed, design))
                        .min(Comparator.comparingDouble(Trial::loadFactor)));
    }

    private static Optional<DetailedDesign> design(Problem problem, long seed) {
        Generator generator = Generators.named(GENERATORS.get(new SplittableRandom(~seed).nextInt(GENERATORS.size())));
        try {
            return Optional.of(Model.propose(generator, problem, Map.of(), Progress.NONE))
                    .filter(proposal ->
                            proposal.design().failures().stream().noneMatch(CheckAgainstCapacityTest::isOfTheProblem))
                    .map(proposal -> DetailedDesign.of(proposal, DesignOptions.DEFAULT, Progress.NONE));
        } catch (NoAdmissibleModelException none) {
            return Optional.empty();
        }
    }

    /** A design changes these lines little or not at all, so a proposal that fails one is not worth the search. */
    private static boolean isOfTheProblem(CheckLine line) {
        return Set.of(CheckLine.Kind.SHEAR, CheckLine.Kind.BENDING, CheckLine.Kind.MATERIAL)
                        .contains(line.kind())
                || (line.kind() == CheckLine.Kind.TRANSVERSE && line.member() < 0);
    }

    private static Stream<Trial> ofProposal(long seed, DetailedDesign design) {
        return Stream.of(design.result().proposal())
                .filter(proposal -> proposal.design().passes()
                        && !proposal.truss().equals(design.model().truss()))
                .map(proposal -> analysed(seed, proposal, BarSchedule.of(proposal)));
    }

    private static Trial analysed(long seed, Model model, BarSchedule bars) {
        Capacity capacity = Capacity.of(
                model.problem(), bars.reinforcement(), CapacityOptions.DEFAULT.withSoftening(false), Progress.NONE);
        return new Trial(
                seed,
                model,
                bars,
                DesignRun.reached(capacity),
                capacity.governing().failure());
    }

    record Trial(long seed, Model model, BarSchedule bars, double loadFactor, String failure) {
        @Override
        public String toString() {
            return "seed " + seed + ": carries " + Numbers.decimals(loadFactor, 3) + "; " + failure;
        }
    }
}

package stt.common.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.loading.Placement;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/** What {@link Model#propose} gives a generator, and the warnings about reactions. */
class ReactionsTest {
    private static final String BEAM =
            """
            {outline: [[0, 0], [20400, 0], [20400, 500], [0, 500]], thickness: 200, concrete: {fck: 30}, steel: {fyk: 500}, code: 'ec2',
             supports: [%s], loadCases: [{name: 'ULS', loads: [{at: [5200, 500], width: 200, fy: -160, constant: %s},
                                                               {at: [15200, 500], width: 200, fy: -160}]}]%s}
            """;
    private static final String THREE_BEARINGS =
            "{at: [200, 0], width: 200, fix: 'y'}, {at: [10200, 0], width: 200, fix: 'xy'}, {at: [20200, 0], width: 200, fix: 'y'}";

    /** Beam theory: two equal spans with P at the middle of each put 22/16 P on the inner support, 110 kN from each load. */
    @Test
    void theInnerBearingOfAContinuousBeamBecomesALoad() {
        Problem task = task(beam(THREE_BEARINGS, true, ""));

        assertThat(task.supports()).extracting(Support::fix).containsExactly(Fix.Y, Fix.X, Fix.Y);
        List<Load> added = task.loadCases().get(0).loads().subList(2, 4);
        assertThat(added).extracting(Load::constant).containsExactly(false, true);
        assertThat(added).allSatisfy(load -> {
            assertThat(load.at()).isEqualTo(new Point(10200, 0));
            assertThat(load.force().y()).isCloseTo(110, within(1.0));
        });
    }

    /** Beam theory: with both ends clamped, loads a = 5.2 m from them give V = P and M = P a (L − a)/L = 620 kN·m. */
    @Test
    void oneOfTwoClampsBecomesACut() {
        Problem task = task(beam(
                "{from: [0, 0], to: [0, 500], fix: 'xy'}, {from: [20400, 0], to: [20400, 500], fix: 'xy'}", false, ""));

        assertThat(task.supports()).hasSize(1);
        assertThat(task.loadCases().get(0).sections()).singleElement().satisfies(cut -> {
            assertThat(cut.shear()).isCloseTo(160, within(1.0));
            assertThat(cut.moment()).isCloseTo(-620, within(10.0));
        });
    }

    @Test
    void aDeterminateProblemOrOneWithFreeReactionsIsLeftAlone() {
        Problem simple =
                beam("{at: [200, 0], width: 200, fix: 'xy'}, {at: [20200, 0], width: 200, fix: 'y'}", false, "");
        Problem free = beam(THREE_BEARINGS, false, ", redistribution: 1");

        assertThat(task(simple)).isSameAs(simple);
        assertThat(task(free)).isSameAs(free);
    }

    @Test
    void aPercentageIsRefusedAsARedistribution() {
        assertThatThrownBy(() -> beam(THREE_BEARINGS, false, ", redistribution: 30"))
                .hasMessageContaining("redistribution")
                .hasMessageContaining("0.3 for 30 %");
    }

    /** A load midway between two clamps goes half to each, although the generator would send all of it down. */
    @Test
    void aProposalHasTheElasticReactionsAndHoldsTheUsersProblem() {
        Problem problem = ProblemFile.parse(
                """
                {outline: [[0, 0], [400, 0], [400, 2000], [0, 2000]], thickness: 200, concrete: {fck: 30}, steel: {fyk: 500},
                 code: 'ec2', supports: [{from: [0, 0], to: [400, 0], fix: 'xy'}, {from: [0, 2000], to: [400, 2000], fix: 'xy'}],
                 loadCases: [{name: 'ULS', loads: [{at: [200, 1000], width: 200, fy: -100}]}]}
                """,
                "column");
        Recorder generator = new Recorder();
        Model own = Model.generate(generator, problem);
        Model proposal = Model.propose(generator, problem, Map.of(), Progress.NONE);

        assertThat(own.warnings()).anyMatch(text -> text.contains("50 % of the load"));
        assertThat(proposal.problem()).isSameAs(problem);
        assertThat(proposal.warnings()).anyMatch(text -> text.contains("was given the elastic reactions"));
        assertThat(proposal.reactions().stream()
                        .filter(reaction ->
                                proposal.truss().point(reaction.node()).y() > 1999)
                        .mapToDouble(reaction -> reaction.force().y())
                        .sum())
                .isCloseTo(50, within(0.5));
    }

    /** By hand: 600 kN on an overhang of 1,200 mm, beside a span of 1,700, lift the far bearing with 423.5 kN. */
    @Test
    void aBearingThatPullsGetsAWarning() {
        Problem problem = ProblemFile.read(Path.of("src/test/resources/stt/common/codes/verdict/uplift/problem.json"));
        Truss.Builder truss = Truss.builder();
        Point[] corners = {new Point(300, 70), new Point(2000, 70), new Point(3200, 1130)};
        for (int i = 0; i < corners.length; i++) {
            truss.member(corners[i], corners[(i + 1) % corners.length]);
        }

        assertThat(Model.drawn(problem, truss.build()).warnings())
                .filteredOn(text -> text.contains("pulls with"))
                .singleElement()
                .asString()
                .contains("bearing at (300, 0)", "423.5 kN", "held down");
    }

    private static Problem beam(String supports, boolean constant, String more) {
        return ProblemFile.parse(BEAM.formatted(supports, constant, more), "beam");
    }

    private static Problem task(Problem problem) {
        Recorder generator = new Recorder();
        try {
            Model.propose(generator, problem, Map.of(), Progress.NONE);
        } catch (NoAdmissibleModelException suitsOnlyAColumn) {
            assertThat(generator.given).isNotNull();
        }
        return generator.given;
    }

    /** Keeps the problem that it is given, and stands each of its loads on two legs at the foot of a column. */
    private static final class Recorder implements Generator {
        Problem given;

        @Override
        public String name() {
            return "legs";
        }

        @Override
        public String description() {
            return "two legs under each load";
        }

        @Override
        public List<Option<?>> options() {
            return List.of();
        }

        @Override
        public Solution generate(Problem problem, Options options, Progress progress) {
            given = problem;
            Placement placement = Placement.of(problem);
            Truss.Builder truss = Truss.builder();
            for (Point at : placement.fixedPoints()) {
                truss.member(at, new Point(100, 0));
                truss.member(at, new Point(300, 0));
            }
            return Solution.of(new Statics(truss.build(), placement).solve().forces())
                    .build();
        }
    }
}

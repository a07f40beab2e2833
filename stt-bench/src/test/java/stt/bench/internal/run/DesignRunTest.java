package stt.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stt.common.design.DesignOptions;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

class DesignRunTest {
    /**
     * By hand, for C50 with fcd = 33.3 MPa: EC2 allows a node 0.8 fcd, the softening law gives (30/50)^(1/3) · 0.805 fcd =
     * 0.68 fcd, and 2100 kN on 400 × 200 mm are 0.79 fcd. The least mesh adds a few per cent.
     */
    @Test
    void explainsAPassingDesignThatCarriesTooLittle() {
        DesignRun run = column(2100);

        assertThat(run.passes()).isTrue();
        assertThat(run.capacity().orElseThrow().loadFactor().orElseThrow()).isBetween(0.84, 0.95);
        assertThat(run.unsoftened().orElseThrow()).isBetween(1.25, 1.37);
        assertThat(run.reason()).contains("carries only", "the code gives this concrete more strength");
    }

    @Test
    void hasNothingToExplainWhereTheLoadIsCarried() {
        DesignRun run = column(1000);

        assertThat(run.unsoftened()).isEmpty();
        assertThat(run.reason()).isEmpty();
    }

    /** The bars that were designed for a load are given four times that load, as if the check had overlooked most of it. */
    @Test
    void vetoesADesignThatPassesItsCodeButCarriesTooLittle() {
        Problem problem = ProblemFile.parse(
                """
                {outline: [[0, 0], [400, 0], [400, 400], [0, 400]], thickness: 400, axisDistance: 70, concrete: {fck: 40},
                 steel: {fyk: 500}, code: 'ec2', meshSize: 25, supports: [{from: [0, 0], to: [0, 400], fix: 'xy'}],
                 loadCases: [{name: 'ULS', loads: [{at: [150, 400], width: 120, fy: -300}]}]}
                """,
                "bracket");
        Truss.Builder truss = Truss.builder();
        truss.member(new Point(150, 330), new Point(0, 330));
        truss.member(new Point(150, 330), new Point(0, 70));
        DetailedDesign sound =
                DetailedDesign.of(Model.drawn(problem, truss.build()), DesignOptions.DEFAULT, Progress.NONE);
        Problem overloaded = problem.toBuilder()
                .loadCases(List.of(problem.loadCases().get(0).times(4)))
                .build();
        DetailedDesign tooWeak = new DetailedDesign(
                sound.result(), Model.drawn(overloaded, truss.build()), sound.schedule(), Optional.empty());

        assertThat(analysed(sound, Duration.ofMinutes(1)).passes()).isTrue();
        DesignRun run = analysed(tooWeak, Duration.ofMinutes(1));
        assertThat(run.verdict()).isEqualTo(DesignRun.FAILS);
        assertThat(run.unsoftened().orElseThrow()).isLessThan(0.95);
        assertThat(run.reason())
                .contains("does not pass, although it meets all", "Even without softening", "95 % are needed");
        assertThat(run.warnings()).anyMatch(warning -> warning.startsWith("The design does not pass."));
        assertThat(analysed(sound, Duration.ZERO).reason()).contains("does not pass", "could not show", "time limit");
    }

    private static DesignRun analysed(DetailedDesign design, Duration limit) {
        return DesignRun.analysed(new Outcome<>(Status.OK, Optional.of(design), "", 0, 0), limit, Progress.NONE);
    }

    private static DesignRun column(int load) {
        Problem problem = ProblemFile.parse(
                """
                {outline: [[0, 0], [400, 0], [400, 1000], [0, 1000]], thickness: 200, concrete: {fck: 50}, steel: {fyk: 500},
                 code: 'ec2', meshSize: 50, supports: [{from: [0, 0], to: [400, 0], fix: 'xy'}],
                 loadCases: [{name: 'ULS', loads: [{at: [200, 1000], width: 400, fy: -%d}]}]}
                """
                        .formatted(load),
                "column");
        Truss.Builder truss = Truss.builder();
        truss.member(truss.node(new Point(200, 0)), truss.node(new Point(200, 1000 - problem.axisDistance())));
        return DesignRun.of(
                Model.drawn(problem, truss.build()), DesignOptions.DEFAULT, Duration.ofMinutes(1), Progress.NONE);
    }
}

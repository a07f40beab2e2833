package stt.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import stt.bench.internal.cli.Problems;
import stt.bench.internal.run.DetailedDesign;
import stt.common.design.DesignOptions;
import stt.common.generator.Generators;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;

class MeasuresTest {
    /** A misspelt name would leave a column empty, and a metric that is not declared would be in no table. */
    @Test
    void theDeclaredMeasuresAreThoseThatAModelAndItsDesignHave() {
        Model proposal = Model.generate(
                Generators.named("stringer-lp"),
                Problems.bundled("rectangular-corbel").orElseThrow());
        DetailedDesign design = DetailedDesign.of(proposal, DesignOptions.DEFAULT, Progress.NONE);

        Map<String, Number> ofProposal = Measures.read(MeasuredModel.of(proposal), Measure.Stage.PROPOSAL);
        Map<String, Number> ofDesign = Measures.read(
                new MeasuredModel(design.model(), Optional.of(design.schedule()), OptionalDouble.of(1.2), true),
                Measure.Stage.DESIGN);

        assertThat(ofProposal).containsOnlyKeys(keys(Measure.Stage.PROPOSAL)).containsAllEntriesOf(proposal.metrics());
        assertThat(ofDesign).containsOnlyKeys(keys(Measure.Stage.DESIGN));
        design.model().metrics().forEach((name, value) -> assertThat(ofDesign)
                .containsEntry(Measure.DESIGN_PREFIX + name, value));
    }

    @Test
    void aMeasureThatIsRankedSaysWhichWayIsBetterAndHasANameOfItsOwn() {
        assertThat(Measures.of(Measure.Stage.values()))
                .filteredOn(Measure::isRanked)
                .isNotEmpty()
                .allMatch(measure -> measure.better() != Measure.Better.NEITHER)
                .extracting(Measure::name)
                .doesNotHaveDuplicates();
    }

    @Test
    void aMeasureOfBothStagesKeepsWhatIsDeclaredForTheDesign() {
        assertThat(Measures.withKey("design.requiredSteel").orElseThrow().isRanked())
                .isTrue();
    }

    /** A prism under 900 kN: by hand, the cut's 900 kN only balance that load. */
    @Test
    void aSectionForceThatBalancesTheLoadIsNoLoad() {
        SectionForce base = new SectionForce(new Segment(new Point(0, 0), new Point(600, 0)), -900, 0, 0);
        SectionForce top = new SectionForce(new Segment(new Point(0, 1200), new Point(600, 1200)), -900, 0, 0);
        Load load = new Load(new Point(300, 1200), 200, new Point(0, -900));

        assertThat(AppliedLoad.of(prism(new LoadCase("ULS", List.of(load), List.of(base)))))
                .isCloseTo(900, within(1e-9));
        assertThat(AppliedLoad.of(prism(new LoadCase("ULS", List.of(), List.of(base, top)))))
                .isCloseTo(1800, within(1e-9));
    }

    private static Problem prism(LoadCase loadCase) {
        return Problem.builder()
                .outline(List.of(new Point(0, 0), new Point(600, 0), new Point(600, 1200), new Point(0, 1200)))
                .thickness(300)
                .loadCases(List.of(loadCase))
                .build();
    }

    private static List<String> keys(Measure.Stage stage) {
        return Measures.of(stage).stream().map(Measure::key).toList();
    }
}

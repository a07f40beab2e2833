package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.io.ProblemFile;
import stt.common.problem.Corbel;
import stt.common.problem.DesignCode;
import stt.common.problem.Factor;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;

class CorbelFormulasTest {
    private final Problem rectangular = read("rectangular");

    /** Printed in Tables 5 and 9 of Cedrim, Lages and Barboza (2021), whose EC2 strengths have αcc = 0.85. */
    @ParameterizedTest
    @CsvSource({"rectangular, 1095, 1519, 1129", "trapezoidal, 2143, 2638, 2219"})
    void givesThePrintedAreas(String name, double nbr, double pci, double ec2) {
        Problem.Builder problem = read(name).toBuilder().code(DesignCode.EC2).factors(Map.of(Factor.ALPHA_CC, 0.85));
        assertThat(area(problem, 0)).isCloseTo(nbr, withinPercentage(0.1));
        assertThat(area(problem, 1)).isCloseTo(pci, withinPercentage(1));
        assertThat(area(problem, 2)).isCloseTo(ec2, withinPercentage(2.5));
    }

    /** By hand: 1.1 × (0.8 × 500/μ + 80) kN over 434.78 MPa. */
    @ParameterizedTest
    @CsvSource({"1.4, 925.26", "1.0, 1214.40", "0.6, 1889.07"})
    void aVeryShortCorbelWorksByShearFriction(double friction, double area) {
        Problem.Builder problem = rectangular.toBuilder()
                .corbel(new Corbel(325, 650, 700, 500, friction))
                .factors(Map.of(Factor.GAMMA_N, 1.1))
                .loadCases(loads(load(825, 1700, 200, 80, -500)));
        assertThat(CorbelFormulas.of(problem.build()).get(0).type()).isEqualTo(CorbelClass.VERY_SHORT);
        assertThat(area(problem, 0)).isCloseTo(area, within(0.01));
    }

    @Test
    void noFormulaAppliesToACantilever() {
        assertThat(CorbelFormulas.of(rectangular.toBuilder()
                        .corbel(new Corbel(450, 440, 700, 500, 1.4))
                        .build()))
                .hasSize(4)
                .allMatch(result -> result.type() == CorbelClass.CANTILEVER
                        && result.steelArea().isEmpty());
    }

    @Test
    void aCrushedStrutGivesNoArea() {
        List<CorbelFormulas.Result> results =
                CorbelFormulas.of(rectangular.toBuilder().thickness(50).build());
        assertThat(results.subList(1, 3))
                .allMatch(
                        result -> result.steelArea().isEmpty() && result.note().contains("crush"));
    }

    @Test
    void findsTheLoadOfAMirroredCorbelAndLeavesOutThatOnTheColumn() {
        Problem mirrored = rectangular.toBuilder()
                .outline(points(0, 0, 500, 0, 500, 2700, 0, 2700, 0, 1700, -600, 1700, -600, 1000, 0, 1000))
                .supports(rectangular.supports().subList(0, 1))
                .loadCases(loads(load(-450, 1700, 200, -80, -500), load(250, 2700, 500, 0, -900)))
                .build();
        assertThat(CorbelFormulas.of(mirrored)).isEqualTo(CorbelFormulas.of(rectangular));
    }

    /** By hand: a strut at 45° leaves 500 + 80 kN to the level tie, which needs 1334 mm². */
    @Test
    void aModelsSteelIsTheTensionAcrossTheColumnsFace() {
        LoadedTruss forces = new LoadedTruss(
                Sketch.truss("AB AC BD", 950, 1670, 450, 1670, 450, 1170, 450, 2700),
                new double[][] {{580, -707, 900}});
        assertThat(CorbelFormulas.steelAtColumn(rectangular, forces).orElseThrow())
                .isCloseTo(1334, within(0.01));
    }

    @Test
    void aProblemWithoutACorbelHasNoResults() {
        assertThat(CorbelFormulas.of(rectangular.toBuilder().corbel(null).build()))
                .isEmpty();
    }

    private static double area(Problem.Builder problem, int method) {
        return CorbelFormulas.of(problem.build()).get(method).steelArea().orElseThrow();
    }

    private static Problem read(String name) {
        return ProblemFile.read(Path.of("../examples/problems/" + name + "-corbel.json"));
    }
}

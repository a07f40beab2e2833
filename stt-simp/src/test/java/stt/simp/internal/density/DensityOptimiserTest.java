package stt.simp.internal.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.trace.DensityField;
import stt.simp.internal.density.SimpParameters.Filter;
import stt.simp.internal.density.SimpParameters.Stop;

class DensityOptimiserTest {
    private static final Stop TABLE_1 = new Stop(0.001, 0.005, false, 300);

    /** The half MBB beam is scaled to elements of 100 mm, and to E t = 1000 kN/mm under 1000 kN: one unit is 1 kN·m. */
    private static Problem halfMbbBeam() {
        return ProblemFile.parse(
                """
                {"format": 1, "name": "mbb", "outline": [[0, 0], [6000, 0], [6000, 2000], [0, 2000]],
                 "thickness": 50, "axisDistance": 0, "meshSize": 100,
                 "concrete": {"fck": 30, "E": 20000, "nu": 0.3}, "steel": {"fyk": 500},
                 "supports": [{"from": [0, 0], "to": [0, 2000], "fix": "x"}, {"at": [6000, 0], "fix": "y"}],
                 "loadCases": [{"name": "unit", "loads": [{"at": [0, 2000], "fy": -1000}]}]}
                """,
                "mbb");
    }

    /** Unequal elements along a sloped face, a passive plate and two load cases. */
    private static Problem bracket() {
        return ProblemFile.parse(
                """
                {"format": 1, "name": "bracket", "outline": [[0, 0], [1400, 430], [1400, 1000], [0, 1000]],
                 "thickness": 300, "axisDistance": 40, "meshSize": 70,
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"from": [0, 0], "to": [0, 1000], "fix": "xy"}],
                 "loadCases": [{"name": "a", "loads": [{"at": [1200, 1000], "width": 200, "fy": -400}]},
                               {"name": "b", "loads": [{"at": [700, 1000], "width": 200, "fx": 300}]}]}
                """,
                "bracket");
    }

    private static SimpParameters settings(double volume, Filter filter, double radius, double sharpness) {
        return new SimpParameters(volume, filter, radius, 3, 0.25, 0.001, 1, 70, sharpness, TABLE_1);
    }

    private static OptimisedDensities optimum(Problem problem, SimpParameters settings) {
        return OptimisedDensities.of(problem, settings, done -> {});
    }

    /** Andreassen et al. (2011), the 88-line code, with its own parameters and stopping test. */
    @ParameterizedTest
    @CsvSource({"SENSITIVITY, 216.81", "DENSITY, 233.71"})
    void halfMbbBeamHasThePublishedCompliance(Filter filter, double published) {
        SimpParameters top88 = new SimpParameters(0.5, filter, 240, 3, 0.2, 0, 1, 0, 0, new Stop(1, 0.01, true, 1000));

        assertThat(new DensityOptimiser(halfMbbBeam(), top88).compliance()).isCloseTo(1007.022, within(0.001));
        OptimisedDensities optimum = optimum(halfMbbBeam(), top88);
        assertThat(optimum.converged()).isTrue();
        assertThat(optimum.compliance()).isCloseTo(published, withinPercentage(0.5));
    }

    /** A radius of 500 mm takes the gridded cone, and 150 mm the stored one. */
    @ParameterizedTest
    @CsvSource({"150, 0", "500, 0", "150, 1"})
    void sensitivitiesThroughTheDensityFilterMatchFiniteDifferences(double radius, double sharpness) {
        DensityOptimiser optimiser = new DensityOptimiser(bracket(), settings(0.5, Filter.DENSITY, radius, sharpness));
        double[] design = randomDesign(optimiser);
        for (int e = 0; e < design.length; e += 17) {
            double compliance = slope(optimiser, design, e, DensityOptimiser::compliance);
            double volume = slope(optimiser, design, e, DensityOptimiser::volumeFraction);
            optimiser.analyse(design);

            assertThat(optimiser.complianceSlope(e)).isCloseTo(compliance, withinPercentage(0.001));
            assertThat(optimiser.volumeSlope(e)).isCloseTo(volume, withinPercentage(0.001));
        }
    }

    /** Sigmund's filter is no gradient, so its formula is applied here to finite differences of the compliance. */
    @Test
    void theSensitivityFilterGivesTheWeightedMeanOfFiniteDifferences() {
        DensityOptimiser optimiser = new DensityOptimiser(bracket(), settings(0.5, Filter.SENSITIVITY, 150, 0));
        Mesh mesh = optimiser.densities().mesh();
        double[] design = randomDesign(optimiser);
        for (int e = 0; e < design.length; e += 41) {
            double sum = 0;
            double weights = 0;
            for (int other = 0; other < design.length; other++) {
                double weight = 150 - mesh.centroid(e).distance(mesh.centroid(other));
                if (weight > 0) {
                    sum += weight * design[other] * slope(optimiser, design, other, DensityOptimiser::compliance);
                    weights += weight * mesh.area(other);
                }
            }
            optimiser.analyse(design);

            assertThat(optimiser.complianceSlope(e))
                    .isCloseTo(mesh.area(e) * sum / (weights * design[e]), withinPercentage(0.001));
        }
    }

    @ParameterizedTest
    @EnumSource(Filter.class)
    void convergesToTheVolumeFromATenthToNineTenths(Filter filter) {
        for (int tenths = 1; tenths <= 9; tenths++) {
            OptimisedDensities optimum = optimum(bracket(), settings(tenths / 10.0, filter, 105, 0));

            assertThat(optimum.converged()).isTrue();
            assertThat(optimum.volumeFraction()).isCloseTo(tenths / 10.0, within(1e-6));
        }
    }

    @Test
    void projectionLeavesLessGreyAtTheSameVolume() {
        OptimisedDensities blurred = optimum(bracket(), settings(0.5, Filter.DENSITY, 140, 0));
        OptimisedDensities sharp = optimum(bracket(), settings(0.5, Filter.DENSITY, 140, 16));

        assertThat(sharp.converged()).isTrue();
        assertThat(sharp.volumeFraction()).isCloseTo(0.5, within(1e-4));
        assertThat(greyness(sharp)).isLessThan(greyness(blurred) / 4);
        assertThat(sharp.compliance()).isLessThan(blurred.compliance());
    }

    @Test
    void theConcreteUnderEveryPlateStaysSolid() {
        DensityField densities =
                optimum(bracket(), settings(0.15, Filter.DENSITY, 140, 0)).densities();

        assertThat(densities.at(new Point(1290, 990))).isEqualTo(1);
        assertThat(densities.at(new Point(610, 990))).isEqualTo(1);
    }

    private static double greyness(OptimisedDensities optimum) {
        return Arrays.stream(optimum.densities().values())
                .map(x -> 4 * x * (1 - x))
                .average()
                .orElseThrow();
    }

    private static double[] randomDesign(DensityOptimiser optimiser) {
        return new SplittableRandom(1)
                .doubles(optimiser.densities().mesh().elementCount(), 0.2, 0.9)
                .toArray();
    }

    private static double slope(
            DensityOptimiser optimiser, double[] design, int element, ToDoubleFunction<DensityOptimiser> value) {
        double[] changed = design.clone();
        changed[element] += 2e-4;
        optimiser.analyse(changed);
        double above = value.applyAsDouble(optimiser);
        changed[element] -= 4e-4;
        optimiser.analyse(changed);
        return (above - value.applyAsDouble(optimiser)) / 4e-4;
    }
}

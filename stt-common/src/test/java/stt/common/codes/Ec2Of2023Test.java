package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.model.Model;
import stt.common.problem.Concrete;
import stt.common.problem.DesignCode;
import stt.common.problem.Problem;

/** EN 1992-1-1:2023, by hand from the formulas that fib's library structuralcodes has. C30 with ktc = 0.85 has fcd = 17 MPa. */
class Ec2Of2023Test {
    /** 17/(1.11 + 0.22) = 12.78 MPa at 45°, for the strut and for its CCT node. The CCC node has ν = 1. */
    @Test
    void aStrutAndItsNodeWeakenWithTheAngleToTheTie() {
        Problem problem = beam(DesignCode.EC2_2023, 600)
                .outline(points(0, 0, 3000, 0, 3000, 1400, 0, 1400))
                .loadCases(loads(load(1500, 1400, 400, 0, -600)))
                .build();
        Design design = Model.drawn(problem, truss("AB AC BC", 300, 100, 2700, 100, 1500, 1300))
                .design();
        assertThat(line(design, Kind.BEARING, "node A").capacity()).isCloseTo(12.78, within(0.005));
        assertThat(line(design, Kind.BEARING, "node C").capacity()).isCloseTo(17, within(1e-9));
        assertThat(line(design, Kind.STRUT, "strut AC").demand())
                .isCloseTo(300e3 * Math.sqrt(2) / 250 / 12.782, within(0.01));
    }

    /** ηcc = (40/80)^(1/3), times 0.85 × 80/1.5. */
    @Test
    void strongConcreteIsMoreBrittle() {
        Problem problem =
                beam(DesignCode.EC2_2023, 600).concrete(Concrete.of(80)).build();
        assertThat(Strengths.of(problem).node(NodeClass.CCC)).isCloseTo(35.98, within(0.005));
    }

    /** F/2 · tan θ, with tan θ = (1 − a/b)/2 while b ≤ a + H/2, and 0.5 beyond. */
    @ParameterizedTest
    @CsvSource({"200, 400, 0.125", "200, 700, 0.17857", "200, 701, 0.25", "200, 200, 0"})
    void aSpreadingForceHasItsTension(double start, double room, double share) {
        assertThat(provisions(30).spreading().orElseThrow().tension(start, room, 1000))
                .isCloseTo(share, within(1e-5));
    }

    /** Table 11.1, in diameters, which is for cd = 1.5 Ø and is rounded to whole numbers. */
    @ParameterizedTest
    @CsvSource({"12, 30, 38", "20, 25, 50", "25, 40, 43", "32, 60, 38"})
    void anchorageMeetsTheCodesTable(double diameter, double fck, double diameters) {
        AnchorageLengths lengths = provisions(fck)
                .bars()
                .lengths(new BarProvisions.BarPosition(diameter, 3 * diameter, 1.5 * diameter, 1.5 * diameter));
        double straight = lengths.straight(Bond.full(0));
        assertThat(straight / diameter).isCloseTo(diameters, within(0.5));
        assertThat(lengths.straight(Bond.full(1))).isCloseTo(1.2 * straight, within(1e-9));
        assertThat(lengths.hooked(Bond.full(0))).isCloseTo(straight - 15 * diameter, within(1e-9));
    }

    @Test
    void theResultNamesWhatStandsInForARuleThatWasNotFound() {
        assertThat(Model.drawn(beam(DesignCode.EC2_2023, 600).build(), Sketch.TRIANGLE)
                        .design()
                        .assumptions())
                .anyMatch(sentence -> sentence.contains("least mesh") && sentence.contains("2004 edition stands in"));
    }

    private static Provisions provisions(double fck) {
        return Provisions.of(
                beam(DesignCode.EC2_2023, 600).concrete(Concrete.of(fck)).build());
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.TRIANGLE;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.line;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.model.Model;
import stt.common.problem.Corbel;
import stt.common.problem.DesignCode;
import stt.common.problem.Factor;
import stt.common.problem.Problem;
import stt.common.problem.Steel;

/**
 * Hand calculations for a beam with a 3-4-5 truss, under each code.
 *
 * <pre>
 *        bottle-shaped strut, MPa             CCT node, MPa
 * EC2    0.6 × 0.88 × 20 = 10.56              0.85 × 0.88 × 20 = 14.96
 * ACI    0.75 × 0.85 × 0.75 × 30 = 14.344     0.75 × 0.85 × 0.80 × 30 = 15.30
 * NBR    0.72 × 0.88 × 30/1.4 = 13.577        the same
 * </pre>
 */
class CodeRulesTest {
    /** P/1.2 over 250 mm × strength, against 300 × 0.6 + 200 × 0.8 = 340 mm at the bearing. */
    @ParameterizedTest
    @CsvSource({
        "EC2, 600, 189.39, true", "EC2, 2400, 757.58, false",
        "ACI318_14, 600, 139.43, true", "ACI318_14, 2400, 557.73, false",
        "ACI318_19, 600, 139.43, true", "ACI318_19, 2400, 557.73, false",
        "NBR6118, 600, 147.31, true", "NBR6118, 2400, 589.23, false"
    })
    void aStrutNeedsItsWidth(DesignCode code, double load, double width, boolean passes) {
        check(line(design(beam(code, load)), Kind.STRUT, "strut AC"), width, 340, passes);
    }

    /** The strut's P/1.2 over 250 mm × the node's strength, against the same 340 mm. AASHTO's is 0.7 × 0.63245 × 30. */
    @ParameterizedTest
    @CsvSource({
        "EC2, 600, 133.69, true", "EC2, 2400, 534.76, false",
        "ACI318_14, 600, 130.72, true", "ACI318_14, 2400, 522.88, false",
        "ACI318_19, 600, 130.72, true", "ACI318_19, 2400, 522.88, false",
        "NBR6118, 600, 147.31, true", "NBR6118, 2400, 589.23, false",
        "AASHTO, 600, 150.59, true", "AASHTO, 2400, 602.34, false"
    })
    void aStrutMustBearOnItsNode(DesignCode code, double load, double face, boolean passes) {
        Design design = design(beam(code, load));
        check(line(design, Kind.NODE, "node A"), face, 340, passes);
        assertThat(design.nodalZones().get(0).leavesConcrete()).isEqualTo(!passes);
    }

    /** P/2 on 300 × 250 mm. */
    @ParameterizedTest
    @CsvSource({
        "EC2, 600, 4, 14.96, true", "EC2, 2400, 16, 14.96, false",
        "ACI318_14, 600, 4, 15.3, true", "ACI318_14, 2400, 16, 15.3, false",
        "ACI318_19, 600, 4, 15.3, true", "ACI318_19, 2400, 16, 15.3, false",
        "NBR6118, 600, 4, 13.577, true", "NBR6118, 2400, 16, 13.577, false"
    })
    void aBearingHasTheStrengthOfItsNode(DesignCode code, double load, double stress, double strength, boolean passes) {
        check(line(design(beam(code, load)), Kind.BEARING, "node A"), stress, strength, passes);
    }

    /** The codes' coefficients times 20 MPa and 0.88 (EC2), 19.125 MPa (ACI) and 18.857 MPa (NBR). */
    @ParameterizedTest
    @CsvSource({
        "EC2, 20, 10.56, 10.56, 17.6, 13.2",
        "ACI318_14, 19.125, 14.344, 7.65, 19.125, 11.475",
        "ACI318_19, 19.125, 14.344, 7.65, 19.125, 11.475",
        "NBR6118, 16.029, 11.314, 11.314, 16.029, 11.314"
    })
    void theOtherClassesHaveTheirStrengths(
            DesignCode code, double prismatic, double crossed, double stretched, double ccc, double ctt) {
        Strengths strengths = Strengths.of(beam(code, 600).build());
        assertThat(new double[] {
                    strengths.strut(StrutClass.PRISMATIC),
                    strengths.strut(StrutClass.CROSSED_BY_TIES),
                    strengths.strut(StrutClass.IN_TENSION_ZONE),
                    strengths.node(NodeClass.CCC),
                    strengths.node(NodeClass.CTT)
                })
                .containsExactly(new double[] {prismatic, crossed, stretched, ccc, ctt}, within(0.001));
    }

    /** 500 kN over 250 mm × 19.125 MPa × βs. */
    @ParameterizedTest
    @CsvSource({"ACI318_14, 174.29", "ACI318_19, 261.44"})
    void theEditionsOfAciDifferWithoutDistributedReinforcement(DesignCode code, double width) {
        check(line(design(beam(code, 600).distributedReinforcement(false)), Kind.STRUT, "strut AC"), width, 340, true);
    }

    /** 0.7 × 0.45 × 30 MPa, on every face. */
    @Test
    void aashtoHasOneLowStrengthWithoutAMesh() {
        Design design = design(beam(DesignCode.AASHTO, 600).distributedReinforcement(false));
        check(line(design, Kind.BEARING, "node C"), 6, 9.45, true);
        check(line(design, Kind.NODE, "node A"), 211.64, 340, true);
        assertThat(design.meshX()).isZero();
    }

    /** On 250 × 1000 mm: 0.5 × 0.6 × 0.88 × 20; 0.75 × 0.83 × √30; 0.27 × 0.88 × 21.429; 0.9 × 0.25 × 30 × 0.9. */
    @ParameterizedTest
    @CsvSource({"EC2, 1320", "ACI318_19, 852.39", "NBR6118, 1272.86", "AASHTO, 1518.75"})
    void aSectionHasItsLimitInShear(DesignCode code, double capacity) {
        CheckLine line = design(beam(code, 600)).lines().stream()
                .filter(each -> each.kind() == Kind.SHEAR)
                .findFirst()
                .orElseThrow();
        check(line, 300, capacity, true);
    }

    /** 0.2 %, 0.25 %, 0.15 % and 0.3 % of 250 mm; under ACI 318-14, 0.003/(0.6 + 0.8) is less than 0.25 %. */
    @ParameterizedTest
    @CsvSource({"EC2, 500, 300", "ACI318_14, 625, 176", "ACI318_19, 625, 176", "NBR6118, 375, 300", "AASHTO, 750, 220"})
    void theMeshIsAtLeastTheCodesMinimum(DesignCode code, double area, double spacing) {
        Design design = design(beam(code, 600));
        assertThat(design.meshX()).isCloseTo(area, within(1e-9)).isEqualTo(design.meshY());
        assertThat(design.meshSpacing()).isCloseTo(spacing, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"EC2, 21.80", "ACI318_19, 25", "NBR6118, 29.68"})
    void aStrutKeepsItsAngleToATie(DesignCode code, double least) {
        check(line(design(beam(code, 600)), Kind.ANGLE, "node A"), least, 36.87, true);
    }

    /** b = 2 × 550/0.8 is above H/2 = 750, so T = 500/4 × (1 − 0.7 × 340/1500), over 750 mm: 323 mm²/m. */
    @Test
    void aBottleShapedStrutHasTransverseTension() {
        CheckLine line = line(design(beam(DesignCode.EC2, 600)), Kind.TRANSVERSE, "strut AC");
        assertThat(line.demand()).isCloseTo(105.17, within(0.01));
        assertThat(line.note()).startsWith("needs 323 mm²/m");
        assertThat(line.clause()).isEqualTo("EN 1992-1-1 6.5.3(3)");
    }

    /** ACI 318-19, 16.5.2.4 and 23.2.10: 0.75 × (3.3 + 0.08 × 30) under a/d = 2, and else 0.75 × 0.83 × √30. */
    @ParameterizedTest
    @CsvSource({"1200, 4.275", "2000, 3.4096"})
    void onlyAShortBracketHasTheShearLimitOfACorbel(double span, double limit) {
        Problem problem = beam(DesignCode.ACI318_19, 600)
                .corbel(new Corbel(span, 1000, 1100, 500, 1.4))
                .build();
        assertThat(Provisions.of(problem).strengths().shear()).isCloseTo(limit, within(1e-4));
    }

    /** NBR 6118, 17.4.2.2. */
    @Test
    void nbrCountsOnNoMoreThan435MpaInAStirrup() {
        Problem problem = beam(DesignCode.NBR6118, 600).steel(Steel.of(600)).build();
        assertThat(Provisions.of(problem).strengths().stirrup()).isEqualTo(435);
    }

    @Test
    void theProblemOverridesThePartialFactors() {
        Design design = design(beam(DesignCode.EC2, 600).factors(Map.of(Factor.GAMMA_C, 1.2, Factor.GAMMA_S, 1.0)));
        check(line(design, Kind.BEARING, "node A"), 4, 18.7, true);
        assertThat(design.ties().get(0).area()).isCloseTo(800, within(1e-6));
    }

    private static Design design(Problem.Builder problem) {
        return Model.drawn(problem.build(), TRIANGLE).design();
    }

    private static void check(CheckLine line, double demand, double capacity, boolean passes) {
        assertThat(line.demand()).isCloseTo(demand, within(0.02));
        assertThat(line.capacity()).isCloseTo(capacity, within(0.01));
        assertThat(line.passes()).isEqualTo(passes);
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.TRIANGLE;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.bearing;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.Concrete;
import stt.common.problem.Corbel;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Truss;

/** The clauses for deep beams, dapped ends and corbels, by hand. */
class MemberClausesTest {
    /** 300 kN rest on the nib. Tie CD lifts them, 100 mm behind the corner, and the nib's tie AE takes 300 × 400/400 kN. */
    private static final Truss DAPPED =
            truss("AE AC CD DE EF CF DB FB EB", 300, 550, 2900, 50, 700, 950, 700, 50, 1200, 550, 1600, 950);

    @Test
    void theResultSaysWhenNoMemberIsDeclared() {
        assertThat(design(beam(DesignCode.EC2, 600), TRIANGLE).memberClauses())
                .singleElement()
                .asString()
                .contains("declares no corbel, deep beam or dapped end");
    }

    /** 0.2 %, 0.25 %, 0.15 % and 0.3 % of 250 mm. */
    @ParameterizedTest
    @CsvSource({"EC2, 500", "ACI318_19, 625", "NBR6118, 375", "AASHTO, 750", "EC2_2023, 500"})
    void aDeepBeamFailsWithoutItsWebSteel(DesignCode code, double least) {
        Problem.Builder problem = beam(code, 300).deepBeam(true);
        assertThat(design(problem, TRIANGLE).failures()).isEmpty();
        CheckLine line = line(
                design(problem.distributedReinforcement(false), TRIANGLE), Kind.MEMBER, "web steel of the deep beam");
        assertThat(line.demand()).isEqualTo(least);
        assertThat(line.passes()).isFalse();
    }

    @Test
    void underNbrTheTieOfADeepBeamHasNoHookInItsPlane() {
        Detailing hooked = new Detailing(Map.of(0, new Detail(null, null, BarEnd.HOOKED, BarEnd.HOOKED)));
        assertThat(Model.drawn(beam(DesignCode.NBR6118, 600).build(), TRIANGLE, hooked)
                        .design()
                        .passes())
                .isTrue();
        assertThat(Model.drawn(beam(DesignCode.NBR6118, 600).deepBeam(true).build(), TRIANGLE, hooked)
                        .design()
                        .failures())
                .hasSize(2)
                .allMatch(line -> line.kind() == Kind.BAR_END);
    }

    @Test
    void underNbrANibHasTheLoopAndTheStirrupsOfACorbel() {
        Design design = design(dapped(DesignCode.NBR6118), DAPPED);
        assertThat(design.bars().get(0).from().type()).isEqualTo(BarEnd.LOOPED);
        assertThat(line(design, Kind.MEMBER, "closed stirrups of the nib at (600, 500)")
                        .demand())
                .isCloseTo(0.4 * design.bars().get(0).area(), within(1e-6));
        assertThat(design.lines()).noneMatch(line -> line.element().startsWith("hangers"));
    }

    /** With the truss's hanger 400 mm from the corner, links close to the end take the 300 kN: 690 mm² at 434.78 MPa. */
    @Test
    void hangersTakeTheWholeReactionCloseToTheEnd() {
        Design design = design(
                dapped(DesignCode.NBR6118),
                truss("AE AC CD DE EF CF DB FB EB", 300, 550, 2900, 50, 1000, 950, 1000, 50, 1400, 550, 1600, 950));
        assertThat(line(design, Kind.MEMBER, "hangers of the nib at (600, 500)").demand())
                .isCloseTo(690, within(0.1));
        assertThat(design.links())
                .filteredOn(row -> row.purpose().startsWith("hangers"))
                .flatMap(Design.Links::lines)
                .isNotEmpty()
                .allMatch(link -> link.length() > 930 && link.from().x() < 900);
    }

    @Test
    void aCodeWithNoClauseForDappedEndsSaysSo() {
        assertThat(design(dapped(DesignCode.ACI318_19), DAPPED).memberClauses())
                .singleElement()
                .asString()
                .contains("no clause of its own");
    }

    @Test
    void aDeclaredMemberThatIsNotThereFails() {
        assertThat(design(beam(DesignCode.EC2, 300).dappedEnd(true), TRIANGLE).failures())
                .map(CheckLine::element)
                .containsExactly("dapped end");
        assertThat(design(beam(DesignCode.EC2, 300).corbel(new Corbel(200, 400, 450, 400, 1.4)), TRIANGLE)
                        .failures())
                .map(CheckLine::element)
                .containsExactly("corbel");
    }

    /** The tie has 400 × 150/380 = 157.9 kN, and 0.2 × 400 × 600/550 more. That is 648.6 mm² at 0.9 × 420, above the least of 523.8. */
    @Test
    void aashtoDesignsACorbelForAnOutwardForce() {
        Design design =
                design(corbel(DesignCode.AASHTO).concrete(Concrete.of(25)), truss("AB AC", 150, 550, 0, 550, 0, 170));
        assertThat(design.ties().get(0).area()).isCloseTo(648.6, within(0.1));
    }

    /**
     * ACI 318, 16.5.5, with φ fy = 315 MPa. 400 kN: the least tie, 0.04 × 40/420 × 400 × 550. 800 kN: 2/3 × 800/(1.4 × 315).
     * At a = 400, 800 kN need a block of 60.35 mm at 25.5 MPa, and 320 kN·m/(519.8 mm × 315).
     */
    @ParameterizedTest
    @CsvSource({"150, 400, 838.1", "150, 800, 1209.4", "400, 800, 1954.3"})
    void aciHasItsOwnFormula(double span, double force, double area) {
        Problem problem = corbel(DesignCode.ACI318_19)
                .outline(points(0, 0, 600, 300, 600, 600, 0, 600))
                .corbel(new Corbel(span, 550, 600, 400, 1.4))
                .loadCases(loads(load(span, 600, 150, 0, -force)))
                .build();
        assertThat(CorbelFormulas.of(problem).get(3).steelArea().orElseThrow()).isCloseTo(area, within(0.1));
    }

    private static Problem.Builder corbel(DesignCode code) {
        return ProblemFile.read(Path.of("src/test/resources/stt/common/codes/verdict/corbel-clauses/problem.json"))
                .toBuilder()
                .code(code);
    }

    private static Problem.Builder dapped(DesignCode code) {
        return Problem.builder()
                .outline(points(600, 0, 3100, 0, 3100, 1000, 0, 1000, 0, 500, 600, 500))
                .thickness(400)
                .code(code)
                .dappedEnd(true)
                .supports(List.of(bearing(300, 500, 200, Fix.XY), bearing(2900, 0, 300, Fix.Y)))
                .loadCases(loads(load(1600, 1000, 300, 0, -600)));
    }

    private static Design design(Problem.Builder problem, Truss truss) {
        return Model.drawn(problem.build(), truss).design();
    }
}

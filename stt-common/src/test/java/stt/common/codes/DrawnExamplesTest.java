package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Casting;
import stt.common.problem.DesignCode;
import stt.common.problem.Problem;

/** Textbook models of the examples. Expected values are calculated by hand, under EC2. */
class DrawnExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @ParameterizedTest
    @EnumSource(DesignCode.class)
    void theExamplesPass(DesignCode code) {
        for (String name : List.of("deep-beam", "corbel", "web")) {
            assertThat(design(name, drawn(name).code(code)).failures()).as(name).isEmpty();
        }
    }

    /** 1250 kN over 400 mm × 10.56 MPa, against 400 × 0.8 + 240 × 0.6 at the plates. */
    @Test
    void theInclinedStrutGovernsTheDeepBeam() {
        assertThat(design("deep-beam", drawn("deep-beam")).utilisation()).isCloseTo(295.928 / 464, within(1e-5));
    }

    /** EN 1992-1-1, (8.1), for Ø10 at 34.148 kN and 35 mm apart: 34148 × (1/17.5 + 1/20)/23.333 inside, so 83.40 mm. */
    @Test
    void theCorbelsMainTieIsBentIntoTheColumn() {
        MemberBars.End end = design("corbel", drawn("corbel").casting(Casting.FLAT))
                .bars()
                .get(0)
                .to();
        assertThat(end.bendRadius()).isCloseTo(83.4, within(1e-3));
        assertThat(end.next()).isEqualTo(3);
    }

    /** At 45 mm thick the radius would be 401 mm, and half of the main tie is 370 mm. */
    @Test
    void aBendThatDoesNotFitAnchorsNothing() {
        Design design = design("corbel", drawn("corbel").thickness(45));
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node B").passes()).isFalse();
    }

    /** An opening begins 28 √2 mm inside the corner, so the arc may lie 4.6 mm from the node: a radius of 11 mm. */
    @Test
    void aBendKeepsItsCoverToAnOpening() {
        Problem.Builder problem = drawn("corbel").openings(List.of(points(83, 1207, 93, 1217, 98, 1202)));
        assertThat(design("corbel", problem).bars().get(0).to().bendRadius()).isZero();
    }

    @Test
    void tiesThatCrossAStrutSetItsClass() {
        Problem wall = ProblemFile.read(EXAMPLES.resolve("crossings/wall.json"));
        assertThat(Model.drawn(wall, TrussFile.read(EXAMPLES.resolve("crossings/truss.json")))
                        .design()
                        .struts())
                .map(Design.Strut::type)
                .containsExactly(StrutClass.CROSSED_BY_ONE_TIE, StrutClass.CROSSED_BY_TIES, StrutClass.IN_TENSION_ZONE);
    }

    /** Each half of 2000 kN moves out by 175 mm: over 950 mm that takes 184 kN, and over 500 mm Mörsch's 350 kN. */
    @Test
    void aBurstingTieOnTheCutIsWarnedOfAndOneAtHalfTheDepthIsNot() {
        Problem zone = ProblemFile.read(EXAMPLES.resolve("schlaich/anchorage-zone.json"));
        Model onCut = Model.drawn(zone, truss("AB AC BD CD", 50, 425, 50, 575, 1000, 250, 1000, 750));
        Model moersch = Model.drawn(
                zone, truss("AB AC BD CD CE DF", 50, 425, 50, 575, 550, 250, 550, 750, 1000, 250, 1000, 750));
        assertThat(onCut.design().warnings())
                .singleElement()
                .asString()
                .containsPattern("tie CD lies on a cut.* carry 184 kN.* has 3[3-6]\\d kN");
        assertThat(moersch.forces().tension(3)).isCloseTo(350, within(1e-6));
        assertThat(moersch.design().warnings()).isEmpty();
    }

    private static Problem.Builder drawn(String name) {
        return ProblemFile.read(EXAMPLES.resolve("drawn/" + name + ".json")).toBuilder();
    }

    private static Design design(String name, Problem.Builder problem) {
        return Model.drawn(problem.build(), TrussFile.read(EXAMPLES.resolve("drawn/" + name + "-truss.json")))
                .design();
    }
}

package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stt.common.codes.Sketch.line;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.codes.CheckLine.Kind;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.DesignCode;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;

/** Trusses that release 0.1.0 misjudged, with hand calculations, and published ones with their sources' ratios. */
class JudgedCasesTest {
    private static final Path CASES = Path.of("src/test/resources/stt/common/codes");

    /**
     * By hand:
     *
     * <pre>
     * no-hole          2330 kN at 10.56 MPa over 300 mm, against 500 sin θ + 400 cos θ with θ = 46.85°
     * clamp            506.1 kN likewise, against 2 × 60 × sin 27.24°
     * load-on-bearing  30000 kN on 500 × 300 mm, against a CCT node
     * two-pads         740/800 + 4/75 kN/mm over 300 mm, against a CCC node
     * web              954.6 kN against z cos θ, which is 675 kN against VRd,max = 1109 kN
     * back-face        1535 kN against 600 sin θ + 120 cos θ with θ = 51.41°
     * nbr-angle        atan(740/400) against atan 2
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({
        "no-hole, STRUT, strut A-C, 735.6, 638.3, false",
        "split-strut, STRUT, strut A-L1, 735.6, 638.3, false",
        "clamp, STRUT, strut A-C, 159.8, 54.92, false",
        "load-on-bearing, BEARING, node A, 200, 14.96, false",
        "two-pads, BEARING, node C, 3.261, 17.6, true",
        "web, STRUT, strut B-F, 301.3, 495, true",
        "back-face, STRUT, strut A-C, 484.6, 543.8, true",
        "back-face, NODE, node A, 342.1, 543.8, true",
        "nbr-angle, ANGLE, node A, 61.61, 63.43, true"
    })
    void aCaseHasItsLine(String name, Kind kind, String element, double demand, double capacity, boolean passes) {
        Design design = design(name);
        assertThat(line(design, kind, element).demand()).isCloseTo(demand, withinPercentage(0.05));
        assertThat(line(design, kind, element).capacity()).isCloseTo(capacity, withinPercentage(0.05));
        assertThat(design.passes()).isEqualTo(passes);
    }

    @Test
    void holesBesideAStrutDoNotMakeItPrismatic() {
        assertThat(design("hole").utilisation())
                .isGreaterThanOrEqualTo(design("no-hole").utilisation());
    }

    @Test
    void aStrutOnAFaceFails() {
        assertThat(line(design("strut-on-face"), Kind.STRUT, "strut B-C").passes())
                .isFalse();
    }

    /** ACI 318, 9.9.2.1: 0.75 × 0.83 × √40 × 300 × 1350 = 1594.5 kN. */
    @Test
    void aSectionsShearIsLimited() {
        CheckLine line = design("shear-cap").governing().orElseThrow();
        assertThat(line.kind()).isEqualTo(Kind.SHEAR);
        assertThat(line.utilisation()).isCloseTo(2200 / 1594.5, within(1e-4));
    }

    @Test
    void theStirrupsOfAWebAreSpreadOverAPanelAndItsNodesAreSmeared() {
        Design design = design("web");
        assertThat(design.bars()).filteredOn(MemberBars::isSmeared).hasSize(2).allSatisfy(bars -> {
            assertThat(bars.spread()).isCloseTo(700, within(1e-9));
            assertThat(bars.area()).isGreaterThan(1552.5);
        });
        assertThat(design.nodalZones()).map(Design.NodalZone::node).containsExactly(0, 3, 5);
    }

    /** The source has 1.74 for strut AE, 2.01 for the bearing at E, and 1361 and 1346 mm for the top bars. */
    @Test
    void theHammerheadOfAciSp273Passes() {
        Design design = design("sp273-hammerhead");
        assertThat(design.failures()).isEmpty();
        agrees(design, Kind.STRUT, "strut AE", 1.74);
        agrees(design, Kind.BEARING, "node E", 2.01);
        assertThat(line(design, Kind.ANCHORAGE, "tie AB at node A").capacity()).isCloseTo(1361, withinPercentage(0.5));
        assertThat(line(design, Kind.ANCHORAGE, "tie CD at node D").capacity()).isCloseTo(1346, withinPercentage(0.5));
        assertThat(design.bars().get(3).to().type()).isEqualTo(BarEnd.CONTINUED);
    }

    /**
     * The source has 1.05 for strut CF, and 2.74 and 3.33 for the bearings. The top chord's 4503.8 kN meet 0.7 × 0.85 ×
     * 34.474 × 152.4 × 1219.2 = 3811.3 kN, to which 6 Ø25.4 add 0.7 × 413.685 × 3040.2 = 880.4 kN.
     */
    @Test
    void theDeepBeamOfFhwaNeedsCompressionBarsUnderAashto() {
        Problem problem =
                problem("fhwa-de1").toBuilder().code(DesignCode.AASHTO).build();
        Design bare = design("fhwa-de1", problem, Map.of());
        agrees(bare, Kind.STRUT, "strut CF", 1.05);
        agrees(bare, Kind.BEARING, "node A", 2.74);
        agrees(bare, Kind.BEARING, "node E", 3.33);
        assertThat(bare.failures()).map(CheckLine::element).containsOnly("strut EF", "node E", "node F");
        assertThat(bare.utilisation()).isCloseTo(4503.8 / 3811.3, within(1e-4));

        Design reinforced =
                design("fhwa-de1", problem, Map.of(7, new Detail(null, new GivenBars(6, 25.4), null, null)));
        assertThat(reinforced.failures()).isEmpty();
        assertThat(line(reinforced, Kind.STRUT, "strut EF").utilisation()).isCloseTo(4503.8 / 4691.7, within(1e-4));
        assertThat(reinforced.devices()).singleElement().asString().contains("strut EF", "6 Ø25.4 in compression");
    }

    /**
     * The source has 1.38 for the face of S2 at D, 1.72 for S2, 2.30 for the plate, 0.86 for V1, and 339 mm at A. It takes
     * the reaction at node A, and so neglects 80 kN × 75 mm. Here the pad lies 15 mm further in, so that its line meets A.
     */
    @Test
    void theDappedEndOfAStrutTieFailsOnItsOwnBars() {
        String name = "astruttie-dapped-end";
        Detail nib = new Detail(new GivenBars(3, 25.4), null, BarEnd.STRAIGHT, null);
        Detail hanger = new Detail(new GivenBars(4, 19.1), null, null, null);
        LoadCase given = problem(name).loadCases().get(0);
        Load onLine = given.loads().get(0).withAt(new Point(265, 600));
        Problem problem = problem(name).toBuilder()
                .loadCases(List.of(new LoadCase(given.name(), List.of(onLine))))
                .build();
        Design design = design(name, problem, Map.of(1, nib, 9, hanger));
        agrees(design, Kind.NODE, "node D", 1.38);
        agrees(design, Kind.STRUT, "strut S2", 1.72);
        agrees(design, Kind.BEARING, "node A", 2.30);
        agrees(design, Kind.TIE, "tie V1", 0.86);
        CheckLine anchorage = line(design, Kind.ANCHORAGE, "tie TN1 at node A");
        assertThat(anchorage.capacity()).isCloseTo(339, withinPercentage(2));
        // The source's length, with no credit for excess steel at the support.
        assertThat(anchorage.demand()).isCloseTo(1220, within(1.0));
        assertThat(design.governing().orElseThrow().element()).isEqualTo("tie V1");
    }

    /** The sources give capacity over demand, to three digits. */
    private static void agrees(Design design, Kind kind, String element, double ratio) {
        assertThat(1 / line(design, kind, element).utilisation()).as(element).isCloseTo(ratio, withinPercentage(0.5));
    }

    private static Problem problem(String name) {
        return ProblemFile.read(CASES.resolve(name).resolve("problem.json"));
    }

    private static Design design(String name) {
        return design(name, problem(name), Map.of());
    }

    private static Design design(String name, Problem problem, Map<Integer, Detail> details) {
        return Model.drawn(problem, TrussFile.read(CASES.resolve(name).resolve("truss.json")), new Detailing(details))
                .design();
    }
}

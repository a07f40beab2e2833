package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.TRIANGLE;
import static stt.common.codes.Sketch.beam;
import static stt.common.codes.Sketch.bearing;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;
import static stt.common.problem.DesignCode.EC2;
import static stt.common.problem.DesignCode.NBR6118;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import stt.common.NoAdmissibleModelException;
import stt.common.codes.CheckLine.Kind;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Concrete;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Truss;

/** The geometry of the check. Expected values are calculated by hand, under EC2 unless a test says otherwise. */
class DesignTest {
    @Test
    void anOpeningNarrowsAStrut() {
        // The corner (900, 650) is 100 mm above the axis, so 80 mm from it.
        Problem.Builder problem = beam(EC2, 600).openings(List.of(points(700, 650, 900, 650, 900, 850, 700, 850)));
        assertThat(line(design(problem, TRIANGLE), Kind.STRUT, "strut AC").capacity())
                .isCloseTo(160, within(1e-6));
    }

    @Test
    void aChordAlongAFaceIsPrismaticAndAWebStrutThatTiesCrossIsNot() {
        Problem.Builder problem =
                beam(EC2, 0).loadCases(loads(load(1000, 1100, 200, 0, -200), load(2000, 1100, 200, 0, -200)));
        Design design = design(problem, truss("AB AC CD BD", 300, 100, 2700, 100, 1000, 1000, 2000, 1000));
        assertThat(design.struts())
                .map(Design.Strut::type)
                .containsExactly(StrutClass.BOTTLE_SHAPED, StrutClass.PRISMATIC, StrutClass.BOTTLE_SHAPED);
        assertThat(line(design, Kind.STRUT, "strut CD").capacity()).isCloseTo(200, within(1e-6));

        Design braced = design(
                wall(100, load(100, 900, 0, 100, 0)), truss("AC BD CD AD BC", 100, 0, 900, 0, 100, 900, 900, 900));
        assertThat(line(braced, Kind.STRUT, "strut BC").note()).startsWith("crossed by one tie");
    }

    @Test
    void strutsSideBySideShareTheConcreteAsOneWould() {
        // 2 × 300 kN at 20 MPa need 120 mm, and their resultant is 50 mm from the face. Alone, each would have 80 or
        // more.
        Problem.Builder problem = wall(0, load(40, 900, 0, 0, -300), load(60, 900, 0, 0, -300));
        Design design = design(problem, truss("AB CD", 40, 0, 40, 900, 60, 0, 60, 900));
        assertThat(line(design, Kind.STRUT, "strut CD").utilisation()).isCloseTo(1.2, within(1e-9));
        assertThat(line(design, Kind.STRUT, "strut CD").note()).endsWith("with the struts beside it");
    }

    @Test
    void strutsThatCrossBesideACornerShareIt() {
        // Both pass 50 mm from the corner (600, 500), and cross there at 36.87°. On the section of the upright one the
        // other counts with 0.8 × 200 kN at a depth of 62.5 mm, so the block has 360 kN and is 111.11 mm wide.
        Problem.Builder problem = wall(100, load(550, 1000, 300, 0, -200), load(837.5, 900, 0, -120, -160))
                .openings(List.of(points(600, 500, 900, 500, 900, 600)));
        Design design = design(problem, truss("AB CD", 550, 0, 550, 900, 162.5, 0, 837.5, 900));
        assertThat(line(design, Kind.STRUT, "strut AB").utilisation())
                .isCloseTo(360e3 / (111.111 * 250 * 10.56), within(1e-5));
    }

    @Test
    void aStrutOnAFaceHasNoRoomAndNoFigure() {
        Design design = design(wall(0, load(0, 1000, 0, 0, -6)), truss("AB", 0, 0, 0, 1000));
        CheckLine line = line(design, Kind.STRUT, "strut AB");
        assertThat(line.capacity()).isZero();
        assertThat(line.passes()).isFalse();
        assertThat(design.utilisation()).isInfinite();
        assertThat(line.note()).contains("no width");
    }

    @Test
    void aLoadWithNoWidthIsCheckedOnTheWidestPlateThatFits() {
        // 440 kN at 17.6 MPa need 100 mm, and 600 mm fit.
        Design design = design(wall(100, load(300, 1000, 0, 0, -440)), truss("AB", 300, 0, 300, 900));
        assertThat(line(design, Kind.BEARING, "node B").utilisation()).isCloseTo(100.0 / 600, within(1e-9));
        assertThat(design.warnings()).singleElement().asString().contains("node B", "no width", "100 mm");
    }

    @Test
    void padsAddTheirStressesOnlyWhereTheyOverlap() {
        // 300 kN on 300 mm and 100 kN on 200 mm, over 250 mm: 4 and 2 MPa.
        for (double centre : new double[] {600, 650}) {
            Problem.Builder problem = wall(100, load(400, 1000, 300, 0, -300), load(centre, 1000, 200, 0, -100));
            Design design = design(problem, truss("AB CD", 400, 0, 400, 900, centre, 0, centre, 900));
            assertThat(line(design, Kind.BEARING, "node B").demand()).isCloseTo(centre == 600 ? 6 : 4, within(1e-9));
        }
    }

    @Test
    void anOpeningBetweenAPadAndItsDeeperNodeNarrowsThePad() {
        // 400 kN pass 60 mm from the opening: 120 × 250 mm.
        Problem.Builder problem = wall(50, load(500, 1000, 400, 0, -400))
                .openings(List.of(points(560, 850, 600, 850, 600, 900, 560, 900)));
        Design design = design(problem, truss("AB", 500, 0, 500, 600));
        assertThat(line(design, Kind.BEARING, "node B").demand()).isCloseTo(400e3 / 120 / 250, within(1e-9));
    }

    @Test
    void aTieThatLeavesByAClampNeedsNoAnchorageThere() {
        Design design = design(wall(50, load(500, 500, 0, 0, 100)), truss("AB", 500, 0, 500, 500));
        assertThat(design.lines())
                .filteredOn(line -> line.kind() == Kind.ANCHORAGE)
                .map(CheckLine::element)
                .containsExactly("tie AB at node B");
        assertThat(design.bars().get(0).from().type()).isEqualTo(BarEnd.CONTINUED);
    }

    @Test
    void aMemberThatChangesSignIsCheckedAsBothInItsOwnCases() {
        List<LoadCase> cases = List.of(
                new LoadCase("down", List.of(load(1500, 1100, 400, 0, -600))),
                new LoadCase("up", List.of(load(1500, 1100, 400, 0, 120))));
        Design design = design(beam(EC2, 0).loadCases(cases), TRIANGLE);
        assertThat(line(design, Kind.STRUT, "strut AC").loadCase()).isEqualTo("down");
        assertThat(line(design, Kind.TIE, "tie AC").loadCase()).isEqualTo("up");
        assertThat(line(design, Kind.TIE, "tie AC").demand()).isCloseTo(230, within(1e-6));
        assertThat(line(design, Kind.STRUT, "strut AB").loadCase()).isEqualTo("up");
    }

    @Test
    void aPlateThatPullsCountsAsBarsAndMayHoldOnlySoMuchSteel() {
        // 120 kN on 400 × 250 mm, against 8 % of 434.78 MPa.
        Design design = design(beam(EC2, -120), TRIANGLE);
        assertThat(design.nodalZones()).map(Design.NodalZone::type).containsExactly(NodeClass.CTT, NodeClass.CTT);
        assertThat(line(design, Kind.BEARING, "node C").utilisation()).isCloseTo(1.2 / 34.783, within(1e-5));
    }

    @Test
    void nbrLimitsASteepStrutAtABearing() {
        Problem.Builder problem = beam(NBR6118, 0).loadCases(loads(load(600, 1100, 200, 0, -100)));
        Design design = design(problem, truss("AB AC BC", 300, 100, 2700, 100, 600, 1000));
        assertThat(line(design, Kind.ANGLE, "node A").utilisation()).isCloseTo(71.565 / 63.435, within(1e-4));
        assertThat(line(design, Kind.ANGLE, "node B").utilisation()).isCloseTo(29.683 / 23.199, within(1e-4));
    }

    @Test
    void energyAndDeflectionFollowFromVirtualWork() {
        // The tie stretches by 2400 × 434.78/200000 = 5.2174 mm; each strut shortens by 1500 × 10.56/Ec.
        Problem problem = beam(EC2, 600).build();
        Design design = Model.drawn(problem, TRIANGLE).design();
        double shortening = 1500 * 10.56 / problem.concrete().modulus();
        assertThat(design.tieStrainEnergy()).isCloseTo(400 * 5.2174 / 2000, within(1e-5));
        assertThat(design.deflection()).isCloseTo(5.2174 * 2 / 3 + 2 * shortening / 1.2, within(1e-4));
    }

    @Test
    void nothingChangesWhenTheProblemIsMirroredTurnedAndFarOff() {
        UnaryOperator<Point> turn = p -> new Point(-0.8 * p.x() + 0.6 * p.y(), 0.6 * p.x() + 0.8 * p.y());
        UnaryOperator<Point> move = p -> turn.apply(p).plus(new Point(1e9, -1e9));
        Problem.Builder upright = wall(100, load(300, 1000, 200, 150, -400));
        Truss truss = truss("AC BC", 100, 0, 900, 0, 300, 900);
        Problem.Builder moved = wall(100)
                .outline(points(0, 0, 1000, 0, 1000, 1000, 0, 1000).stream()
                        .map(move)
                        .toList())
                .supports(List.of(
                        new Support.Clamp(new Segment(move.apply(Point.ZERO), move.apply(new Point(1000, 0))), Fix.XY)))
                .loadCases(loads(new Load(move.apply(new Point(300, 1000)), 200, turn.apply(new Point(150, -400)))));
        List<Truss.Node> nodes = truss.nodes().stream()
                .map(node -> new Truss.Node(node.id(), move.apply(node.at())))
                .toList();
        assertThat(utilisations(design(moved, new Truss(nodes, truss.members()))))
                .containsExactly(utilisations(design(upright, truss)), within(1e-6));
    }

    @Test
    void theShareOfInclinedSteelIsByVolume() {
        // Hung, the sloping members are the ties; with 600 kN down as well, 2 × 100 × 1.5 of 300 + 400 × 2.4 kN·m.
        List<LoadCase> cases = List.of(
                new LoadCase("down", List.of(load(1500, 1100, 400, 0, -600))),
                new LoadCase("up", List.of(load(1500, 1100, 400, 0, 120))));
        Model model = Model.drawn(beam(EC2, 0).loadCases(cases).build(), TRIANGLE);
        assertThat(model.metrics().get("inclinedSteelShare").doubleValue()).isCloseTo(300.0 / 1260, within(1e-9));
    }

    @Test
    void theMisalignmentIsTheAngleToTheElasticStresses() {
        // With ν = 0 a uniform load leaves σ2 upright everywhere. The two legs lean by atan(0.4) = 21.80°.
        Problem problem = wall(0, load(500, 1000, 1000, 0, -100))
                .concrete(new Concrete(30, 30_000, 0))
                .build();
        Model upright = Model.drawn(problem, truss("AB", 500, 0, 500, 1000));
        Model leaning = Model.drawn(problem, truss("AC BC", 100, 0, 900, 0, 500, 1000));
        assertThat(upright.metrics().get("misalignment").doubleValue()).isCloseTo(0, within(1e-6));
        assertThat(leaning.metrics().get("misalignment").doubleValue()).isCloseTo(21.801, within(1e-3));
    }

    @Test
    void aTrussThatCannotBalanceItsLoadsIsRefusedWithTheNodeNamed() {
        Problem problem = beam(EC2, 600)
                .supports(List.of(bearing(300, 0, 300, Fix.XY), bearing(2700, 0, 300, Fix.XY)))
                .build();
        assertThatThrownBy(() -> Model.drawn(problem, truss("AB AC", 300, 100, 2700, 100, 1500, 1000)))
                .isInstanceOf(NoAdmissibleModelException.class)
                .hasMessageContaining("node C");
    }

    /** 1000 × 1000 × 250, clamped along its foot. */
    private static Problem.Builder wall(double axisDistance, Load... loads) {
        return Problem.builder()
                .outline(points(0, 0, 1000, 0, 1000, 1000, 0, 1000))
                .thickness(250)
                .axisDistance(axisDistance)
                .supports(List.of(new Support.Clamp(new Segment(Point.ZERO, new Point(1000, 0)), Fix.XY)))
                .loadCases(loads(loads));
    }

    private static double[] utilisations(Design design) {
        return design.lines().stream().mapToDouble(CheckLine::utilisation).toArray();
    }

    private static Design design(Problem.Builder problem, Truss truss) {
        return Model.drawn(problem.build(), truss).design();
    }
}

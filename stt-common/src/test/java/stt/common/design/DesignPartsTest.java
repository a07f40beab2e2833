package stt.common.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stt.common.codes.CheckLine;
import stt.common.design.DesignOptions.Objective;
import stt.common.geometry.Point;
import stt.common.internal.nodes.FaceDistances;
import stt.common.internal.nodes.NodeFreedom;
import stt.common.internal.nodes.TrussEquations;
import stt.common.io.ProblemFile;
import stt.common.model.Model;
import stt.common.problem.DesignCode;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The parts of the search, each alone. The beam spans 3,000 mm under 600 kN at its middle, and its triangle is 1,000 mm high,
 * so by hand the tie has 450 kN and each strut 540.8. All expected values are hand calculations.
 */
class DesignPartsTest {
    private static final Problem BEAM = ProblemFile.parse(
            """
            {outline: [[0, 0], [4000, 0], [4000, 1100], [0, 1100]], thickness: 400, axisDistance: 50, concrete: {fck: 30},
             steel: {fyk: 500}, code: 'ec2', supports: [{at: [500, 0], width: 400, fix: 'xy'}, {at: [3500, 0], width: 400, fix: 'y'}],
             loadCases: [{name: 'ULS', loads: [{at: [2000, 1100], width: 400, fy: -600}]}]}
            """,
            "beam");
    private static final Truss TRIANGLE = triangle(2000, 1050);
    private static final double STRUT = 300 * Math.hypot(1.5, 1);

    @Test
    void aNodeUnderAPadMayOnlyGoDeeperByThePadsWidth() {
        List<NodeFreedom> nodes =
                task(Objective.NEAREST).places().freedoms(triangle(2000, 950)).orElseThrow();

        assertThat(nodes.get(2).moves()).containsExactly(new NodeFreedom.Move(new Point(0, -1), 100, 300));
        assertThat(nodes.get(2).loads()).containsExactly(new Point(0, -600));
        assertThat(task(Objective.NEAREST).places().freedoms(triangle(2000, 600)))
                .isEmpty();
        assertThat(task(Objective.NEAREST).places().freedoms(triangle(2100, 1050)))
                .isEmpty();
    }

    /** With the top node 100 mm deeper the tie has 300 · 1.5/0.9 = 500 kN, and moving nodes is all that can change it. */
    @Test
    void theEquationsRestoreTheBalanceAndKnowTheirFreeDirections() {
        TrussEquations equations =
                task(Objective.NEAREST).equations(solved(TRIANGLE)).orElseThrow();
        double[] rough = new double[equations.variables().count()];
        rough[2] = 100 / equations.variables().get(2).scale();
        LoadedTruss moved = equations.variables().truss(equations.restore(rough).orElseThrow());
        double height = moved.truss().point(2).y() - moved.truss().point(0).y();

        assertThat(height).isBetween(900.0, 999.0);
        assertThat(moved.force(0, 0)).isCloseTo(450_000 / height, within(1e-4));
        assertThat(moved.truss().point(1).y()).isCloseTo(moved.truss().point(0).y(), within(1e-5));
        assertThat(equations.freeDirections())
                .as("the depths of the top node and of the level tie")
                .hasSize(2);
    }

    @Test
    void aTieThatIsTooNearAFaceFallsShortAtBothEnds() {
        Truss.Builder low = Truss.builder();
        low.member(new Point(500, 20), new Point(3500, 20));
        LoadedTruss tie = new LoadedTruss(low.build(), new double[][] {{100}});
        LoadedTruss strut = new LoadedTruss(low.build(), new double[][] {{-100}});
        List<FaceDistances.Face> faces = FaceDistances.faces(BEAM.region());

        assertThat(new FaceDistances(faces, tie, 0, 0).shortfalls(tie.truss())).containsExactly(30, 30);
        assertThat(new FaceDistances(faces, strut, 0, 0).shortfalls(strut.truss()))
                .isEmpty();
    }

    /** The member passes 40 mm above the top corners of an opening, a quarter of its length from each end. */
    @Test
    void theDistanceToACornerGrowsWithTheShiftsOfBothEnds() {
        List<Point> opening =
                List.of(new Point(1500, 300), new Point(2500, 300), new Point(2500, 500), new Point(1500, 500));
        Truss.Builder over = Truss.builder();
        over.member(new Point(1000, 540), new Point(3000, 540));
        LoadedTruss tie = new LoadedTruss(over.build(), new double[][] {{100}});
        List<FaceDistances.Face> faces = FaceDistances.faces(
                BEAM.toBuilder().openings(List.of(opening)).build().region());

        assertThat(new FaceDistances(faces, tie, 0, 0).gaps(tie.truss()))
                .containsExactlyInAnyOrder(
                        new FaceDistances.Gap(0, 50, 0, new Point(0, 0.75), 1, new Point(0, 0.25), 40),
                        new FaceDistances.Gap(0, 50, 0, new Point(0, 0.25), 1, new Point(0, 0.75), 40));
    }

    @Test
    void eachObjectiveMeasuresWhatItNames() {
        LoadedTruss own = solved(TRIANGLE);
        LoadedTruss lower = solved(triangle(2000, 950));
        double path = 450 * 3 + 2 * STRUT * Math.hypot(1.5, 1);
        double lowerPath = 500 * 3 + 2 * 300 * (1.5 * 1.5 + 0.81) / 0.9;

        assertThat(new DesignCost(task(Objective.NEAREST)).of(own)).isCloseTo(0, within(1e-12));
        assertThat(new DesignCost(task(Objective.NEAREST)).of(lower))
                .isGreaterThan(Math.pow(100 / task(Objective.NEAREST).length(), 2));
        assertThat(new DesignCost(task(Objective.STEEL)).of(lower))
                .isCloseTo((1500 + 0.02 * lowerPath) / (1350 + 0.02 * path), within(1e-9));
        assertThat(new DesignCost(task(Objective.LOAD_PATH)).of(lower)).isGreaterThan(lowerPath / path);
    }

    @Test
    void theExcessIsTheShareOfADemandThatIsNotMet() {
        Utilisations lines = new Utilisations(List.of(
                new Utilisations.Requirement(1, CheckLine.Kind.STRUT, 1, -1, 4),
                new Utilisations.Requirement(2, CheckLine.Kind.BEARING, -1, 0, 1.25),
                new Utilisations.Requirement(3, CheckLine.Kind.NODE, 2, 1, 0.9)));

        assertThat(lines.excess()).isCloseTo(0.75 + 0.2, within(1e-12));
        assertThat(lines.ofProblem()).isEqualTo(1.25);
        assertThat(MemberChanges.blame(new Candidate(solved(TRIANGLE), Detailing.NONE, lines, 0, 0.95, true)))
                .containsExactly(new double[] {0.1, 0.75 + 0.1, 0}, within(1e-12));
    }

    @Test
    void aDifferenceCountsMembersByTheNamesOfTheirNodes() {
        List<Truss.Node> nodes = new ArrayList<>(triangle(2000, 1020).nodes());
        nodes.add(new Truss.Node("n7", new Point(2000, 50)));
        Truss split = new Truss(
                nodes,
                List.of(
                        new Truss.Member("a", 0, 3),
                        new Truss.Member("b", 3, 1),
                        new Truss.Member("c", 2, 0),
                        new Truss.Member("d", 1, 2)));
        TrussDifference difference = new TrussDifference(TRIANGLE, split);

        assertThat(List.of(difference.membersAdded(), difference.membersRemoved()))
                .containsExactly(2, 1);
        assertThat(difference.nodeShift()).isEqualTo(1000);
        assertThat(difference.named().members())
                .extracting(Truss.Member::id)
                .containsExactly("1-4", "4-2", "1-3", "2-3");
    }

    @Test
    void aGridStartsWithTheLoadedNodesAndKeepsOthersOffThem() {
        List<Point> nodes = GridNodes.of(task(Objective.NEAREST), 150, 800);

        assertThat(nodes.subList(0, 3))
                .containsExactly(new Point(2000, 950), new Point(500, 150), new Point(3500, 150));
        assertThat(nodes)
                .hasSizeGreaterThan(8)
                .doesNotHaveDuplicates()
                .allMatch(at -> BEAM.region().clearance(at) > 149);
    }

    /** Between the three nodes alone, the triangle is the only truss. */
    @Test
    void aLayoutFindsTheMembersThatBalanceTheLoad() {
        LoadedTruss layout = Rerouting.nearProposal(task(Objective.NEAREST))
                .layout(new Truss(TRIANGLE.nodes(), List.of()), List.of())
                .orElseThrow();

        assertThat(layout.truss().members()).hasSize(3);
        assertThat(layout.tieWork()).isCloseTo(450 * 3, within(0.01));
    }

    @Test
    void theShareThatPassesIsTheLargestThatDoes() {
        Problem heavy = BEAM.toBuilder()
                .code(DesignCode.ACI318_19)
                .loadCases(List.of(BEAM.loadCases().get(0).times(5)))
                .build();
        Model model = Model.drawn(heavy, TRIANGLE);

        assertThat(model.design().utilisation()).isGreaterThan(1.5);
        double share = PassingLoadShare.of(heavy, model.forces(), Detailing.NONE);
        for (double factor : new double[] {share, share + 0.002}) {
            Problem lesser = heavy.toBuilder()
                    .loadCases(List.of(heavy.loadCases().get(0).times(factor)))
                    .build();
            assertThat(Model.drawn(lesser, TRIANGLE).design().passes()).isEqualTo(factor == share);
        }
    }

    @Test
    void aCaseThatWasNotDesignedForIsSolvedOrNamed() {
        LoadCase down = BEAM.loadCases().get(0);
        Problem two = BEAM.toBuilder()
                .loadCases(List.of(down, new LoadCase("half", down.times(0.5).loads())))
                .build();
        DesignTask task = new DesignTask(Model.drawn(two, TRIANGLE), DesignOptions.DEFAULT);
        LoadedTruss withoutTie = new LoadedTruss(
                new Truss(TRIANGLE.nodes(), TRIANGLE.members().subList(1, 3)), new double[][] {{-STRUT, -STRUT}});

        assertThat(new OtherCaseForces(task, solved(TRIANGLE), List.of(0))
                        .forces()
                        .force(1, 0))
                .isCloseTo(225, within(1e-6));
        assertThat(new OtherCaseForces(task, withoutTie, List.of(0)).unbalanced())
                .containsExactly(1);
    }

    private static DesignTask task(Objective objective) {
        return new DesignTask(Model.drawn(BEAM, TRIANGLE), new DesignOptions(objective, DesignOptions.Ties.ANY));
    }

    private static LoadedTruss solved(Truss truss) {
        return Model.drawn(BEAM, truss).forces();
    }

    /** The tie, and then the left and the right strut. */
    private static Truss triangle(double x, double y) {
        Truss.Builder truss = Truss.builder();
        truss.member(new Point(500, 50), new Point(3500, 50));
        truss.member(new Point(500, 50), new Point(x, y));
        truss.member(new Point(3500, 50), new Point(x, y));
        return truss.build();
    }
}

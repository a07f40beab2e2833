package stt.common.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stt.common.NoAdmissibleModelException;
import stt.common.codes.CheckLine;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.problem.Fix;
import stt.common.problem.LineLoad;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Truss;

/** Line loads and self-weight. Expected values are those of statics, by hand. */
class DistributedLoadsTest {
    private static final String UNIFORM = "{from: [0, 2000], to: [4000, 2000], qy: -300}";

    /** 600 kN at x = 2666.7, so the bearings take 600 · 833.3/3000 and the rest. */
    private static final String TRIANGULAR = "{from: [0, 2000], to: [4000, 2000], qy: [0, -300]}";

    private static final double[] OF_TRIANGULAR = {500 / 3.0, 1300 / 3.0};

    private static final Truss WARREN =
            Beams.truss("A 500 100, B 3500 100, C 1200 1850, D 2900 1850, E 2100 100", "AE EB AC CD DB CE DE");

    @Test
    void aUniformLineLoadIsALoadInParts() {
        assertThat(Placement.of(Beams.loaded(UNIFORM)).loads(0))
                .containsExactlyInAnyOrderElementsOf(
                        Placement.of(Beams.loaded("{at: [2000, 2000], width: 4000, fy: -1200, parts: 4}"))
                                .loads(0));
    }

    @Test
    void aTriangularLoadGivesTheReactionsOfStaticsInTheContinuumAndOnAnyTruss() {
        Problem problem = Beams.loaded(TRIANGULAR);
        assertThat(ElasticModel.of(problem).solve().reactions(0).stream()
                        .mapToDouble(reaction -> reaction.force().y())
                        .toArray())
                .containsExactly(OF_TRIANGULAR, within(1e-5));
        Truss generated = Beams.truss(
                "A 500 100, B 3500 100, C 500 1900, D 1500 1900, E 2500 1900, F 3500 1900", "AB AC AD AE DE BE BF");
        assertThat(Placement.of(problem).on(generated)).isSameAs(Placement.of(problem));
        for (Truss truss : List.of(WARREN, Beams.triangle(2000, 1900))) {
            Model model = Model.drawn(problem, truss);
            assertThat(Beams.reactions(model)).containsExactly(OF_TRIANGULAR, within(1e-6));
            assertThat(model.warnings()).anyMatch(line -> line.contains("of the truss's own nodes"));
        }
        Truss braced = Beams.truss(
                "A 500 100, B 3500 100, C 500 1900, D 1500 1900, E 2500 1900, F 3500 1900", "AB AC AD AE DE BE BF BD");
        assertThat(Beams.reactions(Model.drawn(problem, braced))).containsExactly(OF_TRIANGULAR, within(1e-6));
    }

    @Test
    void anArchDrawnForEqualSharesBalances() {
        Truss arch = Beams.truss("A 500 100, B 3500 100, C 1000 1500, D 3000 1500", "AB AC CD DB");
        Model model = Model.drawn(Beams.loaded(UNIFORM), arch);
        assertThat(model.forces().force(0, 0)).isCloseTo(600 * 500 / 1400.0, within(1e-6));
        assertThat(model.loadPath() - model.forces().loadPath()).isCloseTo(1200 * 0.4, within(1e-6));
    }

    @Test
    void aLoadOnTopGoesToTheTopChordAndOneThatHangsToTheBottomChord() {
        assertThat(Placement.of(Beams.loaded(UNIFORM)).on(WARREN).loads(0))
                .extracting(load -> load.at().y())
                .containsOnly(1850.0);
        Problem hanging = Beams.loaded("{from: [1200, 0], to: [3000, 0], qy: -100}");
        assertThat(Placement.of(hanging).on(WARREN).loads(0))
                .extracting(PointLoad::at)
                .containsExactly(new Point(2100, 100));
        assertThatThrownBy(() -> Model.drawn(hanging, Beams.triangle(2000, 1900)))
                .isInstanceOf(NoAdmissibleModelException.class)
                .hasMessageContaining("the nodes that face a line load are too few");
    }

    /** Nodes 1 m apart miss q · 1²/8 of the 300 · 3²/8 kN·m of the span. Two over the bearings would miss nearly all. */
    @Test
    void nodesThatWouldHideTheBendingOfASpanAreNotedOrFail() {
        Problem problem = Beams.loaded("{from: [500, 2000], to: [3500, 2000], qy: -300}");
        Truss panels = Beams.truss(
                "A 500 100, B 3500 100, C 500 1900, D 1500 1900, E 2500 1900, F 3500 1900", "AB AC CD AD DE EB EF FB");
        assertThat(Model.drawn(problem, panels).warnings())
                .anyMatch(line -> line.endsWith("they miss 11 % of its moment in a span, 37.5 kN·m"));
        Truss posts = Beams.truss("A 500 100, B 3500 100, C 500 1900, F 3500 1900", "AC BF");
        assertThat(Model.drawn(problem, posts).design().failures())
                .anyMatch(line ->
                        line.kind() == CheckLine.Kind.BENDING && line.note().contains("missing under (2000, 2000)"));
    }

    @Test
    void partsAreShorterThanHalfASpan() {
        Problem wall = Beams.loaded(UNIFORM).toBuilder()
                .supports(Stream.of(0, 1000, 2000, 3000, 4000)
                        .<Support>map(x -> new Support.Bearing(new Point(x, 0), 0, Fix.XY))
                        .toList())
                .loadCases(List.of(new LoadCase(
                        "ULS",
                        List.of(),
                        List.of(),
                        List.of(new LineLoad(
                                new Segment(new Point(0, 2000), new Point(4000, 2000)),
                                new Point(0, -1),
                                new Point(0, -1))))))
                .build();
        assertThat(Placement.of(wall).loads(0)).hasSize(8);
    }

    @Test
    void selfWeightGoesToTheNodesThatCanCarryIt() {
        Problem problem = Beams.with("unitWeight: 33.75, loadCases: {loads: " + Beams.PAD + "}");
        Truss split = Beams.truss("A 500 100, B 3500 100, C 2000 1900, M 1250 1000, N 2000 100", "AN NB AM MC BC");
        for (Truss truss : List.of(Beams.triangle(2000, 1900), split)) {
            Model model = Model.drawn(problem, truss);
            assertThat(Beams.reactions(model)).containsExactly(new double[] {790.5, 790.5}, within(1e-6));
            // The apex takes half of the 3 m between the bearings.
            assertThat(model.forces().force(0, 0)).isCloseTo((1500 + 81 * 1.5 / 4) / 2 * 1500 / 1800, within(1e-6));
            assertThat(ModelFile.toJson(ModelFile.parse(ModelFile.toJson(model), "model.json")))
                    .isEqualTo(ModelFile.toJson(model));
        }
    }

    @Test
    void aMechanismWithNodesOnOneSideOnlyCarriesItsSymmetricWeight() {
        Problem problem = Beams.with("unitWeight: 25, loadCases: {loads: []}");
        Truss truss = Beams.truss(
                "A 500 100, B 3500 100, C 1500 1900, D 2500 1900, E 1000 100, F 1000 1900", "AE EB AF FE FC EC CD DB");
        assertThat(Beams.reactions(Model.drawn(problem, truss))).containsExactly(new double[] {30, 30}, within(1e-6));
    }

    @Test
    void resultantAndMomentAreKeptOnRandomShapesLoadsAndTrusses() {
        Random random = new Random(7);
        int shared = 0;
        for (int trial = 0; trial < 60; trial++) {
            Point left = new Point(0, 1900 + 400 * random.nextDouble());
            Point right = new Point(4000, 1900 + 400 * random.nextDouble());
            Segment top = new Segment(left, right);
            LineLoad load = new LineLoad(
                    new Segment(top.at(0.3 * random.nextDouble()), top.at(1 - 0.3 * random.nextDouble())),
                    new Point(40 * random.nextGaussian(), -100 - 100 * random.nextDouble()),
                    new Point(40 * random.nextGaussian(), -100 - 100 * random.nextDouble()));
            Problem problem = Beams.loaded(UNIFORM).toBuilder()
                    .outline(List.of(Point.ZERO, new Point(4000, 0), right, left))
                    .openings(List.of(List.of(new Point(100, 900), new Point(400, 1000), new Point(200, 1500))))
                    .unitWeight(25)
                    .loadCases(List.of(new LoadCase("ULS", List.of(), List.of(), List.of(load))))
                    .build();
            Resultant exact = Actions.of(problem, 0).on(problem.region().polygon());
            Truss truss = trial % 2 == 0 ? WARREN : Beams.triangle(1000 + 2000 * random.nextDouble(), 1700);
            for (Placement placement :
                    List.of(Placement.of(problem), Placement.of(problem).on(truss))) {
                Resultant placed = Resultant.of(placement.loads(0), exact.at());
                assertThat(placed.force().distance(exact.force())).isLessThan(1e-8);
                assertThat(placed.moment() + placement.neglectedMoment(0)).isCloseTo(exact.moment(), within(1e-8));
            }
            Placement placed = Placement.of(problem).on(truss);
            if (placed.loads(0).stream().noneMatch(each -> placed.isPartOfLineLoad(each.at()))) {
                assertThat(placed.neglectedMoment(0)).isCloseTo(0, within(1e-8));
                shared++;
            }
        }
        assertThat(shared).as("trusses whose nodes do not hide the bending").isGreaterThan(30);
    }
}

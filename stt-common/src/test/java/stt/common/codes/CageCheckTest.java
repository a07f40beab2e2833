package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.geometry.Point;
import stt.common.internal.detailing.Detailer;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.DesignCode;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Cage;
import stt.common.truss.Detailing;
import stt.common.truss.DrawnTruss;
import stt.common.truss.LoadedTruss;

/** The cages of checked trusses pass the check of a cage, and each way of spoiling one fails it. */
class CageCheckTest {
    private static final Path CASES = Path.of("src/test/resources/stt/common/codes");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "web",
                "nbr-angle",
                "back-face",
                "verdict/nbr-hook",
                "verdict/corbel-clauses",
                "verdict/aci-hook-ties",
                "verdict/aashto-gaps",
                "verdict/nbr-plain-bars",
                "verdict/stirrups-across",
                "verdict/tie-on-clamp",
                "cage/side-cover",
                "cage/shared-layer",
                "cage/stirrup-cover"
            })
    void theBarsOfATrussFitTogether(String name) {
        Model model = model(name);
        Detailer.Detailed detailed = detailed(model, model.detailing());
        // The bars that shared-layer gives have too little area, and must fit together all the same.
        assertThat(detailed.design().failures())
                .allMatch(
                        line -> name.equals("cage/shared-layer") && line.unit().equals("mm²"));
        for (Cage.Bar bar : detailed.cage().bars()) {
            assertThat(bar.path())
                    .allMatch(corner -> Math.abs(corner.z()) + bar.diameter() / 2
                            <= model.problem().thickness() / 2 - 25 + 1e-6);
            assertThat(bar.role() == Cage.Role.MESH && (bar.start() == BarEnd.STRAIGHT || bar.end() == BarEnd.STRAIGHT))
                    .isFalse();
        }
    }

    @Test
    void aBarThatIsMissingFails() {
        checkFails("bars of tie AB", bars -> bars.subList(2, bars.size()));
    }

    @Test
    void barsOffTheirAxisFail() {
        checkFails("bars of tie AB", moved(corner -> new Cage.Corner(corner.at().plus(new Point(0, 60)), corner.z())));
    }

    @Test
    void barsThatStopShortFail() {
        checkFails(
                "ends of tie AB at node A",
                moved(corner -> new Cage.Corner(
                        new Point(Math.max(290, corner.at().x()), corner.at().y()), corner.z())));
    }

    @Test
    void barsWithoutTheirCoverFail() {
        checkFails("cover of mark 1", moved(corner -> new Cage.Corner(corner.at(), 1.5 * corner.z())));
    }

    @Test
    void barsWithoutTheirGapsFail() {
        checkFails("bars of mark 1", moved(corner -> new Cage.Corner(corner.at(), 0.3 * corner.z())));
    }

    @Test
    void aCageWithoutItsMeshFails() {
        checkFails("mesh along x", bars -> bars.stream()
                .filter(bar -> bar.role() != Cage.Role.MESH)
                .toList());
    }

    @Test
    void aCorbelWithoutItsStirrupsOrWithATightLoopFails() {
        Model model = model("verdict/nbr-hook");
        List<Cage.Bar> bars = model.cage().bars();
        assertThat(model.design()
                        .with(new Cage(bars.stream()
                                .filter(bar -> bar.role() != Cage.Role.STIRRUP)
                                .toList()))
                        .failures())
                .anyMatch(line -> line.element().startsWith("links closed stirrups"));
        List<Cage.Bar> tight = bars.stream()
                .map(bar -> new Cage.Bar(
                        bar.mark(),
                        bar.role(),
                        bar.diameter(),
                        bar.path(),
                        bar.mandrels().stream().map(any -> 8 * bar.diameter()).toList(),
                        bar.start(),
                        bar.end(),
                        0,
                        false))
                .toList();
        assertThat(model.design().with(new Cage(tight)).failures())
                .anyMatch(line -> line.element().startsWith("ends of tie AB"));
    }

    /** The chord's bars would hang outside such stirrups, in the cover. */
    @Test
    void stirrupsThatCloseAboveTheirChordFail() {
        Model model = model("verdict/stirrups-across");
        double lowest = model.cage().bars().stream()
                .filter(bar -> bar.role() == Cage.Role.MAIN)
                .flatMap(bar -> bar.path().stream())
                .mapToDouble(corner -> corner.at().y())
                .min()
                .orElseThrow();
        Cage raised = new Cage(moved(
                        Cage.Role.STIRRUP,
                        corner -> new Cage.Corner(
                                new Point(
                                        corner.at().x(),
                                        Math.max(lowest + 20, corner.at().y())),
                                corner.z()))
                .apply(model.cage().bars()));
        assertThat(model.design().with(model.cage()).failures()).isEmpty();
        assertThat(model.design().with(raised).failures())
                .anyMatch(line -> line.element().startsWith("stirrups of tie"));
    }

    @Test
    void renumberingATrussChangesNothing() {
        Model model = model("verdict/nbr-hook");
        double cost = detailed(model, Detailing.NONE).cost();
        for (long seed = 0; seed < 3; seed++) {
            LoadedTruss renumbered = Redrawing.renumbered(model.forces(), UnaryOperator.identity(), seed);
            CodeCheck check = CodeCheck.of(model.problem(), CodeCheck.Purpose.DESIGN);
            assertThat(Detailer.best(check, model.problem(), renumbered, Detailing.NONE, Detailing.NONE)
                            .cost())
                    .isCloseTo(cost, within(1e-6));
        }
    }

    /** 920 mm² are 9 Ø12, 3 Ø20 or 2 Ø25. The last are the fewest, and with their longer anchorage the heaviest. */
    @Test
    void theUsersWeightsChooseTheBars() {
        Problem.Builder beam = Sketch.beam(DesignCode.EC2, 600).stock(new BarStock(List.of(12.0, 20.0, 25.0)));
        assertThat(mainBars(beam.costs(new BarCosts(1, 0, 0, 0, 100, 100, 0))))
                .isNotEmpty()
                .allMatch(bar -> bar.diameter() < 25);
        assertThat(mainBars(beam.costs(new BarCosts(0, 0, 1, 0, 0, 0, 0)))).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void onlyTheEndsThatTheProblemAllowsAreUsed() {
        Problem.Builder beam = Sketch.beam(DesignCode.EC2, 600)
                .costs(new BarCosts(0, 0, 1, 0, 0, 0, 0))
                .ends(Set.of());
        assertThat(mainBars(beam))
                .isNotEmpty()
                .allMatch(bar -> bar.start() == BarEnd.STRAIGHT || bar.start() == BarEnd.HOOKED);
    }

    private static List<Cage.Bar> mainBars(Problem.Builder beam) {
        return detailed(Model.drawn(beam.build(), Sketch.TRIANGLE), Detailing.NONE).cage().bars().stream()
                .filter(bar -> bar.role() == Cage.Role.MAIN)
                .toList();
    }

    private static void checkFails(String element, UnaryOperator<List<Cage.Bar>> change) {
        Model model = Model.drawn(Sketch.beam(DesignCode.EC2, 600).build(), Sketch.TRIANGLE);
        assertThat(model.design().with(model.cage()).failures()).isEmpty();
        assertThat(model.design()
                        .with(new Cage(change.apply(model.cage().bars())))
                        .failures())
                .map(CheckLine::element)
                .contains(element);
    }

    private static UnaryOperator<List<Cage.Bar>> moved(UnaryOperator<Cage.Corner> move) {
        return moved(Cage.Role.MAIN, move);
    }

    private static UnaryOperator<List<Cage.Bar>> moved(Cage.Role role, UnaryOperator<Cage.Corner> move) {
        return bars -> bars.stream()
                .map(bar -> bar.role() != role
                        ? bar
                        : new Cage.Bar(
                                bar.mark(),
                                bar.role(),
                                bar.diameter(),
                                bar.path().stream().map(move).toList(),
                                bar.mandrels(),
                                bar.start(),
                                bar.end(),
                                0,
                                false))
                .toList();
    }

    private static Detailer.Detailed detailed(Model model, Detailing given) {
        return Detailer.best(
                CodeCheck.of(model.problem(), CodeCheck.Purpose.DESIGN), model.problem(), model.forces(), given, given);
    }

    private static Model model(String name) {
        DrawnTruss drawn = TrussFile.readDrawn(CASES.resolve(name).resolve("truss.json"), note -> {});
        return Model.drawn(
                ProblemFile.read(CASES.resolve(name).resolve("problem.json")), drawn.truss(), drawn.detailing());
    }
}

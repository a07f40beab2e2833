package stt.common.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Solution;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.loading.Beams;
import stt.common.loading.Placement;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.DrawnTruss;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/** Bars, ends and forces in truss files. */
class DetailingFilesTest {
    private static final Detailing DETAILING = new Detailing(Map.of(
            0, new Detail(new GivenBars(4, 25.4), null, BarEnd.HEADED, BarEnd.HEADED),
            2, new Detail(null, new GivenBars(2, 12.5), null, BarEnd.WELDED)));

    @Test
    void jsonAndTablesSayTheSame() {
        DrawnTruss json = json(
                "bars: {count: 4, diameter: '1 in'}, ends: 'Headed'", "compressionBars: '2 Ø 12,5', toEnd: 'weld'");
        assertThat(json.detailing()).isEqualTo(DETAILING);
        assertThat(
                        tables(
                                "from;to;Bars;compression bars;from end;to end\nA;B;4 x 1 in;;headed;head\nA;C\nB;C;;2φ12.5;;welded"))
                .isEqualTo(json);
    }

    @Test
    void aTrussFileAndAModelKeepThem() {
        Truss truss = Beams.triangle(2000, 1900);
        assertThat(TrussFile.parseDrawn(TrussFile.toJson(truss, DETAILING), "truss.json"))
                .isEqualTo(new DrawnTruss(truss, DETAILING));
        String json = ModelFile.toJson(Model.drawn(Beams.loaded(Beams.PAD), truss, DETAILING));
        assertThat(ModelFile.parse(json, "model.json").detailing()).isEqualTo(DETAILING);
        assertThat(ModelFile.toJson(ModelFile.parse(json, "model.json"))).isEqualTo(json);
        assertThat(TrussFile.parseDrawn(json, "model.json").detailing()).isEqualTo(DETAILING);
    }

    @Test
    void wrongBarsAndEndsAreRefused() {
        Map.of(
                        "bars: 4", "members[0].bars: expected a number of bars and their diameter",
                        "bars: '4x25 +'", "such as 4x25",
                        "bars: '0x25'", "expected from 1 to 1000 bars",
                        "bars: {count: 4, diameter: 1}", "but found 1 mm; check its unit",
                        "bars: {count: 2.5, diameter: 20}", "bars.count: expected a whole number",
                        "bars: {count: 4}", "bars.diameter: is missing",
                        "toEnd: 'heded'", "did you mean headed?",
                        "ends: 'headed', toEnd: 'plated'", "keep one or the other")
                .forEach((keys, fault) -> assertThat(Fixtures.faults(() -> json(keys, "")))
                        .singleElement()
                        .asString()
                        .contains(fault));
        assertThat(Fixtures.faults(() -> tables("from,to,Ends\nA,B,bent")))
                .singleElement()
                .asString()
                .startsWith("members.csv:2: Ends: unknown value \"bent\"");
    }

    @Test
    void aRedundantModelUnderWeightAndALineLoadKeepsItsOwnForces() {
        Problem problem = Beams.with(
                "unitWeight: 25, loadCases: {name: 'ULS', loads: {from: [0, 2000], to: [4000, 2000], qy: [0, -300]}}");
        Truss truss = Beams.truss("A 500 150, B 3500 150, C 1200 1800, D 2900 1800", "AB AC CD DB AD BC");
        LoadedTruss uneven = new Statics(truss, Placement.of(problem).on(truss))
                .solve(new double[] {1, 1, 1, 1, 9, 1})
                .forces();
        String json = ModelFile.toJson(Model.restore(
                "mine", "1", problem, Map.of(), Solution.of(uneven).build()));
        DrawnTruss read = TrussFile.parseDrawn(json, "model.json");
        assertThat(Model.withOwnForces(problem, read).forces().force(0, 4)).isEqualTo(uneven.force(0, 4));
        assertThat(Math.abs(Model.drawn(problem, read).forces().force(0, 4) - uneven.force(0, 4)))
                .isGreaterThan(1);
        assertThatThrownBy(() ->
                        Model.withOwnForces(problem.toBuilder().unitWeight(26).build(), read))
                .isInstanceOf(NoAdmissibleModelException.class)
                .hasMessageContaining("own forces do not balance");
        assertThatThrownBy(() -> Model.withOwnForces(problem, json("forces: {ULS: 1}", "")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no forces to keep in load case \"ULS\"");
    }

    private static DrawnTruss json(String tie, String strut) {
        return TrussFile.parseDrawn(
                "{nodes: [{id: 'A', x: 500, y: 100}, {id: 'B', x: 3500, y: 100}, {id: 'C', x: 2000, y: 1900}], members: ["
                        + "{from: 'A', to: 'B', " + tie + "}, {from: 'A', to: 'C'}, {from: 'B', to: 'C', " + strut
                        + "}]}",
                "truss.json");
    }

    private static DrawnTruss tables(String members) {
        return TrussTables.read(
                Source.of("nodes.csv", "id,x,y\nA,500,100\nB,3500,100\nC,2000,1900", SizeLimit.DATA),
                Source.of("members.csv", members, SizeLimit.DATA),
                true);
    }
}

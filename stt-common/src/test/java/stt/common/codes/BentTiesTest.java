package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.codes.Sketch.line;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.loads;
import static stt.common.codes.Sketch.points;
import static stt.common.codes.Sketch.truss;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.codes.CheckLine.Kind;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Casting;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;

/** A closing frame corner, 250 mm thick and cast flat, in C30 and 500 MPa steel. Ties AB and BC meet square at B, with 400 kN each. */
class BentTiesTest {
    /**
     * The inside radius for Ø20, to which half a bar is added. Four fit in a layer.
     *
     * <pre>
     * EC2     (8.1) with ab = 22.5: 100000 × (1/22.5 + 1/40)/20/2
     * NBR     18.2.2: 6 Ø20 are stressed to 0.48808, in two layers: 2 × 80, the least mandrel's half
     *         5 Ø20 are stressed to 0.58569: 2 × 0.58569 × 150
     * ACI     23.10.2 and 23.10.3: 2 × 1256.6 × 500/(250 × 30) × 40/35
     * AASHTO  the node: 400000/(250 × 0.7 × 30 × 0.63245)
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({"EC2, 4, 183.6", "NBR6118, 6, 170", "NBR6118, 5, 185.7", "ACI318_19, 4, 201.5", "AASHTO, 4, 130.5"})
    void aBendHasItsCodesRadius(DesignCode code, int count, double radius) {
        GivenBars bars = new GivenBars(count, 20);
        assertThat(corner(code, bars, bars).design().bars().get(0).to().bendRadius())
                .isCloseTo(radius, within(0.1));
    }

    /** 4 Ø20 need 523.3 mm, as in {@link TieRulesTest}, and the arc is (2 − π/2) × 183.6 mm shorter than its legs. */
    @Test
    void theArcOfABendCutsItsCorner() {
        GivenBars bars = new GivenBars(4, 20);
        CheckLine line = line(corner(DesignCode.EC2, bars, bars).design(), Kind.ANCHORAGE, "tie AB at node B");
        assertThat(line.demand()).isCloseTo(523.3 + 78.8, within(0.1));
    }

    /** Each goes on along the other for at least EC2's (Ø/4) × 434.78/3.0413, from a node at (100, 2900). */
    @Test
    void barsOfTwoDiametersBothGoRoundTheBendAndLap() {
        List<BarMark> marks = BarSchedule.of(corner(DesignCode.EC2, new GivenBars(4, 20), new GivenBars(5, 16)))
                .marks();
        assertThat(path(marks, 20)).anyMatch(point -> point.x() < 101 && point.y() < 2900 - 714.8);
        assertThat(path(marks, 16)).anyMatch(point -> point.y() > 2899 && point.x() > 100 + 571.8);
    }

    private static List<Point> path(List<BarMark> marks, double diameter) {
        return marks.stream()
                .filter(mark -> mark.kind() == BarMark.Kind.BAR && mark.diameter() == diameter)
                .flatMap(mark -> mark.placed().get(0).path().stream())
                .toList();
    }

    private static Model corner(DesignCode code, GivenBars top, GivenBars back) {
        Problem problem = Problem.builder()
                .outline(points(0, 0, 1600, 0, 1600, 1400, 3000, 1400, 3000, 3000, 0, 3000))
                .thickness(250)
                .axisDistance(100)
                .casting(Casting.FLAT)
                .code(code)
                .supports(List.of(new Support.Clamp(new Segment(Point.ZERO, new Point(1600, 0)), Fix.XY)))
                .loadCases(loads(load(2500, 3000, 400, 0, -400)))
                .build();
        return Model.drawn(
                problem,
                truss("AB BC AD BD DE", 2500, 2900, 100, 2900, 100, 0, 1300, 1700, 1300, 0),
                new Detailing(Map.of(0, new Detail(top, null, null, null), 1, new Detail(back, null, null, null))));
    }
}

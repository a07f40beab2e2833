package stt.common.bars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** Dimensions are by hand, and lengths by the formulas of BS 8666:2020, which round π/2 and so differ by a few mm. */
class BarShapeTest {
    private static final double D = 12;
    private static final double R = 24;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            00 | 0 0, 900 0                                        | A=900
            11 | 0 200, 0 0, 900 0                                 | A=206 B=906
            13 | 300 60, 0 60, 0 0, 900 0                          | A=306 B=72 C=906
            15 | 0 300, 400 0, 1300 0                              | A=502 B=301 C=902
            21 | 0 200, 0 0, 900 0, 900 300                        | A=206 B=912 C=306
            22 | 0 200, 0 0, 900 0, 900 60, 800 60                 | A=206 B=912 C=72 D=106
            23 | 0 200, 0 0, 900 0, 900 -300                       | A=206 B=912 C=306
            26 | 0 0, 300 0, 700 300, 1500 300                     | A=302 B=504 C=802 D=302
            31 | 100 200, 0 200, 0 0, 900 0, 900 300               | A=106 B=212 C=912 D=306
            32 | 100 200, 0 200, 0 0, 900 0, 900 -300              | A=106 B=212 C=912 D=306
            41 | 100 200, 0 200, 0 0, 900 0, 900 200, 750 200      | A=106 B=212 C=912 D=212 E=156
            44 | -100 200, 0 200, 0 0, 900 0, 900 200, 1050 200    | A=106 B=212 C=912 D=212 E=156
            51 | 100 0, 0 0, 0 200, 900 200, 900 0, 0 0, 0 100     | A=912 B=212 C=106 D=106
            99 | 0 300, 400 0, 1300 0, 1700 300                    | A=502 B=904 C=502
            """)
    void aShapeHasItsCodeAndOutsideDimensionsFromEitherEnd(String code, String corners, String dimensions) {
        List<String> points = new ArrayList<>(List.of(corners.split(", ")));
        for (int way = 0; way < 2; way++) {
            BarShape shape = shape(BarEnd.STRAIGHT, String.join(", ", points));
            assertThat(shape.code()).isEqualTo(code);
            assertThat(shape.dimensions().entrySet().stream()
                            .map(each -> each.getKey() + "=" + Math.round(each.getValue())))
                    .containsExactly(dimensions.split(" "));
            Collections.reverse(points);
        }
    }

    @Test
    void lengthsAreThoseOfTheStandard() {
        assertThat(shape(BarEnd.STRAIGHT, "0 200, 0 0, 900 0").length())
                .isCloseTo(206 + 906 - 0.5 * R - D, within(1.0));
        assertThat(shape(BarEnd.STRAIGHT, "300 60, 0 60, 0 0, 900 0").length())
                .isCloseTo(306 + 0.57 * 72 + 906 - 1.6 * D, within(1.0));
        assertThat(shape(BarEnd.STRAIGHT, "100 0, 0 0, 0 200, 900 200, 900 0, 0 0, 0 100")
                        .length())
                .isCloseTo(2 * (912 + 212 + 106) - 2.5 * R - 5 * D, within(5.0));
    }

    /** The bend starts 30 tan 67.5° = 72.4 mm before the corner, and its back is 36 mm further on. */
    @Test
    void aLegIsMeasuredToTheBackOfASharpBend() {
        assertThat(shape(BarEnd.STRAIGHT, "0 0, 900 0, 750 150").dimensions().get("B"))
                .isCloseTo(863.6, within(0.1));
    }

    @Test
    void aWideBendHasACodeOfItsOwn() {
        BarShape shape = BarShape.of(
                HandCages.bar("1", Cage.Role.MAIN, 16, 268, BarEnd.STRAIGHT, 0, 500, 0, 0, 0, 0, 900, 0, 0));
        assertThat(shape.code()).isEqualTo("12");
        assertThat(shape.mandrels()).containsExactly(268.0);
    }

    @Test
    void aBarInTwoPlanesHasNoStandardShape() {
        BarShape loop = BarShape.of(HandCages.corbel().bars().get(0));
        assertThat(loop.code()).isEqualTo("99");
        assertThat(loop.words()).isEqualTo("U-bar with bent legs, in two planes");
        assertThat(loop.dimensions().values().stream().map(Math::round)).containsExactly(568L, 776L, 286L, 776L, 568L);
    }

    @Test
    void theWordsTellHooksFromTheBody() {
        assertThat(shape(BarEnd.HOOKED, "0 200, 0 0, 900 0, 900 200").words())
                .isEqualTo("straight, hook 90° at both ends");
        assertThat(shape(BarEnd.STRAIGHT, "0 200, 0 0, 900 0, 900 200").words()).isEqualTo("U-bar");
        assertThat(shape(BarEnd.HOOKED, "99 60, 0 60, 0 0, 900 0, 900 60, 801 60")
                        .words())
                .isEqualTo("straight, hook 180° at both ends");
        assertThat(shape(BarEnd.HEADED, "0 300, 300 0, 600 0, 900 0").words()).isEqualTo("bent 45°, head at both ends");
    }

    /** Laid in a plane that slopes across the thickness, so that no axis is special. */
    private static BarShape shape(BarEnd ends, String corners) {
        double[] path = Stream.of(corners.split(", "))
                .map(corner -> Stream.of(corner.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .flatMapToDouble(at -> DoubleStream.of(at[0], 0.6 * at[1], 0.8 * at[1]))
                .toArray();
        return BarShape.of(HandCages.bar("1", Cage.Role.MAIN, D, 2 * R, ends, path));
    }
}

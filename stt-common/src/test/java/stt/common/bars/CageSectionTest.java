package stt.common.bars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** The expected places are read off the cages by hand. */
class CageSectionTest {
    @Test
    void aCutFindsTheStepOfThicknessTheBarsAndTheNearestLink() {
        CageSection section = cut(-100, 1000, 1000, 1000);

        assertThat(section.concrete())
                .extracting(slice -> Math.round(slice.from()) + " " + Math.round(slice.to()) + " " + slice.thickness())
                .containsExactly("100 600 500.0", "600 1000 350.0");
        assertThat(section.cuts())
                .extracting(CageSectionTest::place)
                .containsExactly(
                        "C1 155 195", "1 200 -135", "1 200 135", "2 238 -135", "2 238 135", "3 276 -135", "3 276 135");
        assertThat(section.alongside()).singleElement().satisfies(link -> assertThat(link.distance())
                .isEqualTo(5));
    }

    /** The first loop's axis has a radius of 128 mm about (228, 1082), so at x = 130 it is √(128² − 98²) above that. */
    @Test
    void aCutThroughABendFindsTheBarOnItsArc() {
        assertThat(cut(130, 1100, 130, 1950).cuts()).hasSize(2).allSatisfy(cut -> assertThat(cut.along())
                .isCloseTo(1082 + 82.3 - 1100, within(0.4)));
    }

    @Test
    void aLinkThatIsLargerThanTheSectionIsNotShownInIt() {
        assertThat(cut(-100, 750, 1000, 750).alongside()).isEmpty();
    }

    @Test
    void anOpeningLeavesAGapAndALineThatMissesFindsNothing() {
        assertThat(CageSection.of(
                                HandCages.WALL,
                                new Cage(List.of()),
                                new Segment(new Point(1000, 0), new Point(1000, 1200)))
                        .concrete())
                .extracting(slice -> Math.round(slice.from()) + " " + Math.round(slice.to()))
                .containsExactly("0 500", "800 1200");
        assertThat(cut(2000, 0, 2000, 900).concrete()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> cut(1, 1, 1, 1));
    }

    @Test
    void aCorbelIsCutThroughItsNibAndItsColumn() {
        List<CageSection> sections = CageSection.chosenFor(HandCages.CORBEL, HandCages.corbel());

        assertThat(sections).hasSize(3);
        assertThat(sections.get(1).concrete()).singleElement().satisfies(slice -> assertThat(slice.thickness())
                .isEqualTo(350));
        assertThat(sections.get(2).line().direction()).isEqualTo(new Point(1, 0));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void everyMainBarIsCutWhereverItLies(long seed) {
        Random random = new Random(seed);
        List<Cage.Bar> bars = IntStream.range(0, 12)
                .mapToObj(mark -> HandCages.bar(
                        "" + mark,
                        Cage.Role.MAIN,
                        16,
                        0,
                        BarEnd.STRAIGHT,
                        random.nextDouble(50, 2350),
                        random.nextDouble(50, 450),
                        0,
                        random.nextDouble(50, 2350),
                        random.nextDouble(50, 450),
                        0))
                .toList();

        assertThat(CageSection.chosenFor(HandCages.WALL, new Cage(bars)).stream()
                        .flatMap(section -> section.cuts().stream())
                        .map(CageSection.Cut::bar))
                .containsAll(bars);
    }

    @Test
    void concreteWithoutBarsStillHasASection() {
        assertThat(CageSection.chosenFor(HandCages.WALL, new Cage(List.of()))).hasSize(1);
    }

    private static CageSection cut(double x0, double y0, double x1, double y1) {
        return CageSection.of(HandCages.CORBEL, HandCages.corbel(), new Segment(new Point(x0, y0), new Point(x1, y1)));
    }

    private static String place(CageSection.Cut cut) {
        return cut.bar().mark() + " " + Math.round(cut.along()) + " " + Math.round(cut.z());
    }
}

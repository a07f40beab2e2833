package stt.common.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A wall 1000 by 400 mm, 200 thick, whose right part from x = 600 is 300 thick. All values are by hand. */
class ThicknessTest {
    private static final Region WALL = new Region(box(0, 0, 1000, 400), List.of(), List.of(), 0);
    private static final Thickness STEPPED = new Thickness(WALL, 200, List.of(new Zone(box(600, -50, 1200, 500), 300)));

    @Test
    void theThinnerSideCountsOnAStep() {
        assertThat(STEPPED.at(new Point(599, 10))).isEqualTo(200);
        assertThat(STEPPED.at(new Point(600, 10))).isEqualTo(200);
        assertThat(STEPPED.at(new Point(601, 400))).isEqualTo(300);
        assertThat(STEPPED.at(new Point(1500, 10))).isEqualTo(300);
        assertThat(STEPPED.least(line(600, 0, 600, 400))).isEqualTo(200);
        assertThat(STEPPED).hasToString("200 and 300");
    }

    @Test
    void aLineIsCutAtItsSteps() {
        Segment across = line(0, 100, 1000, 100);
        assertThat(STEPPED.pieces(across))
                .containsExactly(
                        new Thickness.Piece(line(0, 100, 600, 100), 200),
                        new Thickness.Piece(line(600, 100, 1000, 100), 300));
        assertThat(STEPPED.mean(across)).isEqualTo(240);
        assertThat(STEPPED.least(line(600, 100, 900, 300))).isEqualTo(300);
    }

    @Test
    void aBandFindsThinConcreteBesideItsAxisButNotBeyondItsEnd() {
        assertThat(STEPPED.least(line(650, 0, 650, 400), 100)).isEqualTo(300);
        assertThat(STEPPED.least(line(650, 0, 650, 400), 102)).isEqualTo(200);
        assertThat(STEPPED.least(line(600, 200, 900, 200), 150)).isEqualTo(300);
    }

    @Test
    void aLaterZoneLiesOverAnEarlierOne() {
        Thickness panel = new Thickness(
                WALL, 200, List.of(new Zone(box(0, 0, 1000, 400), 300), new Zone(box(100, 100, 300, 300), 80)));
        assertThat(panel.parts())
                .extracting(part -> part.shape().getArea() * part.thickness())
                .containsExactly(40_000.0 * 80, 360_000.0 * 300);
        assertThat(panel.steps()).hasSize(4).allMatch(step -> step.thin() == 80 && step.thick() == 300);
    }

    @Test
    void zonesOfOneThicknessThatCoverEverythingLeaveNoStep() {
        Thickness covered = new Thickness(
                WALL, 50, List.of(new Zone(box(0, 0, 500, 400), 300), new Zone(box(500.0004, 0, 1000, 400), 300)));
        assertThat(covered.isUniform()).isTrue();
        assertThat(covered.least()).isEqualTo(300);
    }

    private static Segment line(double x, double y, double toX, double toY) {
        return new Segment(new Point(x, y), new Point(toX, toY));
    }

    private static List<Point> box(double left, double bottom, double right, double top) {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }
}

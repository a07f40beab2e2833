package stt.common.internal.detailing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Places across the thickness, by hand. */
class LanesTest {
    private final Lanes lanes = new Lanes();

    @Test
    void barsSpreadEvenlyOrLieCloseToTheFaces() {
        assertThat(lanes.choose(4, 90, 45, 0, true).orElseThrow()).containsExactly(90, 30, -30, -90);
        assertThat(lanes.choose(4, 90, 45, 0, false).orElseThrow()).containsExactly(90, 45, -45, -90);
        assertThat(lanes.choose(6, 90, 45, 0, true)).isEmpty();
    }

    @Test
    void barsPassInsideThoseThatTheyCross() {
        lanes.take(-110, -70);
        assertThat(lanes.choose(3, 90, 45, 0, true).orElseThrow()).containsExactly(70, 0, -70);
        lanes.take(-20, 20);
        assertThat(lanes.choose(3, 90, 45, 0, true)).isEmpty();
    }

    @Test
    void theLegsOfALoopLieAMandrelApart() {
        assertThat(lanes.choose(4, 200, 45, 150, false).orElseThrow()).containsExactly(200, 50, -50, -200);
        assertThat(lanes.choose(4, 160, 45, 150, false)).isEmpty();
    }
}

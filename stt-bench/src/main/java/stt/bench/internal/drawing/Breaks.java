package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import stt.common.bars.CageSection;
import stt.common.reinforcement.Cage;

/** Shortens a long section by leaving out stretches in which there is nothing to see but more of the same mesh or links. */
final class Breaks {
    /** In mm. So much is kept on each side of a face or a main bar, which shows the next bar of a mesh. */
    private static final double KEPT = 220;

    /** In mm. What is drawn in place of a stretch. */
    static final double GAP = 30;

    /** In mm. A shorter stretch is not worth a break. */
    private static final double SHORTEST = 200;

    /** In mm. A section up to this long is drawn whole. */
    private static final double WHOLE = 1100;

    private final List<Stretch> stretches = new ArrayList<>();

    Breaks(CageSection section) {
        double[] wanted = DoubleStream.concat(
                        section.concrete().stream().flatMapToDouble(slice -> DoubleStream.of(slice.from(), slice.to())),
                        section.cuts().stream()
                                .filter(cut -> cut.bar().role() == Cage.Role.MAIN)
                                .mapToDouble(CageSection.Cut::along))
                .sorted()
                .toArray();
        for (int next = 1; section.line().length() > WHOLE && next < wanted.length; next++) {
            if (wanted[next] - wanted[next - 1] >= 2 * KEPT + SHORTEST) {
                stretches.add(new Stretch(wanted[next - 1] + KEPT, wanted[next] - KEPT));
            }
        }
    }

    /** Where a place along the section is drawn, in mm. */
    double shown(double along) {
        double shown = along;
        for (Stretch stretch : stretches) {
            double length = stretch.to() - stretch.from();
            shown -= Math.max(0, Math.min(1, (along - stretch.from()) / length)) * (length - GAP);
        }
        return shown;
    }

    boolean hides(double along) {
        return stretches.stream().anyMatch(stretch -> along > stretch.from() && along < stretch.to());
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** What is left out, along the section in mm. */
    record Stretch(double from, double to) {}
}

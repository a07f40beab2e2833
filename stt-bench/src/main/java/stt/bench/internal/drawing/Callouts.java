package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stt.bench.internal.output.Texts;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.Cage;

/** The marks along one side of a view, outside the concrete: each in a ring, with a text and a leader to its bar. */
final class Callouts {
    private static final double RING = 8.5;
    private static final double PITCH = 2 * RING + 4;

    /** Leaders slant by this much, so that they are not taken for bars. */
    private static final double SLANT = 16;

    /** A mark of the user's may be any text. */
    private static final int LONGEST_MARK = 12;

    /** A swap moves other marks too, so leaders may never all come clear. */
    private static final int MOST_SWAPS = 60;

    private final Point out;
    private final Point along;
    private final List<Callout> callouts = new ArrayList<>();

    /** On the side that faces up, down or to the right. */
    Callouts(Point out) {
        this.out = out;
        this.along = View.across(out);
    }

    Point out() {
        return out;
    }

    void add(Cage.Bar bar, String text, Point target) {
        String mark = Texts.shortened(bar.mark(), LONGEST_MARK);
        boolean ringed = View.width(mark) <= 2 * RING;
        callouts.add(new Callout(
                bar.existing() ? Pen.EXISTING_MARK : Pen.MARK,
                ringed ? mark : "",
                ringed ? text : mark + ": " + text,
                target));
    }

    /** Texts above or below are level if they fit in some room along the side, and else upright. */
    void draw(View view, double level, double room) {
        callouts.sort(Comparator.comparingDouble(callout -> along.dot(callout.target())));
        boolean inLine = along.equals(View.RIGHT)
                && callouts.stream().mapToDouble(Callout::width).sum() <= room;
        List<Point> rings = rings(level, inLine);
        for (int swaps = 0; swaps < MOST_SWAPS && uncross(rings); swaps++) {
            rings = rings(level, inLine);
        }
        for (int index = 0; index < rings.size(); index++) {
            Callout callout = callouts.get(index);
            Point ring = rings.get(index);
            view.line(callout.pen(), 0.6, callout.target(), ring.minus(out.times(RING)));
            view.add(new View.Disc(callout.pen(), ring, RING, false));
            view.text(callout.pen(), callout.mark(), ring, 0.5);
            Point away = inLine ? View.RIGHT : out;
            Point reading = away.x() == 0 ? View.UP : View.RIGHT;
            view.add(new View.Text(
                    callout.pen(),
                    callout.text(),
                    ring.plus(away.times(RING + 3)),
                    reading,
                    reading.dot(away) > 0 ? 0 : 1,
                    false));
        }
    }

    private List<Point> rings(double level, boolean inLine) {
        double[] widths = callouts.stream()
                .mapToDouble(callout -> inLine ? callout.width() : PITCH)
                .toArray();
        double[] centres = Spread.of(
                IntStream.range(0, widths.length)
                        .mapToDouble(
                                index -> along.dot(callouts.get(index).target()) + SLANT + (widths[index] - PITCH) / 2)
                        .toArray(),
                widths);
        return IntStream.range(0, widths.length)
                .mapToObj(index -> along.times(centres[index] - (widths[index] - PITCH) / 2)
                        .plus(out.times(level + RING)))
                .toList();
    }

    /** Swaps the first two marks whose leaders cross, and says whether there were any. */
    private boolean uncross(List<Point> rings) {
        List<Segment> leaders = IntStream.range(0, rings.size())
                .mapToObj(index -> new Segment(
                        callouts.get(index).target(), rings.get(index).minus(out.times(RING))))
                .toList();
        for (int one = 1; one < leaders.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (leaders.get(one).distance(leaders.get(other)) == 0) {
                    Collections.swap(callouts, one, other);
                    return true;
                }
            }
        }
        return false;
    }

    private record Callout(Pen pen, String mark, String text, Point target) {
        double width() {
            return PITCH + View.width(text) + 10;
        }
    }
}

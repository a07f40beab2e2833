package stt.bench.internal.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stt.bench.internal.output.ScheduleTable;
import stt.common.geometry.Point;

/** Lines of dimensions along one side of a view, each further out than all that is there. */
final class Dimensions {
    private static final double TICK = 3;
    private static final double THIN = 0.6;

    /** In mm. Positions closer than this share a tick. */
    private static final double SAME = 0.75;

    private final View view;
    private final Point out;
    private final Point along;
    private final DoubleUnaryOperator onPage;
    private List<Double> last = List.of();

    /**
     * Starts on a side.
     *
     * @param out the direction in which that side faces
     * @param onPage where a position in mm lies along the side
     */
    Dimensions(View view, Point out, DoubleUnaryOperator onPage) {
        this.view = view;
        this.out = out;
        this.along = View.across(out);
        this.onPage = onPage;
    }

    /** The distances between neighbouring positions, unless the last chain gave the same. */
    Dimensions chain(DoubleStream positions) {
        return chain(positions, "");
    }

    /** The same with a few words after its end, which say what it measures. */
    Dimensions chain(DoubleStream positions, String words) {
        List<Double> ticks = distinct(positions);
        if (ticks.size() < 2 || ticks.equals(last)) {
            return this;
        }
        last = ticks;
        double level = baseline(ticks);
        view.add(new View.Text(
                Pen.DIMENSION,
                words,
                at(onPage.applyAsDouble(ticks.get(ticks.size() - 1)) + 8, level),
                along,
                0,
                false));
        List<String> texts = IntStream.range(1, ticks.size())
                .mapToObj(tick -> between(ticks.get(tick - 1), ticks.get(tick), ticks.get(0)))
                .toList();
        double[] middles = IntStream.range(1, ticks.size())
                .mapToDouble(
                        tick -> (onPage.applyAsDouble(ticks.get(tick - 1)) + onPage.applyAsDouble(ticks.get(tick))) / 2)
                .toArray();
        double[] centres = Spread.of(
                middles,
                texts.stream().mapToDouble(text -> View.width(text) + 5).toArray());
        for (int span = 0; span < texts.size(); span++) {
            boolean moved = Math.abs(centres[span] - middles[span]) > View.width(texts.get(span)) / 2;
            if (moved) {
                view.line(Pen.DIMENSION, THIN, at(middles[span], level), at(centres[span], level + 6));
            }
            view.add(new View.Text(Pen.MARK, texts.get(span), at(centres[span], level + 11), along, 0.5, false));
        }
        return this;
    }

    /** The distance of each position from a datum, which has a ring. */
    Dimensions running(double datum, DoubleStream positions) {
        List<Double> ticks = distinct(DoubleStream.concat(DoubleStream.of(datum), positions));
        if (ticks.size() < 2) {
            return this;
        }
        double level = baseline(ticks);
        view.add(new View.Disc(Pen.DIMENSION, at(onPage.applyAsDouble(datum), level), TICK, false));
        double[] places = ticks.stream().mapToDouble(onPage::applyAsDouble).toArray();
        double[] centres = Spread.of(
                places, ticks.stream().mapToDouble(tick -> View.TYPE + 1).toArray());
        Point reading = View.across(along);
        for (int tick = 0; tick < places.length; tick++) {
            view.line(Pen.DIMENSION, THIN, at(places[tick], level + TICK), at(centres[tick], level + 11));
            String text = ScheduleTable.length(ticks.get(tick) - datum);
            view.add(new View.Text(
                    Pen.MARK, text, at(centres[tick], level + 13), reading, reading.dot(out) > 0 ? 0 : 1, false));
        }
        return this;
    }

    /** The difference of rounded positions, so that a chain adds up to its whole. */
    private static String between(double from, double to, double start) {
        return new BigDecimal(ScheduleTable.length(to - start))
                .subtract(new BigDecimal(ScheduleTable.length(from - start)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Draws the line with its ticks, and returns how far out it is. */
    private double baseline(List<Double> ticks) {
        double level = view.reach(out) + 12;
        double[] places = ticks.stream().mapToDouble(onPage::applyAsDouble).toArray();
        view.line(Pen.DIMENSION, THIN, at(places[0], level), at(places[places.length - 1], level));
        Point slash = new Point(TICK, TICK);
        for (double place : places) {
            view.line(Pen.DIMENSION, THIN, at(place, level - 9), at(place, level + TICK));
            view.line(
                    Pen.DIMENSION,
                    1,
                    at(place, level).minus(slash),
                    at(place, level).plus(slash));
        }
        return level;
    }

    private Point at(double place, double level) {
        return along.times(place).plus(out.times(level));
    }

    private static List<Double> distinct(DoubleStream positions) {
        List<Double> ticks = new ArrayList<>();
        positions.sorted().forEachOrdered(position -> {
            if (ticks.isEmpty() || position - ticks.get(ticks.size() - 1) > SAME) {
                ticks.add(position);
            }
        });
        return ticks;
    }
}

package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.common.geometry.Point;

/** Lays boxes out on a sheet of some width, in their order: each as high as it can go, and then as far to the left. */
final class Packing {
    private Packing() {}

    /** The box round them all, once they are laid out. */
    static Envelope extent(List<Envelope> boxes, double width, double gap) {
        Envelope all = new Envelope();
        places(boxes, width, gap).forEach(all::expandToInclude);
        return all;
    }

    /** How far each box must be moved. The sheet has its upper left corner at the origin, and y up. */
    static List<Point> shifts(List<Envelope> boxes, double width, double gap) {
        List<Envelope> places = places(boxes, width, gap);
        return IntStream.range(0, boxes.size())
                .mapToObj(box -> Point.of(places.get(box).centre())
                        .minus(Point.of(boxes.get(box).centre())))
                .toList();
    }

    private static List<Envelope> places(List<Envelope> boxes, double width, double gap) {
        List<Envelope> placed = new ArrayList<>();
        for (Envelope box : boxes) {
            double[] lefts = DoubleStream.concat(
                            DoubleStream.of(0), placed.stream().mapToDouble(other -> other.getMaxX() + gap))
                    .filter(left -> left == 0 || left + box.getWidth() <= width)
                    .sorted()
                    .toArray();
            Envelope best = null;
            for (double left : lefts) {
                double top = placed.stream()
                        .filter(other ->
                                other.getMinX() < left + box.getWidth() + gap / 2 && other.getMaxX() > left - gap / 2)
                        .mapToDouble(other -> other.getMinY() - gap)
                        .reduce(0, Math::min);
                if (best == null || top > best.getMaxY()) {
                    best = new Envelope(left, left + box.getWidth(), top - box.getHeight(), top);
                }
            }
            placed.add(Objects.requireNonNull(best));
        }
        return placed;
    }
}

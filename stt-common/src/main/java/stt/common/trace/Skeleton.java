package stt.common.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;

/**
 * The centre lines of the material, one pixel wide, by ordered homotopic thinning.
 *
 * <p>Pixels are removed from the edge inwards, lowest first, unless that would cut the material, join two holes or
 * remove an anchor. Ends are not spared, so a spur that leads to no anchor is pruned as it forms. The threshold acts
 * with hysteresis: a member counts as long as it stays visible, and a hole as soon as it shows as a dimple.
 *
 * <p>The order comes from the material alone, with ties broken by the distance from the anchors' centre, so the result
 * does not depend on the axes.
 */
final class Skeleton {
    /** The weight of the tie-break, for each pixel of distance: far above rounding, far below any real difference. */
    private static final double TIE_BREAK = 1e-6;

    private final DensityImage material;
    private final Raster raster;
    private final BitSet kept = new BitSet();
    private final BitSet anchors = new BitSet();
    private final double[] height;

    Skeleton(DensityImage material, List<Point> anchorPoints) {
        this.material = material;
        raster = material.raster();
        Point centre = anchorPoints.stream().reduce(Point.ZERO, Point::plus).times(1.0 / anchorPoints.size());
        height = new double[raster.size()];
        for (int pixel = 0; pixel < raster.size(); pixel++) {
            kept.set(pixel, material.isVisible(pixel) && !material.isDimple(pixel));
            height[pixel] =
                    material.height(pixel) + TIE_BREAK * raster.centre(pixel).distance(centre) / raster.pixel();
        }

        anchorPoints.forEach(point -> anchors.set(pixelOf(point)));
        kept.or(anchors);
        thin();
    }

    /** The pixel of concrete that stands for a point. */
    int pixelOf(Point point) {
        int own = raster.indexOf(point);
        return IntStream.concat(IntStream.of(own), IntStream.range(0, 8).map(k -> raster.neighbour(own, k)))
                .filter(material::isConcrete)
                .boxed()
                .min(Comparator.comparingDouble((Integer pixel) ->
                                Math.rint(raster.centre(pixel).distance(point) / Region.TOLERANCE))
                        .thenComparingDouble(pixel -> -height[pixel]))
                .orElse(own);
    }

    /** A pixel's place in the order of thinning. */
    double height(int pixel) {
        return height[pixel];
    }

    /** The lines of pixels that run from one junction or anchor to the next. */
    List<List<Integer>> branches() {
        List<List<Integer>> branches = new ArrayList<>();
        kept.stream().filter(this::endsBranch).forEach(start -> {
            for (int second : links(start)) {
                List<Integer> branch = follow(start, second);
                int last = branch.size() - 1;
                int order = Integer.compare(start, branch.get(last));
                if (order < 0 || (order == 0 && second < branch.get(last - 1))) {
                    branches.add(branch);
                }
            }
        });
        return branches;
    }

    private List<Integer> follow(int start, int second) {
        List<Integer> branch = new ArrayList<>(List.of(start, second));
        for (int at = second; !endsBranch(at); branch.add(at)) {
            int[] links = links(at);
            at = links[0] == branch.get(branch.size() - 2) ? links[1] : links[0];
        }
        return branch;
    }

    private boolean endsBranch(int pixel) {
        return anchors.get(pixel) || links(pixel).length != 2;
    }

    /** A pixel's neighbours, without the diagonal ones that can be reached round the corner. */
    private int[] links(int pixel) {
        return IntStream.range(0, 8)
                .filter(k -> has(pixel, k) && (k % 2 == 0 || !(has(pixel, k - 1) || has(pixel, k + 1))))
                .map(k -> raster.neighbour(pixel, k))
                .toArray();
    }

    private void thin() {
        Queue<Integer> edge = new PriorityQueue<>(Comparator.comparingDouble(pixel -> height[pixel]));
        BitSet queued = new BitSet();
        IntConsumer offer = pixel -> {
            if (kept.get(pixel) && !queued.get(pixel) && !anchors.get(pixel) && isSimple(pixel)) {
                queued.set(pixel);
                edge.add(pixel);
            }
        };
        kept.stream().forEach(offer);
        while (!edge.isEmpty()) {
            int pixel = edge.remove();
            queued.clear(pixel);
            if (isSimple(pixel)) {
                kept.clear(pixel);
                for (int k = 0; k < 8; k++) {
                    offer.accept(raster.neighbour(pixel, k));
                }
            }
        }
    }

    /** Whether removing a pixel keeps the topology: Yokoi's connectivity number is one. */
    private boolean isSimple(int pixel) {
        int number = 0;
        for (int k = 0; k < 8; k += 2) {
            number += !has(pixel, k) && (has(pixel, k + 1) || has(pixel, k + 2)) ? 1 : 0;
        }
        return number == 1;
    }

    private boolean has(int pixel, int direction) {
        return kept.get(raster.neighbour(pixel, direction));
    }
}

package stt.common.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The graph that the densities show, before any node is moved for balance.
 *
 * <p>The skeleton is anchored at every load and bearing, and wherever material meets a clamped edge. Its branches are
 * straightened by the Douglas-Peucker rule, to within the material's own half-width and never out of the concrete.
 * Nodes that share one lump of material are then merged.
 */
final class SkeletonTracer {
    /** Of pixels equally far from a chord, the highest is taken, whichever way the branch runs. In mm for each unit. */
    private static final double TIE_BREAK = 0.01;

    private final OptimisedBody body;
    private final DensityImage material;
    private final Skeleton skeleton;
    private final List<Point> anchors;
    private final Truss.Builder graph = Truss.builder();
    private final Map<Integer, Point> nodeOfPixel = new HashMap<>();
    private final List<List<Point>> centreLines = new ArrayList<>();

    SkeletonTracer(OptimisedBody body) {
        this.body = body;
        material = body.image();
        anchors = new ArrayList<>(body.placement().fixedPoints());
        body.placement().clamps().forEach(clamp -> anchorAlong(clamp.edge()));
        skeleton = new Skeleton(material, anchors);
        for (Point anchor : anchors) {
            graph.node(anchor);
            Point earlier = nodeOfPixel.putIfAbsent(skeleton.pixelOf(anchor), anchor);
            if (earlier != null) {
                join(new Segment(earlier, anchor));
            }
        }
        for (List<Integer> branch : skeleton.branches()) {
            centreLines.add(branch.stream().map(material.raster()::centre).toList());
            straighten(branch);
        }
    }

    /** The branches of the skeleton. */
    List<List<Point>> centreLines() {
        return List.copyOf(centreLines);
    }

    /** It has a node at every load and bearing, joined or not. */
    Truss graph() {
        Truss straight = graph.build();
        LoadedTruss unloaded = new LoadedTruss(
                straight,
                new double[body.placement().loadCases()][straight.members().size()]);
        Truss merged = new TrussSimplifier(body.placement())
                .mergeNear(unloaded, body.region(), material::lumpRadius)
                .truss();
        Truss.Builder whole = Truss.builder();
        body.placement().fixedPoints().forEach(whole::node);
        IntStream.range(0, merged.members().size())
                .mapToObj(merged::axis)
                .forEach(axis -> whole.member(axis.from(), axis.to()));
        return whole.build();
    }

    /** One sliding node in the middle of each solid stretch of a clamped edge, and of each grey one that has none. */
    private void anchorAlong(Segment edge) {
        int count = (int) Math.round(2 * edge.length() / material.raster().pixel() + 0.75);
        List<Point> samples = IntStream.range(0, count)
                .mapToObj(k -> edge.at((k + 0.5) / count))
                .toList();
        for (List<Point> visible : stretches(samples, material::isVisible)) {
            List<List<Point>> solid = stretches(visible, point -> material.solidity(point) >= 1);
            for (List<Point> stretch : solid.isEmpty() ? List.of(visible) : solid) {
                Point middle = new Segment(stretch.get(0), stretch.get(stretch.size() - 1)).at(0.5);
                anchors.add(middle);
            }
        }
    }

    private static List<List<Point>> stretches(List<Point> samples, Predicate<Point> within) {
        List<List<Point>> stretches = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= samples.size(); k++) {
            if (k == samples.size() || !within.test(samples.get(k))) {
                if (k > start) {
                    stretches.add(samples.subList(start, k));
                }
                start = k + 1;
            }
        }
        return stretches;
    }

    private void straighten(List<Integer> branch) {
        int last = branch.size() - 1;
        Segment chord = new Segment(nodeAt(branch.get(0)), nodeAt(branch.get(last)));
        int farthest = 0;
        double most = -1;
        for (int k = 1; k < last; k++) {
            double offset = chord.distance(material.raster().centre(branch.get(k)))
                    + TIE_BREAK * skeleton.height(branch.get(k));
            if (offset > most) {
                most = offset;
                farthest = k;
            }
        }
        double allowed =
                Math.max(body.detail(), material.depth(material.raster().centre(branch.get(farthest))));
        if (farthest > 0 && (most > allowed || !liesInConcrete(chord))) {
            straighten(branch.subList(0, farthest + 1));
            straighten(branch.subList(farthest, last + 1));
        } else {
            join(chord);
        }
    }

    private void join(Segment axis) {
        if (liesInConcrete(axis)) {
            graph.member(axis.from(), axis.to());
        }
    }

    private boolean liesInConcrete(Segment axis) {
        return axis.length() > 2 * Region.TOLERANCE && body.region().admitsStrut(axis.from(), axis.to());
    }

    private Point nodeAt(int pixel) {
        return nodeOfPixel.computeIfAbsent(pixel, material.raster()::centre);
    }
}

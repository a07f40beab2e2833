package stt.common.codes.internal.members;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.problem.Corbel;
import stt.common.problem.LineLoad;
import stt.common.problem.Problem;

/** Finds where the declared corbels and dapped ends of a problem lie, from its pads and its shape. */
public final class BracketSearch {
    /** The concrete under a corbel's load may be this many times as deep as the declared depth. */
    private static final double DEEPEST = 1.25;

    /** A pad more than this many depths from a re-entrant corner is on no nib. */
    private static final double LONGEST_NIB = 2;

    /** Far enough from a corner to be clearly on one side of it, in mm. */
    private static final double STEP = 1;

    private final Problem problem;
    private final Region region;

    private BracketSearch(Problem problem) {
        this.problem = problem;
        this.region = problem.region();
    }

    /**
     * A load is on a corbel if the concrete under it is no deeper than that, and the column, or a clamp or a cut, lies one
     * shear span away. That also tells which way is outward. Loads on one face that point the same way share a corbel.
     */
    public static List<Bracket> corbels(Problem problem) {
        return problem.corbel()
                .map(corbel -> new BracketSearch(problem).corbels(corbel))
                .orElse(List.of());
    }

    /** A nib is a bearing's face that ends in a re-entrant corner. Where no bearing has one, a load may stand for it. */
    public static List<Bracket> nibs(Problem problem) {
        if (!problem.dappedEnd()) {
            return List.of();
        }
        BracketSearch search = new BracketSearch(problem);
        List<Bracket> found =
                search.nibs(Placement.of(problem).bearingPads().stream().map(Pad::contact));
        return found.isEmpty() ? search.nibs(search.loads()) : found;
    }

    private Stream<Segment> loads() {
        return problem.loadCases().stream()
                .flatMap(each -> Stream.concat(
                        each.loads().stream().map(load -> Pad.contact(region, load.at(), load.width())),
                        each.lineLoads().stream().map(LineLoad::line)))
                .distinct();
    }

    private List<Bracket> corbels(Corbel corbel) {
        Map<List<Object>, Bracket> found = new LinkedHashMap<>();
        loads().forEach(pad -> {
            Segment face = region.nearestFace(pad.at(0.5));
            Point top = face.nearest(pad.at(0.5));
            Point down = region.inwardNormal(face);
            for (int side : new int[] {1, -1}) {
                Point out = down.left().times(side);
                if (isCorbel(corbel, top, out, down)) {
                    found.merge(
                            List.of(face, side),
                            new Bracket(
                                    false,
                                    top.minus(out.times(corbel.shearSpan())),
                                    out,
                                    down,
                                    corbel.shearSpan(),
                                    corbel.effectiveDepth(),
                                    corbel.depth(),
                                    corbel.shearSpan() + pad.length() / 2,
                                    corbel.columnDepth()),
                            this::joined);
                }
            }
        });
        return List.copyOf(found.values());
    }

    private boolean isCorbel(Corbel corbel, Point top, Point out, Point down) {
        double depth = region.depth(top, down);
        double toColumn = corbel.shearSpan() + corbel.columnDepth() / 2;
        Point column =
                top.plus(down.times(Math.max(depth, corbel.depth()) + STEP)).minus(out.times(toColumn));
        Point inside = top.plus(down.times(Math.min(depth, corbel.depth()) / 4));
        double back = region.depth(inside, out.times(-1));
        boolean startsOnClamp = back <= toColumn && region.clearance(inside.minus(out.times(back))) > STEP;
        return depth <= DEEPEST * corbel.depth() && (region.contains(column) || startsOnClamp);
    }

    /** Of the roots that two loads suggest, the right one has its foot nearer to the concrete's edge. */
    private Bracket joined(Bracket first, Bracket second) {
        Bracket best = region.clearance(second.at(0, second.depth())) < region.clearance(first.at(0, first.depth()))
                ? second
                : first;
        double edge =
                Math.max(best.outward(first.at(first.padEdge(), 0)), best.outward(second.at(second.padEdge(), 0)));
        return new Bracket(
                false,
                best.root(),
                best.out(),
                best.down(),
                best.shearSpan(),
                best.effectiveDepth(),
                best.depth(),
                edge,
                best.behind());
    }

    private List<Bracket> nibs(Stream<Segment> pads) {
        Map<Point, Bracket> found = new LinkedHashMap<>();
        pads.forEach(pad -> {
            Segment face = region.nearestFace(pad.at(0.5));
            Point down = region.inwardNormal(face);
            for (Point corner : List.of(face.from(), face.to())) {
                Point out = face.at(0.5).minus(corner).unit();
                double span = pad.at(0.5).minus(corner).dot(out);
                double depth = region.depth(corner.plus(out.times(STEP)), down);
                Point behind = corner.minus(out.times(STEP));
                if (span > 0 && span <= LONGEST_NIB * depth && region.contains(behind.minus(down.times(STEP / 4)))) {
                    double whole = depth + region.depth(behind, down.times(-1));
                    found.putIfAbsent(
                            corner,
                            new Bracket(
                                    true,
                                    corner,
                                    out,
                                    down,
                                    span,
                                    Math.max(depth / 2, depth - problem.axisDistance()),
                                    depth,
                                    span + pad.length() / 2,
                                    whole));
                }
            }
        });
        return List.copyOf(found.values());
    }
}

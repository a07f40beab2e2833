package stt.common.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;

/**
 * Joins what touches in a drawing: merges nodes in one place, splits members at the nodes that lie on them, and keeps one
 * of members that then coincide. Members that cross without a node stay apart.
 */
final class NodeJoining {
    private final Truss drawn;
    private final double tolerance;
    private final List<String> notes;
    private final STRtree index = new STRtree();

    /** For each node, the one that stands for it. */
    private final int[] kept;

    private final boolean[] used;
    private final Set<String> ids;

    /** By their ends, the lower index first. */
    private final Map<List<Integer>, MemberPiece> pieces = new LinkedHashMap<>();

    private record MemberPiece(String id, int from, int to, Detail detail) {}

    /**
     * Does the work, and adds a note for each change.
     *
     * @param pinned for each node, the index of the load or bearing that it holds, or -1. Such a node keeps its place.
     */
    NodeJoining(Truss drawn, Detailing detailing, double tolerance, int[] pinned, List<String> notes) {
        this.drawn = drawn;
        this.tolerance = tolerance;
        this.notes = notes;
        kept = new int[drawn.nodeCount()];
        used = new boolean[kept.length];
        ids = drawn.members().stream().map(Truss.Member::id).collect(Collectors.toCollection(HashSet::new));
        for (int node = 0; node < kept.length; node++) {
            index.insert(new Envelope(drawn.point(node).coordinate()), node);
            used[node] = pinned[node] >= 0;
        }
        merge(pinned);
        drawn.members().forEach(member -> {
            used[kept[member.from()]] = true;
            used[kept[member.to()]] = true;
        });
        for (int m = 0; m < drawn.memberCount(); m++) {
            split(drawn.members().get(m), detailing.of(m));
        }
    }

    Truss truss() {
        List<Truss.Node> nodes = new ArrayList<>();
        int[] renumbered = new int[kept.length];
        for (int node = 0; node < kept.length; node++) {
            if (kept[node] == node) {
                renumbered[node] = nodes.size();
                nodes.add(drawn.nodes().get(node));
            }
        }
        return new Truss(
                nodes,
                pieces.values().stream()
                        .map(piece -> new Truss.Member(piece.id(), renumbered[piece.from()], renumbered[piece.to()]))
                        .toList());
    }

    Detailing detailing() {
        Map<Integer, Detail> details = new HashMap<>();
        pieces.values().forEach(piece -> details.put(details.size(), piece.detail()));
        details.values().removeIf(Detail.NONE::equals);
        return new Detailing(details);
    }

    private void merge(int[] pinned) {
        Arrays.fill(kept, -1);
        List<Integer> order = IntStream.range(0, kept.length)
                .boxed()
                .sorted(Comparator.comparing(node -> pinned[node] < 0))
                .toList();
        for (int node : order) {
            if (kept[node] < 0) {
                kept[node] = node;
                Point point = drawn.point(node);
                for (int other : near(new Segment(point, point))) {
                    if (kept[other] < 0 && pinned[other] < 0) {
                        kept[other] = node;
                        notes.add("node " + id(other) + " is merged with node " + id(node) + " at " + point);
                    }
                }
            }
        }
    }

    private void split(Truss.Member member, Detail detail) {
        int from = kept[member.from()];
        int to = kept[member.to()];
        if (from == to) {
            notes.add("member " + member.id() + " is left out, as its ends are one node");
            return;
        }
        Segment axis = new Segment(drawn.point(from), drawn.point(to));
        List<Integer> stops = new ArrayList<>(near(axis));
        stops.removeIf(node -> kept[node] != node
                || !used[node]
                || Math.min(
                                drawn.point(node).distance(axis.from()),
                                drawn.point(node).distance(axis.to()))
                        <= tolerance);
        if (stops.isEmpty()) {
            add(new MemberPiece(member.id(), from, to, detail));
            return;
        }
        stops.sort(Comparator.comparingDouble(node -> axis.fractionOf(drawn.point(node))));
        notes.add("member " + member.id() + " is split at node" + (stops.size() > 1 ? "s " : " ")
                + stops.stream().map(this::id).collect(Collectors.joining(", ")));
        stops.add(0, from);
        stops.add(to);
        for (int i = 1; i < stops.size(); i++) {
            String id = member.id() + "." + i;
            while (!ids.add(id)) {
                id += "'";
            }
            Detail own = new Detail(
                    detail.bars(),
                    detail.compressionBars(),
                    i == 1 ? detail.fromEnd() : null,
                    i == stops.size() - 1 ? detail.toEnd() : null);
            add(new MemberPiece(id, stops.get(i - 1), stops.get(i), own));
        }
    }

    /** Of two members in one place, the one with more bars stays. Their bars are not added, as one may be a slip. */
    private void add(MemberPiece piece) {
        pieces.merge(List.of(Math.min(piece.from(), piece.to()), Math.max(piece.from(), piece.to())), piece, (a, b) -> {
            boolean second = a.detail().equals(Detail.NONE)
                    ? !b.detail().equals(Detail.NONE)
                    : area(b.detail().bars()) > area(a.detail().bars());
            MemberPiece dropped = second ? a : b;
            MemberPiece stays = second ? b : a;
            notes.add("member " + dropped.id() + " is left out"
                    + (dropped.detail().equals(Detail.NONE) ? "" : " with its bars") + ", as it lies on member "
                    + stays.id());
            return stays;
        });
    }

    /** The nodes within the tolerance of a line, in their order. */
    private List<Integer> near(Segment line) {
        Envelope box = new Envelope(line.from().coordinate(), line.to().coordinate());
        box.expandBy(tolerance);
        List<Integer> nodes = new ArrayList<>();
        index.query(box, item -> {
            if (item instanceof Integer node && line.distance(drawn.point(node)) <= tolerance) {
                nodes.add(node);
            }
        });
        nodes.sort(null);
        return nodes;
    }

    private String id(int node) {
        return drawn.nodes().get(node).id();
    }

    private static double area(@Nullable GivenBars bars) {
        return bars == null ? 0 : bars.area();
    }
}

package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The truss that a search starts from and stays near, with its problem. Unlike a model's, its forces need not quite balance. */
record Proposal(Problem problem, LoadedTruss forces, Detailing detailing) {
    static Proposal of(Model model) {
        return new Proposal(model.problem(), model.forces(), model.detailing());
    }

    /**
     * The same truss with its nodes in order from left to right and then upwards, and its members in the order of their nodes.
     * A search is local and settles draws by order, so it would otherwise depend on how the truss was listed.
     */
    Proposal inStandardOrder() {
        Truss truss = truss();
        List<Integer> nodes = IntStream.range(0, truss.nodeCount())
                .boxed()
                .sorted(Comparator.comparing(
                        truss::point, Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y)))
                .toList();
        int[] place = new int[nodes.size()];
        IntStream.range(0, place.length).forEach(i -> place[nodes.get(i)] = i);
        ToIntFunction<Integer> low = m -> Math.min(place[truss.from(m)], place[truss.to(m)]);
        ToIntFunction<Integer> high = m -> Math.max(place[truss.from(m)], place[truss.to(m)]);
        List<Integer> order = IntStream.range(0, truss.memberCount())
                .boxed()
                .sorted(Comparator.comparingInt(low).thenComparingInt(high))
                .toList();
        List<Truss.Member> members = new ArrayList<>();
        Map<Integer, Detail> details = new TreeMap<>();
        for (int m : order) {
            Detail own = detailing.members().get(m);
            if (own != null) {
                boolean turned = place[truss.from(m)] > place[truss.to(m)];
                details.put(
                        members.size(),
                        turned
                                ? new Detail(
                                        own.bars(),
                                        own.compressionBars(),
                                        /* fromEnd= */ own.toEnd(),
                                        /* toEnd= */ own.fromEnd())
                                : own);
            }
            members.add(new Truss.Member(truss.members().get(m).id(), low.applyAsInt(m), high.applyAsInt(m)));
        }
        double[][] table = new double[forces.loadCases()][];
        // Single precision hides the rounding of statics, which follows the order too. The search balances the truss
        // again.
        Arrays.setAll(table, loadCase -> order.stream()
                .mapToDouble(m -> (float) forces.force(loadCase, m))
                .toArray());
        Truss sorted = new Truss(nodes.stream().map(truss.nodes()::get).toList(), members);
        return new Proposal(problem, new LoadedTruss(sorted, table), new Detailing(details));
    }

    Truss truss() {
        return forces.truss();
    }
}

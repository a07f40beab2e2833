package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.steel.ExistingBars.Hold;
import stt.common.geometry.Segment;

/**
 * What the existing steel can carry in each member of a truss, in kN. Members that run beside each other share the bars
 * between them in proportion to their forces. The mesh counts in a row of stirrups, over the row's width.
 */
public final class ExistingForces {
    /** Members that overlap by less than this many mm follow each other, and each has the whole of a bar. */
    private static final double OVERLAP = 20;

    private static final Hold[] FREE = {Hold.NONE, Hold.NONE};

    private final SteelRules rules;
    private final ExistingBars existing;
    private final TrussLayout truss;
    private final BitSet taken = new BitSet();

    /** Starts on a truss. */
    public ExistingForces(SteelRules rules, ExistingBars existing, TrussLayout truss) {
        this.rules = rules;
        this.existing = existing;
        this.truss = truss;
    }

    /** The tension that the bars about an axis could take if no other tie used them, anchored from its two ends. */
    public static double along(ExistingBars existing, Segment axis) {
        BarsAlong bars = new BarsAlong(existing, axis, 0);
        double[] whole = new double[bars.near().size()];
        Arrays.fill(whole, 1);
        return bars.force(new double[2], FREE, whole, Double.MAX_VALUE, false);
    }

    /** The compression that the bars along each strut can take. */
    public double[] compression() {
        double[] forces = new double[truss.members()];
        if (!existing.legs().isEmpty()) {
            double[] sizes = new double[forces.length];
            Arrays.setAll(sizes, m -> truss.forces().isStrut(m) ? truss.forces().compression(m) : 0);
            Map<Integer, BarsAlong> all = barsAlong(sizes, new double[forces.length]);
            all.forEach((m, bars) -> forces[m] = bars.force(
                    new double[2],
                    FREE,
                    shares(m, bars, all, sizes),
                    rules.strengths().compressionBar(),
                    true));
        }
        return forces;
    }

    /** The legs that carry a tie. They are known once the ties have been measured. */
    public BitSet taken() {
        return taken;
    }

    boolean isEmpty() {
        return existing.isEmpty();
    }

    /** The tension that each tie has without new bars, given its width as a row of stirrups and the end at each arm. */
    double[] tension(double[] spread, IntFunction<TieEnd> ends) {
        double[] forces = new double[truss.members()];
        double[] sizes = new double[forces.length];
        Arrays.setAll(sizes, truss::tension);
        Map<Integer, BarsAlong> all = barsAlong(sizes, spread);
        all.forEach((m, bars) -> {
            double greatest = spread[m] > 0 ? rules.strengths().stirrup() : Double.MAX_VALUE;
            if (!bars.near().isEmpty()) {
                double[] ahead = new double[2];
                Hold[] holds = new Hold[2];
                for (int index = 0; index < 2; index++) {
                    TieEnd.Demand demand = worst(ends.apply(2 * m + index));
                    double pressed = Math.max(
                            demand.plateWidth(),
                            bars.near().get(0).leg().lengths().basic(0));
                    double thickness = rules.boundary().thickness().greatest();
                    ahead[index] = Math.min(demand.ahead(), truss.length(m) / 2);
                    holds[index] = new Hold(1000 * demand.pressed() / (thickness * pressed), demand.supported());
                }
                forces[m] = bars.force(ahead, holds, shares(m, bars, all, sizes), greatest, false);
                bars.near().stream()
                        .filter(each -> forces[m] > 0 && bars.claim(each) > 0.5)
                        .forEach(each -> taken.set(each.index()));
            }
            forces[m] += existing.mesh(truss.dx(2 * m), truss.dy(2 * m))
                    * spread[m]
                    * rules.strengths().stirrup()
                    / 1e6;
        });
        return forces;
    }

    private TieEnd.Demand worst(TieEnd end) {
        return IntStream.range(0, truss.forces().loadCases())
                .mapToObj(end::demand)
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(TieEnd.Demand::force))
                .orElse(new TieEnd.Demand(0, 0, 0, 0, 0, 0, 0));
    }

    private Map<Integer, BarsAlong> barsAlong(double[] sizes, double[] spread) {
        Map<Integer, BarsAlong> all = new TreeMap<>();
        for (int m = 0; m < sizes.length; m++) {
            if (sizes[m] > 0) {
                all.put(m, new BarsAlong(existing, truss.forces().truss().axis(m), spread[m]));
            }
        }
        return all;
    }

    private double[] shares(int member, BarsAlong own, Map<Integer, BarsAlong> all, double[] sizes) {
        double[] shares = new double[own.near().size()];
        Arrays.setAll(shares, i -> {
            BarsAlong.Near leg = own.near().get(i);
            List<Claim> claims = new ArrayList<>();
            all.forEach((other, bars) -> bars.near().stream()
                    .filter(same -> same.index() == leg.index())
                    .forEach(same -> claims.add(claim(member, other, sizes[other] * bars.claim(same)))));
            double most = claims.stream()
                    .filter(each -> each.last() - each.first() > Math.min(OVERLAP, truss.length(member) / 2))
                    .mapToDouble(each -> sumAt((each.first() + each.last()) / 2, claims))
                    .max()
                    .orElseThrow();
            return sizes[member] * own.claim(leg) / most;
        });
        return shares;
    }

    private static double sumAt(double station, List<Claim> claims) {
        return claims.stream()
                .filter(each -> each.first() < station && station <= each.last())
                .mapToDouble(Claim::force)
                .sum();
    }

    private Claim claim(int member, int other, double force) {
        Segment axis = truss.forces().truss().axis(member);
        Segment beside = truss.forces().truss().axis(other);
        double first = axis.length() * axis.fractionOf(beside.from());
        double last = axis.length() * axis.fractionOf(beside.to());
        return new Claim(Math.max(0, Math.min(first, last)), Math.min(axis.length(), Math.max(first, last)), force);
    }

    /** What a member asks of a leg, between two stations along the member whose share is sought. */
    private record Claim(double first, double last, double force) {}
}

package stt.common.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.CheckLine.Kind;
import stt.common.design.Utilisations.Requirement;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Chooses what to declare about the ties of a truss. It starts from what the proposal declares, and from the check's own
 * straight bars and hooks. Given bars that fail are left to the check. An end that still cannot be anchored gets the
 * first of some devices that passes, or else the one that comes nearest.
 */
final class BarEndChoice {
    /** Every device that design may use, the simplest first. */
    static final List<BarEnd> ALL = List.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.PLATED);

    /** Those that are bent from the bar itself. */
    static final List<BarEnd> BENT = List.of(BarEnd.LOOPED);

    private static final Set<Kind> OF_ENDS = Set.of(Kind.ANCHORAGE, Kind.BEARING, Kind.BAR_END, Kind.MEMBER);

    private static final double NEARLY_USED_UP = 0.7;

    private final DesignTask task;
    private final LoadedTruss forces;
    private final Map<Integer, Detail> details;
    private Utilisations requirements;

    private record TieEnd(int member, int node) {}

    BarEndChoice(DesignTask task, LoadedTruss forces, List<BarEnd> devices) {
        this.task = task;
        this.forces = forces;
        details = given(task, forces.truss());
        requirements = check(details);
        releaseFailingBars();
        for (BarEnd device : devices) {
            tryAtFailingEnds(device);
        }
        for (BarEnd device : devices) {
            tryForThickerBars(device);
        }
    }

    Detailing detailing() {
        return new Detailing(details);
    }

    Utilisations requirements() {
        return requirements;
    }

    /** The ends that have a head or a plate. */
    static long headsAndPlates(Detailing detailing) {
        return detailing.members().values().stream()
                .mapToInt(detail -> count(detail.fromEnd()) + count(detail.toEnd()))
                .sum();
    }

    private static int count(@Nullable BarEnd end) {
        return end == BarEnd.HEADED || end == BarEnd.PLATED ? 1 : 0;
    }

    private void releaseFailingBars() {
        boolean released = false;
        for (Requirement line : requirements.failing()) {
            Detail detail = details.getOrDefault(line.member(), Detail.NONE);
            if (detail.bars() != null && line.kind() != Kind.ANGLE) {
                details.put(
                        line.member(), new Detail(null, detail.compressionBars(), detail.fromEnd(), detail.toEnd()));
                released = true;
            }
        }
        requirements = released ? check(details) : requirements;
    }

    private void tryAtFailingEnds(BarEnd device) {
        Map<TieEnd, Double> failing = worstAtEnds(requirements);
        failing.values().removeIf(utilisation -> utilisation <= 1);
        if (failing.isEmpty()) {
            return;
        }
        Map<Integer, Detail> tried = new TreeMap<>(details);
        failing.keySet().forEach(end -> declare(tried, end, device));
        Utilisations withDevices = check(tried);
        Map<TieEnd, Double> after = worstAtEnds(withDevices);
        failing.forEach((end, before) -> {
            if (after.getOrDefault(end, 0.0) < before) {
                declare(details, end, device);
            }
        });
        requirements = details.equals(tried) ? withDevices : check(details);
    }

    /** Bars may fail to fit because only thin ones can be anchored. The check then has their anchorage nearly used up. */
    private void tryForThickerBars(BarEnd device) {
        if (requirements.failing().stream().noneMatch(line -> line.kind() == Kind.BAR_FIT)) {
            return;
        }
        Map<Integer, Detail> tried = new TreeMap<>(details);
        worstAtEnds(requirements).forEach((end, utilisation) -> {
            if (utilisation > NEARLY_USED_UP) {
                declare(tried, end, device);
            }
        });
        Utilisations withDevices = tried.equals(details) ? requirements : check(tried);
        if (withDevices.excess() < requirements.excess()) {
            details.putAll(tried);
            requirements = withDevices;
        }
    }

    /** Declares a device at every end of thin bars that is anchored by its length, so that thicker bars may do. */
    static Detailing atEndsOfThinBars(DesignTask task, Candidate passing, BarEnd device) {
        BarEndChoice choice = new BarEndChoice(task, passing.forces(), List.of());
        choice.details.putAll(passing.detailing().members());
        Set<TieEnd> anchored = worstAtEnds(passing.requirements()).keySet();
        task.tieBars(passing.forces(), passing.detailing())
                .filter(bars -> bars.diameter() <= Bars.THIN)
                .flatMap(bars -> choice.undeclaredEnds(bars.member()))
                .filter(anchored::contains)
                .toList()
                .forEach(end -> choice.declare(choice.details, end, device));
        return choice.detailing();
    }

    private Stream<TieEnd> undeclaredEnds(int tie) {
        Truss.Member member = forces.truss().members().get(tie);
        Detail detail = details.getOrDefault(tie, Detail.NONE);
        return Stream.concat(
                detail.fromEnd() == null ? Stream.of(new TieEnd(tie, member.from())) : Stream.empty(),
                detail.toEnd() == null ? Stream.of(new TieEnd(tie, member.to())) : Stream.empty());
    }

    /**
     * Gives each end of a truss that passes the simplest anchorage with which it still does, one end at a time. A device
     * stays if it spares a tie a crowd of thin bars.
     */
    static Detailing simplified(DesignTask task, Candidate passing) {
        BarEndChoice choice = new BarEndChoice(task, passing.forces(), List.of());
        Detailing own = choice.detailing();
        choice.details.putAll(passing.detailing().members());
        passing.detailing().members().forEach((m, detail) -> {
            Truss.Member member = passing.forces().truss().members().get(m);
            choice.simplify(
                    new TieEnd(m, member.from()), detail.fromEnd(), own.of(m).fromEnd());
            choice.simplify(
                    new TieEnd(m, member.to()), detail.toEnd(), own.of(m).toEnd());
        });
        choice.details.values().removeIf(Detail.NONE::equals);
        return choice.detailing();
    }

    private void simplify(TieEnd end, @Nullable BarEnd device, @Nullable BarEnd given) {
        int simpler = device == null || device == given ? -1 : ALL.indexOf(device);
        for (int i = -1; i < simpler; i++) {
            Map<Integer, Detail> tried = new TreeMap<>(details);
            declare(tried, end, i < 0 ? given : ALL.get(i));
            if (check(tried).failing().isEmpty()
                    && task.barsInCrowds(forces, new Detailing(tried)) <= task.barsInCrowds(forces, detailing())) {
                details.putAll(tried);
                return;
            }
        }
    }

    private static Map<TieEnd, Double> worstAtEnds(Utilisations requirements) {
        Map<TieEnd, Double> worst = new HashMap<>();
        for (Requirement line : requirements.all()) {
            boolean ofEnd = OF_ENDS.contains(line.kind());
            if (ofEnd && line.member() >= 0 && line.node() >= 0) {
                worst.merge(new TieEnd(line.member(), line.node()), line.utilisation(), Math::max);
            }
        }
        return worst;
    }

    private void declare(Map<Integer, Detail> into, TieEnd end, @Nullable BarEnd device) {
        Detail old = into.getOrDefault(end.member(), Detail.NONE);
        boolean first = forces.truss().members().get(end.member()).from() == end.node();
        into.put(
                end.member(),
                new Detail(
                        old.bars(),
                        old.compressionBars(),
                        first ? device : old.fromEnd(),
                        first ? old.toEnd() : device));
    }

    private Utilisations check(Map<Integer, Detail> declared) {
        return Utilisations.of(task, forces, new Detailing(declared));
    }

    /** What the proposal says of those of its members that the truss still has. */
    private static Map<Integer, Detail> given(DesignTask task, Truss truss) {
        Truss proposal = task.proposal().truss();
        Map<Integer, Detail> details = new TreeMap<>();
        task.proposal().detailing().members().forEach((own, detail) -> {
            for (int m = 0; m < truss.members().size(); m++) {
                if (TrussDifference.ends(truss, m).equals(TrussDifference.ends(proposal, own))) {
                    boolean sameWay = firstNode(truss, m).equals(firstNode(proposal, own));
                    BarEnd first = sameWay ? detail.fromEnd() : detail.toEnd();
                    BarEnd second = sameWay ? detail.toEnd() : detail.fromEnd();
                    details.put(m, new Detail(detail.bars(), detail.compressionBars(), first, second));
                }
            }
        });
        return details;
    }

    private static String firstNode(Truss truss, int member) {
        return truss.nodes().get(truss.members().get(member).from()).id();
    }
}

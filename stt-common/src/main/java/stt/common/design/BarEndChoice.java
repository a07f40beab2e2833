package stt.common.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stt.common.codes.CheckLine.Kind;
import stt.common.design.Utilisations.Requirement;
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
    private static final List<BarEnd> ALL = List.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.PLATED);

    private static final Set<Kind> OF_ENDS = Set.of(Kind.ANCHORAGE, Kind.BEARING, Kind.BAR_END, Kind.MEMBER);

    /** An anchorage that is used more than this is what keeps its bars thin. */
    private static final double NEARLY_USED_UP = 0.7;

    private final DesignTask task;
    private final LoadedTruss forces;
    private final Map<Integer, Detail> details;
    private Utilisations requirements;

    private record TieEnd(int member, int node) {}

    BarEndChoice(DesignTask task, LoadedTruss forces) {
        List<BarEnd> devices = ALL.stream()
                .filter(end -> task.addsSteel() && task.problem().ends().contains(end))
                .toList();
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

    /** What the proposal says of a candidate's members, without the bars and ends that had to be replaced. */
    static Detailing kept(DesignTask task, Candidate candidate) {
        Map<Integer, Detail> kept = given(task, candidate.forces().truss());
        kept.replaceAll((m, given) -> {
            Detail found = candidate.detailing().of(m);
            return new Detail(
                    found.bars(),
                    found.compressionBars(),
                    given.fromEnd() == found.fromEnd() ? given.fromEnd() : null,
                    given.toEnd() == found.toEnd() ? given.toEnd() : null);
        });
        return new Detailing(kept);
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

package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.codes.CheckLine;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.CodeCheck;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Cage;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.LoadedTruss;

/**
 * Chooses the bars and the ends of all the ties of a truss at once, for the least cost of their cage.
 *
 * <p>It makes one choice for each diameter of the stock, with that diameter in every tie that is heavy enough for two such
 * bars and one thinner diameter in the rest. An end that fails then gets a loop, heads or a plate, in the order of their cost,
 * and a tie that still fails is left to the check. The choices that pass are ranked by the cost of their main bars, and the
 * first whose cage passes too is the result. Bars and ends that the truss gives are kept.
 */
public final class Detailer {
    /** A tie is too light for a diameter if two such bars have this many times the area that it needs. */
    private static final double WASTEFUL = 2;

    /** A diameter is not tried if a tie would need more bars of it than this, and the stock has a thicker one. */
    private static final int MOST_BARS = 24;

    /** How many choices get their main bars placed, and how many of those a whole cage. */
    private static final int MOST_PLACED = 5;

    private static final int MOST_ASSEMBLED = 3;

    private static final Set<Kind> OF_ENDS = Set.of(Kind.ANCHORAGE, Kind.BEARING, Kind.BAR_END, Kind.MEMBER);

    private final CodeCheck check;
    private final Problem problem;
    private final LoadedTruss forces;
    private final Detailing given;
    private final List<BarEnd> devices;

    /**
     * A truss with its bars chosen.
     *
     * @param design its check, with the lines on the cage
     */
    public record Detailed(Detailing detailing, Design design, Cage cage, double cost) {
        /** The indices of the members that the lines which fail are about. */
        public Set<Integer> blamed() {
            return design.failures().stream()
                    .map(CheckLine::member)
                    .filter(member -> member >= 0)
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private record Failure(int member, int node, boolean isOfEnd) {}

    private record Choice(Detailing detailing, Design design) {}

    private Detailer(CodeCheck check, Problem problem, LoadedTruss forces, Detailing given) {
        this.check = check;
        this.problem = problem;
        this.forces = forces;
        this.given = given;
        devices = Stream.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.WELDED, BarEnd.PLATED)
                .filter(problem.ends()::contains)
                .sorted(Comparator.comparingDouble(end -> CageCost.ofEnd(end, problem.costs())))
                .toList();
    }

    /**
     * Details a truss. If no cage passes, the result is the one with the fewest lines that fail.
     *
     * @param given what the user has said about its members, which is kept
     * @param found what a search has said, which is one of the choices
     */
    public static Detailed best(
            CodeCheck check, Problem problem, LoadedTruss forces, Detailing given, Detailing found) {
        return new Detailer(check, problem, forces, given).best(new Choice(found, check.check(forces, found)));
    }

    private Detailed best(Choice own) {
        int failing = own.design().failures().size();
        List<Choice> choices = Stream.concat(
                        Stream.of(own), stock().stream().flatMap(diameter -> choices(own, diameter)))
                .filter(distinctBars())
                .filter(choice -> choice.design().failures().size() <= failing)
                .sorted(Comparator.comparingDouble(this::estimate))
                .toList();
        Map<Choice, Double> costs = new LinkedHashMap<>();
        for (int i = 0; i < choices.size() && costs.size() < MOST_PLACED && i < 2 * MOST_PLACED; i++) {
            Choice choice = choices.get(i);
            CageAssembly.costOfMainBars(problem, forces, choice.design())
                    .ifPresent(cost -> costs.put(choice, cost + linkCost(choice.design())));
        }
        List<Choice> ranked = costs.isEmpty()
                ? List.of(own)
                : costs.keySet().stream()
                        .sorted(Comparator.comparingDouble(costs::get))
                        .limit(MOST_ASSEMBLED)
                        .toList();
        Detailed best = null;
        for (Choice choice : ranked) {
            CageAssembly.Assembled assembled = CageAssembly.of(problem, forces, choice.design());
            if (best == null
                    || assembled.design().failures().size()
                            < best.design().failures().size()) {
                best = new Detailed(
                        choice.detailing(),
                        assembled.design(),
                        assembled.cage(),
                        CageCost.of(assembled.cage(), problem));
            }
            if (best.design().failures().size() <= failing) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static Predicate<Choice> distinctBars() {
        Set<List<MemberBars>> seen = new HashSet<>();
        return choice -> seen.add(choice.design().bars());
    }

    /** A loop needs room that heads do not, so a choice that has loops is also made without them. */
    private Stream<Choice> choices(Choice own, double diameter) {
        Map<Integer, Detail> details = new TreeMap<>(given.members());
        List<Design.Tie> free = own.design().ties().stream()
                .filter(tie -> tie.area() > 0 && given.of(tie.member()).bars() == null)
                .filter(tie -> own.design().bars().stream()
                        .noneMatch(bars -> bars.member() == tie.member() && bars.isSmeared()))
                .toList();
        Map<Integer, Double> diameters = diameters(own.design(), free, diameter);
        free.forEach(tie -> details.put(
                tie.member(),
                withBars(
                        details, tie.member(), bars(tie.area(), Objects.requireNonNull(diameters.get(tie.member()))))));
        if (details.values().stream()
                        .anyMatch(
                                detail -> detail.bars() != null && detail.bars().count() > MOST_BARS)
                && diameter < stock().get(stock().size() - 1)) {
            return Stream.empty();
        }
        Choice looped = anchored(own, new TreeMap<>(details), devices);
        boolean hasLoops = looped.detailing().members().values().stream()
                .anyMatch(detail -> detail.fromEnd() == BarEnd.LOOPED || detail.toEnd() == BarEnd.LOOPED);
        return hasLoops
                ? Stream.of(
                        looped,
                        anchored(
                                own,
                                details,
                                devices.stream()
                                        .filter(end -> end != BarEnd.LOOPED)
                                        .toList()))
                : Stream.of(looped);
    }

    /** Gives each end that fails the next of some devices, and each tie that still fails what the search found for it. */
    private Choice anchored(Choice own, Map<Integer, Detail> details, List<BarEnd> tried) {
        List<Failure> failures = failures(details);
        for (BarEnd device : tried) {
            Map<Integer, Detail> before = new TreeMap<>(details);
            failures.stream().filter(Failure::isOfEnd).forEach(end -> declare(details, end, device));
            failures = details.equals(before) ? failures : failures(details);
        }
        for (int round = 0; round < 2 && !failures.isEmpty(); round++) {
            failures.forEach(line -> details.put(line.member(), own.detailing().of(line.member())));
            failures = round == 0 ? failures(details) : failures;
        }
        details.values().removeIf(Detail.NONE::equals);
        Detailing detailing = new Detailing(details);
        return new Choice(detailing, check.check(forces, detailing));
    }

    private void declare(Map<Integer, Detail> details, Failure end, BarEnd device) {
        boolean first = forces.truss().members().get(end.member()).from() == end.node();
        Detail was = details.getOrDefault(end.member(), Detail.NONE);
        if ((first ? given.of(end.member()).fromEnd() : given.of(end.member()).toEnd()) == null) {
            details.put(
                    end.member(),
                    new Detail(
                            was.bars(),
                            was.compressionBars(),
                            first ? device : was.fromEnd(),
                            first ? was.toEnd() : device));
        }
    }

    private List<Double> stock() {
        return problem.stock().orElse(BarStock.METRIC).diameters();
    }

    /** Ties whose bars go on into one another have one diameter, which the heaviest of them decides. */
    private Map<Integer, Double> diameters(Design design, List<Design.Tie> free, double diameter) {
        Map<Integer, Double> heaviest = new HashMap<>();
        free.forEach(tie -> heaviest.put(tie.member(), tie.area()));
        for (TieRun run : TieRun.all(forces.truss(), design.bars())) {
            double most = run.links().stream()
                    .mapToDouble(link -> heaviest.getOrDefault(link.bars().member(), 0.0))
                    .max()
                    .orElseThrow();
            run.links().forEach(link -> heaviest.replace(link.bars().member(), most));
        }

        double light = heaviest.values().stream()
                .filter(area -> 2 * Bars.areaOf(diameter) > WASTEFUL * area)
                .reduce(0.0, Math::max);
        double thinner = stock().stream()
                .filter(each -> each >= diameter || 2 * Bars.areaOf(each) >= light)
                .findFirst()
                .orElse(diameter);
        heaviest.replaceAll((member, area) -> area <= light ? thinner : diameter);
        return heaviest;
    }

    private static GivenBars bars(double area, double diameter) {
        return new GivenBars((int) Math.max(2, Math.ceil(area / Bars.areaOf(diameter) - 1e-9)), diameter);
    }

    private static Detail withBars(Map<Integer, Detail> details, int member, GivenBars bars) {
        Detail was = details.getOrDefault(member, Detail.NONE);
        return new Detail(bars, was.compressionBars(), was.fromEnd(), was.toEnd());
    }

    /** The requirements on ties that fail. */
    private List<Failure> failures(Map<Integer, Detail> details) {
        List<Failure> found = new ArrayList<>();
        check.utilisations(forces, new Detailing(details), (key, kind, member, node, utilisation) -> {
            if (utilisation > 1 + 1e-9 && member >= 0 && forces.isTie(member)) {
                found.add(new Failure(member, node, node >= 0 && OF_ENDS.contains(kind)));
            }
        });
        return found;
    }

    /** Before any bar is placed: the bars from tip to tip, their ends, and a mark for each layer and each diameter. */
    private double estimate(Choice choice) {
        BarCosts costs = problem.costs();
        double cost = linkCost(choice.design())
                + costs.mark()
                        * (double) choice.design().bars().stream()
                                .map(MemberBars::diameter)
                                .distinct()
                                .count();
        for (MemberBars bars : choice.design().bars()) {
            double length = forces.truss().axis(bars.member()).length()
                    + bars.from().extension()
                    + bars.to().extension();
            double ends = CageCost.ofEnd(bars.from().type(), costs)
                    + CageCost.ofEnd(bars.to().type(), costs);
            cost += costs.mass() * Bars.massOf(bars.area() * length)
                    + bars.count() * (costs.piece() + ends)
                    + (bars.isSmeared() ? 0 : costs.mark() * (bars.layers() - 1));
        }
        return cost;
    }

    /** Of the links, which differ between choices where hooks need ties or a corbel's stirrups follow its tie. */
    private double linkCost(Design design) {
        BarCosts costs = problem.costs();
        return design.links().stream()
                .mapToDouble(row -> costs.mark()
                        + row.lines().stream()
                                .mapToDouble(line -> costs.piece()
                                        + costs.mass()
                                                * Bars.massOf(row.legs()
                                                        * Bars.areaOf(row.diameter())
                                                        * (line.length() + problem.thickness())))
                                .sum())
                .sum();
    }
}

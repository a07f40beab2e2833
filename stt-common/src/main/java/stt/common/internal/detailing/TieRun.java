package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Truss;

/** Ties that carry their force on into one another, in line or round bends, in order from one end to the other. */
record TieRun(Truss truss, List<Link> links) {
    /** The runs of all bars but stirrups. A ring is cut open at a node, and compression bars stand alone. */
    static List<TieRun> all(Truss truss, List<MemberBars> bars) {
        Map<Integer, MemberBars> ties = new LinkedHashMap<>();
        bars.stream()
                .filter(each -> !each.compression() && !each.isSmeared())
                .forEach(tie -> ties.put(tie.member(), tie));
        List<TieRun> runs = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (MemberBars tie : ties.values()) {
            if (taken.add(tie.member())) {
                List<Link> links = new ArrayList<>();
                follow(link(truss, tie).reversed(), truss, ties, taken).forEach(link -> links.add(0, link.reversed()));
                links.add(link(truss, tie));
                links.addAll(follow(link(truss, tie), truss, ties, taken));
                runs.add(new TieRun(truss, links));
            }
        }
        bars.stream()
                .filter(MemberBars::compression)
                .forEach(strut -> runs.add(new TieRun(truss, List.of(link(truss, strut)))));
        return runs;
    }

    /** The pieces between the nodes at which the run turns by too little for a bend, and by too much for a straight bar. */
    List<TieRun> cutAtKinks() {
        List<TieRun> pieces = new ArrayList<>();
        int first = 0;
        for (int link = 0; link < size(); link++) {
            if (link + 1 == size()
                    || BarPaths.isKink(
                            axis(link).from(), axis(link).to(), axis(link + 1).to())) {
                pieces.add(new TieRun(truss, links.subList(first, link + 1)));
                first = link + 1;
            }
        }
        return pieces;
    }

    int size() {
        return links.size();
    }

    TieRun reversed() {
        List<Link> back = new ArrayList<>();
        links.forEach(link -> back.add(0, link.reversed()));
        return new TieRun(truss, back);
    }

    Segment axis(int link) {
        return new Segment(
                truss.point(links.get(link).from()), truss.point(links.get(link).to()));
    }

    /** The longest that the check gives any of its bars of a diameter, in mm. */
    double developmentLength(double diameter) {
        return links.stream()
                .map(Link::bars)
                .mapToDouble(bars -> diameter <= bars.diameter()
                        ? bars.layout().developmentLength() * diameter / bars.diameter()
                        : 0)
                .max()
                .orElse(0);
    }

    /** The radius of the bend at the far end of a link; 0 at the end of the run. */
    double bendRadius(int link) {
        return link + 1 == size()
                        || links.get(link).end().type() == BarEnd.LOOPED
                        || links.get(link + 1).start().type() == BarEnd.LOOPED
                ? 0
                : Math.max(
                        links.get(link).end().bendRadius(),
                        links.get(link + 1).start().bendRadius());
    }

    /** How far along the next link that bend reaches. */
    double bendReach(int link) {
        Point after = axis(link + 1).to();
        return bendRadius(link)
                * StrictMath.tan(
                        Math.abs(BarPaths.turn(axis(link).from(), axis(link).to(), after)) / 2);
    }

    private static List<Link> follow(Link first, Truss truss, Map<Integer, MemberBars> ties, Set<Integer> taken) {
        List<Link> links = new ArrayList<>();
        for (Optional<Link> next = next(first, truss, ties);
                next.isPresent() && taken.add(next.get().bars().member());
                next = next(next.get(), truss, ties)) {
            links.add(next.get());
        }
        return links;
    }

    /** Two ties are joined only if each names the other. */
    private static Optional<Link> next(Link link, Truss truss, Map<Integer, MemberBars> ties) {
        return Optional.ofNullable(ties.get(link.end().next()))
                .map(tie -> link(truss, tie))
                .map(next -> next.from() == link.to() ? next : next.reversed())
                .filter(next -> next.from() == link.to()
                        && next.start().next() == link.bars().member());
    }

    private static Link link(Truss truss, MemberBars bars) {
        Truss.Member member = truss.members().get(bars.member());
        return new Link(bars, member.from(), member.to(), bars.from(), bars.to());
    }

    /** A member's bars, with its nodes and its ends in the order of the run. */
    record Link(MemberBars bars, int from, int to, MemberBars.End start, MemberBars.End end) {
        Link reversed() {
            return new Link(bars, to, from, end, start);
        }
    }
}

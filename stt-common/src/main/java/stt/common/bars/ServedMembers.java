package stt.common.bars;

import java.util.List;
import stt.common.bars.internal.BarRow;
import stt.common.codes.MemberBars;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.reinforcement.Cage;

/** Finds the members that bars serve: those that they run along, within the band of the member's steel. */
final class ServedMembers {
    /** The sine of 10°. A bar at a greater angle to a member only crosses it. */
    private static final double ALONG = 0.174;

    /** In mm, beside a diameter: the most that one more layer moves a bar off the axis, with a bar crossing between. */
    private static final double LAYER = 40;

    /** In mm. A bar that runs further along a member serves it, even if it is lapped before the middle. */
    private static final double LONGEST_ANCHORAGE = 3000;

    private ServedMembers() {}

    /** Their ids, in the order of the truss. The mesh serves none. */
    static List<String> of(Model model, List<Cage.Bar> bars) {
        return model.design().bars().stream()
                .filter(steel -> bars.stream()
                        .anyMatch(bar -> serves(bar, steel, model.truss().axis(steel.member()))))
                .map(MemberBars::member)
                .distinct()
                .sorted()
                .map(member -> model.truss().members().get(member).id())
                .toList();
    }

    private static boolean serves(Cage.Bar bar, MemberBars steel, Segment axis) {
        if (bar.role() == Cage.Role.MESH || (bar.role() == Cage.Role.STIRRUP) != steel.isSmeared()) {
            return false;
        }
        double band = steel.isSmeared() ? steel.spread() / 2 + LAYER : steel.layers() * (bar.diameter() + LAYER);
        return BarRow.legs(bar).stream().anyMatch(leg -> runsAlong(leg, axis, band));
    }

    /** Over half of the member, so that an anchorage which reaches into the next member does not count. */
    private static boolean runsAlong(Segment leg, Segment axis, double band) {
        if (leg.length() == 0 || Math.abs(leg.direction().cross(axis.direction())) > ALONG) {
            return false;
        }
        double one = Math.max(0, Math.min(1, axis.fractionOf(leg.from())));
        double other = Math.max(0, Math.min(1, axis.fractionOf(leg.to())));
        return Math.abs(one - other) * axis.length() >= Math.min(LONGEST_ANCHORAGE, axis.length() / 2)
                && leg.distance(axis.at((one + other) / 2)) <= band;
    }
}

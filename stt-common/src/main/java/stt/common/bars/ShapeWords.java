package stt.common.bars;

import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** Says in a few words what a bar looks like: its body, and then its ends. */
final class ShapeWords {
    private ShapeWords() {}

    static String of(BentLegs legs, Cage.Role role) {
        if (legs.isClosed()) {
            return role == Cage.Role.MAIN ? "closed loop" : "closed stirrup";
        }
        int atStart = bendsOfHook(legs);
        int atEnd = Math.min(bendsOfHook(legs.reversed()), legs.count() - 1 - atStart);
        String start = end(legs, atStart);
        String end = end(legs.reversed(), atEnd);
        String ends = start.equals(end)
                ? start + " at both ends"
                : start.isEmpty() || end.isEmpty() ? start + end + " at one end" : start + " and " + end;
        return body(legs, atStart, legs.count() - 1 - atEnd)
                + (legs.isFlat() ? "" : ", in two planes")
                + (start.isEmpty() && end.isEmpty() ? "" : ", " + ends);
    }

    /** What lies from a first leg to a last. */
    private static String body(BentLegs legs, int first, int last) {
        if (first == last) {
            return "straight";
        }
        int middle = (first + last) / 2;
        boolean returns =
                (last - first) % 2 == 0 && BentLegs.areSame(legs.leg(middle - 1).degreesTo(legs.leg(middle + 1)), 180);
        if (returns) {
            return last - first == 2 ? "U-bar" : "U-bar with bent legs";
        }
        return last - first == 1 ? "bent " + Math.round(legs.turn(first)) + "°" : last - first + " bends";
    }

    private static int bendsOfHook(BentLegs legs) {
        return legs.start() != BarEnd.HOOKED || legs.count() == 1 ? 0 : legs.isSemicircle(1) ? 2 : 1;
    }

    private static String end(BentLegs legs, int bendsOfHook) {
        return switch (legs.start()) {
            case STRAIGHT, LOOPED -> "";
            case HOOKED -> bendsOfHook == 0 ? "" : "hook " + (bendsOfHook == 2 ? 180 : Math.round(legs.turn(0))) + "°";
            case HEADED -> "head";
            case PLATED -> "plate";
            case WELDED -> "weld";
            case CONTINUED -> "runs on";
        };
    }
}

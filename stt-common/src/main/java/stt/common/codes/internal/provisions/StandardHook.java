package stt.common.codes.internal.provisions;

/**
 * The least size of a code's standard hook on a main bar, in mm.
 *
 * @param radius of the bar's axis round the mandrel
 * @param rightAngleTail the straight length after a bend of 90°; infinite if the bar needs a half turn
 * @param halfTurnTail the same after a bend of 180°
 */
public record StandardHook(double radius, double rightAngleTail, double halfTurnTail) {
    /** The tails are given in diameters. */
    static StandardHook of(double diameter, double mandrel, double rightAngle, double halfTurn) {
        return new StandardHook((mandrel + diameter) / 2, rightAngle * diameter, halfTurn * diameter);
    }
}

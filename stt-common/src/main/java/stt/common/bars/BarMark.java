package stt.common.bars;

import java.util.List;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.Reinforcement;

/**
 * One line of a bar schedule: pieces that are cut and bent alike.
 *
 * @param mark its number on the drawing, from 1
 * @param kind what the pieces are for
 * @param number of pieces
 * @param diameter in mm
 * @param shape in words, such as {@code straight, hook 90° at both ends}
 * @param legs the lengths in mm from corner to corner of the axis, in order; empty for a mesh. {@link BarShape} has the
 *     outside dimensions, to which bars are bent.
 * @param bends the turn at each corner between them, in degrees: the first is positive, as is each to the same side
 * @param length of one piece along its axis, in mm; the mean for a mesh that is cut to suit
 * @param spacing the median of stirrups or of a mesh, in mm; 0 for other bars, and for a lone stirrup
 * @param members the ids of the members that the pieces serve
 * @param placed where they lie. Pieces behind one another across the thickness share an entry.
 */
public record BarMark(
        int mark,
        Kind kind,
        long number,
        double diameter,
        String shape,
        List<Double> legs,
        List<Double> bends,
        double length,
        double spacing,
        List<String> members,
        List<Reinforcement.Bar> placed) {
    /** Copies the lists. */
    public BarMark {
        legs = List.copyOf(legs);
        bends = List.copyOf(bends);
        members = List.copyOf(members);
        placed = List.copyOf(placed);
    }

    /** {@return the mass of all the pieces, in kg} */
    public double mass() {
        return Bars.massOf(number * Bars.areaOf(diameter) * length);
    }

    /** What the pieces of a mark are for. */
    public enum Kind {
        /** The bars of a tie, or a strut's compression bars. */
        BAR,
        /** Links: a tie that is spread along the chords, or those that the code asks for. */
        STIRRUP,
        /** One direction of the mesh at both faces. */
        MESH
    }
}

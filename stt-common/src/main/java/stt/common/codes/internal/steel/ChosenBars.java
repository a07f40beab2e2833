package stt.common.codes.internal.steel;

import java.util.List;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/**
 * The bars that a member gets.
 *
 * @param needed the area that its force needs, in mm²
 * @param count of the thickest bars
 * @param thinner those beside them, if the truss gives mixed bars
 * @param layers of a bundle, or the number of stirrups
 * @param spread the width of a row of stirrups in mm, or 0
 * @param given whether the truss gave them
 * @param spacing what their anchorage takes for granted, such as {@code 96 mm apart}; empty if they may lie closest
 */
public record ChosenBars(
        int member,
        boolean compression,
        double needed,
        int count,
        double diameter,
        List<GivenBars> thinner,
        int layers,
        double spread,
        boolean given,
        String spacing,
        BarArrangement arrangement,
        End from,
        End to) {
    /**
     * How they end at a node. Lengths are in mm.
     *
     * @param extension past the node
     * @param bendRadius of the axis of a loop, or of the bend into the next member; or 0
     * @param next the index of that member, or -1
     * @param length of its anchorage, from the tip; 0 if it needs none
     * @param least the part of the extension that the anchorage needs
     * @param topBar how far its bars have poor bond, from 0 to 1
     * @param inTies whether ties must enclose its hooks over that length
     * @param clause for the member that applies to it, or empty
     * @param description for the report
     */
    public record End(
            BarEnd type,
            double extension,
            double bendRadius,
            int next,
            double length,
            double least,
            double topBar,
            boolean inTies,
            String clause,
            String description) {
        /** One that needs no length, and goes on in no other member. */
        static End plain(BarEnd type, double extension, String description) {
            return new End(type, extension, 0, -1, 0, 0, 0, false, "", description);
        }
    }

    /** Of all the bars, in mm². */
    public double area() {
        return new GivenBars(count, diameter, thinner).area();
    }
}

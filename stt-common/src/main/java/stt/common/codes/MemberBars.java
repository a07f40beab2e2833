package stt.common.codes;

import java.util.List;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/**
 * The bars of one member, as the check has chosen or was given them.
 *
 * @param member its index in the truss
 * @param compression whether these are a strut's compression bars rather than a tie's
 * @param count of bars; for stirrups, of legs
 * @param diameter in mm
 * @param layers the rows of bars in the plane, centred on the axis; for stirrups, the number of stirrups
 * @param spread 0 for bars in a bundle. For stirrups, the width in mm over which they are evenly spaced, centred on the
 *     axis and square to it.
 * @param from how they end at the member's first node
 * @param to how they end at its second
 * @param thinner the bars beside those of the count and the diameter, where the truss gives mixed ones
 * @param layout what the check relied on
 */
public record MemberBars(
        int member,
        boolean compression,
        int count,
        double diameter,
        int layers,
        double spread,
        End from,
        End to,
        List<GivenBars> thinner,
        Layout layout) {
    /** Copies the list. */
    public MemberBars {
        thinner = List.copyOf(thinner);
    }

    /** Bars of one diameter, with no word on how they lie across the thickness. */
    public MemberBars(
            int member, boolean compression, int count, double diameter, int layers, double spread, End from, End to) {
        this(
                member,
                compression,
                count,
                diameter,
                layers,
                spread,
                from,
                to,
                List.of(),
                new Layout((count + layers - 1) / Math.max(1, layers), 0, 0, 0, 0, 0));
    }

    /** One entry for each diameter, the thickest first. */
    public List<GivenBars> groups() {
        return new GivenBars(count, diameter, thinner).groups();
    }

    /** Of all the bars, in mm². */
    public double area() {
        return new GivenBars(count, diameter, thinner).area();
    }

    /** Whether the bars are stirrups, spread along the chords that they are hooked round. */
    public boolean isSmeared() {
        return spread > 0;
    }

    /**
     * How the bars end at a node.
     *
     * @param type of the bars that stop here. It is {@code CONTINUED} only where they leave the region.
     * @param extension how far the bars run past the node, in mm, to their tip or to the outside of their hook, loop or
     *     head. They run straight on, or along the next member if there is one. A hook's tail is not included.
     * @param bendRadius of the axis of their loop, or of the bend by which they turn into the next member, in mm; else 0
     * @param next the index of the tie that carries their force on, in line or round a bend; -1 if there is none
     */
    public record End(BarEnd type, double extension, double bendRadius, int next) {}

    /**
     * How the check took the bars to lie. Lengths are in mm.
     *
     * @param perLayer the most side by side
     * @param gap the least between those, clear
     * @param pitch between the axes of the layers
     * @param sideCover from the two faces of the wall
     * @param cover from a free face in the plane
     * @param developmentLength that anchors a bar which stops along the member, at its design strength
     */
    public record Layout(
            int perLayer, double gap, double pitch, double sideCover, double cover, double developmentLength) {}
}

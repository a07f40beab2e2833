package stt.common.codes.internal.links;

import static stt.common.Numbers.brief;

import java.util.List;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;

/**
 * Closed links of one size, side by side.
 *
 * @param purpose such as {@code across strut A-C}
 * @param legs of each link that lie behind each other across the thickness
 * @param spacing in mm
 * @param lines the axis of each link in the plane
 */
public record LinkRow(String purpose, double diameter, int legs, double spacing, List<Segment> lines) {
    /** Of the legs of one link, in mm². */
    public double legArea() {
        return legs * Bars.areaOf(diameter);
    }

    /** Such as {@code 3 closed links of Ø10 at 120 mm}. */
    @Override
    public String toString() {
        return lines.size() + (lines.size() == 1 ? " closed link" : " closed links") + " of Ø" + brief(diameter)
                + (legs == 2 ? "" : " with " + legs + " legs")
                + (lines.size() == 1 ? "" : " at " + brief(Math.rint(spacing)) + " mm");
    }
}

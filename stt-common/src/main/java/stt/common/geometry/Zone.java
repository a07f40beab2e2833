package stt.common.geometry;

import java.util.List;

/**
 * A part of a region that has a thickness of its own, about the same mid-plane.
 *
 * @param outline the corners of a simple polygon, which may reach beyond the concrete
 * @param thickness in mm
 */
public record Zone(List<Point> outline, double thickness) {
    /** Copies the list. */
    public Zone {
        outline = List.copyOf(outline);
    }
}

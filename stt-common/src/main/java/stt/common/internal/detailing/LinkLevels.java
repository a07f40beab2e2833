package stt.common.internal.detailing;

import java.util.Comparator;
import java.util.List;
import stt.common.geometry.Point;

/**
 * The two levels between the side cover and the main bars, in which links and mesh cross each other. Those along one
 * direction of the grid lie outside, and the others just inside them. Lengths are in mm.
 *
 * @param outside the direction of the outer level
 * @param outer the thickest bar of the outer level, or 0
 * @param inner that of the inner level
 */
record LinkLevels(Point outside, double outer, double inner) {
    /** The direction of the heaviest stirrups that are ties lies outside, and else that of the heaviest links. */
    static LinkLevels of(List<LinkSet> rows, List<MeshSet> meshes) {
        Point outside = rows.stream()
                .max(Comparator.comparing(LinkSet::isTie).thenComparingDouble(LinkSet::volume))
                .map(LinkSet::direction)
                .orElse(new Point(0, 1));
        LinkLevels levels = new LinkLevels(outside, 0, 0);
        for (LinkSet row : rows) {
            levels = levels.with(row.direction(), row.diameter());
        }
        for (MeshSet mesh : meshes) {
            levels = levels.with(mesh.direction(), mesh.bars().diameter());
        }
        return levels;
    }

    double both() {
        return outer + inner;
    }

    double thickest() {
        return Math.max(outer, inner);
    }

    /** How far inside the cover a bar along a direction lies. */
    double depth(Point direction) {
        return isOutside(direction) ? 0 : outer;
    }

    private boolean isOutside(Point direction) {
        return Math.abs(direction.dot(outside)) >= Math.abs(direction.cross(outside));
    }

    private LinkLevels with(Point direction, double diameter) {
        return isOutside(direction)
                ? new LinkLevels(outside, Math.max(outer, diameter), inner)
                : new LinkLevels(outside, outer, Math.max(inner, diameter));
    }
}

package stt.common.problem;

import java.util.List;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Thickness;

/** Checks each part of a problem as it takes it, and the whole once the parts are sound, so that no fault follows from another. */
final class ProblemCheck {
    /** The default mesh has about this many elements: enough to resolve a load path, few enough to run in seconds. */
    private static final double DEFAULT_ELEMENTS = 3000;

    private ProblemCheck() {}

    /** Throws {@link stt.common.InvalidInputException} with all that is wrong. The parts that it is given stay as they are. */
    static Checked of(ProblemParts given) {
        ProblemParts parts = given.copy();
        ProblemFaults faults = new ProblemFaults();
        List<List<Point>> rings = ShapeCheck.rings(given.outline, given.openings, faults);
        faults.notNegative("axisDistance", parts.axisDistance());
        ActionCheck actions = new ActionCheck(new PositionCheck(rings, faults), faults);
        parts.supports = actions.supports(given.supports);
        boolean supportsAreSound = faults.count() == 0;
        parts.tendons = actions.tendons(given.tendons);
        boolean hasWeight = parts.unitWeight != 0;
        boolean hasTendons = !parts.tendons.isEmpty();
        parts.loadCases = actions.loadCases(given.loadCases, parts.supports, hasWeight, hasTendons);
        List<LoadCase> loadCases =
                new CombinationCheck(parts.loadCases, hasWeight, hasTendons, faults).sums(parts.combinations);
        boolean allAreSound = faults.count() == 0;
        PropertyCheck.of(parts, faults);
        parts.zones = ZoneCheck.of(given.zones, rings, faults);
        if (!supportsAreSound) {
            throw faults.refusal();
        }
        parts.outline = rings.get(0);
        parts.openings = List.copyOf(rings.subList(1, rings.size()));
        List<LoadCase> sound = allAreSound ? loadCases : List.of();
        Region region = new Region(
                parts.outline, parts.openings, ActionCheck.continuedFaces(parts.supports, sound), parts.axisDistance());
        RigidMotionCheck.check(parts.supports, region, faults);
        if (faults.count() > 0) {
            throw faults.refusal();
        }
        double meshSize = given.meshSize != null ? given.meshSize : Math.sqrt(region.area() / DEFAULT_ELEMENTS);
        parts.meshSize = meshSize;
        parts.axisDistance = region.axisDistance();
        Thickness thickness = new Thickness(region, parts.thickness, parts.zones);
        SteelCheck.of(parts, region, thickness, faults);
        if (faults.count() > 0) {
            throw faults.refusal();
        }
        parts.notes = Stream.concat(given.notes.stream(), faults.notes().stream())
                .distinct()
                .toList();
        return new Checked(parts, loadCases, region, thickness, meshSize);
    }

    /** The parts as they were mended, and what follows from them. The load cases are those that are designed for. */
    record Checked(ProblemParts parts, List<LoadCase> loadCases, Region region, Thickness thickness, double meshSize) {}
}

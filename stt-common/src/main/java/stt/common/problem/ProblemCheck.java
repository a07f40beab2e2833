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
        parts.loadCases = actions.loadCases(given.loadCases, hasWeight, hasTendons);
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
        Thickness thickness = new Thickness(region, parts.thickness, parts.zones);
        SpreadLoad.Structure structure = new SpreadLoad.Structure(region, thickness, parts.supports);
        parts.loadCases = parts.loadCases.stream()
                .map(new AutomaticParts(structure, loadCases)::filledIn)
                .toList();
        faults.atMost(
                "loadCases",
                ActionCheck.pointLoads(parts.loadCases),
                ActionCheck.MAX_POINT_LOADS,
                "loads, with each part counted,");
        loadCases = new CombinationCheck(parts.loadCases, hasWeight, hasTendons, faults).sums(parts.combinations);
        double meshSize = given.meshSize != null ? given.meshSize : Math.sqrt(region.area() / DEFAULT_ELEMENTS);
        parts.meshSize = meshSize;
        parts.axisDistance = region.axisDistance();

        SteelCheck.of(parts, region, thickness, faults);
        if (faults.count() > 0) {
            throw faults.refusal();
        }
        parts.notes = Stream.concat(given.notes.stream(), faults.notes().stream())
                .distinct()
                .toList();
        return new Checked(parts, loadCases, structure, meshSize);
    }

    /** The parts as they were mended, and what follows from them. The load cases are those that are designed for. */
    record Checked(ProblemParts parts, List<LoadCase> loadCases, SpreadLoad.Structure structure, double meshSize) {}
}

package stt.common.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;

/** Checks supports, load cases and tendons one by one, and returns them as they sit on the concrete. */
final class ActionCheck {
    private static final int MAX_SUPPORTS = 500;
    static final int MAX_LOAD_CASES = 200;
    private static final int MAX_PARTS = 1000;

    /** Over all load cases, and again over all tendons, with each part counted. */
    static final int MAX_POINT_LOADS = 5000;

    private final PositionCheck positions;
    private final ProblemFaults faults;

    ActionCheck(PositionCheck positions, ProblemFaults faults) {
        this.positions = positions;
        this.faults = faults;
    }

    List<Support> supports(List<Support> supports) {
        return faults.atMost("supports", supports.size(), MAX_SUPPORTS, "supports")
                ? each("supports", supports, this::support)
                : supports;
    }

    /** A case needs a load of its own unless tendons or self-weight act in every case. */
    List<LoadCase> loadCases(List<LoadCase> loadCases, boolean hasWeight, boolean hasTendons) {
        if (loadCases.isEmpty()) {
            faults.fault("loadCases", "there is no load; add a load case");
        }
        long loads = pointLoads(loadCases);
        if (!faults.atMost("loadCases", loadCases.size(), MAX_LOAD_CASES, "load cases")
                || !faults.atMost("loadCases", loads, MAX_POINT_LOADS, "loads, with each part counted,")) {
            return loadCases;
        }
        Set<String> names = new HashSet<>();
        return each("loadCases", loadCases, (path, loadCase) -> {
            if (name(path + ".name", loadCase.name(), faults) && !names.add(JsonField.bare(loadCase.name()))) {
                faults.fault(
                        path + ".name",
                        Faults.quote(loadCase.name()) + " is too like the name of an earlier case; give each its own");
            }
            if (isUnloaded(loadCase, hasWeight, hasTendons)) {
                faults.fault(path, "there is no load in this case; add one whose fx or fy is not 0");
            }
            faults.notNegative(path + ".factors." + Combination.SELF_WEIGHT, loadCase.weightFactor());
            faults.notNegative(path + ".factors." + Combination.PRESTRESS, loadCase.prestressFactor());
            return loadCase.with(
                    each(path + ".loads", loadCase.loads(), this::load),
                    each(path + ".sections", loadCase.sections(), this::section),
                    lineLoads(path + ".loads", loadCase));
        });
    }

    List<Tendon> tendons(List<Tendon> tendons) {
        long loads = tendons.stream()
                .mapToLong(tendon -> tendon.path().size() + 2 * counted(tendon.parts()))
                .sum();
        return faults.atMost("tendons", loads, MAX_POINT_LOADS, "points and anchor parts")
                ? each("tendons", tendons, this::tendon)
                : tendons;
    }

    /** The number of point loads in some cases, with each part counted. */
    static long pointLoads(List<LoadCase> loadCases) {
        long count = 0;
        for (LoadCase loadCase : loadCases) {
            count += loadCase.sections().size();
            count += loadCase.loads().stream()
                    .mapToLong(load -> counted(load.parts()))
                    .sum();
            count += loadCase.lineLoads().stream()
                    .mapToLong(load -> load.parts() == LineLoad.AUTOMATIC ? LineLoadParts.MOST : counted(load.parts()))
                    .sum();
        }
        return count;
    }

    static boolean name(String path, String name, ProblemFaults faults) {
        boolean sound = !name.isBlank() && name.length() <= 1000;
        if (!sound) {
            faults.fault(path, "expected a name of 1 to 1000 characters, but found " + Faults.quote(name));
        }
        return sound;
    }

    /** The clamped edges and the cuts: the faces beyond which the concrete goes on. */
    static List<Segment> continuedFaces(List<Support> supports, List<LoadCase> cases) {
        List<Segment> faces = new ArrayList<>();
        for (Support support : supports) {
            if (support instanceof Support.Clamp clamp) {
                faces.add(clamp.edge());
            }
        }
        cases.forEach(loadCase -> loadCase.sections().forEach(section -> faces.add(section.face())));
        return faces;
    }

    private Support support(String path, Support support) {
        if (support.fix() == Fix.NONE) {
            faults.fault(path + ".fix", "holds nothing; choose from x, y, xy");
        }
        if (support instanceof Support.Clamp clamp) {
            return new Support.Clamp(positions.edge(path, clamp.edge()), clamp.fix());
        }
        Support.Bearing bearing = (Support.Bearing) support;
        Point at = positions.pad(path + ".at", bearing.at(), path + ".width", bearing.width());
        faults.notNegative(path + ".breadth", bearing.breadth());
        faults.require(
                Math.abs(bearing.angle()) < 90,
                path + ".angle",
                bearing.angle(),
                "an angle between -90 and 90 degrees");
        spring(path + ".kx", bearing.stiffness().x(), bearing.fix().holdsX());
        spring(path + ".ky", bearing.stiffness().y(), bearing.fix().holdsY());
        return bearing.withAt(at);
    }

    private void spring(String path, double stiffness, boolean held) {
        if (faults.notNegative(path, stiffness) && stiffness > 0 && !held) {
            faults.fault(
                    path, "is a spring in a direction that the bearing does not hold; add that direction to its fix");
        }
    }

    private Load load(String path, Load load) {
        Point at = positions.pad(path + ".at", load.at(), path + ".width", load.width());
        faults.finite(path + ".fx", load.force().x());
        faults.finite(path + ".fy", load.force().y());
        if (load.parts() != Load.AUTOMATIC) {
            parts(path, load.parts());
        }
        faults.notNegative(path + ".breadth", load.breadth());
        return load.withAt(at);
    }

    /** They are numbered after the case's other loads, as its file lists them. */
    private List<LineLoad> lineLoads(String path, LoadCase loadCase) {
        return IntStream.range(0, loadCase.lineLoads().size())
                .mapToObj(i -> lineLoad(
                        path + "[" + (loadCase.loads().size() + i) + "]",
                        loadCase.lineLoads().get(i)))
                .toList();
    }

    private LineLoad lineLoad(String path, LineLoad load) {
        Segment line = positions.line(path, load.line());
        for (Point intensity : List.of(load.atStart(), load.atEnd())) {
            faults.finite(path + ".qx", intensity.x());
            faults.finite(path + ".qy", intensity.y());
        }
        int parts = load.parts();
        if (parts != LineLoad.AUTOMATIC) {
            parts(path, parts);
        }
        if (parts == 1 && !load.atStart().equals(load.atEnd())) {
            faults.fault(path + ".parts", "one part cannot keep the moment of a load that varies; give 2 or more");
        }
        return new LineLoad(line, load.atStart(), load.atEnd(), parts, load.constant());
    }

    private SectionForce section(String path, SectionForce section) {
        faults.finite(path + ".N", section.normal());
        faults.finite(path + ".V", section.shear());
        faults.finite(path + ".M", section.moment());
        double angle = section.strutAngle();
        faults.require(angle >= 15 && angle <= 90, path + ".strutAngle", angle, "from 15 to 90 degrees");
        Segment face = positions.edge(path, section.face());
        return new SectionForce(face, section.normal(), section.shear(), section.moment(), angle, section.constant());
    }

    private Tendon tendon(String path, Tendon tendon) {
        faults.positive(path + ".force", tendon.force());
        parts(path, tendon.parts());
        int last = tendon.path().size() - 1;
        if (!faults.require(last > 0, path + ".path", last + 1, "two points or more")) {
            return tendon;
        }
        int before = faults.count();
        List<Point> points = new ArrayList<>(each(path + ".path", tendon.path(), positions::point));
        for (int i = 1; i <= last && faults.count() == before; i++) {
            positions.run(path + ".path", new Segment(points.get(i - 1), points.get(i)));
        }
        for (int anchor : List.of(0, last)) {
            if (faults.count() == before) {
                positions.pad(path + ".path", points.get(anchor), path + ".anchorWidth", tendon.anchorWidth());
            }
        }
        return new Tendon(points, tendon.force(), tendon.anchorWidth(), tendon.parts());
    }

    private void parts(String path, int parts) {
        faults.require(counted(parts) == parts, path + ".parts", parts, "a whole number from 1 to " + MAX_PARTS);
    }

    /** A wrong number of parts is a fault of its own, and counts as one. */
    private static long counted(int parts) {
        return parts >= 1 && parts <= MAX_PARTS ? parts : 1;
    }

    static boolean isUnloaded(LoadCase loadCase, boolean hasWeight, boolean hasTendons) {
        return !(hasWeight && loadCase.weightFactor() != 0)
                && !(hasTendons && loadCase.prestressFactor() != 0)
                && loadCase.lineLoads().stream()
                        .allMatch(load -> load.atStart().length() + load.atEnd().length() < ProblemFaults.SMALLEST)
                && loadCase.loads().stream().allMatch(load -> load.force().length() < ProblemFaults.SMALLEST)
                && loadCase.sections().stream()
                        .allMatch(cut -> Math.abs(cut.normal()) + Math.abs(cut.shear()) + Math.abs(cut.moment())
                                < ProblemFaults.SMALLEST);
    }

    private static <T> List<T> each(String path, List<T> items, BiFunction<String, T, T> check) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> check.apply(path + "[" + i + "]", items.get(i)))
                .toList();
    }
}

package stt.common.reinforcement;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * Reads a reinforcement or a cage from JSON, and tells the two apart by their bars. It is public only so that the reader
 * of problems can use it for {@code existing}; programs use {@link ReinforcementFile} and {@link CageFile}.
 */
public final class SteelReader {
    /** The key by which a file says that its unusual values are meant. */
    static final String CONFIRMATION = "confirmUnits";

    /** The thinnest wire and the thickest bar, in mm. */
    private static final double THINNEST = 3;

    private static final double THICKEST = 80;

    /** No bar that reinforces anything is shorter, in mm. A wall under 50 m long that is drawn in m has none longer. */
    private static final double SHORTEST = 50;

    /** One bar of 5 mm has more, in mm². */
    private static final double LEAST_AREA = 19;

    /** Wires of 4 mm at 400 mm, in one face, have more, in mm²/m. */
    private static final double LEAST_MESH = 30;

    /** The range of yield strengths, in MPa, as for a problem's steel. */
    private static final double WEAKEST = 150;

    private static final double STRONGEST = 3000;

    private final JsonField.Members file;
    private final SteelUnits units;
    private final boolean confirmed;
    private final boolean isCage;

    /**
     * Starts on a field. What is wrong with it goes into its faults.
     *
     * @param root the object that holds the bars
     * @param length the unit of lengths unless the object has units of its own
     * @param stress the same for strengths
     */
    public SteelReader(JsonField root, Unit length, Unit stress) {
        if (root.find("outline").isPresent() || root.find("members").isPresent()) {
            root.fault(
                    "holds a " + (root.find("outline").isPresent() ? "problem" : "truss")
                            + ", not reinforcement; name a file with bars and a mesh, such as the reinforcement.json of a design");
        }
        file = root.object("$schema", "format", "name", "description", "units", CONFIRMATION, "bars", "mesh");
        units = SteelUnits.read(file.get("units"), length, stress);
        confirmed = file.get(CONFIRMATION).flag();
        if (!file.get("bars").isPresent() && !file.get("mesh").isPresent()) {
            file.get("bars").expected("a list of bars, or [] for plain concrete");
        }
        isCage = file.get("bars").optionalItems().stream()
                .anyMatch(bar -> Stream.of("path[0][2]", "path[0].z", "mandrels", "role")
                        .anyMatch(key -> bar.find(key).isPresent()));
    }

    /**
     * Starts on a file of its own, in mm and MPa unless it says otherwise.
     *
     * @param root the whole of the file
     */
    public SteelReader(JsonField root) {
        this(root, Unit.MM, Unit.MPA);
    }

    /**
     * Tells the kind.
     *
     * @return whether the bars have their places across the thickness
     */
    public boolean isCage() {
        return isCage;
    }

    /**
     * Reads the field as a cage.
     *
     * @return its bars, which mean nothing if the field has faults
     */
    public Cage cage() {
        if (file.get("mesh").isGiven()) {
            file.get("mesh").fault("a cage has no smeared mesh; list each of its bars with \"role\": \"mesh\"");
        }
        Cage cage = new Cage(
                file.get("bars").optionalItems().stream().map(this::cageBar).toList());
        if (!file.get("bars").isFaulty()) {
            doubtScale(cage.reinforcement());
        }
        return cage;
    }

    /**
     * Reads the field as a reinforcement. A cage is seen in the plane.
     *
     * @return its bars and mesh, which mean nothing if the field has faults
     */
    public Reinforcement reinforcement() {
        if (isCage) {
            return cage().reinforcement();
        }
        List<Bar> bars =
                file.get("bars").optionalItems().stream().map(this::bar).toList();
        double meshX = 0;
        double meshY = 0;
        if (file.get("mesh").isGiven()) {
            JsonField.Members mesh = file.get("mesh").object("x", "y");
            meshX = meshArea(mesh.get("x"));
            meshY = meshArea(mesh.get("y"));
        }
        Reinforcement steel = new Reinforcement(bars, meshX, meshY);
        if (!file.get("bars").isFaulty()) {
            doubtScale(steel);
        }
        return steel;
    }

    /** Whether some steel can be written without the confirmation. */
    static boolean isUsual(Reinforcement steel) {
        return scaleDoubt(steel).isEmpty()
                && !isThinMesh(steel.meshX())
                && !isThinMesh(steel.meshY())
                && steel.bars().stream()
                        .noneMatch(bar -> isOddDiameter(bar.diameter())
                                || isOddStrength(bar.fyk())
                                || isUnderOneBar(bar.area(), bar.diameter()));
    }

    private Bar bar(JsonField field) {
        JsonField.Members bar =
                field.object("id", "name", "description", "path", "area", "diameter", "ends", "fyk", "existing");
        List<Point> path = bar.get("path").items().stream()
                .map(point -> corner(point, false).at())
                .toList();
        if (!bar.get("path").isFaulty() && path.stream().distinct().count() < 2) {
            bar.get("path").fault("has no length; give at least two different points");
        }
        double area = bar.get("area").number(units.area());
        if (area <= 0) {
            bar.get("area").expected("an area in mm² above 0");
        }
        double diameter = bar.get("diameter").isGiven() ? diameter(bar.get("diameter")) : 0;
        if (!bar.get("diameter").isFaulty() && isUnderOneBar(area, diameter)) {
            doubt(
                    bar.get("area"),
                    Numbers.brief(area) + " mm² is less than one bar of " + Numbers.brief(diameter) + " mm has,",
                    "area",
                    "cm2");
        }
        List<BarEnd> ends = ends(bar.get("ends"));
        return new Bar(
                path,
                area,
                diameter,
                ends.get(0),
                ends.get(ends.size() - 1),
                fyk(bar.get("fyk")),
                bar.get("existing").flag());
    }

    private Cage.Bar cageBar(JsonField field) {
        JsonField.Members bar =
                field.object("mark", "description", "role", "diameter", "path", "mandrels", "ends", "fyk", "existing");
        List<Cage.Corner> path = bar.get("path").items().stream()
                .map(point -> corner(point, true))
                .toList();
        if (!bar.get("path").isFaulty()
                && (path.size() < 2
                        || IntStream.range(1, path.size())
                                .anyMatch(i -> path.get(i).equals(path.get(i - 1))))) {
            bar.get("path").fault("has a leg with no length; give at least two points, and each once");
        }
        List<Double> mandrels = bar.get("mandrels").oneOrMore().stream()
                .map(mandrel -> mandrel.number(units.length()))
                .toList();
        if (!bar.get("path").isFaulty()
                && !mandrels.isEmpty()
                && (mandrels.size() != path.size() - 2 || mandrels.stream().anyMatch(mandrel -> mandrel <= 0))) {
            bar.get("mandrels")
                    .expected("a diameter above 0 for each corner of the path, which has " + (path.size() - 2));
        }
        Optional<Cage.Role> role = bar.get("role").isGiven()
                ? bar.get("role").choice(List.of(Cage.Role.values()), Cage.Role::key)
                : Optional.empty();
        List<BarEnd> ends = ends(bar.get("ends"));
        return new Cage.Bar(
                bar.get("mark").isGiven() ? Source.trim(bar.get("mark").text()) : "",
                role.orElse(Cage.Role.MAIN),
                diameter(bar.get("diameter")),
                path,
                mandrels,
                ends.get(0),
                ends.get(ends.size() - 1),
                fyk(bar.get("fyk")),
                bar.get("existing").flag());
    }

    private Cage.Corner corner(JsonField field, boolean inSpace) {
        List<String> axes = inSpace ? List.of("x", "y", "z") : List.of("x", "y");
        List<JsonField> numbers = field.isList() ? field.items() : List.of();
        if (field.isObject()) {
            numbers = axes.stream().map(field.object(axes)::get).toList();
        }
        if (numbers.size() != axes.size()) {
            field.expected("a point " + axes + (inSpace ? ", as in the rest of this cage" : ""));
            return new Cage.Corner(Point.ZERO, 0);
        }
        Point at =
                new Point(numbers.get(0).number(units.length()), numbers.get(1).number(units.length()));
        return new Cage.Corner(at, inSpace ? numbers.get(2).number(units.length()) + 0.0 : 0);
    }

    /** One or two. */
    private static List<BarEnd> ends(JsonField field) {
        List<BarEnd> ends = field.oneOrMore().stream()
                .map(end -> end.choice(List.of(BarEnd.values()), BarEnd::key).orElse(BarEnd.STRAIGHT))
                .toList();
        if (ends.size() > 2) {
            field.expected("one kind for both ends, or a list of two");
        }
        return ends.isEmpty() ? List.of(BarEnd.STRAIGHT) : ends;
    }

    /**
     * Reads the size of a bar.
     *
     * @param field a number, or a US bar such as "#8"
     * @param length the unit of a number
     * @return the diameter in mm, or NaN with a fault
     */
    public static double size(JsonField field, Unit length) {
        Matcher us = Pattern.compile("(?i)(?:#|no\\.?) *(\\d{1,3})")
                .matcher(field.isText() ? field.text().strip() : "");
        if (!us.matches()) {
            return field.number(length);
        }
        Optional<Double> diameter = BarStock.usDiameter(Integer.parseInt(us.group(1)));
        if (diameter.isEmpty()) {
            field.expected("a US bar from #3 to #11, #14 or #18");
        }
        return diameter.orElse(Double.NaN);
    }

    private double diameter(JsonField field) {
        double diameter = size(field, units.length());
        if (diameter <= 0) {
            field.expected("a diameter in mm above 0");
        } else if (isOddDiameter(diameter)) {
            doubt(field, "a diameter of " + Numbers.brief(diameter) + " mm is not from 3 to 80", "length", "m");
        }
        return diameter;
    }

    private double fyk(JsonField field) {
        double fyk = field.isGiven() ? field.number(units.stress()) : 0;
        if (field.isGiven() && fyk <= 0) {
            field.expected("a yield strength above 0");
        } else if (isOddStrength(fyk)) {
            doubt(field, Numbers.brief(fyk) + " MPa is not from 150 to 3000", "stress", "ksi");
        }
        return fyk;
    }

    private double meshArea(JsonField field) {
        double area = units.mesh(field);
        if (area < 0) {
            field.expected("an area in mm²/m of 0 or more");
        } else if (isThinMesh(area)) {
            doubt(field, Numbers.brief(area) + " mm²/m is below " + Numbers.brief(LEAST_MESH), "mesh", "cm2/m");
        }
        return area;
    }

    private void doubtScale(Reinforcement steel) {
        scaleDoubt(steel).filter(doubt -> !confirmed).ifPresent(file.get("bars")::fault);
    }

    /** One short or thin bar may be meant. The unit is in doubt only if all are so. */
    private static Optional<String> scaleDoubt(Reinforcement steel) {
        double longest = steel.bars().stream().mapToDouble(Bar::length).max().orElse(SHORTEST);
        double largest = steel.bars().stream().mapToDouble(Bar::area).max().orElse(LEAST_AREA);
        if (longest < SHORTEST) {
            return Optional.of(question("the longest bar is " + Numbers.brief(longest) + " mm long", "length", "m"));
        }
        return Optional.of(question("the largest area is " + Numbers.brief(largest) + " mm²", "area", "cm2"))
                .filter(doubt -> largest < LEAST_AREA && steel.bars().stream().allMatch(bar -> bar.diameter() == 0));
    }

    private void doubt(JsonField field, String finding, String key, String example) {
        if (!confirmed) {
            field.fault(question(finding, key, example));
        }
    }

    private static String question(String finding, String key, String example) {
        return finding + " and looks like another unit; convert it, name the unit as in \"units\": {\"" + key + "\": \""
                + example + "\"}, or if it is meant add \"" + CONFIRMATION + "\": true";
    }

    private static boolean isOddDiameter(double diameter) {
        return diameter > 0 && (diameter < THINNEST || diameter > THICKEST);
    }

    private static boolean isOddStrength(double fyk) {
        return fyk > 0 && (fyk < WEAKEST || fyk > STRONGEST);
    }

    private static boolean isThinMesh(double area) {
        return area > 0 && area < LEAST_MESH;
    }

    /** By half, since a bar that is askew or corroded has less than its nominal area. */
    private static boolean isUnderOneBar(double area, double diameter) {
        return area > 0 && area < Math.PI / 8 * diameter * diameter;
    }
}

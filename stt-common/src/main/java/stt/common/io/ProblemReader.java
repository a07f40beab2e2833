package stt.common.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.geometry.Zone;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.loading.Placement;
import stt.common.problem.Casting;
import stt.common.problem.Concrete;
import stt.common.problem.Corbel;
import stt.common.problem.DesignCode;
import stt.common.problem.Factor;
import stt.common.problem.Plane;
import stt.common.problem.Problem;
import stt.common.problem.Steel;

/** Turns the JSON of a problem into a {@link Problem}, and gives the faults of both their lines in the file. */
final class ProblemReader {
    private static final List<String> KEYS = List.of(
            "$schema",
            "format",
            "name",
            "description",
            "units",
            UsualRange.CONFIRMATION,
            "outline",
            "openings",
            "thickness",
            "zones",
            "plane",
            "cover",
            "axisDistance",
            "concrete",
            "steel",
            "stock",
            "ends",
            "costs",
            "existing",
            "distributedReinforcement",
            "code",
            "factors",
            "supports",
            "loadCases",
            "combinations",
            "tendons",
            "unitWeight",
            "redistribution",
            "deepBeam",
            "dappedEnd",
            "casting",
            "corbel",
            "meshSize",
            "options");

    /** Concrete cast in one pour with its column. */
    private static final double MONOLITHIC_FRICTION = 1.4;

    private final JsonField root;
    private final JsonField.Members file;
    private final Units units;
    private final ActionReader actions;
    private final boolean confirmed;
    private final Problem.Builder problem = Problem.builder();
    private final List<String> notes;
    private boolean scaleInDoubt;

    ProblemReader(JsonField root, List<String> notes) {
        if (root.find("members").isPresent() && !root.find("outline").isPresent()) {
            root.fault("holds a truss or a model, not a problem; check the order of the files");
        }
        this.root = root;
        this.file = root.object(KEYS);
        this.units = Units.read(file.get("units"));
        this.actions = new ActionReader(file, units, this::detail);
        this.confirmed = file.get(UsualRange.CONFIRMATION).flag();
        this.notes = new ArrayList<>(notes);
    }

    /** The problem, unless the file has faults, which are then all thrown. */
    Problem read(String defaultName, Optional<Path> folder) {
        problem.name(file.get("name").isGiven() ? Source.trim(file.get("name").text()) : defaultName);
        readShape(folder);
        readMaterials();
        SteelKeys.readStock(file.get("stock"), units, problem);
        SteelKeys.readExisting(file.get("existing"), folder, units, problem, notes);
        actions.read(problem);
        if (file.get("redistribution").isPresent()) {
            problem.redistribution(file.get("redistribution").number(Unit.ONE));
        }
        if (file.get("unitWeight").isPresent()) {
            problem.unitWeight(number(file.get("unitWeight"), units.unitWeight(), UsualRange.UNIT_WEIGHT));
        }
        SteelKeys.readPreferences(file.get("ends"), file.get("costs"), problem);
        readCorbel(file.get("corbel"));
        problem.deepBeam(file.get("deepBeam").flag())
                .dappedEnd(file.get("dappedEnd").flag());
        if (file.get("casting").isGiven()) {
            file.get("casting")
                    .choice(List.of(Casting.values()), ProblemWriter::word)
                    .ifPresent(problem::casting);
        }
        readOptions(file.get("options"));
        try {
            Problem built = problem.notes(notes).build();
            if (root.faults().isEmpty()) {
                List<String> located = actions.located(built.notes());
                built = located.equals(built.notes())
                        ? built
                        : built.toBuilder().notes(located).build();
                Placement.of(built);
                return built;
            }
        } catch (InvalidInputException wrong) {
            if (!scaleInDoubt) {
                root.adopt(new InvalidInputException(actions.located(wrong.faults())));
            }
        }
        throw root.faults().refusal();
    }

    private void readShape(Optional<Path> folder) {
        JsonField field = file.get("outline");
        boolean drawn = field.isObject()
                || (field.isText() && JsonField.bare(field.text()).endsWith(".dxf"));
        List<List<Point>> rings = drawn
                ? DxfShape.read(field, folder, units.length(), DxfShape.actions(root, units), notes)
                : List.of(units.points(field));
        List<Point> outline = rings.isEmpty() ? List.of() : rings.get(0);
        Stream<List<Point>> listed =
                file.get("openings").optionalItems().stream().map(units::points);
        problem.outline(outline)
                .openings(Stream.concat(listed, rings.stream().skip(1)).toList());
        double size = DxfShape.bounds(outline).maxExtent();
        scaleInDoubt = !confirmed && UsualRange.SIZE.doubts(size);
        if (scaleInDoubt) {
            field.fault(
                    drawn
                            ? UsualRange.SIZE.question(size, "\"outline\": {\"dxf\": ..., \"unit\": \"mm\"}")
                            : UsualRange.SIZE.question(size));
        }
        problem.thickness(number(file.get("thickness"), units.length(), UsualRange.THICKNESS));
        problem.zones(file.get("zones").optionalItems().stream().map(this::zone).toList());
        if (file.get("plane").isGiven()) {
            file.get("plane")
                    .choice(List.of(Plane.values()), ProblemWriter::word)
                    .ifPresent(problem::plane);
        }
        if (file.get("cover").isPresent()) {
            problem.cover(number(file.get("cover"), units.length(), UsualRange.COVER));
        }
        if (file.get("axisDistance").isPresent()) {
            problem.axisDistance(detail(file.get("axisDistance")));
        }
        if (file.get("meshSize").isPresent()) {
            problem.meshSize(detail(file.get("meshSize")));
        }
    }

    private Zone zone(JsonField field) {
        JsonField.Members zone = field.object("name", "outline", "thickness");
        return new Zone(
                units.points(zone.get("outline")), number(zone.get("thickness"), units.length(), UsualRange.THICKNESS));
    }

    private void readMaterials() {
        JsonField.Members concrete = file.get("concrete").object("fck", "E", "nu", "density");
        double fck = number(concrete.get("fck"), units.stress(), UsualRange.CONCRETE_STRENGTH);
        Concrete usual = Concrete.of(fck > 0 ? fck : 0);
        problem.concrete(new Concrete(
                fck,
                modulus(concrete.get("E"), UsualRange.CONCRETE_MODULUS, usual.modulus()),
                concrete.get("nu").number(Unit.ONE, usual.poisson())));
        if (concrete.get("density").isPresent()) {
            problem.density(concrete.get("density").number());
        }
        JsonField.Members steel = file.get("steel").object("fyk", "E", "plain");
        problem.plainBars(steel.get("plain").flag());
        double fyk = number(steel.get("fyk"), units.stress(), UsualRange.STEEL_STRENGTH);
        problem.steel(new Steel(
                fyk,
                modulus(steel.get("E"), UsualRange.STEEL_MODULUS, Steel.of(fyk).modulus())));
        if (file.get("distributedReinforcement").isPresent()) {
            problem.distributedReinforcement(
                    file.get("distributedReinforcement").flag());
        }
        if (file.get("code").isGiven()) {
            file.get("code")
                    .choice(List.of(DesignCode.values()), DesignCode::key)
                    .ifPresent(problem::code);
        }
        if (file.get("factors").isGiven()) {
            JsonField.Members given = file.get("factors")
                    .object(Arrays.stream(Factor.values()).map(Factor::key).toList());
            Map<Factor, Double> factors = new EnumMap<>(Factor.class);
            Arrays.stream(Factor.values())
                    .filter(factor -> given.get(factor.key()).isPresent())
                    .forEach(factor ->
                            factors.put(factor, given.get(factor.key()).number()));
            problem.factors(factors);
        }
    }

    private void readCorbel(JsonField field) {
        if (field.isGiven()) {
            JsonField.Members corbel = field.object("shearSpan", "effectiveDepth", "depth", "columnDepth", "friction");
            problem.corbel(new Corbel(
                    corbel.get("shearSpan").number(units.length()),
                    corbel.get("effectiveDepth").number(units.length()),
                    corbel.get("depth").number(units.length()),
                    corbel.get("columnDepth").number(units.length()),
                    corbel.get("friction").number(Unit.ONE, MONOLITHIC_FRICTION)));
        }
    }

    private void readOptions(JsonField field) {
        Map<String, Map<String, Object>> options = new LinkedHashMap<>();
        if (field.isGiven()) {
            field.entries().forEach(generator -> options.put(generator.key().strip(), plainMembers(generator)));
        }
        problem.options(options);
        if (!options.isEmpty() && !units.equals(Units.STANDARD)) {
            notes.add("the units block does not apply to options: they are read in mm, kN and MPa");
        }
    }

    static Map<String, Object> plainMembers(JsonField field) {
        Map<String, Object> members = new LinkedHashMap<>();
        field.entries().forEach(member -> members.put(member.key().strip(), member.plain()));
        return members;
    }

    private double detail(JsonField field) {
        return field.isPresent() ? number(field, units.length(), UsualRange.DETAIL) : 0;
    }

    private double modulus(JsonField field, UsualRange range, double otherwise) {
        return field.isPresent() ? number(field, units.modulus(), range) : otherwise;
    }

    private double number(JsonField field, Unit unit, UsualRange range) {
        return usual(field, field.number(unit), range);
    }

    /** Once the outline's size is in doubt, every other length is so for the same reason. */
    private double usual(JsonField field, double value, UsualRange range) {
        if (!confirmed && range.doubts(value) && !(scaleInDoubt && range.isLength())) {
            field.fault(range.question(value));
        }
        return value;
    }
}

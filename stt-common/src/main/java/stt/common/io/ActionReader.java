package stt.common.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.problem.Combination;
import stt.common.problem.Fix;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;
import stt.common.problem.Tendon;

/** Reads the supports, load cases, combinations and tendons of a problem file. */
final class ActionReader {
    private static final Pattern LOAD_PATH = Pattern.compile("^loadCases\\[\\d+]\\.loads\\[\\d+]");

    private final JsonField.Members file;
    private final Units units;
    private final ToDoubleFunction<JsonField> width;

    /** A problem numbers its line loads after its other loads. A file may mix them. */
    private final Map<String, String> pathsInFile = new HashMap<>();

    /** The function reads the width of a plate, which may be left out. */
    ActionReader(JsonField.Members file, Units units, ToDoubleFunction<JsonField> width) {
        this.file = file;
        this.units = units;
        this.width = width;
    }

    void read(Problem.Builder problem) {
        problem.supports(
                file.get("supports").optionalItems().stream().map(this::support).toList());
        List<LoadCase> loadCases = new ArrayList<>();
        file.get("loadCases").items().forEach(field -> loadCases.add(loadCase(field, loadCases.size())));
        List<Combination> combinations = new ArrayList<>();
        file.get("combinations")
                .optionalItems()
                .forEach(field -> combinations.add(combination(field, combinations.size())));
        problem.loadCases(loadCases, combinations);
        problem.tendons(
                file.get("tendons").optionalItems().stream().map(this::tendon).toList());
    }

    /** The centre of every bearing and load, and the ends and middle of every clamp, cut and line load. */
    List<Point> places() {
        List<JsonField> items = new ArrayList<>(file.get("supports").optionalItems());
        for (JsonField loadCase : file.get("loadCases").optionalItems()) {
            items.addAll(loadCase.find("loads").optionalItems());
            items.addAll(loadCase.find("sections").optionalItems());
        }
        List<Point> places = new ArrayList<>();
        for (JsonField item : items) {
            if (item.find("at").isGiven()) {
                places.add(units.point(item.find("at")));
            } else if (item.find("from").isGiven() && item.find("to").isGiven()) {
                Segment line = new Segment(units.point(item.find("from")), units.point(item.find("to")));
                places.addAll(List.of(line.from(), line.at(0.5), line.to()));
            }
        }
        return places;
    }

    /** A problem's faults or notes, each led by the path that its load has in the file. */
    List<String> located(List<String> lines) {
        return lines.stream()
                .map(line -> LOAD_PATH
                        .matcher(line)
                        .replaceFirst(
                                path -> Matcher.quoteReplacement(pathsInFile.getOrDefault(path.group(), path.group()))))
                .toList();
    }

    private Support support(JsonField field) {
        JsonField.Members support = field.object("at", "width", "breadth", "from", "to", "fix", "angle", "kx", "ky");
        Fix fix = support.get("fix")
                .choice(List.of(Fix.X, Fix.Y, Fix.XY), ProblemWriter::word)
                .orElse(Fix.XY);
        boolean clamp = support.get("from").isPresent() || support.get("to").isPresent();
        if (!clamp) {
            return new Support.Bearing(
                    units.point(support.get("at")),
                    width.applyAsDouble(support.get("width")),
                    fix,
                    width.applyAsDouble(support.get("breadth")),
                    support.get("angle").number(Unit.ONE, 0),
                    new Point(spring(support.get("kx")), spring(support.get("ky"))));
        }
        if (hasAny(field, "at", "width", "breadth")) {
            field.fault("mixes two kinds; give from and to for a clamped edge, or at and width for a bearing");
        }
        if (hasAny(field, "angle", "kx", "ky")) {
            field.fault(
                    "is a clamped edge, which cannot be turned or stand on springs; give a bearing, with at and width");
        }
        return new Support.Clamp(segment(support), fix);
    }

    private double spring(JsonField field) {
        double stiffness = units.stiffness(field);
        if (field.isPresent() && stiffness <= 0) {
            field.expected("a stiffness above 0; leave it out for a rigid bearing");
        }
        return stiffness;
    }

    private LoadCase loadCase(JsonField field, int index) {
        JsonField.Members loadCase = field.object("name", "loads", "sections", "factors");
        String name = name(loadCase.get("name"), "LC", index);
        List<JsonField> items = loadCase.get("loads").optionalItems();
        int onPads = (int) items.stream().filter(item -> !isLineLoad(item)).count();
        List<Load> loads = new ArrayList<>();
        List<LineLoad> lineLoads = new ArrayList<>();
        String path = "loadCases[" + index + "].loads[";
        for (int i = 0; i < items.size(); i++) {
            if (isLineLoad(items.get(i))) {
                pathsInFile.put(path + (onPads + lineLoads.size()) + "]", path + i + "]");
                lineLoads.add(lineLoad(items.get(i)));
            } else {
                pathsInFile.put(path + loads.size() + "]", path + i + "]");
                loads.add(load(items.get(i)));
            }
        }
        List<SectionForce> sections = loadCase.get("sections").optionalItems().stream()
                .map(this::section)
                .toList();
        if (!loadCase.get("factors").isGiven()) {
            return new LoadCase(name, loads, sections, lineLoads);
        }
        JsonField.Members factors = loadCase.get("factors").object(Combination.SELF_WEIGHT, Combination.PRESTRESS);
        return new LoadCase(
                name,
                loads,
                sections,
                lineLoads,
                factors.get(Combination.SELF_WEIGHT).number(Unit.ONE, 1),
                factors.get(Combination.PRESTRESS).number(Unit.ONE, 1));
    }

    private static Combination combination(JsonField field, int index) {
        JsonField.Members combination = field.object("name", "factors");
        Map<String, Double> factors = new LinkedHashMap<>();
        combination.get("factors").entries().forEach(entry -> factors.put(Source.trim(entry.key()), entry.number()));
        return new Combination(name(combination.get("name"), "C", index), factors);
    }

    private static String name(JsonField field, String prefix, int index) {
        return field.isGiven() ? Source.trim(field.text()) : prefix + (index + 1);
    }

    private static boolean isLineLoad(JsonField field) {
        return hasAny(field, "from", "to", "qx", "qy");
    }

    private static boolean hasAny(JsonField field, String... keys) {
        return Stream.of(keys).anyMatch(key -> field.find(key).isPresent());
    }

    private Load load(JsonField field) {
        JsonField.Members load = field.object("at", "width", "breadth", "fx", "fy", "parts", "constant");
        return new Load(
                units.point(load.get("at")),
                width.applyAsDouble(load.get("width")),
                new Point(
                        load.get("fx").number(units.force(), 0), load.get("fy").number(units.force(), 0)),
                partsOrAutomatic(load),
                load.get("constant").flag(),
                width.applyAsDouble(load.get("breadth")));
    }

    private LineLoad lineLoad(JsonField field) {
        if (hasAny(field, "at", "width", "fx", "fy")) {
            field.fault(
                    "mixes two kinds; give from, to, qx and qy for a line load, or at, width, fx and fy for a force");
        }
        JsonField.Members load = field.object("from", "to", "qx", "qy", "parts", "constant");
        Segment line = segment(load);
        double[] x = intensities(load.get("qx"));
        double[] y = intensities(load.get("qy"));
        int parts = partsOrAutomatic(load);
        return new LineLoad(
                line,
                new Point(x[0], y[0]),
                new Point(x[1], y[1]),
                parts,
                load.get("constant").flag());
    }

    /** At the two ends of a line. */
    private double[] intensities(JsonField field) {
        List<JsonField> ends = field.isList() ? field.items() : List.of(field);
        if (ends.isEmpty() || ends.size() > 2) {
            field.expected("one number, or two for the ends of the line");
            return new double[] {Double.NaN, Double.NaN};
        }
        return new double[] {units.lineLoad(ends.get(0)), units.lineLoad(ends.get(ends.size() - 1))};
    }

    private SectionForce section(JsonField field) {
        JsonField.Members section = field.object("from", "to", "N", "V", "M", "strutAngle", "constant");
        return new SectionForce(
                segment(section),
                section.get("N").number(units.force(), 0),
                section.get("V").number(units.force(), 0),
                units.moment(section.get("M")),
                section.get("strutAngle").number(Unit.ONE, SectionForce.DEFAULT_STRUT_ANGLE),
                section.get("constant").flag());
    }

    private Tendon tendon(JsonField field) {
        JsonField.Members tendon = field.object("path", "force", "anchorWidth", "parts");
        return new Tendon(
                units.points(tendon.get("path")),
                tendon.get("force").number(units.force()),
                width.applyAsDouble(tendon.get("anchorWidth")),
                parts(tendon));
    }

    private Segment segment(JsonField.Members ends) {
        return new Segment(units.point(ends.get("from")), units.point(ends.get("to")));
    }

    private static int partsOrAutomatic(JsonField.Members load) {
        int parts = load.get("parts").isPresent() ? parts(load) : Load.AUTOMATIC;
        if (load.get("parts").isPresent() && parts == Load.AUTOMATIC) {
            load.get("parts").expected("a whole number from 1 to 1000");
        }
        return parts;
    }

    private static int parts(JsonField.Members owner) {
        return owner.get("parts").isPresent() ? owner.get("parts").integer() : 1;
    }
}

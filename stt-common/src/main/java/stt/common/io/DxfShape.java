package stt.common.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.dxf.DrawnRegion;
import stt.common.internal.dxf.DxfDrawing;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Unit;

/** A problem's outline and openings, from the DXF drawing that its file names. */
final class DxfShape {
    private DxfShape() {}

    /**
     * The outline and then the openings; nothing if there is a fault, which is then the field's.
     *
     * @param field a file's name, or an object with dxf and perhaps layers and unit
     * @param length the unit of a drawing that names none
     * @param actions the points at which loads and supports act, which say which ring is the outline
     */
    static List<List<Point>> read(
            JsonField field, Optional<Path> folder, Unit length, List<Point> actions, List<String> notes) {
        String name;
        List<String> layers = List.of();
        Optional<Unit> unit = Optional.empty();
        if (field.isObject()) {
            JsonField.Members drawing = field.object("dxf", "layers", "unit");
            name = drawing.get("dxf").text();
            layers = drawing.get("layers").oneOrMore().stream()
                    .map(JsonField::text)
                    .toList();
            unit = Optional.of(drawing.get("unit")).filter(JsonField::isPresent).map(given -> given.unit(length));
        } else {
            name = field.text();
        }
        if (field.isFaulty()) {
            return List.of();
        }
        try {
            Path file = folder.orElseThrow(() ->
                            new InvalidInputException("only a problem file can refer to a drawing; list the corners"))
                    .resolve(name.replace('\\', '/'));
            DrawnRegion region = DrawnRegion.of(DxfDrawing.read(file, layers, unit, length), name, actions);
            region.notes().forEach(note -> notes.add(name + ": " + note));
            return region.rings();
        } catch (InvalidPathException unnameable) {
            field.expected("the name of a DXF file");
        } catch (InvalidInputException wrong) {
            field.fault(wrong.faults().get(0));
        }
        return List.of();
    }

    /**
     * Where a problem's supports, loads and tendons' anchors act; of those along a line, its ends and its middle. What is
     * wrong with them is left for their own readers to say.
     */
    static List<Point> actions(JsonField problem, Units units) {
        List<JsonField> items = new ArrayList<>(itemsOf(problem.find("supports")));
        for (JsonField loadCase : itemsOf(problem.find("loadCases"))) {
            items.addAll(itemsOf(loadCase.find("loads")));
            items.addAll(itemsOf(loadCase.find("sections")));
        }
        List<Point> points = new ArrayList<>();
        for (JsonField item : items) {
            if (item.find("at").isGiven()) {
                points.add(units.point(item.find("at")));
            } else if (item.find("from").isGiven() && item.find("to").isGiven()) {
                Segment line = new Segment(units.point(item.find("from")), units.point(item.find("to")));
                points.addAll(List.of(line.from(), line.at(0.5), line.to()));
            }
        }
        for (JsonField tendon : itemsOf(problem.find("tendons"))) {
            List<JsonField> path = itemsOf(tendon.find("path"));
            if (!path.isEmpty()) {
                points.addAll(List.of(units.point(path.get(0)), units.point(path.get(path.size() - 1))));
            }
        }
        return points;
    }

    private static List<JsonField> itemsOf(JsonField field) {
        return field.isList() || field.isObject() ? field.items() : List.of();
    }

    static Envelope bounds(List<Point> ring) {
        Envelope bounds = new Envelope();
        ring.forEach(corner -> bounds.expandToInclude(corner.coordinate()));
        return bounds;
    }
}

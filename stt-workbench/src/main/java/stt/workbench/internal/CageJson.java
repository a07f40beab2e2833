package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Map;
import stt.common.bars.CageSection;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.CageFile;

/** A cage as the page draws it: each bar along its rounded axis, the concrete in space, and sections. */
final class CageJson {
    private CageJson() {}

    static Map<String, Object> of(Problem problem, Cage cage) {
        Map<String, Object> json = object("cage", Json.parse(CageFile.toJson(cage)));
        json.put("bars", cage.bars().stream().map(CageJson::placed).toList());
        json.put(
                "sections",
                CageSection.chosenFor(problem, cage).stream()
                        .map(section -> ends(section.line()))
                        .toList());
        json.put(
                "solids",
                problem.thicknesses().parts().stream()
                        .map(part -> object(
                                "edges",
                                part.edges().stream().map(CageJson::ends).toList(),
                                "thickness",
                                part.thickness()))
                        .toList());
        return json;
    }

    static Map<String, Object> of(CageSection section) {
        Map<String, Object> json = object("line", ends(section.line()), "slices", section.concrete());
        json.put(
                "cuts",
                section.cuts().stream()
                        .map(cut -> object("bar", kind(cut.bar()), "at", new Point(cut.along(), cut.z())))
                        .toList());
        json.put(
                "alongside",
                section.alongside().stream()
                        .map(outline -> object("bar", kind(outline.bar()), "points", outline.axis()))
                        .toList());
        return json;
    }

    private static Map<String, Object> kind(Cage.Bar bar) {
        return object(
                "mark", bar.mark(), "role", bar.role().key(), "diameter", bar.diameter(), "existing", bar.existing());
    }

    private static Map<String, Object> placed(Cage.Bar bar) {
        Map<String, Object> json = kind(bar);
        json.put(
                "axis",
                BarAxis.of(bar).points().stream()
                        .map(at -> List.of(Json.rounded(at.x()), Json.rounded(at.y()), Json.rounded(at.z())))
                        .toList());
        json.put("ends", List.of(bar.start().key(), bar.end().key()));
        return json;
    }

    private static List<Point> ends(Segment line) {
        return List.of(line.from(), line.to());
    }
}

package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.problem.LoadCase;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;
import stt.workbench.internal.Commands.Reading;

/** A model as the page draws and lists it. */
final class ModelJson {
    private ModelJson() {}

    static Map<String, Object> of(Model model, String verdict, List<String> warnings, List<Reading> measures) {
        Map<String, Object> json = of(model, verdict, line -> true);
        json.putAll(object("warnings", warnings, "measures", measures));
        return json;
    }

    /** For a drag, which cannot wait for the warnings and the measures, and shows the working of few lines. */
    static Map<String, Object> of(Model model, String verdict, Predicate<CheckLine> worked) {
        Design design = model.design();
        Truss truss = model.truss();
        Map<String, Object> json = object("passes", design.passes(), "verdict", verdict);
        json.put(
                "cases",
                model.problem().loadCases().stream().map(LoadCase::name).toList());
        json.put("nodes", truss.nodes());
        json.put(
                "members",
                IntStream.range(0, truss.memberCount())
                        .mapToObj(m -> member(model, m))
                        .toList());
        json.put(
                "zones",
                design.nodalZones().stream()
                        .map(zone ->
                                object("node", truss.nodes().get(zone.node()).id(), "outline", zone.outline()))
                        .toList());
        json.put(
                "reactions",
                model.reactions().stream()
                        .map(each -> object(
                                "node",
                                truss.nodes().get(each.node()).id(),
                                "loadCase",
                                each.loadCase(),
                                "force",
                                each.force()))
                        .toList());
        json.put(
                "lines",
                design.lines().stream()
                        .map(line -> line(truss, line, worked.test(line)))
                        .toList());
        json.putAll(object("warnings", List.of(), "measures", List.of()));
        return json;
    }

    /** The part of its {@code model.json} that makes a truss file, with the forces and the name of their author. */
    static JsonNode truss(Model model) {
        return ((ObjectNode) Json.parse(ModelFile.toJson(model)))
                .retain("format", "generator", "version", "options", "design", "nodes", "members");
    }

    private static Map<String, Object> member(Model model, int m) {
        Truss truss = model.truss();
        LoadedTruss forces = model.forces();
        Map<String, Object> json = object("id", truss.members().get(m).id());
        json.put("from", truss.nodes().get(truss.from(m)).id());
        json.put("to", truss.nodes().get(truss.to(m)).id());
        double noise = LoadedTruss.NEGLIGIBLE * forces.magnitude(m);
        json.put(
                "forces",
                IntStream.range(0, forces.loadCases())
                        .mapToDouble(loadCase -> forces.force(loadCase, m))
                        .map(force -> forces.isIdle(m) || Math.abs(force) <= noise ? 0 : force)
                        .toArray());
        model.design().ties().stream().filter(tie -> tie.member() == m).forEach(tie -> json.put("bars", tie.bars()));
        model.design().struts().stream()
                .filter(strut -> strut.member() == m)
                .forEach(strut -> json.putAll(object("width", strut.width(), "outline", strut.outline())));
        return json;
    }

    private static Map<String, Object> line(Truss truss, CheckLine line, boolean worked) {
        Map<String, Object> json =
                object("element", line.element(), "kind", line.kind().label());

        json.putAll(object("utilisation", line.utilisation(), "passes", line.passes()));
        if (worked) {
            json.putAll(object("loadCase", line.loadCase(), "clause", line.clause(), "note", line.note()));
            json.putAll(object("working", line.working(), "remedy", line.passes() ? "" : line.remedy()));
        }
        if (!Double.isFinite(line.utilisation())) {
            json.putAll(
                    object("utilisation", Double.MAX_VALUE, "lack", line.kind().lack()));
        }
        if (line.member() >= 0) {
            json.put("member", truss.members().get(line.member()).id());
        }
        if (line.node() >= 0) {
            json.put("node", truss.nodes().get(line.node()).id());
        }
        return json;
    }
}

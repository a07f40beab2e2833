package stt.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.bench.internal.output.Table;
import stt.common.Numbers;
import stt.common.model.Model;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The tables of one model. Those of nodes and members can be given back to {@code stt check}. */
public final class ModelTables {
    private ModelTables() {}

    /** A row for each member, ending with the generator's own columns. */
    public static Table members(Model model) {
        Truss truss = model.truss();
        LoadedTruss forces = model.forces();
        List<String> headers = new ArrayList<>(List.of("id", "from", "to", "type", "length (mm)"));
        model.problem().loadCases().forEach(loadCase -> headers.add("force " + loadCase.name() + " (kN)"));
        headers.add("steelArea (mm2)");
        boolean detailed = !model.detailing().members().isEmpty();
        if (detailed) {
            headers.addAll(List.of("bars", "compressionBars", "fromEnd", "toEnd"));
        }
        headers.addAll(model.solution().memberColumns().keySet());
        List<List<Object>> rows = new ArrayList<>();
        for (Truss.Member member : truss.members()) {
            int m = rows.size();
            List<Object> row = new ArrayList<>(List.of(
                    member.id(),
                    truss.nodes().get(member.from()).id(),
                    truss.nodes().get(member.to()).id(),
                    type(forces, m),
                    truss.axis(m).length()));
            IntStream.range(0, forces.loadCases()).forEach(loadCase -> row.add(forces.force(loadCase, m)));
            row.add(model.steelArea(m));
            if (detailed) {
                Detailing.Detail detail = model.detailing().of(m);
                row.addAll(List.of(
                        cell(detail.bars()),
                        cell(detail.compressionBars()),
                        cell(detail.fromEnd()),
                        cell(detail.toEnd())));
            }
            model.solution().memberColumns().values().forEach(column -> row.add(column.get(m)));
            rows.add(row);
        }
        return new Table(headers, rows);
    }

    static Table nodes(Model model) {
        return new Table(
                List.of("id", "x (mm)", "y (mm)"),
                model.truss().nodes().stream()
                        .map(node -> List.<Object>of(
                                node.id(), node.at().x(), node.at().y()))
                        .toList());
    }

    static Table reactions(Model model) {
        return new Table(
                List.of("node", "loadCase", "fx (kN)", "fy (kN)"),
                model.reactions().stream()
                        .map(reaction -> List.<Object>of(
                                model.truss().nodes().get(reaction.node()).id(),
                                model.problem()
                                        .loadCases()
                                        .get(reaction.loadCase())
                                        .name(),
                                reaction.force().x(),
                                reaction.force().y()))
                        .toList());
    }

    private static String cell(Detailing.@Nullable GivenBars bars) {
        return bars == null
                ? ""
                : bars.groups().stream()
                        .map(group -> group.count() + "x" + Numbers.decimals(group.diameter(), 6))
                        .collect(Collectors.joining(" + "));
    }

    private static String cell(@Nullable BarEnd end) {
        return end == null ? "" : end.key();
    }

    private static String type(LoadedTruss forces, int member) {
        if (forces.isTie(member)) {
            return forces.isStrut(member) ? "both" : "tie";
        }
        return forces.isStrut(member) ? "strut" : "idle";
    }
}

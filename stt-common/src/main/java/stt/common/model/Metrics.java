package stt.common.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import stt.common.codes.Design;
import stt.common.codes.internal.members.MemberRules;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;

/** The measures of a model, computed in one way for every generator. */
final class Metrics {
    private Metrics() {}

    static Map<String, Number> of(Problem problem, LoadedTruss forces, Design design, DeeperNodes deeper) {
        int members = forces.truss().members().size();
        Map<String, Number> metrics = new LinkedHashMap<>();
        metrics.put("tieWork", forces.tieWork());
        metrics.put("loadPath", forces.loadPath() + deeper.loadPath());
        metrics.put("steelMass", Bars.massOf(1e6 * forces.tieWork() / problem.fyd()));
        metrics.put("requiredSteel", design.requiredSteel());
        metrics.put("nodes", forces.truss().nodes().size());
        metrics.put("members", members);
        metrics.put(
                "ties", (int) IntStream.range(0, members).filter(forces::isTie).count());
        metrics.put("struts", (int)
                IntStream.range(0, members).filter(forces::isStrut).count());
        metrics.put("neglectedMoment", deeper.neglectedMoment());
        metrics.put(
                "barMass", design.ties().stream().mapToDouble(Design.Tie::mass).sum());
        metrics.put("utilisation", design.utilisation());
        metrics.put("detailingUtilisation", design.detailingUtilisation());
        metrics.put("failedChecks", design.failures().size());
        metrics.put("tieStrainEnergy", design.tieStrainEnergy());
        metrics.put("deflection", design.deflection());
        metrics.put("inclinedSteelShare", InclinedSteel.share(problem.region(), forces));
        metrics.put("misalignment", Misalignment.of(problem, forces));
        return Collections.unmodifiableMap(metrics);
    }

    static double steelArea(Problem problem, LoadedTruss forces, int member) {
        return forces.isTie(member)
                ? 1000 * MemberRules.actionFactor(problem) * forces.tension(member) / problem.fyd()
                : 0;
    }
}

package stt.common.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.codes.internal.cage.CageLinks;
import stt.common.codes.internal.cage.CageRules;
import stt.common.codes.internal.cage.TieBars;
import stt.common.codes.internal.links.LinkRow;
import stt.common.codes.internal.links.RegionMesh;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.geometry.Point;
import stt.common.internal.cage.BarAxis;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.truss.LoadedTruss;

/** The lines of the check on a cage, for the truss whose bars and links it is meant to hold. */
record CageCheck(ElementNames names, LoadedTruss forces, List<ChosenBars> chosen, List<LinkRow> rows, RegionMesh mesh) {
    List<CheckLine> lines(Cage cage) {
        Problem problem = names.check().problem();
        Provisions provisions = names.check().provisions();
        List<BarAxis> bars = cage.bars().stream().map(BarAxis::of).toList();
        TieBars ties = new TieBars(problem, provisions, names.truss(), chosen, bars);
        List<Finding> findings = new ArrayList<>(new CageRules(problem, provisions, bars, ties::memberOf).findings());
        findings.addAll(ties.findings());
        CageLinks links = new CageLinks(problem, provisions, bars);
        List<BarAxis> ofTies = IntStream.range(0, bars.size())
                .filter(bar -> ties.memberOf(bar) >= 0)
                .mapToObj(bars::get)
                .toList();
        chosen.stream().filter(tie -> tie.spread() > 0).forEach(tie -> findings.add(links.ofTie(tie, forces, ofTies)));
        rows.forEach(row -> findings.add(links.ofRow(row)));
        if (mesh.addedX() > 0) {
            findings.add(links.ofMesh(new Point(1, 0), mesh.addedX()));
        }
        if (mesh.addedY() > 0) {
            findings.add(links.ofMesh(new Point(0, 1), mesh.addedY()));
        }
        return findings.stream().map(names::line).toList();
    }
}

package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stt.common.codes.CodeCheck.Evaluation;
import stt.common.codes.internal.concrete.NodeFaces;
import stt.common.codes.internal.concrete.TransverseTension;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.links.BracketLinks;
import stt.common.codes.internal.links.Hangers;
import stt.common.codes.internal.links.HookTies;
import stt.common.codes.internal.links.LinkRow;
import stt.common.codes.internal.links.Links;
import stt.common.codes.internal.links.PadBursting;
import stt.common.codes.internal.links.RegionMesh;
import stt.common.codes.internal.links.WebSteel;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.internal.rebar.BarMesh;
import stt.common.problem.Problem;

/** The mesh and the links that a checked truss needs beside the bars of its ties, with the requirements on them. */
final class AddedSteel {
    private final CodeCheck check;
    private final Evaluation found;
    private final Links links;
    private final List<Finding> findings = new ArrayList<>();
    private final RegionMesh mesh;
    private final double meshSpacing;
    private final double requiredVolume;

    /** The links of the member's clauses come first, since they serve the struts too. */
    AddedSteel(CodeCheck check, Evaluation found, List<ChosenBars> ties, ConcreteReport concrete) {
        this.check = check;
        this.found = found;
        Problem problem = check.problem();
        Provisions provisions = check.provisions();
        Provisions.Clauses clauses = provisions.clauses();
        boolean adds = check.purpose() != CodeCheck.Purpose.ASSESS;
        links = new Links(
                problem,
                check.boundary(),
                check.existing(),
                found.taken(),
                check.strengths().stirrup());
        findings.addAll(new BracketLinks(check.members(), check.boundary(), links, adds)
                .check(found.truss(), found.cases(), areas(ties)));
        ties.forEach(bars -> findings.addAll(
                HookTies.add(bars, found.truss().forces().truss(), links, clauses.title() + " " + clauses.stirrups())));
        check.thickness().narrowPads().forEach(pad -> PadBursting.check(
                        pad, found.cases(), check.boundary(), links, adds, clauses.title() + " " + clauses.node())
                .ifPresent(findings::add));
        List<WebSteel.Strut> spreading = spreading(concrete);
        mesh = check.mesh()
                .atLeast(spreading.stream()
                        .mapToDouble(this::leastMeshAcross)
                        .max()
                        .orElse(0));
        meshSpacing = provisions.widestMeshSpacing(problem.thickness(), concrete.effectiveDepth());
        findings.addAll(Hangers.check(
                problem, found.cases(), crossingMesh(), links, adds, clauses.title() + " " + clauses.stirrups()));
        WebSteel web = new WebSteel(problem, provisions, links, mesh.mayAdd());
        findings.addAll(web.check(spreading, crossingMesh(), mesh.isLocal()));
        requiredVolume = web.requiredVolume();
        if (problem.deepBeam()) {
            double there = Math.min(mesh.existingX() + chosen(mesh.addedX()), mesh.existingY() + chosen(mesh.addedY()));
            findings.add(new Finding(
                    Rule.MEMBER_CLAUSE,
                    "web steel of the deep beam",
                    -1,
                    -1,
                    mesh.least(),
                    there,
                    "mm²/m",
                    provisions.members().deepBeam(),
                    "each way, both faces together, at most " + brief(Math.floor(meshSpacing)) + " mm apart",
                    "give it a mesh, with \"distributedReinforcement\": true"));
        }
    }

    List<Finding> findings() {
        return findings;
    }

    List<Design.Links> links() {
        return links.rows().stream()
                .map(row -> new Design.Links(row.purpose(), row.diameter(), row.legs(), row.spacing(), row.lines()))
                .toList();
    }

    List<LinkRow> rows() {
        return links.rows();
    }

    RegionMesh mesh() {
        return mesh;
    }

    /** The widest that the code allows, in mm. */
    double meshSpacing() {
        return meshSpacing;
    }

    /** Of the steel across the struts that their forces need, in mm³. */
    double requiredVolume() {
        return requiredVolume;
    }

    /** Of the new and the existing bars of each member, in mm². */
    private double[] areas(List<ChosenBars> ties) {
        double[] areas = new double[found.truss().members()];
        Arrays.setAll(
                areas,
                m -> 1000 * found.ties().existing()[m] / check.strengths().tie());
        ties.forEach(bars -> areas[bars.member()] += bars.area());
        return areas;
    }

    private List<WebSteel.Strut> spreading(ConcreteReport concrete) {
        List<WebSteel.Strut> struts = new ArrayList<>();
        for (Design.Strut strut : concrete.struts()) {
            Map<Integer, TransverseTension> byCase = new TreeMap<>();
            for (NodeFaces faces : found.faces()) {
                if (Ramp.significant(
                                faces.forces().compression()[strut.member()],
                                found.truss().largest())
                        > 0) {
                    byCase.put(
                            faces.forces().loadCase(), TransverseTension.of(strut.member(), faces, check.boundary()));
                }
            }
            if (strut.type() != StrutClass.PRISMATIC && !byCase.isEmpty()) {
                struts.add(new WebSteel.Strut(
                        strut.member(),
                        found.truss()
                                .forces()
                                .truss()
                                .members()
                                .get(strut.member())
                                .id(),
                        byCase));
            }
        }
        return struts;
    }

    private double leastMeshAcross(WebSteel.Strut strut) {
        double sines = Math.abs(found.truss().dx(2 * strut.member()))
                + Math.abs(found.truss().dy(2 * strut.member()));
        return check.provisions().leastMeshAcross(check.problem().thicknesses().greatest(), sines);
    }

    /** The bars of an existing cage cross the struts one by one, so only a smeared mesh is here. */
    private WebSteel.Mesh crossingMesh() {
        double x = check.existing().mesh(1, 0);
        double y = check.existing().mesh(0, 1);
        double added = Math.max(mesh.addedX(), mesh.addedY());
        String name = added > 0 ? "a mesh of " + bars(added) : x + y > 0 ? "the existing mesh" : "";
        return new WebSteel.Mesh(x + chosen(mesh.addedX()), y + chosen(mesh.addedY()), name);
    }

    private double chosen(double needed) {
        return needed > 0 ? bars(needed).areaPerMetre() : 0;
    }

    private BarMesh bars(double needed) {
        return BarMesh.choose(needed, meshSpacing, check.problem().stock());
    }
}

package stt.common.codes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.links.RegionMesh;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/**
 * A truss sized and checked under its problem's code, in every load case. Immutable. A utilisation is infinite
 * where there is no room or no steel at all, and every other number in it is finite.
 *
 * <p>The concrete and any bars that the truss gives are fixed, and {@link #utilisation()} says how far they suffice. All
 * other steel is chosen to suit the forces. Anchorage, room for bars, angles, the steel across struts and the clauses for the member are matters of detailing, which {@link
 * #detailingUtilisation()} keeps apart because they do not grow in step with the load. The design passes only if every
 * line does.
 */
public final class Design {
    private static final Comparator<CheckLine> BY_UTILISATION = Comparator.comparingDouble(CheckLine::utilisation);

    private final List<CheckLine> lines;
    private final @Nullable CheckLine governing;
    private final double detailingUtilisation;
    private final List<Tie> ties;
    private final List<MemberBars> bars;
    private final List<String> devices;
    private final List<Strut> struts;
    private final List<NodalZone> zones;
    private final RegionMesh mesh;
    private final List<Links> links;
    private final double requiredSteel;
    private final CodeCheck check;
    private final CageCheck cageCheck;
    private final double meshSpacing;
    private final double tieStrainEnergy;
    private final double deflection;

    private final Supplier<List<String>> findWarnings;
    private volatile @Nullable List<String> warnings;

    Design(CodeCheck check, DesignReport report) {
        lines = report.lines();
        governing = report.governing();
        detailingUtilisation = report.detailingUtilisation();
        ties = report.steel().ties();
        bars = report.steel().bars();
        devices = report.steel().devices();
        struts = report.concrete().struts();
        zones = report.concrete().zones();
        mesh = report.added().mesh();
        meshSpacing = report.added().meshSpacing();
        links = report.added().links();
        requiredSteel = report.requiredSteel();
        tieStrainEnergy = report.tieStrainEnergy();
        deflection = report.deflection();
        this.check = check;
        findWarnings = report.warnings();
        cageCheck = report.cageCheck();
    }

    private Design(Design truss, List<CheckLine> ofCage) {
        lines = Stream.concat(truss.lines.stream().filter(line -> line.kind() != CheckLine.Kind.CAGE), ofCage.stream())
                .toList();
        governing = truss.governing;
        detailingUtilisation = ofCage.stream()
                .filter(line -> !line.passes())
                .mapToDouble(CheckLine::utilisation)
                .reduce(truss.detailingUtilisation, Math::max);
        ties = truss.ties;
        bars = truss.bars;
        devices = truss.devices;
        struts = truss.struts;
        zones = truss.zones;
        mesh = truss.mesh;
        meshSpacing = truss.meshSpacing;
        links = truss.links;
        requiredSteel = truss.requiredSteel;
        tieStrainEnergy = truss.tieStrainEnergy;
        deflection = truss.deflection;
        check = truss.check;
        findWarnings = truss.findWarnings;
        cageCheck = truss.cageCheck;
    }

    /**
     * The same with the check's lines on a cage: that its bars fit their concrete and each other, and that it holds each
     * bar, end, link and mesh that this design relies on.
     */
    public Design with(Cage cage) {
        return new Design(this, cageCheck.lines(cage));
    }

    /** Checks a truss whose forces balance the problem's loads. {@link CodeCheck} does so for many, and with detailing. */
    public static Design of(Problem problem, LoadedTruss forces) {
        return CodeCheck.of(problem).check(forces, Detailing.NONE);
    }

    /** One line for each element and kind of check, grouped by kind. */
    public List<CheckLine> lines() {
        return lines;
    }

    /** The lines that fail, the worst first. */
    public List<CheckLine> failures() {
        return lines.stream()
                .filter(line -> !line.passes())
                .sorted(BY_UTILISATION.reversed())
                .toList();
    }

    /** Whether no line fails. */
    public boolean passes() {
        return lines.stream().allMatch(CheckLine::passes);
    }

    /** The worst of the struts, nodes, bearings, sections and given bars; empty if nothing carries force. */
    public Optional<CheckLine> governing() {
        return Optional.ofNullable(governing);
    }

    /** The utilisation of the governing line. It is proportional to the loads, so its inverse is a load factor. */
    public double utilisation() {
        return governing().map(CheckLine::utilisation).orElse(0.0);
    }

    /**
     * The worst utilisation of the matters of detailing, where each tie has the bars that suit it
     * best. Above 1 it is that of the worst line. Up to 1 the ties get the simplest bars that pass, whose lines may be
     * nearer to 1.
     */
    public double detailingUtilisation() {
        return detailingUtilisation;
    }

    /** Every member that some load case stretches. */
    public List<Tie> ties() {
        return ties;
    }

    /** The bars of every tie, and the compression bars that are given for struts, in the order of the members. */
    public List<MemberBars> bars() {
        return bars;
    }

    /** The new mesh that the code's minimum needs along x, over the whole region, in mm²/m, both faces together. */
    public double meshX() {
        return mesh.addedX();
    }

    /** The same along y. */
    public double meshY() {
        return mesh.addedY();
    }

    /** The closed links that the check relies on, other than the stirrups that are ties of the truss. */
    public List<Links> links() {
        return links;
    }

    /**
     * The steel that the forces need at its design strength, in kg: the ties from node to node, and the steel across the
     * struts where the code has a formula for it. It holds no rounding to bars and no minimum, so it moves smoothly.
     */
    public double requiredSteel() {
        return requiredSteel;
    }

    /** The widest spacing of the mesh's bars that the code allows, in mm. */
    public double meshSpacing() {
        return meshSpacing;
    }

    /** The length in mm that anchors a straight bar of a diameter in mm at its design strength, at the closest spacing and with good bond. */
    public double developmentLength(double diameter) {
        return check.steel().closest(diameter).lengths().straight(AnchorageLengths.Bond.full(0));
    }

    /** The loops, heads, plates, welds and compression bars that the result relies on, each as a sentence. */
    public List<String> devices() {
        return devices;
    }

    /** Every member that some load case compresses, in its worst case. It may be among the ties too. */
    public List<Strut> struts() {
        return struts;
    }

    /** Every singular node on which a strut bears, in its worst case. Smeared nodes have no zone. */
    public List<NodalZone> nodalZones() {
        return zones;
    }

    /**
     * Schlaich's criterion, ½ Σ F L ε over the ties, in kN·m, in the worst case: the model with the least is the one to
     * prefer. Each tie has just the area that it needs.
     */
    public double tieStrainEnergy() {
        return tieStrainEnergy;
    }

    /**
     * How far the loads move along their own lines, as a mean weighted by their sizes, in mm, in the worst case. Ties
     * and struts have just the areas that they need. It is Σ F L ε / Σ |P| by virtual work, so a mechanism has one too.
     */
    public double deflection() {
        return deflection;
    }

    /** What could not be checked in this model, and where it passes with much less steel than the elastic stresses ask for. */
    public List<String> warnings() {
        List<String> found = warnings;
        if (found == null) {
            found = findWarnings.get();
            warnings = found;
        }
        return found;
    }

    /** Which clauses for a corbel, a deep beam or a dapped end were applied, or that none was, as sentences. */
    public List<String> memberClauses() {
        return List.copyOf(check.members().statements());
    }

    /** Which clauses for a member were applied, and what the check takes for granted. */
    public List<String> assumptions() {
        return Assumptions.of(check);
    }

    /**
     * The reinforcement of the member with this index.
     *
     * @param area needed, in mm²
     * @param bars such as {@code 6 Ø16}
     * @param providedArea of those bars, in mm²
     * @param mass of those bars from node to node, in kg
     */
    public record Tie(int member, double area, String bars, double providedArea, double mass) {}

    /**
     * A row of closed links.
     *
     * @param purpose such as {@code across strut A-C}
     * @param diameter in mm
     * @param legs of each link, which lie behind each other across the thickness
     * @param spacing in mm
     * @param lines the axis of each link in the plane
     */
    public record Links(String purpose, double diameter, int legs, double spacing, List<Segment> lines) {
        /** Copies the list. */
        public Links {
            lines = List.copyOf(lines);
        }
    }

    /** The member with this index as a strut, with the width in mm that it needs and its rectangle at that width. */
    public record Strut(int member, StrutClass type, double width, List<Point> outline, double utilisation) {
        /** Copies the list. */
        public Strut {
            outline = List.copyOf(outline);
        }
    }

    /**
     * The zone of the node with this index: the convex hull of its plate and of the faces that its struts need.
     *
     * @param outline its corners, which are two where the zone is one face
     * @param leavesConcrete whether a face that it needs is wider than the one that fits
     */
    public record NodalZone(int node, NodeClass type, List<Point> outline, double utilisation, boolean leavesConcrete) {
        /** Copies the list. */
        public NodalZone {
            outline = List.copyOf(outline);
        }
    }
}

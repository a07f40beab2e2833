package stt.common.codes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.InvalidInputException;
import stt.common.codes.internal.concrete.AngleRules;
import stt.common.codes.internal.concrete.BearingRules;
import stt.common.codes.internal.concrete.BearingThickness;
import stt.common.codes.internal.concrete.BendingRules;
import stt.common.codes.internal.concrete.NodeFaces;
import stt.common.codes.internal.concrete.SectionShear;
import stt.common.codes.internal.concrete.StrutRules;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NeglectedMoments;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.links.RegionMesh;
import stt.common.codes.internal.members.MemberRules;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.MaterialRules;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.codes.internal.steel.CompressionBars;
import stt.common.codes.internal.steel.ExistingBars;
import stt.common.codes.internal.steel.ExistingForces;
import stt.common.codes.internal.steel.SteelRules;
import stt.common.codes.internal.steel.Ties;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/** The check of trusses against one problem's code. It is prepared once, is immutable, and may be shared by threads. */
public final class CodeCheck {
    /** What a sink is handed for a requirement that has no capacity at all, since a search needs finite numbers. */
    private static final double UNMET = 1e6;

    private final Problem problem;
    private final Purpose purpose;
    private final double actionFactor;
    private final Placement placement;
    private final Boundary boundary;
    private final RegionMesh mesh;
    private final Provisions provisions;
    private final DesignStrengths strengths;
    private final SteelRules steel;
    private final ExistingBars existing;
    private final BearingThickness thickness;
    private final BearingRules bearings;
    private final SectionShear shear;
    private final BendingRules bending;
    private final MemberRules members;
    private final List<Finding> ofProblem;

    /** What the check is for, which decides how much new steel it may choose. */
    public enum Purpose {
        /** It chooses the bars of ties, and what the clauses ask for. An existing mesh is judged as it is. */
        CHECK,
        /** The same, and it adds whatever an existing mesh lacks. Main bars leave room for two links that cross. */
        DESIGN,
        /** It chooses nothing. Only existing steel counts. */
        ASSESS
    }

    private CodeCheck(Problem given, Purpose purpose) {
        this.purpose = purpose;
        actionFactor = MemberRules.actionFactor(given);
        problem = actionFactor == 1
                ? given
                : given.toBuilder()
                        .loadCases(given.loadCases().stream()
                                .map(each -> each.times(actionFactor))
                                .toList())
                        .build();
        placement = Placement.of(problem);
        boundary = new Boundary(problem);
        mesh = RegionMesh.of(problem, Provisions.of(problem), purpose != Purpose.ASSESS, purpose == Purpose.DESIGN);
        boolean meshed = mesh.crossesStruts();
        provisions = Provisions.of(
                meshed == problem.distributedReinforcement()
                        ? problem
                        : problem.toBuilder().distributedReinforcement(meshed).build());
        strengths = provisions.strengths();
        steel = SteelRules.of(problem, boundary, provisions, purpose == Purpose.DESIGN ? Bars.LINK : 0);
        existing = new ExistingBars(steel, provisions.materials());
        thickness = new BearingThickness(problem, provisions.greatestConfinement());
        bearings = new BearingRules(boundary, strengths, thickness);
        shear = new SectionShear(problem, boundary, strengths.shear());
        bending = new BendingRules(problem);
        members = new MemberRules(problem, provisions);
        ofProblem = Stream.concat(MaterialRules.of(provisions).stream(), members.findings().stream())
                .toList();
    }

    /**
     * Prepares the check of a problem.
     *
     * @param problem gives the concrete, the loads and the code
     * @return the check
     */
    public static CodeCheck of(Problem problem) {
        return of(problem, Purpose.CHECK);
    }

    /**
     * Prepares the check of a problem for a purpose.
     *
     * @param problem gives the concrete, the loads and the code
     * @param purpose decides how much new steel may be chosen
     * @return the check
     */
    public static CodeCheck of(Problem problem, Purpose purpose) {
        return new CodeCheck(problem, purpose);
    }

    /**
     * Sizes and checks a truss.
     *
     * @param forces which balance the problem's loads
     * @param detailing what is said about its members
     * @return each line of the check, and the bars
     * @throws InvalidInputException if the forces or the detailing do not belong to this problem and truss
     */
    public Design check(LoadedTruss forces, Detailing detailing) {
        return new Design(this, report(forces, detailing));
    }

    /**
     * Hands every single requirement to a sink. The truss passes if and only if they all do, provided that the links which
     * the check adds find room and, in a design, that it may add them. Those on a tie are for the bars that suit it best.
     *
     * @param forces which may be slightly out of balance
     * @param detailing what is said about its members
     * @param sink takes the requirements
     * @throws InvalidInputException if the forces or the detailing do not belong to this problem and truss
     */
    public void utilisations(LoadedTruss forces, Detailing detailing, Sink sink) {
        Requirements out = (rule, loadCase, member, node, part, demand, capacity, detail) -> sink.accept(
                key(rule, loadCase, member, node, part),
                kindOf(rule),
                member,
                node,
                Math.min(UNMET, CheckLine.ratio(demand, capacity)));
        // Where a design has no steel to cross its struts, no change of the truss can supply it, and a report is slow.
        boolean steelMayLack = purpose == Purpose.ASSESS
                || (!mesh.mayAdd()
                        && (purpose != Purpose.DESIGN || problem.existing().isPresent())
                        && (problem.deepBeam() || provisions.spreading().isPresent()));
        WorstRequirements worst = new WorstRequirements();
        Requirements both = (rule, loadCase, member, node, part, demand, capacity, detail) -> {
            out.add(rule, loadCase, member, node, part, demand, capacity, detail);
            worst.add(rule, loadCase, member, node, part, demand, capacity, detail);
        };
        Evaluation found = evaluate(forces, detailing, steelMayLack ? both : out);
        found.ties().reportBest(out);
        List<Finding> findings = steelMayLack ? new DesignReport(this, found, worst).findings() : ofProblem;
        for (Finding each : findings) {
            out.add(
                    each.rule(),
                    0,
                    each.member(),
                    -1,
                    (each.element() + each.unit()).hashCode() & 0xffff,
                    each.demand(),
                    each.capacity(),
                    0);
        }
    }

    /**
     * The tension that the existing bars along an axis could take, if no other tie used them.
     *
     * @param axis from whose two ends they must be anchored
     * @return in kN of the problem's loads
     */
    public double existingStrength(Segment axis) {
        return ExistingForces.along(existing, axis) / actionFactor;
    }

    private DesignReport report(LoadedTruss forces, Detailing detailing) {
        WorstRequirements worst = new WorstRequirements();
        return new DesignReport(this, evaluate(forces, detailing, worst), worst);
    }

    /** Applies every rule but those on the bars of ties, which depend on the bars that are asked about. */
    private Evaluation evaluate(LoadedTruss given, Detailing detailing, Requirements out) {
        refuseMismatch(given, detailing);
        LoadedTruss forces = actionFactor == 1 ? given : given.times(actionFactor);
        Placement placed = placement.on(forces.truss());
        TrussLayout truss = new TrussLayout(NeglectedMoments.added(forces, placed, boundary), boundary);
        List<NodeForces> cases = new ArrayList<>();
        for (int loadCase = 0; loadCase < forces.loadCases(); loadCase++) {
            cases.add(new NodeForces(truss, boundary, placed, loadCase));
        }
        Detailing fresh = purpose == Purpose.ASSESS ? Detailing.NONE : detailing;
        Ties ties = new Ties(steel, truss, cases, fresh, members.ties(truss, cases, placed));
        CompressionBars compressionBars = new CompressionBars(steel, truss, fresh);
        ExistingForces there = new ExistingForces(steel, existing, truss);
        double[] barForces = there.compression();
        double[] newBars = compressionBars.forces();
        Arrays.setAll(barForces, m -> barForces[m] + newBars[m]);
        List<NodeFaces> faces = new ArrayList<>();
        List<StrutRules> struts = new ArrayList<>();
        for (int loadCase = 0; loadCase < forces.loadCases(); loadCase++) {
            NodeForces atNodes = cases.get(loadCase);
            faces.add(new NodeFaces(boundary, atNodes, ties.spread(), problem.axisDistance()));
            struts.add(new StrutRules(faces.get(loadCase), strengths, thickness, barForces));
            for (int member = 0; member < truss.members(); member++) {
                Cancellation.check();
                struts.get(loadCase).check(member, out);
            }
            bearings.check(atNodes, out);
            shear.check(atNodes, out);
            bending.check(atNodes, placed, out);
            bending.checkDeeperNodes(atNodes, placed, out);
            AngleRules.check(atNodes, provisions.angles(), ties.spread(), out);
        }
        ties.countExisting(there, faces);
        if (purpose == Purpose.ASSESS) {
            ties.reportExisting(out);
        } else {
            ties.measure(faces, out);
        }
        return new Evaluation(
                forces, truss, placed, cases, faces, struts, ties, compressionBars.check(cases, out), there.taken());
    }

    private void refuseMismatch(LoadedTruss forces, Detailing detailing) {
        if (forces.loadCases() != placement.loadCases()) {
            throw new InvalidInputException("the truss has forces for " + forces.loadCases()
                    + " load cases, and the problem has " + placement.loadCases());
        }
        int members = forces.truss().members().size();
        for (int member : detailing.members().keySet()) {
            if (member < 0 || member >= members) {
                throw new InvalidInputException(
                        "the detailing names member " + member + " of a truss that has " + members);
            }
        }
    }

    /** Eleven bits for the load case and sixteen each for the others, beyond which two keys may be the same. */
    @SuppressWarnings("EnumOrdinal") // A key is never stored.
    private static long key(Rule rule, int loadCase, int member, int node, int part) {
        return (long) rule.ordinal() << 59 ^ (long) loadCase << 48 ^ (member + 1L) << 32 ^ (node + 1L) << 16 ^ part;
    }

    static CheckLine.Kind kindOf(Rule rule) {
        return switch (rule) {
            case TIE_AREA, EXISTING_TIE -> CheckLine.Kind.TIE;
            case STRUT_WIDTH, STRUT_UNDER_PLATE -> CheckLine.Kind.STRUT;
            case NODE_FACE, NODE_RESULTANT -> CheckLine.Kind.NODE;
            case BEARING, POINT_BEARING, PULLING_PLATE, BACK_FACE -> CheckLine.Kind.BEARING;
            case SECTION_SHEAR -> CheckLine.Kind.SHEAR;
            case ANCHORAGE, COMPRESSION_ANCHORAGE -> CheckLine.Kind.ANCHORAGE;
            case LAYERS, SHARED_LAYERS, COMPRESSION_LAYERS, STIRRUP_SPACING -> CheckLine.Kind.BAR_FIT;
            case FLATTEST_ANGLE, STEEPEST_ANGLE -> CheckLine.Kind.ANGLE;
            case LEAST_TIE, PAD_PLACE, MEMBER_CLAUSE -> CheckLine.Kind.MEMBER;
            case END_SHAPE -> CheckLine.Kind.BAR_END;
            case STIRRUPS_ALONG, LEGS_ACROSS, HOOK_TIES -> CheckLine.Kind.SPACING;
            case HIDDEN_BENDING -> CheckLine.Kind.BENDING;
            case TRANSVERSE -> CheckLine.Kind.TRANSVERSE;
            case CAGE -> CheckLine.Kind.CAGE;
            case MATERIAL -> CheckLine.Kind.MATERIAL;
        };
    }

    Problem problem() {
        return problem;
    }

    Boundary boundary() {
        return boundary;
    }

    DesignStrengths strengths() {
        return strengths;
    }

    Provisions provisions() {
        return provisions;
    }

    SectionShear shear() {
        return shear;
    }

    BendingRules bending() {
        return bending;
    }

    Purpose purpose() {
        return purpose;
    }

    /** γn, by which the loads of {@link #problem()} have been raised. */
    double actionFactor() {
        return actionFactor;
    }

    RegionMesh mesh() {
        return mesh;
    }

    SteelRules steel() {
        return steel;
    }

    ExistingBars existing() {
        return existing;
    }

    BearingThickness thickness() {
        return thickness;
    }

    MemberRules members() {
        return members;
    }

    /** The requirements that do not depend on the truss. */
    List<Finding> ofProblem() {
        return ofProblem;
    }

    /** What the rules found in one truss, by load case where it is a list. Its layout has the given
     * forces with the neglected moments added, and the existing legs that are taken carry its ties. */
    record Evaluation(
            LoadedTruss given,
            TrussLayout truss,
            Placement placement,
            List<NodeForces> cases,
            List<NodeFaces> faces,
            List<StrutRules> struts,
            Ties ties,
            List<ChosenBars> compressionBars,
            BitSet taken) {}

    /** Takes the requirements of a check one by one: each side, end, face and load case apart. */
    @FunctionalInterface
    public interface Sink {
        /**
         * Takes one requirement.
         *
         * @param key names it, and stays the same while the truss keeps its nodes and members. A requirement that does
         *     not apply, such as the width of a member that is stretched, is left out.
         * @param kind what it checks
         * @param member the index of its member, or -1
         * @param node the index of its node, or -1
         * @param utilisation demand over capacity, which is finite; it passes up to 1
         */
        void accept(long key, CheckLine.Kind kind, int member, int node, double utilisation);
    }
}

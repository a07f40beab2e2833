package stt.common.codes;

import java.util.ArrayList;
import java.util.List;
import stt.common.Cancellation;
import stt.common.InvalidInputException;
import stt.common.codes.internal.concrete.AngleRules;
import stt.common.codes.internal.concrete.BearingRules;
import stt.common.codes.internal.concrete.BendingRules;
import stt.common.codes.internal.concrete.NodeFaces;
import stt.common.codes.internal.concrete.SectionShear;
import stt.common.codes.internal.concrete.StrutRules;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NeglectedMoments;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.codes.internal.steel.CompressionBars;
import stt.common.codes.internal.steel.SteelRules;
import stt.common.codes.internal.steel.Ties;
import stt.common.loading.PadBreadth;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;

/** The check of trusses against one problem's code. It is prepared once, is immutable, and may be shared by threads. */
public final class CodeCheck {
    private final Problem problem;
    private final Placement placement;
    private final Boundary boundary;
    private final DesignStrengths strengths;
    private final Provisions provisions;
    private final SteelRules steel;
    private final BearingRules bearings;
    private final SectionShear shear;
    private final BendingRules bending;

    private CodeCheck(Problem problem) {
        this.problem = problem;
        placement = Placement.of(problem);
        boundary = new Boundary(problem);
        strengths = DesignStrengths.of(problem);
        provisions = Provisions.of(problem.code());
        steel = new SteelRules(problem, boundary, strengths);
        bearings = new BearingRules(boundary, strengths, PadBreadth.least(problem));
        shear = new SectionShear(problem, boundary, strengths.shear());
        bending = new BendingRules(problem);
    }

    /**
     * Prepares the check of a problem.
     *
     * @param problem gives the concrete, the loads and the code
     * @return the check
     */
    public static CodeCheck of(Problem problem) {
        return new CodeCheck(problem);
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
        WorstRequirements worst = new WorstRequirements();
        return new Design(this, new DesignReport(this, evaluate(forces, detailing, worst), worst));
    }

    /**
     * Hands every single requirement to a sink, and builds no text. The truss passes if and only if they all do. Those on
     * a tie are for the bars that suit it best.
     *
     * @param forces which may be slightly out of balance
     * @param detailing what is said about its members
     * @param sink takes the requirements
     * @throws InvalidInputException if the forces or the detailing do not belong to this problem and truss
     */
    public void utilisations(LoadedTruss forces, Detailing detailing, Sink sink) {
        Requirements out = (rule, loadCase, member, node, part, demand, capacity, detail) ->
                sink.accept(key(rule, loadCase, member, node, part), kindOf(rule), member, node, demand / capacity);
        evaluate(forces, detailing, out).ties().reportBest(out);
    }

    /** Applies every rule but those on the bars of ties, which depend on the bars that are asked about. */
    private Evaluation evaluate(LoadedTruss forces, Detailing detailing, Requirements out) {
        refuseMismatch(forces, detailing);
        Placement placed = placement.on(forces.truss());
        TrussLayout truss = new TrussLayout(NeglectedMoments.added(forces, placed, boundary), boundary);
        List<NodeForces> cases = new ArrayList<>();
        for (int loadCase = 0; loadCase < forces.loadCases(); loadCase++) {
            cases.add(new NodeForces(truss, boundary, placed, loadCase));
        }
        Ties ties = new Ties(steel, truss, cases, detailing);
        CompressionBars compressionBars = new CompressionBars(steel, truss, detailing);
        double[] barForces = compressionBars.forces();
        List<NodeFaces> faces = new ArrayList<>();
        List<StrutRules> struts = new ArrayList<>();
        for (int loadCase = 0; loadCase < forces.loadCases(); loadCase++) {
            NodeForces atNodes = cases.get(loadCase);
            faces.add(new NodeFaces(boundary, atNodes, ties.spread(), problem.axisDistance()));
            struts.add(new StrutRules(faces.get(loadCase), strengths, problem.thickness(), barForces));
            for (int member = 0; member < truss.members(); member++) {
                Cancellation.check();
                struts.get(loadCase).check(member, out);
            }
            bearings.check(atNodes, out);
            shear.check(atNodes, out);
            bending.check(atNodes, placed, out);
            AngleRules.check(atNodes, provisions, ties.spread(), out);
        }
        ties.measure(faces, out);
        return new Evaluation(forces, truss, placed, faces, struts, ties, compressionBars.check(cases, out));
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
            case TIE_AREA -> CheckLine.Kind.TIE;
            case STRUT_WIDTH, STRUT_UNDER_PLATE -> CheckLine.Kind.STRUT;
            case NODE_FACE, NODE_RESULTANT -> CheckLine.Kind.NODE;
            case BEARING, POINT_BEARING, PULLING_PLATE, BACK_FACE -> CheckLine.Kind.BEARING;
            case HIDDEN_BENDING -> CheckLine.Kind.BENDING;
            case SECTION_SHEAR -> CheckLine.Kind.SHEAR;
            case ANCHORAGE, COMPRESSION_ANCHORAGE -> CheckLine.Kind.ANCHORAGE;
            case LAYERS, SHARED_LAYERS, COMPRESSION_LAYERS, STIRRUP_SPACING -> CheckLine.Kind.BAR_FIT;
            case FLATTEST_ANGLE, STEEPEST_ANGLE -> CheckLine.Kind.ANGLE;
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

    BendingRules bending() {
        return bending;
    }

    SectionShear shear() {
        return shear;
    }

    double meshSpacing() {
        return Provisions.widestMeshSpacing(
                problem, shear.leastDepth(problem.region().size()));
    }

    double developmentLength(double diameter) {
        return steel.closest(diameter).lengths().straight(1, 0);
    }

    /** What the rules found in one truss, whose layout has the given forces with the neglected moments added. It is by load case where it is a list of faces or of struts. */
    record Evaluation(
            LoadedTruss given,
            TrussLayout truss,
            Placement placement,
            List<NodeFaces> faces,
            List<StrutRules> struts,
            Ties ties,
            List<ChosenBars> compressionBars) {}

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

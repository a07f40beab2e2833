package stt.common.codes.internal.members;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.MemberProvisions;
import stt.common.codes.internal.provisions.MemberProvisions.CorbelProvisions;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.EndClause;
import stt.common.codes.internal.steel.TieClauses;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.problem.Factor;
import stt.common.problem.Problem;

/**
 * The clauses for the members that a problem declares, prepared once. Immutable.
 *
 * <p>The main tie of a corbel or a nib is made of the ties that cross its root in the half that lies by the loaded face,
 * and of those in which they go on outward. The steel that these clauses add is laid out by the links.
 */
public final class MemberRules {
    /** A tie goes on in one that turns from it by less than 45°. */
    private static final double IN_LINE = Ramp.COS_45;

    private final Problem problem;
    private final Provisions provisions;
    private final MemberProvisions code;
    private final List<Ruled> brackets = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> statements = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** A bracket with the clauses for it, and their name. */
    public record Ruled(Bracket bracket, CorbelProvisions code, String clause) {}

    /** Finds the declared members, and applies what does not depend on a truss. */
    public MemberRules(Problem problem, Provisions provisions) {
        this.problem = problem;
        this.provisions = provisions;
        code = provisions.members();
        if (problem.corbel().isPresent()) {
            addCorbels();
        }
        if (problem.dappedEnd()) {
            addNibs();
        }
        if (actionFactor(problem) != 1) {
            statements.add("All actions are multiplied by γn = " + brief(actionFactor(problem)) + ".");
        }
        if (problem.deepBeam()) {
            statements.add("The clauses for a deep beam are applied: " + code.deepBeam() + ".");
        }
        if (problem.corbel().isEmpty() && !problem.dappedEnd() && !problem.deepBeam()) {
            statements.add(
                    "The problem declares no corbel, deep beam or dapped end, so no clause for such a member was applied.");
        }
    }

    /** What multiplies the actions: γn on a declared corbel or dapped end, by NBR 6118, 22.2, and else 1. */
    public static double actionFactor(Problem problem) {
        return problem.corbel().isPresent() || problem.dappedEnd() ? problem.factor(Factor.GAMMA_N) : 1;
    }

    /** The corbels and nibs to which clauses apply. */
    public List<Ruled> brackets() {
        return brackets;
    }

    /** The requirements on the shape of the concrete. */
    public List<Finding> findings() {
        return findings;
    }

    /** Which clauses were applied, and which were not, as sentences. */
    public List<String> statements() {
        return statements;
    }

    /** What the code allows and an engineer should still look at. */
    public List<String> warnings() {
        return warnings;
    }

    /** What the clauses ask of the ties of a truss. */
    public TieClauses ties(TrussLayout truss, List<NodeForces> cases, Placement placement) {
        TieClauses clauses = TieClauses.none(truss.members());
        if (problem.deepBeam() && !code.deepBeamMayBeHooked()) {
            placement.bearingPads().forEach(pad -> forbidHooks(truss, pad, clauses));
        }
        brackets.forEach(ruled -> addMainTie(ruled, truss, cases, clauses));
        return clauses;
    }

    /** The arms, each pointing outward, of the ties that cross the root of a bracket near its loaded face. */
    public static List<Integer> mainTie(Bracket bracket, TrussLayout truss) {
        List<Integer> arms = new ArrayList<>();
        for (int arm = 0; arm < 2 * truss.members(); arm++) {
            Point inner = truss.point(truss.node(arm));
            Point outer = truss.point(truss.node(arm ^ 1));
            double first = bracket.outward(inner) - Placement.REACH;
            double last = bracket.outward(outer) - Placement.REACH;
            if (truss.tension(arm / 2) > 0 && first <= 0 && last > 0) {
                double depth = bracket.downward(new Segment(inner, outer).at(first / (first - last)));
                if (depth >= -Placement.REACH && depth <= bracket.depth() / 2) {
                    arms.add(arm);
                }
            }
        }
        return arms;
    }

    /** The cosine of an arm to the loaded face of a bracket. */
    public static double cosine(Bracket bracket, TrussLayout truss, int arm) {
        return truss.dx(arm) * bracket.out().x() + truss.dy(arm) * bracket.out().y();
    }

    /** The least area of the main tie, in mm². It includes what the code's least outward force would add. */
    public double leastTie(Ruled ruled, TrussLayout truss, List<NodeForces> cases) {
        Bracket bracket = ruled.bracket();
        double least = ruled.code().leastTie(bracket.thickness(problem.thicknesses()) * bracket.effectiveDepth());
        for (NodeForces forces : cases) {
            Point load = bracket.load(forces);
            double lacking = ruled.code().leastOutwardShare() * load.y() - Math.max(0, load.x());
            if (lacking > 0) {
                double tension = mainTie(bracket, truss).stream()
                        .mapToDouble(arm -> forces.tension()[arm / 2] * cosine(bracket, truss, arm))
                        .sum();
                least = Math.max(
                        least,
                        1000
                                * (tension + lacking * bracket.depth() / bracket.effectiveDepth())
                                / provisions.strengths().tie());
            }
        }
        return least;
    }

    /** The least area is shared by the ties in proportion to their forces, and each keeps its share to its outer end. */
    private void addMainTie(Ruled ruled, TrussLayout truss, List<NodeForces> cases, TieClauses clauses) {
        Bracket bracket = ruled.bracket();
        List<Integer> arms = mainTie(bracket, truss);
        double tension = arms.stream()
                .mapToDouble(arm -> truss.tension(arm / 2) * cosine(bracket, truss, arm))
                .sum();
        double least = leastTie(ruled, truss, cases);
        for (int first : arms) {
            double area = least * truss.tension(first / 2) / tension;
            int last = first;
            for (int arm = first; arm >= 0; arm = onward(bracket, truss, arm)) {
                clauses.leastAreas()[arm / 2] += area;
                last = arm;
            }
            clauses.ends()[last ^ 1] = outerEnd(ruled, truss, last);
        }
    }

    private static int onward(Bracket bracket, TrussLayout truss, int arm) {
        int found = -1;
        for (int next : truss.arms(truss.node(arm ^ 1))) {
            boolean goesOn =
                    truss.tension(next / 2) > 0 && truss.dot(arm, next) > IN_LINE && cosine(bracket, truss, next) > 0;
            found = goesOn && (found < 0 || truss.tension(next / 2) > truss.tension(found / 2)) ? next : found;
        }
        return found;
    }

    private static EndClause outerEnd(Ruled ruled, TrussLayout truss, int arm) {
        Bracket bracket = ruled.bracket();
        CorbelProvisions code = ruled.code();
        double cosine = Math.max(IN_LINE, cosine(bracket, truss, arm));
        double pastNode = (bracket.padEdge() - bracket.outward(truss.point(truss.node(arm ^ 1)))) / cosine;
        boolean any = !code.needsPositiveAnchorage();
        return new EndClause(
                any,
                any,
                code.developsYield(),
                pastNode,
                code.keepsPadWithinTie() ? bracket.padEdge() / cosine : 0,
                ruled.clause());
    }

    private void forbidHooks(TrussLayout truss, Pad bearing, TieClauses clauses) {
        int node = truss.nodeAt(bearing.node());
        Point along = problem.region().nearestFace(bearing.contact().at(0.5)).direction();
        for (int arm : node < 0 ? new int[0] : truss.arms(node)) {
            if (Math.abs(truss.dx(arm) * along.x() + truss.dy(arm) * along.y()) > IN_LINE) {
                clauses.ends()[arm] = new EndClause(true, false, false, 0, 0, code.deepBeam());
            }
        }
    }

    private void addCorbels() {
        List<Bracket> found = BracketSearch.corbels(problem);
        if (found.isEmpty()) {
            notFound(
                    "corbel",
                    "no load lies on a corbel of the declared depth, one shear span from its column",
                    "correct the corbel's shearSpan and depth");
        }
        for (Bracket bracket : found) {
            code.corbel(bracket.shearSpan() / bracket.effectiveDepth())
                    .ifPresentOrElse(
                            rules -> add(new Ruled(bracket, rules, rules.clause())),
                            () -> statements.add("The " + bracket.name() + " is so long that "
                                    + provisions.clauses().title()
                                    + " takes it as a cantilever, so no clause for corbels was applied."));
        }
    }

    /** A nib that is longer than a corbel still needs its hangers, and gets the clauses of the longest corbel. */
    private void addNibs() {
        List<Bracket> found = BracketSearch.nibs(problem);
        if (found.isEmpty()) {
            notFound(
                    "dapped end",
                    "no bearing lies under a nib, on a face that ends in a re-entrant corner",
                    "take dappedEnd out");
        }
        code.dappedEnd()
                .ifPresentOrElse(
                        clause -> found.forEach(
                                nib -> add(new Ruled(nib, code.corbel(1).orElseThrow(), clause))),
                        () -> statements.add(provisions.clauses().title()
                                + " has no clause of its own for a dapped end, so none was applied."));
    }

    private void notFound(String element, String note, String remedy) {
        findings.add(new Finding(
                Rule.MEMBER_CLAUSE,
                element,
                -1,
                -1,
                1,
                0,
                "",
                provisions.clauses().title(),
                note + ", so its clauses cannot be applied",
                remedy));
    }

    private void add(Ruled ruled) {
        Bracket bracket = ruled.bracket();
        brackets.add(ruled);
        statements.add("The clauses for the " + bracket.name() + " are applied: " + ruled.clause() + ".");
        Point edge = bracket.at(bracket.padEdge() - Placement.REACH, 0);
        double least = ruled.code().leastDepthAtPad() * bracket.effectiveDepth();
        if (least > 0) {
            findings.add(new Finding(
                    Rule.MEMBER_CLAUSE,
                    "depth of the " + bracket.name(),
                    -1,
                    -1,
                    least,
                    problem.region().depth(edge, bracket.down()),
                    "mm",
                    ruled.clause(),
                    "at the far edge of its pad, against " + brief(ruled.code().leastDepthAtPad()) + " d",
                    "make its tip deeper, or move the pad towards the root"));
        }
        double beyond = problem.region().depth(edge.plus(bracket.down().times(problem.cover())), bracket.out());
        if (!ruled.code().keepsPadWithinTie() && beyond < problem.cover() + Bars.LINK) {
            warnings.add("the pad of the " + bracket.name()
                    + " reaches past the end of any tie that keeps its cover, so the corner may spall");
        }
    }
}

package stt.common.codes.internal.links;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.SectionTension;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.members.Bracket;
import stt.common.codes.internal.members.MemberRules;
import stt.common.codes.internal.members.MemberRules.Ruled;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.MemberProvisions.Loading;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.truss.LoadedTruss;

/** The closed stirrups of corbels and nibs, and the hangers behind a nib. Steel that is already there counts first. */
public final class BracketLinks {
    /** The stirrups along a corbel's tie lie within this share of d from it. */
    private static final double BESIDE_THE_TIE = 2.0 / 3;

    /** Hangers are close to the end within this share of the beam's depth: NBR 9062, 7.4.5. */
    private static final double CLOSE = 0.25;

    /** A corbel has two stirrups at least, unless it is so small that they would be closer than this, in mm. */
    private static final double SMALLEST_SPACING = 75;

    /** Bars count as stirrups in a direction if they run within 30° of it. */
    private static final double COS_30 = Ramp.cos(30);

    private final MemberRules rules;
    private final Boundary boundary;
    private final Links links;
    private final boolean mayAdd;
    private final List<Finding> findings = new ArrayList<>();

    /** Starts on the links of one truss, to which it may or may not add. */
    public BracketLinks(MemberRules rules, Boundary boundary, Links links, boolean mayAdd) {
        this.rules = rules;
        this.boundary = boundary;
        this.links = links;
        this.mayAdd = mayAdd;
    }

    /** Checks every bracket, given the area in mm² of all the bars that each member has. */
    public List<Finding> check(TrussLayout truss, List<NodeForces> cases, double[] areas) {
        for (Ruled ruled : rules.brackets()) {
            Bracket bracket = ruled.bracket();
            double tie = 0;
            double moment = 0;
            for (int arm : MemberRules.mainTie(bracket, truss)) {
                double area = areas[arm / 2] * MemberRules.cosine(bracket, truss, arm);
                tie += area;
                moment += area * bracket.downward(truss.point(truss.node(arm ^ 1)));
            }
            double least = rules.leastTie(ruled, truss, cases);
            if (tie == 0 && least > 0) {
                findings.add(new Finding(
                        Rule.MEMBER_CLAUSE,
                        "main tie of the " + bracket.name(),
                        -1,
                        -1,
                        least,
                        0,
                        "mm²",
                        ruled.clause(),
                        "no tie crosses its root near the loaded face",
                        "add a tie along the loaded face"));
            }
            stirrups(
                    ruled,
                    cases,
                    Math.max(tie, least),
                    tie == 0 ? bracket.depth() - bracket.effectiveDepth() : moment / tie);
            if (bracket.isNib()) {
                hangers(ruled, truss, cases);
            }
        }
        return List.copyOf(findings);
    }

    private void stirrups(Ruled ruled, List<NodeForces> cases, double tie, double tieDepth) {
        Bracket bracket = ruled.bracket();
        double along = 0;
        double across = 0;
        for (NodeForces forces : cases) {
            Point load = bracket.load(forces);
            Loading loading = new Loading(
                    bracket.shearSpan(),
                    bracket.depth(),
                    bracket.thickness(boundary.thickness()),
                    tie,
                    Math.max(0, load.y()),
                    Math.max(0, load.x()));
            along = Math.max(along, ruled.code().stirrupsAlong(loading));
            across = Math.max(across, ruled.code().stirrupsAcross(loading));
        }
        double lowest =
                Math.min(tieDepth + BESIDE_THE_TIE * bracket.effectiveDepth(), bracket.depth() - boundary.cover());
        Segment beside = new Segment(
                bracket.at(Placement.REACH, tieDepth + boundary.cover()), bracket.at(Placement.REACH, lowest));
        require(
                ruled,
                "closed stirrups",
                along,
                beside,
                bracket.out(),
                bracket.behind(),
                boundary.unbounded(),
                "within 2 d/3 of its tie of " + brief(Math.ceil(tie)) + " mm²");
        double level = Math.min(tieDepth + boundary.cover(), bracket.depth() / 2);
        Segment span = new Segment(bracket.at(0, level), bracket.at(bracket.shearSpan(), level));
        require(
                ruled,
                "stirrups across the tie",
                across,
                span,
                bracket.down(),
                level,
                boundary.unbounded(),
                "between its root and its load");
    }

    /** The truss's own ties count with their forces, and links take the rest of the reaction. */
    private void hangers(Ruled ruled, TrussLayout truss, List<NodeForces> cases) {
        Bracket nib = ruled.bracket();
        Segment close = new Segment(nib.at(-boundary.cover(), 0), nib.at(-boundary.cover() - CLOSE * nib.behind(), 0));
        double lacking = 0;
        for (NodeForces forces : cases) {
            double hung = SectionTension.across(new Segment(nib.root(), close.to()), truss.forces(), forces.loadCase());
            lacking = Math.max(lacking, nib.load(forces).y() * (1 - LoadedTruss.NEGLIGIBLE) - hung);
        }
        require(
                ruled,
                "hangers",
                1000 * lacking / links.strength(),
                close,
                nib.down(),
                boundary.unbounded(),
                boundary.unbounded(),
                "for the " + brief(lacking) + " kN of the reaction that no tie lifts close to the end");
    }

    private void require(
            Ruled ruled,
            String what,
            double area,
            Segment band,
            Point direction,
            double back,
            double ahead,
            String where) {
        if (area > 0) {
            String element = what + " of the " + ruled.bracket().name();
            Links.Place place = new Links.Place(
                    element, band, direction, back, ahead, Math.max(SMALLEST_SPACING, band.length() / 2), 1);
            Optional<LinkRow> row =
                    mayAdd ? links.add(place, () -> area - links.across(band, direction, COS_30)) : Optional.empty();
            findings.add(new Finding(
                    Rule.MEMBER_CLAUSE,
                    element,
                    -1,
                    -1,
                    area,
                    links.across(band, direction, COS_30),
                    "mm²",
                    ruled.clause(),
                    row.map(LinkRow::toString).orElse("the steel that is there") + ", " + where,
                    "add closed stirrups there"));
        }
    }
}

package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.concrete.NodeFaces;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.CrossSection;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Segment;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;
import stt.common.truss.LoadedTruss;

/** The ties of a truss. It first finds which are stirrups, since the struts bear on those, and then checks their bars. */
public final class Ties {
    /** How far past their nodes bars are taken to run, in mm, when the thickness that they need is sought. */
    private static final double LONGEST_ANCHORAGE = 600;

    private final SteelRules rules;
    private final TrussLayout truss;
    private final Detail[] details;
    private final double[] areas;
    private final double[] diameters;
    private final double[] spread;
    private final double[] fresh;
    private final TieClauses clauses;
    private final CrossSection section;
    private double[] existing;
    private final List<List<Integer>> runs = new ArrayList<>();
    private final List<TieGroup> measured = new ArrayList<>();

    /** Groups the ties into runs. */
    public Ties(SteelRules rules, TrussLayout truss, List<NodeForces> cases, Detailing detailing, TieClauses clauses) {
        this.rules = rules;
        this.truss = truss;
        int members = truss.members();
        details = new Detail[members];
        Arrays.setAll(details, detailing::of);
        this.clauses = clauses;
        existing = new double[members];
        fresh = new double[members];
        Arrays.fill(fresh, 1);
        areas = new double[members];
        Arrays.setAll(areas, this::area);
        diameters = new double[members];
        Arrays.setAll(diameters, this::diameter);
        spread = new double[members];
        section = new CrossSection(rules.boundary(), truss, areas, new double[members]);
        boolean[] taken = new boolean[members];
        for (int m = 0; m < members; m++) {
            if (areas[m] > 0 && !taken[m]) {
                List<Integer> run = runFrom(m, taken);
                double width = spreadOf(run, cases);
                run.forEach(member -> spread[member] = width);
                runs.add(run);
            }
        }
    }

    /** For each member the width in mm over which it can be spread as stirrups, or 0. The array must not be changed. */
    public double[] spread() {
        return spread;
    }

    /** For each member the tension in kN that existing steel can take. The array must not be changed. */
    public double[] existing() {
        return existing;
    }

    /** Lets the existing steel take what it can. New bars are then needed only for the rest. */
    public void countExisting(ExistingForces forces, List<NodeFaces> cases) {
        if (!forces.isEmpty()) {
            existing = forces.tension(spread, arm -> end(arm, cases, rules));
            Arrays.setAll(fresh, m -> truss.tension(m) > 0 ? Math.max(0, 1 - existing[m] / truss.tension(m)) : 0);
            Arrays.setAll(areas, this::area);
        }
    }

    /** Reports each tie against the existing steel alone, in place of measuring it for new bars. */
    public void reportExisting(Requirements out) {
        for (int m = 0; m < areas.length; m++) {
            for (int loadCase = 0;
                    truss.tension(m) > 0 && loadCase < truss.forces().loadCases();
                    loadCase++) {
                double force = truss.forces().force(loadCase, m);
                if (force > LoadedTruss.NEGLIGIBLE * truss.largest()) {
                    out.add(Rule.EXISTING_TIE, loadCase, m, -1, 0, force, existing[m], 0);
                }
            }
            if (clauses.leastAreas()[m] > 0) {
                out.add(
                        Rule.LEAST_TIE,
                        0,
                        m,
                        -1,
                        0,
                        clauses.leastAreas()[m],
                        1000 * existing[m] / rules.strengths().tie(),
                        0);
            }
        }
    }

    /** Measures the room and the ends of each tie that needs new bars, and reports the bearing of its heads, plates and welds. */
    public void measure(List<NodeFaces> cases, Requirements out) {
        for (List<Integer> run : runs) {
            List<Integer> members = run.stream().filter(m -> areas[m] > 0).toList();
            if (members.isEmpty()) {
                continue;
            }
            SteelRules here = rulesOf(members);
            List<TieRequirements> ties = new ArrayList<>();
            for (int m : members) {
                List<TieEnd> ends = List.of(end(2 * m, cases, here), end(2 * m + 1, cases, here));
                TieRoom room = new TieRoom(section, truss, areas, m);
                ties.add(new TieRequirements(
                        truss,
                        details[m],
                        areas[m],
                        fresh[m] * truss.tension(m),
                        leastArea(m),
                        rules.strengths().tie(),
                        room,
                        ends,
                        here.anchorage()));
                checkBackFace(2 * m, details[m].fromEnd(), cases, here.thickness(), out);
                checkBackFace(2 * m + 1, details[m].toEnd(), cases, here.thickness(), out);
            }
            measured.add(new TieGroup(ties, arrangements(ties, here), spread[run.get(0)], here, truss));
        }
    }

    /** Reports the requirements on the bars that suit each tie best. */
    public void reportBest(Requirements out) {
        measured.forEach(run -> run.reportBest(out));
    }

    /** Chooses the bars of each tie, in the order of the members, and reports the requirements on them. */
    public List<ChosenBars> build(Requirements out) {
        List<ChosenBars> built = new ArrayList<>();
        measured.forEach(run -> built.addAll(run.build(out)));
        built.sort(Comparator.comparingInt(ChosenBars::member));
        return built;
    }

    private TieEnd end(int arm, List<NodeFaces> cases, SteelRules here) {
        return new TieEnd(arm, cases, here, clauses.ends()[arm], diameters, fresh);
    }

    /** The rules for the thinnest concrete that the bars of some ties pass through or beside, their anchorages included. */
    private SteelRules rulesOf(List<Integer> members) {
        Boundary boundary = rules.boundary();
        double least = boundary.thickness().greatest();
        for (int i = 0; !boundary.thickness().isUniform() && i < members.size(); i++) {
            int m = members.get(i);
            Segment axis = truss.forces().truss().axis(m);
            double before = Math.min(LONGEST_ANCHORAGE, TieEnd.roomBeyond(2 * m, truss, boundary)) / axis.length();
            double after = Math.min(LONGEST_ANCHORAGE, TieEnd.roomBeyond(2 * m + 1, truss, boundary)) / axis.length();
            least = Math.min(
                    least,
                    boundary.thickness()
                            .least(new Segment(axis.at(-before), axis.at(1 + after)), 2 * boundary.cover()));
        }
        return rules.in(least);
    }

    /** Loops are among them if an end may be looped, and alone if it must be. */
    private static List<BarArrangement> arrangements(List<TieRequirements> ties, SteelRules here) {
        boolean mayLoop = false;
        boolean mustLoop = false;
        boolean headed = false;
        for (TieRequirements tie : ties) {
            for (int index = 0; index < 2; index++) {
                Anchorage.Way[] ways = tie.ways(index);
                mayLoop |= ways.length > 0 && ways[ways.length - 1].isLoop();
                mustLoop |= ways.length > 0 && ways[0].isLoop();
                headed |= tie.declared(index) == BarEnd.HEADED;
            }
        }
        GivenBars given = ties.get(0).given();
        List<BarArrangement> all = given == null ? here.standard() : here.arrangements(given.diameter());
        if (mayLoop) {
            List<BarArrangement> loops =
                    given == null ? here.standardLoops() : BarArrangement.inLoops(all, here.code(), here.width());
            all = mustLoop ? loops : Stream.concat(all.stream(), loops.stream()).toList();
        }
        return headed ? all.stream().flatMap(BarArrangement::withRoomForHeads).toList() : all;
    }

    /** Of the new bars that are given, or else that are needed, in mm². */
    private double area(int member) {
        GivenBars given = details[member].bars();
        if (truss.tension(member) == 0 || given == null) {
            return Math.max(
                    leastArea(member),
                    1000
                            * fresh[member]
                            * truss.tension(member)
                            / rules.strengths().tie());
        }
        return given.area();
    }

    private double leastArea(int member) {
        return Math.max(
                0,
                clauses.leastAreas()[member]
                        - 1000 * existing[member] / rules.strengths().tie());
    }

    /** Ties whose bars are given join only those with the same diameter. */
    private List<Integer> runFrom(int first, boolean[] taken) {
        List<Integer> run = new ArrayList<>(List.of(first));
        taken[first] = true;
        for (int i = 0; i < run.size(); i++) {
            int member = run.get(i);
            for (int arm = 2 * member; arm < 2 * member + 2; arm++) {
                for (int other : truss.arms(truss.node(arm))) {
                    boolean joined = TieEnd.inLine(arm, other, truss) > 0 || Ramp.parallel(truss.dot(arm, other)) == 1;
                    if (joined
                            && areas[other / 2] > 0
                            && !taken[other / 2]
                            && diameters[other / 2] == diameters[member]) {
                        taken[other / 2] = true;
                        run.add(other / 2);
                    }
                }
            }
        }
        return run;
    }

    private double diameter(int member) {
        GivenBars given = details[member].bars();
        return given == null ? 0 : given.diameter();
    }

    /** Bars that run on into what pulls them are no stirrups, and nor is a corbel's main tie. */
    private double spreadOf(List<Integer> run, List<NodeForces> cases) {
        double width = Double.POSITIVE_INFINITY;
        for (int m : run) {
            boolean suits = clauses.ends()[2 * m].equals(EndClause.NONE)
                    && clauses.ends()[2 * m + 1].equals(EndClause.NONE)
                    && isBent(details[m].fromEnd())
                    && isBent(details[m].toEnd());
            double pulled = 0;
            for (NodeForces forces : cases) {
                pulled = Math.max(pulled, Math.max(TieEnd.pulled(2 * m, forces), TieEnd.pulled(2 * m + 1, forces)));
            }
            width = Math.min(width, suits ? (1 - pulled) * StirrupRules.betweenNodes(truss, rules.boundary(), m) : 0);
        }
        for (int i = 0; width > 0 && i < run.size(); i++) {
            width = Math.min(
                    width,
                    StirrupRules.betweenFaces(
                            section, truss, run.get(i), rules.boundary().cover()));
        }
        for (int m : run) {
            GivenBars given = details[m].bars();
            width = given == null || rulesOf(run).stirrups().suit(given, width, truss.wholeLength(m)) ? width : 0;
        }
        return width;
    }

    private static boolean isBent(@Nullable BarEnd declared) {
        return declared == null
                || declared == BarEnd.HOOKED
                || declared == BarEnd.LOOPED
                || declared == BarEnd.CONTINUED;
    }

    /** Bars that end in a head, a plate or a weld push on the node from behind, over the concrete about their axis. */
    private void checkBackFace(
            int arm, @Nullable BarEnd declared, List<NodeFaces> cases, double thickness, Requirements out) {
        if (declared != BarEnd.HEADED && declared != BarEnd.PLATED && declared != BarEnd.WELDED) {
            return;
        }
        int node = truss.node(arm);
        double height = cases.get(0).backFace(arm);
        for (NodeFaces faces : cases) {
            NodeForces forces = faces.forces();
            if (forces.tension()[arm / 2] > 0) {
                double stress = 1000 * fresh[arm / 2] * forces.bundle(arm) / (height * thickness);
                double strength = rules.strengths().bearingAt(forces, node);
                out.add(Rule.BACK_FACE, forces.loadCase(), arm / 2, node, 0, stress, strength, height);
            }
        }
    }
}

package stt.common.codes.internal.cage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import stt.common.codes.internal.links.LinkRow;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.BarGap;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** Checks that a cage has the stirrups, the links and the mesh that the check of its truss relied on. */
public final class CageLinks {
    /** The mesh may fall this far short of its area, since it is counted over a region that also holds its cover. */
    private static final double MESH_TOLERANCE = 0.9;

    private final Problem problem;
    private final Provisions.Clauses clauses;
    private final List<BarAxis> bars;
    private final List<Leg> legs = new ArrayList<>();
    private final Set<Leg> taken = new HashSet<>();

    private record Leg(int bar, Segment line, double z, double diameter) {}

    /** Starts on the axes of all the bars of a cage. */
    public CageLinks(Problem problem, Provisions provisions, List<BarAxis> bars) {
        this.problem = problem;
        this.bars = bars;
        clauses = provisions.clauses();
        for (int index = 0; index < bars.size(); index++) {
            Cage.Bar bar = bars.get(index).bar();
            // The first leg of a closed link is the tail of a hook.
            for (int leg = bar.start() == BarEnd.HOOKED ? 2 : 1;
                    bar.role() == Cage.Role.STIRRUP
                            && !bar.existing()
                            && leg < bar.path().size();
                    leg++) {
                Segment line = new Segment(
                        bar.path().get(leg - 1).at(), bar.path().get(leg).at());
                if (line.length() > 0) {
                    legs.add(new Leg(index, line, bar.path().get(leg).z(), bar.diameter()));
                }
            }
        }
    }

    /** The stirrups of a tie lie within its band, reach from chord to chord, and go round the bars of the ties there. */
    public Finding ofTie(ChosenBars tie, LoadedTruss forces, List<BarAxis> ofTies) {
        Truss truss = forces.truss();
        StirrupChords chords = new StirrupChords(forces, tie.member());
        Segment axis = truss.axis(tie.member());
        double spacing = tie.spread() / tie.layers();
        int each = (tie.count() + tie.layers() - 1) / tie.layers();
        int found = 0;
        for (int stirrup = 0; stirrup < tie.layers(); stirrup++) {
            double offset = spacing * (stirrup + 0.5) - tie.spread() / 2;
            Point shift = axis.direction().left().times(offset);
            // A chord may slope at up to 45°, and a stirrup may have moved by half a spacing.
            double shorter = Math.min(0.45, (Math.abs(offset) + spacing / 2) / axis.length());
            found += take(
                    new Segment(
                            axis.at(shorter).plus(shift), axis.at(1 - shorter).plus(shift)),
                    tie.diameter(),
                    spacing,
                    each,
                    leg -> chords.areHeldBy(leg, ofTies));
        }
        return new Finding(
                Rule.CAGE,
                "stirrups of tie " + truss.members().get(tie.member()).id(),
                tie.member(),
                -1,
                tie.needed(),
                found * Bars.areaOf(tie.diameter()) * (1 + 1e-9),
                "mm²",
                clauses.title() + " " + clauses.tie(),
                found + " legs lie within its band and go round its chords",
                "give the row more room, or move its chords from the faces");
    }

    /** Each link lies within half a spacing of its place, and covers its line but for the ends. */
    public Finding ofRow(LinkRow row) {
        int found = 0;
        for (Segment line : row.lines()) {
            double shorter = Math.min(0.25, CageRules.LINK_SHORTER / line.length())
                    + Math.min(0.2, row.spacing() / 2 / line.length());
            found += take(
                    new Segment(line.at(shorter), line.at(1 - shorter)),
                    row.diameter(),
                    row.spacing(),
                    row.legs(),
                    any -> true);
        }
        return new Finding(
                Rule.CAGE,
                "links " + row.purpose(),
                -1,
                -1,
                row.legs() * row.lines().size(),
                found,
                "legs",
                clauses.title() + " " + clauses.stirrups(),
                row.toString(),
                "give the links more room");
    }

    /** Only bars whose ends are bent or run on count, over the concrete that lies inside the cover. */
    public Finding ofMesh(Point along, double needed) {
        double volume = 0;
        for (BarAxis axis : bars) {
            Cage.Bar bar = axis.bar();
            if (bar.role() == Cage.Role.MESH
                    && !bar.existing()
                    && bar.start() != BarEnd.STRAIGHT
                    && bar.end() != BarEnd.STRAIGHT) {
                volume += bar.area()
                        * Math.abs(bar.path()
                                .get(bar.path().size() - 1)
                                .at()
                                .minus(bar.path().get(0).at())
                                .dot(along));
            }
        }
        double perimeter = problem.region().freeFaces().stream()
                .mapToDouble(Segment::length)
                .sum();
        double area = Math.max(
                problem.region().area() / 4, problem.region().area() - (problem.cover() + Bars.LINK) * perimeter);
        return new Finding(
                Rule.CAGE,
                "mesh along " + (along.y() == 0 ? "x" : "y"),
                -1,
                -1,
                MESH_TOLERANCE * needed,
                1000 * volume / area,
                "mm²/m",
                clauses.title() + " " + clauses.strut(),
                "its anchored bars, as a mean over the region, against 90 % of what was chosen for",
                "give the mesh more room");
    }

    /** Takes up to a number of the nearest legs that cover a line, and returns how many there are. */
    private int take(Segment line, double diameter, double spacing, int wanted, Predicate<Segment> counts) {
        Point along = line.direction();
        List<Leg> near = legs.stream()
                .filter(leg -> leg.diameter() == diameter
                        && !taken.contains(leg)
                        && Math.abs(leg.line().direction().dot(along)) > BarGap.PARALLEL)
                .filter(leg -> Math.abs(along.cross(leg.line().from().minus(line.from())))
                        <= Math.max(spacing / 2, 2 * diameter) + CageRules.TOLERANCE)
                .filter(leg -> Math.abs(leg.line().fractionOf(line.from()) - 0.5) <= 0.501
                        && Math.abs(leg.line().fractionOf(line.to()) - 0.5) <= 0.501)
                .filter(leg -> counts.test(leg.line()))
                .sorted(Comparator.comparingDouble(
                                (Leg leg) -> Math.rint(Math.abs(leg.line().length() - line.length()) / spacing))
                        .thenComparingDouble(leg -> leg.line().distance(line.at(0.5))))
                .limit(wanted)
                .toList();
        taken.addAll(near);
        return near.size();
    }
}

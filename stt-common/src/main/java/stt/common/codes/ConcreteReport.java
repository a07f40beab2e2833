package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.CodeCheck.Evaluation;
import stt.common.codes.WorstRequirements.Requirement;
import stt.common.codes.internal.concrete.CrossingTies;
import stt.common.codes.internal.concrete.StrutRules;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Corbel;
import stt.common.problem.Problem;

/** The struts and nodal zones of a checked truss, and the lines about its concrete. */
final class ConcreteReport {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final CodeCheck check;
    private final Problem problem;
    private final Evaluation found;
    private final TrussLayout truss;
    private final ElementNames names;
    private final List<Design.Strut> struts = new ArrayList<>();
    private final List<Design.NodalZone> zones = new ArrayList<>();
    private double effectiveDepth;

    ConcreteReport(CodeCheck check, Evaluation found, List<Requirement> requirements, ElementNames names) {
        this.check = check;
        this.problem = check.problem();
        this.found = found;
        this.truss = found.truss();
        this.names = names;
        effectiveDepth = problem.corbel()
                .map(Corbel::effectiveDepth)
                .orElse(problem.region().size());
        for (Requirement each : requirements) {
            if (each.kind() == Kind.STRUT) {
                addStrut(each);
            } else if (each.kind() == Kind.NODE) {
                zones.add(new Design.NodalZone(
                        each.node(), nodeClass(each), outline(each), reported(each), each.utilisation() > 1));
            } else if (each.kind() == Kind.SHEAR && problem.corbel().isEmpty()) {
                effectiveDepth = check.shear().leastDepth(each.part());
            }
        }
    }

    List<Design.Strut> struts() {
        return List.copyOf(struts);
    }

    List<Design.NodalZone> zones() {
        return List.copyOf(zones);
    }

    /** That of a declared corbel, or else of the section whose shear is nearest to its limit, in mm. */
    double effectiveDepth() {
        return effectiveDepth;
    }

    CheckLine line(Requirement each) {
        return switch (each.kind()) {
            case STRUT -> line("strut " + names.member(each.member()), each, "mm", strutNote(each));
            case NODE -> {
                String face = each.rule() == Rule.NODE_FACE ? "strut " : "the resultant of the struts near ";
                String note = nodeClass(each) + ", " + brief(each.detail()) + " MPa; the face of " + face
                        + names.member(each.member());
                yield line(names.node(each.node()), each, "mm", note);
            }
            case BEARING -> bearingLine(each);
            case BENDING ->
                each.node() >= 0
                        ? line(
                                names.node(each.node()),
                                each,
                                "kN·m",
                                "the moment of its load, whose true line may pass " + brief(each.detail())
                                        + " mm from it; a node is missing on that line")
                        : line(
                                check.bending().element(each.loadCase(), each.part()),
                                each,
                                "kN·m",
                                check.bending().note(forces(each), found.placement(), each.part()));
            case SHEAR -> {
                Segment section = check.shear().section(each.part());
                String element = "section from " + rounded(section.from()) + " to " + rounded(section.to());
                yield line(
                        element,
                        each,
                        "kN",
                        brief(check.strengths().shear()) + " MPa on d = " + brief(each.detail()) + " mm");
            }
            default -> {
                String pair = "strut " + names.member(each.member()) + " to tie " + names.member(each.part());
                String note = each.rule() == Rule.FLATTEST_ANGLE
                        ? ": least allowed against actual"
                        : ": " + brief(each.detail()) + "° against the greatest allowed";
                yield line(names.node(each.node()), each, "°", pair + note);
            }
        };
    }

    private CheckLine line(String element, Requirement each, String unit, String note) {
        return names.line(element, each, unit, note);
    }

    private static double reported(Requirement each) {
        return CheckLine.ratio(each.demand(), each.realCapacity());
    }

    /** Over which the strut of a requirement bears, in mm. */
    private double thickness(Requirement each) {
        return check.thickness().ofStrut(forces(each), each.member(), each.node(), each.capacity());
    }

    private CheckLine bearingLine(Requirement each) {
        Plate plate = forces(each).plates().get(each.part());
        Point at = new Point(plate.face().xAt(plate.centre()), plate.face().yAt(plate.centre()));
        String element = each.node() < 0 ? "plate at " + rounded(at) : names.node(each.node());
        String note = (plate.pulls()
                        ? "it pulls, so 8 % of steel is the limit"
                        : nodeClass(each).name()) + "; " + brief(plate.force()) + " kN on " + brief(each.detail())
                + " mm";
        double alone = 1000 * plate.force() / (each.detail() * check.thickness().breadth(plate));
        if (check.thickness().confinement(plate) > 1) {
            note += " by " + brief(check.thickness().breadth(plate)) + " mm, confined by a factor of "
                    + brief(check.thickness().confinement(plate));
        }
        if (each.rule() == Rule.POINT_BEARING) {
            note += ", the widest plate that fits";
        } else if (each.detail() < plate.width() * (1 - 1e-6)) {
            note += ", as a corner under the plate leaves no more";
        } else if (each.demand() > alone * (1 + 1e-9)) {
            note += ", and the plates that overlap it";
        }
        return line(element, each, "MPa", note);
    }

    private String strutNote(Requirement each) {
        String where = each.node() < 0 ? "" : " at " + names.node(each.node());
        if (each.rule() == Rule.STRUT_UNDER_PLATE) {
            return "at fcd, " + brief(each.detail()) + " MPa; it must stay within the face" + where;
        }
        NodeForces forces = forces(each);
        double own = 1000 * forces.compression()[each.member()] / (each.detail() * thickness(each));
        int arm = 2 * each.member() + (truss.node(2 * each.member()) == each.node() ? 0 : 1);
        String limit = each.realCapacity() == 0
                ? "its axis lies on a face or crosses one, so it has no width"
                : each.node() < 0
                        ? "limited by a corner"
                        : found.faces().get(each.loadCase()).limit(arm);
        String thick = problem.thicknesses().isUniform() && thickness(each) == problem.thickness()
                ? ""
                : " over a thickness of " + brief(thickness(each)) + " mm";
        return strutClass(each).label() + ", " + brief(each.detail()) + " MPa" + thick + "; " + limit + where
                + (each.demand() > own * (1 + 1e-6) ? ", with the struts beside it" : "");
    }

    private void addStrut(Requirement each) {
        int member = each.member();
        StrutClass type = strutClass(each);
        double strength = each.rule() == Rule.STRUT_UNDER_PLATE
                ? found.struts().get(each.loadCase()).crackedStrength(member)
                : each.detail();
        double width = 1000 * truss.forces().compression(member) / (strength * thickness(each));
        Segment axis = truss.forces().truss().axis(member);
        Point half = axis.direction().left().times(width / 2);
        List<Point> outline = List.of(
                axis.from().minus(half),
                axis.to().minus(half),
                axis.to().plus(half),
                axis.from().plus(half));
        struts.add(new Design.Strut(member, type, width, outline, reported(each)));
    }

    /** The class that is nearest to the weights that gave its strength. */
    private StrutClass strutClass(Requirement each) {
        StrutRules rules = found.struts().get(each.loadCase());
        CrossingTies crossings = rules.crossings();
        int member = each.member();
        double halfway = (rules.crackedStrength(member) + rules.prismaticStrength(member)) / 2;
        if (each.rule() != Rule.STRUT_UNDER_PLATE && each.detail() > halfway * (1 + 1e-9)) {
            return StrutClass.PRISMATIC;
        }
        if (crossings.flatly(member) >= 0.5) {
            return StrutClass.IN_TENSION_ZONE;
        }
        if (crossings.bySeveral(member) >= 0.5) {
            return StrutClass.CROSSED_BY_TIES;
        }
        return crossings.byAny(member) >= 0.5 ? StrutClass.CROSSED_BY_ONE_TIE : StrutClass.BOTTLE_SHAPED;
    }

    private NodeClass nodeClass(Requirement each) {
        NodeForces forces = forces(each);
        double ties = each.node() < 0 ? 0 : forces.ties(each.node());
        if (ties < 1.5) {
            return ties < 0.5 ? NodeClass.CCC : NodeClass.CCT;
        }
        boolean pushed = forces.pushing(each.node()) != null
                || Arrays.stream(truss.arms(each.node())).anyMatch(arm -> forces.compression()[arm / 2] > 0);
        return pushed ? NodeClass.CTT : NodeClass.TTT;
    }

    private List<Point> outline(Requirement each) {
        NodeForces forces = forces(each);
        Point at = new Point(truss.x(each.node()), truss.y(each.node()));
        List<Point> corners = new ArrayList<>();
        double strength = check.strengths().strutFaceAt(forces, each.node());
        for (int arm : truss.arms(each.node())) {
            double half = 500 * forces.compression()[arm / 2] / (strength * thickness(each));
            Point across = new Point(-truss.dy(arm), truss.dx(arm)).times(half);
            corners.add(at.plus(across));
            corners.add(at.minus(across));
        }
        Plate plate = forces.pushing(each.node());
        for (int side = -1; plate != null && plate.isOnFace() && side <= 1; side += 2) {
            double along = plate.centre() + side * plate.width() / 2;
            corners.add(new Point(plate.face().xAt(along), plate.face().yAt(along)));
        }
        Coordinate[] points = corners.stream().map(Point::coordinate).toArray(Coordinate[]::new);
        return Arrays.stream(new ConvexHull(points, FACTORY).getConvexHull().getCoordinates())
                .map(Point::of)
                .distinct()
                .toList();
    }

    private NodeForces forces(Requirement each) {
        return found.faces().get(each.loadCase()).forces();
    }

    private static String rounded(Point point) {
        return "(" + brief(Math.rint(point.x())) + ", " + brief(Math.rint(point.y())) + ")";
    }
}

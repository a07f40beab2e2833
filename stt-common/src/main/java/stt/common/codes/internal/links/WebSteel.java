package stt.common.codes.internal.links;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.common.codes.internal.concrete.TransverseTension;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;

/**
 * The mesh of a region, and the steel across each strut that spreads.
 *
 * <p>The mesh over the whole region is only the code's least, or the one that is already there. A strut that needs more gets
 * closed links of its own, in the direction of the grid that is more nearly square to it. Each half of a strut must have its
 * steel. Where the problem allows no distributed steel, none is added and the line fails.
 */
public final class WebSteel {
    /** Areas that differ by this share are equal. */
    private static final double ROUNDING = 1e-9;

    /** Links that find no room one way may lie the other, if they still cross the strut at 25° or more. */
    private static final double LEAST_SINE = Ramp.cos(65);

    private final Problem problem;
    private final Provisions provisions;
    private final Links links;
    private final boolean mayAdd;
    private final List<Finding> findings = new ArrayList<>();
    private double requiredVolume;

    /** A strut that is not prismatic, with how it spreads in each load case that compresses it. */
    public record Strut(int member, String name, Map<Integer, TransverseTension> byCase) {}

    /** The mesh that crosses the struts along x and along y, in mm²/m, and its name in a note. */
    public record Mesh(double x, double y, String name) {}

    /** Starts on the links of one truss, to which it may or may not add. */
    public WebSteel(Problem problem, Provisions provisions, Links links, boolean mayAdd) {
        this.problem = problem;
        this.provisions = provisions;
        this.links = links;
        this.mayAdd = mayAdd;
    }

    /**
     * Checks the struts, the one that needs most first, so that its links may serve the others too.
     *
     * @param local whether each strut must have the least mesh's worth of steel across it, because the region has no mesh
     */
    public List<Finding> check(List<Strut> struts, Mesh mesh, boolean local) {
        Set<Set<Point>> seen = new HashSet<>();
        struts.stream()
                .map(strut -> worst(strut, local))
                .filter(need -> need.area() > 0)
                .sorted(Comparator.comparingDouble(need -> -need.area()))
                .forEach(need -> check(
                        need,
                        mesh,
                        seen.add(Set.of(
                                need.spread().axis().from(),
                                need.spread().axis().to()))));
        return List.copyOf(findings);
    }

    /** The steel that the code's formula asks for across the struts, in mm³, with no least mesh and no rounding to bars. */
    public double requiredVolume() {
        return requiredVolume;
    }

    /** A code with a formula for the tension needs no least steel across a strut. */
    private Need worst(Strut strut, boolean local) {
        return strut.byCase().entrySet().stream()
                .map(each -> {
                    TransverseTension spread = each.getValue();
                    double least = provisions.leastMesh(problem.thicknesses().least(spread.axis()))
                            * spread.axis().length()
                            / 2000;
                    double area = provisions
                            .spreading()
                            .map(formula -> 1000 * spread.force(formula) / links.strength())
                            .orElse(local ? least : 0);
                    return new Need(strut, each.getKey(), spread, area);
                })
                .max(Comparator.comparingDouble(Need::area))
                .orElseThrow();
    }

    private void check(Need need, Mesh mesh, boolean isFirstPiece) {
        Segment axis = need.spread().axis();
        Point across = axis.direction().left();
        Point grid = problem.region().gridDirection();
        boolean alongGrid = Math.abs(grid.dot(across)) >= Math.abs(grid.cross(across)) - ROUNDING;
        Optional<LinkRow> row = Optional.empty();
        for (Point direction : alongGrid ? List.of(grid, grid.left()) : List.of(grid.left(), grid)) {
            double sine = Math.abs(direction.dot(across));
            if (mayAdd && row.isEmpty() && sine >= LEAST_SINE) {
                double reach = need.spread().width() / 2 / sine;
                row = links.add(
                        new Links.Place(
                                "across strut " + need.strut().name(),
                                axis,
                                direction,
                                reach,
                                reach,
                                Double.MAX_VALUE,
                                2),
                        () -> 2 * (need.area() * (1 - ROUNDING) - provided(axis, mesh)) / sine);
            }
        }
        double provided = provided(axis, mesh);
        if (isFirstPiece && provisions.spreading().isPresent()) {
            requiredVolume += 2 * need.area() * need.spread().width();
        }
        String steel = Stream.of(mesh.name(), row.map(LinkRow::toString).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", and "));
        findings.add(new Finding(
                Rule.TRANSVERSE,
                "strut " + need.strut().name(),
                provided > 0 ? need.strut().member() : -1,
                need.loadCase(),
                need.area() * links.strength() / 1000,
                provided * links.strength() / 1000,
                "kN",
                provisions
                        .spreading()
                        .map(Provisions.Spreading::clause)
                        .orElse(provisions.clauses().title() + " "
                                + provisions.clauses().strut()),
                "needs " + brief(Math.ceil(2000 * need.area() / axis.length())) + " mm²/m across it; it has "
                        + (provided == 0 ? "no steel" : steel.isEmpty() ? "the links that cross it" : steel),
                problem.distributedReinforcement()
                        ? "add steel across the strut, or widen its ends"
                        : "allow a mesh, with \"distributedReinforcement\": true"));
    }

    /** In mm², square to the weaker half of a strut. */
    private double provided(Segment axis, Mesh mesh) {
        Point across = axis.direction().left();
        Point middle = axis.at(0.5);
        double smeared =
                (mesh.x() * across.x() * across.x() + mesh.y() * across.y() * across.y()) * axis.length() / 2000;
        return smeared
                + Math.min(
                        links.across(new Segment(axis.from(), middle), across, 0),
                        links.across(new Segment(axis.to(), middle), across, 0));
    }

    /** The area in mm² that each half of a strut needs across it. */
    private record Need(Strut strut, int loadCase, TransverseTension spread, double area) {}
}

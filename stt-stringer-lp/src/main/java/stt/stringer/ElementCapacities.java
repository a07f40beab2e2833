package stt.stringer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.stringer.internal.grid.Panel;
import stt.stringer.internal.grid.StringerGrid;

/**
 * What each element can carry, in kN for a stringer and in kN/m for a panel. A capacity that nothing limits is infinite.
 *
 * <p>The concrete follows chapter A2 of the thesis. A stringer carries νm fcd over the thickness and its width, which is
 * a fifth of the smaller panel beside it, and a panel ν fcd/2. Near a load or bearing a stringer may be as wide as the
 * pad, so that a finer grid does not make it weaker. The user's bars and mesh are capacities in load mode; in material
 * mode they are steel that costs nothing.
 */
final class ElementCapacities {
    static final String CONCRETE_COMPRESSION = "the concrete's compression capacity";

    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** The thesis's greatest width of a stringer, as a share of the panel beside it. */
    private static final double WIDTH_SHARE = 0.2;

    /** A pad's width holds for this many widths along its line: the panels need νm/ν of them, under 2, to relieve it. */
    private static final double PAD_DEPTH = 2;

    private final Problem problem;
    private final StringerGrid grid;
    private final Options options;
    private final ElementRows rows;
    private final double[] widths;
    private final double[] thicknesses;
    private final boolean hasBars;
    private final boolean hasMesh;

    ElementCapacities(Problem problem, StringerGrid grid, Options options, ElementRows rows) {
        this.problem = problem;
        this.grid = grid;
        this.options = options;
        this.rows = rows;
        int stringers = grid.stringers().size();
        hasBars = IntStream.range(0, stringers).anyMatch(s -> rows.steel(s).isPresent());
        hasMesh = IntStream.range(stringers, grid.elements())
                .anyMatch(element -> rows.steel(element).isPresent());
        widths = new double[stringers];
        Arrays.fill(widths, INFINITE);
        for (Panel panel : grid.panels()) {
            for (int side = 0; side < 4; side++) {
                int s = panel.sides().get(side);
                widths[s] = Math.min(widths[s], WIDTH_SHARE * panel.shape().depthFrom(side));
            }
        }
        List<Pad> pads = grid.domain().placement().pads();
        Arrays.setAll(widths, s -> rows.find(s, StringerOptions.WIDTH)
                .or(() -> options.find(StringerOptions.STRINGER_WIDTH))
                .orElseGet(() -> Math.max(
                        widths[s] < INFINITE ? widths[s] : WIDTH_SHARE * concreteAcross(s), padWidth(s, pads))));
        thicknesses = IntStream.range(0, grid.elements())
                .mapToDouble(this::leastThickness)
                .toArray();
    }

    /** The most tension in a stringer, or shear flow in a panel, that the program allows. */
    double positive(int element) {
        boolean assessed = StringerOptions.optimisesLoad(options);
        if (element >= grid.stringers().size()) {
            return Math.min(shear(element), assessed && hasMesh ? existing(element) : INFINITE);
        }
        if (!grid.stringers().get(element).mayBeTie()) {
            return 0;
        }
        if (assessed && rows.steel(element).isPresent()) {
            return existing(element);
        }
        return options.find(StringerOptions.TENSION_CAPACITY).orElse(assessed && hasBars ? 0 : INFINITE);
    }

    /** The most compression in a stringer, or shear flow in a panel, that the program allows. */
    double negative(int element) {
        if (element >= grid.stringers().size()) {
            return positive(element);
        }
        return options.find(StringerOptions.COMPRESSION_CAPACITY)
                .orElse(options.get(StringerOptions.CONCRETE_LIMITS) ? concreteCompression(element) : INFINITE);
    }

    /** The limit on shear flow, whatever the mesh. */
    double shear(int panel) {
        return options.find(StringerOptions.SHEAR_CAPACITY)
                .map(stress -> stress * thickness(panel))
                .orElse(options.get(StringerOptions.CONCRETE_LIMITS) ? concreteShear(panel) : INFINITE);
    }

    /** What the user's bars or mesh carry at yield, or zero. */
    double existing(int element) {
        return rows.steel(element).orElse(0.0) * problem.fyd() / 1000;
    }

    /** The least within an element, in mm. */
    double thickness(int element) {
        return thicknesses[element];
    }

    /** In mm. */
    double width(int stringer) {
        return widths[stringer];
    }

    /** What the concrete of a stringer carries, whether or not the program is limited to it. */
    double concreteCompression(int stringer) {
        double effectiveness = Math.max(0.98 - problem.concrete().fck() / 500, 0.6);
        return effectiveness * problem.fcd() * thickness(stringer) * widths[stringer] / 1000;
    }

    /** What the concrete of a panel carries, whether or not the program is limited to it. */
    double concreteShear(int panel) {
        double effectiveness = Math.max(0.7 - problem.concrete().fck() / 200, 0.45);
        return effectiveness * problem.fcd() / 2 * thickness(panel);
    }

    /** In words, what sets an element's limit on forces of one sign. */
    String source(int element, double sign) {
        if (element >= grid.stringers().size()) {
            return positive(element) < shear(element)
                    ? "the mesh"
                    : named(StringerOptions.SHEAR_CAPACITY, "the concrete's shear capacity");
        }
        if (sign < 0) {
            return named(StringerOptions.COMPRESSION_CAPACITY, CONCRETE_COMPRESSION);
        }
        if (!grid.stringers().get(element).mayBeTie()) {
            return "the axis distance";
        }
        return StringerOptions.optimisesLoad(options) && rows.steel(element).isPresent()
                ? "the area of the bars"
                : named(StringerOptions.TENSION_CAPACITY, "the lack of bars");
    }

    /** Whether every limit above zero grows in proportion to the thickness. */
    boolean followThickness() {
        return options.find(StringerOptions.TENSION_CAPACITY).orElse(0.0) == 0
                && options.find(StringerOptions.COMPRESSION_CAPACITY).isEmpty()
                && !(StringerOptions.optimisesLoad(options) && (hasBars || hasMesh));
    }

    /** What an assessment takes for granted because the user gave no steel. */
    List<String> assumptions() {
        List<String> assumed = new ArrayList<>();
        if (!hasBars && options.find(StringerOptions.TENSION_CAPACITY).isEmpty()) {
            assumed.add(
                    "no bars or tensionCapacity are given, so the load factor assumes that no stringer's bars yield");
        }
        if (!hasMesh && options.find(StringerOptions.SHEAR_CAPACITY).isEmpty()) {
            assumed.add("no mesh or shearCapacity is given, so the load factor assumes that no panel's mesh yields");
        }
        return assumed;
    }

    private double leastThickness(int element) {
        Thickness thickness = problem.thicknesses();
        if (thickness.isUniform()) {
            return thickness.least();
        }
        return element < widths.length
                ? thickness.least(grid.axis(element), widths[element])
                : thickness
                        .within(grid.panels()
                                .get(element - widths.length)
                                .shape()
                                .corners())
                        .get(0)
                        .thickness();
    }

    private String named(Option<Double> option, String otherwise) {
        return options.find(option).isPresent() ? option.name() : otherwise;
    }

    /** The widest pad that a stringer points at from nearby, seen along the stringer. */
    private double padWidth(int stringer, List<Pad> pads) {
        Segment axis = grid.axis(stringer);
        double widest = 0;
        for (Pad pad : pads) {
            double width =
                    Math.abs(pad.contact().to().minus(pad.contact().from()).cross(axis.direction()));
            if (width > widest && axis.distance(pad.node()) < PAD_DEPTH * width - Region.TOLERANCE) {
                widest = isInLine(stringer, pad.node()) ? width : widest;
            }
        }
        return widest;
    }

    private boolean isInLine(int stringer, Point node) {
        Point local = grid.domain().axes().local(node);
        return grid.stringers()
                .get(stringer)
                .line()
                .map(line -> line.passes(line.axis().across(local)))
                .orElse(grid.axis(stringer).distance(node) <= Placement.REACH);
    }

    /** For a stringer beside no panel, the length of the cut through the concrete across its middle stands in. */
    private double concreteAcross(int stringer) {
        Segment axis = grid.axis(stringer);
        Point reach = axis.direction().left().times(2 * problem.region().size());
        Polygon concrete = problem.region().polygon();
        Coordinate[] ends = {
            axis.at(0.5).minus(reach).coordinate(), axis.at(0.5).plus(reach).coordinate()
        };
        Geometry pieces =
                OverlayNGRobust.overlay(concrete, concrete.getFactory().createLineString(ends), OverlayNG.INTERSECTION);
        Geometry middle = concrete.getFactory().createPoint(axis.at(0.5).coordinate());
        return IntStream.range(0, pieces.getNumGeometries())
                .mapToObj(pieces::getGeometryN)
                .filter(piece -> piece.isWithinDistance(middle, Placement.REACH))
                .mapToDouble(Geometry::getLength)
                .sum();
    }
}

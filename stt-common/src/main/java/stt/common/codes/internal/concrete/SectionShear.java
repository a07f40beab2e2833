package stt.common.codes.internal.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.Face;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Pad;
import stt.common.loading.Placement;
import stt.common.problem.Problem;

/**
 * The code's limit on the shear of a section, V/(b d).
 *
 * <p>The sections depend on the problem alone. They are square to each face that has a pad, and parallel to it, midway
 * between neighbouring pads, corners and ends of clamps, and run from one free face of the outline to the next. V is
 * what the members carry along a section. The depth d is that of the resultant of the ties, and at least 0.8 h.
 */
public final class SectionShear {
    /** The least effective depth as a share of the section's, as ACI 318 takes it for walls. */
    private static final double LEAST_DEPTH = 0.8;

    /** Places nearer than this along the axis, in mm, have no section between them. */
    private static final double SAME_PLACE = 10;

    /** Directions whose sine is under this are one. */
    private static final double SAME_DIRECTION = 1e-6;

    private final List<Segment> sections = new ArrayList<>();
    private final double strength;
    private final double[] thickness;

    /** Finds the sections of a problem, for a limit in MPa. */
    public SectionShear(Problem problem, Boundary boundary, double strength) {
        this.strength = strength;

        List<Point> places = new ArrayList<>(problem.outline());
        List<Point> axes = new ArrayList<>();
        for (Pad pad : Placement.of(problem).pads()) {
            Point middle = pad.contact().at(0.5);
            places.add(middle);
            addAxes(boundary, middle, axes);
        }
        for (Face face : boundary.faces()) {
            if (face.outer() && !face.free()) {
                places.add(new Point(face.x(), face.y()));
                places.add(new Point(face.xAt(face.length()), face.yAt(face.length())));
                addAxes(face, axes);
            }
        }
        Point origin = problem.outline().get(0);
        for (Point axis : axes) {
            double[] stations = places.stream()
                    .mapToDouble(place -> place.minus(origin).dot(axis))
                    .sorted()
                    .toArray();
            for (int i = 1; i < stations.length; i++) {
                if (stations[i] - stations[i - 1] > SAME_PLACE) {
                    cut(boundary, origin.plus(axis.times((stations[i - 1] + stations[i]) / 2)), axis.left());
                }
            }
        }
        thickness = sections.stream().mapToDouble(problem.thicknesses()::least).toArray();
    }

    /** The section with an index. */
    public Segment section(int index) {
        return sections.get(index);
    }

    /** The least effective depth that the section with an index is given, in mm. */
    public double leastDepth(int index) {
        return LEAST_DEPTH * sections.get(index).length();
    }

    /** Reports one requirement in kN for each section, whose part is its index. */
    public void check(NodeForces forces, Requirements out) {
        TrussLayout truss = forces.truss();
        double[] along = new double[truss.nodes()];
        double[] aside = new double[truss.nodes()];
        for (int i = 0; i < sections.size(); i++) {
            Point from = sections.get(i).from();
            Point to = sections.get(i).to();
            double height = Ramp.length(to.x() - from.x(), to.y() - from.y());
            double ux = (to.x() - from.x()) / height;
            double uy = (to.y() - from.y()) / height;
            for (int n = 0; n < along.length; n++) {
                along[n] = (truss.x(n) - from.x()) * ux + (truss.y(n) - from.y()) * uy;
                aside[n] = (truss.y(n) - from.y()) * ux - (truss.x(n) - from.x()) * uy;
            }
            double shear = 0;
            double depth = height;
            for (double shift = -Placement.REACH; shift < 2 * Placement.REACH; shift += 2 * Placement.REACH) {
                double[] found = across(forces, along, aside, shift, height, ux, uy);
                if (found[0] * depth > shear * found[1]) {
                    shear = found[0];
                    depth = found[1];
                }
            }
            out.add(
                    Rule.SECTION_SHEAR,
                    forces.loadCase(),
                    -1,
                    -1,
                    i,
                    shear,
                    strength * thickness[i] * depth / 1000,
                    depth);
        }
    }

    /** The shear and the effective depth just to one side of a section, so that a node on it is on neither. */
    private static double[] across(
            NodeForces forces, double[] along, double[] aside, double shift, double height, double ux, double uy) {
        TrussLayout truss = forces.truss();
        double shear = 0;
        double tension = 0;
        double moment = 0;
        for (int m = 0; m < truss.members(); m++) {
            int first = truss.node(2 * m);
            int second = truss.node(2 * m + 1);
            if ((aside[first] < shift) != (aside[second] < shift)) {
                double fraction = (shift - aside[first]) / (aside[second] - aside[first]);
                double at = along[first] + fraction * (along[second] - along[first]);
                if (at >= -2 * Placement.REACH && at <= height + 2 * Placement.REACH) {
                    int arm = aside[first] < shift ? 2 * m : 2 * m + 1;
                    double normal = forces.tension()[m] * (truss.dy(arm) * ux - truss.dx(arm) * uy);
                    shear +=
                            (forces.tension()[m] - forces.compression()[m]) * (truss.dx(arm) * ux + truss.dy(arm) * uy);
                    tension += normal;
                    moment += normal * at;
                }
            }
        }
        double least = LEAST_DEPTH * height;
        double toTies = tension > 0 ? Math.max(moment / tension, height - moment / tension) : 0;
        double weight = Ramp.significant(tension, Math.abs(shear));
        return new double[] {Math.abs(shear), least + weight * Math.max(0, toTies - least)};
    }

    /** The faces of the outline that are nearest to a pad. */
    private static void addAxes(Boundary boundary, Point pad, List<Point> axes) {
        double least = Stream.of(boundary.faces())
                .filter(Face::outer)
                .mapToDouble(face -> face.distance(pad.x(), pad.y()))
                .min()
                .orElseThrow();
        for (Face face : boundary.faces()) {
            if (face.outer() && face.distance(pad.x(), pad.y()) <= least + Placement.REACH) {
                addAxes(face, axes);
            }
        }
    }

    private static void addAxes(Face face, List<Point> axes) {
        Point along = new Point(face.ux(), face.uy());
        if (axes.stream().allMatch(axis -> Math.abs(axis.cross(along)) > SAME_DIRECTION)) {
            axes.add(along);
            axes.add(along.left());
        }
    }

    /** Adds each stretch of a line that enters the outline by a free face and leaves it by one. */
    private void cut(Boundary boundary, Point through, Point direction) {
        List<Face> crossed = new ArrayList<>();
        DoubleStream.Builder all = DoubleStream.builder();
        for (Face face : boundary.faces()) {
            double at = meeting(face, through, direction);
            if (face.outer() && !Double.isNaN(at)) {
                crossed.add(face);
                all.add(at);
            }
        }
        double[] places = all.build().toArray();
        for (int entry = 0; entry < places.length; entry++) {
            int exit = -1;
            for (int other = 0; other < places.length; other++) {
                exit = places[other] > places[entry] && (exit < 0 || places[other] < places[exit]) ? other : exit;
            }
            if (exit >= 0
                    && crossed.get(entry).inward(direction.x(), direction.y()) > 0
                    && crossed.get(entry).free()
                    && crossed.get(exit).free()
                    && places[exit] - places[entry] > SAME_PLACE) {
                sections.add(new Segment(
                        through.plus(direction.times(places[entry])), through.plus(direction.times(places[exit]))));
            }
        }
    }

    /** How far along a line it crosses a face; NaN if it does not. */
    private static double meeting(Face face, Point through, Point direction) {
        double at = -face.depth(through.x(), through.y()) / face.inward(direction.x(), direction.y());
        double along = face.along(through.x() + at * direction.x(), through.y() + at * direction.y());
        return along >= 0 && along <= face.length() ? at : Double.NaN;
    }
}

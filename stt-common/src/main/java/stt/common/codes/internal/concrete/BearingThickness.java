package stt.common.codes.internal.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.loading.Pad;
import stt.common.loading.PadBreadth;
import stt.common.loading.Placement;
import stt.common.problem.Problem;

/**
 * The thickness, in mm, over which each plate and each strut bears.
 *
 * <p>A strut has the least thickness along its whole axis, since it could widen across the thickness only with ties there.
 * Where thinner concrete lies beside it, it has that thickness over its whole width, and its own only as far as the step.
 *
 * <p>A pad that is narrower than its concrete bears on its own breadth. The concrete round it raises the strength there by
 * √(A2/A1), up to the code's limit, where A2 is the largest area of the pad's shape that fits about its centre.
 */
public final class BearingThickness {
    private final Thickness thickness;
    private final List<NarrowPad> narrow = new ArrayList<>();

    /**
     * A pad that is narrower than its concrete.
     *
     * @param inward the unit vector from it into the concrete
     * @param thickness of the concrete under it
     * @param confinement what multiplies the strength under it
     */
    public record NarrowPad(Segment contact, Point inward, double breadth, double thickness, double confinement) {
        /** Whether a plate is this pad, or a part of it. */
        public boolean holds(Plate plate) {
            return contact.distance(plate.middle()) <= Placement.REACH;
        }
    }

    /** Finds the narrow pads of a problem, for a code's greatest confinement. */
    public BearingThickness(Problem problem, double greatest) {
        thickness = problem.thicknesses();
        Region region = problem.region();
        List<Segment> contacts = Stream.concat(
                        problem.loadCases().stream()
                                .flatMap(each -> each.loads().stream())
                                .map(load -> Pad.contact(region, load.at(), load.width())),
                        Placement.of(problem).bearingPads().stream().map(Pad::contact))
                .distinct()
                .toList();
        for (Segment contact : contacts) {
            double breadth = PadBreadth.of(problem, contact);
            double whole = thickness.least(contact);
            if (breadth < whole) {
                Point inward = region.inwardNormal(region.nearestFace(contact.at(0.5)));
                double ratio =
                        Math.min(Math.min(greatest, whole / breadth), inPlane(region, contact, inward, contacts));
                narrow.add(new NarrowPad(contact, inward, breadth, whole, Math.max(1, ratio)));
            }
        }
    }

    /** The pads that are narrower than their concrete. */
    public List<NarrowPad> narrowPads() {
        return narrow;
    }

    /** Over which a plate meets the concrete. */
    public double breadth(Plate plate) {
        NarrowPad pad = narrowest(plate);
        return pad != null
                ? pad.breadth()
                : thickness.isUniform() ? thickness.least() : thickness.least(plate.contact());
    }

    /** What multiplies the strength under a plate. */
    public double confinement(Plate plate) {
        NarrowPad pad = narrowest(plate);
        return pad == null ? 1 : pad.confinement();
    }

    /** Of a strut that has some width, at one of its nodes or, for -1, between them. Confinement counts as thickness. */
    public double ofStrut(NodeForces forces, int member, int node, double width) {
        double found = thickness.isUniform()
                ? thickness.least()
                : besideSteps(forces.truss().wholeAxis(member), width);
        Plate plate = node < 0 || narrow.isEmpty() ? null : forces.pushing(node);
        NarrowPad pad = plate == null ? null : narrowest(plate);
        return pad == null ? found : Math.min(found, pad.breadth() * pad.confinement());
    }

    private double besideSteps(Segment axis, double width) {
        double own = thickness.least(axis);
        double found = own;
        for (Thickness.Step step : thickness.steps()) {
            if (step.thin() < own) {
                found = Math.min(
                        found,
                        step.thin()
                                + (own - step.thin())
                                        * Math.min(1, 2 * step.line().distance(axis) / width));
            }
        }
        return found;
    }

    private @Nullable NarrowPad narrowest(Plate plate) {
        NarrowPad found = null;
        for (NarrowPad pad : narrow) {
            found = pad.holds(plate) && (found == null || pad.breadth() < found.breadth()) ? pad : found;
        }
        return found;
    }

    /** How many times its width a pad can spread to: within its face, as deep as the concrete is, and short of other pads. */
    private static double inPlane(Region region, Segment contact, Point inward, List<Segment> all) {
        double width = contact.length();
        if (width == 0) {
            return 1;
        }
        Point centre = contact.at(0.5);
        Segment face = region.nearestFace(centre);
        double aside = Math.min(centre.distance(face.from()), centre.distance(face.to())) - width / 2;
        for (Segment other : all) {
            aside = other.equals(contact) ? aside : Math.min(aside, other.distance(contact) / 2);
        }
        return 1 + Math.min(2 * aside, region.depth(centre, inward)) / width;
    }
}

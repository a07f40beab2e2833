package stt.common.codes.internal.links;

import static stt.common.Numbers.brief;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.concrete.BearingThickness.NarrowPad;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * The tension across the thickness under a pad that is narrower than its concrete. By Mörsch it is F (1 − b/t)/4, for a
 * breadth b and a thickness t, and acts from 0.1 t to t below the pad. Closed links along the face carry it, each with the
 * two legs that cross the thickness.
 */
public final class PadBursting {
    private PadBursting() {}

    /** Adds the links under a pad if it may. The clause names the code. */
    public static Optional<Finding> check(
            NarrowPad pad, List<NodeForces> cases, Boundary boundary, Links links, boolean mayAdd, String clause) {
        NodeForces worst = cases.stream()
                .max(Comparator.comparingDouble(forces -> force(pad, forces)))
                .orElseThrow();
        double tension = force(pad, worst) * (1 - pad.breadth() / pad.thickness()) / 4;
        if (tension == 0) {
            return Optional.empty();
        }
        Point centre = pad.contact().at(0.5);
        Point along = pad.inward().left();
        double first = Math.max(0.1 * pad.thickness(), boundary.cover());
        Segment band = new Segment(
                centre.plus(pad.inward().times(first)), centre.plus(pad.inward().times(pad.thickness())));
        double reach = Math.max(pad.contact().length(), pad.thickness()) / 2;
        String element = "across the thickness under the pad at " + centre;
        double area = 1000 * tension / links.strength();
        double before = links.across(band, along, 0);
        Optional<LinkRow> row = mayAdd
                ? links.add(
                        new Links.Place(element, band, along, reach, reach, Double.MAX_VALUE, 1),
                        () -> area - (links.across(band, along, 0) - before))
                : Optional.empty();
        return Optional.of(new Finding(
                Rule.TRANSVERSE,
                element,
                -1,
                worst.loadCase(),
                tension,
                (links.across(band, along, 0) - before) * links.strength() / 1000,
                "kN",
                clause,
                "a pad " + brief(pad.breadth()) + " mm broad on " + brief(pad.thickness()) + " mm; "
                        + row.map(LinkRow::toString).orElse("no links"),
                "add closed links under the pad, or make it as broad as the concrete"));
    }

    private static double force(NarrowPad pad, NodeForces forces) {
        return forces.plates().stream()
                .filter(plate -> pad.holds(plate) && !plate.pulls())
                .mapToDouble(Plate::normalForce)
                .sum();
    }
}

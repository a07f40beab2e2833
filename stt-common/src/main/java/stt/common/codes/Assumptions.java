package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import stt.common.codes.internal.provisions.Materials;
import stt.common.internal.rebar.Bars;
import stt.common.problem.Casting;
import stt.common.problem.Problem;

/** What a check takes for granted, and which clauses it applied, as sentences for its report. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(CodeCheck check) {
        Problem problem = check.problem();
        Materials materials = check.provisions().materials();
        List<String> all = new ArrayList<>(check.members().statements());
        all.add(
                "The rules come from public implementations and national transpositions of the codes, not from the standards.");
        all.addAll(check.provisions().standIns());
        all.add("The cover is " + brief(problem.cover()) + " mm, and main bars lie " + brief(Bars.LINK)
                + " mm further in, inside a link.");
        all.add("Bars are uncoated and " + (materials.plainBars() ? "plain. " : "ribbed. ")
                + (problem.casting() == Casting.FLAT
                        ? "The region is cast flat, and all bars have good bond."
                        : "The region is cast upright, so its top bars have poor bond."));
        if (materials.isLightweight()) {
            all.add("The concrete is lightweight, with a density of " + brief(Math.rint(materials.density()))
                    + " kg/m³.");
        }
        all.add(
                check.thickness().narrowPads().isEmpty()
                        ? "Pads span the whole thickness, so confinement adds no strength (βc = m = 1)."
                        : "A pad that is narrower than its concrete lies in the middle of the thickness.");
        all.add(
                "A strut is centred on its axis. Free faces, plates, the ends of clamps and the struts beside it limit its width.");
        if (!problem.thicknesses().isUniform()) {
            all.add("A strut, a tie or a section that crosses a step has the thinner side's thickness throughout.");
        }
        all.add("Nodes need not be hydrostatic, and a tie that is anchored by bond has no back face.");
        all.add("Stirrups are spread evenly along the chords and closed round a longitudinal bar at each end.");
        all.add("Bars run on, and are anchored, beyond a clamp, a cut or a plate that pulls.");
        if (problem.existing().isPresent()) {
            all.add(
                    "Existing bars count as far as they are anchored. Their spacing, their cover, the radii of their bends and the bearing of their heads and plates are not checked.");
        }
        all.add("Crack widths, laps, the least tie of a beam, and the steel of plates and welds are not checked.");
        return List.copyOf(all);
    }
}

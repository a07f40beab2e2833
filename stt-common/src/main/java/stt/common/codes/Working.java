package stt.common.codes;

import static stt.common.Numbers.brief;

import stt.common.codes.WorstRequirements.Requirement;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Rule;

/** The formula of each rule with its numbers put in, and what would mend a line that fails it. */
final class Working {
    private Working() {}

    /** Such as {@code w = (F/t)/σ = 2000 N/mm / 10.56 MPa = 189.4 mm ≤ 340 mm}. */
    static String of(Requirement each, String unit, DesignStrengths strengths) {
        String compared = comparison(each.demand(), each.realCapacity(), unit);
        double detail = each.detail();
        return switch (each.rule()) {
            case TIE_AREA ->
                "As = T/fyd = " + brief(each.demand() * detail / 1000) + " kN / " + brief(detail) + " MPa = "
                        + compared;
            case EXISTING_TIE -> "T = " + compared + ", the sum of As fyd over the anchored bars";
            case STRUT_WIDTH, STRUT_UNDER_PLATE, NODE_FACE, NODE_RESULTANT ->
                "w = (F/t)/σ = " + brief(each.demand() * detail) + " N/mm / " + brief(detail) + " MPa = " + compared;
            case BEARING, POINT_BEARING, PULLING_PLATE, BACK_FACE ->
                "σ = (F/t)/w = " + brief(each.demand() * detail) + " N/mm / " + brief(detail) + " mm = " + compared;
            case SECTION_SHEAR ->
                "V = " + compared + " = v b d = " + brief(strengths.shear()) + " MPa × "
                        + brief(1000 * each.capacity() / (strengths.shear() * detail)) + " mm × " + brief(detail)
                        + " mm";
            case ANCHORAGE, COMPRESSION_ANCHORAGE ->
                "lb = " + compared + ", from the edge of the nodal zone to the cover";
            case LAYERS, SHARED_LAYERS, COMPRESSION_LAYERS ->
                "c + Ø/2 + (n − 1) s/2, with n = " + brief(detail) + ", is " + compared;
            case STIRRUP_SPACING -> "n s = " + compared;
            case STIRRUPS_ALONG, LEGS_ACROSS -> "s = " + compared;
            case FLATTEST_ANGLE -> "θmin = " + compared;
            case STEEPEST_ANGLE -> "θ = " + compared;
            case LEAST_TIE -> "As,min = " + compared;
            case HIDDEN_BENDING -> "M = " + compared;
            case END_SHAPE -> "";
            case PAD_PLACE, HOOK_TIES, TRANSVERSE, MEMBER_CLAUSE, CAGE, MATERIAL -> compared;
        };
    }

    /** Such as {@code 189.4 mm ≤ 340 mm}. */
    static String comparison(double demand, double capacity, String unit) {
        String after = unit.equals("°") ? unit : " " + unit;
        return brief(demand)
                + after
                + (new CheckLine("", CheckLine.Kind.TIE, demand, capacity, "", "", "", "").passes() ? " ≤ " : " > ")
                + brief(capacity)
                + after;
    }

    /** Empty for the rules whose findings come with their own words. */
    static String remedy(Rule rule) {
        return switch (rule) {
            case TIE_AREA, LEAST_TIE -> "give the tie more bars, or leave them to the check";
            case EXISTING_TIE -> "lead the tie along anchored bars, or add new ones";
            case STRUT_WIDTH, STRUT_UNDER_PLATE ->
                "move the strut or its node further from the face, widen the pad, or thicken the concrete";
            case NODE_FACE, NODE_RESULTANT -> "move the node deeper, widen its pad, or use stronger concrete";
            case BEARING, POINT_BEARING, PULLING_PLATE -> "widen the pad, or use stronger concrete";
            case BACK_FACE -> "move the tie further from the face";
            case SECTION_SHEAR -> "deepen or thicken the section, or use stronger concrete";
            case ANCHORAGE ->
                "use thinner bars, end them in loops, heads or a plate, or lengthen the concrete behind the node";
            case COMPRESSION_ANCHORAGE -> "use thinner bars, or lengthen the concrete behind the node";
            case LAYERS, SHARED_LAYERS, COMPRESSION_LAYERS ->
                "move the axis further from the face, or use fewer and thicker bars";
            case STIRRUP_SPACING -> "lengthen the panels beside the row";
            case STIRRUPS_ALONG, LEGS_ACROSS -> "use more and thinner bars, or leave them to the check";
            case FLATTEST_ANGLE -> "make the strut steeper, or add a panel";
            case STEEPEST_ANGLE -> "make the strut flatter";
            case PAD_PLACE -> "move the pad towards the root, lengthen the corbel, or end the tie in a plate";
            case HIDDEN_BENDING -> "add a node where the note says, or give the load more parts";
            case END_SHAPE -> "declare another end, or leave it to the check";
            case HOOK_TIES, TRANSVERSE, MEMBER_CLAUSE, CAGE, MATERIAL -> "";
        };
    }
}

package stt.common.codes;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stt.common.codes.CheckLine.Kind;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;

/** Keeps the worst requirement for each line of the report: of one kind on one strut, node, tie or end of a tie. */
final class WorstRequirements implements Requirements {
    /** Below these, in mm and degrees, the rules hand over a stand-in for the room that there is. */
    private static final double LEAST_WIDTH = 1;

    private static final double LEAST_LENGTH = 10;
    private static final double LEAST_DEPTH = 4;
    private static final double LEAST_ANGLE = 2;

    private final Map<Element, Requirement> worst = new HashMap<>();

    @Override
    public void add(
            Rule rule, int loadCase, int member, int node, int part, double demand, double capacity, double detail) {
        if (CheckLine.ratio(demand, capacity) > 0) {
            Element element = elementOf(rule, member, node, part);
            Requirement old = worst.get(element);
            if (old == null || CheckLine.ratio(demand, capacity) > old.utilisation()) {
                worst.put(element, new Requirement(rule, loadCase, member, node, part, demand, capacity, detail));
            }
        }
    }

    /** By kind, and then in the order of the truss. */
    List<Requirement> all() {
        return worst.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Element::kind)
                        .thenComparingInt(Element::member)
                        .thenComparingInt(Element::node)
                        .thenComparingInt(Element::other)))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** In no order. */
    Collection<Requirement> unordered() {
        return worst.values();
    }

    private static Element elementOf(Rule rule, int member, int node, int part) {
        Kind kind = CodeCheck.kindOf(rule);
        return switch (rule) {
            case STRUT_WIDTH, STRUT_UNDER_PLATE -> new Element(kind, member, -1, 0);
            case NODE_FACE, NODE_RESULTANT, FLATTEST_ANGLE, STEEPEST_ANGLE -> new Element(kind, -1, node, 0);
            case BEARING, PULLING_PLATE -> new Element(kind, -1, node, node < 0 ? part : 0);
            case HIDDEN_BENDING -> new Element(kind, -1, node, part);
            case POINT_BEARING -> new Element(kind, -1, node, node < 0 ? part : 1);
            case COMPRESSION_ANCHORAGE, COMPRESSION_LAYERS, LEGS_ACROSS -> new Element(kind, member, node, 1);
            case TIE_AREA,
                    BACK_FACE,
                    SECTION_SHEAR,
                    ANCHORAGE,
                    LAYERS,
                    SHARED_LAYERS,
                    STIRRUP_SPACING,
                    EXISTING_TIE,
                    LEAST_TIE,
                    PAD_PLACE,
                    END_SHAPE,
                    STIRRUPS_ALONG,
                    HOOK_TIES,
                    TRANSVERSE,
                    MEMBER_CLAUSE,
                    CAGE,
                    MATERIAL -> new Element(kind, member, node, 0);
        };
    }

    /** The arguments of {@link Requirements#add}. */
    record Requirement(
            Rule rule, int loadCase, int member, int node, int part, double demand, double capacity, double detail) {
        double utilisation() {
            return CheckLine.ratio(demand, capacity);
        }

        /** The capacity to report. A search is given a little room where there is none, and a reader is not. */
        double realCapacity() {
            double least =
                    switch (kind()) {
                        case STRUT, NODE -> LEAST_WIDTH;
                        case ANCHORAGE -> LEAST_LENGTH;
                        case BAR_FIT -> LEAST_DEPTH;
                        case ANGLE -> LEAST_ANGLE;
                        default -> 0;
                    };
            boolean noPlate = kind() == Kind.BEARING && detail < LEAST_WIDTH;
            return utilisation() > 1 && (capacity < least || noPlate) ? 0 : capacity;
        }

        Kind kind() {
            return CodeCheck.kindOf(rule);
        }
    }

    private record Element(Kind kind, int member, int node, int other) {}
}

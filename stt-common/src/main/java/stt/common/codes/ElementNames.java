package stt.common.codes;

import stt.common.codes.CheckLine.Kind;
import stt.common.codes.WorstRequirements.Requirement;
import stt.common.codes.internal.members.MemberRules;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.truss.Truss;

/** Names the members, nodes, load cases and clauses of one check, and puts them in its lines. */
record ElementNames(CodeCheck check, Truss truss) {
    String member(int index) {
        return truss.members().get(index).id();
    }

    /** Such as {@code node 3}. */
    String node(int index) {
        return "node " + truss.nodes().get(index).id();
    }

    /** The line of a requirement, under the code's clause for its kind. */
    CheckLine line(String element, Requirement each, String unit, String note) {
        return line(element, each, unit, "", note);
    }

    /** The same under a clause for the member, if that is not empty. */
    CheckLine line(String element, Requirement each, String unit, String clause, String note) {
        return new CheckLine(
                element,
                each.kind(),
                each.demand(),
                each.realCapacity(),
                unit,
                loadCase(each.loadCase()),
                clause.isEmpty() ? clause(each.kind()) : clause,
                note,
                each.member(),
                each.node(),
                Working.of(each, unit, check.strengths()),
                Working.remedy(each.rule()));
    }

    CheckLine line(Finding each) {
        return new CheckLine(
                each.element(),
                CodeCheck.kindOf(each.rule()),
                each.demand(),
                each.capacity(),
                each.unit(),
                loadCase(each.loadCase()),
                each.clause(),
                each.note(),
                each.member(),
                -1,
                each.unit().isEmpty() ? "" : Working.comparison(each.demand(), each.capacity(), each.unit()),
                each.remedy());
    }

    private String loadCase(int index) {
        return index < 0 ? "" : check.problem().loadCases().get(index).name();
    }

    private String clause(Kind kind) {
        Provisions.Clauses clauses = check.provisions().clauses();
        String code = clauses.title() + " ";
        return switch (kind) {
            case TIE -> code + clauses.tie();
            case STRUT, TRANSVERSE -> code + clauses.strut();
            case NODE, BEARING -> code + clauses.node();
            case ANCHORAGE, BAR_END -> code + clauses.anchorage();
            case ANGLE -> code + clauses.angle();
            case SHEAR -> code + clauses.shear();
            case BAR_FIT, CAGE -> code + clauses.spacing();
            case SPACING -> code + clauses.stirrups();
            case BENDING -> "statics";
            case MATERIAL -> code + clauses.materials();
            case MEMBER ->
                check.members().brackets().stream()
                        .map(MemberRules.Ruled::clause)
                        .findFirst()
                        .orElse(clauses.title());
        };
    }
}

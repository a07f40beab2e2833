package stt.common.codes;

import stt.common.codes.CheckLine.Kind;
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

    CheckLine line(String element, Kind kind, double demand, double capacity, String unit, int loadCase, String note) {
        String name = check.problem().loadCases().get(loadCase).name();
        return new CheckLine(element, kind, demand, capacity, unit, name, clause(kind), note);
    }

    private String clause(Kind kind) {
        Provisions.Clauses clauses = check.provisions().clauses();
        String code = clauses.title() + " ";
        return switch (kind) {
            case TIE -> code + clauses.tie();
            case TRANSVERSE -> "EN 1992-1-1 6.5.3(3)";
            case BENDING -> "statics";
            case STRUT -> code + clauses.strut();
            case NODE, BEARING -> code + clauses.node();
            case ANCHORAGE -> code + clauses.anchorage();
            case ANGLE -> code + clauses.angle();
            case SHEAR -> code + clauses.shear();
            case BAR_FIT -> code + clauses.spacing();
        };
    }
}

package stt.bench.internal.drawing;

import stt.common.reinforcement.Cage;

/** What a line or a text of a drawing stands for, which gives it its colour and its layer. */
public enum Pen {
    OUTLINE("OUTLINE", 7),
    /** A step of the thickness, a pad, or a face beyond which the concrete goes on. */
    DETAIL("DETAILS", 8),
    BAR("BARS", 1),
    /** The symbol for the end of a main bar. */
    END("MARKS", 7),
    STIRRUP("STIRRUPS", 3),
    MESH("MESH", 8),
    EXISTING("EXISTING", 42),
    MARK("MARKS", 7),
    EXISTING_MARK("MARKS", 7),
    DIMENSION("DIMENSIONS", 4),
    /** Where a section is taken. */
    CUT("CUTS", 5),
    TEXT("SCHEDULE", 7),
    RULE("SCHEDULE", 7),
    WARNING("SCHEDULE", 7);

    final String layer;

    /** AutoCAD's number. */
    final int colour;

    Pen(String layer, int colour) {
        this.layer = layer;
        this.colour = colour;
    }

    static Pen of(Cage.Bar bar) {
        return bar.existing()
                ? EXISTING
                : switch (bar.role()) {
                    case MAIN -> BAR;
                    case STIRRUP -> STIRRUP;
                    case MESH -> MESH;
                };
    }
}

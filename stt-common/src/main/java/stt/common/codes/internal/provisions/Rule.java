package stt.common.codes.internal.provisions;

/** One kind of requirement. Several may share a line of the report. */
public enum Rule {
    /** The area of bars that were given. */
    TIE_AREA,
    /** A strut's width, as faces, plates, stirrups and the struts beside it limit it. */
    STRUT_WIDTH,
    /** The same at the full strength of concrete, against the face under a plate. */
    STRUT_UNDER_PLATE,
    /** The face of a node on which one strut bears. */
    NODE_FACE,
    /** The face on which the resultant of neighbouring struts bears. */
    NODE_RESULTANT,
    /** The stress under a plate that pushes. */
    BEARING,
    /** The same where no width was given, on the widest plate that fits. */
    POINT_BEARING,
    /** The stress on a plate that pulls. */
    PULLING_PLATE,
    /** The concrete in front of the heads, plate or weld that anchors a tie. */
    BACK_FACE,
    SECTION_SHEAR,
    /** The moment that a truss misses by taking a spread load at its nodes. */
    HIDDEN_BENDING,
    ANCHORAGE,
    COMPRESSION_ANCHORAGE,
    /** The depth of a tie's layers. */
    LAYERS,
    /** The same with the ties beside it. */
    SHARED_LAYERS,
    COMPRESSION_LAYERS,
    /** The width that a row of stirrups needs. */
    STIRRUP_SPACING,
    FLATTEST_ANGLE,
    STEEPEST_ANGLE,
    /** A tie's force, where only existing steel may carry it. */
    EXISTING_TIE,
    /** The least area of a corbel's main tie. */
    LEAST_TIE,
    /** A corbel's pad may not reach past the straight part of its tie. */
    PAD_PLACE,
    /** An end that the truss declares, and the code does not allow there. */
    END_SHAPE,
    /** The code's widest spacing of stirrups along a member. */
    STIRRUPS_ALONG,
    /** The same of their legs across it. */
    LEGS_ACROSS,
    /** The ties that enclose hooks. */
    HOOK_TIES,
    /** The steel across a strut, or across the thickness under a narrow pad. */
    TRANSVERSE,
    /** Any other clause for a declared member. */
    MEMBER_CLAUSE,
    /** A rule on the bars of a cage, as they are placed. */
    CAGE,
    /** The range of materials that the code covers. */
    MATERIAL
}

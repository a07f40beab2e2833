package stt.common.problem;

/** How the region lies while its concrete is poured. It decides which bars have the poor bond of top bars. */
public enum Casting {
    /** As it is drawn, with y up. */
    UPRIGHT,
    /** On its side, as a precast panel is. */
    FLAT
}

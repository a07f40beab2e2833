package stt.common.problem;

/**
 * Declares that the region is a corbel, so that it gets its code's clauses for corbels, and the codes' formulas can stand
 * beside the generated models. No generator reads it.
 *
 * @param shearSpan a, from the column's face to the load
 * @param effectiveDepth d, at the column's face
 * @param depth h, at the column's face
 * @param columnDepth the column's width in the plane
 * @param friction μ of the joint with the column: 1.4 monolithic, 1.0 rough, 0.6 smooth
 */
public record Corbel(double shearSpan, double effectiveDepth, double depth, double columnDepth, double friction) {}

/**
 * From densities to a truss, for any method that optimises a continuum. Start at {@link stt.common.trace.DensityTracer}.
 */
@NullMarked
package stt.common.trace;

import org.jspecify.annotations.NullMarked;

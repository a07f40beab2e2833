/** The measures by which models and designs are compared, each declared once, in {@link stt.bench.internal.measure.Measures}. */
@NullMarked
package stt.bench.internal.measure;

import org.jspecify.annotations.NullMarked;

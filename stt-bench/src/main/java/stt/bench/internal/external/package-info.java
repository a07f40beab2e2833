/** Methods that are not Java classes: programs in any language, and trusses made by hand. */
@NullMarked
package stt.bench.internal.external;

import org.jspecify.annotations.NullMarked;

/** The standard suite of problems, the ranking of methods on it, and its report. */
@NullMarked
package stt.bench.internal.suite;

import org.jspecify.annotations.NullMarked;

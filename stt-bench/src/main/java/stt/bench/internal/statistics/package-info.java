/** Tests by rank of several methods on several problems, which know nothing of trusses. */
@NullMarked
package stt.bench.internal.statistics;

import org.jspecify.annotations.NullMarked;

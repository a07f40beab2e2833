/** The clauses for a declared corbel, deep beam or dapped end. */
@NullMarked
package stt.common.codes.internal.members;

import org.jspecify.annotations.NullMarked;

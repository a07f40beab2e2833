/** What each design code lays down, behind {@link stt.common.codes.internal.provisions.Provisions}. */
@NullMarked
package stt.common.codes.internal.provisions;

import org.jspecify.annotations.NullMarked;

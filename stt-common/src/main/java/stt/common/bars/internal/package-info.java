/** What the schedule and the drawings share in reading a cage. Not part of the public API. */
@NullMarked
package stt.common.bars.internal;

import org.jspecify.annotations.NullMarked;

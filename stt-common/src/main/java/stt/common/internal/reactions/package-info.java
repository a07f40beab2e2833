/** The reactions of the uncracked body, against which those of a truss are held. Not for use outside stt. */
@NullMarked
package stt.common.internal.reactions;

import org.jspecify.annotations.NullMarked;

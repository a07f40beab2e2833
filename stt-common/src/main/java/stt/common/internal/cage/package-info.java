/** The geometry of real bars in three dimensions, which holds no rule of any code. */
@NullMarked
package stt.common.internal.cage;

import org.jspecify.annotations.NullMarked;

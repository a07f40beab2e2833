/** The check of a cage: that its bars can exist together, and that it holds all that the check of its truss relied on. */
@NullMarked
package stt.common.codes.internal.cage;

import org.jspecify.annotations.NullMarked;

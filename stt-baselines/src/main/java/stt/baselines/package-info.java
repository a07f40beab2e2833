/** The plain methods that a new one must beat. They use only what a plug-in can, and so serve as examples too. */
@NullMarked
package stt.baselines;

import org.jspecify.annotations.NullMarked;

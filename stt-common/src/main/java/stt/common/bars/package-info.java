/**
 * Views of a cage for those who build it. {@link stt.common.bars.BarSchedule} lists and weighs its bars,
 * {@link stt.common.bars.BarShape} says how each is bent, and {@link stt.common.bars.CageSection} cuts it along a line.
 */
@NullMarked
package stt.common.bars;

import org.jspecify.annotations.NullMarked;

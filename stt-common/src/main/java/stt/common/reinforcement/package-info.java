/**
 * The steel in a region, with no truss behind it. Design writes it and capacity reads it, so that neither knows the other.
 *
 * <p>A {@link stt.common.reinforcement.Reinforcement} holds bars along paths, each with a
 * {@link stt.common.reinforcement.BarEnd} at either end, and a mesh over the whole region.
 * {@link stt.common.reinforcement.ReinforcementFile} reads and writes it. A {@link stt.common.reinforcement.Cage} holds each
 * physical bar in three dimensions, and gives such a view of itself. Lengths are in mm, the areas of bars in mm², and
 * those of the mesh in mm²/m, both faces together.
 */
@NullMarked
package stt.common.reinforcement;

import org.jspecify.annotations.NullMarked;

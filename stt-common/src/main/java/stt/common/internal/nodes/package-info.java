/**
 * What it takes to move the nodes of a truss: the equations that keep it in balance, and its distances from the faces. The
 * geometry optimiser and design share them. Not for use outside stt.
 */
@NullMarked
package stt.common.internal.nodes;

import org.jspecify.annotations.NullMarked;

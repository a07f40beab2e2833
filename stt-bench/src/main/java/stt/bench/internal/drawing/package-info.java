/** Lays out the drawing of a cage as plain lines and texts, from which both the figures and the DXF file are made. */
@NullMarked
package stt.bench.internal.drawing;

import org.jspecify.annotations.NullMarked;

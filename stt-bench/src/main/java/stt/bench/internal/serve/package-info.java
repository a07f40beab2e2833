/** The commands' own steps, as the workbench takes them. */
@NullMarked
package stt.bench.internal.serve;

import org.jspecify.annotations.NullMarked;

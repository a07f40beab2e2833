/** The detailer: it chooses the bars of a checked truss by their cost, and gives each its place in the cage. */
@NullMarked
package stt.common.internal.detailing;

import org.jspecify.annotations.NullMarked;

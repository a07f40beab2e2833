/** The steel that a code asks for beside a truss's ties: the mesh, and closed links across struts, in corbels and round hooks. */
@NullMarked
package stt.common.codes.internal.links;

import org.jspecify.annotations.NullMarked;

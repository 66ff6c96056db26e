/** The mesh part of Abaqus input files, which CalculiX reads too. */
@NullMarked
package dev.isolane.io.internal.inp;

import org.jspecify.annotations.NullMarked;

/** Direct and multigrid-preconditioned solvers for EJML's sparse matrices. Knows no meshes. */
@NullMarked
package dev.isolane.sparse;

import org.jspecify.annotations.NullMarked;

/** Constraint solving and local type inference (D 4.6). */
@NullMarked
package org.trufflececil.check.solver;

import org.jspecify.annotations.NullMarked;

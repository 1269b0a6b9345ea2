/** Formals, local variables, the variables that closures capture, and globals. */
@NullMarked
package org.trufflececil.nodes.variables;

import org.jspecify.annotations.NullMarked;

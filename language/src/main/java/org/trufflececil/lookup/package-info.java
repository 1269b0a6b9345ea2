/**
 * Method lookup: from the functions that a send can see and the classes of its arguments to a plan.
 * It is pure and has no nodes, so that the interpreter and the checker cannot disagree.
 */
@NullMarked
package org.trufflececil.lookup;

import org.jspecify.annotations.NullMarked;

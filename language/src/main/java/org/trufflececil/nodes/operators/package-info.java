/**
 * The library's operators on integers, doubles and booleans as nodes, so that the interpreter boxes
 * nothing. For other operands, or once a program has overridden the operator, they send it.
 */
@NullMarked
package org.trufflececil.nodes.operators;

import org.jspecify.annotations.NullMarked;

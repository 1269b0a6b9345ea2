/**
 * The static type checker. It reads a linked program and gives warnings; running a program never
 * loads it. {@link org.trufflececil.check.Checker} is its only entrance.
 */
@NullMarked
package org.trufflececil.check;

import org.jspecify.annotations.NullMarked;

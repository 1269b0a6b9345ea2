/** Turns the syntax of bodies into resolved code, and finds the errors that need no running. */
@NullMarked
package org.trufflececil.program.resolve;

import org.jspecify.annotations.NullMarked;

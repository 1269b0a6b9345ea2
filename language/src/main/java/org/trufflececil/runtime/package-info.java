/** The values of a running program, and the context that holds its state. */
@NullMarked
package org.trufflececil.runtime;

import org.jspecify.annotations.NullMarked;

/** Types and constraints, and how they are read from a program's declarations. */
@NullMarked
package org.trufflececil.check.types;

import org.jspecify.annotations.NullMarked;

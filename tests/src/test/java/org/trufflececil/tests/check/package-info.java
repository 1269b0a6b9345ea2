/** The type checker, as the launcher offers it. */
@NullMarked
package org.trufflececil.tests.check;

import org.jspecify.annotations.NullMarked;

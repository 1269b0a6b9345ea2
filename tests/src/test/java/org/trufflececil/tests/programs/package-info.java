/** Runs the programs under {@code tests/programs} and the examples of the manual. */
@NullMarked
package org.trufflececil.tests.programs;

import org.jspecify.annotations.NullMarked;

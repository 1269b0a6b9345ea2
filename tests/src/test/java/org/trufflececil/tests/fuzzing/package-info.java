/** Tests on programs that are made at random from the grammars among this package's resources. */
@NullMarked
package org.trufflececil.tests.fuzzing;

import org.jspecify.annotations.NullMarked;

/** Sittings of the REPL that need files, or are made up at random. */
@NullMarked
package org.trufflececil.tests.repl;

import org.jspecify.annotations.NullMarked;

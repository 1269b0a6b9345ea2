/** Tests that compare the standard library with Java's, and feed it awkward files and streams. */
@NullMarked
package org.trufflececil.tests.library;

import org.jspecify.annotations.NullMarked;

/** The command line, in the test's own JVM. */
@NullMarked
package org.trufflececil.tests.launcher;

import org.jspecify.annotations.NullMarked;

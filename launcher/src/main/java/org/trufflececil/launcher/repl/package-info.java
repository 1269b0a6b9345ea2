/** Feeds the language's REPL from a terminal or a pipe. */
@NullMarked
package org.trufflececil.launcher.repl;

import org.jspecify.annotations.NullMarked;

/** All that the REPL does, apart from the terminal. The launcher drives it through interop. */
@NullMarked
package org.trufflececil.tools.repl;

import org.jspecify.annotations.NullMarked;

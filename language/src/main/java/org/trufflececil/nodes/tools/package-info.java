/** What code needs, beyond running, while a debugger or another instrument watches it. */
@NullMarked
package org.trufflececil.nodes.tools;

import org.jspecify.annotations.NullMarked;

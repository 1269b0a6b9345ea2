/** Making closures, and invoking them. */
@NullMarked
package org.trufflececil.nodes.closures;

import org.jspecify.annotations.NullMarked;

/** How a routine is run once it has been chosen: by a call, or in place at the call site. */
@NullMarked
package org.trufflececil.nodes.calls;

import org.jspecify.annotations.NullMarked;

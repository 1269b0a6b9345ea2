/** The base classes of the built-ins, one for each number of arguments. */
@NullMarked
package org.trufflececil.nodes.primitives;

import org.jspecify.annotations.NullMarked;

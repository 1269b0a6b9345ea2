/** The primitives that the library binds with {@code prim java: "name"}, by guest class. */
@NullMarked
package org.trufflececil.builtins;

import org.jspecify.annotations.NullMarked;

/** The client side: declarations, statements and expressions against the types they use (D 3.5). */
@NullMarked
package org.trufflececil.check.code;

import org.jspecify.annotations.NullMarked;

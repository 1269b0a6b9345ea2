/** The implementation side: signatures against the methods that must honour them (D 3.4.2). */
@NullMarked
package org.trufflececil.check.coverage;

import org.jspecify.annotations.NullMarked;

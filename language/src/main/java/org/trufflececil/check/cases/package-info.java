/** Which combinations of predicate classes an object can be in (D 3.4.4). */
@NullMarked
package org.trufflececil.check.cases;

import org.jspecify.annotations.NullMarked;

/** Programs that are very large, and programs that go past a limit. */
@NullMarked
package org.trufflececil.tests.limits;

import org.jspecify.annotations.NullMarked;

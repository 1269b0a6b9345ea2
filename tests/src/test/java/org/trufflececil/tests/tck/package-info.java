/** Truffle's compatibility kit, run on both dialects. */
@NullMarked
package org.trufflececil.tests.tck;

import org.jspecify.annotations.NullMarked;
